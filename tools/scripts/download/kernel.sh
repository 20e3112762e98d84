# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The kernels that we build against. Each is a folder in the cache with
#   build/   for make -C         Image    to boot, but for armhf
#   lib/modules/                 the boards' device trees
#
#   6.1, 6.12                        Debian 12's stock arm64 kernels
#   6.1-armhf                        the first one's 32-bit headers
#   6.1-armel, 6.12-armel            Debian 12's and 13's for the Pi Zero
#   debian13                         Debian 13's own, for the tests on that system
#   newest, newest-rt, newest-16k    the newest in Debian 13's backports
#   debug                            built from Debian's 6.12 source, with the checkers
#   own                              the built kernel in the folder that PI_KERNEL names

# shellcheck source=tools/scripts/download/foreign.sh
. "$TOP/tools/scripts/download/foreign.sh"
# shellcheck source=tools/scripts/download/stock-kernel.sh
. "$TOP/tools/scripts/download/stock-kernel.sh"
# shellcheck source=tools/scripts/download/built-kernel.sh
. "$TOP/tools/scripts/download/built-kernel.sh"

# The name for the user's PI_KERNEL, which is a name or a folder.
chosen_kernel() {
	case $PI_KERNEL in
	6.1 | 6.12 | newest | newest-rt | newest-16k | debug) echo "$PI_KERNEL" ;;
	*) check_own_kernel && echo own ;;
	esac
}

# kernel NAME: prints its folder, after getting it if need be.
kernel() {
	local dir=$CACHE/kernel-$1
	case $1 in
	debug)
		dir+=-$(grep '^CONFIG' "$TOP/tools/scripts/download/debug-kernel.config" | cksum | cut -d' ' -f1)
		once "$dir" build_debug_kernel "$dir"
		;;
	own)
		dir=$BUILD/kernel-own-$(own_kernel_stamp)
		once "$dir" adopt_own_kernel "$dir"
		;;
	*) once "$dir" fetch_stock_kernel "$dir" "$1" ;;
	esac
	echo "$dir"
}

# kernel_tree NAME BOARD-FILE
kernel_tree() {
	local dir
	dir=$(kernel "$1")
	grep -m 1 . <(find "$dir"/{usr/lib,build/arch/arm64/boot/dts/broadcom} -name "$2.dtb" 2>/dev/null) ||
		die "the kernel $1 has no device tree $2.dtb"
}

kernel_arch() {
	case $1 in
	*-armel | *-armhf) echo "${1##*-}" ;;
	*) echo arm64 ;;
	esac
}

# gcc_package VERSION ARCH
gcc_package() {
	if [ "$(dpkg --print-architecture)" = "$2" ]; then
		echo "gcc-$1"
	else
		echo "gcc-$1-$(triplet_of "$2")"
	fi
}

# with_compiler HEADERS ARCH COMMAND...: Debian's headers insist on the GCC that built the kernel.
with_compiler() {
	local version packages
	version=$(sed -n 's/^CC = .*gcc-\([0-9]*\)$/\1/p' "$1/.kernelvariables" 2>/dev/null || true)
	packages=("$(gcc_package "$version" "$2")" pahole)
	# See emulate_modpost.
	[ "$2" = arm64 ] || packages+=(qemu-user "libc6-$2-cross")
	shift 2

	if [ "${version:-0}" -gt 12 ] && [ "$(host_suite)" = bookworm ]; then
		on_trixie "${packages[*]} make kmod perl libssl3t64" "$@"
	else
		[ -z "$version" ] || need_packages "${packages[@]}"
		"$@"
	fi
}

# kbuild NAME DIR ARGUMENT...: builds the external modules in DIR. Debugging data would take
# a quarter of the time, and make each boot unpack ten megabytes more.
kbuild() {
	local arch headers dir=$2
	arch=$(kernel_arch "$1")
	headers=$(kernel "$1")/build
	shift 2
	with_compiler "$headers" "$arch" make -C "$headers" M="$dir" ARCH="${arch%[eh][lf]}" \
		CROSS_COMPILE="$(triplet_of "$arch")-" CONFIG_DEBUG_INFO_BTF_MODULES= KCFLAGS=-g0 \
		-j"$JOBS" "$@" modules
}

# find_module_sources TEST...
find_module_sources() {
	(cd "$TOP" && find Kbuild drivers kunit tools/sim/chips tools/modules "$@")
}

# link_sources DIR: Kbuild writes beside the sources, so each kernel gets a tree of links.
link_sources() {
	mkdir -p "$1"
	find "$1" -xtype l -delete
	find_module_sources -name '*.[ch]' -o -name Kbuild | while read -r file; do
		[ -L "$1/$file" ] || { mkdir -p "$1/$(dirname "$file")" && ln -s "$TOP/$file" "$1/$file"; }
	done
}

# build_modules NAME DIR ARGUMENT...
build_modules() {
	local dir=$2
	touch "$dir/began"
	link_sources "$dir"
	quietly "$dir/log" kbuild "$1" "$dir" W=1 "${@:3}"
	mv "$dir/began" "$dir/built"
	# A later run, with nothing to compile, would have no warning to show.
	! grep -q ' CC ' "$dir/log" || sed -n '/warning/Ip' "$dir/log" >"$dir/warnings"
}

# is_fresh DIR HEADERS: Kbuild takes seconds to find that out, and each boot asks.
is_fresh() {
	[ "$1/built" -nt "$2/.complete" ] && [ -z "$(find_module_sources -newer "$1/built")" ]
}

# modules NAME: builds the drivers for that kernel, and prints their folder.
modules() {
	local dir=$BUILD/modules-$1 options=() headers
	[ "$1" != debug ] || options=(MONOLCD_TESTING=y)
	headers=$(kernel "$1")
	[ "$1" != own ] || dir+=-$(own_kernel_stamp)
	mkdir -p "$dir"
	(
		flock 9
		is_fresh "$dir" "$headers" || strictly build_modules "$1" "$dir" "${options[@]}"
	) 9>"$dir.lock" || exit
	echo "$dir"
}

kernel_release() {
	cut -d'"' -f2 "$(kernel "$1")/build/include/generated/utsrelease.h"
}
