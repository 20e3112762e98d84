#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# install.sh deb|clone: installs on a throw-away overlay of this machine, for two Pi
# kernels rather than the running one. Then boots what was installed, and removes it.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

route=$1
release=$(kernel_release 6.12)
other_release=$(kernel_release 6.1)
system=$OUT/system
version=$("$TOP/tools/scripts/install/version.sh")
old_release=$system/usr/src/monolcd-1.2.0

# Both routes have DKMS compile the same files in the same place, so the second is cached.
inside() {
	chroot "$system" env -u OUT -u TOP -u BUILD PATH="/usr/lib/ccache:/usr/local/bin:$PATH" \
		CCACHE_DIR="$CACHE/ccache" CCACHE_DEPEND=1 CFLAGS='-O0 -g' KCFLAGS=-g0 \
		CROSS_COMPILE=aarch64-linux-gnu- "$@"
}

add_kernel() {
	local modules
	modules=$system/lib/modules/$(kernel_release "$1")
	mkdir -p "$modules"
	touch "$modules"/modules.{order,builtin,builtin.modinfo}
	ln -s "$(kernel "$1")/build" "$modules/build"
}

# add_initramfs RELEASE FILE
add_initramfs() {
	mkdir -p "$OUT/initramfs/$(dirname "$2")"
	echo stale >"$OUT/initramfs/$2"
	pack_root "$OUT/initramfs" >"$system/boot/initrd.img-$1"
	rm -r "$OUT/initramfs"
}

# As after an install of an older version. The second has nothing of ours.
add_old_initramfs() {
	inside bash -c '. /srv/monolcd/tools/scripts/common.sh && need_packages initramfs-tools'
	echo monolcd >>"$system/etc/initramfs-tools/modules"
	printf 'MODULES=list\nCOMPRESS=gzip\n' >"$system/etc/initramfs-tools/conf.d/small"
	cp "$(kernel 6.12)/build/.config" "$system/boot/config-$release"
	add_initramfs "$release" "usr/lib/modules/$release/updates/dkms/monolcd.ko"
	add_initramfs "$other_release" unrelated
}

initramfs_is_fresh() {
	inside unmkinitramfs "/boot/initrd.img-$release" /tmp/unpacked &&
		cmp "$(find "$system/tmp/unpacked" -name monolcd.ko)" \
			"$system/lib/modules/$release/updates/dkms/monolcd.ko"
}

initramfs_lacks_ours() {
	inside lsinitramfs "/boot/initrd.img-$release" >"$OUT/listing" && ! grep monolcd "$OUT/listing"
}

