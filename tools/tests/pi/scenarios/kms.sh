# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The rules of KMS, strange buffers, and libdrm's own test programs.
# needs: modetest fbset lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
run kms-rules /dev/dri/card0
run odd-buffers /dev/dri/card0

connector=$(modetest -M monolcd -c | awk '/connected/ { print $1 }')
crtc=$(modetest -M monolcd -p | awk '/^[0-9]/ && !n++ { print $1 }')
plane=$(modetest -M monolcd -p | awk '/^[0-9]/ && ++n == 2 { print $1 }')
size=$(tr , x </sys/class/graphics/fb0/virtual_size)

start modetest -M monolcd -a -s "$connector@$crtc:$size" -P "$plane@$crtc:$size"
expect atomic-modetest /dev/dri/card0
stop

start modetest -M monolcd -s "$connector:$size@AR24"
expect modetest-argb8888 /dev/dri/card0
stop

hz=$(refresh_rate)
start vbltest -M monolcd
sleep 6
stop
check vbltest grep -E "freq: ($((hz - 1))\.9|$hz\.0)" /tmp/client.log
check proptest says 'DPMS' proptest -M monolcd

check fbset-reports says "geometry ${size%x*} ${size#*x}" debian-fbset
check fbset-refuses-a-larger-size fails debian-fbset -xres 1000 -vxres 1000
check fbset-takes-its-own-size debian-fbset -xres "${size%x*}" -yres "${size#*x}"
scribble /dev/fb0 write 1
expect after-fbset /dev/fb0

check debugfs-counts test "$(counter frames)" -gt 20 -a "$(counter bytes)" -gt 0 -a "$(counter bus_ns)" -gt 0
finish
