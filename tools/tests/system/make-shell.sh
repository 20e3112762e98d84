#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make shell, as a person uses it: typed into a terminal of 80x24, which tmux plays.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/../lcdctl/previews.sh"

need_packages tmux
export LC_ALL=C.UTF-8
terminal=(tmux -S "$(mktemp -u)" -f /dev/null)
trap '"${terminal[@]}" kill-server 2>/dev/null' EXIT

screen() {
	"${terminal[@]}" capture-pane -p
}

# eventually COMMAND...
eventually() {
	local _
	for _ in $(seq "${PATIENCE:-240}"); do
		! "$@" >/dev/null || return 0
		sleep 0.5
	done
	screen
	return 1
}

says() {
	screen | grep -E -- "$1"
}

type_in() {
	"${terminal[@]}" send-keys "$@"
}

# panel_is COMMAND...: the top of the screen is that command's preview, in a window as large.
panel_is() {
	local window
	window=$("${terminal[@]}" new-window -dP "lcdctl -p pg12864 --preview - $* && sleep 600")
	eventually same_top "$window"
}

same_top() {
	cmp -s <(screen | head -n 16) <("${terminal[@]}" capture-pane -p -t "$1" | head -n 16)
}

top_is_not() {
	[ "$(screen | head -n 16)" != "$1" ]
}

panel_changes() {
	local before
	before=$(screen | head -n 16)
	type_in "$1" Enter
	eventually top_is_not "$before"
}

mkdir files
echo '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="4" height="7"/></svg>' \
	>files/mine.svg
"${terminal[@]}" new-session -d -x 80 -y 24 \
	"make -s -C '$TOP' shell FILES='$OUT/files' RESULTS='$OUT/results-typed'; echo status \$?; stty -a | grep -o ' icanon'; sleep 600"

PATIENCE=1800 check "it gives a prompt" eventually says '^pi#'
type_in 'lcdctl text Привет typed' Enter
check "the panel shows what was typed" panel_is text Привет typed
type_in 'seq 100; clear; echo cleared' Enter
check "the prompt has its own rows" eventually says '^cleared'
check "and leaves the panel's alone" panel_is text Привет typed
type_in 'lcdctl show mine.svg' Enter
check "the user's files are there" panel_is show files/mine.svg
check "modetest draws" panel_changes 'modetest -M monolcd -s Unknown-1:128x64'
type_in Enter
check "and gives the picture back" panel_is show files/mine.svg
check "kmscon draws" panel_changes 'kmscon --vt=2 --font-engine=8x16 --login -- /bin/top'
type_in C-c
type_in "clear; echo \$((6 * 7))" Enter
check "Ctrl+C stops the program, not the Pi" eventually says '^42'
type_in panel-console Enter
eventually says 'Ctrl\+\]'
type_in "echo \$((7 * 8)) \$(tty) >typed" Enter C-]
eventually says '^pi# *$'
type_in 'clear; sleep 1; cat typed' Enter
check "panel-console types on the panel's console" eventually says '^56 /dev/tty1'
type_in exit Enter
check "exit ends it well" eventually says '^status 0'
check "and the terminal is as it was" eventually says '^ icanon'

export RESULTS=$OUT/brought-back
rm -rf "$RESULTS"

# recipe NTH: that listing of the manual's "Testing a screen", run where it can write.
recipe() {
	mkdir -p build
	ln -sfn "$BUILD/lcdctl" build/lcdctl
	ln -sfn "$RESULTS" build/shell
	awk -v nth="$1" '/^[^ ]/ { on = /^.. code-block:: sh/ && ++seen == nth; next } on' \
		"$TOP/Documentation/try.rst" | sed "s|tools/sim|$TOP/&|" >recipe.sh
	sh recipe.sh >&2
}

printf 'lcdctl text Tank\nlcdctl on\nlcdctl bar 72 --region 0,20,128,10\nexit\n' >screen.sh
dots text Tank >tank.pbm
BEFORE=tank.pbm dots bar 72 --region 0,20,128,10 >expected.pbm
check "the manual's test passes with previews" recipe 1
check "and on the emulated Pi" recipe 2
cp tank.pbm expected.pbm
for nth in 1 2; do
	check "test $nth fails if a dot differs" refuses differ recipe $nth
done

cat >script.sh <<-'EOF'
	echo "$1" >argument
	id -un >who
	./bounce &
	sleep 3
	lcdctl screenshot bouncing.png 2>refusal
	kill $!
	wait
	lcdctl pattern
	lcdctl screenshot shot.png
	exit 7
EOF
check "make cross builds with libdrm" make -s -C "$TOP" cross SOURCE=Documentation/examples/bounce.c
PANEL=pe12864,rotate=90 LOGIN=pi FILES=$BUILD/cross "$TOP/tools/sim/pi/shell.sh" script.sh 'two words' \
	>script.log 2>&1 && status=0 || status=$?
check "a script's status comes back" test "$status" = 7
check "and its new files, but no others" \
	test "$(cd "$RESULTS/files" && echo *)" = 'argument refusal shot.png who'
check "it had its argument, and was no root" test "$(cat "$RESULTS"/files/{argument,who} | xargs)" = 'two words pi'
MODULE=pe12864,rotate=90 check "the dots come back upright" gives "$RESULTS/dots.pbm" pattern
check "as its screenshot has them" cmp "$RESULTS/dots.png" "$RESULTS/files/shot.png"
check "a user gets no screenshot of the C program" grep root "$RESULTS/files/refusal"
FILES=$BUILD/cross "$TOP/tools/sim/pi/shell.sh" <<<'./bounce & sleep 3; lcdctl screenshot bouncing.png; kill $!' >bounce.log 2>&1
check "root gets a screenshot of the C program" is_between 0.99 0.995 "$(pngtopam "$RESULTS/files/bouncing.png" | clear_share)"

check "piped commands can fail, and a user writes to a backpack" refuses 'ended with status 7' \
	make -s -C "$TOP" shell PANEL=pc2402,backpack,columns=20,rows=4 LOGIN=pi \
	<<<"printf '\\fHello' >/dev/lcd && lcdctl screenshot --text | grep -x Hello && exit 7"
check "I2C is bus 1, and the fonts' cache is ready" make -s -C "$TOP" shell PANEL=ssd1306 LOGIN=pi \
	<<<"test -w /dev/i2c-1 && lcdctl text --font 'DejaVu Sans' Hello && test ! -e .cache"
check "press and turn work a menu" grep -x 'chose three' <(
	make -s -C "$TOP" shell PANEL=ssd1306 LOGIN=pi <<-'EOF' | tr -d '\r'
		lcdctl menu one two three four >choice &
		until ls -l /proc/$!/fd | grep -q /dev/input; do sleep 1; done
		sleep 2; turn 3; press up enter; wait; echo "chose $(cat choice)"
	EOF
)
check "a folder of other files is not used for results" \
	refuses 'holds other files' make -s -C "$TOP" shell RESULTS="$OUT/files"
check "a Zero sleeps, wakes and ends" grep '^awake on armv6l' <(
	echo "lcdctl text Hello; sleep 1; echo awake on \$(uname -m)" |
		timeout 1200 make -s -C "$TOP" shell BOARD=zero)
check "a wrong board is named" refuses 'BOARD=pi9 is not one of' make -s -C "$TOP" shell BOARD=pi9
check "a wrong panel is named" refuses 'PANEL=oled is not one of' make -s -C "$TOP" shell PANEL=oled
