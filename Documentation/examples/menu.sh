#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A small application. Its arguments, such as --keys, go to each menu.

while choice=$(lcdctl menu "$@" --title "$(hostname)" --start "$choice" Status Light Date Quit); do
	case $choice in
	Status)
		timeout 15 lcdctl screen
		;;
	Light)
		level=$(lcdctl menu "$@" --title Light 100% 50% 10%) && lcdctl backlight "$level"
		;;
	Date)
		lcdctl text --wrap "$(date)"
		sleep 2
		;;
	Quit)
		break
		;;
	esac
done
