# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# From the README to a picture, with systemd, a login prompt and console-setup.
# needs: drivers farewell examples
# shellcheck source=tools/tests/system/debian/debian-lib.sh
. /debian-lib.sh

# As in the manual's page on live screens.
status_recipe() {
	cd /home/pi || return
	check the-package-enables-no-screen fails systemctl is-enabled monolcd-screen
	check status-service-starts systemctl enable --now monolcd-screen
	sleep 15
	order reads status-service-draws pi
	cp /dev/fb0 /tmp/picture
	sleep 5
	check its-graph-runs fails cmp /dev/fb0 /tmp/picture
	check it-has-not-failed says '^NRestarts=0$' systemctl show monolcd-screen
	systemctl disable --now monolcd-screen
	echo '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' >/tmp/empty.svg
	check the-package-brings-its-loaders as_pi lcdctl show /tmp/empty.svg
	check and-its-fonts says '^$' as_pi lcdctl text --font sans Ωμέγα
	lcdctl console on
}

boot_1() {
	install_packages
	check doctor-asks-for-the-overlay says 'No overlay' lcdctl doctor
	echo dtoverlay=monolcd-pg12864 >>/boot/firmware/config.txt
}

boot_2() {
	PANEL=pg12864
	check the-only-display-has-the-console says '^4 16$' stty -F /dev/tty1 size
	check a-user-draws as_pi lcdctl text Hello
	expect hello /dev/fb0
	mark hello
	systemctl restart getty@tty1
	echo '<2>a kernel warning' >/dev/kmsg
	sleep 3
	state picture-outlasts-a-login-prompt quiet
	check doctor-is-content lcdctl doctor
	cp /dev/fb0 /tmp/picture
	check the-user-gives-it-back as_pi lcdctl console on
	check console-is-back fails cmp /dev/fb0 /tmp/picture
	order photo login

	status_recipe

	check seat0-without-a-desktop is_on_seat0 pg12864
	ln -s /usr/lib/systemd/system/rescue.service /etc/systemd/system/display-manager.service
	udevadm trigger --settle --subsystem-match=drm
	check own-seat-beside-a-desktop has_own_seat pg12864
	rm /etc/systemd/system/display-manager.service

	sed -i 's/^FONTFACE=.*/FONTFACE=Terminus/; s/^FONTSIZE=.*/FONTSIZE=6x12/' /etc/default/console-setup
	setupcon --save-only
	echo Welcome >/etc/issue
	echo 'blacklist ssd130x_spi' >/etc/modprobe.d/late-monitor.conf
	next_boot_has monolcd-pc2402,desktop=off monitor
}

boot_3() {
	PANEL=pc2402
	# A prompt from before the driver loaded is cut off when the console shrinks to two rows.
	systemctl restart getty@tty1
	sleep 5
	order reads legible-despite-console-setup 'pi login:'
	check own-seat-with-desktop-off has_own_seat pc2402

	modprobe ssd130x_spi
	quiet_down
	mark monitor
	console 'on the monitor'
	state a-late-monitor-gets-the-console quiet
	check with-console-setups-font says '^5 21$' stty -F /dev/tty1 size

	rm /etc/modprobe.d/late-monitor.conf
	echo 'softdep monolcd_t6963c pre: spi_bcm2835 ssd130x_spi' >/etc/modprobe.d/early-monitor.conf
	next_boot_has monolcd-pg24064,console=on,font=8x8,keep_on monitor
}

boot_4() {
	PANEL=pg24064
	check the-monitor-came-first test "$(fb_of pg24064)" = /dev/fb1
	check console-on-gives-place-and-font says '^8 30$' stty -F /dev/tty1 size
	check and-shows-it fails cmp -n 61440 /dev/fb1 /dev/zero
	order photo console-on

	echo '@at-halt @release pg24064 pins'
	echo '@at-halt @reads pg24064 the-last-picture-outlasts-the-shutdown Safe to unplug'
}
