# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What a scenario can ask for. Each function takes the guest's root and the kernel's name.

console_clients() {
	userland console libdrm-tests kmscon fbset
}

provide_modetest() {
	add_program "$1" "$(console_clients)" usr/bin/{modetest,vbltest,proptest} \
		lib/ld-linux-aarch64.so.1
}

provide_kmscon() {
	local tree
	tree=$(console_clients)
	add_program "$1" "$tree" usr/libexec/kmscon/kmscon lib/ld-linux-aarch64.so.1
	ln -s /usr/libexec/kmscon/kmscon "$1/bin/kmscon"
	mkdir -p "$1/usr/share/X11"
	cp -r "$tree/usr/share/X11/xkb" "$1/usr/share/X11/"
}
