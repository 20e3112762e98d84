// SPDX-License-Identifier: GPL-2.0
/* The light on a backpack's own pin, as a device in /sys/class/backlight. */

#include <linux/backlight.h>
#include <linux/device.h>

#include "device.h"

static int update_status(struct backlight_device *light)
{
	monolcd_bus_light(bl_get_data(light), backlight_get_brightness(light));
	return 0;
}

static const struct backlight_ops light_ops = {
	.options = BL_CORE_SUSPENDRESUME,
	.update_status = update_status,
};

/* Two buses may each have a panel of one name at one address. */
static const char *free_name(struct device *dev)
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

/* It follows blanking, unless the node names another backlight for that. */
int monolcd_backpack_light_init(struct monolcd_panel *panel)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW, .max_brightness = 1, .brightness = 1,
	};
	struct device *dev = panel->hw.dev;
	struct backlight_device *light;
	const char *name;
	int ret;

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) || !panel->hw.bus->transport->light)
		return 0;

	name = free_name(dev);
	if (!name)
		return -ENOMEM;
	light = devm_backlight_device_register(dev, name, dev, panel->hw.bus, &light_ops,
					       &properties);
	if (IS_ERR(light))
		return dev_err_probe(dev, PTR_ERR(light), "cannot register the backlight\n");
	ret = monolcd_backlight_claim(dev, light);
	if (ret)
		return ret;

	if (panel->backlight)
		return backlight_enable(light);
	panel->backlight = light;
	return backlight_disable(light);
}