enter_sandbox() {
	mkdir -p "$OUT/layers" "$system"
	mount -t tmpfs none "$OUT/layers"
	mkdir "$OUT"/layers/{upper,work}
	mount -t overlay none -o "lowerdir=/,upperdir=$OUT/layers/upper,workdir=$OUT/layers/work" "$system"
	mount --rbind /dev "$system/dev"
	mount --rbind /proc "$system/proc"
	mkdir -p "$system/$CACHE"
	mount --bind "$CACHE" "$system/$CACHE"
	# Other jobs install packages meanwhile, and dpkg would take that for an interrupted run.
	cp -a /var/lib/dpkg "$OUT/layers/"
	mount --bind "$OUT/layers/dpkg" "$system/var/lib/dpkg"

	# A Pi's boot partition and kernels. DKMS would favour the running one, which has no headers.
	rm -rf "${system:?}"/lib/modules/* "${system:?}"/boot/*
	mkdir -p "$system"/{boot/firmware/overlays,"lib/modules/$(uname -r)",etc/flash-kernel,srv}
	echo 'dtparam=audio=on' >"$system/boot/firmware/config.txt"
	touch "$system/boot/firmware/overlays/README"
	add_kernel 6.12
	add_kernel 6.1
	copy_sources "$system/srv/monolcd"
}

traces() {
	(cd "$OUT/layers/upper" &&
		find boot etc usr var/lib/dkms ! -type c \( -name '*monolcd*' -o -name '*lcdctl*' \) 2>/dev/null)
	grep -rs monolcd "$system/lib/modules/$release" || true
}

install_deb() {
	inside make -C /srv/monolcd deb &&
		inside bash -c 'dpkg -i /srv/monolcd/build/deb/{monolcd-{dkms,tools},python3-monolcd}_*.deb'
}

# new_kernel RELEASE SED-SCRIPT: DKMS as a kernel's package runs it, for headers that hold
# only a configuration. If this fails, so does the package.
new_kernel() {
	local modules=$system/lib/modules/$1 status=0
	mkdir -p "$modules/build/include"
	sed "$2" "$(kernel 6.12)/build/.config" >"$modules/build/.config"
	inside dkms autoinstall -k "$1" >&2 || status=$?
	rm -r "$modules"
	return "$status"
}

# Folders with our name that are the user's: a clone, and a copy of what was installed.
add_users_folders() {
	copy_sources "$system/usr/src/monolcd-main"
	"$TOP/tools/scripts/install/stage.sh" "$system/usr/src/monolcd-$version.saved" "$OUT/unused"
	users_folders >"$OUT/users-folders"
}

# As 1.2 left it, with no list of files, and with one that the user added later.
add_old_release() {
	"$TOP/tools/scripts/install/stage.sh" "$old_release" "$OUT/unused" 1.2.0
	sleep 12
	touch "$old_release/drivers/bus/mine.c"
}

users_folders() {
	(cd "$system/usr/src" && find monolcd-{main,"$version.saved"} -type f -exec cksum {} + | sort)
}

installed_files() {
	(cd "$system" && find boot/firmware lib/modules/*/updates usr/local usr/src/monolcd-* -type f \
		-exec cksum {} + | sort && inside dkms status)
}

# upgrade_fails CONDITION: with a driver that does not compile where the preprocessor finds that.
upgrade_fails() {
	local file=drivers/blit/plan.c
	printf '#include <linux/version.h>\n#if %s\n#error planted\n#endif\n' "$1" |
		cat - "$TOP/$file" >"$system/srv/monolcd/$file"
	refuses 'nothing has been changed' inside make -C /srv/monolcd install KVER="$release" &&
		cp "$TOP/$file" "$system/srv/monolcd/$file"
}

check_upgrades() {
	local changed=$system/usr/src/monolcd-$version/drivers/version.h
	installed_files >"$OUT/before"
	check "an upgrade that does not build is refused" upgrade_fails 1
	check "also if only another kernel would lose the driver" \
		upgrade_fails 'LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)'
	check "and all is as it was" diff "$OUT/before" <(installed_files)

	echo '/* mine */' >>"$changed"
	touch "${changed%/*/*}"/*
	check "an upgrade that builds, with a strict umask" \
		inside sh -c "umask 077 && make -C /srv/monolcd install KVER=$release"
	check "leaves one version" test "$(inside dkms status | cut -d, -f1 | sort -u)" = "monolcd/$version+1"
	check "and of the old one, only what the user changed" \
		test "$(find "${changed%/*/*}" -type f ! -empty)" = "$changed"
	# A release that the user has unpacked has the very name that we would use.
	copy_sources "${changed%/*/*}"
}

