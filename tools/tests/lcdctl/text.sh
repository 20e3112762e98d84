#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl text: letters, layout, dirty input and streams.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages fonts-unifont
export LC_ALL=C.UTF-8

# as_clean NAME PRINTF-FORMAT LINE...: piped in, it gives what those lines give, in silence.
as_clean() {
	# shellcheck disable=SC2059 # the caller's format
	printf "$2" >dirty.txt
	dots text -- "${@:3}" >clean.pbm
	check "$1" silent gives clean.pbm text < <(cat dirty.txt)
}

check "the letters are the ROM's, in cells of 6x8" gives <(printf 'P1 11 8 %s\n' \
	'10001001110 10001000100 10001000100 11111000100 10001000100 10001000100 10001001110 00000000000' |
	pnmpad -white -right 117 -bottom 56) text HI
as_clean "a decomposed accent" 'cafe\xcc\x81 \xd0\xb8\xcc\x86' 'café й'
as_clean "a byte-order mark" '\xef\xbb\xbfcafé' café
as_clean "CRLF, and CR alone" 'a\r\n\r\nb\rc\r\n' a '' b c
as_clean "tabs" 'é\tb\n\tc' 'é   b' '    c'
as_clean "colours" '\e[0m\e[01;34mbin\e[0m\n\e[38;2;1;2;3mx\e[K\e(B\e[m' bin x
as_clean "links and titles" '\e]8;;file:///a\aname\e]8;;\e\\\e]0;title\a' name
as_clean "overstriking, and a bell" 'b\bb_\bu\a' bu
as_clean "a form feed" 'old\nold\n\fnew\n' new
as_clean "what clear sends" 'old\n\e[H\e[2J\e[3Jnew' new
as_clean "going home, and a reset" 'old\n\ecolder\e[Hnew' new
for code in '1;1H\e[J' '0;0H' ';H' 1H f '1;1f' 1J 2J; do
	as_clean "ESC [$code starts a new screen" "old\n\e[${code}new\n" new
done
as_clean "codes that do not" 'old\n\e[J\e[0J\e[3J\e[?2J\e[2;1H\e[10Hnew' old new
as_clean "empty lines at the end push nothing out" "$(seq 8)\n\n\n" {1..8}
as_clean "no text" '' ''

# reversed LEFT TOP WIDTH HEIGHT COMMAND...: its dots, with that part the other way round.
reversed() {
	dots "${@:5}" >upright.pbm
	pamcut "${@:1:4}" upright.pbm | pnminvert | pnmpaste - "$1" "$2" upright.pbm
}

reversed 12 0 18 8 text 'a bcd e' f >reversed.pbm
for line in 'a \e[7mbcd\e[0m e' 'a \e[1;7mb\e[31mc\e[38;5;0md\e[m e' 'a \e[7mbx\bcd\e[27m\e[38;2;7;7;7m e' \
	'\e[48;5;7ma\e[?7m\e[38:5:7m \e[0;07mbcd\e(B\e[m e'; do
	check "$line is reversed in part" silent gives reversed.pbm text < <(printf '%b\nf\n' "$line")
done
check "reverse video lasts into the next line" \
	gives <(reversed 0 0 12 16 text ab 'é c') text $'\e[7mab' $'e\u0301 \e[0mc'
check "but not past a reset" gives <(dots text a) text $'\e[7m\eca'
check "it has the line's height" gives <(reversed 10 0 10 20 text --size 20 abc) text --size 20 $'a\e[7mb\e[mc'
check "it follows a wrapped word" gives <(reversed 0 8 24 8 text --wrap 'The quick brown fox jump over') \
	text --wrap $'The quick brown fox \e[7mjump\e[0m over'
check "and Hebrew, from the right" \
	gives <(reversed 9 0 9 15 text --size 15 אב) text --size 15 $'\e[7mא\e[0mב'
