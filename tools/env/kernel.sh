# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The kernels that we build against. Each is a folder in the cache with
#   build/   for make -C         Image    to boot, on arm64
#   pi.dtb   the Pi 3B's tree    lib/modules/
#
# Names: 6.12 and 6.1 are Debian's stock arm64 kernels, 6.12-armhf and 6.1-armhf
# their 32-bit headers, and debug is built from Debian's 6.12 source.

# shellcheck source=tools/env/foreign.sh
. "$TOP/tools/env/foreign.sh"

# The headers are for Arm, but their build tools must run here.
unpack_headers() {
	local dir=$1 arch=$2 headers=$3 native
	native=$(dpkg --print-architecture)
	foreign_update "$native"
	unpack_alone "$arch" "$dir" "$headers" "$(foreign_depends "$arch" "$headers" -common)"
	unpack_alone "$native" "$dir" "$(foreign_depends "$arch" "$headers" linux-kbuild)"
	sed -i "s| /usr/src/| $dir/usr/src/|" "$dir/usr/src/$headers/Makefile"
	# Its vmlinux only serves BTF, which would need pahole.
	rm -f "$dir/usr/src/$headers/vmlinux"
	ln -s "usr/src/$headers" "$dir/build"
}

# Debian's modpost knows only its own word size, so 32-bit Arm's has to run, emulated.
emulate_modpost() {
	local dir=$1 modpost
	need_packages qemu-user libc6-armhf-cross
	unpack_alone armhf "$dir/arm" "$(foreign_depends armhf "$2" linux-kbuild)"
	modpost=$(echo "$dir"/arm/usr/lib/*/scripts/mod/modpost.real-lsb-32)
	printf '#!/bin/sh\nexec qemu-arm -L /usr/arm-linux-gnueabihf "%s" "$@"\n' "$modpost" \
		>"$dir/build/scripts/mod/modpost"
}

unpack_image() {
	local dir=$1 release=$2
	unpack_alone arm64 "$dir" "linux-image-$release"
	ln -s "boot/vmlinuz-$release" "$dir/Image"
	ln -s "usr/lib/linux-image-$release/broadcom/bcm2837-rpi-3-b.dtb" "$dir/pi.dtb"
	# Only what a guest can use: depmod reads every module that is left.
	find "$dir/lib/modules/$release/kernel" -name '*.ko*' -regextype posix-extended \
		! -regex '.*/(drm/[^/]*|drm/tiny/.*|video/.*|spi/.*|gpio/.*|i2c/.*|pwm/.*|regulator/.*)' \
		! -regex '.*/(input/.*|hwmon/hwmon.*|dma-buf/.*|kernel/lib/.*)' -delete
	depmod -b "$dir" "$release"
}

fetch_stock_kernel() {
	local dir=$1 series=${2%-armhf} arch=arm64 flavour=arm64 headers
	[ "$series" = "$2" ] || { arch=armhf flavour=armmp; }
	[ "$series" = 6.1 ] || flavour=$series-$flavour

	say "Downloading Debian's $series kernel for $arch"
	foreign_update "$arch"
	headers=$(foreign_depends "$arch" "linux-headers-$flavour" linux-headers)
	[ -n "$headers" ] || die "apt knows no linux-headers-$flavour; is bookworm-security a source?"
	unpack_headers "$dir" "$arch" "$headers"
	if [ "$arch" = arm64 ]; then
		unpack_image "$dir" "${headers#linux-headers-}"
	else
		emulate_modpost "$dir" "$headers"
	fi
}

unpack_kernel_source() {
	say "Unpacking Debian's 6.12 kernel source"
	need_packages linux-source-6.12 xz-utils
	tar -xf /usr/src/linux-source-6.12.tar.xz -C "$1" --strip-components=1
}

kernel_source() {
	once "$CACHE/source-6.12" unpack_kernel_source "$CACHE/source-6.12"
	echo "$CACHE/source-6.12"
}

build_debug_kernel() {
	local dir=$1 config=$TOP/tools/env/debug-kernel.config make
	need_packages bc bison flex libssl-dev gcc-aarch64-linux-gnu
	make=(make -C "$(kernel_source)" O="$dir/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	say "Building the kernel with KUnit, KASAN and lockdep: once, about 15 CPU minutes"
	quietly "$dir/log" "${make[@]}" KCONFIG_ALLCONFIG="$config" allnoconfig
	! grep '^CONFIG' "$config" | grep -vxFf "$dir/build/.config" ||
		die "the kernel dropped the options above"
	quietly "$dir/log" "${make[@]}" -j"$JOBS" Image modules broadcom/bcm2837-rpi-3-b.dtb
	ln -s build/arch/arm64/boot/Image "$dir/Image"
	ln -s build/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb "$dir/pi.dtb"
}

# kernel NAME: prints its folder, after getting it if need be.
kernel() {
	local dir=$CACHE/kernel-$1
	if [ "$1" = debug ]; then
		dir+=-$(grep '^CONFIG' "$TOP/tools/env/debug-kernel.config" | cksum | cut -d' ' -f1)
		once "$dir" build_debug_kernel "$dir"
	else
		once "$dir" fetch_stock_kernel "$dir" "$1"
	fi
	echo "$dir"
}

# kbuild NAME DIR ARGUMENT...: builds the external modules in DIR.
kbuild() {
	local target=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-) headers dir=$2
	[[ $1 != *-armhf ]] || target=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-)
	headers=$(kernel "$1")/build
	shift 2
	make -C "$headers" "${target[@]}" M="$dir" CONFIG_DEBUG_INFO_BTF_MODULES= -j"$JOBS" "$@" modules
}

# link_sources DIR: Kbuild writes beside the sources, so each kernel gets a tree of links.
link_sources() {
	mkdir -p "$1"
	find "$1" -xtype l -delete
	(cd "$TOP" && find Kbuild drivers kunit tools/sim/chips -name '*.[ch]' -o -name Kbuild |
		while read -r file; do
			[ -L "$1/$file" ] || { mkdir -p "$1/$(dirname "$file")" && ln -s "$TOP/$file" "$1/$file"; }
		done)
}

# modules NAME: builds the drivers for that kernel, and prints their folder.
modules() {
	local dir=$BUILD/modules-$1 options=()
	[ "$1" != debug ] || options=(MONOLCD_TESTING=y)
	kernel "$1" >/dev/null
	mkdir -p "$dir"
	(
		flock 9
		link_sources "$dir"
		quietly "$dir/log" kbuild "$1" "$dir" W=1 "${options[@]}"
		# A later run, with nothing to compile, would have no warning to show.
		! grep -q ' CC ' "$dir/log" || sed -n '/warning/Ip' "$dir/log" >"$dir/warnings"
	) 9>"$dir.lock"
	echo "$dir"
}

kernel_release() {
	cut -d'"' -f2 "$(kernel "$1")/build/include/generated/utsrelease.h"
}
