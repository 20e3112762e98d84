#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What a screen file draws with --once, and how each mistake in one is told.

# shellcheck source=tools/tests/lcdctl/screen-lib.sh
. "$(dirname "$0")/screen-lib.sh"

need_packages fonts-dejavu-core
EXAMPLES=$TOP/Documentation/examples

for MODULE in pg12864 ssd1306 pg24064,invert; do
	check "$MODULE: text draws as its command" \
		once <(dots text --region 3,5,100,40 --size 13 --align right,bottom --invert --wrap 'one two three four' x) \
		'[a]' 'text=one two three four\nx' region=3,5,100,40 size=13 align=right,bottom invert=true wrap=yes
	check "$MODULE: so does a bar" once <(dots bar --region 3,5,9,40 3/8) '[a]' region=3,5,9,40 'bar={}/8' 'command=echo 3'
	check "$MODULE: and a graph" once <(dots graph --max 30 --line {1..20}) '[a]' 'graph={}' max=30 line=on 'command=seq 20'
	check "$MODULE: and a QR code" once <(dots qr --align left a=b) '[a]' qr=a=b align=left
	check "$MODULE: and a picture" once <(dots show --region 9,9,50,30 --fit cover "$CASES/greys.png") \
		'[a]' "show=$CASES/greys.png" region=9,9,50,30 fit=cover
done
check "an animation leaves its last frame" once <(dots show "$CASES/plain.gif") '[a]' 'show={}' "command=echo $CASES/plain.gif"
MODULE=lcd2004
dots text --region 0,0,20,2 --scale 2 12:34 >first.pbm
check "a character module's parts share its glyphs as commands do" \
	once <(BEFORE=first.pbm dots text --region 0,3,20,1 'ąęłżźćńś') '[a]' region=0,0,20,2 scale=2 text=12:34 \
	'[b]' region=0,3,20,1 text=ąęłżźćńś
check "a missing bar is a row of dashes" once <(dots text --region 2,1,4,1 -- ----) '[a]' region=2,1,4,1 'bar={}' command=false

MODULE=pg12864
dots bar 100 >first.pbm
check "a later part covers an earlier one" once <(BEFORE=first.pbm dots text --region 9,9,30,8 x) \
	'[a]' bar=100 '[b]' text=x region=9,9,30,8
pages=('[b]' page=7 text=seven '[a]' page=1 text=one '[c]' 'region=0,8,128,8' text=all)
check "the first page has the parts that are on all" once <(dots text one all) "${pages[@]}"
check "--page draws another" gives <(dots text seven all) screen --once --page 7 a.screen
check "but none that is empty" refuses 'has no page 2' dots screen --once --page 2 a.screen

printf '\xef\xbb\xbfone\r\ntwo\r\n' >value
check "a file's lines are values" once <(dots text 'two, one, --') '[a]' 'text={2}, {1}, {3}' file=value
check "a value loses only its last newline" once <(dots text '<a' '' 'b' '>') '[a]' 'text=<{}>' "command=printf 'a\\n\\nb\\n\\n'"
# shellcheck disable=SC2016 # nothing may expand it
printf '%s\n' '{time} $(>x) %s\n{}' | tee value >typed
check "a value stays text" once <(dots text "$(cat typed)") '[a]' 'text={}' file=value
check "and reaches no shell" test ! -e x
check "a command's braces are its own" once <(dots text '{cpu} {x}') '[a]' 'text={} {{x}}' 'command=echo {cpu}'
rm -f runs
check "two parts share a command" once <(dots text 1 2) '[a]' 'text={1}' 'command=echo >>runs; seq 2' \
	'[b]' region=0,8,128,8 'text={2}' from=a
check "which runs once" test "$(wc -l <runs)" = 1
check "--once waits for a slow command" once <(dots text late) '[a]' 'text={}' 'command=sleep 1; echo late'
check "also between its lines, if a part counts them" once <(dots text 'b a') '[a]' 'text={2} {1}' 'command=echo a; sleep 1; echo b'
check "and takes a stream's line" once <(dots text first) '[a]' 'text={}' 'command=echo first; sleep 600'
mapfile -t streams < <(printf '[%d]\nregion=0,8,128,8\npage=2\ntext={}\ncommand=sleep 6%d0\n' 1 1 2 2 3 3 4 4 5 5 6 6)
check "a command's end is not missed while others start" \
	silent once <(dots text 1) '[a]' page=1 'text={}' 'command=echo 1' every=9 "${streams[@]}"
