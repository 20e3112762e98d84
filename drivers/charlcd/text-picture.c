// SPDX-License-Identifier: GPL-2.0
/*
 * Draws the text of /dev/lcd on the fbdev device too. It then takes turns with the other
 * clients, and is paced, just like a picture.
 *
 * As long as nobody draws over that picture, the chip is sent the text itself. Once a program
 * changes a part of it, the whole picture is matched to characters like any other.
 */

#include "text-device.h"

/* The pixel for each dot in a cell 8 wide. The gaps keep it from matching a console's letter. */
static const u8 pixel_of_dot[] = { 0x01, 0x04, 0x10, 0x20, 0x80 };

static u64 dots_of(const struct monolcd_text *text, enum monolcd_rom rom, u8 code)
{
	if (text->style.hidden || code == ' ')
		return 0;
	if (code < 2 * MONOLCD_SLOTS)
		return get_unaligned_le64(text->glyphs[code % MONOLCD_SLOTS]) & MONOLCD_ALL_DOTS;
	return monolcd_code_dots(rom, code);
}

static u8 pixels_of(u8 dots, unsigned int width)
{
	unsigned int dot;
	u8 pixels = 0;

	if (width == ARRAY_SIZE(pixel_of_dot))
		return dots << (8 - width);
	for (dot = 0; dot < ARRAY_SIZE(pixel_of_dot); dot++)
		pixels |= dots & BIT(dot) ? pixel_of_dot[dot] : 0;
	return pixels;
}

/* Text always goes on the first page, or a later pan there would bring older text back. */
void monolcd_text_draw_picture(struct monolcd_fbdev *fbdev, const struct monolcd_text *text,
			       bool take_over)
{
	const struct monolcd_grid *grid = &fbdev->lcd->panel.hw.grid;
	struct fb_info *info = fbdev->info;
	unsigned int cell, y;
	u8 rows[16];
	struct fb_image image = {
		.width = info->var.xres / grid->columns,
		.height = info->var.yres / grid->rows,
		.data = rows,
	};

	monolcd_sharing_text_draws(fbdev, take_over);
	for (cell = 0; cell < grid->columns * grid->rows; cell++) {
		u64 dots = dots_of(text, grid->rom, text->codes[cell]);

		for (y = 0; y < image.height; y++)
			rows[y] = pixels_of(dots >> y * 8 / image.height * 8, image.width);
		image.dx = cell % grid->columns * image.width;
		image.dy = cell / grid->columns * image.height;
		monolcd_console_blit_bright(info, &image);
	}
	monolcd_damage_add(fbdev, 0, info->var.yres, false);
	monolcd_commit_pan_home(fbdev);
	if (take_over)
		monolcd_commit_blank(FB_BLANK_UNBLANK, info);
}
