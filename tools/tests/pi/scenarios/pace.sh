# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Full-frame video on the path BUS, on one CPU: alone, and beside a program of niceness HOG.
# needs: lcdctl
# kernel arguments: isolcpus=1-3
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# That machine's registers cannot be read, which the probe must notice.
[ "$KERNEL" != newest-16k ] || BUS=gpiolib

coldplug
check the-path says "bus: +$BUS\$" lcdctl list
# Newer kernels test their ciphers for some seconds after the boot.
while grep -qs cryptomgr /proc/[0-9]*/comm; do settle; done
run pace /dev/dri/card0 holds 20

check the-worker-gives-way test "$(awk '$2 ~ /^\(monolcd\// { print $19 }' /proc/[0-9]*/stat)" -ge 5

if [ -n "${HOG:-}" ]; then
	start sh -c 'while :; do :; done'
	renice -n "$HOG" -p "$CLIENT"
	run pace /dev/dri/card0 starved $((HOG < 0 ? 2 : 8))
	stop
fi
finish
