// SPDX-License-Identifier: GPL-2.0
/*
 * Helpers that read a module's device tree node. A property may be absent, but a wrong one
 * is always refused by name. This file is part of the module monolcd, which exports them.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "chip.h"

/**
 * monolcd_refuse - fail the probe, and log why unless an earlier error has been logged
 * @hw: the module
 * @format: names the property, and ends in a newline
 * @...: arguments for @format
 */
void monolcd_refuse(struct monolcd_hw *hw, const char *format, ...)
{
	char reason[128];
	va_list args;

	va_start(args, format);
	vsnprintf(reason, sizeof(reason), format, args);
	va_end(args);
	hw->error = hw->error ?: dev_err_probe(hw->dev, -EINVAL, "%s", reason);
}
EXPORT_SYMBOL_GPL(monolcd_refuse);

/**
 * monolcd_read_u32 - read an optional number
 * @hw: the module
 * @name: the property
 * @value: holds the default, and gets the result only if that is good
 * @least: the lowest value allowed
 * @most: the highest
 */
void monolcd_read_u32(struct monolcd_hw *hw, const char *name, unsigned int *value,
		      unsigned int least, unsigned int most)
{
	u32 number;

	if (!device_property_present(hw->dev, name))
		return;
	if (device_property_count_u8(hw->dev, name) != sizeof(number) ||
	    device_property_read_u32(hw->dev, name, &number))
		monolcd_refuse(hw, "%s must be one 32-bit cell\n", name);
	else if (number < least || number > most)
		monolcd_refuse(hw, "%s is %u and must be %u to %u\n", name, number, least, most);
	else
		*value = number;
}
EXPORT_SYMBOL_GPL(monolcd_read_u32);

/**
 * monolcd_read_list - read an optional list of numbers
 * @hw: the module
 * @name: the property
 * @values: holds the defaults, and gets the result
 * @count: how many it must have
 */
void monolcd_read_list(struct monolcd_hw *hw, const char *name, u32 *values, unsigned int count)
{
	if (device_property_present(hw->dev, name) &&
	    (device_property_count_u8(hw->dev, name) != count * sizeof(*values) ||
	     device_property_read_u32_array(hw->dev, name, values, count)))
		monolcd_refuse(hw, "%s must be %u 32-bit cells\n", name, count);
}
EXPORT_SYMBOL_GPL(monolcd_read_list);

/**
 * monolcd_read_flag - read a boolean
 * @hw: the module
 * @name: the property
 *
 * Return: whether it is present. A value is refused, since "flag = <0>" would mean true.
 */
bool monolcd_read_flag(struct monolcd_hw *hw, const char *name)
{
	if (device_property_count_u8(hw->dev, name) > 0)
		monolcd_refuse(hw, "%s is a flag and takes no value\n", name);
	return device_property_present(hw->dev, name);
}
EXPORT_SYMBOL_GPL(monolcd_read_flag);

/**
 * monolcd_count_lines - how many GPIOs the node names for a signal
 * @hw: the module
 * @name: the property, without "-gpios"
 *
 * Return: the number, or 0 for a list that is absent or that the bus will refuse.
 */
unsigned int monolcd_count_lines(struct monolcd_hw *hw, const char *name)
{
	int count = gpiod_count(hw->dev, name);

	return count < 0 ? 0 : count;
}
EXPORT_SYMBOL_GPL(monolcd_count_lines);

/**
 * monolcd_read_size - let the node replace the size of a graphic module's glass
 * @hw: the module, with the variant's sizes filled in
 * @largest: the most that the chip can drive
 */
void monolcd_read_size(struct monolcd_hw *hw, struct monolcd_size largest)
{
	struct monolcd_geometry *glass = &hw->glass;
	const struct monolcd_geometry usual = *glass;

	monolcd_read_u32(hw, "monolcd,width", &glass->width, 8, largest.width);
	monolcd_read_u32(hw, "monolcd,height", &glass->height, 8, largest.height);
	if (glass->layout == MONOLCD_PAGES && glass->height % 8)
		monolcd_refuse(hw, "monolcd,height must be a multiple of 8\n");

	/* Clients scale by the size in mm, so none is better than another module's. */
	if (glass->width != usual.width || glass->height != usual.height)
		hw->size_mm = (struct monolcd_size) { };
}
EXPORT_SYMBOL_GPL(monolcd_read_size);
