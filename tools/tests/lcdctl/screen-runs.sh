#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A screen and a menu as they run: sources, reloads, keys, and a clock that skips its waits.

# shellcheck source=tools/tests/lcdctl/screen-lib.sh
. "$(dirname "$0")/screen-lib.sh"

need_packages procps
host_make build/warp.so
MODULE=pg12864
mkfifo lines keys
exec 3<>lines 4<>keys

set_value() {
	echo "$1" >value.new && mv value.new value
}

# No process may be left that has this in its command line.
MARK=marker-$$
none_is_left() {
	! pgrep -f "$MARK"
}

set_value one
write_screen '[file]' region=0,0,128,8 'text={}' file=value every=0.1 \
	'[stream]' region=0,8,128,8 'text={}' "command=grep --line-buffered -v $MARK lines | sed -u /end/Q" \
	'[hangs]' region=0,16,128,8 'text={}' "command=sleep 600 | grep $MARK" every=1 timeout=500
run_screen a.screen
check "sources that are silent hold up no other" comes text one -- -- --
echo first >&3
set_value two
check "a file and a stream are followed" comes text -- two first --
rm value
printf '%020000d\n' 0 >&3
check "a file that goes, and a line that is too long, are missing" comes text -- -- -- --
set_value back
printf 'caf\xc3' >&3
sleep 0.2
printf '\xa9\r\n' >&3
check "both recover" comes text -- back café --
check "with one warning each" test "$(grep -c . live.log)" = 2
stop_screen
check "a screen that stops leaves nothing on show" cmp <(dots clear) live.pbm
check "and no process" eventually none_is_left
run_screen a.screen
eventually pgrep -f "^grep $MARK" >/dev/null
kill -9 "$SCREEN"
wait "$SCREEN" 2>/dev/null || SCREEN=''
check "nor does one that is killed" eventually none_is_left

write_screen '[a]' 'text={}' 'command=sed -u /end/Q lines' '[b]' region=0,8,128,8 'text={}' every=0.2 timeout=1 \
	'command=test ! -e stuck || sleep 600; cat value'
run_screen a.screen
echo live >&3
comes text live back >/dev/null
sleep 0.5
touch stuck
echo end >&3
check "a stream that ends, and a command that starts to hang, leave no stale value" comes text -- -- --
rm stuck
echo again >&3
check "both are started again" comes text again back

write_screen '[a]' 'text={}' 'command=cat lines' stale-after=1
run_screen a.screen
(while sleep 0.2; do echo fresh; done >&3) &
check "a stream that may go stale shows" comes text fresh
kill $!
check "until it falls silent" comes text -- --

rm -f tried hung
write_screen '[a]' 'text={}' 'command=test -e tried && echo late || { touch tried; false; }' every=1h \
	'[b]' region=0,8,128,8 'text={}' 'command=test -e hung && echo late || { touch hung; sleep 600; }' timeout=1
run_screen a.screen
check "a failure is tried again before its interval, and a command that hangs is started anew" comes text late late

write_screen '[a]' 'graph={}' 'command=cat lines' max=9
run_screen a.screen
echo 3 >&3
comes graph --max 9 3 >/dev/null
printf '3\nerror\n5\n5\n' >&3
check "a graph gains a column for each line, and a gap for a bad one" comes graph --max 9 < <(printf '3\n3\nx\n5\n5\n')
MODULE=pc2402,columns=4,rows=1
run_screen a.screen
echo 9 >&3
comes graph --max 9 9 >/dev/null
echo error >&3
check "while its value is missing, it keeps its history beside the dashes" comes text -- --█-
MODULE=pg12864

set_value "$CASES/good.xbm"
cp "$CASES/greys.png" cover.png
write_screen '[a]' region=0,0,128,32 'show={}' file=value every=0.1
run_screen a.screen
check "a value names a picture" comes show --region 0,0,128,32 "$CASES/good.xbm"
set_value a.screen
check "a broken one is told" logs 'a.screen: '
set_value cover.png
check "and the next one shows" comes show --region 0,0,128,32 cover.png
write_screen '[a]' show=cover.png every=0.1
run_screen a.screen
comes show cover.png >/dev/null
cp "$CASES/good.xbm" cover.png
check "a picture whose file changes is read again" comes show cover.png

set_value 10
write_screen '[below]' 'bar={}' file=value every=0.1 '[above]' region=9,9,30,8 text=x
run_screen a.screen
dots bar 10 >first.pbm
BEFORE=first.pbm comes text --region 9,9,30,8 x >/dev/null
set_value 90
dots bar 90 >first.pbm
BEFORE=first.pbm check "a part stays on top of one that changes" comes text --region 9,9,30,8 x

