# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the jobs that test lcdctl screen through its previews.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "${BASH_SOURCE[0]}")/previews.sh"

export LC_ALL=C.UTF-8 TZ=UTC
SCREEN=''
trap '[ -z "$SCREEN" ] || kill "$SCREEN" 2>/dev/null' EXIT

# write_screen LINE...: writes a.screen.
write_screen() {
	printf '%s\n' "$@" >a.screen
}

# once EXPECTED LINE...: a file of those lines draws that picture.
once() {
	write_screen "${@:2}"
	gives "$1" screen --once a.screen
}

# eventually COMMAND...
eventually() {
	local _
	for _ in $(seq 600); do
		! "$@" 2>/dev/null || return 0
		sleep 0.1
	done
	"$@"
}

# run_screen ARGUMENT...: starts it on live.pbm, with its messages in live.log.
run_screen() {
	stop_screen
	rm -f live.pbm
	lcdctl -p "$MODULE" --preview live.pbm screen "$@" <&0 2>live.log &
	SCREEN=$!
}

stop_screen() {
	[ -z "$SCREEN" ] || { kill "$SCREEN" && wait "$SCREEN"; } || echo "not ok the screen ends well"
	SCREEN=''
}

# comes COMMAND...: the running screen comes to show what that command draws.
comes() {
	dots "$@" >wanted.pbm && eventually cmp -s wanted.pbm live.pbm
}

logs() {
	eventually grep -E -- "$1" live.log
}

# warped FROM SECONDS ARGUMENT...: prints each picture of so long a run. warp.c has the details.
warped() {
	WARP_FROM=$(date -d "2027-01-31 $1" +%s) WARP_FOR=$2 WARP_LOG=waits LD_PRELOAD=$BUILD/warp.so \
		"$BUILD/lcdctl" -p "$MODULE" --preview - screen "${@:3}"
}
