# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The panel loads before, then after, another DRM device. Its names must not care.
# needs: lcdctl udev other_display
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

systemd-udevd --daemon --resolve-names=never 2>/dev/null
modprobe spi-bcm2835

# round NAME NUMBER MODULE...
round() {
	local name=$1 number=$2
	shift 2
	modprobe -a "$@"
	settle
	udevadm settle
	check "$name-fb-name" test "$(realpath /dev/monolcd/pg12864-fb)" = "/dev/fb$number"
	check "$name-card-name" test "$(realpath /dev/monolcd/pg12864-card)" = "/dev/dri/card$number"

	rm -f /run/lcdctl-console
	check "$name-auto" lcdctl console auto
	mark "$name-auto"
	console 'login: '
	state "$name-the-other-display-has-the-console" quiet
	check "$name-and-shows-it" fails cmp -n 32768 "/dev/fb$((1 - number))" /dev/zero

	console '\033[?25l'
	scribble /dev/monolcd/pg12864-fb write "$number"
	expect "$name-write" "/dev/fb$number"

	check "$name-console-on" lcdctl -p pg12864 console on
	console '\033[?25l\033[2J\033[H%s' "$name"
	check "$name-console-is-here" says '^8 21$' stty -F /dev/tty1 size
	expect "$name-console" "/dev/fb$number"

	check "$name-console-off" lcdctl console off
	mark "$name"
	console '\nelsewhere'
	state "$name-console-has-left" quiet
	rmmod ssd130x_spi monolcd_ks0108
}

round before 0 monolcd-ks0108 ssd130x-spi
round after 1 ssd130x-spi monolcd-ks0108
