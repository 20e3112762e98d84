# SPDX-License-Identifier: GPL-2.0
# Draws the Pi's header as SVG, with each wire of an "lcdctl wiring" table on its pin.

function claim(pin, text, colour) {
	labels[pin] = text
	colours[pin] = colour
}

{
	signal = substr($0, 8, 9)
	sub(/ +$/, "", signal)
	wire = signal " (" module " pin " $1 ")"
}
match($0, /header pin [0-9]+/) {
	claim(substr($0, RSTART + 11, RLENGTH - 11), wire, signal ~ /^DB/ ? "#1f6f8b" : "#b5651d")
}
signal == "VDD" { claim($0 ~ /3\.3 V/ ? 1 : 2, wire, "#c0392b") }
signal == "VSS" { claim(6, wire, "#222222") }

END {
	print "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 560 500' width='560' font-family='sans-serif' font-size='12'>"
	print "<rect width='560' height='500' fill='white'/>"
	print "<rect x='252' y='8' width='56' height='484' rx='4' fill='#e4e4e4'/>"
	for (pin = 1; pin <= 40; pin++) {
		side = pin % 2 ? -1 : 1
		y = 22 + 24 * int((pin - 1) / 2)
		if (pin in labels) {
			printf "<path d='M%d %dh%d' stroke='%s' stroke-width='2'/>", 280 + 13 * side, y, 50 * side, colours[pin]
			printf "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n", 280 + 68 * side, y + 4, side < 0 ? "end" : "start", labels[pin]
		}
		printf "<circle cx='%d' cy='%d' r='10' fill='%s'/>", 280 + 13 * side, y, pin in labels ? colours[pin] : "#aaaaaa"
		printf "<text x='%d' y='%d' text-anchor='middle' font-size='10' fill='white'>%d</text>\n", 280 + 13 * side, y + 4, pin
	}
	print "</svg>"
}