check "it can start inside a ligature" is_between 0 0.99 \
	"$(dots text --font sans --size 40 $'f\e[7mi' | pamcut -height 1 | clear_share)"
check "it scrolls too" gives <(reversed 6 0 6 8 text abc) text --scroll < <(printf 'a\e[7mb\e[0mc\n')
MODULE=pc2402 check "a character module drops it" silent gives <(MODULE=pc2402 dots text abc) text $'a\e[7mbc'
check "UTF-8 and a colour, split" gives <(dots text éx) text < <(
	for part in '\xc3' '\xa9\e' '[3' '1mx'; do printf %b "$part" && sleep 0.05; done)
check "- is standard input" gives <(dots text hi) text - <<<hi
for bad in 'a\n\xe9t\n' 'a\n\xc3' 'a\n\0' 'a\n\xed\xa0\x80' 'a\n\xc0\x80'; do
	printf %b "$bad" >bad.txt
	check "$bad is refused" refuses 'line 2 is not UTF-8' lcdctl -p pg12864 --preview none.pbm text <bad.txt
done
for encoding in UTF-16 UTF-16LE UTF-16BE; do
	echo Hello | iconv -t $encoding >bad.txt
	check "$encoding is refused" refuses 'line 1 is not UTF-8.*iconv' lcdctl -p pg12864 --preview none.pbm text <bad.txt
done
check "so is a bad argument" refuses 'line 2 is not UTF-8' lcdctl -p pg12864 --preview none.pbm text a $'\xe9'
check "and nothing is drawn" test ! -e none.pbm
check "a stream warns once of a bad line" warns 'line 2 is not UTF-8' text < <(printf 'a\n\xe9t\xe9\nb\n')
check "and of each later one" warns 'line 4 is not UTF-8' text < <(printf 'a\n\xe9\nb\n\xe9')
check "and goes on" gives <(dots text a $'\ufffdt\ufffd' b) text < <(printf 'a\n\xe9t\xe9\nb\n')

# twins FIRST LAST: the letters among these code points that have the dots of an earlier one.
twins() {
	perl -CS -e 'print grep /[\p{Lu}\p{Ll}]/ && !/[ЀЍѐѝ]/, map chr, hex($ARGV[0]) .. hex($ARGV[1])' \
		-Mutf8 "$@" | grep -o . >letters
	paste -sd '' letters | MODULE=pg320240 dots text --wrap --region 0,0,240,240 | pnmtoplainpnm |
		tail -n +3 | tr -d ' \n' | awk '{
			for (n = 0; (getline letter <"letters") > 0; n++) {
				glyph = ""
				for (y = 0; y < 8; y++)
					glyph = glyph substr($0, (int(n / 40) * 8 + y) * 320 + n % 40 * 6 + 1, 6)
				if (glyph in seen || glyph !~ /1/)
					print letter, seen[glyph]
				seen[glyph] = letter
			}
		}'
}

check "each Latin letter is distinct" silent twins 41 17f
check "each Greek one" silent twins 386 3ce
check "each Cyrillic one" silent twins 401 45f
check "they need no other font" silent env FONTCONFIG_FILE=/dev/null lcdctl -p pg12864 --preview x.pbm text Żółć Ωμέγα Їжак

width() {
	dots text "$@" | pnmcrop -white | pamfile -size | cut -d' ' -f1
}

check "Chinese comes from an installed font" silent dots_differ 日本 本日
check "Arabic letters join" test "$(width ببب)" -lt "$(width $'ب\u200cب\u200cب')"
check "Hebrew runs from the right" gives <(dots text $'\u202dבא\u202c') text אב
check "what no font has is named" warns 'no installed font that fits has U\+10FFFD.*--font' text $'\U10fffd'
echo '<fontconfig><cachedir prefix="cwd">cache</cachedir></fontconfig>' >no-fonts.conf
FONTCONFIG_FILE=$OUT/no-fonts.conf check "a player's symbols need no font" silent dots_differ ⏸ ⏹
check "and grow with the text" test "$(FONTCONFIG_FILE=$OUT/no-fonts.conf width --size 20 ⏹)" = 10
check "a symbol keeps the lines in place" cmp <(dots text ok✓ next | pamcut -top 9) <(dots text ok next | pamcut -top 9)
check "Vietnamese keeps the cells' width" test "$(width 'Tiếng Việt|')" = "$(width 'Tieng Viet|')"
check "a font that is too tall for the region is not used" \
	gives <(dots text $'a\U10fffd') text --region 0,0,128,8 a日

