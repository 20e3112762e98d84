// SPDX-License-Identifier: GPL-2.0
/* Reads from the device tree how a backpack's expander is wired to the module. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "backpack-pins.h"

#define EXPANDER_PINS	8

struct pin_map {
	u32 rs, enables[MONOLCD_MAX_STROBES], data[4], light;
};

enum { PCF8574, MCP23008 };

static const char *const expanders[] = { [PCF8574] = "pcf8574", [MCP23008] = "mcp23008" };

/* These are the wirings of the common PCF8574 board, and of Adafruit's MCP23008 board. */
static const struct pin_map usual_maps[] = {
	[PCF8574] = { .rs = 0, .enables = { 2 }, .data = { 4, 5, 6, 7 }, .light = 3 },
	[MCP23008] = { .rs = 1, .enables = { 2 }, .data = { 3, 4, 5, 6 }, .light = 7 },
};

static int read_expander_kind(struct device *dev)
{
	const char *name;
	int ret;

	if (!device_property_present(dev, "monolcd,expander"))
		return PCF8574;

	ret = device_property_read_string(dev, "monolcd,expander", &name) ?:
	      match_string(expanders, ARRAY_SIZE(expanders), name);
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "monolcd,expander must be pcf8574 or mcp23008\n");
	return ret;
}

/* @pins holds the defaults, and gets the result, which is added to *@taken. */
static int read_pins(struct device *dev, const char *name, u32 *pins, unsigned int count, u8 *taken)
{
	unsigned int i;

	if (device_property_present(dev, name) &&
	    (device_property_count_u8(dev, name) != count * sizeof(*pins) ||
	     device_property_read_u32_array(dev, name, pins, count)))
		return dev_err_probe(dev, -EINVAL, "%s must be %u 32-bit cells\n", name, count);

	for (i = 0; i < count; i++) {
		if (pins[i] >= EXPANDER_PINS)
			return dev_err_probe(dev, -EINVAL,
					     "%s: a backpack has pins 0 to 7, not %u\n",
					     name, pins[i]);
		if (*taken & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is named twice\n", name,
					     pins[i]);
		*taken |= BIT(pins[i]);
	}
	return 0;
}

static int read_map(struct device *dev, struct pin_map *map, unsigned int chips)
{
	u8 taken = 0;

	if (chips > 1 && device_property_count_u8(dev, "monolcd,enable-pins") <= (int)sizeof(u32))
		return dev_err_probe(dev, -EINVAL,
				     "with over 80 characters, monolcd,enable-pins needs a second E\n");

	return read_pins(dev, "monolcd,data-pins", map->data, ARRAY_SIZE(map->data), &taken) ?:
	       read_pins(dev, "monolcd,rs-pin", &map->rs, 1, &taken) ?:
	       read_pins(dev, "monolcd,enable-pins", map->enables, chips, &taken) ?:
	       read_pins(dev, "monolcd,light-pin", &map->light, 1, &taken);
}

/* Returns 0, or a logged error. */
int monolcd_backpack_read(struct monolcd_backpack *backpack, struct device *dev, unsigned int chips)
{
	int expander = read_expander_kind(dev), ret;
	unsigned int i, value;
	struct pin_map map;

	if (expander < 0)
		return expander;
	map = usual_maps[expander];
	ret = read_map(dev, &map, chips);
	if (ret)
		return ret;

	backpack->has_registers = expander == MCP23008;
	backpack->dc = BIT(map.rs);
	backpack->light = BIT(map.light);
	backpack->light_low = device_property_present(dev, "monolcd,light-active-low");
	for (i = 0; i < chips; i++) {
		backpack->strobe_of[i] = BIT(map.enables[i]);
		backpack->strobes |= BIT(map.enables[i]);
	}
	for (value = 0; value < ARRAY_SIZE(backpack->nibbles); value++)
		for (i = 0; i < ARRAY_SIZE(map.data); i++)
			if (value & BIT(i))
				backpack->nibbles[value] |= BIT(map.data[i]);
	return 0;
}
