# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The PG320240 wants the PG12864's pins, and the PE12864 names one of its own twice.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

modprobe -q gpio-shared-proxy
modprobe monolcd-ks0108
coldplug

check the-second-panel-is-refused says 'pg320240: .*-gpios: entry [0-9] is named twice' dmesg
check a-pin-named-twice-is-refused says 'spi0.0: .*-gpios: entry 0 is named twice' dmesg
check doctor-names-the-pin says 'GPIO[0-9]+, in [a-z]+-gpios, is held by another driver' \
	lcdctl doctor -p pg320240