check "a reading past the scale fills the bar" once <(dots bar 100) '[a]' 'bar={}' 'command=echo 104,5 %'
mkdir -p folder
cp "$CASES/good.bdf" "$CASES/good.xbm" folder/
echo A >folder/letter
printf '%s\n' '[a]' show=good.xbm '[b]' region=0,0,30,16 'text={}' font=good.bdf file=letter \
	'[c]' region=0,56,60,8 'text={}' 'command=cat letter' >folder/b.screen
check "names start from the file's folder" silent lcdctl -p $MODULE --preview x.pbm screen --once folder/b.screen

check "the host's name and the disk are the system's" \
	once <(dots text "$(uname -n | cut -c-21)" "$(df --output=pcent / | tail -n 1 | xargs)") '[a]' 'text={hostname}\n{disk}%'
# The address is one that the host has, if it has any.
has_address() {
	local address addresses
	addresses=$(hostname -I)
	for address in ${addresses:---}; do
		! once <(dots text -- "$address") '[a]' 'text={address}' || return 0
	done
	return 1
}

check "so is the address" has_address
for name in cpu memory; do
	write_screen '[a]' "graph={$name}"
	check "{$name} is a number" silent lcdctl -p $MODULE --preview x.pbm screen --once a.screen
	check "and has a value" test "$(pamcut -left 127 -top 63 x.pbm | clear_share)" = 0.000000
done

# missing REASON LINE...: the source gives dashes and that warning.
missing() {
	write_screen '[a]' 'text=is {}' "${@:2}"
	gives <(dots text 'is --') screen --once a.screen 2>warnings && cat warnings && grep -E -- "$1" warnings
}

mkfifo silent-pipe
check "a failure is missing" missing '^lcdctl: a.screen:3: \[a\] command: it failed with status 4' 'command=echo 5; exit 4'
check "so is a crash" missing 'signal KILL' 'command=echo 5; kill -9 $$'
check "and a command that hangs" missing 'no new value|did not end' 'command=sleep 600' timeout=0.3 every=5
check "and one that floods" missing 'limit of 16384 bytes' command=yes every=5
check "and an endless line" missing 'limit of 16384 bytes' 'command=cat /dev/zero'
check "and a file that is not there" missing 'nothing: No such file' file=nothing
check "or never ends" missing 'limit of 16384 bytes' file=/dev/zero
check "or never answers" missing 'no new value' file=silent-pipe timeout=0.3
touch -d '-2 hours' value
check "or is old" missing 'longer than stale-after' file=value stale-after=1h
write_screen '[a]' 'text={2}' 'command=echo 1'
check "a line that is not there is named" warns 'has no line 2' screen --once a.screen
write_screen '[a]' show=later.png every=5
check "a picture with an interval may come later" warns 'later.png: No such file' screen --once a.screen
write_screen '[a]' 'qr={}' 'command=seq 900'
check "a value that cannot be drawn is named" warns '\[a\] qr: the text is too long' screen --once a.screen
write_screen '[a]' 'show={}' 'command=echo a.screen'
check "as is a broken picture" warns '\[a\] show: .*a.screen: ' screen --once a.screen

cp "$CASES/first-format.screen" "$CASES/good.xbm" .
check "a file of the first format opens, whole" silent gives "$CASES/first-format.pbm" screen --once first-format.screen
while read -r name filter; do
	eval "$filter" <first-format.screen >a.screen
	check "so does one with $name" silent gives "$CASES/first-format.pbm" screen --once a.screen
done <<-'EOF'
	CRLF-and-a-BOM sed '1s/^/\xef\xbb\xbf/; s/$/\r/'
	old-line-ends tr '\n' '\r'
	spaces sed 's/^/  /; s/=/ = /; s/$/ \t/; /region/s/,/, /g'
	no-last-newline head -c -1
EOF

cp first.pbm kept.pbm
while IFS=@ read -r lines reason; do
	printf '[ok]\ntext={}\ncommand=touch ran\n%b\n' "$lines" >a.screen
	check "$lines is refused" refuses "^lcdctl: a.screen:$reason" timeout 60 lcdctl -p $MODULE --preview kept.pbm screen a.screen
