#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# on-pi.sh KERNEL SCENARIO OVERLAY... [NAME=VALUE...]: runs a scenario on the emulated Pi.
# The scenario's "# needs:" line names the programs to put beside it.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tools/testing/programs.sh
. "$TOP/tools/testing/programs.sh"

kernel=$1
scenario=$TOP/tools/testing/scenarios/$2.sh
shift 2

overlays=()
for argument; do
	case $argument in
	[A-Z]*=*) PI_ARGUMENTS+=" $argument" ;;
	*) overlays+=("$argument") ;;
	esac
done
PI_ARGUMENTS+=" PANEL=${overlays[0]%%,*} $(sed -n 's/^# kernel arguments: //p' "$scenario")"

pi_tree "$kernel" "$OUT/tree.dtb" "${overlays[@]}"
pi_root "$OUT/root" "$kernel"
add_drivers "$OUT/root" "$kernel" "$(modules "$kernel")"/monolcd*.ko
read -r -a programs <<<"$(sed -n 's/^# needs: //p' "$scenario")"
for program in "${programs[@]}"; do
	"provide_$program" "$OUT/root" "$kernel"
done
cp "$scenario" "$OUT/root/scenario.sh"
pi_boot "$kernel" "$OUT"
