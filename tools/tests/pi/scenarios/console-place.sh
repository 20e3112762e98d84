# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The overlay's say: console=off on the PG12864, and console=on,font=8x8 on the PE12864.
# needs: lcdctl
# kernel arguments: console=tty1 console=ttyAMA0 vt.global_cursor_default=1
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

console 'Early words\n'
modprobe monolcd-ks0108
settle
mark boot
console 'login: '
state console-off-from-boot quiet
check nothing-was-drawn cmp -n 32768 /dev/fb0 /dev/zero
scribble /dev/fb0 write 1
expect programs-still-draw /dev/fb0
mark picture

coldplug
check auto lcdctl console auto
check console-on-has-its-font says '^8 16$' stty -F /dev/tty1 size
console '\033[?25l\033[2J\033[Hhere'
check console-on-has-the-console fails cmp -n 32768 /dev/fb1 /dev/zero
PANEL=pe12864 expect console-on /dev/fb1
state the-other-picture-stays quiet

check the-user-overrules-the-overlay lcdctl -p pg12864 console on
lcdctl console auto
check and-that-lasts says '^8 21$' stty -F /dev/tty1 size
finish
