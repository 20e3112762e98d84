# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The manual's node for other boards.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

check this-is-no-pi fails grep -qi -e raspberry -e bcm /proc/device-tree/compatible
modprobe monolcd-hd44780
check the-name says '^lcd: hd44780' lcdctl list
check the-path says 'bus: +gpiolib$' lcdctl list
console '\033[2J\033[HNot a Pi'
text console 'Not a Pi||'
lcdctl text Hello 'from a PL061'
text lcdctl 'Hello|from a PL061|'
finish
