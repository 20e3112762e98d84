# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# At one frame a second, only the program that asks for a frame waits for one.
# Times are the emulator's, which counts instructions, so they repeat exactly.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# In hundredths of a second.
AT_ONCE=10
A_FRAME=110

now() {
	cut -d' ' -f1 /proc/uptime | tr -d .
}

# takes LEAST MOST COMMAND...
takes() {
	local least=$1 most=$2 began took
	shift 2
	began=$(now)
	"$@" || return
	took=$(($(now) - began))
	echo "it took $took hundredths"
	[ "$took" -ge "$least" ] && [ "$took" -le "$most" ]
}

five_lines() {
	local _
	for _ in 1 2 3 4 5; do echo line >/dev/tty3; done
}

# Over three frames. The panel's own console gives its driver something to convert meanwhile.
another_console_is_free() {
	local _
	for _ in $(seq 12); do
		sleep 0.27
		takes 0 $AT_ONCE five_lines && takes 0 $AT_ONCE console . || return
	done
}

pester_with() {
	local kind
	for kind; do
		pester "$kind" &
		PESTS="$PESTS $!"
	done
}

stop_pestering() {
	# shellcheck disable=SC2086 # a list
	kill $PESTS
	wait
	PESTS=
}

coldplug
for kinds in pan put 'vsync pan' blank text 'master pan' 'master text' 'master blank'; do
	# shellcheck disable=SC2086 # a list
	pester_with $kinds
	check "no-console-waits-for-$kinds" another_console_is_free
	stop_pestering
	pester text 2
	echo 0 >/sys/class/graphics/fb0/blank
done

clear_often() {
	local number
	for number in $(seq 20); do
		console '\033[H\033[2J\033[3J%d' "$number"
		sleep 0.1
	done
}

check a-console-that-is-cleared-keeps-to-the-cap test "$(frames_in clear_often)" -le 5

for kind in pan put vsync; do
	check "each-$kind-still-waits-for-its-refresh" takes 300 $((5 * A_FRAME)) pester $kind 4
done

check lcdctl-off-returns-at-once takes 0 $((2 * AT_ONCE)) lcdctl off
check lcdctl-on-takes-at-most-a-frame takes 0 $A_FRAME lcdctl on
for command in list 'list --json' doctor 'text a' on 'set invert=1' 'set invert=0' 'text b'; do
	# shellcheck disable=SC2086 # a list
	check "lcdctl-$command-returns-at-once" takes 0 $((2 * AT_ONCE)) lcdctl $command
done
expect its-text-shows-within-a-frame /dev/fb0

count_to_twenty() {
	local number
	for number in $(seq 20); do
		lcdctl text "$number"
		sleep 0.1
	done
}

check lcdctl-keeps-to-the-cap test "$(frames_in count_to_twenty)" -le 6

pester_with pan pan pan pan
sleep 3.3
check unbind-takes-at-most-a-frame takes 0 $A_FRAME \
	sh -c 'echo pg12864 >/sys/bus/platform/drivers/monolcd-ks0108/unbind'
stop_pestering
finish
