# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# With no parameter, a write-only T6963C gets back what it has lost.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
scribble /dev/fb0 write 1
expect picture /dev/fb0
order scramble -
sleep 4
order excuse - rules
expect repaired /dev/fb0
finish
