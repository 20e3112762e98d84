# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the scenarios, in the guest. PANEL is the module's name, and LOOK holds the
# options that tell the glass command how the picture should come out.

PANEL=${PANEL:-}
LOOK=$(echo "${LOOK:-}" | tr , ' ')

# Loads what udev would: each module that has an alias for a device.
coldplug() {
	local _ alias ours
	ours=$(sed -n 's/^alias of:N.T.C\([^ *]*\) monolcd.*/\1|/p' /lib/modules/*/modules.alias | tr -d '\n')
	for _ in controllers devices; do
		cat /sys/bus/platform/devices/*/modalias /sys/bus/spi/devices/*/modalias \
			/sys/bus/i2c/devices/*/modalias 2>/dev/null |
			grep -E "${ours}hd44780|ssd1306|sh1106|^spi:|bcm2835-(spi|i2c)|pcf857|spi-gpio|backlight|regulator-fixed" | sort -u |
			while read -r alias; do modprobe -q "$alias"; done
	done
	settle
}

# mount_card FOLDER [DEVICE]
mount_card() {
	local card=${2:-/dev/mmcblk0}
	modprobe -a bcm2835 virtio_mmio virtio_blk crc32c_generic ext4
	until [ -e "$card" ]; do sleep 0.1; done
	mkdir -p "$1"
	mount -t ext4 -o noatime,noinit_itable "$card" "$1"
}

# Idle time costs nothing under QEMU's instruction counting.
settle() {
	sleep "${SETTLE:-1}"
}

# check NAME COMMAND...
check() {
	local name=$1
	shift
	if "$@" >/tmp/check.log 2>&1; then
		echo "@print ok $name"
	else
		echo "@print not ok $name: $* failed: $(tail -n 3 /tmp/check.log | tr '\n' ' ')"
	fi
}

fails() {
	! "$@"
}

# says PATTERN COMMAND...: whatever its status.
says() {
	local pattern=$1 output
	shift
	output=$("$@" 2>&1)
	echo "$output"
	echo "$output" | grep -qE -- "$pattern"
}

# expect NAME DEVICE: the glass shows what the fbdev device holds, or what a client
# has put on the DRM card.
expect() {
	settle
	# shellcheck disable=SC2086 # LOOK is a list
	glass "$PANEL" "$1" "$2" $LOOK || echo "@print not ok $1: no picture to compare"
}

# first_page DEVICE: prints the picture without the second page that follows it in the file.
first_page() {
	local facts=/sys/class/graphics/${1##*/}
	head -c $(($(cat "$facts/stride") * $(cut -d, -f2 "$facts/virtual_size"))) "$1"
}

# expect_preview NAME COMMAND...: the glass has the dots of lcdctl's preview of PREVIEW.
expect_preview() {
	local name=$1
	shift
	lcdctl -p "$PREVIEW" --preview /tmp/preview.pbm "$@" 2>/dev/null
	expect_pbm "$name" /tmp/preview.pbm
}

# expect_pbm NAME FILE
expect_pbm() {
	local width
	# Two dots make a digit: 0, 3, c or f. A row is filled up to a whole byte.
	width=$(sed -n '2 { s/ .*//p; q }' "$2")
	order expect "$1" "$(tail -n +3 "$2" | od -An -v -tu1 | awk -v width="$width" '{
		for (i = 1; i <= NF; i++) {
			for (unit = 64; unit >= 1 && x < width; unit /= 4) {
				printf "%s", substr("03cf", int($i / unit) % 4 + 1, 1)
				x += 2
			}
			x %= width
		}
	}')"
	# So long a line takes its time on the serial port.
	settle
}

# order WORD NAME [ARGUMENT]: see the decoder. The line is out before the next pin moves.
order() {
	settle
	printf '@%s %s %s %s\n' "$1" "$PANEL" "$2" "${3:-}"
	sleep 0.1
}

text() {
	order text "$@"
}

state() {
	order state "$@"
}

mark() {
	order mark "$1"
}

settings_dir() {
	echo /sys/class/graphics/"${FB:-fb0}"/device/monolcd
}

set_to() {
	echo "$2" >"$(settings_dir)/$1"
}

counter() {
	awk -v name="$1" '$1 == name { print $2; exit }' /sys/kernel/debug/dri/*/monolcd_stats
}

# Of the one panel; this needs lcdctl.
refresh_rate() {
	lcdctl list | sed -n 's/.*modes: *[0-9x]*@\([0-9]*\).*/\1/p'
}

# frames_in COMMAND...: how many the driver took meanwhile.
frames_in() {
	local before
	before=$(counter frames)
	"$@" >&2
	settle
	echo $(($(counter frames) - before))
}

# run PROGRAM ARGUMENT...: one that gives its own verdicts, and takes the panel and its look.
run() {
	# shellcheck disable=SC2086 # LOOK is a list
	"$@" "$PANEL" $LOOK || echo "@print not ok $1: it stopped"
}

console() {
	# shellcheck disable=SC2059 # the caller's format
	printf "$@" >"${CONSOLE:-/dev/tty1}"
}

# A member of the group video, with what udev gives that group.
add_video_user() {
	echo pi:x:1000:44::/home/pi:/bin/sh >>/etc/passwd
	echo video:x:44: >>/etc/group
	mkdir -p /home/pi
	chown pi /home/pi
	chgrp video /dev/fb* /dev/dri/card*
	chmod 660 /dev/fb* /dev/dri/card*
	[ ! -e /dev/lcd ] || [ -e /run/udev ] || { chgrp video /dev/lcd && chmod 660 /dev/lcd; }
}

as_user() {
	su pi -c 'exec "$@"' -- - "$@"
}

# start COMMAND...: in the background, with an input that stays open.
start() {
	[ -p /tmp/input ] || mkfifo /tmp/input
	"$@" <>/tmp/input >/tmp/client.log 2>&1 &
	CLIENT=$!
}

# Starts the status screen. The emulated Pi has no thermometer and no network, so it gets stand-ins.
pretend_status() {
	mount -t tmpfs thermal /sys/class/thermal
	mkdir /sys/class/thermal/thermal_zone0
	echo 47612 >/sys/class/thermal/thermal_zone0/temp
	lcdctl screen --print | sed 's/{address}/192.168.1.23/' >/tmp/status.screen
	start lcdctl screen /tmp/status.screen
}

stop() {
	kill -CONT "$CLIENT"
	kill "$CLIENT"
	wait "$CLIENT" 2>/dev/null
	tail -n 5 /tmp/client.log
	settle
}

# Loading any module from outside the kernel's tree taints it. QEMU runs its CPUs in
# turn, and one whose turn ends inside a timer interrupt finds that it took long.
# Newer kernels list the board's own devices that still lack a driver. SPI has no DMA here.
# The kernel remarks on each spi-cs-high, as a Pi's selects are active low.
warnings() {
	dmesg -r | grep '^<[0-4]>' | grep -vE "taint|hrtimer: interrupt took|${EXPECTED_WARNINGS:-taint}" |
		grep -vE 'wifi-pwrseq|sync_state\(\) pending|not using dma mode|specifies active low - ignored'
}

unload() {
	local module
	for module in /sys/module/monolcd_* /sys/module/monolcd; do
		rmmod "${module##*/}" || return
	done
}

finish() {
	check rmmod unload
	check clean-log fails warnings
	coverage
}

# Between two scenarios that share a boot. Each has unloaded the drivers.
start_afresh() {
	console '\033c'
	rm -rf /tmp/* /run/*
}

# kmemleak reports an object that is five seconds old, on the second scan that misses it.
leaks() {
	local _
	for _ in first second; do
		sleep 6
		echo scan >/sys/kernel/debug/kmemleak
	done
	head -n 60 /sys/kernel/debug/kmemleak
	check no-leaks test -z "$(cat /sys/kernel/debug/kmemleak)"
}

# Prints the drivers' line counts, where the kernel keeps them, for coverage.sh.
coverage() {
	[ -d /sys/kernel/debug/gcov ] || return 0
	mkdir -p /tmp/gcov
	find /sys/kernel/debug/gcov -type f -name '*.gcda' | while read -r file; do
		cat "$file" >"/tmp/gcov/$(echo "${file##*/drivers/}" | tr / -)"
	done
	tar -C /tmp/gcov -c . | gzip | base64 | sed 's/^/gcov: /'
}
