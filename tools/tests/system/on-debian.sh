#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# on-debian.sh SCENARIO: boots Debian 13 on the emulated Pi once for each of the scenario's
# functions boot_1, boot_2 and so on, with our two packages in /home/pi. Its "# debian:" line
# names more packages for the system, and its "# needs:" line what to put on the card.
# This script plays the firmware: it takes config.txt, the overlays and any kernel from the card.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"
# shellcheck source=tools/sim/pi/debian-card.sh
. "$TOP/tools/sim/pi/debian-card.sh"
# shellcheck source=tools/sim/pi/programs.sh
. "$TOP/tools/sim/pi/programs.sh"
# shellcheck source=tools/tests/pi/peers.sh
. "$TOP/tools/tests/pi/peers.sh"

scenario=$TOP/tools/tests/system/debian/$1.sh
payload=$OUT/payload
export PI_CARD=$OUT/card PI_SHIFT=0 PI_TIMEOUT=${PI_TIMEOUT:-5400}

# As on a Pi, and then for the test.
arguments=(root=/dev/mmcblk0 rw console=tty1 vt.global_cursor_default=1
	systemd.clock_usec="$(date +%s)000000" systemd.show_status=0 systemd.wants=scenario.service
	systemd.mask={serial-getty@ttyAMA0.service,systemd-journal-flush.service,timers.target})

# As "make deb" on a Pi, but from any host.
build_packages() {
	local source=$OUT/deb/monolcd tree libraries cross=()
	need_packages build-essential fakeroot debhelper dh-dkms dh-python
	copy_sources "$source"
	if [ "$(dpkg --print-architecture)" != arm64 ]; then
		tree=$(arm_libraries)
		libraries=$tree/lib/aarch64-linux-gnu:$tree/usr/lib/aarch64-linux-gnu
		cp "$system/shlibs" "$source/debian/shlibs.local"
		cross=(LD_LIBRARY_PATH="$libraries"
			PKG_CONFIG=pkg-config PKG_CONFIG_SYSROOT_DIR="$tree"
			PKG_CONFIG_LIBDIR="$tree/usr/lib/aarch64-linux-gnu/pkgconfig:$tree/usr/share/pkgconfig"
			DEB_CPPFLAGS_APPEND="$(printf -- "-isystem$tree/usr/include%s " /aarch64-linux-gnu /)"
			DEB_LDFLAGS_APPEND="--sysroot=$tree -Wl,-rpath-link=$libraries -L${libraries#*:}")
	fi
	quietly "$OUT/deb/log" env -C "$source" -u OUT "${cross[@]}" \
		dpkg-buildpackage --no-sign --build=binary --host-arch arm64 --no-check-builddeps
	install -D -m 644 -t "$payload/home/pi" "$OUT"/deb/monolcd-{dkms,tools}_*.deb
	rm -r "$OUT/deb"
}

# The kernel with no headers, and the drivers as DKMS would leave them, which takes long there.
card_gets_drivers() {
	local release
	release=$(kernel_release debian13)
	mkdir -p "$payload/usr/lib/modules"
	cp -r "$(kernel debian13)/lib/modules/$release" "$payload/usr/lib/modules/"
	install -D -m 644 -t "$payload/usr/lib/modules/$release/updates/dkms" "$(modules debian13)"/*.ko
	install -D -m 644 -t "$payload/usr/lib/modules/$release/extra" "$(peer_modules debian13)"/ssd*.ko
	depmod -b "$payload/usr" "$release"
}

card_gets_farewell() {
	install -D -t "$payload/usr/lib/systemd/system-shutdown" "$TOP/Documentation/examples/safe-to-unplug.sh"
}

card_gets_examples() {
	install -D -m 644 -t "$payload/home/pi/Documentation/examples" "$TOP"/Documentation/examples/*
}

# Debian 12's, which finds its seats in another way.
card_gets_old_kmscon() {
	install -D "$(console_clients)/usr/libexec/kmscon/kmscon" "$payload/usr/local/bin/kmscon9"
}

# The packages of an upgrade to the newest kernel, in /home/pi/upgrade.
card_gets_upgrade() {
	download_debs trixie-backports/arm64 "$OUT/upgrade" -o Dir::State::status="$system/status" \
		"linux-headers-$(kernel_release newest)" "linux-image-$(kernel_release newest)"
	install -D -m 644 -t "$payload/home/pi/upgrade" "$OUT"/upgrade/debs/*.deb
	rm -r "$OUT/upgrade"
}

prepare_root() {
	card_root "$OUT/root" debian13
	cp "$TOP/tools/sim/pi/guest/debian-init" "$OUT/root/init"
}

prepare_card() {
	local need needs
	cp --sparse=always "$system/card" "$PI_CARD"
	build_packages
	install -D -t "$payload/usr/local/bin" "$BUILD"/arm64/guest/*
	install -D -m 644 -t "$payload/etc/systemd/system" "$TOP/tools/tests/system/debian/scenario.service"
	cp "$TOP"/tools/tests/{pi/guest/,system/debian/debian-}lib.sh "$payload/"
	cp "$scenario" "$payload/scenario.sh"
	read -r -a needs <<<"$(sed -n 's/^# needs: //p' "$scenario")"
	for need in "${needs[@]}"; do "card_gets_$need"; done
	copy_to_card "$payload" "$PI_CARD"
	rm -r "$payload"
}

# "dtoverlay=monitor" stands for a display that is not ours.
play_firmware() {
	local boot=$OUT/boot overlays newest
	rm -rf "$boot"
	debugfs -R "rdump /boot $OUT" "$PI_CARD" 2>/dev/null
	mapfile -t overlays < <(sed -n 's/^dtoverlay=monolcd-//p
		s/^dtoverlay=monitor$/pe12864,pin_dc=2,pin_reset=3/p' "$boot/firmware/config.txt")
	OVERLAYS=$boot/firmware/overlays pi_tree debian13 "$OUT/tree.dtb" "${overlays[@]}"
	! grep -qx dtoverlay=monitor "$boot/firmware/config.txt" || hand_over_to_ssd130x "$OUT/tree.dtb"

	newest=$(find "$boot" -name 'vmlinuz-*' | sort -V | tail -n 1)
	if [ -n "$newest" ] && [ "$1" != 1 ]; then
		rm -r "$OUT/root"
		mv "$newest" "$OUT/Image"
		mv "${newest/vmlinuz-/initrd.img-}" "$OUT/initramfs"
	fi
	rm -r "$boot"
}

read -r -a packages <<<"$(sed -n 's/^# debian: //p' "$scenario")"
system=$(debian console-setup dkms "${packages[@]}")
prepare_card

for boot in $(seq "$(grep -c '^boot_[0-9]*()' "$scenario")"); do
	prepare_root
	play_firmware "$boot"
	PI_ARGUMENTS="BOOT_NUMBER=$boot ${arguments[*]}" pi_boot debian13 "$OUT"
	mv "$OUT/console.log" "$OUT/console-$boot.log"
done
rm "$PI_CARD"
