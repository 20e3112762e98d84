# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A live screen on a real panel, run by a member of video: beside other programs, asleep, and while
# its driver comes and goes. CHIP is the driver's module.
# needs: lcdctl fonts keys
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

run_screen() {
	printf '%s\n' '[screen]' "$@" '[a]' 'text={}' file=/tmp/value >/tmp/a.screen
	start su pi -c 'exec lcdctl screen /tmp/a.screen'
	sleep 2
}

shows() {
	expect_preview "$1" text "$2"
}

coldplug
add_video_user
modprobe -a uinput evdev
press --plug-in "$PANEL"
chmod 666 /dev/input/event* /dev/null
hostname raspberrypi
echo one >/tmp/value

start lcdctl screen
sleep 3
order reads the-status-screen-shows raspberrypi
check and-has-nothing-to-say fails grep . /tmp/client.log
stop
expect_preview it-leaves-the-panel-empty clear

run_screen
shows a-file-shows one
check an-unchanged-screen-sends-no-frame test "$(frames_in sleep 5)" = 0
lcdctl text ALERT
order reads another-programs-picture-stays-a-moment ALERT
sleep 1
shows then-the-screen-is-back one
check a-program-maps-it scribble /dev/fb0 mmap 1
shows also-after-a-mapping one
if [ -e /dev/lcd ]; then
	printf '\fALERT' >/dev/lcd
	sleep 2
	shows and-after-dev-lcd one
fi
lcdctl console on
console 'a login prompt'
sleep 3
shows and-after-the-console one

lcdctl off
echo two >/tmp/value
press enter
kill -HUP "$CLIENT"
sleep 5
state off-outlasts-a-value-a-key-and-a-reload "$ASLEEP"
lcdctl on
shows on-shows-the-new-value two

printf '[a]\ntext=second\n' >/tmp/b.screen
lcdctl screen /tmp/b.screen &
sleep 1
echo three >/tmp/value
sleep 5
shows a-later-screen-has-the-panel second
kill $!
sleep 3
shows until-it-ends three

rmmod "monolcd_$CHIP"
echo four >/tmp/value
sleep 3
modprobe "monolcd_$CHIP"
sleep 3
chmod 666 /dev/fb*
sleep 1
shows it-outlasts-its-driver four
check and-says-so grep 'has gone' /tmp/client.log
stop

run_screen sleep-after=10
sleep 9
state an-idle-screen-sleeps "$ASLEEP"
press up
shows a-key-wakes-it four
sleep 10
state it-sleeps-again "$ASLEEP"
lcdctl on
sleep 3
shows and-so-does-on four
sleep 10
lcdctl off
press up
state but-no-key-undoes-an-off-during-sleep "$ASLEEP"
stop
state nor-does-its-end "$ASLEEP"

date -s 22:59:50 >/dev/null
run_screen sleep-hours=23:00-06:00
shows it-is-awake-in-the-evening four
sleep 10
state and-asleep-at-night "$ASLEEP"
date -s 07:00:00 >/dev/null
shows a-clock-that-is-set-is-noticed four
stop

lcdctl backlight 80
bright=$(lcdctl backlight)
run_screen dim-after=5
sleep 4
check an-idle-screen-dims says "^$DIM\$" lcdctl backlight
press up
check a-key-brightens-it says "^$bright\$" lcdctl backlight
sleep 6
stop
check and-so-does-its-end says "^$bright\$" lcdctl backlight

if [ "$DIM" != 0 ]; then
	run_screen
	sleep 600
	check an-oled-dims-by-default says "^$DIM\$" lcdctl backlight
	rmmod "monolcd_$CHIP"
	sleep 3
	modprobe "monolcd_$CHIP"
	sleep 3
	chmod 666 /dev/fb*
	sleep 2
	check also-when-it-is-back says "^$DIM\$" lcdctl backlight
	lcdctl backlight 60
	press up
	check a-level-that-the-user-sets-stays says '^60$' lcdctl backlight
	stop
fi
finish
