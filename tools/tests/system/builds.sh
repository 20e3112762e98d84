#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# builds.sh KERNEL...: the drivers build for each with W=1 and no warning. A hopeless host is
# told why.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

need_packages gcc-arm-linux-gnueabi

builds_cleanly() {
	local dir
	dir=$(modules "$1") || return
	[ "$(find "$dir" -maxdepth 1 -name 'monolcd*.ko' | wc -l)" = "$(kernel_module_count)" ] &&
		! grep -i warning "$dir/warnings"
}

has_neon() {
	[ "$(aarch64-linux-gnu-objdump -d "$(modules "$1")/monolcd.ko" | grep -cw umlal2)" -gt 0 ]
}

for kernel; do
	check "no warning on $kernel" builds_cleanly "$kernel"
	[[ $kernel == *-arm* ]] || check "NEON on $kernel" has_neon "$kernel"
done

check "missing headers are named" refuses 'no kernel headers' make -C "$TOP" modules KVER=6.99.0
check "a 32-bit userland on a 64-bit kernel is named" refuses 'Install the 64-bit edition' \
	make -C "$TOP" modules KVER=6.12.47+rpt-rpi-v8 CROSS_COMPILE=arm-linux-gnueabi-
check "a missing compiler is named" refuses 'there is no none-gcc' make -C "$TOP" modules CROSS_COMPILE=none-
mkdir "$OUT/no-drm"
touch "$OUT"/no-drm/{Makefile,.config}
check "a kernel without DRM is named" refuses 'without CONFIG_DRM' make -C "$TOP" modules KDIR="$OUT/no-drm"

printf 'PRETTY_NAME="Fedora Linux 44"\nVERSION_CODENAME=""\n' >"$OUT/os-release"
for target in demo test; do
	check "make $target stops at once on another system" refuses 'Debian 12 or 13.*not Fedora Linux 44' \
		env OS_RELEASE="$OUT/os-release" make -C "$TOP" "$target" TESTS=none
done
check "an unknown PI_KERNEL is named" refuses 'PI_KERNEL=5.4 is no folder' make -C "$TOP" demo PI_KERNEL=5.4
check "so is a kernel that is not built" refuses 'has no arch/arm64/boot/Image' \
	make -C "$TOP" demo PI_KERNEL="$OUT/no-drm"

breaks_off() {
	false
	touch "$1/went-on"
}

failed_download_is_retried() {
	! (once "$OUT/download" breaks_off "$OUT/download") && [ ! -e "$OUT/download/went-on" ] &&
		once "$OUT/download" touch "$OUT/download/whole" && [ -e "$OUT/download/whole" ]
}

check "a download that fails is not kept" failed_download_is_retried
check "a first run prints no more than a later one" test -z "$(once "$OUT/chatty" echo Creating)"

# On lists of its own, so that the host's apt is left alone.
waits_for_apt() {
	local lists=$OUT/lists
	mkdir -p "$lists/partial"
	python3 -c 'import fcntl, sys, time
fcntl.lockf(lock := open(sys.argv[1], "w"), fcntl.LOCK_EX)
print(flush=True)
time.sleep(5)' "$lists/lock" | {
		read -r
		apt_get update -o Dir::State::Lists="$lists" -o Dir::Cache="$lists" \
			-o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts=/dev/null 2>&1
	} | grep 'Waiting for another program'
}

need_packages python3
check "apt's lock is waited for" waits_for_apt
