#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Answers as mpc 0.34 does, for the state and song in /tmp/player.
read -r state song </tmp/player
case $* in
current) [ -z "$song" ] || echo "$song" ;;
status) [ -z "$song" ] || printf '%s\n[%s] #1/2   1:23/3:20 (41%%)\n' "$song" "$state" ;;
'-q toggle') echo paused "$song" >/tmp/player ;;
*)
	echo "$2" | sed 's/%percenttime%/ 41%/; s/%volume%/80%/; s/%currenttime%/1:23/
		s/%totaltime%/3:20/; s/%songpos%/1/; s/%length%/2/'
	;;
esac
