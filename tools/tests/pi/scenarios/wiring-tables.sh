# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The wiring tables, which need only the device tree.
# needs: lcdctl

for name in pg24064 pg320240 pg12864 pe12864 pc2402; do
	lcdctl wiring -p $name | sed "s/^/@print $name> /"
done
