#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shell.sh [SCRIPT [ARGUMENT...]], and make shell: a prompt on the emulated Pi, below its panel.
# A script, or commands that are piped in, run in the place of the prompt, and give the status.
# Documentation/try.rst has the settings, which come from the environment.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../../scripts/common.sh"
# shellcheck source=tools/sim/pi/pi.sh
. "$TOP/tools/sim/pi/pi.sh"
# shellcheck source=tools/sim/pi/shell-system.sh
. "$TOP/tools/sim/pi/shell-system.sh"

PANEL=${PANEL:-pg12864}
FILES=${FILES:-}
LOGIN=${LOGIN:-root}
PI_KERNEL=${PI_KERNEL:-6.12}
results=${RESULTS:-$BUILD/shell}
read -r -a packages <<<"$(tr , ' ' <<<"${PACKAGES:-}")"

check_settings() {
	check_panel_name "$PANEL"
	check_board_name
	[[ $LOGIN =~ ^(root|pi)$ ]] || die "LOGIN=$LOGIN is not one of: root pi"
	[ -z "$FILES" ] || [ -e "$FILES" ] || die "FILES=$FILES is not a file or a folder"
	[ -z "$FILES" ] || [ "$(du -smL "$FILES" | cut -f1)" -le 200 ] ||
		die "FILES=$FILES holds over 200 MB, and the emulated Pi keeps it in memory"
	[ -z "${RESULTS:-}" ] || [ -e "$results/panel.png" ] || [ -z "$(ls -A "$results" 2>/dev/null)" ] ||
		die "RESULTS=$results holds other files; name a new folder"
}

# fill_home [SCRIPT]
fill_home() {
	mkdir -p "$dir/home/Documentation"
	cp -r "$TOP/Documentation/examples" "$dir/home/Documentation/"
	if [ -d "$FILES" ]; then
		cp -rL "$FILES/." "$dir/home/"
	elif [ -n "$FILES" ]; then
		cp -L "$FILES" "$dir/home/"
	fi
	[ $# = 0 ] || install -m 755 "$1" "$dir/home/"
}

# The line that runs a script of the home folder. One with no "#!" is the shell's.
command_for() {
	local words=("./${1##*/}" "${@:2}")
	echo "${words[*]@Q}"
}

# In real time, as a person is watching. Ctrl+C is the guest's, and Ctrl+A then X ends QEMU.
boot() {
	local command keyboard=/dev/null size='0 0'
	mapfile -t command < <(qemu_board "$kernel" chardev:keys && qemu_i2c_devices "$dir/tree.dtb")
	# The guest's other cores spin until the kernel starts them. If each had its own thread,
	# they could hold the boot up for over a minute on a host with few cores.
	command+=(-accel "tcg,thread=single")
	# By the host's clock, a Zero's timer can pass its next event before that is set, and
	# then never fires. So its time goes by instructions, and by the host's only while idle.
	[ "$BOARD" != zero ] || command+=(-icount "shift=2,sleep=on")
	[ ! -e "$dir/card" ] || command+=(-drive "if=sd,format=raw,cache=unsafe,file=${dir//,/,,}/card")
	if [ ! -e "$dir/commands" ]; then
		keyboard=/dev/tty
		size=$(stty size)
	fi
	mkfifo "$dir/trace"

	# shellcheck disable=SC2094 # holding the pipe open ends the watcher if QEMU cannot start
	"${command[@]}" -chardev stdio,id=keys,mux=on,signal=off -no-reboot \
		-kernel "$(kernel "$kernel")/Image" -dtb "$dir/tree.dtb" -initrd "$dir/initramfs" \
		-append "$(board_arguments) loglevel=1 PANEL=${PANEL%%,*} COLUMNS=${size#* } LOGIN=$LOGIN $arguments" \
		-trace memory_region_ops_write -D "$dir/trace" \
		<"$keyboard" >/dev/null 2>"$dir/qemu.log" 3>"$dir/trace" &
	qemu=$!
	! "$BUILD/watch" "$dir/tree.dtb" "$results" "$dir/parcel" <"$dir/trace" || return 0
	kill "$qemu" 2>/dev/null || wait "$qemu" || die "QEMU failed: $(cat "$dir/qemu.log")"
	[ ! -e "$dir/commands" ] || die "the emulated Pi stopped before the script had ended"
	exit
}

# The parcel is the status on a line, and then the new files. A Pi that powers off sends none.
open_parcel() {
	[ -e "$dir/parcel" ] || return 0
	status=$(head -n 1 "$dir/parcel")
	mkdir -p "$results/files"
	tail -n +2 "$dir/parcel" | base64 -d | tar -C "$results/files" -xzm --no-same-owner
}

# QEMU gives the terminal its settings back as it ends.
# shellcheck disable=SC2317 # a trap
clean_up() {
	[ -z "$qemu" ] || { kill "$qemu" 2>/dev/null && wait "$qemu"; } || true
	rm -rf "$dir"
}

check_settings
[ $# = 0 ] || [ -f "$1" ] || die "$1 is not a file"
mkdir -p "$BUILD"
dir=$(mktemp -d "$BUILD/shell-XXXXXX") qemu='' status=0 arguments=''
trap clean_up EXIT
if [ $# != 0 ]; then
	command_for "$@" >"$dir/commands"
elif [ ! -t 0 ]; then
	cat >"$dir/commands"
fi
fill_home "${@:1:1}"
# A run that fails must not leave an earlier one's results to be taken for its own.
rm -rf "$results"/{files,dots.pbm,dots.png}

need_debian
kernel=$(chosen_kernel)
kernel=$(board_kernel "$kernel")
need_packages "${PI_PACKAGES[@]}"

say "Building the chip models, the drivers and lcdctl"
host_make simulator
pi_tree "$kernel" "$dir/tree.dtb" "$PANEL"
if [ ${#packages[@]} = 0 ]; then
	make_small_system "$dir" "$kernel"
else
	make_debian_system "$dir" "$kernel" "${packages[@]}"
	arguments=$(debian_arguments)
fi
pack_root "$dir/root" >"$dir/initramfs"

say "Booting a $(board title) with dtoverlay=$(overlay_line "$PANEL")"
mkdir -p "$results"
boot
open_parcel
say "The panel's last picture, and the files that were made, are in ${results#"$TOP/"}"
[ "$status" = 0 ] || say "The script ended with status $status"
exit "$status"
