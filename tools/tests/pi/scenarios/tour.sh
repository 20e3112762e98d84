# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The frames of the README's animation. Each name ends in its hundredths of a second.
# needs: lcdctl loaders fonts tour
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

FRAME=100
frame() {
	FRAME=$((FRAME + 1))
	order photo "tour-$FRAME-$1"
}

coldplug
lcdctl text --size 26 --font 'DejaVu Sans:bold' --align center,middle monolcd
frame 150

hostname raspberrypi
date -s 12:34:50 >/dev/null
pretend_status
spare-time 60 >/dev/null
sleep 5
for _ in 1 2 3; do
	kill -STOP "$CLIENT"
	frame 100
	kill -CONT "$CLIENT"
	sleep 2
done
stop

start lcdctl text --wrap
for line in 'Hello, world' 'Grüße, café' 'Καλημέρα κόσμε' 'Привет, мир' 'Dzień dobry' \
	'┌───────────────────┐' '│ 21.5 °C   48 %    │' '└───────────────────┘' 'A pipe scrolls' 'as it arrives'; do
	echo "$line" >/tmp/input
	frame 40
done
frame 80
stop

lcdctl clear
lcdctl qr --region 0,0,64,64 'monolcd: small displays for the Raspberry Pi'
lcdctl show --region 64,0,64,64 /tour/ball.png
frame 200
