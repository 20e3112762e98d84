#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# hosted.sh PATH [SUITE [FRAMES]]: the suites that need no DRM, as a program under ASan and
# UBSan. PATH is gpiolib, or a GPIO block whose registers are written: bcm2835 or rp1; or all.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

# To fail each transfer in turn takes minutes, and no GPIO block has a part in it.
# So one path's whole run leaves that to a job that names the suite.
left_out=()
[ "$1" = all ] || [ -n "${2:-}" ] || left_out=(error_at_each)

host_make build/suites
for path in ${1/all/gpiolib bcm2835 rp1}; do
	GPIO_BLOCK=${path#gpiolib} FRAMES=${3:-10000} "$BUILD/suites" "${2:-}" "${left_out[@]}" |
		sed -uE "s/^(not )?ok /&$path /"
done