check "--align" gives <(dots text Hi | pamcut 0 0 11 8 | pnmpad -white -left 117 -top 56) text --align bottom,right Hi
check "--align center" gives <(dots text Hi | pamcut 0 0 11 64 | pnmpad -white -left 58 -right 59) text --align center Hi
check "--wrap breaks at spaces and hyphens" gives <(dots text 'The quick brown fox' 'jumps over the well-' known) \
	text --wrap 'The quick brown fox jumps over the well-known'
check "or inside a long word" gives <(dots text abcdefghijklmnopqrstu vwx) text --wrap abcdefghijklmnopqrstuvwx
check "without it a line is cut" gives <(dots text abcdefghijklmnopqrstu) text abcdefghijklmnopqrstuvwx
check "with a warning" warns 'does not fit' text abcdefghijklmnopqrstuv
check "but not for spaces" silent gives <(dots text a) text "a$(printf %40s '')"
check "too many lines warn too" warns 'does not fit' text {1..9}
check "as do wrapped ones" warns 'does not fit' text --wrap "$(seq -s ' ' 100)"
check "and a letter that is too tall" warns 'does not fit' text --scale 9 a
seq 20 >twenty
check "a file shows its start" gives <(dots text {1..8}) text <twenty
check "a stream shows its end" gives <(dots text {13..20}) text < <(seq 20)
check "and warns of lines that were never seen" warns 'does not fit' text < <(seq 20)
check "a line past the limit is named" warns 'limit of 16384 bytes' text --scroll < <(printf 'a%16384sb\nc\n' '')
check "but not one that reaches it" silent gives <(dots text c) text --scroll < <(printf '%16383sb\nc\n' '')
check "an endless line takes little memory" prlimit --data=$((24 << 20)) "$BUILD/lcdctl" -p pg12864 \
	--preview x.pbm text < <(head -c 50M /dev/zero | tr '\0' x)

# arrives PRINTF-ARGUMENT LINE...: sent to the open stream, it brings those lines.
arrives() {
	local _
	dots text -- "${@:2}" >expected.pbm
	printf %b "$1" >&3
	for _ in {1..300}; do
		! cmp -s expected.pbm live.pbm || return 0
		sleep 0.1
	done
	return 1
}

exec 3> >(lcdctl -p pg12864 --preview live.pbm text 2>stream.log && echo ended >>stream.log)
stream=$!
check "a stream draws half a line" arrives 1 1
check "and the next lines" arrives '\n2\n3\n4\n5\n6\n7\n8\n' {1..8}
check "it scrolls" arrives '9\n' {2..9}
check "a form feed starts a new screen" arrives '\fnew\n' new
exec 3>&-
wait $stream
check "it ends with its input, and has had nothing to say" test "$(cat stream.log)" = ended

MODULE=pc2402
check "eight custom characters pass" silent dots_differ àâçéèêëî àâçéèêëi
check "a ninth gets a warning" warns 'only 8 custom characters' text àâçéèêëîï
check "and is the plain letter" gives <(dots text àâçéèêëîiLB?) text àâçéèêëîïŁвЖ
check "no sign vanishes" gives <(dots text 'àâçéèêëî/(!)?') text 'àâçéèêëî\{|}§'
MODULE=pc2402,rom=a02 check "a ROM that has them needs none" silent dots_differ àâçéèêëîï àâçéèêëîi
MODULE=pc2402,columns=40,rows=4 check "a 40x4 has eight for each half" \
	silent lcdctl -p pc2402,columns=40,rows=4 --preview x.pbm text àâçéèêëî '' ïñòóôöùú
