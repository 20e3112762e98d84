# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the scenarios that run on Debian; see on-debian.sh.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

as_pi() {
	runuser -u pi -- "$@"
}

install_packages() {
	check packages-install apt-get install -y /home/pi/monolcd-dkms_*.deb /home/pi/monolcd-tools_*.deb
	cat /tmp/check.log
}

# next_boot_has OVERLAY...
next_boot_has() {
	sed -i /^dtoverlay=/d /boot/firmware/config.txt
	printf 'dtoverlay=%s\n' "$@" >>/boot/firmware/config.txt
}

fb_of() {
	realpath "/dev/monolcd/$1-fb"
}

card_of() {
	realpath "/dev/monolcd/$1-card"
}

# Until udev, and the services that it starts, have nothing left to do.
quiet_down() {
	settle
	udevadm settle
	while systemctl list-jobs --no-legend | grep -q .; do settle; done
}

# Nothing of the panel's may make a seat, or a login screen would follow.
has_own_seat() {
	local device
	for device in "/sys/class/drm/$(basename "$(card_of "$1")")"*; do
		udevadm info "$device" | grep -x 'E: ID_SEAT=seat-monolcd' || return
		! udevadm info "$device" | grep 'CURRENT_TAGS=.*master-of-seat' || return
	done
	! loginctl list-seats | grep monolcd
}

is_on_seat0() {
	! udevadm info "$(card_of "$1")" | grep ID_SEAT= &&
		udevadm info "$(card_of "$1")" | grep 'CURRENT_TAGS=.*master-of-seat'
}

debian_boot() {
	quiet_down
	"boot_$BOOT_NUMBER" || echo "@print not ok boot-$BOOT_NUMBER: it ended with status $?"
	check "boot-$BOOT_NUMBER-has-no-failed-service" fails says 'monolcd|console-setup' systemctl --failed
	journalctl --boot --no-pager --priority=warning
	echo '@at-halt @end'
	systemctl poweroff
}
