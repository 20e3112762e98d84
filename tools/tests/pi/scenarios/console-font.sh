# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# console-setup's fonts on the character module. SAME is one of the size of its cells.
# There is none of 8x8 whose letters differ from the kernel's.
# needs: lcdctl setfont
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

legible() {
	console '\033[2J\033[HDebian GNU/Linux 13\npi login:'
	text "$1" 'Debian GNU/Linux 13|pi login:|'
}

coldplug
[ -z "${SAME:-}" ] || lcdctl console auto
check doctor-knows-the-kernels-font lcdctl doctor
check another-size-is-refused fails kbd-setfont -C /dev/tty1 /fonts/Terminus12x6.psf
legible after-another-size

if [ -n "${SAME:-}" ]; then
	check the-same-size-is-taken kbd-setfont -C /dev/tty1 "/fonts/$SAME.psf"
	check doctor-names-it says 'font is the wrong one' lcdctl doctor
	lcdctl console auto
	legible after-the-same-size
	check doctor-is-content lcdctl doctor
fi
finish
