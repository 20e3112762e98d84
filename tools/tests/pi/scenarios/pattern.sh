# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A picture of the test card, for the manual.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
lcdctl pattern
order photo pattern
