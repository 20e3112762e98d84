# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Commands that run side by side do not take each other for another program. This needs
# REAL_TIME, since a processor that counts instructions is not broken into at the bad moment.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
while [ ! -e /tmp/done ]; do lcdctl list --json >/dev/null || echo list; done >/tmp/failed &
while [ ! -e /tmp/done ]; do lcdctl on 2>&1; done >>/tmp/failed &
for _ in $(seq "$CALLS"); do lcdctl text a 2>&1; done >>/tmp/failed
touch /tmp/done
wait
check none-failed fails grep . /tmp/failed
expect the-text-shows /dev/fb0

# Whoever opens the card is its master for a moment, and so could turn a desktop away.
rm /dev/dri/card0
mkfifo /dev/dri/card0
echo unopened >/dev/dri/card0 &
for command in list 'text b' off on doctor; do
	# shellcheck disable=SC2086 # a list
	lcdctl $command
done
check none-opens-the-card says unopened timeout 5 cat /dev/dri/card0
finish
