#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual's page on other boards, on QEMU's virt machine, whose GPIO block is a PL061.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"
# shellcheck source=tools/sim/pi/programs.sh
. "$TOP/tools/sim/pi/programs.sh"

BOARD=virt
page=$TOP/Documentation/other-boards.rst
headers=$(kernel 6.12)/build

options_that_do_not_exist() {
	grep -o 'CONFIG_[A-Z_]*' "$page" | grep -vxFf <(grep -o 'CONFIG_[A-Z_]*' "$headers/.config") || true
}

check "the page's kernel options exist" silent options_that_do_not_exist

# Debian's headers would add BTF, and debugging data takes long.
need_packages "$(gcc_package 12 arm64)" pahole
copy_sources "$OUT/clone"
check "its command builds the drivers" env -C "$OUT/clone" KDIR="$headers" KCFLAGS=-g0 \
	MAKEFLAGS="-j$JOBS CONFIG_DEBUG_INFO_BTF_MODULES= CONFIG_DRM_MONOLCD_DIRECT=n" \
	sh -c "$(sed -n 's/^   \(make .*\)/\1/p' "$page")"

leaves_the_direct_path_out() {
	grep -q of_iomap "$(modules 6.12)/monolcd.ko" && ! grep -q of_iomap "$OUT/clone/monolcd.ko"
}

check "an option leaves the direct path out" leaves_the_direct_path_out
check "plain make adds the overlays" make -C "$OUT/clone" KDIR="$headers" KCFLAGS=-g0 \
	CONFIG_DEBUG_INFO_BTF_MODULES= CONFIG_DRM_MONOLCD_DIRECT=n
check "they are where the README says" \
	ls "$OUT"/clone/{monolcd.ko,monolcd-st7565.ko,overlays/monolcd-pe12864.dtbo}

echo 'gpio0: &{/pl061@9030000} { };' >"$OUT/label.dtsi"
virt_tree 6.12 "$OUT/tree.dtb" "$OUT/label.dtsi" "$TOP/Documentation/examples/other-board.dtsi"
pi_root "$OUT/root" 6.12
add_drivers "$OUT/root" 6.12 "$OUT/clone"
provide_lcdctl "$OUT/root"
cp "$TOP/tools/tests/pi/scenarios/no-pi.sh" "$OUT/root/scenario.sh"
rm -r "$OUT/clone"
PI_ARGUMENTS=PANEL=pc2402 pi_boot 6.12 "$OUT"
