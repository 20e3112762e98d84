# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The last picture is written just before the kernel stops by the command STOP. The pins
# then go to their resting pulls. With GONE set, the picture must not stay.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
lcdctl text 'Safe to unplug'
cp /dev/fb0 /tmp/last
echo "@at-halt @release $PANEL pins"
if [ -n "${GONE:-}" ]; then
	echo "@at-halt @state $PANEL picture-goes off"
elif [ "$PANEL" = pc2402 ]; then
	echo "@at-halt @text $PANEL text-stays Safe to unplug||"
else
	echo "@at-halt $(glass "$PANEL" picture-stays /dev/fb0)"
fi

lcdctl text 'Stopping'
state on-before on
last-write /tmp/last "${STOP:-poweroff}"
