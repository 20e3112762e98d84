#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# hosted.sh [SUITE [FRAMES]]: the suites that need no DRM, as a program under ASan and UBSan.
# Each runs through gpiolib, and then straight to the registers of each GPIO block.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

host_make build/suites
for block in '' bcm2835 rp1; do
	GPIO_BLOCK=$block FRAMES=${2:-10000} "$BUILD/suites" "${1:-}" |
		sed -uE "s/^(not )?ok /&${block:-gpiolib} /"
done
