# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What the ready status screen takes from the processor and sends on the bus. With LUMA, the same
# screen follows on luma's own driver. With CLOCK, a luma program with that font takes the place
# of both.
# needs: lcdctl fonts python
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# The first run fills the graph, and gives Python the time to start.
measure() {
	spare-time "$([ -n "${CLOCK:-}" ] && echo 15 || echo 75)" >/dev/null
	mark before
	echo "@print spare $1 60 $(spare-time 60)"
	mark "$1"
	order photo "$1"
	check "$1-still-runs" kill -0 "$CLIENT"
	stop
}

hostname raspberrypi
modprobe i2c-bcm2835
sleep 5
echo "@print spare idle 20 $(spare-time 20)"

coldplug
if [ -n "${CLOCK:-}" ]; then start python3 /luma_clock.py monolcd "$CLOCK"; else start lcdctl screen; fi
measure ours
[ -n "${LUMA:-}" ] || exit 0

unload
modprobe i2c-dev
if [ -n "${CLOCK:-}" ]; then start python3 /luma_clock.py luma "$CLOCK"; else start python3 /luma_status.py; fi
measure luma
