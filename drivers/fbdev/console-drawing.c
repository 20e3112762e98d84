// SPDX-License-Identifier: GPL-2.0
/*
 * Draws for fbcon. Under a plain threshold, half of all colour pairs would come out as one
 * shade. So the background gets its nearest shade, and the letter gets the shade that is
 * farthest from that. Both are exact shades, which no threshold or dither changes.
 *
 * The kernel's sys_*() functions cannot be used. They put the first pixel in a byte's bottom
 * bit, and they go wrong, or out of bounds, where a row or an area ends within a word.
 */

#include <linux/string.h>

#include "fbdev.h"

#define BLACK	0
#define WHITE	3

/* The console puts these in place of a letter's colour for italic, underline and dim. */
#define GREEN		2
#define CYAN		3
#define FIRST_BRIGHT	8

/* Makes fbcon refuse a font of any other size, whose letters would straddle the cells. */
static void insist_on_cell_size(struct fb_info *info, const struct monolcd_grid *grid)
{
	monolcd_allow_blit(info->pixmap.blit_x, info->var.xres / grid->columns);
	monolcd_allow_blit(info->pixmap.blit_y, info->var.yres / grid->rows);
}

void monolcd_console_init(struct monolcd_fbdev *fbdev)
{
	if (monolcd_is_text(&fbdev->lcd->panel))
		insist_on_cell_size(fbdev->info, &fbdev->lcd->panel.hw.grid);
}

int monolcd_console_setcolreg(unsigned int colour, unsigned int red, unsigned int green,
			      unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	struct monolcd_fbdev *fbdev = info->par;
	unsigned int luma = (MONOLCD_LUMA_R * (red >> 8) + MONOLCD_LUMA_G * (green >> 8) +
			     MONOLCD_LUMA_B * (blue >> 8)) >> 8;

	if (colour >= MONOLCD_CONSOLE_COLOURS)
		return -EINVAL;

	if (fbdev->lcd->panel.hw.glass.layout == MONOLCD_GREY)
		fbdev->shade_of_colour[colour] = DIV_ROUND_CLOSEST(luma, MONOLCD_SHADE_STEP);
	else
		fbdev->shade_of_colour[colour] = luma < 128 ? BLACK : WHITE;
	return 0;
}

static u32 paper_shade(const struct monolcd_fbdev *fbdev, u32 colour)
{
	return fbdev->shade_of_colour[colour % MONOLCD_CONSOLE_COLOURS];
}

/* A letter in its background's colour is meant to be hidden, unless an attribute made it so. */
static u32 ink_shade(const struct monolcd_fbdev *fbdev, u32 colour, u32 background)
{
	u32 paper = paper_shade(fbdev, background);

	if (colour == background && colour != GREEN && colour != CYAN && colour < FIRST_BRIGHT)
		return paper;
	return paper <= WHITE / 2 ? WHITE : BLACK;
}

/* At one bit a pixel fbcon uses no colours, only 0 and 1. */
static u32 pixel_of(const struct fb_info *info, u32 colour, u32 shade)
{
	/* No grey of RGB565 has the luma of a middle shade; these are a little tinted. */
	static const u16 rgb565[] = { 0x0000, 0x5aa9, 0xad54, 0xffff };

	switch (info->var.bits_per_pixel) {
	case 1:
		return !!colour;
	case 8:
		return shade * MONOLCD_SHADE_STEP;
	case 16:
		return rgb565[shade];
	default:
		return shade * MONOLCD_SHADE_STEP * 0x010101;
	}
}

/* console_invert swaps only the console's own pixels, so a picture stays as it is. */
static u32 console_pixel(const struct fb_info *info, u32 colour, u32 shade)
{
	const struct monolcd_fbdev *fbdev = info->par;

	if (fbdev->lcd->panel.console_inverted)
		return pixel_of(info, !colour, WHITE - shade);
	return pixel_of(info, colour, shade);
}

static void *row_at(const struct fb_info *info, unsigned int y)
{
	return info->screen_buffer + y * info->fix.line_length;
}

static __always_inline u32 get_pixel(const void *row, unsigned int x, unsigned int bpp)
{
	if (bpp == 1)
		return ((const u8 *)row)[x / 8] >> (7 - x % 8) & 1;
	if (bpp == 8)
		return ((const u8 *)row)[x];
	return bpp == 16 ? ((const u16 *)row)[x] : ((const u32 *)row)[x];
}

static __always_inline void put_pixel(void *row, unsigned int x, unsigned int bpp, u32 pixel)
{
	u8 *bytes = row;

	if (bpp == 1)
		bytes[x / 8] = (bytes[x / 8] & ~(0x80 >> x % 8)) | pixel << (7 - x % 8);
	else if (bpp == 8)
		bytes[x] = pixel;
	else if (bpp == 16)
		((u16 *)row)[x] = pixel;
	else
		((u32 *)row)[x] = pixel;
}

static void fill_row(void *row, const struct fb_fillrect *rect, unsigned int bpp, u32 pixel)
{
	unsigned int x;

	if (rect->rop == ROP_XOR || bpp == 1)
		for (x = rect->dx; x < rect->dx + rect->width; x++)
			put_pixel(row, x, bpp,
				  pixel ^ (rect->rop == ROP_XOR ? get_pixel(row, x, bpp) : 0));
	else if (bpp == 8)
		memset(row + rect->dx, pixel, rect->width);
	else if (bpp == 16)
		memset16((u16 *)row + rect->dx, pixel, rect->width);
	else
		memset32((u32 *)row + rect->dx, pixel, rect->width);
}

