# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Installed modules load by their aliases, and show a picture.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
scribble /dev/fb0 write 1
expect picture-from-installed-modules /dev/fb0
finish
