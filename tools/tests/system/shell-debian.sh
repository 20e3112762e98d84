#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# shell-debian.sh RECIPE...: the manual's recipes in "make shell PACKAGES=...", as a user types them.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/../lcdctl/previews.sh"

export RESULTS=$OUT/brought-back FILES=$OUT/home LOGIN=pi
rm -rf "$RESULTS"
mkdir -p "$FILES"
made=$RESULTS/files

# commands LINE [PAGE]: the first listing of commands from that line on, less the installing.
commands() {
	awk -v heading="$1" '
		$0 == heading { found = 1 }
		on && /^[^ ]/ { exit }
		on && !/apt install/
		found && /::$/ && !/^\.\./ { on = 1 }' "$TOP/Documentation/${2:-recipes}.rst"
}

# on_pi PACKAGES PANEL: runs standard input there.
on_pi() {
	{ echo 'set -ex' && cat; } | make -s -C "$TOP" shell PACKAGES="$1" PANEL="$2"
}

system_recipes() {
	check "a package that does not exist is named" \
		refuses 'Debian 13 has no package pyton3' on_pi pyton3 pg12864 </dev/null
	pbmmake -gray 40 30 | pnmtopng >"$FILES/logo.png"
	check "the splash and the calibration install" on_pi evtest pg320240,touch <<-EOF
		$(commands 'A boot splash' | sed 's/--now//')
		sudo rmmod monolcd-s1d13700
		sudo modprobe monolcd-s1d13700
		timeout 100 sh -c 'until systemctl is-active lcd-splash; do sleep 1; done'
		$(commands 'Calibrating touch')
		evtest /dev/input/by-path/*spi*-event >events &
		timeout 100 sh -c 'until grep Testing events; do sleep 1; done'
		tap 319 0
		timeout 100 sh -c 'until grep "BTN_TOUCH), value 0" events; do sleep 1; done'
	EOF
	MODULE=pg320240 check "the splash comes with the driver" gives "$RESULTS/dots.pbm" show "$FILES/logo.png"
	check "both axes are calibrated" test "$(grep -cE 'Min +300$|Max +3800$' "$made/events")" = 4
	check "a tap is read at that corner" test "$(grep -cE 'ABS_X\), value 3800|ABS_Y\), value 300' "$made/events")" = 2
}

python_recipes() {
	check "Pillow and luma draw" \
		on_pi 'python3-pil python3-luma.core lcdproc lcdproc-extra-drivers' pg12864 <<-EOF
		$(commands 'Drawing from Python' python)
		lcdctl screenshot pillow.pbm
		$(commands luma moving-over)
		lcdctl screenshot luma.pbm
	EOF
	check "Pillow's picture has both shades" is_between 0.02 0.98 "$(clear_share <"$made/pillow.pbm")"
	check "and luma's is another" refuses '' cmp "$made/pillow.pbm" "$made/luma.pbm"
	check "RPLCD's program writes, and LCDproc's service shows its name" \
		on_pi 'python3-pil python3-luma.core lcdproc lcdproc-extra-drivers' pc2402,backpack,columns=20,rows=4 <<-EOF
		$(commands RPLCD moving-over)
		lcdctl screenshot --text | grep 21.5°C
		$(commands LCDproc)
		timeout 100 sh -c 'until lcdctl screenshot --text | grep LCDproc; do sleep 1; done'
	EOF
}

music_recipe() {
	need_packages flac
	mkdir -p "$FILES/music"
	head -c 4000000 /dev/zero | flac -sf --force-raw-format --endian=little --sign=signed --channels=1 \
		--bps=16 --sample-rate=8000 -T ARTIST=Björk -T 'TITLE=A title that goes on and on' -o "$FILES/music/a.flac" -
	check "the music player scrolls its title, with the real MPD" \
		on_pi 'mpd mpc' lcd2004 <<-EOF
		$(grep -A1 "printf 'audio_output" "$TOP/Documentation/recipes.rst")
		$(commands 'On any Pi, now start the player, and its screen::' | sed '/install/s/music.screen /music-20x4.screen /')
		for words in 'Björk - A title' 'goes on and on' ▶ 'Song 1 of 1' 'Volume 100%'; do
			timeout 100 sh -c "until lcdctl screenshot --text | grep '\$words'; do :; done"
		done
		press enter
		timeout 100 sh -c 'until lcdctl screenshot --text | grep ⏸; do :; done'
		test "\$(stat -c %u /proc/\$(systemctl show -P MainPID monolcd-screen@music))" != 0
	EOF
}

screen_services() {
	check "the screens' services start, reload and stop" on_pi systemd lcd2004 <<-'EOF'
		comes() { timeout 100 sh -c "until lcdctl screenshot --text | grep '$1'; do sleep 0.3; done"; }
		sudo systemctl enable --now monolcd-screen
		comes 'RAM [0-9]*%'
		test "$(stat -c %u /proc/$(systemctl show -P MainPID monolcd-screen))" != 0
		printf '[a]\ntext=first {}\ncommand=id -u\n' >my.screen
		sudo install -D -m 644 -t /etc/monolcd my.screen
		sudo systemctl enable --now monolcd-screen@my
		comes 'first [1-9]'
		test "$(systemctl is-active monolcd-screen)" = inactive
		echo size=huge | sudo tee -a /etc/monolcd/my.screen
		if sudo systemctl reload monolcd-screen@my; then exit 1; fi
		sudo journalctl -u monolcd-screen@my | grep 'size: it takes'
		comes first
		printf '[a]\ntext=second\n' | sudo tee /etc/monolcd/my.screen
		sudo systemctl reload monolcd-screen@my
		comes second
		sudo systemctl stop monolcd-screen@my
		test -z "$(lcdctl screenshot --text | tr -d ' \n')"
	EOF
}

for recipe; do "$recipe"; done
