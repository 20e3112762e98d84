// SPDX-License-Identifier: GPL-2.0
/* What the backlight class lacks: a light that follows one panel alone, and a flash. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include "device.h"

/* Far more than there can be fbdev devices. */
#define CLAIM_WEIGHT	65536

static void add_users(struct backlight_device *light, int count)
{
	mutex_lock(&light->ops_lock);
	light->use_count = max(light->use_count + count, 0);
	mutex_unlock(&light->ops_lock);
}

static void release_claim(void *light)
{
	add_users(light, -CLAIM_WEIGHT);
}

/*
 * The backlight class counts the fbdev devices that are awake, whichever display they
 * belong to, and switches the light when that count reaches or leaves zero. While a
 * panel has claimed its light, the count stays well above zero.
 */
int monolcd_backlight_claim(struct device *dev, struct backlight_device *light)
{
	if (!light)
		return 0;

	add_users(light, CLAIM_WEIGHT);
	return devm_add_action_or_reset(dev, release_claim, light);
}

/*
 * Starts or ends the flash of /dev/lcd. A flash stands in for a brightness of zero but
 * does not replace it, so whatever a user sets meanwhile holds afterwards.
 */
void monolcd_backlight_show_flash(struct monolcd_device *lcd)
{
	struct backlight_device *light = lcd->panel.backlight;
	int brightness;

	mutex_lock(&light->ops_lock);
	brightness = light->props.brightness;
	light->props.brightness = brightness ?: READ_ONCE(lcd->flash_brightness);
	backlight_update_status(light);
	light->props.brightness = brightness;
	mutex_unlock(&light->ops_lock);
}
