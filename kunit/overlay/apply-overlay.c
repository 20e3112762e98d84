// SPDX-License-Identifier: GPL-2.0
/* Applies /overlay.dtbo to the running kernel's tree, as the Pi's dtoverlay command has it done. */

#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

static int __init apply_overlay(void)
{
	void *overlay = NULL;
	ssize_t size;
	int ret, id;

	size = kernel_read_file_from_path("/overlay.dtbo", 0, &overlay, SZ_1M, NULL,
					  READING_FIRMWARE);
	if (size < 0)
		return size;

	ret = of_overlay_fdt_apply(overlay, size, &id, NULL);
	vfree(overlay);
	return ret;
}
module_init(apply_overlay);

MODULE_DESCRIPTION("Applies a device tree overlay, for the monolcd tests");
MODULE_LICENSE("GPL");
