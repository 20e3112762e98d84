# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Follows the rows of manual.table. Each has a command, " => " and one of these results:
#
#   prints PATTERN    it succeeds, and its output, joined by spaces, matches
#   refuses PATTERN   it fails, likewise
#   draws SUM         the fbdev device holds the picture whose MD5 starts so, and the glass too
#   shows             the glass has whatever the fbdev device holds
#   spells ROWS       a character module has that text
#   leaves STATE      the module is in that state; see the decoder
#   runs              it keeps running, and the glass has its picture from the card
#
# needs: rows lcdctl fonts loaders pictures udev modetest kmscon
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# matches STATUS PATTERN COMMAND
matches() {
	local status=0
	eval "$3" >/tmp/output 2>&1 </dev/null || status=1
	tr '\n' ' ' </tmp/output | tee /tmp/joined
	[ $status = "$1" ] && { [ -z "$2" ] || grep -qE -- "$2" /tmp/joined; }
}

systemd-udevd --daemon --resolve-names=never 2>/dev/null
coldplug
udevadm settle
cd /pictures || exit
CONNECTOR=$(modetest -M monolcd -c | awk '/connected/ { print $1 }')
export CONNECTOR

row=0
while read -r line <&3; do
	command=${line% => *} result=${line##* => } row=$((row + 1))
	kind=${result%% *}
	value=${result#"$kind"}
	value=${value# }

	case $kind in
	prints) check "$command" matches 0 "$value" "$command" ;;
	refuses) check "$command" matches 1 "$value" "$command" ;;
	runs) start sh -c "exec $command" && sleep 3 ;;
	*) check "$command" matches 0 '' "$command" ;;
	esac

	case $kind in
	prints | refuses) ;;
	draws)
		check "$command: its picture" says "^$value" echo "$(first_page /dev/fb0 | md5sum)"
		LOOK="$LOOK flat" expect "row-$row" /dev/fb0
		;;
	shows) expect "row-$row" /dev/fb0 ;;
	spells) text "row-$row" "$value" ;;
	leaves) state "row-$row" "$value" ;;
	runs) expect "row-$row" /dev/dri/card0 && check "$command" kill -0 "$CLIENT" && stop ;;
	*) echo "@print not ok $command: $kind is no result" ;;
	esac
done 3</rows
finish
