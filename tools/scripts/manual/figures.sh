#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make figures: renews the manual's pictures and wiring tables, and takes over the
# results of the last "make bench".

OUT=$(cd "$(dirname "$0")/../../.." && pwd)/build/figures
export OUT
# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../../tests/checks.sh"

images=$TOP/Documentation/images

host_make simulator
for line in pg24064 pg320240,shades=4 pg12864 pe12864 pc2402 st7920 st7567 uc1701 pcd8544 ssd1306 \
	st7032 "$(sed -n 's/^ *dtoverlay=monolcd-//p' "$TOP/Documentation/modules/generic.rst")"; do
	PANEL=$line "$TOP/tools/sim/pi/demo.sh" </dev/null >/dev/null
	cp "$BUILD/demo/${line%%,*}.png" "$images/"
done

echo "lcdctl text 'LCD2004 with I2C' '21.5 °C  ☀' '▶ Björk: Jóga' && lcdctl bar --region 0,3,20,1 62" |
	PANEL=lcd2004,rom=a00 "$TOP/tools/sim/pi/shell.sh" >/dev/null
cp "$BUILD/shell/panel.png" "$images/backpack.png"

# A picture's name, the overlay line that the user wrote, and the one that the module needs.
while read -r name written wired; do
	say "Drawing $name"
	"$TOP/tools/tests/pi/on-pi.sh" 6.12 pattern "$written" WIRED="$wired" PANEL="${wired%%,*}" </dev/null
	mv "$OUT/pattern.png" "$images/pattern-$name.png"
done <<-EOF
	right pg12864 pg12864
	halves pg12864 pg12864,pin_cs1=18,pin_cs2=17
	crossed pg12864 pg12864,pin_d1=25,pin_d5=21
	mirrored pe12864 pe12864,mirror_x
	offset pe12864 pe12864,column_offset=4,start_line=32
	dots pg24064,dots=8 pg24064
	sh1106 ssd1306 sh1106
	ssd1306 sh1106 ssd1306
EOF

say "Drawing the README's animation"
rm -f "$OUT"/tour-*.png
"$TOP/tools/tests/pi/on-pi.sh" 6.12 tour pg12864 </dev/null
frames=()
for file in "$OUT"/tour-*.png; do
	frames+=(-delay "$(basename "${file##*-}" .png)" "$file")
done
convert "${frames[@]}" -layers optimize "$images/tour.gif"

say "Drawing the recipes"
OUT=$OUT/dots "$TOP/tools/tests/pi/on-pi.sh" 6.12 recipes ssd1306 PREVIEW=ssd1306 </dev/null
OUT=$OUT/cells "$TOP/tools/tests/pi/on-pi.sh" 6.12 recipes lcd2004 PREVIEW=lcd2004 SIZE=-20x4 </dev/null
for name in status weather music menu; do
	convert "$OUT"/{dots,cells}/$name.png -background none -gravity center +smush 20 -scale 50% "$images/$name.png"
done

say "Drawing a panic"
"$TOP/tools/tests/pi/on-pi.sh" 6.12 panic five.overlays WITH=pg24064 CHIP=t6963c >"$OUT/results"
grep -qx 'ok pg24064-reason' "$OUT/results" || die "the panel showed no panic; see $OUT/results"
cp "$OUT/pg24064-reason.png" "$images/panic.png"

"$TOP/tools/scripts/manual/wiring.sh" "$TOP/Documentation/wiring"
if [ -e "$BUILD/bench/speed.png" ]; then
	cp "$BUILD/bench/speed.png" "$images/"
	cp "$BUILD/bench/figures.rst" "$TOP/Documentation/figures.inc"
fi
