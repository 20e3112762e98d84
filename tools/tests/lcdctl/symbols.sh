#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl text: the symbols of the manual's list, on both kinds of module.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

export LC_ALL=C.UTF-8
read -r -a symbols < <(sed -n '/^These symbols/,/^[A-Z`]/s/^   //p' "$TOP/Documentation/text.rst" | paste -sd ' ')
check "the manual lists the symbols" test ${#symbols[@]} -ge 55

heights() {
	local block
	for block in ▁ ▂ ▃ ▄ ▅ ▆ ▇ █; do
		dots text $block | pamcut 2 0 1 8 | pnmtoplainpnm | tail -n +3 | tr -d ' \n' | grep -x '0*1*' | tr -d '0\n' | wc -c
	done | xargs
}

# A box would be one more shape.
each_has_its_own_shape() {
	local symbol
	for symbol in "${symbols[@]}" ' '; do dots text "$symbol" | cksum; done 2>warnings | sort | uniq -d >twins
	silent cat warnings twins
}

for MODULE in st7920 pc2402,rom={a00,a02,cyrillic}; do
	check "$MODULE: the blocks have the heights 1 to 8" test "$(heights)" = '1 2 3 4 5 6 7 8'
done
for MODULE in st7920 pc2402; do
	check "$MODULE: each symbol has its own shape" each_has_its_own_shape
	check "$MODULE: a weather report, as wttr.in prints it" \
		silent gives <(dots text '🌧 ⛅ 🌩 +8°C') text '🌧️ ⛅️ 🌩 +8°C'
	check "$MODULE: no block is empty" silent dots_differ ▔▕ '▔ '
done