done <<-'EOF'
	[a]\ntext=x\nsize=700@6: \[a\] size: it takes 6 to 640, not '700'
	[a]\ntext=x\nsize=9 # big@6: \[a\] size: .*not '9 # big'
	[a]\ntext=x\nsieze=9@6: \[a\] sieze: there is no such key.*size, .*every
	[a]\nbar=1\nsize=9@6: \[a\] size: there is no such key
	[a]\ntext=x\npreview=x.png@6: \[a\] preview: there is no such key
	[a]\ntext[de]=x\ntext=x@5: \[a\] text\[de\]: there is no such key
	[a]\ntext=x\nregion=0,0,129,8@6: \[a\] region: .*past the edge
	[a]\ntext=x\nregion=1,2@6: \[a\] region: it takes X,Y
	[a]\ntext=x\nalign=up@6: \[a\] align: it takes left
	[a]\ntext=x\nwrap=perhaps@6: \[a\] wrap: it takes false, true
	[a]\ntext=x\nfont=nothing@6: \[a\] font: there is no font
	[a]\ntext=x\nwrap=1\nscroll=1@5: \[a\] text: .*give one of them
	[a]\ntext=x\npage=0@6: \[a\] page: it takes 1 to 50
	[a]\ntxet=x@4: \[a\]: a part needs one of.*txet
	[a]\ntext=x\nbar=1@6: \[a\] bar: this group has text already
	[a]\ntext=x\ntext=y@6: \[a\] text: the group has this key already
	[ok]\nbar=1@4: \[ok\]: there is a group of this name already
	[a\ntext=x@4: \[ok\]: '\[a' is not a \[group\]
	words@4: \[ok\]: 'words' is not
	; note=x@4: \[ok\]: a comment starts with #
	[a]\ntext=caf\xe9@5: this line is not UTF-8
	[a]\ntext=C:\\dir@5: \[a\] text: a backslash
	[a]\ntext={}\ncommand=sed 's/\\s/_/'@6: \[a\] command: .s would become a space
	[a]\ntext={cpus}@5: \[a\] text: there is no value \{cpus\}; there are \{time\}
	[a]\ntext={cpu:%d}@5: \[a\] text: only \{time\} and \{date\}
	[a]\ntext={time@5: \[a\] text: a \{ is not closed
	[a]\ntext={}@5: \[a\] text: \{\} needs the key command
	[a]\ntext={0}\nfile=x@5: \[a\] text: a line's number takes 1 to
	[a]\ntext=x\ncommand=date@6: \[a\] command: nothing uses its value
	[a]\ntext={}\ncommand=@6: \[a\] command: it is empty
	[a]\ntext={}\ncommand=date\nfile=x@7: \[a\] file: a part has a command or a file
	[a]\ntext={}\nfrom=b@6: \[a\] from: no earlier group \[b\]
	[a]\ntext={}\nfrom=ok\nevery=1@7: \[a\] every: a part with the key from
	[a]\ntext=x\nevery=1@6: \[a\] every: this part has no value
	[a]\ntext={time}\nevery=1m@6: \[a\] every: this part has no value
	[a]\ntext={cpu}\nevery=0@6: \[a\] every: it takes a time
	[a]\ntext={cpu}\nevery=5 days@6: \[a\] every: it takes a time
	[a]\ntext={cpu}\ntimeout=5@6: \[a\] timeout: it needs a command
	[a]\nbar=101@5: \[a\] bar: bar takes 0 to 100
	[a]\ngraph=x@5: \[a\] graph: graph takes numbers
	[a]\ngraph={cpu} {load}@5: \[a\] graph: it takes only one value
	[a]\nqr=x\nregion=0,0,20,20@5: \[a\] qr: the QR code does not fit
	[a]\nshow=nothing.png@5: \[a\] show: .*nothing.png: No such file
	[a]\nshow=a.screen@5: \[a\] show: .*a.screen: broken
	[screen]\ntext=x@5: \[screen\] text: there is no such key.*turn-after.*on-KEY
	[screen]\nsleep-hours=22-7@5: \[screen\] sleep-hours: it takes two different times
	[screen]\ndim-hours=22:00-25:00@5: \[screen\] dim-hours: it takes two different times
	[screen]\non-entre=date@5: \[screen\] on-entre: there is no key 'entre'
	[screen]\non-up=a\non-KEY_UP=b@6: \[screen\] on-KEY_UP: this key has a command already
	[screen]\nprevious-page=up,dwon@5: \[screen\] previous-page: there is no key 'dwon'
	[\033]0;X\a]\ntext=x@4: \[ok\]: '\[\\x1b
EOF
check "none of those has drawn" cmp first.pbm kept.pbm
check "or run a command" test ! -e ran
write_screen '[ok]' 'text={}' 'command=touch ran'
check "nor does --check" silent lcdctl -p $MODULE --preview kept.pbm screen --check a.screen
check "with a good file" test ! -e ran -a "$(cksum <kept.pbm)" = "$(cksum <first.pbm)"

check "a key before any group is refused" refuses ':1: .* before the first' dots screen --once <(echo text=x)
check "so is UTF-16" refuses 'not UTF-8' dots screen --once <(iconv -t UTF-16LE first-format.screen)
check "and an empty file" refuses 'has no part' dots screen --once /dev/null
check "and an endless one" refuses 'limit of 64 KiB' dots screen --once /dev/zero
check "100 parts are drawn" gives <(dots text x) screen --once <(printf '[%d]\ntext=x\n' {1..100})
check "and 101 refused" refuses '\[101\]: .*limit of 100 parts' dots screen --once <(printf '[%d]\ntext=x\n' {1..101})
check "as are 21 values" refuses 'limit of 20 values' dots screen --once <(printf '[a]\ntext=' && printf '{cpu}%.0s' {1..21})
convert -delay 5 -size 8x8 xc:black xc:white -duplicate 30,0-1 long.gif
MODULE=pg320240 check "and a long animation" refuses 'limit of 54 frames' dots screen --once <(printf '[a]\nshow=long.gif')

# status_fits: with the widest values, no part of any page is cut, and no two parts overlap.
status_fits() {
	local name page
	lcdctl -p "$MODULE" --preview - screen --print >status.screen || return
	for name in hostname address time cpu temperature memory disk; do
		grep -q "^text=.*{$name" status.screen || return
	done
	grep -qx 'graph={cpu}' status.screen || return
	sed -E "s/graph=.cpu./graph=$(seq -s ' ' 0 13 100)/; /^every/d; s/[{](cpu|memory|disk)[}]/100/
		s/[{]temperature[}]/88/; s/[{]uptime[}]/100d 23h/; s/[{]time[^}]*[}]/20:48/" status.screen >a.screen
	while read -r page; do
		silent lcdctl -p "$MODULE" --preview x.pbm screen --once --page "$page" a.screen || return
	done < <(sed -n '1s/.*/1/p; s/^page=//p' a.screen | sort -u)
	awk -F'[=,]' '/^region/ { n++; x[n] = $2; y[n] = $3; w[n] = $4; h[n] = $5 } /^page/ { p[n] = $2 } END {
		for (a = 1; a <= n; a++) for (b = 1; b < a; b++)
			if ((!p[a] || !p[b] || p[a] == p[b]) && x[a] < x[b] + w[b] && x[b] < x[a] + w[a] &&
				y[a] < y[b] + h[b] && y[b] < y[a] + h[a]) { print "parts", a, "and", b, "overlap"; exit 1 }
	}' a.screen
}

