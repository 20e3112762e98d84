#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Reading picture files, good and bad, against Netpbm and ImageMagick.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages libimage-exiftool-perl libjpeg-turbo-progs webp
host_make build/lcdctl-parts

# reads_as FILE EXPECTED TOLERANCE [WIDTH HEIGHT]
reads_as() {
	local worst
	lcdctl-parts "$1" "${@:4}" >read.pgm &&
		worst=$(pamarith -difference read.pgm "$2" | pamsumm -max -brief) &&
		echo "off by $worst" && [ "$worst" -le "$3" ]
}

# No two of its eight orientations are alike.
pgmramp -diagonal 48 32 | pnmpaste <(pgmmake 1 16 8) 0 0 >grey.pgm
pgmtoppm white grey.pgm >grey.ppm

pnmtopng grey.pgm >grey.png
pnmtopng -interlace grey.pgm >interlaced.png
convert grey.pgm PNG8:palette.png
convert grey.pgm PNG48:deep.png
pamdepth 65535 grey.pgm >deep.pgm
pnmtoplainpnm grey.ppm >plain.ppm
{ printf '\357\273\277' && sed 's/ *$/\r/' plain.ppm | head -c -2; } >notepad.ppm
convert grey.pgm -compress lzw grey.tiff
convert grey.pgm -type truecolor BMP3:grey.bmp
convert grey.pgm BMP2:os2.bmp
ppmtotga -rgb -norle grey.ppm >grey.tga
ppmtotga -rgb grey.ppm >packed.tga
cwebp -quiet -lossless grey.png -o grey.webp
for file in {grey,interlaced,palette,deep}.png deep.pgm {grey,plain,notepad}.ppm \
	grey.{tiff,webp} {grey,os2}.bmp {grey,packed}.tga; do
	check "$file" reads_as "$file" grey.pgm 0
done
convert grey.pgm -type palette -compress rle BMP3:packed.bmp
check packed.bmp reads_as packed.bmp <(convert packed.bmp pgm:-) 0
cp grey.webp misnamed.jpg
check "the content counts, not the name" reads_as misnamed.jpg grey.pgm 0
ppmtotga -mono grey.pgm >mono.tga
check "a TGA with no signature" reads_as mono.tga grey.pgm 0
check "a typed PBM with no last newline" \
	reads_as <(printf 'P1 2 2\n1 0\n0 1') <(printf 'P2 2 2 255 0 255 255 0\n') 0
check "standard input" reads_as - grey.pgm 0 <grey.png

# Black ink whose opacity is the picture, over clear glass.
pgmmake 0 48 32 | pnmtopng -force -alpha=<(pnminvert grey.pgm) >alpha.png
check "alpha" reads_as alpha.png grey.pgm 0
ppmmake red 48 32 | pnmtopng -transparent=red >clear.png
check "a transparent palette entry" reads_as clear.png <(pgmmake 1 48 32) 0
check "colour weights" reads_as <(ppmmake rgb:00/ff/00 4 4) <(pgmmake 0.584 4 4) 0

convert grey.ppm -type truecolor -quality 100 colour.jpg
convert grey.ppm -interlace plane -quality 100 progressive.jpg
convert grey.ppm -colorspace cmyk -quality 100 cmyk.jpg
for file in colour.jpg progressive.jpg cmyk.jpg; do
	check "$file" reads_as "$file" grey.pgm 4
done

for orientation in 1 2 3 4 5 6 7 8; do
	exiftool -q -n -Orientation=$orientation -o turned-$orientation.jpg colour.jpg
	convert turned-$orientation.jpg -auto-orient upright-$orientation.pgm
	check "EXIF orientation $orientation" reads_as turned-$orientation.jpg upright-$orientation.pgm 2
done
exiftool -q -n -Orientation=6 -o turned.png grey.png
exiftool -q -n -Orientation=6 -o turned.tiff grey.tiff
exiftool -b -exif turned-6.jpg >turned.exif
webpmux -set exif turned.exif grey.webp -o turned.webp 2>/dev/null
for kind in png webp tiff; do
	check "EXIF in a $kind" reads_as turned.$kind upright-6.pgm 4
done
cat colour.jpg grey.ppm grey.ppm >motion.jpg
check "a JPEG with a film after it" reads_as motion.jpg grey.pgm 4

