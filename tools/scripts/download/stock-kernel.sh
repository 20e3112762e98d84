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
	unpack_alone "$archive" "$dir/arm" "$(foreign_depends "$archive" "$3" linux-kbuild)"
	modpost=$(echo "$dir"/arm/usr/lib/*/scripts/mod/modpost.real-lsb-32)
	printf '#!/bin/sh\nexec qemu-arm -L /usr/%s "%s" "$@"\n' "$(triplet_of "${archive#*/}")" "$modpost" \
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
	[[ $archive == */armhf ]] || mapfile -t image < <(image_packages "$@")
	foreign_has "$archive" "$headers" "$(foreign_depends "$archive" "$headers" -common)" "${image[@]}" &&
		foreign_has "${archive%/*}/$(dpkg --print-architecture)" \
			"$(foreign_depends "$archive" "$headers" linux-kbuild)"
}

# releases_in ARCHIVE SERIES FLAVOUR: the newest first. Not by their metapackage: around an
# upload, that names packages which are no longer there.
releases_in() {
	foreign_update "$1"
	foreign_update "${1%/*}/$(dpkg --print-architecture)"
	foreign_apt "$1" apt-cache pkgnames "linux-headers-$2" |
		sed -n "s/^linux-headers-\([0-9][0-9.+deb-]*-$3\)\$/\1/p" | sort -rV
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
	prune_modules "$dir/lib/modules/$release"
	depmod -b "$dir" "$release"
}

unpack_release() {
	local dir=$1 archive=$2 release=$3
	unpack_headers "$dir" "$archive" "linux-headers-$release"
	[[ $archive == */armhf ]] || unpack_image "$dir" "$archive" "$release"
	[[ $archive == */arm64 ]] || emulate_modpost "$dir" "$archive" "linux-headers-$release"
}

fetch_stock_kernel() {
	local dir=$1 archive series='' flavour releases release errors
	case $2 in
	6.1 | 6.12) archive=bookworm/arm64 series=$2. flavour=arm64 ;;
	6.1-armhf) archive=bookworm/armhf series=6.1. flavour=armmp ;;
	6.1-armel) archive=bookworm/armel series=6.1. flavour=rpi ;;
	6.12-armel) archive=trixie/armel series=6.12. flavour=rpi ;;
	debian13) archive=trixie/arm64 series=6.12. flavour=arm64 ;;
	newest) archive=trixie-backports/arm64 flavour=arm64 ;;
	newest-rt) archive=trixie-backports/arm64 flavour=rt-arm64 ;;
	newest-16k) archive=trixie-backports/arm64 flavour=arm64-16k ;;
	*) die "there is no kernel named $2" ;;
	esac

	releases=$(releases_in "$archive" "$series" "$flavour")
	for release in $releases; do
		is_complete "$archive" "$release" || continue
		say "Downloading Debian's kernel $release"
		! errors=$(strictly unpack_release "$dir" "$archive" "$release" 2>&1) || return 0
		# A mirror may list files that it does not have. Any other failure would repeat.
		grep -q '404  Not Found' <<<"$errors" || die "$errors"
		say "The mirror lacks that release; taking the one before"
		find "$dir" -mindepth 1 -delete
	done
	die "$archive has no whole set of packages for a kernel $series*-$flavour; try again in a day"
}
