# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The fbdev device and its console, at the depth BPP.
# needs: lcdctl
# shares a boot
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
hz=$(refresh_rate)
check depth says "^$BPP\$" cat /sys/class/graphics/fb0/bits_per_pixel
run fbdev-rules /dev/fb0

# The first frame also wipes the glass, which may take a slow bus several ticks.
frames_in animate /dev/fb0 vsync 1 "$hz"
for pace in vsync pan free; do
	frames=$(frames_in animate /dev/fb0 $pace 30 "$hz")
	check "an-mmap-animation-gets-every-tick-by-$pace" test "$frames" -ge 29 -a "$frames" -le 42
done

run colours
set_to dither 1
set_to threshold 240
LOOK="$LOOK dither threshold=240" run colours
set_to dither 0
set_to threshold 128

console '\033[2J\033[H\033[1;32mme@box\033[m:\033[1;34m~/src\033[m\n\033[31mfailed\033[m'
expect prompt /dev/fb0
if [ "$BPP" != 1 ]; then
	console '\033[H\033[30;40mhidden\033[31;41mhidden\033[m'
	mark hidden
	console '\033[H\033[30;40msecret\033[31;41msecret\033[m'
	state a-letter-in-its-backgrounds-colour-is-hidden quiet
fi

lcdctl pattern
expect lcdctl /dev/fb0

# The letters of this font straddle bytes.
lcdctl console on
console '\033[?25l'
run colours
seq 100 | tr -cd '\n' >/dev/tty1
check a-scroll-clears-what-it-uncovers test "$(first_page /dev/fb0 | tr -d '\0' | wc -c)" = 0
finish
