# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# monolcd.rplcd, monolcd.luma beside lcdctl, and the manual's Python programs.
# needs: python lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# remove PANEL
remove() {
	local name device
	name=$(grep -lx "$1" /sys/class/graphics/fb*/device/monolcd_name)
	device=$(realpath "${name%/*}")
	echo "${device##*/}" >"$device/driver/unbind"
}

coldplug
python3 /rplcd_checks.py || exit
python3 /luma_checks.py || exit

# The examples name no panel.
remove st7032
PANEL=lcd2004
date -s 12:34:00 >/dev/null
check dev-lcd-example-runs python3 /examples/write_to_lcd.py
text dev-lcd-example "It is 12:34|Inside: 21.5*C|||"
check rplcd-example-runs python3 /examples/write_with_rplcd.py
text rplcd-example 'Hello, RPLCD *|Inside: 21.5*C|||'

remove lcd2004
PANEL=pe12864
for example in pillow luma; do
	check "$example-example-runs" python3 "/examples/draw_with_$example.py"
	expect "$example-example" "/dev/$(lcdctl list | grep -o 'fb[0-9]')"
	dark=$(lcdctl screenshot /tmp/shot.pbm && tail -c 1024 /tmp/shot.pbm | tr -d '\0' | wc -c)
	check "$example-example-is-dark-on-clear" test "$dark" -gt 150 -a "$dark" -lt 500
done
finish
