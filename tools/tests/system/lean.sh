#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Drops drivers/ into a kernel tree, and builds a kernel with no fbdev and no SPI. That
# is then booted with the modules from its tree, and with ours built against it.

# shellcheck source=tools/tests/checks.sh
. "$(dirname "$0")/../checks.sh"

tree=$OUT/source
drm=$tree/drivers/gpu/drm

cp -rs "$(kernel_source)" "$tree"
cp -r "$TOP/drivers" "$drm/monolcd"
sed -i '/^source "drivers\/gpu\/drm\/mxsfb/i source "drivers/gpu/drm/monolcd/Kconfig"' "$drm/Kconfig"
# shellcheck disable=SC2016 # make's own variable
sed -i '$a obj-$(CONFIG_DRM_MONOLCD) += monolcd/' "$drm/Makefile"

# With no other DRM driver, the helpers are there only if our Kconfig selects them.
{
	sed '/^# The checkers/,$d' "$TOP/tools/scripts/download/debug-kernel.config" |
		grep -vE 'SPI|FB|FRAMEBUFFER|FONT|CONFIG_DRM_'
	sed -n 's/^obj-..\(CONFIG_[A-Z0-9_]*\).*/\1=m/p' "$TOP/drivers/Kbuild"
} >"$OUT/config"
say "Building a kernel with drivers/ in its tree: about 5 CPU minutes"
build_kernel "$OUT/kernel" "$tree" "$OUT/config"
check "no warning in a kernel tree" silent sed -n '/monolcd.*warning/Ip' "$OUT/kernel/log"

export PI_KERNEL=$OUT/kernel/build
DRIVERS=$PI_KERNEL/drivers/gpu/drm/monolcd "$TOP/tools/tests/pi/on-pi.sh" own no-fbdev pg12864 LEAN=yes
"$TOP/tools/tests/pi/on-pi.sh" own no-fbdev pe12864,bus8080 LEAN=yes
check "no warning outside it" silent cat "$(modules own)/warnings"
rm -r "$(kernel own)"

truncate -s 4096 "$PI_KERNEL/$KERNEL_IMAGE"
check "a kernel that does not boot is refused" refuses 'does not boot on the emulated Pi' \
	env PI_TIMEOUT=10 make -C "$TOP" demo
rm -r "$(kernel own)" "$tree" "$OUT/kernel"
