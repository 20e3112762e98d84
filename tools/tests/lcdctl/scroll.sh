#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl text --scroll. A preview into a pipe is all its pictures, one below the other.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages strace valgrind
export LC_ALL=C.UTF-8
MODULE=pc2402,columns=4,rows=1

film() {
	timeout 60 lcdctl -p "$MODULE" --preview - text --scroll --speed 30 "$@"
}

# stills LINE...: a picture of each.
stills() {
	local line
	for line; do lcdctl -p "$MODULE" --preview - text "$line"; done
}

# plays EXPECTED OPTION...: and ends by itself, with no warning.
plays() {
	film "${@:2}" >film.txt 2>warnings && cmp "$1" film.txt && silent cat warnings
}

stills abcd bcde 'cde ' 'de  ' 'e   ' '   a' '  ab' ' abc' >round.txt
check "a line that fits stays still" plays <(stills abc) abc
check "also with spaces after it" plays <(stills abc) 'abc     '
check "a long one goes round and round" cmp <(cat round.txt round.txt) <(film abcde | head -n 64)
check "a pipe's last line goes round once" plays <(cat round.txt && stills abcd) < <(echo abcde)
check "also with no newline" plays <(cat round.txt && stills abcd) < <(printf abcde)
check "or with --loop for ever" cmp <(cat round.txt round.txt) <(echo abcde | film --loop | head -n 64)
check "an empty pipe clears the region" plays <(stills '') < <(:)

# converse LINE PICTURES...: sends each line, and waits for that many pictures. Then the rest.
converse() {
	local input output row _
	coproc film
	exec {input}>&"${COPROC[1]}" {output}<&"${COPROC[0]}"
	eval "exec ${COPROC[1]}>&-"
	while [ $# != 0 ]; do
		printf %b "$1" >&"$input"
		for _ in $(seq $((4 * $2))); do IFS= read -r row <&"$output" && echo "$row"; done
		shift 2
	done
	exec {input}>&-
	cat <&"$output"
}

check "each new line replaces the last" cmp <(stills one two '' six) <(converse 'one\n' 1 'two\r\n' 1 '\n' 1 'six\n' 1)
check "also one that is moving" cmp <(stills new) <(converse 'abcde\n' 3 'new\n' 0 | tail -n 4)
check "half a line waits for its end" cmp <(stills one two) <(converse 'one\ntw' 1 'o\n' 1)
check "a line that comes again does not start again" \
	cmp <(cat round.txt && stills abcd) <(converse 'abcde\n' 3 'abcde\n' 0)

echo abcde | strace -o calls -e trace=poll,ppoll "$BUILD/lcdctl" -p "$MODULE" --preview x.pbm text --scroll --speed 30
check "it sleeps until each of its 8 steps" is_between 8 24 "$(grep -c poll calls)"

MODULE=pc2402,columns=4,rows=2
check "a short line stays while its neighbour moves" \
	cmp <(lcdctl -p $MODULE --preview - text bcde xy) <(film abcde xy | sed -n '9,16p; 16q')

MODULE=pg12864,width=64,height=8
LONG='The quick brown fox'
lcdctl -p pg24064,height=8 --preview long.pbm text "$LONG"
pamcut -left 4 -width 64 long.pbm >moved.pbm
check "on a graphic module it slides by dots" \
	cmp <(lcdctl -p $MODULE --preview - show --fit none moved.pbm) <(film "$LONG" | sed -n '9,12p; 12q')

# step_cost LENGTH OPTION...: the instructions of ten steps.
step_cost() {
	valgrind -q --tool=callgrind --dump-after=writer_shift \
		--callgrind-out-file="cost-$1" "$BUILD/lcdctl" -p pg12864 --preview - text --scroll --speed 30 "${@:2}" \
		"$(yes 'The quick fox. ' | tr -d '\n' | head -c "$1")" | head -n $((12 * 32)) >/dev/null || true
	cat "cost-$1".{2..11} | awk '/^totals:/ { sum += $2 } END { print sum }'
}

for font in 6x8 sans; do
	ratio=$(awk "BEGIN { print $(step_cost 16000 --font $font) / $(step_cost 100 --font $font) }")
	echo "# In $font, a step of 16000 characters takes $ratio times the instructions of one of 100."
	check "a step costs the same for a line of any length, in $font" is_between 0.95 1.05 "$ratio"
done

MODULE=pg12864
dots pattern >pattern.pbm
cp pattern.pbm shared.pbm
mkfifo lines
lcdctl -p $MODULE --preview shared.pbm text --scroll --speed 30 --region 30,20,40,8 <lines &
exec 3>lines
echo "$LONG" >&3
lcdctl -p $MODULE --preview shared.pbm bar 50 --region 0,50,128,10
exec 3>&-
wait
BEFORE=pattern.pbm dots bar 50 --region 0,50,128,10 >rest.pbm
check "it keeps to its region, beside another command" \
	cmp <(pnmpaste <(pamcut -width 40 long.pbm) 30 20 rest.pbm) <(pamtopnm <shared.pbm)

while IFS=@ read -r arguments reason; do
	read -r -a words <<<"$arguments"
	check "$arguments is refused" refuses "$reason" lcdctl -p $MODULE --preview x.pbm text "${words[@]}"
done <<-EOF
	--scroll --wrap x@give one of them
	--speed 3 x@without --scroll
	--loop x@without --scroll
	--scroll --speed 0 x@takes 1 to 30
EOF
check "a bad line gets a warning" warns 'line 1 is not UTF-8' text --scroll < <(printf 'caf\xe9\nok\n')
check "and the next one shows" gives <(dots text ok) text --scroll < <(printf 'caf\xe9\nok\n')
