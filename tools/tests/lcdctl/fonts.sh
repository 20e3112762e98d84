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
check "which it fills" is_between 26 32 "$(pamcut 0 0 128 32 bold.pbm | ink_height)"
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

# A font of X11's in an old encoding has the same dots as its twin in Unicode.
check "a PCF in KOI8-R" silent gives <(dots text --font 9x15 Жук) text --font 9x15-KOI8-R Жук
pcf2bdf -o gb16st.bdf $X11/gb16st.pcf.gz
bdf_glyph gb16st.bdf $((0x4e42)) 16 16 | pnmpad -white -right 112 -bottom 48 >warm.pbm
for font in gb16st ./gb16st.bdf; do
	check "$font is in GB 2312, where 温 is 0x4e42" silent gives warm.pbm text --font $font 温
done

# many_glyphs COUNT WIDTH HEIGHT ROWS: a BDF font, from the code of A on.
many_glyphs() {
	awk -v count="$1" -v width="$2" -v height="$3" -v rows="$4" 'BEGIN {
		for (i = 0; i < width / 4; i++) row = row "F"
		for (i = 0; i < rows; i++) bitmap = bitmap row "\n"
		for (i = 0; i < count; i++)
			printf "STARTCHAR c\nENCODING %d\nBBX %d %d 0 0\nBITMAP\n%sENDCHAR\n", 65 + i, width, height, bitmap
	}'
}

# in_little_memory FONT: draws an A with 100,000 KiB of addresses, and 6 MiB to allocate.
in_little_memory() {
	prlimit --as=102400000 --data=$((6 << 20)) "$BUILD/lcdctl" -p pg12864 --preview little.pbm text --font "./$1" A
}

many_glyphs 20000 512 1000 0 >tall.bdf
many_glyphs 200001 8 8 0 >countless.bdf
many_glyphs 1 8 8 0 | cat - <(yes COMMENT | head -c 66M) | gzip -1 >packed.bdf.gz
cp "$CASES/squares.ttf" long.ttf
truncate -s 88M long.ttf
perl -e 'print pack("V8", 0x864ab572, 0, 32, 0, 1, 600, 600, 8), "x" x 600' >tall.psf
while read -r font reason; do
	check "$font is refused" refuses "$font .* limit of $reason" in_little_memory "$font"
done <<-EOF
	tall.bdf 512 dots a side
	tall.psf 512 dots a side
	countless.bdf 200000 glyphs
	packed.bdf.gz 64 MiB
	long.ttf 64 MiB
EOF
many_glyphs 50000 64 64 64 >large.bdf
check "a font of 57 MB takes memory only for the glyphs that are used" silent in_little_memory large.bdf
check "and draws them" cmp little.pbm <(pbmmake -black 64 64 | pnmpad -white -right 64)
rm large.bdf long.ttf countless.bdf

dots text --font "$CASES/squares.ttf" --size 10 'HE#' >squares.pbm
check "a font on a grid is crisp by default" silent gives squares.pbm text --font "$CASES/squares.ttf" 'HE#'
check "its H has whole strokes" cmp <(pamcut 0 0 5 64 squares.pbm | pnmcrop -white) \
	<(echo P1 5 7 10001 10001 10001 11111 10001 10001 10001 | pamtopnm)
check "twice the size is twice the dots" silent gives <(pamenlarge 2 squares.pbm | pamcut 0 0 128 64) \
	text --font "$CASES/squares.ttf" --size 20 'HE#'
check "off its grid, the sizes on it are named" \
	warns 'crisp only with --size 10, 20, 30' text --font "$CASES/squares.ttf" --size 8 'HE#'
