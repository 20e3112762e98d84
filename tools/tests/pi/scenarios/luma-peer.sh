# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# luma's own drivers, and then monolcd.luma, draw the same scenes on the same chip models.
# needs: python
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# give_spi_to DRIVER: with no name, the devices are free for ours again.
give_spi_to() {
	local device
	for device in /sys/bus/spi/devices/*; do
		[ ! -e "$device/driver" ] || echo "${device##*/}" >"$device/driver/unbind"
		echo "$1" >"$device/driver_override"
		[ -z "$1" ] || echo "${device##*/}" >"/sys/bus/spi/drivers/$1/bind"
	done
}

chips=$(echo "${CHIPS:?}" | tr , ' ')
modprobe -a i2c-bcm2835 i2c-dev spi-bcm2835
give_spi_to spidev
# shellcheck disable=SC2086 # a list
python3 /luma_scenes.py keep $chips || exit
give_spi_to ''
for PANEL in $chips; do order excuse luma rules; done

coldplug
# shellcheck disable=SC2086 # a list
python3 /luma_scenes.py match $chips || exit
finish
