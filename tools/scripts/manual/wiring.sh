#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# wiring.sh DIR: each circuit's table and schematic, from its netlist. A schematic's last
# line is the checksum of its source, since dpic's output differs between versions.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../common.sh"
# shellcheck source=tools/sim/pi/pi.sh
. "$TOP/tools/sim/pi/pi.sh"

need_packages circuit-macros dpic m4
host_make lcdctl build/schematic build/describe
mkdir -p "$1"
"$BUILD/describe" circuits | while read -r name line; do
	"$BUILD/lcdctl" wiring "$line" >"$1/$name.txt"
	drawing=$("$BUILD/schematic" drawing "$name")
	m4 -I /usr/share/circuit-macros svg.m4 - <<<"$drawing" | dpic -v >"$1/$name.svg"
	echo "<!-- source: $(cksum <<<"$drawing") -->" >>"$1/$name.svg"
done
