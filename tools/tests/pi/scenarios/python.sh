# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The manual's recipes for Pillow and luma, also at the 16 bits that fbtft's programs write.
# needs: python lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# dark_pixels DEVICE BYTES-A-PIXEL
dark_pixels() {
	od -An -v -tx"$2" -w"$2" "$1" | grep -cE '^ (ff)?0+$'
}

modprobe monolcd-ks0108
coldplug
mkdir /dev/monolcd
ln -s ../fb0 /dev/monolcd/pg12864-fb

lcdctl console off
check pillow-runs python3 /examples/draw_with_pillow.py
expect pillow /dev/fb0
dark=$(dark_pixels /dev/fb0 4)
check pillow-draws-dark-on-clear test "$dark" -gt 500 -a "$dark" -lt 2000

check luma-runs python3 /examples/draw_with_luma.py
expect luma /dev/fb0
dark=$(dark_pixels /dev/fb0 4)
check luma-draws-clear-on-dark test "$dark" -gt 7000 -a "$dark" -lt 7800

PANEL=pe12864
lcdctl -p pe12864 set invert=on
check fbtft-program-runs python3 /examples/draw_with_luma.py /dev/fb1
LOOK=invert expect fbtft /dev/fb1
check with-the-same-picture test "$(dark_pixels /dev/fb1 2)" = "$dark"
finish
