#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# lcdctl text: the symbols of the manual's list, on both kinds of module.

# shellcheck source=tools/tests/lcdctl/previews.sh
. "$(dirname "$0")/previews.sh"

need_packages fonts-unifont console-setup-linux
export LC_ALL=C.UTF-8
read -r -a symbols < <(sed -n '/^These symbols/,/^[A-Z]/s/^   //p' "$TOP/Documentation/text.rst" | paste -sd ' ')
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

# The bar of the next line is where it would be without the symbols.
keeps_the_line() {
	local first
	for first in $(seq 0 8 $((${#symbols[@]} - 1))); do
		cmp <(dots text "$@" x '|' | pnmcrop -white -bottom | pamfile -size) \
			<(dots text "$@" "x$(printf %s "${symbols[@]:first:8}")" '|' | pnmcrop -white -bottom | pamfile -size) ||
			return
	done
}

use_fonts opentype/unifont
MODULE=st7920
check "lines with symbols are still eight" silent dots_differ $'1\n2 ⚡\n3 ⌛\n4\n5\n6\n7\n8' ''
check "an installed font does not replace them" gives <(FONTCONFIG_FILE=/dev/null dots text ❄☂🌧) text ❄☂🌧
MODULE=pg320240
for options in '' --scale=2 --size={9,10,12,13,14,15,18,20,30} '--font=sans --size='{12,14,16,21} --font=Uni2-Terminus16; do
	# shellcheck disable=SC2086 # none, one or two
	check "no symbol makes its line taller, with '$options'" keeps_the_line $options
done
