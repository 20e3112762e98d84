# SPDX-License-Identifier: GPL-2.0
# Out of the kernel's tree, every option of drivers/Kconfig is on.
# "make CONFIG_DRM_MONOLCD_DIRECT=n" leaves that one out.

$(foreach option,$(shell grep -o 'CONFIG_DRM_MONOLCD[A-Z0-9_]*' $(src)/drivers/Kbuild),\
	$(eval $(option) := m))
CONFIG_DRM_MONOLCD_DIRECT := y

monolcd-dir := drivers/
include $(src)/drivers/Kbuild
subdir-ccflags-$(CONFIG_DRM_MONOLCD_DIRECT) += -DCONFIG_DRM_MONOLCD_DIRECT=1

ifdef MONOLCD_TESTING
subdir-ccflags-y += -DMONOLCD_TESTING
include $(src)/kunit/Kbuild
endif
