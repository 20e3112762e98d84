# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The class monolcd.Panel on every panel of the tree, with neither lcdctl nor udev.
# needs: python
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

check no-panel says 'PanelError: no panel.*overlay line' python3 -c 'import monolcd; monolcd.Panel()'
coldplug
add_video_user
# shellcheck disable=SC2046 # a list
python3 /panel_checks.py $(cat /sys/class/graphics/fb*/device/monolcd_name) || exit
finish
