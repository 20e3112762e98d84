# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The emulated Pi: a root folder, a device tree, and a boot that ends in pictures.

# shellcheck source=tools/scripts/download/kernel.sh
. "$TOP/tools/scripts/download/kernel.sh"

mapfile -t PI_PACKAGES < <(control_packages Build-Depends && control_packages Depends)
PI_PACKAGES+=(make gcc libc6-dev qemu-system-arm libfdt-dev cpio kmod xz-utils)
[ "$(dpkg --print-architecture 2>/dev/null)" = arm64 ] ||
	PI_PACKAGES+=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross)

# host_make TARGET...: builds tools that run on this machine or in the guest.
host_make() {
	quietly "$BUILD/make-$BASHPID.log" flock "$BUILD.lock" make -C "$TOP" -j"$JOBS" "$@"
	rm "$BUILD/make-$BASHPID.log"
}

module_names() {
	"$BUILD/describe" modules | cut -d' ' -f1
}

# check_panel_name OVERLAY[,PARAMETER...]
check_panel_name() {
	[ -e "$TOP/overlays/monolcd-${1%%,*}-overlay.dts" ] ||
		die "PANEL=${1%%,*} is not one of: $(cd "$TOP/overlays" && echo monolcd-*.dts |
			sed 's/monolcd-//g; s/-overlay.dts//g')"
}

# A Pi 3's processor has no 16 KiB pages, so such a kernel gets a Pi 5's, on another board.
machine_for() {
	local dir
	dir=$(kernel "$1")
	if grep -q '^CONFIG_ARM64_16K_PAGES=y' "$dir/build/.config"; then
		echo virt,highmem=off
	else
		echo raspi3b
	fi
}

# qemu_pi MACHINE [SERIAL]: prints the command that emulates it, a word a line.
qemu_pi() {
	printf '%s\n' qemu-system-aarch64 -M "$1" -display none -monitor none -serial "${2:-null}" -nic none
	[ "$1" = raspi3b ] || printf '%s\n' -cpu cortex-a76 -smp 4 -m 1024
}

# board_source KERNEL SCRATCH-FILE: the device tree before any overlay.
board_source() {
	local machine qemu
	machine=$(machine_for "$1")
	if [ "$machine" = raspi3b ]; then
		dtc -q -I dtb -O dts "$(kernel "$1")/pi.dtb" | sed '/__symbols__ {/,/};/d'
		cat "$TOP"/tools/sim/pi/{emulated-pi,spi0}.dtsi
	else
		mapfile -t qemu < <(qemu_pi "$machine,dumpdtb=$2")
		"${qemu[@]}" 2>/dev/null
		dtc -q -I dtb -O dts "$2"
		cat "$TOP"/tools/sim/pi/{virt-pi,spi0}.dtsi
	fi
}

# pi_tree KERNEL OUT OVERLAY[,PARAMETER...]...: each as after "dtoverlay=monolcd-".
pi_tree() {
	local out=$2 line name source
	source=$(board_source "$1" "$out")
	dtc -q -@ -I dts -O dtb -o "$out" <<<"$source"
	shift 2
	for line; do
		name=${line%%,*}
		"$BUILD/merge" "$out" "$out" "${OVERLAYS:-$TOP/overlays}/monolcd-$name.dtbo${line#"$name"}"
	done
}

# add_libraries ROOT TREE PROGRAM: copies what a program links against from an unpacked tree.
add_libraries() {
	local library dir
	for library in $(readelf -d "$3" 2>/dev/null | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		for dir in {,usr/}lib/aarch64-linux-gnu{,/pulseaudio,/weston,/systemd,/blas,/lapack}; do
			[ ! -e "$2/$dir/$library" ] || add_program "$1" "$2" "$dir/$library"
		done
	done
}

# add_program ROOT TREE PATH...: copies files from an unpacked tree, with their libraries.
add_program() {
	local root=$1 tree=$2 path
	shift 2
	for path; do
		[ ! -e "$root/$path" ] || continue
		mkdir -p "$root/$(dirname "$path")"
		cp -L "$tree/$path" "$root/$path"
		add_libraries "$root" "$tree" "$tree/$path"
	done
}

# add_kernel_modules ROOT KERNEL NAME...: stock modules, unpacked here, where that is quick.
add_kernel_modules() {
	local root=$1 kernel release name file
	kernel=$(kernel "$2")
	release=$(kernel_release "$2")
	mkdir -p "$root/lib/modules/$release"
	touch "$root/lib/modules/$release"/modules.{order,builtin,builtin.modinfo}
	[ "$2" != debug ] || return 0

	for name in "${@:3}"; do
		modprobe -d "$kernel" -S "$release" --show-depends "$name" 2>/dev/null || true
	done | awk '$1 == "insmod" { print $2 }' | sort -u | while read -r file; do
		name=${file##*/}
		case $file in
		*.zst | *.gz) need_packages zstd && zstd -dc "$file" ;;
		*) xz -dcf "$file" ;;
		esac >"$root/lib/modules/$release/${name%.ko*}.ko"
	done
}

