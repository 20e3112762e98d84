# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Two character modules on their own pins, and two SPI panels with one D/C and one reset.
# needs: lcdctl udev
# kernel arguments: fbcon=map:9
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

spi_driver=/sys/bus/spi/drivers/monolcd-st7565

expect_at() {
	PANEL=pe12864@$1 expect "$2" "$(realpath "/dev/monolcd/pe12864-$1-fb")"
}

systemd-udevd --daemon --resolve-names=never 2>/dev/null
modprobe -q gpio-shared-proxy
coldplug
udevadm settle

names='pc2402 pc2402-19 pe12864-0 pe12864-1'
check lcdctl-names-all says "^$names\$" sh -c 'lcdctl list | sed -n "s/^\([^ ]*\):.*/\1/p" | sort | xargs'
for kind in fb card; do
	check "udev-names-each-$kind" says "^$names\$" sh -c "cd /dev/monolcd && basename -s -$kind *-$kind | sort | xargs"
done
check the-plain-name-offers-both says 'pe12864-0.*pe12864-1' lcdctl -p pe12864 text x

lcdctl -p pc2402 text first
lcdctl -p pc2402-19 text a b c second
PANEL=pc2402 text first-text 'first||'
PANEL=pc2402@13 text second-text 'a|b|c|second|'

lcd_driver=/sys/bus/platform/drivers/monolcd-hd44780
for order in cat tac; do
	for device in "$lcd_driver"/*/monolcd; do basename "${device%/*}"; done >/tmp/devices
	while read -r device; do echo "$device" >$lcd_driver/unbind; done </tmp/devices
	$order /tmp/devices | while read -r device; do echo "$device" >$lcd_driver/bind; done
	printf '\flcd %s' $order >/dev/lcd
	printf '\flcd1 %s' $order >/dev/lcd1
	PANEL=pc2402 text "the-first-line-has-dev-lcd-$order" "lcd $order||"
	PANEL=pc2402@13 text "the-second-has-dev-lcd1-$order" "lcd1 $order||||"
done

# It takes many frames to be sure that some of them are on the bus at the same time.
for select in 0 1; do
	for seed in $(seq 40); do scribble /dev/monolcd/pe12864-$select-fb write "$select$seed"; done &
done
wait
expect_at 0 drawn-at-once-0
expect_at 1 drawn-at-once-1

lcdctl -p pe12864-0 set reset
expect_at 1 outlasts-the-others-reset
lcdctl -p pe12864-1 off
PANEL=pe12864@1 order scramble -
lcdctl -p pe12864-1 on
expect_at 0 outlasts-the-others-unblank
expect_at 1 wakes-without-a-pulse

# Whichever claimed the lines, the other goes on without it.
for select in 0 1; do
	echo spi0.$select >$spi_driver/unbind
	scribble /dev/monolcd/pe12864-$((1 - select))-fb write $select
	expect_at $((1 - select)) "outlasts-the-unbind-of-$select"
	echo spi0.$select >$spi_driver/bind
	udevadm settle
	scribble /dev/monolcd/pe12864-$select-fb write 7
	expect_at $select "comes-back-$select"
done
finish
