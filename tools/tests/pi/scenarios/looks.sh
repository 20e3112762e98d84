# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A module with many options set: rotation, formats, run-time settings, backlight and supply.
# needs: modetest
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
check fbdev-depth says "^${BPP:-32}\$" cat /sys/class/graphics/fb0/bits_per_pixel
scribble /dev/fb0 write 1
expect as-the-node-says /dev/fb0
state backlight-on lit
console '\033[2J\033[HUpright?\n'
scribble /dev/fb0 mmap 2
expect partial /dev/fb0

# Each shows with no help from a client.
for setting in invert=1 threshold=200 dither=1 invert=0 dither=0 threshold=128; do
	set_to "${setting%=*}" "${setting#*=}"
	LOOK="$LOOK $setting"
	expect "set-$setting" /dev/fb0
done

connector=$(modetest -M monolcd -c | awk '/connected/ { print $1 }')
start modetest -M monolcd -s "$connector:#0@RG16"
expect rgb565 /dev/dri/card0
stop

if [ "$PANEL" = pe12864 ]; then
	check only-its-spidev-is-gone test -e /dev/spidev0.0 -a ! -e /dev/spidev0.1
	set_to contrast 42
	check contrast-64-is-refused fails set_to contrast 64
	state contrast 25,2a
fi
if [ "$PANEL" = pg320240 ]; then
	check touch-driver-binds grep -q ADS7846 /proc/bus/input/devices
	# The overlay leaves the converter's supply undescribed, as the Pi's own does.
	EXPECTED_WARNINGS='supply vcc not found'
fi

echo 4 >/sys/class/graphics/fb0/blank
state blank-cuts-the-backlight unlit
state blank-cuts-the-supply unpowered
echo 0 >/sys/class/graphics/fb0/blank
expect unblank /dev/fb0
[ "$PANEL" != pe12864 ] || state contrast-after-unblank 25,2a

finish
