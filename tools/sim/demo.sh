#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo: one panel on the emulated Pi. Takes PANEL and IMAGE from the environment.

# shellcheck source=tools/env/lib.sh
. "$(dirname "$0")/../env/lib.sh"
# shellcheck source=tools/sim/pi.sh
. "$TOP/tools/sim/pi.sh"

PANEL=${PANEL:-pg24064}
IMAGE=${IMAGE:-}
name=${PANEL%%,*}
dir=$BUILD/demo

[ -e "$TOP/overlays/monolcd-$name-overlay.dts" ] ||
	die "PANEL=$name is not one of: $(cd "$TOP/overlays" && echo monolcd-*.dts |
		sed 's/monolcd-//g; s/-overlay.dts//g')"
[ -z "$IMAGE" ] || [ -f "$IMAGE" ] || die "IMAGE=$IMAGE is not a file"

say "The demo needs these Debian packages: ${PI_PACKAGES[*]}"
need_packages "${PI_PACKAGES[@]}"

say "Building the overlays and the chip models"
host_make simulator
mkdir -p "$dir"
pi_tree 6.12 "$dir/tree.dtb" "$PANEL"
# Before the slow steps, so that a bad picture is refused at once.
"$BUILD/picture" "$dir/tree.dtb" ${IMAGE:+"$IMAGE"} >"$dir/picture"

say "Building the drivers for Debian's $(kernel_release 6.12)"
pi_root "$dir/root" 6.12
add_drivers "$dir/root" 6.12
mv "$dir/picture" "$dir/root/"
cp "$TOP/tools/testing/scenarios/demo.sh" "$dir/root/scenario.sh"

say "Booting a Raspberry Pi 3B with dtoverlay=monolcd-$PANEL"
COLUMNS=0
[ ! -t 1 ] || COLUMNS=$(stty size </dev/tty | cut -d' ' -f2)
COLUMNS=$COLUMNS PI_SHIFT=0 PI_ARGUMENTS="PANEL=$name OWN_IMAGE=${IMAGE:+yes}" pi_boot 6.12 "$dir" |
	awk '/^not ok/ { failed = 1 } !/^ok / { print } END { exit failed }'
say "Saved build/demo/$name.png, as rebuilt from the writes to the GPIO registers"
