// SPDX-License-Identifier: GPL-2.0
/* Ties a backlight to its panel, and registers the light that a backpack switches itself. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include "device.h"

/* This is far more than there can be fbdev devices. */
#define CLAIM_WEIGHT	65536

static void add_light_users(struct backlight_device *light, int count)
{
	mutex_lock(&light->ops_lock);
	light->use_count = max(light->use_count + count, 0);
	mutex_unlock(&light->ops_lock);
}

static void release_light(void *light)
{
	add_light_users(light, -CLAIM_WEIGHT);
}

/*
 * The backlight class counts the fbdev devices that are awake, whichever display they
 * belong to, and switches the light when that count reaches or leaves zero. While a
 * panel has claimed its light, the count stays well above zero.
 */
static int claim_light(struct device *dev, struct backlight_device *light)
{
	add_light_users(light, CLAIM_WEIGHT);
	return devm_add_action_or_reset(dev, release_light, light);
}

static int bus_light_update_status(struct backlight_device *light)
{
	monolcd_bus_light(bl_get_data(light), backlight_get_brightness(light));
	return 0;
}

static const struct backlight_ops bus_light_ops = {
	.options = BL_CORE_SUSPENDRESUME,
	.update_status = bus_light_update_status,
};

/* Panels on two I2C buses can have the same name, and the second then uses its device's. */
static const char *unused_light_name(struct device *dev)
{
	struct backlight_device *namesake;
	char panel[MONOLCD_NAME_BYTES];
	const char *name;

	monolcd_get_name(dev, panel);
	name = devm_kasprintf(dev, GFP_KERNEL, "%s-backpack-light", panel);
	namesake = name ? backlight_device_get_by_name(name) : NULL;
	if (!namesake)
		return name;

	put_device(&namesake->dev);
	return devm_kasprintf(dev, GFP_KERNEL, "%s-backpack-light", dev_name(dev));
}

/* This light goes out when the panel is blanked, unless the node names another backlight. */
static int register_bus_light(struct monolcd_panel *panel)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW, .max_brightness = 1, .brightness = 1,
	};
	struct device *dev = panel->hw.dev;
	const char *name = unused_light_name(dev);
	struct backlight_device *light;
	int ret;

	if (!name)
		return -ENOMEM;
	light = devm_backlight_device_register(dev, name, dev, panel->hw.bus, &bus_light_ops,
					       &properties);
	if (IS_ERR(light))
		return dev_err_probe(dev, PTR_ERR(light), "cannot register the backlight\n");
	ret = claim_light(dev, light);
	if (ret)
		return ret;

	if (panel->backlight)
		return backlight_enable(light);
	panel->backlight = light;
	return backlight_disable(light);
}

int monolcd_light_init(struct monolcd_panel *panel)
{
	int ret = panel->backlight ? claim_light(panel->hw.dev, panel->backlight) : 0;

	if (!ret && IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) &&
	    monolcd_bus_has_light(panel->hw.bus))
		ret = register_bus_light(panel);
	return ret;
}
