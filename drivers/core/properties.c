// SPDX-License-Identifier: GPL-2.0
/* The device tree node. A property may be absent, but never wrong without a word. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "engine.h"

/**
 * monolcd_refuse - log why the node cannot be used
 * @hw: the module
 * @format: names the property, and ends in a newline
 * @...: arguments for @format
 *
 * Return: -EINVAL.
 */
int monolcd_refuse(struct monolcd_hw *hw, const char *format, ...)
{
	char reason[128];
	va_list args;

	va_start(args, format);
	vsnprintf(reason, sizeof(reason), format, args);
	va_end(args);
	return dev_err_probe(hw->dev, -EINVAL, "%s", reason);
}
EXPORT_SYMBOL_GPL(monolcd_refuse);

/**
 * monolcd_read_u32 - read an optional number
 * @hw: the module
 * @name: the property
 * @value: holds the default, and gets the result
 * @least: the lowest value allowed
 * @most: the highest
 *
 * Return: 0, or a logged error.
 */
int monolcd_read_u32(struct monolcd_hw *hw, const char *name, unsigned int *value,
		     unsigned int least, unsigned int most)
{
	u32 number;

	if (!device_property_present(hw->dev, name))
		return 0;
	if (device_property_count_u8(hw->dev, name) != sizeof(number) ||
	    device_property_read_u32(hw->dev, name, &number))
		return monolcd_refuse(hw, "%s must be one 32-bit cell\n", name);
	if (number < least || number > most)
		return monolcd_refuse(hw, "%s is %u and must be %u to %u\n",
				      name, number, least, most);
	*value = number;
	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_u32);

/**
 * monolcd_read_list - read an optional list of numbers
 * @hw: the module
 * @name: the property
 * @values: holds the defaults, and gets the result
 * @count: how many it must have
 *
 * Return: 0, or a logged error.
 */
int monolcd_read_list(struct monolcd_hw *hw, const char *name, u32 *values, unsigned int count)
{
	if (!device_property_present(hw->dev, name))
		return 0;
	if (device_property_count_u8(hw->dev, name) != count * sizeof(*values) ||
	    device_property_read_u32_array(hw->dev, name, values, count))
		return monolcd_refuse(hw, "%s must be %u 32-bit cells\n", name, count);
	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_list);

/**
 * monolcd_read_flag - read a boolean
 * @hw: the module
 * @name: the property
 * @value: whether it is present
 *
 * Return: 0, or a logged error, since "flag = <0>" would otherwise mean true.
 */
