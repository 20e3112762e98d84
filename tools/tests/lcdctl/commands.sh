#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl without a panel: its command line, previews, regions and bars.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages man-db

completes() {
	# shellcheck source=tools/lcdctl/data/lcdctl.bash
	. "$TOP/tools/lcdctl/data/lcdctl.bash"
	COMP_WORDS=(lcdctl "${@:2}")
	COMP_CWORD=$(($# - 1))
	_lcdctl
	[ "${COMPREPLY[*]}" = "$1" ]
}

for command in list show text bar graph qr clear pattern screen menu screenshot on off backlight set console \
	lcdproc run wiring doctor; do
	check "--help has $command" grep "^  $command " <(lcdctl --help)
	check "the manual has $command" grep -E "^\.B[IR]? \"?$command" "$TOP/tools/lcdctl/data/lcdctl.1"
	check "$command completes" completes "${command/%screen/screen screenshot}" "${command:0:7}"
	check "$command has its own help" grep "^Usage: lcdctl .* $command" <(lcdctl "$command" --help)
	for option in $(lcdctl "$command" --help | grep -oE '^  --[a-z]+'); do
		check "the manual has $command $option" grep -F -- "\-\-${option#--}" "$TOP/tools/lcdctl/data/lcdctl.1"
	done
done
check "console's words complete" completes 'on off' console o
check "the manual formats cleanly" silent sh -c "man --warnings -l '$TOP/tools/lcdctl/data/lcdctl.1' >/dev/null"
check "an unknown command is named" refuses "'paint' is not a command" lcdctl paint
check "a foreign option is named" refuses "show does not take --json" lcdctl show --json
check "so is one that lacks its value" refuses "size needs a value" lcdctl text --size
check "and one that comes too early" refuses "come after its name" lcdctl --size 8 text a
check "a bad scale is named" refuses "takes 1 to 30" lcdctl text --scale 0 hello
check "wiring needs no panel" grep "^6 .* GPIO13 " <(lcdctl wiring PG12864)
check "a 12864A gets a safe resistor" grep '^R1 *120 Ω' <(lcdctl wiring pg12864)
check "and Powertip's its own, by name" grep '^R1 *2.2 Ω' <(lcdctl wiring pg12864-powertip)
check "a PC2402's own size has its own circuit" grep ICL7660S <(lcdctl wiring pc2402,columns=24,rows=2)
check "a backpack's line has a size" grep 'backpack,columns=20,rows=4$' <(lcdctl wiring pc2402,backpack)
for parameters in columns=40,rows=4 backpack=off backpack,bus8; do
	check "$parameters has no drawing" refuses "has no drawing" lcdctl wiring "pc2402,$parameters"
done
check "an unknown module is named" refuses "'oled' is not pg24064" lcdctl wiring oled
check "with no panel it points to doctor" refuses "lcdctl doctor" lcdctl pattern

check "an option completes" completes '--scale --scroll' text --sc
check "a value completes" completes 'contain cover' show --fit co
check "a negative number is no option" gives <(dots text -- '-5 °C' -12) text '-5 °C' -12

for command in --help --version 'wiring pg12864' 'list --json' '-p pg12864 --preview - pattern'; do
	check "$command fails on a full disk" \
		refuses 'standard output: No space' sh -c "lcdctl $command >/dev/full"
done
check "and on a closed output" refuses 'standard output' sh -c 'lcdctl --version >&-'
ln -s /dev/full full.pbm
check "so does a preview" refuses 'full.pbm: No space' lcdctl -p pg12864 --preview full.pbm clear

# keeps FORMAT FILE: a preview changes the picture, but not what stat prints.
keeps() {
	local before
	before=$(stat -c "$1" "$2")
	lcdctl -p pg12864 --preview "$2" pattern && cmp "$2" <(dots pattern) &&
		[ "$(stat -c "$1" "$2")" = "$before" ]
}

for mode in 600 640 666; do
	install -m "$mode" /dev/null "$mode.pbm"
	check "a preview keeps the mode $mode" keeps %a "$mode.pbm"
done
touch linked.pbm
ln linked.pbm twin.pbm
check "and a file's other name" keeps %h linked.pbm

# escapes PATTERN COMMAND...: the message matches, and has no control code.
escapes() {
	"${@:2}" >message 2>&1 || true
	cat -v message
	grep -qF -- "$1" message && ! LC_ALL=C grep -qP '[\x00-\x09\x0b-\x1f\x7f\x9b]' message
}

title=$'\e]0;X\a'
echo junk >"$title.png"
check "a file's name is escaped" escapes '\x1b]0;X\x07.png' dots show "$title.png"
check "a font's name is escaped" escapes '\x1b]0;X\x07' dots text --font "$title" a
check "an argument is escaped" escapes '\x1b]0;X\x07' lcdctl "$title"
check "an unknown option is escaped" escapes '--\x1b]0;X\x07' lcdctl "--$title"
check "an 8-bit code is escaped" escapes "'\xc2\x9b2J\x9b\xe2x'" lcdctl $'\xc2\x9b2J\x9b\xe2x'
check "other letters stay as they are" escapes "'Grüße ☂'" lcdctl 'Grüße ☂'
check "a script's message is escaped" escapes '?]0;X?' env PANEL="$title" "$TOP/tools/sim/pi/demo.sh"

while read -r overlay size; do
	check "a preview of $overlay is $size" grep -F "$size" <(MODULE=$overlay dots pattern | pamfile)
done <<-EOF
	pg24064 240 by 64
	pg320240 320 by 240
	pe12864 128 by 64
	pg12864,width=192,rotate=90 64 by 192
	pc2402 120 by 16
	pc2402,columns=20,rows=4 100 by 32
EOF
lcdctl -p pg12864 --preview pattern.png pattern
check "a PNG has the PBM's dots" gives <(pngtopam pattern.png | ppmtopgm | pgmtopbm -threshold) pattern
lcdctl -p pg320240,shades=4 --preview grey.png pattern
check "or four shades" test "$(pngtopam grey.png | ppmhist -noheader | wc -l)" = 4
check "in a PBM, 1 is a dark dot" \
	test "$(dots clear --invert | tail -c 1024 | tr -d '\377' | wc -c)" = 0
check "a pipe gets the dots as half blocks" test "$(lcdctl -p pc2402,columns=2,rows=1 --preview - text T)" = \
	"$(printf '%-s\n' '▀▀█▀▀     ' '  █       ' '  █       ' '  ▀       ')"
cp "$BUILD/lcdctl" /tmp/lcdctl-$$
check "a preview needs no root" as_root setpriv --reuid nobody /tmp/lcdctl-$$ -p pg12864 --preview - pattern
rm /tmp/lcdctl-$$

# black WIDTH HEIGHT LEFT TOP: pastes a box on the picture that is piped in.
black() {
	pnmpaste <(pbmmake -black "$1" "$2") "$3" "$4"
}

white() {
	pnmpaste <(pbmmake -white "$1" "$2") "$3" "$4"
}

dots pattern >pattern.pbm
check "clear" gives <(pbmmake 128 64) clear
for region in 10,20,30,7 30x7+10+20; do
	BEFORE=pattern.pbm check "clearing $region keeps the rest" \
		gives <(black 30 7 10 20 <pattern.pbm) clear --invert --region $region
done
BEFORE=pattern.pbm check "text stays in its region" \
	gives <(pnmpaste <(dots text Hel | pamcut 0 0 20 9) 50 30 pattern.pbm) text --region 50,30,20,9 Hello
BEFORE=pattern.pbm check "so does a picture" \
	gives <(black 20 10 3 5 <pattern.pbm) show --region 3,5,20,10 --fit cover <(pbmmake -black 9 90)
for share in 25 25% 25.0 25,0 '25 %' 1/4; do
	check "a bar of $share" gives <(pbmmake 128 64 | black 104 10 0 0 | white 102 8 1 1 | black 25 6 2 2) \
		bar "$share" --region 0,0,104,10
done
check "a tall bar fills upwards" gives <(pbmmake 128 64 | black 8 44 0 0 | white 6 42 1 1 | black 4 4 2 38) \
	bar 10 --region 0,0,8,44
MODULE=pc2402 check "a character module's region is in characters" \
	gives <(pbmmake 120 16 | black 23 8 10 8) bar 46 --region 2,1,10,1

lcdctl -p pg12864 --preview shared.pbm clear
for top in $(seq 0 4 60); do
	lcdctl -p pg12864 --preview shared.pbm clear --invert --region "0,$top,128,4" &
done
wait
check "regions that are drawn at once all stay" gives shared.pbm clear --invert

cp pattern.pbm kept.pbm
while IFS=@ read -r arguments reason; do
	read -r -a words <<<"$arguments"
	check "$arguments is refused" refuses "$reason" lcdctl -p pg12864 --preview kept.pbm "${words[@]}"
done <<-EOF
	bar 101@0 to 100 percent
	bar -1@0 to 100 percent
	bar nan@0 to 100 percent
	bar 1/0@0 to 100 percent
	bar@too few
	clear --region 100,0,29,8@past the edge of pg12864, which has 128x64 dots
	clear --region 0,0,0,8@X,Y,WIDTH,HEIGHT
	clear --region -1,0,8,8@X,Y,WIDTH,HEIGHT
	clear --region 0,0,8,8,8@X,Y,WIDTH,HEIGHT
	text --align up x@takes left, center, right, top, middle or bottom, not 'up'
	text --size 2 x@takes 6 to 640
	show --fit wide x@contain, cover, stretch or none
	show --fit cover --scale 2 x@give one of them
	show missing.png@No such file
	off@off does not take --preview
	-p pg24064 clear --region 0,0,8,8@kept.pbm is 128x64, so it is no preview of this pg24064
	-p oled clear@needs -p and a module
	-p pg12864,rows=2 clear@not 'rows'
	-p st7032,rows=4 clear@st7032 cannot drive 4 rows
	-p pg12864,width=500 clear@width takes 1 to 192
	-p pc2402,rom=x clear@a00, a02 or cyrillic
	-p pg320240,shades=4 clear@cannot hold four shades
	--preview x.jpg clear@ends in .png or .pbm
	--preview missing/x.pbm clear@cannot write missing/x.pbm: No such file
EOF
check "and no refusal touches the picture" cmp kept.pbm pattern.pbm
