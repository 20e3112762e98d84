# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The smallest panel as the only display, with a font that is taller than it.
# kernel arguments: fbcon=font:TER16x32
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
console 'one\ntwo\nthree\n\033[2J\033[Hfour'
state still-running on
if [ "$PANEL" = pc2402 ]; then
	start flip /dev/dri/card0 bars 1 2
	LOOK=invert
else
	start flip /dev/dri/card0 bars 1
fi
expect picture /dev/dri/card0
stop
finish
