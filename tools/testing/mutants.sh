#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# mutants.sh [PATTERN]: plants each fault of fixtures/mutants, alone, in a copy of the
# project. The job beside it must then fail, though the copy still builds.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"

copy=$OUT/copy
copy_sources "$copy"
make -s -C "$copy" -j"$JOBS" simulator >/dev/null

is_noticed() {
	local job
	read -r -a job <<<"$1"
	OLD=$3 NEW=$4 perl -0pi -e 's/\Q$ENV{OLD}\E/$ENV{NEW}/' "$copy/drivers/$2"
	! cmp "$TOP/drivers/$2" "$copy/drivers/$2" || return

	OUT=$copy/build/job timeout 300 "$copy/tools/testing/${job[0]}" "${job[@]:1}" </dev/null \
		>"$OUT/job.log" 2>&1 || true
	cp "$TOP/drivers/$2" "$copy/drivers/$2"
	tail -n 5 "$OUT/job.log"
	grep -qE '^not ok|Sanitizer|runtime error|Assertion' "$OUT/job.log"
}

while IFS='@' read -r job file old new; do
	check "$file: $old -> $new" is_noticed "$job" "$file" "$old" "$new"
done < <(grep -v '^#' "$TOP/tools/testing/fixtures/mutants" | grep -E "${1:-}")
rm -rf "$copy"
