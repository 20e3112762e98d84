# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# With its ROM named, the character module needs no custom glyph for what that ROM has.
# needs: lcdctl
# shellcheck source=tools/tests/pi/guest/lib.sh
. /lib.sh

coldplug
case $(tr -d '\0' </proc/device-tree/pc2402/hit,rom) in
a00)
	lcdctl text '{21.5 °C} → 5 µs | ä'
	text words "$(printf '{21.5 \337C} ~ 5 \344s | \341||')"
	;;
a02)
	lcdctl text 'àâçéèêëîï-Öö_{\~}'
	text words "$(printf '\340\342\347\351\350\352\353\356\357-\326\366_{\134~}||')"
	;;
cyrillic)
	lcdctl text 'Съешь ещё этих мягких' 'булок, Жюль!'
	text words "$(printf 'C\302e\301\304 e\346\265 \305\277\270x \274\307\264\272\270x|')$(
		printf '\262y\273o\272, \243\306\273\304!|')"
	;;
esac
lcdctl pattern
order photo pattern
finish
