# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian 13 on an SD card for the emulated Pi. This machine need not run arm64 programs:
# it only unpacks the packages, and an emulated machine configures them.

DEBIAN_PACKAGES=('?essential' apt mawk systemd-sysv udev dbus libpam-systemd login passwd sudo kmod
	kbd libdrm2 libevdev2 libexif12 libqrencode4)
# These bring the other libraries of lcdctl.
mapfile -t -O ${#DEBIAN_PACKAGES[@]} DEBIAN_PACKAGES < <(control_packages Depends)

# register_package ROOT DEB: the record that dpkg would make of unpacking it.
register_package() {
	local database=$1/var/lib/dpkg control=$1/control name file
	dpkg-deb --control "$2" "$control"
	name=$(sed -n 's/^Package: //p' "$control/control")
	! grep -qx 'Multi-Arch: same' "$control/control" || name+=:$(sed -n 's/^Architecture: //p' "$control/control")
	{ echo 'Status: install ok unpacked' && cat "$control/control" && echo; } >>"$database/status"
	rm -f "$control"/{control,conffiles}
	for file in "$control"/*; do
		mv "$file" "$database/info/$name.${file##*/}"
	done
	rmdir "$control"
	dpkg-deb --fsys-tarfile "$2" | tar -C "$1" -xvp --keep-directory-symlink |
		sed 's|^\./$|/.|; s|^\.||; s|/$||' >"$database/info/$name.list"
}

# Under fakeroot, so that the files belong to root.
write_card() {
	local dir=$1 root=$1/files deb file
	mkdir -p "$root"/var/lib/dpkg/{info,updates}
	echo 1 >"$root/var/lib/dpkg/info/format"
	for deb in "$dir"/debs/*.deb; do
		register_package "$root" "$deb"
	done
	for file in passwd group; do
		cp "$root/usr/share/base-passwd/$file.master" "$root/etc/$file"
	done
	for file in "$root"/usr/lib/modules/*; do
		[ ! -d "$file/kernel" ] || prune_modules "$file"
	done
	# QEMU wants a card whose size is a power of two.
	mke2fs -q -t ext4 -O ^has_journal -E lazy_itable_init=0 -d "$root" "$dir/card" 4G
}

# On a machine with no pins to follow. Its 64-bit kernel runs a Zero's programs too.
configure_card() {
	BOARD=pi3 card_root "$1/root" debian13
	cp "$TOP/tools/sim/pi/guest/configure-debian.sh" "$1/root/scenario.sh"
	plain_boot debian13 "$1" 'quiet norandmaps' -m 1024 -device virtio-blk-device,drive=card \
		-drive "if=none,id=card,format=raw,cache=unsafe,file=$1/card"
	grep -qx configured "$1/console.log" || die "that failed; see $1/console.log"
}

# download_for_card DIR APT-ARGUMENT...
download_for_card() {
	download_debs "trixie-backports/$(board arch)" "$1" --target-release trixie "${@:2}"
}

build_debian() {
	local dir=$1
	say "Downloading Debian 13 for the emulated Pi"
	download_for_card "$@"
	fakeroot bash -euo pipefail <(declare -f && echo 'write_card "$@"') "$dir"
	mv "$dir/files/var/lib/dpkg/status" "$dir/"
	sed -i 's/^Status: .*/Status: install ok installed/' "$dir/status"
	cat "$dir"/files/var/lib/dpkg/info/*.shlibs >"$dir/shlibs"
	rm -rf "${dir:?}"/{debs,files}

	say "Configuring it: once, for some minutes"
	configure_card "$dir"
}

# extend_debian DIR BASE PACKAGE...
extend_debian() {
	local dir=$1 base=$2
	shift 2
	say "Installing on the emulated Pi, once: $*"
	download_for_card "$dir/new" -o Dir::State::status="$base/status" "$@"
	cp --sparse=always "$base/card" "$dir/"
	copy_to_card "$dir/new" "$dir/card"
	rm -r "$dir/new"
	configure_card "$dir"
}

# copy_to_card DIR CARD: from here, as each word that the guest writes is a line of QEMU's log.
copy_to_card() {
	find "$1" -mindepth 1 -type d -printf 'mkdir "%P"\n' -o -type f -printf 'write "%p" "%P"\n' |
		debugfs -w -f - "$2" >/dev/null 2>&1
	# It complains of folders that exist, and leaves an unused inode for each.
	e2fsck -fy "$2" >/dev/null 2>&1 || [ $? = 1 ]
}

# card_root ROOT KERNEL: an initramfs that can mount the card.
card_root() {
	pi_root "$1" "$2"
	add_kernel_modules "$1" "$2" bcm2835 virtio_mmio virtio_blk crc32c_generic ext4
	depmod -b "$1" "$(kernel_release "$2")"
}

# debian_folder WORD...: in the cache, for a system that is made of those.
debian_folder() {
	echo "$CACHE/debian-$(board arch | cat - <(echo "$@") "$TOP/tools/sim/pi/guest/configure-debian.sh" |
		cksum | cut -d' ' -f1)"
}

# debian PACKAGE...: prints the folder of a system that has those too. It holds the "card",
# and its packages' "status" and "shlibs".
# shellcheck disable=SC2120 # the tests name some
debian() {
	local dir
	need_packages fakeroot e2fsprogs
	dir=$(debian_folder "${DEBIAN_PACKAGES[@]}" "$@")
	once "$dir" build_debian "$dir" "${DEBIAN_PACKAGES[@]}" "$@"
	echo "$dir"
}

# debian_has ARCHIVE PACKAGE
debian_has() {
	foreign_apt "$1" apt-cache pkgnames -o APT::Cache::AllNames=1 -- "$2" | grep -xF -- "$2" >/dev/null
}

# card_with PACKAGE...: prints a card on which apt has added those to the plain system. That
# is quicker for a few, and runs every script of a package.
card_with() {
	local archive base dir package
	archive=trixie-backports/$(board arch)
	dir=$(debian_folder "${DEBIAN_PACKAGES[@]}" with "$@")
	if [ ! -e "$dir/.complete" ]; then
		foreign_update "$archive"
		for package; do
			debian_has "$archive" "$package" ||
				die "Debian 13 has no package $package for $(board arch)"
		done
	fi
	base=$(debian)
	once "$dir" extend_debian "$dir" "$base" "$@"
	echo "$dir/card"
}
