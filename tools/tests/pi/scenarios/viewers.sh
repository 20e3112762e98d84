# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Debian's mpv and fbi show a picture file.
# needs: viewers pictures
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# Debian finds these through its alternatives.
export LD_LIBRARY_PATH=/usr/lib/aarch64-linux-gnu/blas:/usr/lib/aarch64-linux-gnu/lapack

coldplug
set_to dither 1
LOOK=dither

start mpv --no-config --vo=drm --ao=null --image-display-duration=inf /pictures/glow.png
sleep 10
expect mpv /dev/dri/card0
stop

fbi -d /dev/fb0 -T 2 --noverbose /pictures/glow.png
sleep 5
expect fbi /dev/fb0
killall fbi
settle
finish