check "scaled down by area" reads_as grey.pgm <(pamscale -linear 0.25 grey.pgm) 1 12 8
check "scaled up and centred" \
	reads_as grey.pgm <(pamenlarge 2 grey.pgm | pnmpad -white -left 16 -right 16) 0 128 64
check "a sliver keeps one row" reads_as <(pgmmake 0 9000 1) \
	<(pgmmake 0 128 1 | pnmpad -white -top 31 -bottom 32) 0 128 64

convert grey.pgm grey.gif
convert grey.pgm grey.ico
convert grey.pgm grey.xpm
convert grey.pgm grey.xbm
for file in grey.{png,ppm,webp,bmp,ico} interlaced.png {colour,progressive}.jpg packed.bmp plain.ppm; do
	head -c $(($(stat -c %s "$file") * 4 / 5)) "$file" >"short-$file"
	check "$file, cut short, is refused" refuses "short-$file: .*ends early" lcdctl-parts "short-$file"
done

# less_rows BYTES FILE: a PNG whose chunks are in order, but whose rows lack that many bytes.
less_rows() {
	LOST=$1 perl -MCompress::Zlib -0777 -pe '
		($head, $tail) = /(.*?)....IDAT.*(.{12})/s;
		$rows .= substr $_, pos, unpack "N", $1 while /(....)IDAT/gs;
		$rows = "IDAT" . compress substr uncompress($rows), 0, -$ENV{LOST} || 1e9;
		$_ = $head . pack("N", length($rows) - 4) . $rows . pack("N", crc32 $rows) . $tail' "$2"
}

pamcut 0 0 3 5 grey.pgm | pgmtopbm | pnmtopng -interlace >tiny.png
for file in {grey,interlaced,palette,deep,alpha,tiny}.png; do
	check "$file, with all its rows, is read" silent cmp <(less_rows 0 "$file" | lcdctl-parts -) <(lcdctl-parts "$file")
	check "and with a byte less is refused" refuses 'ends early' lcdctl-parts <(less_rows 1 "$file")
done
check "so is a quarter of its rows" refuses 'ends early' lcdctl-parts <(less_rows $((49 * 24)) grey.png)
echo '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="4" height="4"/></svg>' >grey.svg
check "a piped XBM with a comment" reads_as <(echo '/* logo */' | cat - grey.xbm) <(lcdctl-parts grey.xbm) 0
check "a compressed SVG" reads_as <(gzip <grey.svg) <(lcdctl-parts grey.svg) 0
for start in '' '<?xml version="1.0"?>'; do
	check "an SVG after '$start' and a long comment" \
		reads_as <(printf '%s<!-- %0600d -->\n' "$start" 0 | cat - grey.svg) <(lcdctl-parts grey.svg) 0
done
# Debian 13's list of file types has such a kind of PNG.
mkdir -p share/mime/packages
cat >share/mime/packages/apng.xml <<-'END'
	<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
	<mime-type type="image/apng"><sub-class-of type="image/png"/>
	<magic priority="90"><match type="string" offset="1" value="PNG"/></magic></mime-type></mime-info>
END
XDG_DATA_HOME=$OUT/share update-mime-database share/mime
XDG_DATA_HOME=$OUT/share check "a PNG that counts as animated" reads_as grey.png grey.pgm 0
for kind in gif tiff xpm xbm svg; do
	head -c $(($(stat -c %s grey.$kind) / 2)) grey.$kind >short.$kind
	check "so is half a $kind" refuses "short.$kind: broken ${kind^^}" lcdctl-parts short.$kind
done

cp grey.png damaged.png
printf X | dd of=damaged.png bs=1 seek=60 conv=notrunc status=none
: >empty
printf '\0\0\0\30ftypheic\0\0\0\0mif1heic' >phone.heic
while read -r file reason; do
	check "$file is refused" refuses "$file: .*$reason" lcdctl-parts "$file"
done <<-EOF
	damaged.png broken PNG
	empty is empty
	phone.heic image/heif
	/dev/zero not a PNG, JPEG
	/etc/passwd not a PNG, JPEG
	missing.png No such file
	. Is a directory
EOF
check "an endless file is refused" refuses '256 MiB' lcdctl-parts <(cat colour.jpg /dev/zero)
GDK_PIXBUF_MODULE_FILE=/dev/null check "a missing loader is named" \
	refuses 'install librsvg2-common' lcdctl-parts grey.svg

