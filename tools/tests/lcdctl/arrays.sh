#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl show, with bitmaps that are kept as C arrays. Netpbm reads the plain XBM for comparison.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

MODULE=pcd8544
xbmtopbm "$CASES/good.xbm" >ramp.pbm
dots show ramp.pbm >expected.pbm

# edited PERL: good.xbm after that edit, in which bytes(FORMAT) writes each byte anew.
edited() {
	perl -0777 -pe 'sub bytes { my $form = shift; s/0x(..)/sprintf $form, hex $1/ge }' -e ";$1" \
		"$CASES/good.xbm" >edited.xbm
}

while IFS=@ read -r name edit; do
	edited "$edit"
	check "an XBM $name" silent gives expected.pbm show edited.xbm
done <<-'EOF'
	as it is@
	in binary@bytes("0b%08b")
	in Arduino's binary@bytes("B%08b")
	in decimal@bytes("%d")
	in octal@bytes("0%o")
	with capitals and suffixes@bytes("0X%02XU")
	with casts@bytes("(unsigned char)(%d)")
	with negative bytes@s/0xff/-1/g
	of characters@bytes("\x27\\x%02x\x27")
	that is a string@s/[{}]//g; s/(0x.., 0x..),/"$1"/g; s/, //g; bytes("\\%o")
	with a comment in its array@s|\{|{ // \x27ramp\x27, 16x8px|; s|0x07,|0x07, /* 0x55, } */|
	after a long licence@s|^|"/*" . " * A licence.\n" x 500 . " */"|e
	for Arduino@s/static unsigned char/const uint8_t/; s/\[\]/[] PROGMEM/; s/^/#include <Arduino.h>\n/
	with an attribute@s/\[\]/ [16] __attribute__((section(".rodata")))/; s/static/PROGMEM/
	with a row of braces each@s/\[\]/[8][2]/; s/(0x.., 0x..)/{ $1 }/g
	of 16 bits, as for X10@s/char/short/; s/0x(..), 0x(..)/0x$2$1/g
	with constants for its size@s/#define (\w+) (\d+)/const int $1 = $2;/g
	with its size in capitals and brackets@s/#define (\w+) (\d+)/# define \U$1\E ($2)/g
	with its size last, and a hot spot@s/(.*8\n)(.*)/$2#define ramp_x_hot 3\n$1/s
	that is named after an odd file@s/ramp/2-café.v1/g
	that is named in Latin-1@s/ramp/\xe9t\xe9/g; s/0x07/(\xf0)/; s/^/#define \xf0 7\n/
	that is named after a path@s|ramp|/tmp/a(1)+b|g
	whose array was renamed@s/ramp_bits/logo_bits/
	with a bare size@s/ramp_(width|height)/$1/g
	beside the size of a screen@s/^/#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64\n/
	with its size in an enum@s/#define (\w+ )(\d+)\n#define (\w+ )(\d+)/enum { $1= $2, $3= $4 };/
	whose length is calculated@s|\[\]|[128 / 8]|
	between functions@s/static/void f(short x) {}\nstatic/; $_ .= "int g() { ramp_bits[0] = 1; return ramp_width == 1; }"
	with no name@s/ramp//g
	with a spare zero@s/\}/0x00 }/
	inside a guard@s/^/#ifndef RAMP_H\n#define RAMP_H\n#if A || B\n#include <a.h>\n#endif\n/; $_ .= "#endif\n"
	beside an old one@$_ = "#if 0\n#if 1\nchar a_bits[] = { 1 };\n#else\n#endif\n#elif !defined(X)\n$_#else\nchar b_bits[] = { 1 };\n#endif\n"
	in a whole sketch@$_ .= "char text[] = \"};\";\nvoid loop() {\n\tfor (int i = 0; i < 8; i++) rows[i] = i;\n}\n"
	from Windows@s/\n/\r\n/g; s/^/\xef\xbb\xbf/
	from a web page@s/ /\xc2\xa0/g
	from an old Mac@s|\{|{ // ramp|; s/\n/\r/g
	with a broken line@s/width /width \\\n/
EOF
edited 's/\[\]/[16]/; s/0xff, 0xff,//'
check "a compiler fills a short array up, and so does lcdctl" \
	gives <(pamcut -height 7 ramp.pbm | pnmpad -white -bottom 1 | dots show) show edited.xbm
pamcut -width 11 ramp.pbm >narrow.pbm
check "a width that is no multiple of 8" gives <(dots show narrow.pbm) show <(pbmtoxbm narrow.pbm)

while IFS=@ read -r edit reason; do
	edited "$edit"
	check "$edit is refused" refuses "edited.xbm: .*$reason" dots show edited.xbm
done <<-'EOF'
	s/.*width 16//@width is not known; add "#define ramp_width"
	s/height 8/height 2 * 4/@height is not known
	s/width 16/width 24/@ramp_bits has 16 bytes, but 24 x 8 dots take 24
	s/height 8/height 7/@has 16 bytes, but 16 x 7 dots take 14
	s/ramp_bits/ramp_bmp/@order of the bits in ramp_bmp is not known
	s/#define.*\n//g; s/ramp_bits/epd_bitmap/@order of the bits in epd_bitmap
	s/0x07, 0x00/0x06 | 1, 0x00/@line 5 has '\|'
	s/0x07,/0x07/@line 5 has '0x00'
	s/0x07/0x0g/@line 5 has '0x0g'
	s/0x07/0x107/@263, which is no byte
	s/\};//@ends early
	$_ .= "char b_bits[] = { 1 };"@both ramp_bits and b_bits
	s/static/#if A > 1\nstatic/@under an #if that cannot be judged
	s/(.*16\n)/#if A > 1\n$1#endif\n/@width is not known
	s/(.)/$1\0/gs@not UTF-8.*iconv
	s/ (16|8)\n/ 60000\n/g@up to 70 megapixels
EOF

# shellcheck disable=SC2016 # it is Perl
MARLIN='s/#define.*\n.*\n/#define CUSTOM_BOOTSCREEN_BMPWIDTH 16\n/; s/ramp_bits\[\]/custom_start_bmp[] PROGMEM/;
	s/0x(..)/"B" . reverse sprintf "%08b", hex $1/ge'
edited "$MARLIN"
cp edited.xbm _Bootscreen.h
check "Marlin's boot screen" silent gives expected.pbm show _Bootscreen.h
check "also from a pipe" silent gives expected.pbm show < <(cat _Bootscreen.h)
cat - _Bootscreen.h >choice.h <<-'EOF'
	#pragma once
	//#define CUSTOM_BOOTSCREEN_ANIMATED
	#if ENABLED(CUSTOM_BOOTSCREEN_ANIMATED)
	#define CUSTOM_BOOTSCREEN_BMPWIDTH 8
	const unsigned char custom_start_bmp[] PROGMEM = { B11110000 };
	#else
	const unsigned char custom_start_bmp_rle[2] PROGMEM = { 0x1f, 0x12 };
EOF
echo '#endif' >>choice.h
check "it follows the file's own choice, and needs no packed copy" silent gives expected.pbm show choice.h
sed -i 's|^//||' choice.h
check "an animated one says what it leaves out" warns 'only its still picture' show choice.h
check "an inverted one has dark margins" gives <(pamenlarge 5 ramp.pbm | pnmpad -black -width 84 -height 48) \
	show <(echo '#define CUSTOM_BOOTSCREEN_INVERTED' | cat - _Bootscreen.h)
edited "$MARLIN; s/CUSTOM_BOOTSCREEN_BMPWIDTH/LOGO_WIDTH/"
check "a renamed array gets no width by guessing" refuses 'add "#define CUSTOM_BOOTSCREEN_BMPWIDTH"' dots show edited.xbm
edited "$MARLIN; s/BMPWIDTH 16/TIMEOUT 500/"
check "but a file of Marlin's has Marlin's 128" test "$(MODULE=st7920 dots show edited.xbm | ink_height)" = 1
edited "$MARLIN; s/WIDTH 16/WIDTH 24/"
check "a width that the bytes belie is refused" refuses 'has 16 bytes, but 24 x 5' dots show edited.xbm
