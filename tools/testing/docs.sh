#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual builds, and agrees with the overlays. "make figures" renews the wiring.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"

DOCS=$TOP/Documentation

undocumented_parameters() {
	local parameter
	for parameter in $(fdtget -p "$TOP/overlays/monolcd-$1.dtbo" /__overrides__); do
		[[ $parameter == pin_d[1-6] ]] ||
			grep -qE "\`\`$parameter(\`\`|=)" "$DOCS/settings.rst" "$DOCS/modules/$1.rst" ||
			echo "$parameter"
	done
}

check "Sphinx has no warning" "$TOP/tools/docs/build.sh"
"$TOP/tools/docs/wiring.sh" "$OUT/wiring"
for table in "$OUT"/wiring/*.txt; do
	name=$(basename "$table" .txt)
	check "$name: the wiring table is the overlay's" diff "$table" "$DOCS/wiring/$name.txt"
	check "$name: so is the diagram" cmp "${table%txt}svg" "$DOCS/wiring/$name.svg"
	check "$name: no ID or UART pin" test "$(grep -cE 'GPIO(0|1|14|15) ' "$table")" = 0
	check "$name: every parameter is described" silent undocumented_parameters "$name"
done
