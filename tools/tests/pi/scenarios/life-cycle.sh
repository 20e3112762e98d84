# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# ROUNDS of bind, unbind and reload under busy clients, then a suspend.
# Freed memory is poisoned, for the kernels that have no KASAN.
# kernel arguments: kmemleak=on suspend.pm_test_delay=1 slub_debug=P
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# QEMU has no model of the clock that the UART's driver restarts on resume.
EXPECTED_WARNINGS="couldn.t lock PLL"
driver=/sys/bus/platform/drivers/monolcd-st7565
settings=/sys/bus/platform/devices/pe12864/monolcd

chatter() {
	local step=0
	while :; do
		step=$((step + 1))
		console 'line %d\n' $step
		echo $((step % 2)) >$settings/invert
		echo $((step % 64)) >$settings/contrast
		echo $((step % 2 * 100)) >$settings/refresh_ms
		echo 1 >$settings/reset
		# shellcheck disable=SC3045 # busybox has it, and it starts no process
		read -r -t 0.05 _ <>/tmp/input
	done 2>/dev/null
}

mkfifo /tmp/input
modprobe monolcd-st7565
chatter &
chatterer=$!

lost_events=0
for round in $(seq "$ROUNDS"); do
	# Without a flipping master, fbcon and the mmap have the panel.
	flipper=
	if [ $((round % 3)) != 0 ]; then
		flip /dev/dri/card0 corners 2>/dev/null &
		flipper=$!
	fi
	scribble /dev/fb0 hold "$round" 2>/dev/null &
	holder=$!
	sleep "0.$((100 + round * 37 % 200))"

	echo pe12864 >$driver/unbind
	[ $((round % 10)) != 0 ] || SETTLE=0 mark "round-$round"
	[ -z "$flipper" ] || wait "$flipper" || [ $? != 3 ] || lost_events=$((lost_events + 1))
	[ $((round % 10)) != 0 ] || SETTLE=0.2 state "no-pin-moves-after-unbind-$round" quiet
	kill "$holder" 2>/dev/null
	wait "$holder" 2>/dev/null

	if [ $((round % 2)) = 0 ]; then
		echo pe12864 >$driver/bind
	else
		unload && modprobe monolcd-st7565
	fi || echo "@print not ok round-$round: the panel did not come back"
done
kill "$chatterer"
check every-flip-got-its-event test "$lost_events" = 0

set_to invert 0
set_to refresh_ms 0
scribble /dev/fb0 write 1
expect after-all-rounds /dev/fb0

# Only a kernel with PM_DEBUG can suspend its devices and come straight back.
if grep -qs freeze /sys/power/state && [ -e /sys/power/pm_test ]; then
	order scramble -
	echo devices >/sys/power/pm_test
	check suspend sh -c 'echo freeze >/sys/power/state'
	LOOK=flat expect after-resume /dev/fb0
	state on-after-resume on
fi

finish
[ "$KERNEL" != debug ] || leaks
