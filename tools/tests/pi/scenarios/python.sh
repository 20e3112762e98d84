# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The manual's recipes for Pillow, /dev/lcd and luma, also at the 16 bits that fbtft's programs write.
# needs: python lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# dark_pixels DEVICE BYTES-A-PIXEL
dark_pixels() {
	first_page "$1" | od -An -v -tx"$2" -w"$2" | grep -cE '^ (ff)?0+$'
}

modprobe monolcd-ks0108
modprobe -a spi-bcm2835 monolcd-st7565 2>/dev/null
coldplug
date -s 12:34:00 >/dev/null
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

PANEL=pc2402
ln -s "../$(lcdctl list -p pc2402 | grep -o 'fb[0-9]')" /dev/monolcd/pc2402-fb
sed 's/pg12864/pc2402/; s/(128, 64)/(100, 32)/; /^draw = /,$d' /examples/draw_with_pillow.py >/tmp/cells.py
echo 'picture.paste("black", (0, 0) + SIZE); picture.paste("white", (5, 8, 13, 16)); show(picture)' >>/tmp/cells.py
check pillow-runs-on-cells python3 /tmp/cells.py
text pillow-on-cells "$(printf '| \377*|||')"
check dev-lcd-example-runs python3 /examples/write_to_lcd.py
text dev-lcd-example "It is $(date +%H:%M)|Inside: 21.5*C|||"

PANEL=pe12864
lcdctl -p pe12864 set invert=on
check fbtft-program-runs python3 /examples/draw_with_luma.py /dev/fb1
LOOK=invert expect fbtft /dev/fb1
check with-the-same-picture test "$(dark_pixels /dev/fb1 2)" = "$dark"
finish
