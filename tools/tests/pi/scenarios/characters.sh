# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The character module as a console and as a canvas. ROWS=4 stands for 20x4 with ROM A02.
# needs: modetest
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
if [ "${ROWS:-2}" = 4 ]; then
	console '\033[2J\033[Hone\ntwo\nthree\nC:\\~ fits the ROM'
	text console 'one|two|three|C:\~ fits the ROM|'
else
	check three-modes says '192x16 60.*192x32 60.*120x16 60' \
		sh -c 'modetest -M monolcd -c | tr -d "\n"'
	console '\033[2J\033[HThe quick brown fox jumps over 13 lazy dogs!'
	text console 'The quick brown fox jump|s over 13 lazy dogs!|'
	console '\nC:\\~'
	text scrolled-with-custom-glyphs 's over 13 lazy dogs!|C:**|'
fi

start flip /dev/dri/card0 bars 1 2
LOOK=invert expect bar-graph /dev/dri/card0
stop

echo 4 >/sys/class/graphics/fb0/blank
state blank off
echo 0 >/sys/class/graphics/fb0/blank
state unblank on
check no-dither-file test ! -e "$(settings_dir)/dither"
finish
