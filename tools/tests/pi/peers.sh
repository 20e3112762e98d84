# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mainline's own drivers, built from Debian's source package, to put on the same pins.

build_peers() {
	local source
	source=$(kernel_source)
	cp "$source"/drivers/gpu/drm/solomon/ssd130x{.c,.h,-spi.c} "$1/"
	cp "$source"/drivers/auxdisplay/{hd44780.c,hd44780_common.[ch],charlcd.[ch]} "$1/"
	echo 'obj-m := ssd130x.o ssd130x-spi.o hd44780.o hd44780_common.o charlcd.o' >"$1/Kbuild"
	quietly "$1/log" kbuild "$2" "$1"
}

# peer_modules KERNEL: one of the 6.12 series.
peer_modules() {
	local dir kernel=$1
	dir=$CACHE/peers-$(kernel_release "$kernel")
	once "$dir" build_peers "$dir" "$kernel"
	echo "$dir"
}

hand_over_to_hd44780() {
	fdtput -t s "$1" /pc2402 compatible hit,hd44780
	fdtput "$1" /pc2402 display-width-chars 24
	fdtput "$1" /pc2402 display-height-chars 2
}

# An SH1106 has the ST7565's pages and addressing.
hand_over_to_ssd130x() {
	local node
	node=$(node_of "$1" spi)/pe12864@0
	fdtput -t s "$1" "$node" compatible sinowealth,sh1106
	fdtput "$1" "$node" solomon,width 128
	fdtput "$1" "$node" solomon,page-offset 0
}
