#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot-overlays.sh install|remove: copies the overlays beside this script to where the
# Pi's firmware looks. That is a FAT partition, on which dpkg cannot own files.
# config.txt is the user's, and is never touched.
set -eu

overlays=$(dirname "$0")/overlays

# Raspberry Pi OS since Bookworm and Debian; Ubuntu's A/B boot; older Raspberry Pi OS.
for boot in /boot/firmware/current /boot/firmware /boot ""; do
	if [ -d "$boot/overlays" ] || [ -e "$boot/config.txt" ]; then
		break
	fi
done

if [ -z "$boot" ]; then
	[ "$1" = remove ] || echo "monolcd: there is no Pi boot partition here; the overlays are in $overlays"
elif [ "$1" = install ]; then
	mkdir -p "$boot/overlays"
	cp "$overlays"/*.dtbo "$boot/overlays/"
	echo "monolcd: add a line such as dtoverlay=monolcd-pg12864 to config.txt, and reboot"
else
	for overlay in "$overlays"/*.dtbo; do
		rm -f "$boot/overlays/${overlay##*/}"
	done
	rmdir "$boot/overlays" 2>/dev/null || true
fi