for MODULE in lcd1602 lcd2004 pc2402 pc2402,columns={8,16,20,40},rows={1,2,4} pcd8544 pcd8544,rotate=90 pg12864 \
	pg24064 pg24064,{rotate=90,height=128} pg320240 pg320240,{rotate=90,width=160} sh1107 sh1107,width=80 \
	ssd1306 ssd1306,{rotate=90,height=32,height=16} ssd1306,width=64,height={32,48} ssd1306,width=72,height=40 \
	ssd1306,width=96,height=16; do
	check "the status screen suits $MODULE" status_fits
done
MODULE=ssd1306,height=32,rotate=90 check "and refuses a panel that is too small" refuses 'too small' dots screen --once

mkdir -p sensor
echo 21560 >sensor/in_temp_input
echo 48400 >sensor/in_humidityrelative_input
echo 101.325000000 >sensor/in_pressure_input
check "the weather station's script converts its units" test "$("$EXAMPLES/bme280.sh" sensor | xargs)" = '21.6 48 1013'
for example in "$EXAMPLES"/*.screen; do
	[[ $example == *20x4* ]] && MODULE=lcd2004 || MODULE=ssd1306
	check "${example##*/} has no mistake" silent lcdctl -p "$MODULE" --preview x.pbm screen --check "$example"
done
