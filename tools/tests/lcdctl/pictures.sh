#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How lcdctl show treats what people put on a panel.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages qrencode zbar-tools webp

# art WIDTH HEIGHT: every dot at random, so that no error can hide.
art() {
	pgmnoise -randomseed=7 "$1" "$2" | pgmtopbm -threshold
}

centred() {
	pnmpad -white -width 128 -height 64 -halign 0.5 -valign 0.5
}

art 128 64 >art.pbm
convert art.pbm +level-colors navy,yellow PNG24:art.png
for kind in bmp gif xpm ico tiff ppm; do convert art.png art.$kind; done
pbmtoxbm art.pbm >art.xbm
cwebp -quiet -lossless art.png -o art.webp
convert art.png -quality 95 -sampling-factor 1x1 art.jpg
pnmtoplainpnm art.pbm | tail -n +3 | tr -d ' \n' | fold -w 1 | awk '
	BEGIN { print "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"128\" height=\"64\">" }
	$1 { printf "<rect x=\"%d\" y=\"%d\" width=\"1\" height=\"1\"/>\n", (NR - 1) % 128, (NR - 1) / 128 }
	END { print "</svg>" }' >art.svg
{ printf '\0\0\1\0\1\0\200\100\0\0\1\0\40\0' && perl -e 'print pack "V2", -s "art.png", 22' &&
	cat art.png; } >art.png.ico
gzip <art.svg >art.svgz
for file in art.*; do
	check "$file is shown dot for dot" gives art.pbm show "$file"
done
for colours in '#eee,white' 'black,#111' '#008200,#ff0000' 'black,none'; do
	convert art.pbm -colorspace sRGB -type truecolor -fill "${colours%,*}" -opaque black -alpha on -channel RGBA \
		-fill "${colours#*,}" -opaque white PNG32:pair.png
	check "so is art in $colours" gives art.pbm show pair.png
done
lcdctl -p pg320240,shades=4 --preview grey.png show art.png
check "two colours take no grey" test "$(pngtopam grey.png | ppmhist -noheader | wc -l)" = 2

art 20 20 >sprite.pbm
pamenlarge 3 sprite.pbm | centred >tripled.pbm
check "a sprite grows by a whole number" gives tripled.pbm show sprite.pbm
check "one that was enlarged before" gives tripled.pbm show <(pamenlarge 10 sprite.pbm)
check "or enlarged by a fraction" gives tripled.pbm show <(convert sprite.pbm -sample 333x333 png:-)
convert -seed 1 -size 20x20 xc: -fx 'rand() < 0.5' mask.pbm
convert mask.pbm \( sprite.pbm +level-colors navy,yellow \) \( sprite.pbm +level-colors maroon,white \) \
	-swap 0,2 -composite PNG24:coloured.png
check "a sprite in four colours is not speckled" gives tripled.pbm show coloured.png
convert sprite.pbm -transparent white -fill white -opaque black PNG32:white.png
check "a white icon gets a dark background" gives <(pnminvert tripled.pbm) show white.png
check "--invert turns that round" gives tripled.pbm show white.png --invert
check "--background overrides it" gives <(pbmmake 128 64) show white.png --background clear
convert -size 60x60 xc:none -fill white -stroke black -strokewidth 4 -draw 'circle 30,30 30,5' ring.png
check "a dark outline keeps a clear one" is_between 0.9 0.95 "$(dots show ring.png | clear_share)"

# specks: how many dots differ from all four of their neighbours.
specks() {
	convert - -morphology HitAndMiss '3: -,0,- 0,1,0 -,0,-; 3: -,1,- 1,0,1 -,1,-' \
		-format '%[fx:round(mean * w * h)]' info:
}

