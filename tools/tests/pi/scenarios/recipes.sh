# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The manual's screens and its menu, with stand-ins for MPD's client and for the sensor. SIZE ends
# the names of the files for this panel.
# needs: lcdctl loaders fonts keys recipes
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# comes COMMAND...: within a round of the title.
comes() {
	local _
	for _ in $(seq 150); do
		! "$@" || return 0
		sleep 0.1
	done
	return 1
}

# has GROUP COMMAND...: drawing that in the group's region would not change the panel's picture.
has() {
	local region command=$2
	region=$(sed -n "/^\[$1\]/,/^\$/s/^region=//p" "$screen_file")
	shift 2
	lcdctl screenshot /tmp/shot.pbm
	cp /tmp/shot.pbm /tmp/preview.pbm
	lcdctl -p "$PREVIEW" --preview /tmp/preview.pbm "$command" --region "${REGION:-$region}" "$@" 2>/dev/null &&
		cmp -s /tmp/shot.pbm /tmp/preview.pbm
}

run_recipe() {
	screen_file=/examples/$1${SIZE:-}.screen
	start lcdctl screen "$screen_file"
}

end_recipe() {
	check "$1-has-no-warning" fails grep . /tmp/client.log
	stop
}

coldplug
modprobe -a uinput evdev
press --plug-in "$PANEL"
hostname raspberrypi
date -s '2027-01-31 12:34:00' >/dev/null
scale=$([ -n "${SIZE:-}" ] && echo 1 || echo 2)

echo playing 'Björk - There is more to life' >/tmp/player
run_recipe music
# A graphic module's title ends in part of a letter, which a cut one lacks.
[ -n "${SIZE:-}" ] || start=0,0,120,16
REGION=${start:-} check the-title-starts comes has title text --scale "$scale" 'Björk - There is more to life'
order photo music
check it-plays comes has symbol text --scale "$scale" ⏵
check the-bar comes has progress bar 41
REGION=${start:-} check the-title-moves comes fails has title text --scale "$scale" 'Björk - There is more to life'
check one-page comes has place text --align center '1:23 of 3:20' 'Song 1 of 2'
check then-another comes has volume text --align center 'Volume 80%' 12:34
echo playing 'U2 - One' >/tmp/player
check a-new-title comes has title text --scale "$scale" 'U2 - One'
press enter
check a-key-pauses comes has symbol text --scale "$scale" ⏸
echo paused >/tmp/player
check it-stops comes has symbol text --scale "$scale" ⏹
end_recipe music

run_recipe status
check the-status-has-the-host comes has host text --align center raspberrypi
end_recipe status

# The pressure swings, and a day passes in two minutes.
cat >/examples/bme280.sh <<'END'
#!/bin/sh
phase=$(($(date +%s) * PACE % 140 - 70))
printf '21.5\n48\n%d\n' $((992 + (4900 - phase * phase) / 130))
END
sed -i 's/^every=\(12m\|1h\)$/every=1/' /examples/weather*.screen
export PACE=1
[ -z "${SIZE:-}" ] || PACE=6
run_recipe weather
sleep 125
order photo weather
if [ -n "${SIZE:-}" ]; then
	order reads the-weather-is-read 48%
else
	check the-weather-is-read comes fails has pressure clear
fi
end_recipe weather

start /examples/menu.sh
sleep 2
order photo menu
press down enter
sleep 1
press up enter
sleep 1
check the-menu-sets-the-light says "^$([ -n "${SIZE:-}" ] && echo 100 || echo 10)\$" lcdctl backlight
press up enter
sleep 5
order reads it-starts-the-status-screen raspberrypi
order lacks in-the-menus-place Light
sleep 12
press up enter
sleep 1
check and-it-quits fails kill "$CLIENT"

# For the manual's picture, the Pi gets a thermometer, an address and some work.
lcdctl backlight 100
pretend_status
for round in 1 1 2 1 3 6 9 9 8 4 2 1 1 2 1 1 4 7 5 2 1 1 2 3 2 1 1 1 3 6 9 7 3 2 2 \
	1 1 1 2 2 3 5 4 2 1 1 1 2 1 1 5 8 9 6 3 2 1 1 2 1 2 4 3 1 1 2 3 5 7 6 4 2 2; do
	while :; do :; done &
	sleep "0.$round"
	kill $!
	sleep "0.$((10 - round))"
done 2>/dev/null
kill -STOP "$CLIENT"
order photo status
[ -z "${SIZE:-}" ] || order reads the-temperature-is-read 48
stop
finish
