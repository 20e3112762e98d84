# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Each allocation for the fbdev device fails in turn. The card stays, and nothing leaks.
# The console is kept away, since its own allocations are not ours to answer for.
# kernel arguments: kmemleak=on fbcon=map:9
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

EXPECTED_WARNINGS='cannot make the fbdev device|Unable to create device|kobject_add|kmemleak: Cannot'
driver=/sys/bus/platform/drivers/monolcd-st7565
failslab=/sys/kernel/debug/failslab

# calls_from require|reject FUNCTION
calls_from() {
	sort /proc/kallsyms | grep -A1 " $2\\b" | cut -d' ' -f1 >/tmp/range
	echo "0x$(head -n 1 /tmp/range)" >"$failslab/$1-start"
	echo "0x$(tail -n 1 /tmp/range)" >"$failslab/$1-end"
}

coldplug
calls_from require monolcd_fbdev_create
# This function of the kernel's keeps a lock when it runs out of memory.
calls_from reject drm_client_modeset_probe
echo N >$failslab/ignore-gfp-wait
echo 0 >$failslab/verbose

nth=0 left=0 without_fbdev=0 without_card=0
while [ "$left" = 0 ]; do
	nth=$((nth + 1))
	echo pe12864 >$driver/unbind
	echo $nth >/proc/self/fail-nth
	echo pe12864 >$driver/bind
	read -r left </proc/self/fail-nth
	echo 0 >/proc/self/fail-nth
	[ -e /dev/fb0 ] || without_fbdev=$((without_fbdev + 1))
	[ -e /dev/dri/card0 ] || without_card=$((without_card + 1))
done
echo "$((nth - 1)) allocations, of which $without_fbdev cost the fbdev device"

check allocations-failed test $without_fbdev -ge 8
check the-card-stayed test $without_card = 0
scribble /dev/fb0 write 1
expect with-memory-again /dev/fb0
finish
leaks
