#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Line coverage of drivers/, from what the last "make test-all" ran on the debug kernel.
# With -v, also the lines that never ran.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../scripts/common.sh"

out=$BUILD/coverage
rm -rf "$out"
mkdir -p "$out"
grep -ls '^gcov: ' "$BUILD"/test/*/console.log >"$out/logs" || die "run make test-all first"

while read -r log; do
	dir=$(mktemp -d -p "$out")
	sed -n 's/^gcov: //p' "$log" | base64 -d | tar -C "$dir" -xz
	for counts in "$dir"/*.gcda; do
		name=$(basename "$counts" .gcda)
		cp "$BUILD/modules-debug/drivers/${name/-//}.gcno" "$dir/$name.gcno"
	done
	aarch64-linux-gnu-gcov --stdout "$dir"/*.gcda 2>/dev/null
done <"$out/logs" | awk -F: -v verbose="${1:-}" '
	$3 == "Source" { file = $4; ours = sub(/.*modules-debug\/drivers\//, "", file) }
	ours && $2 > 0 && $1 !~ /-/ { ran[file ":" $2 + 0] += $1 ~ /[0-9]/ }
	END {
		for (line in ran) {
			lines++
			covered += ran[line] > 0
			if (verbose && !ran[line])
				print line | "sort -V"
		}
		close("sort -V")
		printf "%d of %d lines ran: %.1f%%\n", covered, lines, 100 * covered / lines
	}'