boot_installed() {
	mkdir "$OUT/installed"
	cp "$system/lib/modules/$release"/updates/dkms/*.ko "$OUT/installed/"
	DRIVERS=$OUT/installed OVERLAYS=$system/boot/firmware/overlays \
		"$TOP/tools/tests/pi/on-pi.sh" 6.12 installed "$1"
}

if [ -z "${SANDBOXED:-}" ]; then
	need_packages "$(gcc_package 12 arm64)" ccache dkms lintian build-essential fakeroot debhelper dh-dkms dh-python \
		python3-pil
	mkdir -p "$CACHE/ccache"
	# The guest's downloads and tools must be there before root would own them.
	userland busybox busybox-static >/dev/null
	as_root env SANDBOXED=yes OUT="$OUT" MONOLCD_CACHE="$CACHE" \
		unshare --mount --propagation private "$0" "$@"
	as_root chown -R "$(id -u)" "$OUT" "$CACHE/ccache"
	exit
fi

alone_with_apt enter_sandbox
alone_with_apt add_old_initramfs
if [ "$route" = deb ]; then
	check "make deb and dpkg -i" install_deb
	check "lintian has nothing to say" \
		inside sh -c 'lintian --fail-on error,warning /srv/monolcd/build/deb/*.changes'
	check "make install leaves the package's files alone" \
		refuses 'use apt' inside make -C /srv/monolcd install KVER="$release"
	remove=(dpkg --purge monolcd-dkms monolcd-tools python3-monolcd)
	overlay=pe12864,cs=1
else
	for kernel in 6.99.0+rpt-rpi-v8:rpi-v8 6.99.0-rpi7-rpi-2712:rpi-2712 6.99.0-5-rt-arm64:rt-arm64; do
		check "with no headers for ${kernel%:*} it stops" refuses "apt install linux-headers-${kernel#*:}\$" \
			inside make -C /srv/monolcd install KVER="${kernel%:*}"
	done
	check "and has installed nothing" silent traces
	add_users_folders
	add_old_release
	check "make install" inside make -C /srv/monolcd install KVER="$release"
	check "of 1.2, the user's file stays" test -e "$old_release/drivers/bus/mine.c"
	check "and the rest goes" test ! -e "$old_release/dkms.conf" -a ! -e "$old_release/drivers/core"
	rm -r "$old_release"
	check_upgrades
	check "DKMS passes over a kernel without DRM" new_kernel 6.12.0-cloud /CONFIG_DRM/d
	check "and over one that is too old" new_kernel 5.15.0-old ''
	check "but sets about any other" refuses 'Bad return status for module build' new_kernel 6.12.0-new ''
	remove=(make -C /srv/monolcd uninstall)
	overlay=pg24064
fi

check "lcdctl runs" inside lcdctl --version
check "any user's Python finds the package" refuses 'PanelError: no panel is working' \
	inside setpriv --reuid nobody /usr/bin/python3 -Ic 'from monolcd.rplcd import CharLCD; CharLCD()'
check "its manual, completion, udev rules and services are there" \
	test "$(traces | grep -v ^usr/src | grep -cE 'lcdctl\.1|completions/lcdctl|monolcd.*\.(rules|service)$')" = 7
check "no screen is enabled unasked" silent find "$system/etc" -path '*.wants/monolcd-screen*'
check "the other kernel has all modules too" \
	test "$(find "$system/lib/modules/$other_release/updates" -name '*.ko*' | wc -l)" = "$(kernel_module_count)"
check "the initramfs has the new module" initramfs_is_fresh
check "one without our modules is left alone" grep -qa stale "$system/boot/initrd.img-$other_release"
check "flash-kernel has the overlays" diff --exclude=README "$system"/{boot/firmware,etc/flash-kernel/dtbs}/overlays
boot_installed "$overlay"
check "removal" inside "${remove[@]}"
if [ "$route" = clone ]; then
	check "the user's folders are whole" diff "$OUT/users-folders" <(users_folders)
	check "also the one with our own name" diff -r "$system"/{srv/monolcd,"usr/src/monolcd-$version"}/drivers
	rm -r "$system"/usr/src/monolcd-{main,"$version"{,.saved}}
fi
check "nothing is left" silent traces
check "not in the initramfs either" initramfs_lacks_ours
check "config.txt is as it was" test "$(cat "$system/boot/firmware/config.txt")" = dtparam=audio=on
