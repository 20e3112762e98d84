# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A graphic module's picture on another board: from a program, the console and lcdctl.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
check the-path says "bus: +$BUS\$" lcdctl list
scribble /dev/fb0 write 1
expect write /dev/fb0
console '\033[2J\033[H%s' "$(cat /proc/device-tree/model)"
expect console /dev/fb0
PREVIEW=$PANEL
lcdctl text Hello "21.5 °C"
expect_preview lcdctl text Hello "21.5 °C"
finish
