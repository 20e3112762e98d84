# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Xorg and labwc beside a PG12864. A PE12864 with desktop=on stands in for the monitor.
# debian: xserver-xorg-core labwc weston seatd libdrm-tests kmscon libtsm4/trixie-backports
# needs: drivers old_kmscon
# shellcheck source=tools/tests/system/debian/debian-lib.sh
. /debian-lib.sh

MONITOR=monolcd-pe12864,pin_dc=2,pin_reset=3,desktop=on
BESIDE=monolcd-pg12864

# desktop_is SETTING...: on tty7 once there is a monitor, as LightDM starts it.
desktop_is() {
	printf '%s\n' '[Unit]' After=systemd-user-sessions.service '[Service]' 'ExecStartPre=+chvt 7' \
		'ExecStartPre=+udevadm wait /dev/monolcd/pe12864-card' "$@" \
		>/etc/systemd/system/display-manager.service
}

# shows PANEL PROGRAM: the card's plane has a framebuffer that the program made.
shows() {
	local _ number
	number=$(card_of "$1" | tr -cd 0-9)
	for _ in $(seq 60); do
		! grep "allocated by = $2" "/sys/kernel/debug/dri/$number/state" || return 0
		settle
	done
	return 1
}

# reaches_the_panel PROGRAM COMMAND: as the manual gives it.
reaches_the_panel() {
	start sh -c "exec $2"
	check "$DESKTOP-$1-starts" shows pg12864 "$1"
	sleep 5
	kill -STOP "$CLIENT"
	expect "$DESKTOP-$1" "$(card_of pg12864)"
	check "$DESKTOP-doctor-names-$1" says "another program, $1" lcdctl doctor -p pg12864
	[ "${1%9}" = kmscon ] || check "$DESKTOP-has-the-monitor-beside-$1" shows pe12864 "$DESKTOP"
	stop
	chvt 7
	check "$DESKTOP-has-the-monitor-after-$1" shows pe12864 "$DESKTOP"
	check "$DESKTOP-leaves-the-panel-after-$1" as_pi lcdctl -p pg12864 text "After $1"
}

panel_is_left_alone() {
	DESKTOP=$1 PANEL=pg12864
	check "$1-has-the-monitor" shows pe12864 "$1"
	check "$1-seats" has_own_seat pg12864
	check "$1-doctor-says-who-has-the-monitor" says "the desktop, $1" lcdctl doctor -p pe12864

	check "$1-lcdctl-draws" as_pi lcdctl -p pg12864 text "Beside $1"
	expect "$1-lcdctl" "$(fb_of pg12864)"
	as_pi scribble /dev/monolcd/pg12864-fb write 1
	expect "$1-write" "$(fb_of pg12864)"

	reaches_the_panel modetest 'modetest -M monolcd -s Unknown-1:128x64'
	reaches_the_panel kmscon 'lcdctl run -- kmscon'
	reaches_the_panel kmscon9 'lcdctl run -- kmscon9'
	reaches_the_panel weston "env LIBSEAT_BACKEND=noop XDG_RUNTIME_DIR=/run weston --backend=drm \
		--seat=seat-monolcd --renderer=pixman --continue-without-input"
}

boot_1() {
	install_packages
	systemctl disable seatd kmsconvt@tty1
	# The worst order: the panel is card0 and fb0, and its name sorts first.
	echo 'softdep monolcd_st7565 pre: monolcd_ks0108' >/etc/modprobe.d/order.conf
	desktop_is 'ExecStart=/usr/lib/xorg/Xorg :0 -seat seat0 vt7 -novtswitch -retro'
	next_boot_has $MONITOR $BESIDE
}

boot_2() {
	panel_is_left_alone Xorg
	PANEL=pe12864 order photo monitor
	desktop_is ExecStart=labwc User=pi PAMName=login TTYPath=/dev/tty7 StandardInput=tty \
		StandardOutput=journal 'Environment=XDG_SEAT=seat0 XDG_VTNR=7' \
		'Environment=WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1'
}

boot_3() {
	panel_is_left_alone labwc
	mv /etc/systemd/system/display-manager.service /etc/systemd/system/by-hand.service
}

# With no display manager the panel is on seat0, and a desktop that is started by hand takes it.
boot_4() {
	DESKTOP=none PANEL=pg12864
	check no-desktop-seat is_on_seat0 pg12864
	systemctl start by-hand
	check by-hand-takes-the-panel shows pg12864 labwc
	check doctor-blames-the-desktop says 'the desktop, labwc' lcdctl doctor -p pg12864
	check and-advises says 'add desktop=off' lcdctl doctor -p pg12864
	next_boot_has $MONITOR $BESIDE,desktop=off
}

boot_5() {
	PANEL=pg12864
	systemctl start by-hand
	check advice-keeps-the-monitor shows pe12864 labwc
	check advice-frees-the-panel as_pi lcdctl -p pg12864 text Free
	expect advice-helps "$(fb_of pg12864)"
}
