#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make install and make uninstall: what the Debian packages do, from a git clone.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../common.sh"

# sudo keeps a strict umask, which would hide the Python package from other users.
umask 022
KVER=${KVER:-$(uname -r)}
SHARE=/usr/local/share/monolcd
LIST=.installed-files

# The versions that stage.sh has laid out. A clone or a copy may have such a name too.
staged_versions() {
	local source
	for source in /usr/src/monolcd-*; do
		[ -L "$source" ] || [ ! -e "$source/check-host.sh" ] ||
			! grep -qsxF "PACKAGE_VERSION=${source#/usr/src/monolcd-}" "$source/dkms.conf" ||
			echo "${source#/usr/src/monolcd-}"
	done
}

# The old version stays until the new one is built, so each needs a name of its own.
free_version() {
	local plain version count=0
	plain=$("$TOP/tools/scripts/install/version.sh")
	version=$plain
	while [ -e "/usr/src/monolcd-$version" ] || [ -e "/var/lib/dkms/monolcd/$version" ]; do
		version=$plain+$((++count))
	done
	echo "$version"
}

# install_folder FROM TO: copies it, with a list of its files' checksums.
install_folder() {
	mkdir -p "$2"
	(cd "$1" && find . -type f -exec sha256sum {} +) >"$2/$LIST"
	cp -r "$1/." "$2"
}

# In such a folder, the files that are still as we installed them.
our_files() {
	local first
	if [ -e "$LIST" ]; then
		LC_ALL=C sha256sum -c "$LIST" 2>/dev/null | sed -n 's/: OK$//p' || true
	else
		# Up to 1.2 there was no list, and a folder was written within seconds.
		first=$(find . -type f -printf '%Ts\n' | sort -n | sed -n 1p)
		find . -mindepth 1 -newerct "@$((first + 10))" -prune -o -type f -print
	fi
}

# remove_folder FOLDER: but for the files that the user has added or changed.
remove_folder() {
	local files
	files=$(cd "$1" && our_files)
	(cd "$1" && xargs -rd '\n' rm -f <<<"$files" && rm -f "$LIST")
	find "$1" -type d -empty -delete
	[ -e "$1" ] || return 0
	touch "$1/$LIST"
	say "$1 stays, as it holds files that were added or changed"
}

remove_version() {
	[ ! -d "/var/lib/dkms/monolcd/$1" ] || dkms remove "monolcd/$1" --all
	remove_folder "/usr/src/monolcd-$1"
}

remove_overlays() {
	[ -e "$SHARE/boot-overlays.sh" ] || return 0
	"$SHARE/boot-overlays.sh" remove
	remove_folder "$SHARE"
}

# Each version of Python has a folder of its own. A copy that pip installed has no list, and stays.
remove_python() {
	local list
	for list in /usr/local/lib/python3*/dist-packages/monolcd/"$LIST"; do
		[ -e "$list" ] || continue
		rm -rf "${list%/*}/__pycache__"
		remove_folder "${list%/*}"
	done
}

# install_python STAGED-FOLDER: ordinary users could not save the compiled files there.
install_python() {
	local folder
	folder=$(/usr/bin/python3 -Ic 'import sysconfig; print(sysconfig.get_path("purelib"))')/monolcd
	remove_python
	install_folder "$1/monolcd" "$folder"
	/usr/bin/python3 -Im compileall -q "$folder"
}

# remove_versions_but [VERSION]
remove_versions_but() {
	local version
	for version in $(staged_versions); do
		[ "$version" = "${1:-}" ] || remove_version "$version"
	done
}

# No kernel that has the old driver, and headers to build with, may lose its picture.
kernels_to_build_for() {
	local modules
	echo "$KVER"
	for modules in /lib/modules/*; do
		[ ! -e "$modules/build/Makefile" ] || [ "${modules##*/}" = "$KVER" ] ||
			! compgen -G "$modules/updates/dkms/monolcd.ko*" >/dev/null || echo "${modules##*/}"
	done
}

clean_up() {
	rm -rf "$scratch"
	[ -z "$unfinished" ] || remove_version "$unfinished"
}

install_all() {
	local version release
	"$TOP/tools/scripts/install/check-host.sh" "/lib/modules/$KVER/build"
	need_lcdctl_packages dkms "$(control_packages Depends python3-monolcd)"

	# In a copy, which keeps root's files out of the clone.
	scratch=$(mktemp -d) unfinished=
	trap clean_up EXIT
	copy_sources "$scratch"
	make -s -C "$scratch" overlays lcdctl

	version=$(free_version)
	"$scratch/tools/scripts/install/stage.sh" "$scratch"/staged/{source,share} "$version"
	unfinished=$version
	install_folder "$scratch/staged/source" "/usr/src/monolcd-$version"
	for release in $(kernels_to_build_for); do
		dkms build "monolcd/$version" -k "$release" && continue
		tail -n 20 "/var/lib/dkms/monolcd/$version/build/make.log" >&2 || true
		die "the drivers do not build for Linux $release; nothing has been changed"
	done
	unfinished=

	remove_versions_but "$version"
	dkms install "monolcd/$version" -k "$KVER"
	"$scratch/tools/scripts/install/build-for-kernels.sh" "$version"
	make -s -C "$scratch/tools/lcdctl" install
	"$scratch/tools/scripts/install/stage-python.sh" "$scratch/staged/python"
	install_python "$scratch/staged/python"
	remove_overlays
	install_folder "$scratch/staged/share" "$SHARE"
	"$SHARE/boot-overlays.sh" install
}

[ "$(id -u)" = 0 ] || die "run this as: sudo make $1"
! dpkg-query -W -f '${db:Status-Status}' monolcd-dkms 2>/dev/null | grep -qx installed ||
	die "the package monolcd-dkms is installed; use apt to upgrade or remove it"

if [ "$1" = install ]; then
	install_all
else
	remove_versions_but
	remove_overlays
	remove_python
	# The screens in /etc/monolcd are the user's own, and stay.
	systemctl stop 'monolcd-screen*.service' 2>/dev/null || true
	systemctl disable monolcd-screen.service monolcd-screen@.service 2>/dev/null || true
	make -s -C "$TOP/tools/lcdctl" uninstall
fi
"$TOP/tools/scripts/install/renew-initramfs.sh"
