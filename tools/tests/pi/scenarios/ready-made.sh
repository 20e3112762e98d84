# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# COUNT ready-made boards, each from its one overlay line. Their keys and lights go through the
# kernel's own drivers.
# needs: lcdctl board_drivers keys
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

# keys_on CHIP: prints its inputs that are active low, as NAME=LINE.
keys_on() {
	awk -F'[-|) ]+' -v chip="$1" '
		/^gpiochip/ { ours = $0 ~ chip; first = $3 }
		ours && /\) in .*ACTIVE LOW/ { print $5 "=" $3 - first }' /sys/kernel/debug/gpio | sort | xargs
}

# has_keys CHIP LIST
has_keys() {
	grep "Name=\"$PANEL-keys\"" /proc/bus/input/devices && keys_on "$1" | grep -x "$2"
}

# The presses go in through the input device of the kernel's own driver. QEMU's input lines are
# low, so each key starts out held, and a first press only lets it go. The plate's driver polls its
# lines, and itself presses a key again after each release.
works_a_menu() {
	press down enter
	lcdctl -p "$PANEL" menu --timeout 9 one two three >/tmp/choice &
	sleep 2
	press down enter
	wait $! && grep -x two /tmp/choice
}

# lights_are COUNT BRIGHTNESS
lights_are() {
	settle
	cat /sys/class/leds/*"$PANEL":*/brightness | uniq -c | grep -x " *$1 $2"
}

# check_lights COUNT FULL HALF
check_lights() {
	check "$PANEL-is-lit" lights_are "$1" "$2"
	lcdctl -p "$PANEL" backlight 50
	check "$PANEL-is-dimmed" lights_are "$1" "$3"
	lcdctl -p "$PANEL" off
	check "$PANEL-goes-dark" lights_are "$1" 0
	lcdctl -p "$PANEL" on
	check "$PANEL-is-lit-again" lights_are "$1" "$3"
}

# The manual's way to a red light, and back.
check_colour() {
	echo 0 | tee /sys/class/leds/*:green*/brightness /sys/class/leds/*:blue*/brightness
	lcdctl -p "$PANEL" backlight 100
	check red-stays-red says '^0 0 255$' sh -c 'cat /sys/class/leds/*grove*/brightness | xargs'
	echo "$PANEL" | tee /sys/class/leds/*:green*/trigger /sys/class/leds/*:blue*/trigger
	check white-comes-back lights_are 3 255
}

# QEMU lacks the line of the Pi's own power LED.
echo none >/sys/bus/platform/devices/leds/driver_override
# The plate's lights load before the panel's driver, and the I2C lights after it, to try both orders.
modprobe -a i2c-bcm2835 pinctrl-mcp23s08_i2c leds-gpio
coldplug
modprobe -a evdev gpio_keys gpio_keys_polled leds-pca963x leds-is31fl32xx
settle

for PANEL in $(lcdctl list | sed -n 's/^\([^ ]*\):.*/\1/p'); do
	lcdctl -p "$PANEL" text Hello '21.5 °C'
	if [ "$PANEL" = waveshare-oled-hat ]; then
		LOOK=rotate=180 expect "$PANEL-is-turned" "/dev/$(basename /sys/bus/spi/devices/*/graphics/fb*)"
	else
		PREVIEW=$PANEL expect_preview "$PANEL-shows-its-preview" text Hello '21.5 °C'
	fi

	case $PANEL in
	oled-bonnet) check bonnet-keys has_keys pinctrl-bcm 'a=5 b=6 down=22 left=27 press=4 right=23 up=17' ;;
	waveshare*) check hat-keys has_keys pinctrl-bcm '1=21 2=20 3=16 down=19 left=5 press=13 right=26 up=6' ;;
	gfx-hat) check_lights 18 255 128 ;;
	grove-rgb-lcd)
		check_lights 3 255 128
		check_colour
		;;
	rgb-plate)
		check plate-keys has_keys mcp23017 'down=2 left=4 right=1 select=0 up=3'
		check_lights 4 1 1
		;;
	esac
	! grep -q "$PANEL-keys" /proc/bus/input/devices || check "$PANEL-works-a-menu" works_a_menu
done
check all-have-started test "$(lcdctl list | grep -c devices:)" = "$COUNT"
finish
