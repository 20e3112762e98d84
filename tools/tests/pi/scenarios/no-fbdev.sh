# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# With no fbdev device, by our parameter or by the kernel's configuration, the card does
# all that it does elsewhere. LEAN says that the kernel lacks both fbdev and SPI.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
check there-is-no-fbdev-device test ! -e /dev/fb0
[ -z "${LEAN:-}" ] || check the-kernel-has-neither test ! -e /sys/class/graphics -a ! -e /sys/bus/spi
check the-log-has-lcdctls-version says "Initialized monolcd $(lcdctl --version | cut -d' ' -f2) " dmesg
check lcdctl-lists-its-mode says 128x64 lcdctl list
check and-its-connector says 'connector: Unknown-[0-9]' lcdctl list
check a-screenshot-needs-none lcdctl screenshot /tmp/shot.pbm
expect_pbm and-is-right /tmp/shot.pbm
run kms-rules /dev/dri/card0
check lcdctl-says-why-it-cannot-draw says 'has no framebuffer device' lcdctl pattern
finish
