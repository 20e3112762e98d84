#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo: one panel on the emulated Pi. Takes PANEL, IMAGE, BOARD and PI_KERNEL from
# the environment.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../../scripts/common.sh"
# shellcheck source=tools/sim/pi/pi.sh
. "$TOP/tools/sim/pi/pi.sh"

PANEL=${PANEL:-pg24064}
IMAGE=${IMAGE:-}
PI_KERNEL=${PI_KERNEL:-6.12}
name=${PANEL%%,*}
dir=$BUILD/demo

check_panel_name "$PANEL"
check_board_name
[ -z "$IMAGE" ] || [ -f "$IMAGE" ] || die "IMAGE=$IMAGE is not a file"
need_debian
kernel=$(chosen_kernel)
kernel=$(board_kernel "$kernel")

say "The demo needs these Debian packages: ${PI_PACKAGES[*]}"
need_packages "${PI_PACKAGES[@]}"

say "Building the overlays and the chip models"
host_make simulator
mkdir -p "$dir"
pi_tree "$kernel" "$dir/tree.dtb" "$PANEL"
# Before the slow steps, so that a bad picture is refused at once.
"$BUILD/picture" "$dir/tree.dtb" ${IMAGE:+"$IMAGE"} >"$dir/picture"
[ "$kernel" != own ] || check_own_kernel_boots

say "Building the drivers for Linux $(kernel_release "$kernel")"
pi_root "$dir/root" "$kernel"
add_drivers "$dir/root" "$kernel"
mv "$dir/picture" "$dir/root/"
cp "$TOP/tools/tests/pi/scenarios/draw-demo.sh" "$dir/root/scenario.sh"

say "Booting a $(board title) with dtoverlay=$(overlay_line "$PANEL")"
COLUMNS=0
[ ! -t 1 ] || COLUMNS=$(stty size </dev/tty | cut -d' ' -f2)
COLUMNS=$COLUMNS PI_SHIFT=0 PI_ARGUMENTS="PANEL=$name OWN_IMAGE=${IMAGE:+yes}" pi_boot "$kernel" "$dir" |
	awk '/^not ok/ { failed = 1 } !/^ok / { print } END { exit failed }'
say "Saved build/demo/$name.png, as rebuilt from the writes to the Pi's registers"
