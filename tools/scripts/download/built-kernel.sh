# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Kernels that are built from source, by us or by the user, as kernel.sh describes.

export KERNEL_IMAGE=arch/arm64/boot/Image
export KERNEL_DTB=arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb

unpack_kernel_source() {
	say "Downloading Debian's 6.12 kernel source"
	unpack_alone bookworm/arm64 "$1/package" linux-source-6.12
	tar -xf "$1"/package/usr/src/linux-source-6.12.tar.xz -C "$1" --strip-components=1
	rm -r "$1/package"
}

kernel_source() {
	once "$CACHE/source-6.12" unpack_kernel_source "$CACHE/source-6.12"
	echo "$CACHE/source-6.12"
}

# build_kernel DIR SOURCE CONFIG: with nothing but the options in CONFIG.
build_kernel() {
	local dir=$1 config=$3 make
	need_packages bc bison flex libssl-dev
	make=(make -C "$2" O="$dir/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	quietly "$dir/log" "${make[@]}" KCONFIG_ALLCONFIG="$config" allnoconfig
	! grep '^CONFIG' "$config" | grep -vxFf "$dir/build/.config" ||
		die "the kernel dropped the options above"
	quietly "$dir/log" "${make[@]}" -j"$JOBS" Image modules "${KERNEL_DTB#*/dts/}"
	ln -s "build/$KERNEL_IMAGE" "$dir/Image"
}

# The drivers pass these folders no buffer, and a lock is checked wherever it is taken.
# Sanitizers there would only slow the build and every run.
export UNCHECKED='arch/% fs/proc mm kernel/dma kernel/futex kernel/irq kernel/printk kernel/rcu
	kernel/sched kernel/trace drivers/clk% drivers/input drivers/irqchip drivers/tty/serial'

build_debug_kernel() {
	# shellcheck disable=SC2016 # for make
	local source sanitize='$(if $(filter $(UNCHECKED),$(obj)),n)'
	source=$(kernel_source)
	say "Building the kernel with KUnit, KASAN and lockdep: once, about 12 CPU minutes"
	KASAN_SANITIZE=$sanitize UBSAN_SANITIZE=$sanitize \
		build_kernel "$1" "$source" "$TOP/tools/scripts/download/debug-kernel.config"
}

check_own_kernel() {
	local file
	[ -d "$PI_KERNEL" ] || die "PI_KERNEL=$PI_KERNEL is no folder, and none of:" \
		"6.1 6.12 newest newest-rt newest-16k debug"
	for file in "$KERNEL_IMAGE" "$KERNEL_DTB" Module.symvers; do
		[ -e "$PI_KERNEL/$file" ] ||
			die "$PI_KERNEL has no $file; build it with: make ARCH=arm64 Image modules dtbs"
	done
}

# It changes when the kernel is rebuilt.
own_kernel_stamp() {
	stat -c '%n %Y' "$PI_KERNEL"/{"$KERNEL_IMAGE",Module.symvers} | cksum | cut -d' ' -f1
}

adopt_own_kernel() {
	ln -s "$(realpath "$PI_KERNEL")" "$1/build"
	ln -s "build/$KERNEL_IMAGE" "$1/Image"
	quietly "$1/log" make -C "$1/build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
		INSTALL_MOD_PATH="$1" INSTALL_MOD_STRIP=1 modules_install
}
