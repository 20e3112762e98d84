# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A preview of PREVIEW has the dots that the real command puts on the graphic panel,
# and so has a screenshot.
# needs: lcdctl loaders fonts pictures
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# A PBM has no greys, so that preview is compared by way of the fbdev device.
both() {
	local name=$1
	shift
	lcdctl "$@"
	lcdctl screenshot /tmp/shot.png
	lcdctl -p "$PREVIEW" --preview /tmp/preview.png "$@"
	check "$name-screenshot" cmp /tmp/shot.png /tmp/preview.png
	if [ -z "$LOOK" ]; then
		expect_preview "$name" "$@"
		return
	fi
	expect "$name" /dev/fb0
	cp /dev/fb0 /tmp/real
	lcdctl show /tmp/preview.png --fit none --dither off
	check "$name-preview" cmp /dev/fb0 /tmp/real
}

coldplug
both pattern pattern
both photo show /pictures/glow.png
both text text 'Grüße, Ωμέγα' 'Привет ┌─┬─┐' 'A line that is far too long for any of these panels'
both other-scripts text '温度 21.5℃ 🌧' '雨の午後' "$(printf '온도 \033[7mViệt')"
check other-scripts-have-their-fonts fails says . lcdctl text 温 の 온
both outline-font text --font 'DejaVu Sans' --size 20 --wrap --align center 'Ab cd ef gh'
both bar bar 62 --region 3,43,85,9
both picture-in-a-region show /pictures/glow.png --region 61,5,30,30 --invert
both text-in-a-region text --region 1,55,50,9 --size 9 Hi
both animation show /pictures/film.gif
both clear clear --region 5,5,40,40
finish
