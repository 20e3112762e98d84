# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# So many CALLS of nonsense from SEED on each panel leave no report, no leak and a right picture.
# kernel arguments: kmemleak=on
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
for fb in /sys/class/graphics/fb[0-9]*; do
	card=$(echo "$fb"/device/drm/card*)
	device=/dev/${fb##*/}
	PANEL=$(basename "$(realpath "$fb/device/of_node")" | cut -d@ -f1)
	fuzz-ioctls "/dev/dri/${card##*/}" "$device" "$SEED" "$CALLS" ||
		echo "@print not ok $PANEL: the fuzzer stopped"

	echo 0 >"$fb/blank"
	echo 0,0 >"$fb/pan"
	if [ "$PANEL" = pc2402 ]; then
		cat /dev/zero >"$device" 2>/dev/null
		text "$PANEL-still-works" '|'
	else
		scribble "$device" write 1
		expect "$PANEL-still-works" "$device"
	fi
done
finish
leaks
