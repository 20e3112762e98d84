#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl text in other scripts: spelling, marks, fitting, and near letters.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages fonts-unifont fonts-noto-core fonts-tlwg-loma-otf libharfbuzz-bin pcf2bdf
host_make build/lcdctl-shaped
export LC_ALL=C.UTF-8
MODULE=st7920
WORDS=(कुल केले किताब கொக்கு கோழி বাংলাদেশ ਕਿਤਾਬ કિંમત తెలుగు ಕನ್ನಡ കേരളം ଓଡ଼ିଆ කොළඹ ខ្មែរ မြန်မာ བོད་སྐད ܫܠܡܐ ปี่ ٹیسٹ)

# The glyphs are the same, in the same order. hb-shape does not hint, so a place may be 2 dots off.
is_shaped_as_by_harfbuzz() {
	local font size
	lcdctl-shaped "$1" >ours && read -r font size <ours || return
	hb-shape --font-size="$size" --no-glyph-names --no-clusters --ned "$font" "$1" |
		tr -d '[]' | tr '|@,' '\n  ' | paste -d '|' - <(tail -n +2 ours) | awk -F '|' '{
			print
			split($1, theirs, " ")
			split($2, ours, " ")
			bad += theirs[1] != ours[1] || (theirs[2] - ours[2]) ^ 2 > 4 || (theirs[3] - ours[3]) ^ 2 > 4
		} END { exit bad || !NR }' && [[ $font == */truetype/* ]]
}

use_fonts opentype/unifont truetype/noto
for word in "${WORDS[@]}"; do
	check "$word has a font that shapes it as HarfBuzz does" is_shaped_as_by_harfbuzz "$word"
done
for word in कुल கொக்கு; do
	check "$word gets no warning" silent dots_differ $word ''
done
check "four lines of Hindi and Tamil fit 64 dots" silent dots_differ $'कुल दूध\nमेरे केले\nகொக்கு\nகோழி' ''
check "and one a region of 16" silent lcdctl -p st7920 --preview title.pbm text --region 0,0,128,16 किंतु
check "a font that is named is used, with a warning" warns 'misspelt.*leave out --font' text --font Unifont कुल

use_fonts opentype/unifont
# Unifont can shape the last two.
for word in "${WORDS[@]:0:${#WORDS[@]}-2}"; do
	check "with Unifont, $word names the package" warns 'misspelt.*install fonts-noto-core' text "$word"
done
check "it puts Arabic's vowels beside their letters" warns misspelt text --font Unifont أَنَا
check "what needs no shaping needs no warning" silent dots_differ कमल १२३
check "Unifont's emoji are whole" is_between 14 16 "$(dots text 🚀 | ink_height)"
use_fonts
check "with the package's own fonts, Hindi names the package" warns 'misspelt.*install fonts-noto-core' text कुल
check "so does Tamil, which has no font at all" warns 'as a box; install fonts-noto-core' text கொக்கு
check "Urdu takes a taller font rather than boxes" silent dots_differ 'ہے یہ ٹھیک' ''
check "a small alef keeps its hamza" silent cmp <(dots text --font 9x15 أرض | pnmcrop -white) \
	<(dots text --region 0,0,128,16 أرض | pnmcrop -white)
check "wrapped Persian shrinks to its four rows" silent lcdctl -p st7920 --preview wrapped.pbm text --wrap \
	'سلام دنیا این یک متن آزمایشی برای نمایشگر کوچک است'
check "a raised sign is not lowered" silent dots_differ 10⁻³ 10-³
check "nor is it where a font lacks it" warns 'lacks U\+207B' text --font "$CASES/squares.ttf" ⁻
check "emoji keep their size on a full page" warns 'does not fit' text 😁 {2..8}

# The joined forms of سبلا, straight from the font. From the left they are lam with alef, beh and seen.
pcf2bdf -o 10x20.bdf /usr/share/fonts/X11/misc/10x20.pcf.gz
for form in fefc fe92 feb3; do bdf_glyph 10x20.bdf $((0x$form)) 10 20 >$form.pbm; done
check "a font of dots joins Arabic" silent gives \
	<(pamcat -lr {fefc,fe92,feb3}.pbm | pnmpad -white -right 98 -bottom 44) text --size 20 سبلا

