# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Every cell of a character module of ACROSS by DOWN, from the console and from lcdctl.
# needs: lcdctl
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# rows FIRST: numbers, so that no two stretches are alike.
rows() {
	seq -s . "$1" 999 | head -c $((ACROSS * DOWN)) | fold -w "$ACROSS" | awk 1
}

coldplug
console '\033[2J\033[H%s' "$(rows 1)"
text console "$(rows 1 | tr '\n' '|')"
rows 100 | lcdctl text
text lcdctl "$(rows 100 | tr '\n' '|')"
finish
