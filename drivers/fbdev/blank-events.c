// SPDX-License-Identifier: GPL-2.0
/*
 * When an fbdev device is blanked, the kernel tells every backlight, a touch screen's
 * included. The worker switches the panel's own light, so no light needs to be told.
 */

#include <linux/backlight.h>
#include <linux/notifier.h>

#include "fbdev.h"

#ifdef FB_EVENT_BLANK

/* On these kernels the backlights listen on a notifier chain, where this call comes first. */
static int withhold_blank(struct notifier_block *block, unsigned long action, void *data)
{
	const struct monolcd_fbdev *fbdev = container_of(block, struct monolcd_fbdev, blanks);
	const struct fb_event *event = data;

	return action == FB_EVENT_BLANK && event->info == fbdev->info ? NOTIFY_STOP : NOTIFY_DONE;
}

void monolcd_lights_isolate(struct monolcd_fbdev *fbdev)
{
	fbdev->blanks.notifier_call = withhold_blank;
	fbdev->blanks.priority = INT_MAX;
	fb_register_client(&fbdev->blanks);
}

void monolcd_lights_release(struct monolcd_fbdev *fbdev)
{
	fb_unregister_client(&fbdev->blanks);
}

#else

/* Newer kernels tell only the light that the fbdev device names, so it names one with no ops. */
void monolcd_lights_isolate(struct monolcd_fbdev *fbdev)
{
#if IS_ENABLED(CONFIG_FB_BACKLIGHT)
	static struct backlight_device no_light = {
		.ops_lock = __MUTEX_INITIALIZER(no_light.ops_lock),
	};

	fbdev->info->bl_dev = &no_light;
#endif
}

void monolcd_lights_release(struct monolcd_fbdev *fbdev)
{
}

#endif
