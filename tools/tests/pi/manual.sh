#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Checks that the commands in the manual do what it says. They are in fixtures/manual.table.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

TABLE=$TOP/tools/tests/pi/fixtures/manual.table

# follow_boot NUMBER: runs the rows under that "boot" line.
follow_boot() {
	local boot
	mkdir -p "$OUT/$1"
	awk -v wanted="$1" '/^boot / { boots++ } boots == wanted && NF && !/^#/' "$TABLE" >"$OUT/$1/rows"
	read -r -a boot < <(sed -n 's/^boot //p' "$OUT/$1/rows")
	OUT=$OUT/$1 "$TOP/tools/tests/pi/on-pi.sh" 6.12 manual-rows "${boot[@]}" OS_TREE |
		sed -E "s/^(not )?ok /&${boot[*]}: /"
}

# Other jobs run these targets. Even a dry run would start the makes inside them.
has_target() {
	make -C "$TOP" --print-data-base --dry-run help | grep "^$1:"
}

read -r -a targets < <(sed -n 's/^make //p' "$TABLE")
for target in "${targets[@]}"; do
	check "make $target" has_target "$target"
done
for number in $(seq "$(grep -c '^boot ' "$TABLE")"); do
	follow_boot "$number"
done
