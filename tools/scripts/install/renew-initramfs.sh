#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Remakes each initramfs that holds a copy of the modules. DKMS does not, and the old copy
# would load first at every boot.
set -eu

for image in /boot/initrd.img-*; do
	release=${image#/boot/initrd.img-}
	[ -d "/lib/modules/$release" ] || continue
	# The second is dracut's.
	{ lsinitramfs "$image" || lsinitrd "$image"; } 2>/dev/null | grep -q '/monolcd.*\.ko' || continue
	update-initramfs -u -k "$release" ||
		echo "monolcd: $image still has the old modules; run: sudo update-initramfs -u -k $release" >&2
done
