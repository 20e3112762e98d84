// SPDX-License-Identifier: GPL-2.0
/* Reads the device tree properties that all modules have in common. */

#include "engine.h"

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
