# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The tracepoints follow one frame, of one changed dot, and agree with the counters.
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

tracing=/sys/kernel/tracing
mount -t tracefs tracefs $tracing
coldplug

echo 1 >$tracing/events/monolcd/enable
before=$(counter bytes)
printf '\377\377\377\377' >/dev/fb0
settle
echo 0 >$tracing/events/monolcd/enable

events=$(sed -n 's/.* monolcd_//p' $tracing/trace | tr '\n' ';')
frame="$PANEL $(echo "$events" | grep -o 'frame=[0-9]*' | head -n 1)"
check commit-plan-transfer says "^commit: $frame replaces=0;plan: $frame changed=1 start=0;\
transfer: $frame bytes=$(($(counter bytes) - before)) ns=[1-9][0-9]* error=0;\$" echo "$events"
finish