write_screen '[a]' 'text=old {}' file=value every=0.1
run_screen a.screen
comes text 'old 90' >/dev/null
write_screen '[a]' text=new size=1
kill -HUP "$SCREEN"
check "a broken edit is named" logs '\[a\] size: it takes'
logs 'goes on as it was' >/dev/null
set_value 91
check "and the old screen goes on" comes text 'old 91'
rm a.screen
kill -HUP "$SCREEN"
check "as it does if the file has gone" logs 'a.screen: No such file'
files=$(find "/proc/$SCREEN/fd" -lname '*memfd*' | wc -l)
for word in new newer; do
	write_screen '[a]' "text=$word"
	kill -HUP "$SCREEN"
	check "a good edit shows, in the same process: $word" comes text $word
done
check "which keeps no old copy open" test "$(find "/proc/$SCREEN/fd" -lname '*memfd*' | wc -l)" -le "$files"

write_screen '[screen]' turn-after=off 'on-enter=echo pressed >>acts' 'on-clockwise=sleep 0.1; echo turned >>acts' \
	'on-prog1=exit 9' '[1]' page=1 text=one '[2]' page=2 text=two '[5]' page=5 text=five
run_screen --keys - a.screen <&4
for step in right:two down:five prog3:one left:five anticlockwise:two; do
	echo "${step%:*}" >&4
	check "${step%:*} turns to page ${step#*:}" comes text "${step#*:}"
done
echo enter clockwise clockwise clockwise prog1 >&4
check "a key's failure is told" logs 'on-prog1: it failed with status 9'
check "keys run commands, and no step of a knob is lost" \
	eventually sh -c 'sort acts | xargs | grep -x "pressed turned turned turned"'
check "and those keys turn no page" comes text two

write_screen '[screen]' turn-after=off sleep-after=2 '[1]' page=1 text=one '[2]' page=2 text=two
run_screen --keys - a.screen <&4
comes text one >/dev/null
check "an idle screen sleeps" comes clear
echo right >&4
check "the first key only wakes it" comes text one
stop_screen

# stills TEXT...: a picture of each.
stills() {
	local text
	for text; do lcdctl -p "$MODULE" --preview - text "$text"; done
}

# plays EXPECTED FROM SECONDS: a.screen draws those pictures, and then an empty one.
plays() {
	cmp <(cat "$1" && stills '') <(warped "$2" "$3" a.screen)
}

wakes() {
	wc -l <waits
}

MODULE=pc2402,columns=10,rows=1
write_screen '[a]' 'text={time}'
check "a clock draws each second" plays <(stills 23:59:58 23:59:59 00:00:00) 23:59:58 2.5
write_screen '[a]' 'text={date} {time:%M}' wrap=false
MODULE=pc2402,rows=1 check "one without seconds draws each minute" \
	plays <(MODULE=pc2402,rows=1 stills '2027-01-31 59' '2027-02-01 00' '2027-02-01 01') 23:59:58 70
check "and wakes no more often" test "$(wakes)" = 3
write_screen '[a]' text=still
check "a screen that never changes is drawn once in a day" plays <(stills still) 00:00 86400
check "and never wakes" test "$(wakes)" = 1
set_value same
write_screen '[a]' 'text={}' file=value
check "a value that stays the same is not drawn again" plays <(stills same) 00:00 100
write_screen '[a]' 'text={}' file=value every=1h stale-after=90
touch -d '2027-01-31 00:00' value
check "a file goes stale between two readings" plays <(stills same && lcdctl -p $MODULE --preview - text -- --) 00:00 100
write_screen '[screen]' turn-after=10 '[1]' page=1 text=one '[2]' page=2 text=two
check "pages take turns" plays <(stills one two one two) 00:00 35
sed -i s/=10/=1.9/ a.screen
check "also after a part of a second" plays <(stills one two one) 00:00 5.5
write_screen '[screen]' sleep-hours=23:30-06:00 '[a]' 'text={time:%H}'
check "it sleeps through the set hours" plays <(stills 22 23 '' 06 07) 22:00 $((9 * 3600 + 60))

