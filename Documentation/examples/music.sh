#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What MPD is playing, on a 20x4 or on 128x64 dots. A region is X,Y,WIDTH,HEIGHT.
set -e

if [ -e /dev/lcd ]; then
	title=0,0,20,1 icon=0,1,2,1 bar=2,1,18,1 page=0,2,20,2 scale=1
else
	title=0,0,128,16 icon=0,22,16,16 bar=18,24,110,11 page=0,46,128,16 scale=2
fi

symbol() {
	case ${song:+$(mpc status %state%)} in
	playing) echo ⏵ ;;
	paused) echo ⏸ ;;
	*) echo ⏹ ;;
	esac
}

# Each stays for four rounds of the loop.
present_page() {
	case $((round / 4 % 2)) in
	0) mpc status '%currenttime% of %totaltime%\nSong %songpos% of %length%' ;;
	1) mpc status "Volume %volume%\n$(date +%H:%M)" ;;
	esac
}

lcdctl clear
round=0
# What the loop prints is the title. It keeps moving for as long as it stays the same.
while true; do
	song=$(mpc current)
	echo "${song:-Stopped}"
	lcdctl text --region $icon --scale $scale "$(symbol)"
	lcdctl bar --region $bar "$(mpc status %percenttime%)"
	lcdctl text --region $page --align center "$(present_page)"
	round=$((round + 1))
	sleep 1
done | lcdctl text --scroll --region $title --scale $scale
