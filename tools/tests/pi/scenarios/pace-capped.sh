# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# With fps=4, each kind of client gets four frames a second, and its last one.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
check the-mode-announces-the-cap test "$(refresh_rate)" = 4
run pace /dev/dri/card0 capped 6
settle

for pace in vsync pan free; do
	frames=$(frames_in animate /dev/fb0 $pace 20 4)
	# Asking for a second page, and giving it back, makes some frames too.
	check "an-animation-by-$pace" test "$frames" -ge 20 -a "$frames" -le 28
done
# Two seconds of it, at 60 frames a second.
frames=$(frames_in animate /dev/fb0 free 40 20)
check a-program-that-ignores-the-cap test "$frames" -ge 8 -a "$frames" -le 11
expect its-last-frame /dev/fb0

echo 1 >/sys/class/graphics/fb0/blank
animate /dev/fb0 pan 200 4
echo 0 >/sys/class/graphics/fb0/blank
head -c 4096 /dev/urandom >/dev/fb0
expect a-write-after-pans-in-the-dark /dev/fb0

seq 300 >/dev/tty1
expect the-consoles-last-frame /dev/fb0
finish
