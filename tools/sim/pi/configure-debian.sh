# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: turns the unpacked packages on the SD card into an installed system.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh
set -e
trap 'reboot -f' EXIT

mount_card /card /dev/vda
for folder in proc sys dev; do mount --bind /$folder /card/$folder; done
printf '#!/bin/sh\nexit 101\n' >/card/usr/sbin/policy-rc.d
chmod +x /card/usr/sbin/policy-rc.d

PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive chroot /card /usr/bin/dash -ec '
	echo pi >/etc/hostname
	echo "127.0.0.1 localhost pi" >/etc/hosts
	echo "/dev/mmcblk0 / ext4 noatime 0 0" >/etc/fstab
	ldconfig
	dpkg --configure --force-depends base-passwd mawk base-files
	dpkg --configure --pending
	useradd --create-home --groups video,sudo pi
	echo "pi ALL=(ALL) NOPASSWD: ALL" >/etc/sudoers.d/pi
	mkdir -p /boot/firmware/overlays
	echo dtparam=audio=on >/boot/firmware/config.txt
	rm /usr/sbin/policy-rc.d
'
umount /card/proc /card/sys /card/dev /card
echo configured
