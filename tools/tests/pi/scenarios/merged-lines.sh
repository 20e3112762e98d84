# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Two lines for a PG12864 have merged. The first PE12864 has lost its backlight to the second,
# and the third has an id. The PC2402 is alone, on an E of its own choice.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
check the-log-says-so says 'pg12864: several overlay lines' dmesg
check so-does-doctor says 'several overlay lines.*id=2' sh -c 'lcdctl doctor -p pg12864 | tr -d "\n"'
check and-of-no-other test "$(dmesg | grep -c 'several overlay lines')" = 1
check a-lost-backlight-is-explained says 'has replaced its backlight' lcdctl doctor -p pe12864-0
check the-second-has-the-plain-one test -e /sys/class/backlight/pe12864-backlight
check an-id-gives-a-name says '^pe12864-3: ' lcdctl list
check and-a-backlight test -e /sys/class/backlight/pe12864-backlight@3

check one-alone-keeps-its-name says '^pc2402: ' lcdctl list
lcdctl -p pc2402 text alone
PANEL=pc2402 text and-works 'alone||'
