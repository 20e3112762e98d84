# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Random full frames, flipped as fast as their events allow: alone, then beside a busy loop.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

tracing=/sys/kernel/tracing

# sample [PROCESS]: the counters, the time, the idle time, and how long that process has run.
sample() {
	awk 'FILENAME ~ /stats$/ && !seen[$1]++ { print }
		/^now at/ { print "now", $3 }
		/idle_sleeptime/ && !cpu++ { print "idle", $3 }
		FILENAME ~ /schedstat$/ { print "ran", $1 }' \
		/sys/kernel/debug/dri/0/monolcd_stats /proc/timer_list ${1:+"/proc/$1/schedstat"}
}

# measure NAME SECONDS [PROCESS]: by how much each of those grows.
measure() {
	sample "${3:-}" >/tmp/before
	sleep "$2"
	sample "${3:-}" | awk -v name="$1" 'NR == FNR { before[$1] = $2; next }
		{ printf "@print video %s.%s %.0f\n", name, $1, $2 - before[$1] }' /tmp/before - >>/tmp/figures
}

# By frame number: a self-repair is a transfer too.
mean_delay() {
	awk '{ for (i = 2; $i !~ /^monolcd_/ && i < NF; i++); at = $(i - 1); frame = $(i + 2) }
		/monolcd_commit/ { commits[frame] = at }
		/monolcd_transfer/ && frame in commits { delay += at - commits[frame]; count++; delete commits[frame] }
		END { print "@print video delay_ms", 1000 * delay / count }' $tracing/trace
}

mount -t tracefs tracefs $tracing
coldplug
check the-path says "bus: +$BUS\$" lcdctl list
echo "@print video hz $(refresh_rate)"

start flip /dev/dri/card0 random
sleep 0.3
for event in commit transfer; do echo 1 >$tracing/events/monolcd/monolcd_$event/enable; done
measure alone 1
echo 0 >$tracing/events/monolcd/enable

while :; do :; done &
loop=$!
sleep 0.2
measure shared 2 $loop
kill $loop
stop

mean_delay
cat /tmp/figures
