# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian 13 on an SD card for the emulated Pi. This machine need not run arm64 programs:
# it only unpacks the packages, and an emulated machine configures them.

DEBIAN_PACKAGES=('?essential' apt mawk systemd-sysv udev dbus libpam-systemd login passwd sudo kmod
	kbd console-setup dkms libdrm2 libexif12)
# These bring the other libraries of lcdctl.
mapfile -t -O ${#DEBIAN_PACKAGES[@]} DEBIAN_PACKAGES < <(control_packages Depends)

# register_package ROOT DEB: the record that dpkg would make of unpacking it.
register_package() {
	local database=$1/var/lib/dpkg control=$1/control name file
	dpkg-deb --control "$2" "$control"
	name=$(sed -n 's/^Package: //p' "$control/control")
	! grep -qx 'Multi-Arch: same' "$control/control" || name+=:arm64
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
	mke2fs -q -t ext4 -O ^has_journal -E lazy_itable_init=0 -d "$root" "$dir/card" 2G
}

build_debian() {
	local dir=$1
	shift
	say "Downloading Debian 13 for the emulated Pi"
	download_debs trixie-backports/arm64 "$dir" --target-release trixie "$@"
	fakeroot bash -euo pipefail <(declare -f && echo 'write_card "$@"') "$dir"
	mv "$dir/files/var/lib/dpkg/status" "$dir/"
	cat "$dir"/files/var/lib/dpkg/info/*.shlibs >"$dir/shlibs"
	rm -rf "${dir:?}"/{debs,files}

	say "Configuring it: once, for some minutes"
	card_root "$dir/root"
	cp "$TOP/tools/sim/pi/configure-debian.sh" "$dir/root/scenario.sh"
	plain_boot debian13 "$dir" 'quiet norandmaps' -m 1024 -device virtio-blk-device,drive=card \
		-drive "if=none,id=card,format=raw,cache=unsafe,file=$dir/card"
	grep -qx configured "$dir/console.log" || die "that failed; see $dir/console.log"
}

# copy_to_card DIR CARD: from here, as each word that the guest writes is a line of QEMU's log.
copy_to_card() {
	find "$1" -mindepth 1 -type d -printf 'mkdir "%P"\n' -o -type f -printf 'write "%p" "%P"\n' |
		debugfs -w -f - "$2" >/dev/null 2>&1
	# It complains of folders that exist, and leaves an unused inode for each.
	e2fsck -fy "$2" >/dev/null 2>&1 || [ $? = 1 ]
}

# card_root ROOT: an initramfs that can mount the card.
card_root() {
	pi_root "$1" debian13
	add_kernel_modules "$1" debian13 bcm2835 virtio_mmio virtio_blk crc32c_generic ext4
	depmod -b "$1" "$(kernel_release debian13)"
}

# debian PACKAGE...: prints the folder of a system that has those too. It holds the "card",
# and its packages' "status" and "shlibs".
debian() {
	local dir
	need_packages fakeroot e2fsprogs
	dir=$CACHE/debian-$(echo "${DEBIAN_PACKAGES[@]}" "$@" | cat - "$TOP/tools/sim/pi/configure-debian.sh" |
		cksum | cut -d' ' -f1)
	once "$dir" build_debian "$dir" "${DEBIAN_PACKAGES[@]}" "$@"
	echo "$dir"
}
