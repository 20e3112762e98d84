# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The two systems that "make shell" can boot. Each is made in a folder DIR, from DIR/home and
# perhaps DIR/commands.

# shellcheck source=tools/sim/pi/programs.sh
. "$TOP/tools/sim/pi/programs.sh"
# shellcheck source=tools/sim/pi/debian-card.sh
. "$TOP/tools/sim/pi/debian-card.sh"

GUEST_SOURCES=$TOP/tools/sim/pi/guest

# add_session DIR ROOT PROGRAM-FOLDER
add_session() {
	local home=$2/root built
	built=build/$(board arch)
	guest_make "$built"/{keyboard,panel-console,press,tap,turn}
	install -D -t "$2/$3" "$TOP/$built"/{keyboard,panel-console,press,tap,turn}
	install -m 644 "$GUEST_SOURCES/prompt.sh" "$2/scenario.sh"
	[ ! -e "$1/commands" ] || install -m 644 "$1/commands" "$2/"
	[ "$LOGIN" = root ] || home=$2/home/$LOGIN
	mkdir -p "$2/home"
	mv "$1/home" "$home"
}

# make_small_system DIR KERNEL: BusyBox, in memory. It boots in seconds.
make_small_system() {
	local root=$1/root program
	pi_root "$root" "$2"
	add_kernel_modules "$root" "$2" uinput evdev
	add_drivers "$root" "$2"
	for program in lcdctl loaders fonts modetest kmscon; do
		ALL_LOADERS=yes "provide_$program" "$root"
	done
	find "$1/home" -type f -executable | while read -r program; do
		add_libraries "$root" "$(arm_libraries)" "$program"
	done
	add_session "$1" "$root" bin
}

# make_debian_system DIR KERNEL PACKAGE...: Debian 13 on DIR/card, as after "make install".
make_debian_system() {
	local dir=$1 files=$1/files card
	[[ -d $(kernel "$2")/usr/lib && $(machine_for "$2") != virt ]] ||
		die "PACKAGES needs an SD card, and with PI_KERNEL=$PI_KERNEL there is none"
	card=$(card_with "${@:3}")
	[ "$BOARD" != pi4 ] || use_old_card_slot "$dir/tree.dtb"

	card_root "$dir/root" "$2"
	cp "$GUEST_SOURCES/debian-init" "$dir/root/init"
	mkdir -p "$files/usr/lib"
	cp -r "$dir/root/lib/modules" "$files/usr/lib/"
	add_kernel_modules "$files/usr" "$2" uinput evdev
	add_drivers "$files/usr" "$2"

	guest_make "build/$(board arch)/lcdctl" SYSROOT="$(arm_libraries)"
	make -s -C "$TOP/tools/lcdctl" install DESTDIR="$files" OUT="$BUILD/$(board arch)/lcdctl" \
		--old-file="$BUILD/$(board arch)/lcdctl"
	"$TOP/tools/scripts/install/stage-python.sh" "$files/usr/lib/python3/dist-packages"
	install -D -m 644 -t "$files/etc/systemd/system" "$GUEST_SOURCES/prompt.service"
	cp "$dir/root/lib.sh" "$files/"
	add_session "$dir" "$files" usr/local/bin
	cp --sparse=always "$card" "$dir/card"
	copy_to_card "$files" "$dir/card"
}

# systemd would reset the terminal, and put logins where our shells go. The rest is for speed.
debian_arguments() {
	echo rw console=tty1 systemd.clock_usec="$(date +%s)000000" systemd.show_status=0 systemd.wants=prompt.service \
		systemd.mask={serial-getty@ttyAMA0.service,getty.target,timers.target,ldconfig.service}
}
