# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The manual's music player, run by a member of video, with a stand-in for MPD's client.
# needs: lcdctl loaders fonts music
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

# has REGION COMMAND...: drawing that there would not change the panel's picture.
has() {
	local region=$1 command=$2
	shift 2
	lcdctl screenshot /tmp/shot.pbm
	cp /tmp/shot.pbm /tmp/preview.pbm
	lcdctl -p "$PREVIEW" --preview /tmp/preview.pbm "$command" --region "$region" "$@" 2>/dev/null
	cmp -s /tmp/shot.pbm /tmp/preview.pbm
}

coldplug
add_video_user
title='' icon='' bar='' page='' scale=''
eval "$(sed -n '/^if/,/^fi/p' /examples/music.sh)"

echo playing 'Björk - There is more to life' >/tmp/player
start su pi -c 'exec setsid /examples/music.sh'
# A graphic module's title ends in part of a letter, which a cut one lacks.
start=$(echo "$title" | sed s/128/120/)
check the-title-starts comes has "$start" text --scale "$scale" 'Björk - There is more to life'
check it-plays comes has "$icon" text --scale "$scale" ⏵
check the-bar comes has "$bar" bar 41
check the-title-moves comes fails has "$start" text --scale "$scale" 'Björk - There is more to life'
check one-page comes has "$page" text --align center '1:23 of 3:20' 'Song 1 of 2'
order photo playing
check then-another comes has "${page%,*},$((${page##*,} / 2))" text --align center 'Volume 80%'

echo paused 'U2 - One' >/tmp/player
check a-new-title comes has "$title" text --scale "$scale" 'U2 - One'
check it-pauses comes has "$icon" text --scale "$scale" ⏸
echo paused >/tmp/player
check it-stops comes has "$icon" text --scale "$scale" ⏹
check with-no-warning fails grep . /tmp/client.log
kill -- "-$CLIENT"
wait
finish