# keeps_its_marks LINE OPTION...: it has the same dots alone, in the first row and in the last.
keeps_its_marks() {
	local height
	MODULE=pg320240 dots text --align middle "$@" | pnmcrop -white >alone.pbm
	height=$(ink_height <alone.pbm)
	MODULE=pg320240 dots text "$1" '' "$@" | pnmcrop -white >rows.pbm
	cmp alone.pbm <(pamcut -height "$height" rows.pbm) && cmp alone.pbm <(pamcut -top "-$height" rows.pbm) &&
		cmp alone.pbm <(MODULE=pg320240 dots text --align bottom "$@" | pnmcrop -white)
}

use_fonts opentype/tlwg
for line in 'أَنَا أُمّ' 'ปี ปี่ ปี้ ปี๊' 'שָׁלוֹם' 'Ẫ ệ' 'Ẹ́ о́'; do
	check "$line keeps its marks in every row" silent keeps_its_marks "$line"
done
check "so does a font that is named" silent keeps_its_marks 'ปี๊ ญู' --font Loma --size 16
check "marks of two rows do not meet" test "$(dots text --font 'DejaVu Sans' Ậ̈ Ậ̈ | pnminvert | pamsumm -sum -brief)" = \
	$((2 * $(dots text --font 'DejaVu Sans' Ậ̈ | pnminvert | pamsumm -sum -brief)))
check "a mark that has no composed form is not dropped" silent dots_differ о́ о

use_fonts
for line in 湿度百分之四十 雨の午後、晴れ '안녕하세요 온도' 溫度電池; do
	dots text --region 0,0,128,16 "$line" 2>warnings | pamcut -height 16 >row.pbm
	check "$line fits a region of 16" silent cat warnings
	check "in letters that fill it" is_between 15 16 "$(ink_height <row.pbm)"
	check "and four times in 64" silent gives <(pnmtile 128 64 row.pbm) text "$line" "$line" "$line" "$line"
done
check "Japanese is in a Japanese font" gives <(dots text --font jiskan16 雨の午後) text 雨の午後
check "a larger line has larger letters" is_between 22 24 "$(dots text --size 24 温度 | ink_height)"
check "a lower region has smaller ones" silent gives <(dots text --font k14 温度) text --region 0,0,128,14 温度
check "a region that is too low is named" warns 'make the region 16 dots high' text --region 0,0,128,8 温
check "a font that is named says what it lacks" warns 'the font 9x15 lacks U\+6E29' text --font 9x15 a温
check "and is used for the rest" cmp <(dots text --font 10x20 a | pamcut -width 10) \
	<(dots text --font 10x20 a温 2>/dev/null | pamcut -width 10)

check "Vietnamese shows in a scaled title" silent gives \
	<(dots text --region 0,0,128,8 'Nhiệt độ' | pamenlarge 2 | pamcut 0 0 128 64) \
	text --region 0,0,128,16 --scale 2 'Nhiệt độ'
check "its ệ is an ê with a dot below" gives \
	<(dots text ê | pnmpaste <(pbmmake -black 1 1) 2 7) text --region 0,0,128,8 ệ
check "it has eight lines, if that many come" silent dots_differ "$(printf 'Việt\n%.0s' {1..8})" ''

# Ộ has room only for the body of ộ.
vietnamese_twins() {
	local letter mark
	for letter in a ă â e ê i o ô ơ u ư y A Ă Â E Ê I O Ô Ơ U Ư Y; do
		for mark in '' $'\u0300' $'\u0301' $'\u0303' $'\u0309' $'\u0323'; do
			[ "$letter$mark" = $'Ô\u0323' ] ||
				"$BUILD/lcdctl" -p pc2402,columns=1,rows=1 --preview - text "$letter$mark" | cksum
		done
	done | sort | uniq -d
}

MODULE=pc2402,columns=16
check "on a character module, each Vietnamese letter is its own glyph" silent vietnamese_twins
check "a tail in the sixth column stays" silent dots_differ Қ К
check "past eight glyphs, it is the plain letter" gives <(dots text àâçéèêëîe) text àâçéèêëîệ
check "a mark that cannot be shown gets a warning" warns 'cannot show U\+043E as it is written' text о́
check "and its letter stays" gives <(dots text о) text о́
check "so does a fraction's meaning" warns 'nearest form' text ⅔
check "an expansion keeps the plain letters in place" gives <(dots text àâçéèêë°Cix) text àâçéèêë℃ïx
for MODULE in pc2402 st7920; do
	check "$MODULE: ℃ is °C, and a ligature its letters" silent gives <(dots text '21.5°C ffi') text '21.5℃ ﬃ'
done
