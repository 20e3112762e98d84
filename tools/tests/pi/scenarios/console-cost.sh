# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A line on a full screen is one frame, and costs the same, wherever the tick happens to be.
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

print_lines() {
	local line before
	for line in $(seq "$1"); do
		before=$(counter bytes)
		console '%s\n' "$(echo "$line" | sha256sum | cut -c -39)"
		sleep "0.2$((100 + line * 37 % 170))"
		echo $(($(counter bytes) - before))
	done >/tmp/costs
}

# Each pause is under half a refresh period, and together they are over it. "read" is a
# sleep that starts no program.
print_in_pieces() {
	local piece _
	mkfifo /tmp/silent
	for piece in one two three four; do
		console '%s ' $piece
		# shellcheck disable=SC3045 # busybox has it
		read -r -t 0.005 _ <>/tmp/silent
	done
}

coldplug
for line in $(seq 30); do
	console '%s\n' "$(echo "$line" | sha1sum | cut -c -39)"
done
settle

check one-frame-a-line test "$(frames_in print_lines 60)" = 60
check the-same-cost test $(($(sort -n /tmp/costs | tail -n 1) - $(sort -n /tmp/costs | head -n 1))) -le 40
expect sixty-lines /dev/fb0
check a-line-in-pieces-is-one-frame test "$(frames_in print_in_pieces)" = 1
finish
