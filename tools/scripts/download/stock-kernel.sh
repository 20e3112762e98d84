# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's stock kernels, unpacked as kernel.sh describes.

# The headers are for Arm, but their build tools must run here.
unpack_headers() {
	local dir=$1 archive=$2 headers=$3
	unpack_alone "$archive" "$dir" "$headers" "$(foreign_depends "$archive" "$headers" -common)"
	unpack_alone "${archive%/*}/$(dpkg --print-architecture)" "$dir" \
		"$(foreign_depends "$archive" "$headers" linux-kbuild)"
	sed -i "s|\([ =]\)/usr/src/|\1$dir/usr/src/|" "$dir/usr/src/$headers/Makefile"
	# Its vmlinux only serves BTF, which would need pahole.
	rm -f "$dir/usr/src/$headers/vmlinux"
	ln -s "usr/src/$headers" "$dir/build"
}

# Debian's modpost knows only its own word size, so 32-bit Arm's has to run, emulated.
emulate_modpost() {
	local dir=$1 archive=$2 modpost
	need_packages qemu-user libc6-armhf-cross
	unpack_alone "$archive" "$dir/arm" "$(foreign_depends "$archive" "$3" linux-kbuild)"
	modpost=$(echo "$dir"/arm/usr/lib/*/scripts/mod/modpost.real-lsb-32)
	printf '#!/bin/sh\nexec qemu-arm -L /usr/arm-linux-gnueabihf "%s" "$@"\n' "$modpost" \
		>"$dir/build/scripts/mod/modpost"
}

# A signed image comes days after its headers, and an unsigned one boots as well. From 7.0 on,
# the image is a package apart from its modules and device trees.
image_packages() {
	if foreign_has "$1" "linux-binary-unsigned-$2"; then
		printf '%s\n' linux-{binary-unsigned,modules,base}-"$2"
	elif foreign_has "$1" "linux-image-$2-unsigned"; then
		echo "linux-image-$2-unsigned"
	else
		echo "linux-image-$2"
	fi
}

is_complete() {
	local archive=$1 headers=linux-headers-$2 image=()
	[[ $archive != */arm64 ]] || mapfile -t image < <(image_packages "$@")
	foreign_has "$archive" "$headers" "$(foreign_depends "$archive" "$headers" -common)" "${image[@]}" &&
		foreign_has "${archive%/*}/$(dpkg --print-architecture)" \
			"$(foreign_depends "$archive" "$headers" linux-kbuild)"
}

# newest_release ARCHIVE SERIES FLAVOUR. Not by its metapackage: around an upload, that
# names packages which are no longer there.
newest_release() {
	local release
	foreign_update "$1"
	foreign_update "${1%/*}/$(dpkg --print-architecture)"
	for release in $(foreign_apt "$1" apt-cache pkgnames "linux-headers-$2" |
		sed -n "s/^linux-headers-\([0-9][0-9.+deb-]*-$3\)\$/\1/p" | sort -rV); do
		! is_complete "$1" "$release" || { echo "$release"; return; }
	done
	die "$1 has no whole set of packages for a kernel $2*-$3; try again in a day"
}

# Only what a guest can use: depmod reads every module that is left.
prune_modules() {
	find "$1/kernel" -name '*.ko*' -regextype posix-extended \
		! -regex '.*/(drm/[^/]*|drm/(tiny|clients)/.*|video/.*|spi/.*|gpio/.*|i2c/.*|pwm/.*)' \
		! -regex '.*/(regulator/.*|input/.*|hwmon/hwmon.*|dma-buf/.*|kernel/lib/.*)' \
		! -regex '.*/(mmc/host/bcm2835.*|virtio_(blk|mmio).*|fs/(ext4|jbd2|mbcache).*|crypto/crc32c.*)' -delete
}

unpack_image() {
	local dir=$1 archive=$2 release=$3 packages
	mapfile -t packages < <(image_packages "$archive" "$release")
	unpack_alone "$archive" "$dir" "${packages[@]}"
	[ -e "$dir/lib" ] || ln -s usr/lib "$dir/lib"
	mv "$(find "$dir" -name 'vmlinuz*' -type f)" "$dir/Image"
	cp "$(find "$dir" -name bcm2837-rpi-3-b.dtb)" "$dir/pi.dtb"
	prune_modules "$dir/lib/modules/$release"
	depmod -b "$dir" "$release"
}

fetch_stock_kernel() {
	local dir=$1 archive series='' flavour release
	case $2 in
	6.1 | 6.12) archive=bookworm/arm64 series=$2. flavour=arm64 ;;
	6.1-armhf | 6.12-armhf) archive=bookworm/armhf series=${2%-*}. flavour=armmp ;;
	debian13) archive=trixie/arm64 series=6.12. flavour=arm64 ;;
	newest) archive=trixie-backports/arm64 flavour=arm64 ;;
	newest-rt) archive=trixie-backports/arm64 flavour=rt-arm64 ;;
	newest-16k) archive=trixie-backports/arm64 flavour=arm64-16k ;;
	*) die "there is no kernel named $2" ;;
	esac

	release=$(newest_release "$archive" "$series" "$flavour")
	say "Downloading Debian's kernel $release"
	unpack_headers "$dir" "$archive" "linux-headers-$release"
	if [[ $archive == */arm64 ]]; then
		unpack_image "$dir" "$archive" "$release"
	else
		emulate_modpost "$dir" "$archive" "linux-headers-$release"
	fi
}
