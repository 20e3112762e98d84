#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl graph, measured by the dots in each column.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

export LC_ALL=C.UTF-8
MODULE=pg12864,width=64,height=16

# has HEIGHTS ARGUMENT...: a graph of 6 by 11 dots has that many dark dots in its columns.
has() {
	dots graph --region 0,0,6,11 "${@:2}" >graph.pbm || return
	pamcut -width 6 graph.pbm | pamflip -transpose | pnmtoplainpnm | tail -n +3 | tr -d '0 ' |
		awk '{ print length }' | xargs | tee /dev/stderr | grep -qx "$1"
}

check "the newest number is on the right" has '0 0 0 1 6 11' 0 50 100
check "the oldest leave, and the scale follows those on show" has '2 3 4 5 6 11' 900 1 2 3 4 5 10
check "limits hold" has '0 1 1 6 11 11' --min 10 --max 20 5 10 15 20 25
check "negative numbers lower the bottom" has '0 0 0 1 6 11' -5 0 5
check "zeros show as a floor" has '0 0 0 0 1 1' 0 0
check "huge numbers do not overflow" has '0 0 0 1 6 11' -1.7e308 0 1.7e308
check "a line joins its points" has '0 0 1 10 1 5' --line 0 10 10 5
check "a pipe gives the same" has '0 0 0 1 6 11' < <(printf '0\n50\n100')
check "also as people write numbers" has '0 0 0 1 6 11' < <(printf '\xef\xbb\xbf0\r\n\r\nInside: 2,5 °C\r\n+5%%\r\n')
check "a label may have digits" has '0 0 0 1 6 11' < <(printf "Sensor 2: 0\nCO2: 200 ppm\ntemp=400.0'C\n")
for line in error nan inf 1e999 12:30 1,234.5 1,2,3 0x10 '1\x002'; do
	check "$line is a gap" has '0 0 0 11 0 11' < <(printf '1\n%b\n1\n' "$line")
done
check "a gap gets one warning" warns 'line 2 is not a plain number' graph < <(printf '1\nx\ny\n')
check "so does an endless line" warns 'limit of 16384 bytes' graph < <(head -c 9000000 /dev/zero | tr '\0' 1)

coproc lcdctl -p $MODULE --preview - graph
echo 1 2 >&"${COPROC[1]}"
timeout 60 head -n 8 <&"${COPROC[0]}" >first.txt
kill "$COPROC_PID"
check "a pipe is drawn as it arrives" cmp first.txt <(lcdctl -p $MODULE --preview - graph 1 2)

MODULE=pc2402,columns=8,rows=1
check "a character module gets eight heights" gives <(dots text ▁▂▃▄▅▆▇█) graph 0 1 2 3 4 5 6 7
MODULE=lcd2004
check "and needs no ninth glyph on four rows" silent lcdctl -p $MODULE --preview x.pbm graph {12..31}
check "a line is refused there" refuses 'too few glyphs' dots graph --line 1
check "a word is refused" refuses "takes numbers, not 'x'" dots graph 1 x
check "so is a bad limit" refuses "max takes a number, not '1x'" dots graph --max 1x 1
check "and an empty range" refuses 'less than' dots graph --min 2 --max 2 1