static void copy_row(void *to, const void *from, const struct fb_copyarea *area, unsigned int bpp)
{
	unsigned int bytes = bpp / 8, across;

	if (bytes) {
		memmove(to + area->dx * bytes, from + area->sx * bytes, area->width * bytes);
		return;
	}

	for (across = 0; across < area->width; across++) {
		unsigned int x = area->dx > area->sx ? area->width - 1 - across : across;

		put_pixel(to, area->dx + x, 1, get_pixel(from, area->sx + x, 1));
	}
}

/* Takes two pixels at a time from a table, since all the console's text goes through here. */
static __always_inline void blit_byte(void *to, u8 bits, unsigned int bytes, const u64 *pairs)
{
	memcpy(to, &pairs[bits >> 6], 2 * bytes);
	memcpy(to + 2 * bytes, &pairs[bits >> 4 & 3], 2 * bytes);
	memcpy(to + 4 * bytes, &pairs[bits >> 2 & 3], 2 * bytes);
	memcpy(to + 6 * bytes, &pairs[bits & 3], 2 * bytes);
}

static __always_inline void blit_at_depth(const struct fb_info *info, const struct fb_image *image,
					  unsigned int bpp, u32 ink, u32 paper)
{
	unsigned int whole_bytes = bpp == 1 && image->dx % 8 ? 0 : image->width / 8, x, y;
	u64 pairs[4] = { };

	for (x = 0; x < ARRAY_SIZE(pairs); x++) {
		put_pixel(&pairs[x], 0, bpp, x & 2 ? ink : paper);
		put_pixel(&pairs[x], 1, bpp, x & 1 ? ink : paper);
	}

	for (y = 0; y < image->height; y++) {
		const u8 *from = image->data + y * DIV_ROUND_UP(image->width, 8);
		u8 *row = row_at(info, image->dy + y), *to = row + image->dx * bpp / 8;

		for (x = 0; x < whole_bytes; x++, to += bpp)
			if (bpp == 1)
				*to = (from[x] & -ink) | (~from[x] & -paper);
			else
				blit_byte(to, from[x], bpp / 8, pairs);
		for (x = 8 * whole_bytes; x < image->width; x++)
			put_pixel(row, image->dx + x, bpp, get_pixel(from, x, 1) ? ink : paper);
	}
}

static void blit_at_any_depth(const struct fb_info *info, const struct fb_image *image, u32 ink,
			      u32 paper)
{
	if (info->var.bits_per_pixel == 1)
		blit_at_depth(info, image, 1, ink, paper);
	else if (info->var.bits_per_pixel == 8)
		blit_at_depth(info, image, 8, ink, paper);
	else if (info->var.bits_per_pixel == 16)
		blit_at_depth(info, image, 16, ink, paper);
	else
		blit_at_depth(info, image, 32, ink, paper);
}

/* fbcon does not clip a font that is larger than the glass. */
static bool fits_buffer(const struct fb_info *info, u64 x, u64 y, u32 width, u32 height)
{
	return width && height && x + width <= info->var.xres_virtual &&
	       (y + height) * info->fix.line_length <= info->fix.smem_len;
}

static bool may_draw(const struct fb_info *info, u64 x, u64 y, u32 width, u32 height)
{
	return fits_buffer(info, x, y, width, height) && monolcd_sharing_console_draws(info->par);
}

void monolcd_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	u32 shade = paper_shade(info->par, rect->color);
	u32 pixel = rect->rop == ROP_XOR ? pixel_of(info, rect->color, shade) :
					   console_pixel(info, rect->color, shade);
	unsigned int y;

	if (!may_draw(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	for (y = rect->dy; y < rect->dy + rect->height; y++)
		fill_row(row_at(info, y), rect, info->var.bits_per_pixel, pixel);
	monolcd_damage_add(info->par, rect->dy, rect->dy + rect->height, true);
}

void monolcd_console_copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	unsigned int down;

	if (!fits_buffer(info, area->sx, area->sy, area->width, area->height) ||
	    !may_draw(info, area->dx, area->dy, area->width, area->height))
		return;

	/* The two areas may overlap, so each row is read before it is overwritten. */
	for (down = 0; down < area->height; down++) {
		unsigned int y = area->dy > area->sy ? area->height - 1 - down : down;

		copy_row(row_at(info, area->dy + y), row_at(info, area->sy + y), area,
			 info->var.bits_per_pixel);
	}
	monolcd_damage_add(info->par, area->dy, area->dy + area->height, true);
}

/* Text has a depth of one. The only deeper image is the boot logo, which is left out. */
void monolcd_console_imageblit(struct fb_info *info, const struct fb_image *image)
{
	u32 ink = console_pixel(info, image->fg_color,
				ink_shade(info->par, image->fg_color, image->bg_color));
	u32 paper = console_pixel(info, image->bg_color, paper_shade(info->par, image->bg_color));

	if (image->depth != 1 || !may_draw(info, image->dx, image->dy, image->width, image->height))
		return;

	blit_at_any_depth(info, image, ink, paper);
	monolcd_damage_add(info->par, image->dy, image->dy + image->height, true);
}

/* Draws white on black for /dev/lcd, even if the console is muted. The caller notes the damage. */
void monolcd_console_blit_bright(struct fb_info *info, const struct fb_image *image)
{
	if (fits_buffer(info, image->dx, image->dy, image->width, image->height))
		blit_at_any_depth(info, image, pixel_of(info, 1, WHITE), pixel_of(info, 0, BLACK));
}