convert -size 400x200 xc:navy -fill yellow -draw 'circle 100,100 100,20 polygon 220,20 380,60 260,180' logo.jpg
check "a smoothed logo is not dithered" is_between 0 2 "$(dots show logo.jpg | specks)"
check "unless that is asked for" is_between 200 8192 "$(dots show logo.jpg --dither on | specks)"
convert -size 1280x640 xc:white -fill none -stroke black -draw 'circle 640,320 640,20' thin.png
check "thin lines outlast shrinking" is_between 0.96 0.99 "$(dots show thin.png | clear_share)"

# pieces_are COUNT FILE: so many groups of dark dots touch no other.
pieces_are() {
	dots show "$2" | convert - -define connected-components:verbose=true -connected-components 8 null: >pieces &&
		is_between "$1" "$1" "$(grep -c 'gray(0)' pieces)"
}

gridlines=$(for at in {32..639..32}; do echo "line $at,0 $at,319 line 0,$at 639,$at"; done)
convert -size 640x320 xc:white +antialias -stroke '#999' -draw "$gridlines" -stroke black -strokewidth 2 -fill none \
	-draw 'polyline 0,300 200,40 400,280 639,20' ruled.png
check "a chart's gridlines are not taken for the squares of pixel art" \
	gives <(dots show ruled.png --fit contain) show ruled.png
check "a curve has no gap" pieces_are 1 "$CASES/line-gap.svg"
for stroke in '1.5 1' '2 1' '3 2' '5 1' '5 0.6'; do
	read -r times width <<<"$stroke"
	points=$(awk -v k="$times" 'BEGIN { for (x = 0; x < 128; x += 4) print k * x "," k * (32 + 26 * sin(x * x / 900)) }')
	convert -size 128x64 xc:white -resize "$(awk "BEGIN { print 100 * $times }")%" -fill none -stroke black \
		-strokewidth "$width" -draw "polyline $points" curve.png
	check "nor has one of width $width, shrunk $times times" pieces_are 1 curve.png
done
convert -size 1280x640 xc:white -draw 'rectangle 100,100 301,501 rectangle 308,100 501,501' near.png
check "two shapes that share a pale dot stay apart" pieces_are 2 near.png

pbmmake 128 64 | pnmpaste <(pbmmake -black 30 9) 5 5 | pnmpaste <(pbmmake -black 30 9) 60 40 >boxes.pbm
check "a pale ink beside a black one is kept" gives boxes.pbm show <(convert -size 128x64 xc:white \
	-fill black -draw 'rectangle 5,5 34,13' -fill orange -draw 'rectangle 60,40 89,48' png:-)
check "but not inside a black outline" gives <(pnmpaste <(pbmmake 28 7) 6 6 boxes.pbm) show <(
	convert boxes.pbm -colorspace sRGB -fill orange -draw 'rectangle 6,6 33,12' png:-)

# tone_at LEFT TOP WIDTH HEIGHT: of that part of shown.pbm.
tone_at() {
	pamcut "$@" shown.pbm | clear_share
}

convert -size 128x64 xc:gray25 -fill white -draw 'rectangle 5,5 34,13' -fill black -draw 'rectangle 60,40 89,48' png:- |
	dots show >shown.pbm
check "on grey paper, a lighter ink is clear" is_between 1 1 "$(tone_at 5 5 30 9)"
check "the paper is dark" is_between 0 0 "$(tone_at 0 20 128 16)"
check "and a darker ink shows on it" is_between 0.05 0.3 "$(tone_at 60 40 30 9)"
dots show "$CASES/greys.png" >shown.pbm
while read -r left least most; do
	check "of four greys, the band at $left is its own" is_between "$least" "$most" "$(tone_at "$left" 0 16 64)"
done <<-EOF
	8 0.6 0.85
	52 0.25 0.5
	83 0 0
	108 1 1
EOF
for colour in '#ddd' lightyellow '#cde' khaki; do
	convert -size 512x256 xc:white -fill black -draw 'rectangle 40,40 139,255' -fill navy \
		-draw 'rectangle 180,90 279,255' -fill "$colour" -draw 'rectangle 320,128 419,255' png:- | dots show >shown.pbm
	check "a chart's bar in $colour shows" is_between 0 0.95 "$(tone_at 80 32 24 32)"
	check "on clear paper" is_between 1 1 "$(tone_at 75 0 53 30)"
