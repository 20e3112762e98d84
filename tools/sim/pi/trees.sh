# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The emulated board's device tree: the kernel's own, fitted to QEMU, with our overlays.

# node_of TREE LABEL
node_of() {
	fdtget -d '' "$1" /__symbols__ "$2"
}

phandle_of() {
	fdtget "$1" "$(node_of "$1" "$2")" phandle
}

# disable_nodes TREE LABEL...: those that this board has.
disable_nodes() {
	local label node
	for label in "${@:2}"; do
		node=$(node_of "$1" "$label")
		[ -z "$node" ] || fdtput -t s "$1" "$node" status disabled
	done
}

fit_to_qemu() {
	# QEMU lacks those of the first line. The rest have pins that the tests use for panels.
	disable_nodes "$1" aon_intr dvp hdmi0 hdmi1 ddc0 ddc1 i2c2 avs_monitor cam1_reg sd_vcc_reg \
		bt uart1 i2c0 i2c1 pwm sdhci
	# Programs expect the header's I2C to be /dev/i2c-1, as Raspberry Pi's own trees make it.
	fdtput -t s "$1" /aliases i2c1 "$(node_of "$1" i2c1)"
	# Its DMA controller cannot feed SPI.
	fdtput -t s "$1" "$(node_of "$1" spi)" dma-names none none
	# The firmware gives one too. Without it, whoever wants a random number spins for seconds.
	fdtput -t s "$1" /chosen rng-seed "the same at every boot, so that a run repeats exactly"
}

# For a machine or a kernel without the Pi's SPI controller.
bit_bang_spi() {
	local spi gpio
	spi=$(node_of "$1" spi) gpio=$(phandle_of "$1" gpio)
	fdtput -t s "$1" "$spi" compatible spi-gpio
	fdtput "$1" "$spi" num-chipselects 2
	fdtput "$1" "$spi" sck-gpios "$gpio" 11 0
	fdtput "$1" "$spi" mosi-gpios "$gpio" 10 0
	fdtput "$1" "$spi" miso-gpios "$gpio" 9 0
}

# virt_tree KERNEL OUT [SOURCE-FILE...]: QEMU's own tree, with those added.
virt_tree() {
	local qemu source
	mapfile -t qemu < <(qemu_board "$1")
	"${qemu[@]}" -M "dumpdtb=$2" 2>/dev/null
	source=$(dtc -q -I dtb -O dts "$2" | cat - "${@:3}")
	dtc -q -@ -I dts -O dtb -o "$2" <<<"$source"
}

# board_tree KERNEL OUT: before any overlay.
board_tree() {
	local machine stock
	machine=$(machine_for "$1")
	if [ "$machine" = virt ]; then
		virt_tree "$1" "$2" "$TOP/tools/sim/pi/virt-pi.dtsi"
	else
		stock=$(kernel_tree "$1" "$(board tree)")
		# Debian's 6.1 builds its trees without labels, and no overlay applies to those.
		[ -n "$(node_of "$stock" gpio)" ] || stock=$(kernel_tree "$(board_kernel 6.12)" "$(board tree)")
		install -m 644 "$stock" "$2"
		fit_to_qemu "$2"
	fi
	if [ "$machine" = virt ] || ! kernel_has "$1" SPI_BCM2835; then bit_bang_spi "$2"; fi
}

# Raspberry Pi's own trees call the SPI controller spi0, and give it pins and two spidev nodes.
dress_as_raspberry_pi_os() {
	local spi gpio select
	spi=$(node_of "$1" spi) gpio=$(phandle_of "$1" gpio)
	fdtput -t s "$1" /__symbols__ spi0 "$spi"
	fdtput -t s "$1" /aliases spi0 "$spi"
	fdtput -t s "$1" "$spi" pinctrl-names default
	fdtput "$1" "$spi" pinctrl-0 "$(phandle_of "$1" spi0_gpio7)"
	fdtput "$1" "$spi" cs-gpios "$gpio" 8 1 "$gpio" 7 1
	for select in 0 1; do
		fdtput -p -t s "$1" "$spi/spidev@$select" compatible rohm,dh2228fv
		fdtput "$1" "$spi/spidev@$select" reg "$select"
		fdtput "$1" "$spi/spidev@$select" phandle $((0x8000 + select))
	done
}

# overlay_line MODULE[,PARAMETER...]: as it stands after "dtoverlay=" for the tree in use.
overlay_line() {
	local name=monolcd-${1%%,*}
	[ -n "${PI_OS_TREE:-}" ] || ! grep -qs 'include "spi' "$TOP/overlays/$name-overlay.dts" || name+=-mainline
	echo "$name${1#"${1%%,*}"}"
}

# pi_tree KERNEL OUT MODULE[,PARAMETER...]...: PI_OS_TREE asks for Raspberry Pi's overlays,
# and OVERLAYS names another folder of them.
pi_tree() {
	local out=$2 line name
	board_tree "$1" "$out"
	[ -z "${PI_OS_TREE:-}" ] || dress_as_raspberry_pi_os "$out"
	for line in "${@:3}"; do
		line=$(overlay_line "$line")
		name=${line%%,*}
		"$BUILD/merge" "$out" "$out" "${OVERLAYS:-$TOP/overlays}/$name.dtbo${line#"$name"}"
	done
}

# QEMU has no SD controller of the Pi 4's own, but gives the card to the older one on its pins.
use_old_card_slot() {
	local slot
	slot=$(node_of "$1" sdhost)
	fdtput -t s "$1" "$slot" status okay
	fdtput -t s "$1" "$slot" pinctrl-names default
	fdtput "$1" "$slot" pinctrl-0 "$(phandle_of "$1" sdhost_gpio48)"
}
