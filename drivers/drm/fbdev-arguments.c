// SPDX-License-Identifier: GPL-2.0
/*
 * The module parameters that concern the fbdev device. Users expect drm_kms_helper's
 * to hold for every DRM driver, but it exports neither, so they are read from sysfs.
 */

#include <linux/fs.h>
#include <linux/kstrtox.h>
#include <linux/module.h>

#include "fbdev.h"

#define HELPERS_PARAMETER(name)	"/sys/module/drm_kms_helper/parameters/" name

static bool fbdev_wanted = true;
module_param_named(fbdev, fbdev_wanted, bool, 0644);
MODULE_PARM_DESC(fbdev, "Give each panel that is probed an fbdev device (default: true)");

/* @text comes zeroed, and stays so if the kernel has no such parameter. */
static void read_parameter(const char *path, char *text, size_t size)
{
	struct file *file = filp_open(path, O_RDONLY, 0);
	loff_t position = 0;

	if (IS_ERR(file))
		return;
	kernel_read(file, text, size - 1, &position);
	filp_close(file, NULL);
}

bool monolcd_fbdev_is_wanted(void)
{
	char text[4] = "";

	read_parameter(HELPERS_PARAMETER("fbdev_emulation"), text, sizeof(text));
	return fbdev_wanted && text[0] != 'N';
}

/* The virtual height to start with, in per cent of the screen's. */
unsigned int monolcd_fbdev_overalloc(void)
{
	char text[16] = "";
	int percent;

	read_parameter(HELPERS_PARAMETER("drm_fbdev_overalloc"), text, sizeof(text));
	return kstrtoint(text, 10, &percent) ? 100 : max(percent, 100);
}
