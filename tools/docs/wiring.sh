#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# wiring.sh DIR: each module's table and diagram, from lcdctl on a Pi with its overlay.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../testing/lib.sh"

names=(pg24064 pg320240 pg12864 pe12864 pc2402)
mkdir -p "$1"
"$TOP/tools/testing/on-pi.sh" 6.12 wiring "${names[@]}" >"$OUT/tables"
for name in "${names[@]}"; do
	sed -n "s/^$name> //p" "$OUT/tables" | tail -n +2 >"$1/$name.txt"
	awk -v module="$name" -f "$TOP/tools/docs/header.awk" "$1/$name.txt" >"$1/$name.svg"
done
