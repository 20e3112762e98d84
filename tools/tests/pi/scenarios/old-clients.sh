# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# SDL 1.2 on the PG12864, and the recipe for LCDproc on a 20x4 character module.
# needs: sdl lcdproc lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

modprobe monolcd-ks0108
coldplug

# SDL looks for no mode below 320x200, unless it is told to take the present one.
export SDL_VIDEODRIVER=fbcon SDL_FB_BROKEN_MODES=1 SDL_NOMOUSE=1
for bpp in 16 32; do
	sdl-card $bpp | {
		read -r _
		expect "sdl-at-$bpp-bits" /dev/fb0
	}
done

PANEL=pc2402
lcdctl -p pc2402 console on
echo nobody:x:65534:65534::/:/bin/sh >/etc/passwd
ifconfig lo up
TERM=linux openvt -c 5 -s -- LCDd -c /examples/LCDd.conf
sleep 2
{
	printf '%s\n' hello 'screen_add s' 'widget_add s t string' 'widget_set s t 1 1 {Tank level: 72 %}' \
		'widget_add s b hbar' 'widget_set s b 1 2 50'
	sleep 6
} | nc 127.0.0.1 13666 >/dev/null &
sleep 3
order letters lcdproc 'Tank level: 72 %|==========|||'
killall LCDd
settle
finish