# within MEGABYTES FILE: shows it with no more memory than that to allocate.
within() {
	prlimit --data=$(($1 << 20)) "$BUILD/lcdctl" -p pg320240 --preview large.pbm show "$2"
}

# With as much detail as a phone's, so that the file alone is larger than the cap.
pgmnoise -randomseed=1 512 512 | pamfunc -multiplier 0.25 | pnmtile 9248 6936 |
	pamarith -add - <(pgmramp -lr 9248 6936 | pamfunc -multiplier 0.75) | pgmtoppm white |
	cjpeg -quality 93 >phone.jpg
jpegtran -progressive phone.jpg >phone-progressive.jpg
check "a photo of 64 megapixels needs under 24 MiB" within 24 phone.jpg
check "though its file is larger" test "$(stat -c %s phone.jpg)" -gt $((24 << 20))
check "it is dark on the left" is_between 0.1 0.4 "$(pamcut 0 0 80 240 large.pbm | clear_share)"
check "and light on the right" is_between 0.6 0.9 "$(pamcut 240 0 80 240 large.pbm | clear_share)"
check "a progressive one is shown" within 300 phone-progressive.jpg
check "or is said to lack memory" refuses 'not enough free memory.*not progressive' within 100 phone-progressive.jpg
pbmmake 8000 8000 | pnmtopng >large.png
check "as is a large PNG" refuses 'not enough free memory for this PNG' within 100 large.png
rm phone*.jpg
pgmramp -lr 4000 3000 | pgmtoppm red | ppmtobmp -bpp 24 >large.bmp 2>/dev/null
check "a BMP takes 5 bytes a pixel, and 8 MiB" within 66 large.bmp
rm large.bmp

# always_explains RESOURCE FILE MEGABYTES...: with each cap, it shows the file or blames memory.
always_explains() {
	local megabytes status refused=''
	for megabytes in "${@:3}"; do
		prlimit "--$1=$((megabytes << 20))" "$BUILD/lcdctl" -p pg12864 --preview large.pbm show "$2" 2>errors &&
			continue
		status=$? refused=yes
		echo "$megabytes MiB: status $status: $(cat errors)"
		[ $status = 1 ] && grep -q 'not enough free memory' errors || return
	done
	[ -n "$refused" ]
}

pgmramp -lr 480 270 | pnmtopng >frame-1.png
pgmramp -tb 480 270 | pnmtopng >frame-2.png
# shellcheck disable=SC2046 # a list
img2webp -lossy -m 0 -d 11 $(printf 'frame-1.png frame-2.png %.0s' {1..75}) -o film.webp 2>/dev/null
convert -delay 2 -size 2000x1500 gradient: gradient:white-black -colors 16 film.gif
convert -size 3000x2000 gradient:red-blue -depth 8 -compress lzw large.tiff
for file in film.{webp,gif} large.{png,tiff}; do
	check "$file never crashes for lack of memory" always_explains data "$file" 4 6 8 12 16 24 32 40 58
done
check "nor does an SVG, or blame its loader" always_explains as grey.svg {40..130..6}

# A preview is written only after the picture has been read.
convert -delay 5 -size 32x32 pattern:{bricks,circles} good.gif
: >errors
prlimit --core=0 "$BUILD/lcdctl" -p pg12864 --preview playing.pbm show --loop good.gif 2>errors &
until [ -e playing.pbm ] || [ -s errors ]; do sleep 0.1; done
kill -SEGV $!
wait $! 2>/dev/null || echo "status $?" >>errors
check "any other crash is one, and does not blame the file" test "$(cat errors)" = 'status 139'

printf 'P5 60000 60000 255\n' >huge.pgm
pbmmake 9000 9000 | pnmtopng >huge.png
pbmmake 9000 9000 | pamtotiff -g4 >huge.tiff 2>/dev/null
perl -0777 -pe 's/(\xff\xc0...)..../$1\xea\x60\xea\x60/s' colour.jpg >huge.jpg
perl -0777 -pe 's/(.{6})..../$1\x60\xea\x60\xea/s' grey.gif >huge.gif
perl -0777 -pe 's/(.{18}).{8}/$1\x60\xea\0\0\x60\xea\0\0/s' packed.bmp >huge.bmp
for file in huge.*; do
	check "$file is refused before it takes memory" refuses 'may have up to [0-9]+ megapixels' within 24 "$file"
done
