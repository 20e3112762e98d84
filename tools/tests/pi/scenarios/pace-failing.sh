# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The emulated Pi has no inputs, so a T6963C whose status is read is never ready.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

EXPECTED_WARNINGS='time-out|cannot switch the panel off'
coldplug
run pace /dev/dri/card0 failing 20
finish
