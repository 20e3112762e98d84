# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The wiring tables of MODULES, which need only the device tree.
# needs: lcdctl

for name in $(echo "$MODULES" | tr , ' '); do
	lcdctl wiring -p "$name" | sed "s/^/@print $name> /"
done
