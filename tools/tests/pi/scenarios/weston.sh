# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Debian's weston, with its pixman renderer and one client.
# needs: weston
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

export XDG_RUNTIME_DIR=/run WAYLAND_DISPLAY=panel
chmod 700 /run
coldplug

(
	sleep 4
	exec timeout 3 weston-flower
) &
unset WAYLAND_DISPLAY
start weston --backend=drm-backend.so --use-pixman --tty=2 \
	--continue-without-input --socket=panel
sleep 5
kill -STOP "$CLIENT"
expect weston /dev/dri/card0
stop
finish