done
for colour in '#d0e8ff' '#ffe0a0' '#f0f0f0'; do
	convert -size 128x64 xc:white -fill "$colour" -draw 'rectangle 6,6 58,60 rectangle 66,12 121,60' \
		-fill black -draw 'rectangle 0,61 127,63' png:- | dots show >shown.pbm
	check "wide bars in $colour show" is_between 0 0.95 "$(tone_at 66 12 56 48)"
	check "and their paper stays clear" is_between 1 1 "$(tone_at 60 0 68 12)"
done
dots show "$CASES/rim.gif" >shown.pbm
check "a thin light rim does not hide a dark figure" \
	is_between 0 0.02 "$(pamarith -xor shown.pbm <(dots show "$CASES/plain.gif") | clear_share)"
convert -size 640x320 xc:white -fill black -draw 'circle 100,160 100,120' -stroke orange -strokewidth 2 \
	-draw 'line 330,20 620,300' -stroke skyblue -draw 'line 330,300 620,20' chart.png
check "a chart's lines are whole beside a solid shape" \
	is_between 0.962 0.975 "$(dots show chart.png | pamcut -left 64 | clear_share)"
convert -size 24x24 xc:none -fill black -draw 'rectangle 0,12 23,23' -fill '#0005' \
	-draw 'rectangle 0,0 23,9' PNG32:faded.png
check "an icon's faded part stays faded" \
	is_between 0.6 0.75 "$(dots show faded.png | pamcut 32 0 64 24 | clear_share)"
check "a page with a soft rim has clear margins" gives <(pbmmake 128 64) show <(
	convert -size 300x300 xc:white -bordercolor none -border 1 PNG32:-)
check "a dithered photo keeps its tone as it shrinks" \
	is_between 0.27 0.33 "$(pgmmake 0.3 1001 500 | pgmtopbm -floyd | dots show | clear_share)"

URL=https://example.org/a-link-that-needs-29-squares
qrencode -s 1 -m 0 -o bare.png $URL
pngtopam bare.png | ppmtopgm | pgmtopbm -threshold | pamenlarge 2 | centred >code.pbm
qrencode -o usual.png $URL
qrencode -t svg -o drawn.svg $URL
convert usual.png -resize 300x300 -quality 70 blurred.jpg
convert bare.png -sample 400% -resize 260x260 rounded.png
convert usual.png -bordercolor white -border 7x2 -sample 417% padded.png
for file in bare.png usual.png drawn.svg blurred.jpg padded.png rounded.png; do
	check "the QR code in $file is doubled and centred" gives code.pbm show $file
	for module in pg24064 pg320240; do
		lcdctl -p $module --preview code.png show $file
		check "and zbarimg reads it on a $module" test "$(zbarimg --quiet --raw code.png 2>/dev/null)" = $URL
	done
done
check "a white one on transparency is doubled too" \
	gives <(pnminvert code.pbm) show <(qrencode --foreground=ffffff --background=00000000 -o - $URL)
qrencode -v 15 -o dense.png x
for fit in auto contain none; do
	check "one that is too large is refused, with --fit $fit" \
		refuses 'cannot be scanned in 128x64 dots; it needs 79x79' dots show dense.png --fit $fit
done
convert dense.png -gravity south -splice 0x50 -font DejaVu-Sans -pointsize 30 -annotate +0+10 'Guest WiFi' captioned.png
check "so is one with a caption" refuses 'it needs 79x79' dots show captioned.png
check "or one that was resized" refuses 'cannot be scanned' dots show <(convert dense.png -resize 83% png:-)
check "but not a small one on a poster" silent lcdctl -p st7920 --preview poster.pbm show \
	<(convert dense.png -gravity west -extent 1600x900 png:-)