MODULE=pc2402,columns=4,rows=1
write_screen '[a]' text=abcde scroll=true
check "a text scrolls as the command's does" plays <(stills abcd bcde 'cde ' 'de  ' 'e   ' '   a' '  ab' ' abc' abcd) 00:00 4.5
write_screen '[a]' 'text=abc{time:%S}xy' scroll=true
check "and goes on while its digits change" grep -F "$(stills 'xy  ' | sed -n 2p)" <(warped 00:00 4.5 a.screen)
MODULE=pg12864,height=16
write_screen '[a]' "show=$CASES/plain.gif"
check "an animation plays once" plays <(lcdctl -p $MODULE --preview - show "$CASES/plain.gif" | awk '
	{ frame = frame $0 "\n" } NR % 8 == 0 { if (frame != last) printf "%s", frame; last = frame; frame = "" }') 00:00 100

# places: how many different pictures a.screen shows in ten minutes, and their counts of lit dots.
places() {
	warped 00:00 590 a.screen | head -n -8 | perl -CS -ne '$frame .= $_; next if $. % 8; $seen{$frame}++;
		$dots{2 * (() = $frame =~ /\x{2588}/g) + (() = $frame =~ /[\x{2580}\x{2584}]/g)}++; $frame = "";
		END { print scalar(keys %seen), " ", scalar(keys %dots), "\n" }'
}

MODULE=ssd1306,height=16
write_screen '[a]' text=Hello
check "an OLED's picture takes nine places, and keeps its dots" test "$(places)" = '9 1'
write_screen '[a]' bar=50 region=1,0,127,15
check "with less room it takes fewer" test "$(places)" = '4 1'
write_screen '[a]' bar=50
check "and with none it stays" test "$(places)" = '1 1'
write_screen '[screen]' shift=false '[a]' text=Hello
check "as it does when told to" test "$(places)" = '1 1'
write_screen '[a]' text=Hello
MODULE=pg12864,height=16 check "an LCD's stays too" test "$(MODULE=pg12864,height=16 places)" = '1 1'

# growth: by how many bytes the heap grew after the first tenth of the waits.
growth() {
	awk -v from=$(($(wakes) / 10)) 'NR == from { first = $2 } NR < from + 50 && $2 > first { first = $2 }
		END { print $2 - first }' waits
}

MODULE=ssd1306,height=32
write_screen '[screen]' status=true '[a]' page=3 region=0,16,60,8 'text={time} {load} {uptime} goes round' scroll=true \
	'[b]' page=3 region=96,0,32,32 'qr={time}' '[c]' page=3 region=64,16,16,16 "show=$CASES/plain.gif" loop=true
warped 00:00 40000 a.screen | wc -l >printed
check "a run has over 100,000 updates" test "$(wakes)" -gt 100000 -a "$(cat printed)" -gt $((16 * 100000))
check "and its memory is flat" is_between -16384 16384 "$(growth)"
MODULE=lcd1602
write_screen '[screen]' status=true '[a]' page=9 'text={}' file=value
warped 00:00 5000 a.screen >/dev/null
check "as it is on a character module, with a file" is_between -16384 16384 "$(growth)"
MODULE=ssd1306
warped 00:00 1000 >/dev/null
check "the status screen wakes about once a second" is_between 1000 1020 "$(wakes)"

# chooses EXPECTED KEYS ARGUMENT...
chooses() {
	test "$(echo "$2" | lcdctl -p "$MODULE" --preview menu.pbm menu --keys - "${@:3}" || echo "status $?")" = "$1"
}

for MODULE in ssd1306 lcd1602 pc2402,columns=8,rows=1 pg320240; do
	check "$MODULE: a menu prints the choice" chooses 12 'up up up down anticlockwise clockwise up enter' --title T {1..14}
done
check "exactly as it was given" chooses $'a\033[7m %s $x' 'down prog1' first $'a\033[7m %s $x'
check "or its number" chooses 3 'down enter' --number --start b a b c
check "left leaves it" chooses 'status 3' 'down left enter' a b
check "and so does the end of the keys" chooses 'status 3' down a b
check "or the timeout" test "$(lcdctl -p $MODULE --preview menu.pbm menu --keys - --timeout 0.2 a <&4 || echo $?)" = 3
check "its preview keeps the last picture" test "$(cksum <menu.pbm)" != "$(dots clear | cksum)"
check "with no keys it says so" refuses 'has no keys; name a device with --keys' dots menu a
check "and with a wrong name" refuses "there is no input device 'knob'" dots menu --keys knob a
check "an item must be UTF-8" refuses 'is not UTF-8' dots menu $'caf\xe9'

MODULE=lcd2004
lcdctl -p $MODULE --preview live.pbm menu --keys - --title Drinks Tea Coffee Water Milk <&4 >choice &
SCREEN=$!
check "a character module points at the item" comes text Drinks '>Tea' ' Coffee' ' Water'
kill -HUP "$SCREEN"
kill -TSTP "$SCREEN"
echo up >&4
check "and scrolls to it, whatever SIGHUP and Ctrl+Z say" comes text Drinks ' Coffee' ' Water' '>Milk'
kill "$SCREEN"
wait "$SCREEN" || SCREEN=''
check "a menu that is stopped chooses nothing" test -z "$SCREEN" -a ! -s choice
