# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The 4x6 font on a Nokia 5110 whose overlay has console=on,font=4x6,console_invert.
# needs: lcdctl fonts loaders
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
lcdctl console auto
check the-overlay-gives-21x8 says '^8 21$' stty -F /dev/tty1 size
lcdctl console on --font 6x8
check 6x8-gives-14x6 says '^6 14$' stty -F /dev/tty1 size
lcdctl console on --font 4x6
check and-the-command-21x8 says '^8 21$' stty -F /dev/tty1 size

# The first line scrolls off.
console '\033[?25l\033[2J\033[Hgone\n123456789012345678901\nThe quick brown fox\n┌──┐ é ü\n└──┘\n5\n6\n7\npi@raspberrypi:~ $'
expect console /dev/fb0
lcdctl screenshot /tmp/console.pbm
lcdctl -p pcd8544 --preview /tmp/text.pbm text --font 4x6 123456789012345678901 'The quick brown fox' \
	'┌──┐ é ü' '└──┘' 5 6 7 'pi@raspberrypi:~ $'
check its-letters-are-the-fonts cmp /tmp/console.pbm /tmp/text.pbm
finish
