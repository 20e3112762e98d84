# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What "make shell" does in the guest, on BusyBox or on Debian.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# What udev would.
start_busybox() {
	# Asking for a font by name fills fontconfig's cache, while the drivers wait for the panel.
	mkdir -p /var/cache/fontconfig
	lcdctl -p pg12864 --preview - text --font 'DejaVu Sans' . >/dev/null &
	coldplug
	wait
	mkdir /dev/monolcd
	ln -s ../fb0 "/dev/monolcd/$PANEL-fb"
	ln -s ../dri/card0 "/dev/monolcd/$PANEL-card"
	[ ! -e /dev/lcd ] || ln -s ../lcd "/dev/monolcd/$PANEL-lcd"
	echo root:x:0:0::/root:/bin/sh >/etc/passwd
	add_video_user
	chmod 1777 /tmp
	chmod 666 /dev/null /dev/zero /dev/urandom /dev/tty
	hostname pi
	ifconfig lo up
	SHELL=/bin/sh
}

start_debian() {
	udevadm settle
	while systemctl list-jobs --no-legend | grep -q monolcd; do settle; done
	SHELL=/bin/bash
}

add_inputs() {
	modprobe -qa uinput evdev 2>/dev/null || [ -e /dev/uinput ] || return 0
	keyboard --plug-in
	press --plug-in "$PANEL"
	[ -d /run/udev ] || { chgrp video /dev/input/event* && chmod 660 /dev/input/event*; }
}

# as_login COMMAND: in this same environment.
as_login() {
	if [ "$LOGIN" = root ]; then
		sh -c "$1"
	elif [ -d /run/systemd ]; then
		setpriv --reuid="$LOGIN" --regid="$LOGIN" --init-groups sh -c "$1"
	else
		su -p "$LOGIN" -c "$1"
	fi
}

give_prompt() {
	local connector
	connector=$(basename /sys/class/drm/card0-*)
	lcdctl text monolcd "Linux $(uname -r | cut -d. -f1,2)"
	cat >/etc/hints <<-EOF
		Try:  lcdctl text Hello      lcdctl --help      lcdctl screen      panel-console
	EOF
	! command -v kmscon >/dev/null || cat >>/etc/hints <<-EOF
		      modetest -M monolcd -s ${connector#*-}:$(head -n 1 "/sys/class/drm/$connector/modes")
		      kmscon --vt=2 --font-engine=8x16 --login -- /bin/top
	EOF
	echo 'Ctrl+C stops a program, and "exit" leaves.' >>/etc/hints
	# After the shell's own greeting, which would push them out of sight.
	printf '%s\n' 'unset ENV; cat /etc/hints' "PS1='pi\\\$ '" >/etc/greeting
	stty -F /dev/ttyAMA0 rows 8 cols "$COLUMNS"
	unset COLUMNS
	[ "$SHELL" = /bin/sh ] || set -- --rcfile /etc/greeting
	ENV=/etc/greeting as_login "exec setsid -c $SHELL $*" <>/dev/ttyAMA0 >&0 2>&0
	return 0
}

sums() {
	find . -type f -exec md5sum {} +
}

# send_parcel STATUS: see watch.c. An archive cannot be empty.
send_parcel() {
	local file
	dmesg -n 1
	printf '\034\035\036\037\037\036\035\034%s\n' "$1"
	sums | grep -vxFf /run/sums >/run/new
	set -- .
	while read -r _ file; do set -- "$@" "$file"; done </run/new
	tar -c --no-recursion "$@" 2>/dev/null | gzip | base64
	printf '\034\035\036\037\037\036\035\034'
}

echo 'The Pi is up; loading the drivers.'
if [ -d /run/systemd ]; then start_debian; else start_busybox; fi
add_inputs
# A program that was written for a Pi may open the bus, even if it then leaves it alone.
modprobe -q i2c-dev && [ -e /dev/i2c-1 ] && chown "$LOGIN" /dev/i2c-1
# The boot was silent, as it complains of hardware that QEMU lacks.
warnings | sed -n '/monolcd/s/^<.>//p'
dmesg -n 4

export HOME=/root USER="$LOGIN" TERM=vt102 LANG=C.UTF-8 SHELL
[ "$LOGIN" = root ] || HOME=/home/$LOGIN
mkdir -p "$HOME"
chown -R "$LOGIN" "$HOME" /dev/tty1 /dev/ttyAMA0
cd "$HOME" || exit
sums >/run/sums

if [ -e /commands ]; then
	# Nobody is there to turn a page.
	TERM=dumb PAGER='cat' as_login 'exec sh /commands' </dev/null
else
	give_prompt
fi
status=$?
# That waits for a frame which is still on its way.
lcdctl screenshot - >/dev/null 2>&1
settle
send_parcel $status
