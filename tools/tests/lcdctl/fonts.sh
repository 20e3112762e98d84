#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl text --font: every kind of font file, also as hand-made ones come.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages pcf2bdf console-setup-linux
export LC_ALL=C.UTF-8
X11=/usr/share/fonts/X11/misc

pcf2bdf -o 9x15.bdf $X11/9x15.pcf.gz
convert -size 128x64 xc:white -font 9x15.bdf -pointsize 15 +antialias -annotate +0+12 'Wg é' nine.pbm
for font in 9x15.bdf $X11/9x15.pcf.gz 9x15; do
	check "--font $font" gives nine.pbm text --font "$font" 'Wg é'
done
check "--size picks it" gives nine.pbm text --size 15 'Wg é'
check "and enlarges by whole numbers" gives <(pamenlarge 2 nine.pbm | pamcut 0 0 128 64) text --size 31 --font 9x15 'Wg é'
check "--scale" gives <(dots text Hi | pamenlarge 3 | pamcut 0 0 128 64) text --scale 3 Hi

# psf_glyph FILE START BYTES WIDTH HEIGHT: the letter A, straight from the file.
psf_glyph() {
	{ echo "P4 $4 $5" && zcat "$1" | tail -c +$(($2 + 65 * $3 + 1)) | head -c "$3"; } |
		pnmpad -white -width 128 -height 64 -halign 0 -valign 0
}

PSF=/usr/share/consolefonts
check "a PSF 1 font" gives <(psf_glyph $PSF/Uni2-Fixed16.psf.gz 4 16 8 16) text --font $PSF/Uni2-Fixed16.psf.gz A
check "a PSF 2 font, by its name" \
	gives <(psf_glyph $PSF/Uni2-Terminus24x12.psf.gz 32 48 12 24) text --font Uni2-Terminus24x12 A
check "with its own Cyrillic" gives <(dots text --font Uni2-Terminus24x12 A) text --font Uni2-Terminus24x12 А
dots text --font /usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf --size 32 Ágy Ágy >bold.pbm
for font in 'DejaVu Sans:bold' 'dejavu sans bold'; do
	check "--font $font" silent gives bold.pbm text --font "$font" --size 32 Ágy Ágy
done
check "its size is a line's height" cmp <(pamcut 0 0 128 32 bold.pbm) <(pamcut 0 32 128 32 bold.pbm)
check "which it fills" is_between 26 32 "$(pamcut 0 0 128 32 bold.pbm | pnmcrop -white | pamfile -size | cut -d' ' -f2)"
zcat $PSF/Uni2-Fixed16.psf.gz | head -c 999 >short.psf || true
while IFS=@ read -r font reason; do
	check "--font $font is refused" refuses "$reason" lcdctl -p pg12864 --preview x.pbm text --font "$font" x
done <<-EOF
	No Such Sans@there is no font or file
	./missing.ttf@No such file
	/etc/passwd@not a TrueType
	short.psf@not a TrueType
EOF

printf 'P4 8 8\n\xff\x81\xbd\xa5\xa5\xbd\x81\xff' >icon.pbm

# whole_icon CHARACTER OPTION...: wherever it stands, no dot is lost.
whole_icon() {
	dots text --font ./odd.bdf "${@:2}" "$1" | pnmcrop -white | cmp - <(pamtopnm <icon.pbm)
}

while IFS=@ read -r name edit character; do
	sed "$edit" "$CASES/good.bdf" >odd.bdf
	check "a BDF $name" silent whole_icon "${character:-A}"
	check "also in the far corner" whole_icon "${character:-A}" --align bottom,right
	check "and in a region that just holds it" whole_icon "${character:-A}" --region 50,30,8,8
done <<-'EOF'
	that is in order@
	with no count of its glyphs@/^CHARS/d
	with a wrong count@s/^CHARS 1/CHARS 0/
	whose ascent is zero@s/ASCENT 8/ASCENT 0/
	whose box is too short@/PROPERTIES\|SCENT/d; s/BOX 8 8/BOX 8 5/
	with no name or size@/^FONT \|^SIZE/d
	with no end@/^ENDFONT/d
	with DOS line ends and a comment@s/$/\r/; 1a COMMENT x
	whose glyph starts left of the pen@s/BBX 8 8 0/BBX 8 8 -3/
	whose glyph is wider than its step@s/DWIDTH 8/DWIDTH 2/
	whose glyph hangs below the line@s/BBX 8 8 0 0/BBX 8 8 0 -5/
	whose glyph stands above it@s/BBX 8 8 0 0/BBX 8 8 0 4/
	in Unicode that does not say so@s/ENCODING 65/ENCODING 1046/@Ж
	in Latin-1 that has gained a letter@s/ENCODING 65/ENCODING 1046/; /^FONT_ASCENT/i CHARSET_REGISTRY "ISO8859"\nCHARSET_ENCODING "1"@Ж
	in KOI8-R@s/ENCODING 65/ENCODING 246/; /^FONT_ASCENT/i CHARSET_REGISTRY "KOI8"\nCHARSET_ENCODING "R"@Ж
EOF
sed 's/ENCODING 65/ENCODING 9/' "$CASES/good.bdf" >odd.bdf
check "an icon on a control code is at U+F000 and up" whole_icon $'\uf009'
check "one that is larger than its region is said to be cut" \
	warns 'does not fit' text --font "$CASES/good.bdf" --region 0,0,7,8 A

dots text --font "$CASES/squares.ttf" --size 10 'HE#' >squares.pbm
check "a font on a grid is crisp by default" silent gives squares.pbm text --font "$CASES/squares.ttf" 'HE#'
check "its H has whole strokes" cmp <(pamcut 0 0 5 64 squares.pbm | pnmcrop -white) \
	<(echo P1 5 7 10001 10001 10001 11111 10001 10001 10001 | pamtopnm)
check "twice the size is twice the dots" silent gives <(pamenlarge 2 squares.pbm | pamcut 0 0 128 64) \
	text --font "$CASES/squares.ttf" --size 20 'HE#'
check "off its grid, the sizes on it are named" \
	warns 'crisp only with --size 10, 20, 30' text --font "$CASES/squares.ttf" --size 8 'HE#'
