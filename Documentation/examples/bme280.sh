#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Prints a BME280's temperature in °C, its humidity in percent and its pressure in hPa.
set -e
cd "${1:-/sys/bus/iio/devices/iio:device0}"
readings=$(cat in_temp_input in_humidityrelative_input in_pressure_input)
echo "$readings" | LC_ALL=C awk '
	NR == 1 { printf "%.1f\n", $1 / 1000 }
	NR == 2 { printf "%.0f\n", $1 / 1000 }
	NR == 3 { printf "%.0f\n", $1 * 10 }'
