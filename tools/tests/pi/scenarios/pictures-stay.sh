# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A picture of lcdctl's and the console on one panel, for a user who has no sudo.
# needs: lcdctl
# kernel arguments: console=tty1 console=ttyAMA0 vt.global_cursor_default=1
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# untouched NAME COMMAND...: no pin moves, and the device still holds the picture.
untouched() {
	mark "$1"
	"$2" "$3" "$4"
	state "$1" quiet
	check "$1-in-the-device" cmp /dev/fb0 /tmp/picture
}

coldplug
add_video_user
console 'login: '
check draws-with-no-warning says '^$' as_user lcdctl text 'A picture'
expect picture /dev/fb0
cp /dev/fb0 /tmp/picture

untouched cursor sleep 1 1
untouched console-output console '\033[?25h\033[2J%s\n' 'Debian tty1'
untouched kernel-message sh -c 'echo "<2>a kernel warning" >/dev/kmsg'
untouched another-console sh -c 'chvt 2 && chvt 1'
untouched blanking-timer sh -c 'printf "\033[9;1]" >/dev/tty1; sleep 70; printf "\033[9;0]\033[13]" >/dev/tty1'

console '\033[?25l\033[2J\033[Hwritten meanwhile'
check given-back as_user lcdctl console on
expect console-is-back /dev/fb0
cp /dev/fb0 /tmp/redrawn
console '\033[2J\033[Hwritten meanwhile'
check nothing-of-the-picture-is-left cmp /dev/fb0 /tmp/redrawn
console '.'
check console-draws-again fails cmp /dev/fb0 /tmp/redrawn
check a-font-needs-sudo says 'needs sudo' as_user lcdctl console on --font 8x8

check hidden-without-sudo as_user lcdctl console off
scribble /dev/fb0 write 1
expect own-picture /dev/fb0
cp /dev/fb0 /tmp/picture
untouched own-picture-stays console '%s\n' more

# As con2fbmap and others do.
for bound in 0 1; do echo $bound >/sys/class/vtconsole/vtcon1/bind; done
check moving-the-console-here-shows-it fails cmp /dev/fb0 /tmp/picture
EXPECTED_WARNINGS='a kernel warning' finish
