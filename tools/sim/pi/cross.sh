#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make cross: builds C files into a program for the emulated Pi, with libdrm. Takes SOURCE,
# BOARD, CFLAGS and LDLIBS from the environment.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../../scripts/common.sh"
# shellcheck source=tools/sim/pi/pi.sh
. "$TOP/tools/sim/pi/pi.sh"
# shellcheck source=tools/sim/pi/programs.sh
. "$TOP/tools/sim/pi/programs.sh"

read -r -a sources <<<"${SOURCE:-}"
[ ${#sources[@]} -gt 0 ] || die "name the C files, as in: make cross SOURCE=Documentation/examples/bounce.c"
for source in "${sources[@]}"; do
	[ -f "$source" ] || die "SOURCE names $source, which is not a file"
done
check_board_name
need_debian
need_packages "${PI_PACKAGES[@]}"
need_guest_compiler

program=build/cross/$(basename "${sources[0]}" .c)
libraries=$(arm_libraries)
mkdir -p "$BUILD/cross"
make -s -C "$TOP" users-program GUEST="$(board arch)" TRIPLET="$(triplet)" SYSROOT="$libraries" \
	PROGRAM="$program" SOURCE="$(realpath "${sources[@]}" | sed "s/.*/'&'/" | paste -sd' ')"
say "Built $program; to run it: make shell BOARD=$BOARD FILES=build/cross"
