#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make install and make uninstall: what the two Debian packages do, from a git clone.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../common.sh"

KVER=${KVER:-$(uname -r)}
SHARE=/usr/local/share/monolcd
version=$("$TOP/tools/scripts/install/version.sh")

# Of whichever version was installed.
remove_driver() {
	local source
	for source in /usr/src/monolcd-*; do
		[ -e "$source/dkms.conf" ] || continue
		[ ! -d "/var/lib/dkms/monolcd/${source##*-}" ] || dkms remove "monolcd/${source##*-}" --all
		rm -r "$source"
	done
	[ ! -e "$SHARE" ] || { "$SHARE/boot-overlays.sh" remove && rm -r "$SHARE"; }
}

install_all() {
	"$TOP/tools/scripts/install/check-host.sh" "/lib/modules/$KVER/build"
	need_lcdctl_packages dkms

	# In a copy, which keeps root's files out of the clone.
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	copy_sources "$scratch"
	make -s -C "$scratch" overlays lcdctl

	remove_driver
	"$scratch/tools/scripts/install/stage.sh" "/usr/src/monolcd-$version" "$SHARE"
	dkms install "monolcd/$version" -k "$KVER"
	"$SHARE/build-for-kernels.sh" "$version"
	make -s -C "$scratch/tools/lcdctl" install
	"$SHARE/boot-overlays.sh" install
}

[ "$(id -u)" = 0 ] || die "run this as: sudo make $1"
! dpkg-query -W -f '${db:Status-Status}' monolcd-dkms 2>/dev/null | grep -qx installed ||
	die "the package monolcd-dkms is installed; use apt to upgrade or remove it"

if [ "$1" = install ]; then
	install_all
else
	remove_driver
	make -s -C "$TOP/tools/lcdctl" uninstall
fi
"$TOP/tools/scripts/install/renew-initramfs.sh"
