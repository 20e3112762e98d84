# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# DKMS builds on the emulated Pi itself, and again when apt brings a new kernel.
# debian: linux-image-arm64 linux-headers-arm64 initramfs-tools
# needs: upgrade
# shellcheck source=tools/tests/system/debian/debian-lib.sh
. /debian-lib.sh

draws() {
	PANEL=pg12864
	check "$1-draws" as_pi lcdctl text "$(uname -r)"
	expect "$1" /dev/fb0
}

boot_1() {
	printf '%s\n' bcm2835 ext4 monolcd-ks0108 >>/etc/initramfs-tools/modules
	install_packages
	check initramfs update-initramfs -u
	echo dtoverlay=monolcd-pg12864 >>/boot/firmware/config.txt
}

boot_2() {
	draws first-kernel
	uname -r >/first-kernel
	# The other modules would take depmod an hour here.
	{
		echo 'path-exclude=/usr/lib/modules/*/kernel/*.ko*'
		printf 'path-include=/usr/lib/modules/*/kernel/%s\n' 'drivers/gpu/drm/drm*' 'lib/*' \
			'drivers/gpu/drm/clients/*' 'drivers/video/*' 'drivers/mmc/host/bcm2835*' \
			'fs/ext4/*' 'fs/jbd2/*' 'fs/mbcache*' 'crypto/crc32c*'
	} >/etc/dpkg/dpkg.cfg.d/few-modules

	# The kernel wants this set up before it is even unpacked.
	find /home/pi/upgrade -name 'linux-base_*.deb' -exec dpkg -i {} +
	check new-kernel-alone find /home/pi/upgrade -name '*.deb' ! -name 'linux-headers-*' \
		-exec dpkg -i {} +
	cat /tmp/check.log
	check doctor-warns-of-the-next-boot says "not built for the next boot's kernel" lcdctl doctor
	check its-headers dpkg -i /home/pi/upgrade/linux-headers-*.deb
	cat /tmp/check.log
	check doctor-is-content lcdctl doctor
}

boot_3() {
	check kernel-is-new test "$(uname -r)" != "$(cat /first-kernel)"
	draws new-kernel
	check removal apt-get purge -y monolcd-dkms monolcd-tools
	check no-initramfs-has-the-modules fails says monolcd lsinitramfs /boot/initrd.img-*
}
