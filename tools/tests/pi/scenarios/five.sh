# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# All five modules at once, each with a client of its own, then with a console in a font
# whose letters straddle bytes and pages.
# kernel arguments: fbcon=map:01234 fbcon=font:7x14
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

device_of() {
	grep -l "^OF_NAME=$1\$" /sys/class/"$2"*/device/uevent | head -n 1 | cut -d/ -f5
}

coldplug
for PANEL in pg24064 pg320240 pg12864 pe12864; do
	scribble "/dev/$(device_of $PANEL graphics/fb)" write "${PANEL#p?}" &
done
start flip "/dev/dri/$(device_of pc2402 drm/card)" bars 1

sleep 3
for PANEL in pg24064 pg320240 pg12864 pe12864; do
	expect $PANEL "/dev/$(device_of $PANEL graphics/fb)"
done
PANEL=pc2402 LOOK=invert expect pc2402 "/dev/dri/$(device_of pc2402 drm/card)"
stop

for PANEL in pg24064 pg320240 pg12864 pe12864; do
	fb=$(device_of $PANEL graphics/fb)
	chvt $((${fb#fb} + 1))
	settle
	CONSOLE=/dev/tty0 console '\n 7x14 on\n %s' $PANEL
	expect "$PANEL-7x14" "/dev/$fb"
done
finish