# add_drivers ROOT KERNEL [FOLDER]
add_drivers() {
	local root=$1 release folder
	release=$(kernel_release "$2")
	folder=${3:-$(modules "$2")}
	cp "$folder"/*.ko "$root/lib/modules/$release/"
	depmod -b "$root" "$release"
}

# pi_root ROOT KERNEL: busybox, the guest's helpers and the stock modules.
pi_root() {
	local root=$1
	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,proc,sys,tmp,run,etc}
	cp "$(userland busybox busybox-static)/bin/busybox" "$BUILD"/guest/* "$root/bin/"
	cp "$TOP"/tools/tests/pi/guest/{init,lib.sh} "$root/"
	add_kernel_modules "$root" "$2" drm_{shmem,dma,kms}_helper font \
		spi-gpio spidev gpio_backlight pwm_bl fixed ads7846 gpio-shared-proxy
}

pack_root() {
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

# pi_boot KERNEL DIR: boots DIR/root with DIR/tree.dtb, runs its /scenario.sh, and
# prints the decoder's results. PI_ARGUMENTS adds to the kernel's command line, and PI_CARD
# is the image of an SD card. DIR/Image replaces the kernel's, and DIR/initramfs the root.
pi_boot() {
	local dir=$2 command qemu status=0 vmlinuz=$2/Image wiring=$2/wiring.dtb
	# Cryptography that no guest uses takes a fifth of a boot.
	local no_ciphers='cryptomgr.notests initcall_blacklist=jent_mod_init,load_system_certificate_list'
	# A tree for another driver does not say which module is wired.
	[ -e "$wiring" ] || wiring=$dir/tree.dtb
	[ -e "$vmlinuz" ] || vmlinuz=$(kernel "$1")/Image
	mapfile -t command < <(qemu_pi "$(machine_for "$1")")
	# An instruction takes 2^shift ns and idle time is skipped, so a run repeats exactly.
	[ -n "${PI_REAL_TIME:-}" ] || command+=(-icount "shift=${PI_SHIFT:-2},sleep=off")
	[ -z "${PI_CARD:-}" ] || command+=(-drive "if=sd,format=raw,cache=unsafe,file=$PI_CARD")
	[ ! -d "$dir/root" ] || pack_root "$dir/root" >"$dir/initramfs"
	rm -f "$dir/trace"
	mkfifo "$dir/trace"

	# shellcheck disable=SC2094 # holding the pipe open ends the decoder if QEMU cannot start
	timeout "${PI_TIMEOUT:-900}" "${command[@]}" -no-reboot \
		-kernel "$vmlinuz" -dtb "$dir/tree.dtb" -initrd "$dir/initramfs" \
		-append "console=ttyAMA0 quiet vt.global_cursor_default=0 $no_ciphers ${PI_ARGUMENTS:-}" \
		-trace memory_region_ops_write -D "$dir/trace" 2>"$dir/qemu.log" 3>"$dir/trace" &
	qemu=$!
	# Ctrl-C does not reach a background job.
	# shellcheck disable=SC2064 # the variable is local
	trap "kill $qemu 2>/dev/null" EXIT
	"$BUILD/decode" "$wiring" "$dir" <"$dir/trace" || status=$?

	# The board cannot power itself off.
	kill "$qemu" 2>/dev/null || true
	wait "$qemu" || true
	trap - EXIT
	rm -rf "${dir:?}"/{trace,initramfs,root,Image}
	return "$status"
}

# plain_boot KERNEL DIR ARGUMENTS QEMU-OPTION...: as pi_boot, but with no pins to follow, which
# is far quicker. The console goes to DIR/console.log, and the guest must restart to end it.
plain_boot() {
	local dir=$2 image
	image=$(kernel "$1")/Image
	pack_root "$dir/root" >"$dir/initramfs"
	timeout 1500 qemu-system-aarch64 -M virt -cpu cortex-a53 -nographic -nic none -no-reboot \
		-kernel "$image" -initrd "$dir/initramfs" -append "console=ttyAMA0 panic=-1 $3" "${@:4}" |
		stdbuf -oL tr -d '\r' >"$dir/console.log"
	rm -r "$dir/root" "$dir/initramfs"
}

# A kernel of the user's that never starts would hold every job for its whole timeout.
check_own_kernel_boots() {
	local dir=$BUILD/first-boot
	say "Trying whether the kernel in $PI_KERNEL boots"
	mkdir -p "$dir"
	pi_tree own "$dir/tree.dtb" pg12864
	pi_root "$dir/root" own
	touch "$dir/root/scenario.sh"
	PI_TIMEOUT=${PI_TIMEOUT:-60} pi_boot own "$dir" ||
		die "it does not boot on the emulated Pi; Documentation/testing.rst says what it needs"
}
