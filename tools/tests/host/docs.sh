#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual builds, and agrees with the overlays. "make figures" renews the wiring.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

DOCS=$TOP/Documentation

undocumented_parameters() {
	local parameter pages
	mapfile -t pages < <(grep -lE "monolcd-$1|\`\`$1\`\`" "$DOCS"/modules/*.rst)
	! fdtget -p "$TOP/overlays/monolcd-$1.dtbo" /__overrides__ | grep -qx cell ||
		pages+=("$DOCS/modules/characters.rst")
	for parameter in $(fdtget -p "$TOP/overlays/monolcd-$1.dtbo" /__overrides__); do
		[[ $parameter == pin_d[1-6] ]] ||
			grep -qE "\`\`$parameter(\`\`|=)" "$DOCS/settings.rst" "${pages[@]}" ||
			echo "$parameter"
	done
}

# Pin numbers and part names that the table has and the drawing lacks.
undrawn() {
	local word
	sed -nE 's/^([0-9]+|T[0-9]|[AK]|[A-Z]+[0-9]+)  .*/\1/p' "$1" | while read -r word; do
		grep -qE ">$word( [^<]*)?(<|$)" "${1%txt}svg" || echo "$word"
	done
}

gpios_of() {
	grep -o '^.*GPIO[0-9]\+' "$OUT/wiring/$1.txt"
}

line_of() {
	sed -n 's/^For config.txt: dtoverlay=monolcd-//p' "$OUT/wiring/$1.txt"
}

check "Sphinx has no warning" "$TOP/tools/scripts/manual/build.sh"
"$TOP/tools/scripts/manual/wiring.sh" "$OUT/wiring"

# gpios_are_the_overlays CIRCUIT...: each of another module, as they share a boot.
gpios_are_the_overlays() {
	local name lines
	mapfile -t lines < <(for name; do line_of "$name"; done)
	"$TOP/tools/tests/pi/on-pi.sh" 6.12 wiring-tables "${lines[@]}" \
		MODULES="$(printf '%s\n' "${lines[@]%%,*}" | paste -sd,)" >"$OUT/live"
	for name; do
		check "$name: the netlist's GPIOs are the overlay's" diff <(sed '$d' "$OUT/wiring/$name.txt") \
			<(sed -n "s/^$(line_of "$name" | cut -d, -f1)> //p" "$OUT/live")
	done
}

# shellcheck disable=SC2046 # a list
gpios_are_the_overlays $("$BUILD/describe" circuits | awk '$1 == $2 && $1 !~ /-/ { print $1 }')
gpios_are_the_overlays pg24064-reads pe12864-8080 pc2402-bus8 st7920-6800 oled_spi
gpios_are_the_overlays pe12864-6800 pg320240-6800
"$TOP/tools/tests/pi/on-pi.sh" 6.12 wiring-tables pg24064,pin_rd=19 MODULES=pg24064 >"$OUT/live"
check "pin_rd alone keeps the usual circuit" \
	diff <(grep '^U[0-9]' "$OUT/wiring/pg24064.txt") <(sed -n 's/^pg24064> \(U[0-9]\)/\1/p' "$OUT/live")
for name in pg12864-powertip st7920-3v3; do
	check "$name: its GPIOs are the usual circuit's" diff <(gpios_of "$name") <(gpios_of "${name%-*}")
done

for table in "$OUT"/wiring/*.txt; do
	name=$(basename "$table" .txt)
	check "$name: the manual's table is the netlist's" diff "$table" "$DOCS/wiring/$name.txt"
	check "$name: so is its schematic" \
		diff <(tail -n 1 "${table%txt}svg") <(tail -n 1 "$DOCS/wiring/$name.svg")
	check "$name: every pin and part is drawn" silent undrawn "$table"
	check "$name: the table warns of other makers' pins" grep "other makers' differ" "$DOCS/wiring/$name.txt"
	check "$name: no ID or UART pin" test "$(grep -cE 'GPIO(0|1|14|15) ' "$table")" = 0
done

for page in "$DOCS"/modules/*.rst; do
	name=$(basename "$page" .rst)
	[ "$name" != characters ] || continue
	[ ! -e "$OUT/wiring/$name.txt" ] || check "$name: its first text has the circuit's overlay line" \
		grep -xF ".. |overlay| replace:: dtoverlay=monolcd-$(line_of "$name")" "$page"
	check "$name: the README and the index lead to it" \
		test "$(grep -lE "modules/$name(.rst|$)" "$TOP/README.md" "$DOCS/index.rst" | wc -l)" = 2
done
for name in $(overlay_names); do
	check "$name: every parameter is described" silent undocumented_parameters "$name"
done
check "lcd1602: its GPIOs are the PC2402's" \
	diff <(grep -o 'GPIO[0-9].*' "$OUT/wiring/pc2402.txt") <(grep -o 'GPIO[0-9].*' "$OUT/wiring/lcd1602.txt")
