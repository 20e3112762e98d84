# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Which input devices a screen and a menu take, and what their events do.
# needs: lcdctl keys
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# plug KIND [NAME]: the device's events are then written to /tmp/KIND.
plug() {
	[ -p "/tmp/$1" ] || mkfifo "/tmp/$1"
	gadget "$@" <>"/tmp/$1" &
	PLUGGED=$!
	settle
}

# send KIND EVENT...
send() {
	local kind=$1
	shift
	printf '%s\n' "$@" >"/tmp/$kind"
	settle
}

menu() {
	lcdctl menu "$@" one two three four >/tmp/choice 2>/tmp/menu.log &
	MENU=$!
	sleep 2
}

chose() {
	sleep 1
	! kill "$MENU" 2>/dev/null && cat /tmp/menu.log /tmp/choice && [ "$(cat /tmp/choice)" = "$1" ]
}

open_devices() {
	find "/proc/$1/fd" -type l -exec readlink {} \; | grep -c /dev/input/
}

# typed COMMAND...: the bytes that reach the console meanwhile.
typed() {
	stty -F /dev/tty1 raw -echo min 0 time 5
	"$@"
	wc -c </dev/tty1
}

coldplug
modprobe -a uinput evdev
exec 5</dev/tty1
plug keyboard
plug knob
plug stick
check with-no-keys-a-menu-lists-the-devices says "--keys: the input devices are 'knob', 'stick'\$" lcdctl menu a
check a-keyboard-is-refused says 'is a keyboard' lcdctl menu --keys keyboard a
check also-by-its-path says 'is a keyboard' lcdctl screen --keys /dev/input/event0
plug keyboard "$PANEL-keys"
check and-under-the-panels-name says 'is a keyboard' lcdctl menu a
kill "$PLUGGED"

menu --keys knob,/dev/input/event2
check only-the-named-are-open test "$(open_devices $MENU)" = 2
send knob '3 0 24' '3 0 23' '3 0 24' '3 0 0' '3 0 2'
send stick '1 304 1' '1 304 0'
check a-knob-with-positions-wraps-round chose three
menu --keys stick
send stick '3 1 150' '3 1 250' '3 1 255' '3 1 128' '3 1 255' '3 1 0' '3 0 255'
check a-stick-moves-once-a-push chose two
PREVIEW=$PANEL expect_preview a-menu-leaves-the-panel-empty clear

printf '%s\n' '[screen]' turn-after=off 'on-prog1=lcdctl menu red green >/tmp/colour' \
	'[1]' page=1 text=first '[2]' page=2 text=second '[3]' page=3 text=third >/tmp/a.screen
start lcdctl screen /tmp/a.screen
sleep 2
check a-screen-opens-no-strangers-device test "$(open_devices "$CLIENT")" = 0
press --plug-in "$PANEL"
settle
check its-own-keys-do-not-type test "$(typed press right)" = 0
order reads keys-that-come-late-turn-the-page second
turn -2
order reads and-so-does-the-knob third
check a-keyboard-still-types test "$(typed send keyboard '1 30 1' '1 30 0')" = 1
order reads and-turns-no-page third

menu --title Choose
order photo menu
kill -HUP "$CLIENT"
sleep 3
turn 3
press up enter
check a-menu-borrows-the-keys-and-outlasts-a-reload chose three
lcdctl text Done
order reads a-message-after-it-stays Done
sleep 2
order reads and-the-screen-comes-back first
press prog1
sleep 2
press down enter
sleep 3
check a-key-can-start-a-menu grep -x green /tmp/colour
press left
order reads and-the-keys-come-back third
check with-no-warning fails grep . /tmp/client.log
stop
check afterwards-they-type test "$(typed press enter)" = 1

add_video_user
check a-missing-right-is-named says 'join the group input' as_user lcdctl menu a
finish
