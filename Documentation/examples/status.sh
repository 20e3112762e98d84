#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A status screen for a panel of 128x64 dots or more. A region is X,Y,WIDTH,HEIGHT.
set -e

memory_in_use() {
	awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { print all - $2 "/" all }' /proc/meminfo
}

lcdctl clear
lcdctl text --region 0,0,128,9 --invert --align center,bottom "$(hostname)"
lcdctl text --region 0,40,40,8 Memory
lcdctl text --region 0,56,40,8 Load

while true; do
	lcdctl text --region 0,14,128,20 --size 20 --align center "$(date +%T)"
	lcdctl bar --region 42,39,86,9 "$(memory_in_use)"
	lcdctl bar --region 42,55,86,9 "$(awk '{ print ($1 < 4 ? $1 : 4) "/4" }' /proc/loadavg)"
	sleep 1
done
