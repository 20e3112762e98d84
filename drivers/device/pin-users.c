// SPDX-License-Identifier: GPL-2.0
/*
 * Finds pins of a panel that the device tree also gives to I2S, a UART or another function.
 * Older Pi kernels let both drivers have such a pin, so our output could fight that of an
 * audio HAT.
 */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/of.h>
#include <linux/string.h>

#include "device.h"

#define MAX_PINS	64

/* A Pi 5 names the pins of a configuration, perhaps in child nodes. Other Pis number them. */
static bool configures_pin(const struct device_node *config, u32 pin)
{
	struct device_node *child;
	unsigned int index;
	char name[16];
	u32 listed;
	bool found;

	snprintf(name, sizeof(name), "gpio%u", pin);
	found = of_property_match_string(config, "pins", name) >= 0;
	for (index = 0; !of_property_read_u32_index(config, "brcm,pins", index, &listed); index++)
		found |= listed == pin;
	for_each_child_of_node(config, child)
		found |= configures_pin(child, pin);
	return found;
}

/* Adds to @pins each GPIO of @node that the pin configuration @config also covers. */
static void add_pins(unsigned long *pins, const struct device_node *node,
		     const struct device_node *config)
{
	struct of_phandle_args pin;
	struct property *list;
	unsigned int index;

	if (!node)
		return;

	for_each_property_of_node(node, list) {
		if (!strstr(list->name, "gpios"))
			continue;
		for (index = 0;
		     !of_parse_phandle_with_args(node, list->name, "#gpio-cells", index, &pin);
		     index++) {
			if (pin.np == config->parent && pin.args_count && pin.args[0] < MAX_PINS &&
			    configures_pin(config, pin.args[0]))
				__set_bit(pin.args[0], pins);
			of_node_put(pin.np);
		}
	}
}

static bool uses_our_pins(struct device *dev, struct device_node *const *ours, unsigned int count,
			  const struct device_node *user)
{
	DECLARE_BITMAP(pins, MAX_PINS) = { };
	struct device_node *config;
	unsigned int index, i;

	for (i = 0; i < count; i++)
		if (user == ours[i])
			return false;

	for (index = 0; (config = of_parse_phandle(user, "pinctrl-0", index)); index++) {
		/* The controller's own configuration comes first, and ours replaces it. */
		for (i = 0; i < count && config->parent != user; i++)
			add_pins(pins, ours[i], config);
		of_node_put(config);
	}
	if (bitmap_empty(pins, MAX_PINS))
		return false;

	dev_err(dev, "GPIO %*pbl: also given to %pOFP; in config.txt, move them with the pin_ parameters, or turn that device off\n",
		MAX_PINS, pins, user);
	return true;
}

/* Call this before any pin is claimed, because claiming a pin drives it. */
int monolcd_check_pin_users(struct device *dev)
{
	struct device_node *ours[] = {
		of_node_get(dev->of_node),
		of_parse_phandle(dev->of_node, "backlight", 0),
		of_parse_phandle(dev->of_node, "power-supply", 0),
		of_parse_phandle(dev->of_node, "vdd-supply", 0),
	};
	struct device_node *user;
	bool taken = false;
	unsigned int i;

	for_each_node_with_property(user, "pinctrl-0")
		if (of_device_is_available(user))
			taken |= uses_our_pins(dev, ours, ARRAY_SIZE(ours), user);
	for (i = 0; i < ARRAY_SIZE(ours); i++)
		of_node_put(ours[i]);
	return taken ? -EBUSY : 0;
}