int monolcd_read_flag(struct monolcd_hw *hw, const char *name, bool *value)
{
	*value = device_property_present(hw->dev, name);
	if (*value && device_property_count_u8(hw->dev, name) > 0)
		return monolcd_refuse(hw, "%s is a flag and takes no value\n", name);
	return 0;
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
 *
 * Return: 0, or a logged error.
 */
int monolcd_read_size(struct monolcd_hw *hw, struct monolcd_size largest)
{
	struct monolcd_geometry *glass = &hw->glass;
	const struct monolcd_geometry usual = *glass;
	int ret;

	ret = monolcd_read_u32(hw, "monolcd,width", &glass->width, 8, largest.width);
	if (ret)
		return ret;
	ret = monolcd_read_u32(hw, "monolcd,height", &glass->height, 8, largest.height);
	if (ret)
		return ret;
	if (glass->layout == MONOLCD_PAGES && glass->height % 8)
		return monolcd_refuse(hw, "monolcd,height must be a multiple of 8\n");

	/* Clients scale by the size in mm, so none is better than another module's. */
	if (glass->width != usual.width || glass->height != usual.height)
		hw->size_mm = (struct monolcd_size) { };
	return 0;
}
EXPORT_SYMBOL_GPL(monolcd_read_size);

static int read_geometry(struct monolcd_hw *hw)
{
	int ret;

	ret = monolcd_read_u32(hw, "rotation", &hw->glass.rotation, 0, 270);
	if (ret)
		return ret;
	if (hw->glass.rotation % 90)
		return monolcd_refuse(hw, "rotation must be 0, 90, 180 or 270\n");

	ret = monolcd_read_u32(hw, "width-mm", &hw->size_mm.width, 1, 1000);
	if (ret)
		return ret;
	return monolcd_read_u32(hw, "height-mm", &hw->size_mm.height, 1, 1000);
}

static int read_dither(struct monolcd_hw *hw, struct monolcd_dither_params *params)
{
	unsigned int threshold = 128;
	int ret;

	ret = monolcd_read_u32(hw, "monolcd,threshold", &threshold, 1, 255);
	if (ret)
		return ret;
	params->threshold = threshold;

	ret = monolcd_read_flag(hw, "monolcd,dither", &params->ordered);
	if (ret)
		return ret;
	return monolcd_read_flag(hw, "monolcd,invert", &params->invert);
}

static int read_fbdev_bpp(struct monolcd_hw *hw, unsigned int *bpp)
{
	int ret;

	*bpp = 32;
	ret = monolcd_read_u32(hw, "monolcd,fbdev-bpp", bpp, 1, 32);
	if (ret)
		return ret;
	if (*bpp != 1 && *bpp != 8 && *bpp % 16)
		return monolcd_refuse(hw, "monolcd,fbdev-bpp must be 1, 8, 16 or 32\n");
	return 0;
}

static int read_repair_period(struct monolcd_hw *hw, unsigned int *ms)
{
	int ret;

	ret = monolcd_read_u32(hw, "monolcd,refresh-ms", ms, 0, MONOLCD_MAX_REFRESH_MS);
	if (ret)
		return ret;
	if (*ms && *ms < MONOLCD_MIN_REFRESH_MS)
		return monolcd_refuse(hw, "monolcd,refresh-ms must be 0, or %u or more\n",
				      MONOLCD_MIN_REFRESH_MS);
	return 0;
}

static int read_either(struct monolcd_hw *hw, const char *yes, const char *no, bool *is_no)
{
	bool is_yes;
	int ret;

	ret = monolcd_read_flag(hw, yes, &is_yes);
	if (ret)
		return ret;
	ret = monolcd_read_flag(hw, no, is_no);
	if (ret)
		return ret;
	if (is_yes && *is_no)
		return monolcd_refuse(hw, "%s and %s exclude each other\n", yes, no);
	return 0;
}

/* Most of these are for udev and lcdctl, but a mistake is best named here. */
static int read_users(struct monolcd_panel *panel)
{
	struct monolcd_hw *hw = &panel->hw;
	unsigned int font_width = 6;
	bool no_desktop;
	int ret;

	ret = read_either(hw, "monolcd,console", "monolcd,no-console", &panel->no_console);
	if (ret)
		return ret;
	ret = monolcd_read_u32(hw, "monolcd,console-font-width", &font_width, 6, 8);
	if (ret)
		return ret;
	if (font_width == 7)
		return monolcd_refuse(hw, "monolcd,console-font-width must be 6 or 8\n");
	ret = monolcd_read_flag(hw, "monolcd,console-invert", &panel->console_inverted);
	if (ret)
		return ret;
	if (panel->console_inverted && monolcd_is_text(panel))
		return monolcd_refuse(hw, "monolcd,console-invert needs a graphic module\n");
	return read_either(hw, "monolcd,desktop", "monolcd,no-desktop", &no_desktop);
}

int monolcd_read_common(struct monolcd_panel *panel)
{
	struct monolcd_hw *hw = &panel->hw;
	int ret;

	ret = read_geometry(hw);
	if (ret)
		return ret;
	ret = read_dither(hw, &panel->asked.dither);
	if (ret)
		return ret;
	if (monolcd_is_text(panel) && (hw->glass.rotation || panel->asked.dither.ordered))
		return monolcd_refuse(hw, "rotation and monolcd,dither need a graphic module\n");

	ret = read_fbdev_bpp(hw, &panel->fbdev_bpp);
	if (ret)
		return ret;
	ret = read_repair_period(hw, &panel->asked.refresh_ms);
	if (ret)
		return ret;
	ret = read_users(panel);
	if (ret)
		return ret;
	ret = monolcd_read_flag(hw, "monolcd,keep-on", &panel->keep_on);
	if (ret)
		return ret;
	ret = monolcd_read_flag(hw, "monolcd,no-direct", &hw->bus_spec.no_direct);
	if (ret)
		return ret;
	return monolcd_read_flag(hw, "monolcd,no-read-back", &hw->bus_spec.no_read_back);
}
