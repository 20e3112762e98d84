# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What the ready status screen takes from the processor and sends on the bus. With LUMA, the same
# screen follows on luma's own driver.
# needs: lcdctl fonts luma_status
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# The first run fills the graph.
measure() {
	spare-time 75 >/dev/null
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
start lcdctl screen
measure ours
[ -n "${LUMA:-}" ] || exit 0

unload
modprobe i2c-dev
start python3 /luma_status.py "$(basename /sys/bus/i2c/devices/*-003c | cut -d- -f1)"
measure luma
