#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Answers as mpc 0.34 does, for the state and song in /tmp/player. Stopped, it says "paused".
read -r state song </tmp/player
if [ "$1" = current ]; then
	[ -z "$song" ] || echo "$song"
	exit
fi
printf '%b\n' "$2" | sed "s/%state%/$state/; s/%percenttime%/ 41%/; s/%volume%/80%/
	s/%currenttime%/1:23/; s/%totaltime%/3:20/; s/%songpos%/1/; s/%length%/2/"
