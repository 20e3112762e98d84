#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# releases.sh [TABLE...]: what each release's manual told users to type still does what it did.
# The tables are in fixtures/releases/, and scenarios/release.sh explains their rows.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

# follow_boot TABLE NUMBER: runs the rows under that "boot" line.
follow_boot() {
	local name=${1##*/}-$2 boot
	mkdir -p "$OUT/$name"
	awk -v wanted="$2" '/^boot / { boots++ } boots == wanted && NF && !/^#/' "$1" >"$OUT/$name/rows"
	read -r -a boot < <(sed -n 's/^boot //p' "$OUT/$name/rows")
	OUT=$OUT/$name "$TOP/tools/tests/pi/on-pi.sh" "${boot[0]}" release "${boot[@]:1}" OS_TREE |
		sed -E "s/^(not )?ok /&${1##*/} ${boot[*]:1}: /"
}

# Other jobs run these. Even a dry run would start the makes inside them.
has_target() {
	make -C "$TOP" --print-data-base --dry-run help | grep "^$1:"
}

[ $# -gt 0 ] || set -- "$TOP"/tools/tests/pi/fixtures/releases/*
for table; do
	table=$TOP/tools/tests/pi/fixtures/releases/${table##*/}
	read -r -a targets < <(sed -n 's/^make //p' "$table")
	for target in "${targets[@]}"; do
		check "${table##*/}: make $target" has_target "$target"
	done
	for number in $(seq "$(grep -c '^boot ' "$table")"); do
		follow_boot "$table" "$number"
	done
done