dots text '' àâçéèêëî >eight.pbm
BEFORE=eight.pbm check "what is outside a region keeps its glyphs" \
	gives <(dots text né àâçéèêëî) text --region 0,0,24,1 ñé
check "centred letters stay in their cells" gives <(dots text '          abc') text --align center abc
check "another script is named" warns 'cannot show U\+65E5' text 日
check "a font is refused" refuses 'no choice of font' lcdctl -p pc2402 --preview x.pbm text --size 16 x

MODULE=pc2402,columns=20,rows=4
# cells_of COMMAND...: the dots of each cell, on a line.
cells_of() {
	dots "$@" | pnmtoplainpnm | tail -n +3 | tr -d ' \n' | awk '{
		for (cell = 0; cell < 80; cell++) {
			for (y = 0; y < 8; y++)
				printf "%s", substr($0, (int(cell / 20) * 8 + y) * 100 + cell % 20 * 5 + 1, 5)
			print ""
		}
	}'
}

# digit_shapes SCALE COLUMNS: how many there are in the first cells of ten clocks.
digit_shapes() {
	local digit
	for digit in {0..9}; do
		cells_of text --scale "$1" --region "0,0,$2,4" "${digit}0:58" | awk '(NR - 1) % 20 < 3' | cksum
	done | sort -u | wc -l
}

for clock in '4 20 12:34' '4 20 09:58' '3 20 -21.5°' '2 20 23:57' '2 20 02:57:48' '2 16 10:26:37'; do
	read -r scale columns time <<<"$clock"
	for rom in a00 a02; do
		check "$time, $scale rows high, has its glyphs on $columns columns of ROM $rom" silent \
			lcdctl -p "$MODULE,columns=$columns,rom=$rom" --preview x.pbm text --scale "$scale" -- "$time"
	done
done
for size in '4 20' '2 20' '2 12'; do
	# shellcheck disable=SC2086 # two numbers
	check "ten digits have ten shapes at $size" test "$(digit_shapes $size)" = 10
done
check "a large 4" gives <(pbmmake -black 15 28 | pnmpaste <(pbmmake -white 5 12) 5 0 |
	pnmpaste <(pbmmake -white 10 12) 0 16 | pnmpad -white -right 85 -bottom 4) \
	text --scale 4 '4                  0:00'
check "what eight glyphs can enlarge is enlarged" \
	gives <(dots text Hi | pamenlarge 2 | pamcut 0 0 100 32) text --scale 2 Hi
check "other words stay legible" gives <(dots text '' Hello) text --scale 2 Hello
check "with a warning" warns 'too few custom characters' text --scale 2 Hello
check "a clock that cannot be inverted stays legible" \
	gives <(dots text --scale 2 25:36:08) text --scale 2 --invert 25:36:08
check "five symbols are five glyphs" test "$(cells_of text '▶ ⏸ ⏹ ✓ ★' 2>&1 | sort -u | wc -l)" = 6
check "a ninth is its nearest letter" gives <(dots text 'àâçéèêëî>') text 'àâçéèêëî▶'

MODULE+=,rom=a00
check "full-width kana are half-width" silent gives <(dots text 'ｵﾝﾄﾞ 21 ﾊﾟｰﾃｨ｡') text 'オンド　２１ ぱーてぃ。'
dots text '' ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ >kana.pbm
BEFORE=kana.pbm check "they take no custom glyph" \
	silent gives <(dots text àâçéèêëî ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ) text --region 0,0,20,1 àâçéèêëî
MODULE=pc2402 check "but on another ROM they do" warns 'only 8 custom characters' text ｱｲｳｴｵｶｷｸｹｺ
