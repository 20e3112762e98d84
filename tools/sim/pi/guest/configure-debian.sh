# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: turns the unpacked packages on the SD card into an installed system, or adds
# those in its /debs to one.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh
set -e
trap 'reboot -f' EXIT

mount_card /card /dev/vda
for folder in proc sys dev; do mount --bind /$folder /card/$folder; done
printf '#!/bin/sh\nexit 101\n' >/card/usr/sbin/policy-rc.d
chmod +x /card/usr/sbin/policy-rc.d

on_card() {
	PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive chroot /card /usr/bin/dash -ec "$1"
}

# shellcheck disable=SC2016 # for the card's shell
if [ -d /card/debs ]; then
	on_card '
		echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/no-sync
		set -- /debs/*.deb
		[ ! -e "$1" ] || apt-get install -y --no-install-recommends -o Dpkg::Use-Pty=0 "$@"
		rm -r /debs
	'
else
	on_card '
		echo pi >/etc/hostname
		echo "127.0.0.1 localhost pi" >/etc/hosts
		echo "/dev/mmcblk0 / ext4 noatime 0 0" >/etc/fstab
		ldconfig
		dpkg --configure --force-depends base-passwd mawk base-files
		dpkg --configure --pending
		useradd --create-home --shell /bin/bash --groups video,input,sudo pi
		echo "pi ALL=(ALL) NOPASSWD: ALL" >/etc/sudoers.d/pi
		mkdir -p /boot/firmware/overlays
		echo dtparam=audio=on >/boot/firmware/config.txt
	'
fi
# The scripts of X11's fonts change their folder after fontconfig has read it.
on_card fc-cache
rm /card/usr/sbin/policy-rc.d
umount /card/proc /card/sys /card/dev /card
echo configured
