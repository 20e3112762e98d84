# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Power goes off while the console prints. The decoder fails any call trace.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
dmesg -n 5
while :; do
	console '%s\n' "$(cat /proc/uptime)"
	sleep 0.01
done &
state on-before on
echo "@at-halt @state $PANEL off-at-power-down asleep"
sleep 0.1
poweroff -f
