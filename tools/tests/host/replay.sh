#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The models against recorded traffic of u8g2, which this project did not produce.
# The recordings are not part of the project; CAPTURES names their folder.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

if [ ! -d "${CAPTURES:-}" ]; then
	echo "skip replay: there are no recordings; set CAPTURES to their folder"
	exit
fi

# replay CAPTURE timed|untimed PROPERTY...
replay() {
	zcat "$CAPTURES/$1.vcd.gz" | "$BUILD/replay" "any,${1%-*}" "${1#*-}" "${@:2}"
}

shows_card() {
	replay "$1" untimed "${@:3}" >"$OUT/$1.pbm" && cmp "$OUT/$1.pbm" "$CAPTURES/card-$2.pbm"
}

# The ST7565 and ST7567 recordings are for glass that is bonded the other way round.
while read -r capture card rule properties; do
	read -r -a properties <<<"$properties"
	if [ ! -e "$CAPTURES/$capture.vcd.gz" ]; then
		echo "skip $capture: $CAPTURES has no such recording"
		continue
	fi
	check "$capture shows the card" shows_card "$capture" "$card" "${properties[@]}"
	check "$capture breaks $rule" refuses "$rule" replay "$capture" timed "${properties[@]}"
done <<-EOF
	t6963c-8080 240x64 busy toshiba,dots-per-byte=8
	s1d13700-8080 320x240 t11
	ks0108-6800 128x64 tWH.is.260
	st7565-spi 128x64 tSDS sitronix,mirror-x=1 sitronix,mirror-y=1
	st7565-8080 128x64 tCCLW sitronix,mirror-x=1 sitronix,mirror-y=1
	st7565-6800 128x64 tEWHW sitronix,mirror-x=1 sitronix,mirror-y=1
	st7920-spi 128x64 TS
	st7567-spi 128x64 tS sitronix,mirror-x=1 sitronix,mirror-y=1
	uc1701-spi 128x64 tS
	pcd8544-spi 84x48 Tcy
EOF