check "and nothing is drawn" silent find . -name 'preview-*'
for option in '--fit cover' '--fit none' '--scale 2'; do
	# shellcheck disable=SC2086 # two words
	check "so is one that $option spoils" refuses 'cannot be scanned at this size' dots show usual.png $option
done
check "but not one that keeps its squares" silent gives code.pbm show bare.png --scale 2
check "--fit contain keeps small squares even" silent gives code.pbm show usual.png --fit contain
check "--fit stretch warns that it does not" warns 'uneven, and may not scan' show usual.png --fit stretch

convert -seed 3 -size 256x128 plasma:grey50-grey50 -blur 0x1 -colorspace gray photo.png
convert photo.png -dither FloydSteinberg -colors 16 photo.gif
convert -size 256x128 xc:white \( photo.png -crop 80x80+0+0 \) -gravity center -composite product.jpg
pgmramp -tb 128 64 >ramp.pgm
for file in photo.png photo.gif product.jpg ramp.pgm; do
	check "$file is dithered" is_between 150 8192 "$(dots show $file | specks)"
done
for shades in 2 4; do
	lcdctl -p pg320240,shades=$shades --preview diffused.png show <(pgmmake 0.3 320 240)
	pngtopam diffused.png | ppmtopgm >diffused.pgm
	check "diffusion to $shades shades keeps the mean" is_between 0.29 0.31 "$(clear_share <diffused.pgm)"
	check "and uses two of them" test "$(pgmhist -machine diffused.pgm | grep -vc ' 0$')" = 2
done
check "--dither off cuts at the middle" \
	gives <(pbmmake 128 32 | pnmpad -black -top 32) show ramp.pgm --dither off
check "--threshold elsewhere" gives <(pbmmake 128 48 | pnmpad -black -top 16) show ramp.pgm --threshold 63

art 16 16 >square.pbm
check "--fit none" gives <(centred <square.pbm) show square.pbm --fit none
check "--fit contain" gives <(pamenlarge 4 square.pbm | centred) show square.pbm --fit contain
check "--fit stretch" gives <(pamenlarge -xscale 8 -yscale 4 square.pbm) show square.pbm --fit stretch
check "--fit cover" gives <(pamenlarge 8 square.pbm | pamcut 0 32 128 64) show square.pbm --fit cover
check "--align picks the part" \
	gives <(pamenlarge 8 square.pbm | pamcut 0 0 128 64) show square.pbm --fit cover --align top
check "--scale and --align" gives <(pamenlarge 2 square.pbm | pnmpad -white -left 96 -top 32) \
	show square.pbm --scale 2 --align bottom,right
echo '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M1.25 0H8V8H1.25"/></svg>' >box.svg
check "--scale draws an SVG afresh" gives <(pbmmake -black 27 32 | pnmpad -white -left 5 | centred) show box.svg --scale 4
check "covering with a sliver takes no time or memory" \
	gives <(pbmmake -black 128 64) show <(pbmmake -black 1 60000) --fit cover

# The first frame is empty, and the others must still decide the size and the shades.
pbmmake 20 20 >frame-1.pbm
cp sprite.pbm frame-2.pbm
pamflip -lr sprite.pbm >frame-3.pbm
convert -delay 50 frame-?.pbm +level-colors navy,yellow -layers optimize film.gif
gif2webp -quiet film.gif -o film.webp
for frame in frame-?.pbm; do
	lcdctl -p pg12864 --preview - show <(pamenlarge 3 "$frame" | centred)
done >film.txt
for file in film.gif film.webp; do
	check "$file plays each frame once" cmp film.txt <(lcdctl -p pg12864 --preview - show $file)
	check "and again with --loop" cmp <(cat film.txt film.txt) \
		<(lcdctl -p pg12864 --preview - show --loop $file | head -n 192)
done
convert -delay 0 frame-?.pbm hasty.gif
webpmux -duration 0 film.webp -o hasty.webp 2>/dev/null
for file in hasty.gif hasty.webp; do
	check "$file, with no delays, ends on its last frame" gives <(pamenlarge 3 frame-3.pbm | centred) show $file
done
