#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl qr: a scanner reads what it draws.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages zbar-tools

# scans TEXT COMMAND...: a camera sees each dot as several pixels, and a border around the glass.
scans() {
	dots "${@:2}" | pamenlarge 4 | pnmpad -black -left 9 -right 9 -top 9 -bottom 9 >seen.pbm &&
		[ "$(zbarimg -q --raw --oneshot -Sbinary seen.pbm 2>/dev/null)" = "$1" ]
}

letters() {
	head -c "$1" /dev/zero | tr '\0' x
}

for MODULE in pg12864 ssd1306 ssd1306,height=32 pcd8544 pg320240,shades=2; do
	check "a code scans on $MODULE" scans https://example.org/A qr https://example.org/A
done
MODULE=ssd1306
check "an OLED stays dark around it" is_between 0 0 "$(dots qr x | pamcut -width 30 | clear_share)"
MODULE=pg12864
check "it keeps accents" scans 'Grüße; "x"' qr 'Grüße; "x"'
check "it reads a file that was saved on Windows" scans hello qr < <(printf '\xef\xbb\xbfhello\r\n')
check "53 letters get squares of two dots" test "$(dots qr "$(letters 53)" | ink_height)" = 58
check "321 letters still scan" scans "$(letters 321)" qr "$(letters 321)"
check "it keeps to its region and its side" \
	test "$(dots qr --region 64,0,64,30 --align right x | pnmcrop -white -reportfull | cut -d' ' -f1-6)" = '-103 -4 -4 -39 21 21'

check "one letter more is refused" refuses 'does not fit 128x64 dots; it needs 67x67' dots qr "$(letters 322)"
check "an endless input is refused" refuses 'too long for any' dots qr < <(yes)
check "so is an empty text" refuses 'cannot be empty' dots qr ''
check "and a zero byte" refuses 'zero byte' dots qr < <(printf 'a\0b')
MODULE=lcd2004 check "and a character module" refuses 'cannot show a QR code' dots qr x
