// SPDX-License-Identifier: GPL-2.0
/*
 * A real panel as a screen. That goes through fbdev, whose buffer outlives
 * the command; a DRM framebuffer would leave the panel when its owner exits.
 */

#include <err.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../draw/canvas.h"

/*
 * A character module's fbdev may have cells of 8 pixels across. These five of them
 * are reduced to its five dots exactly, and look like no glyph of a console font.
 */
static const int dot_of_pixel[8] = { 0, -1, 1, 2, -1, 3, -1, 4 };

/* The page that is on show. Only the rows from @top on, as many as are needed, are in @pixels. */
struct fb_page {
	struct fb_var_screeninfo var;
	size_t pitch, top, size;
	uint8_t *pixels;
};

static bool describe_page(const struct screen *screen, struct fb_page *page)
{
	*page = (struct fb_page) { };
	if (ioctl(screen->fd, FBIOGET_VSCREENINFO, &page->var))
		return false;
	page->pitch = (page->var.xres * page->var.bits_per_pixel + 7) / 8;
	return true;
}

/* The caller frees the pixels, also after a failure. */
static bool read_rows(const struct screen *screen, struct fb_page *page, size_t top, size_t bottom)
{
	page->top = top;
	page->size = (bottom - top) * page->pitch;
	page->pixels = malloc(page->size);
	return page->pixels &&
	       pread(screen->fd, page->pixels, page->size,
		     (page->var.yoffset + top) * page->pitch) == (ssize_t)page->size;
}

/* Only a character module's is read, and green tells enough of two shades. */
static bool is_bright(const struct fb_page *page, unsigned int x, unsigned int y)
{
	const uint8_t *row = page->pixels + (y - page->top) * page->pitch;
	unsigned int bytes = page->var.bits_per_pixel / 8;

	if (!bytes)
		return row[x / 8] & 0x80 >> x % 8;
	return row[x * bytes + (bytes > 1)] & (bytes == 2 ? 0x04 : 0x80);
}

/* Puts @count pixels, from the one at @x on. */
static void put_lumas(struct fb_page *page, unsigned int x, unsigned int y, const uint8_t *lumas,
		      unsigned int count)
{
	void *row = page->pixels + (y - page->top) * page->pitch;
	const uint8_t *end = lumas + count;
	uint32_t *words = (uint32_t *)row + x;
	uint8_t *bytes = row;

	if (page->var.bits_per_pixel == 1)
		for (; lumas < end; lumas++, x++)
			bytes[x / 8] = (bytes[x / 8] & ~(0x80 >> x % 8)) | (*lumas & 0x80) >> x % 8;
	else if (page->var.bits_per_pixel == 8)
		memcpy(bytes + x, lumas, count);
	else if (page->var.bits_per_pixel == 16)
		for (; lumas < end; lumas++, x++)
			((uint16_t *)row)[x] = *lumas >> 3 << 11 | *lumas >> 2 << 5 | *lumas >> 3;
	else
		while (lumas < end)
			*words++ = *lumas++ * 0x010101;
}

/* Returns the row of dots that a character module's row of pixels stands for. */
static uint8_t *cell_row(const struct image *image, const struct fb_page *page, unsigned int y)
{
	return image_at(image, 0, y * image->height / page->var.yres);
}

/* Returns the dot of that row that a pixel stands for, or -1. */
static int cell_column(const struct image *image, const struct fb_page *page, unsigned int x)
{
	if (page->var.xres == image->width)
		return x;
	return dot_of_pixel[x % 8] < 0 ? -1 : (int)x / 8 * CELL_WIDTH + dot_of_pixel[x % 8];
}

/* A bright pixel is a dark dot. */
static void put_cells(struct fb_page *page, unsigned int left, unsigned int y,
		      const struct image *image, unsigned int count)
{
	const uint8_t *dots = cell_row(image, page, y);
	uint8_t lumas[count];
	unsigned int i;
	int column;

	for (i = 0; i < count; i++) {
		column = cell_column(image, page, left + i);
		lumas[i] = column < 0 ? 0 : CLEAR - dots[column];
	}
	put_lumas(page, left, y, lumas, count);
}

/* The console's letters reach between our dots. They are the ROM's, so they count as empty. */
static void read_cells(const struct screen *screen, struct image *image)
{
	struct box cell = { 0, 0, CELL_WIDTH, CELL_HEIGHT };
	struct fb_page page;
	unsigned int x, y;

	if (!describe_page(screen, &page) || !read_rows(screen, &page, 0, page.var.yres))
		err(1, "/dev/fb%d", screen->panel.fb);
	image_fill(image, image_box(image), CLEAR);
	for (y = 0; y < page.var.yres; y++)
		for (x = 0; x < page.var.xres; x++)
			if (is_bright(&page, x, y) && cell_column(image, &page, x) >= 0)
				cell_row(image, &page, y)[cell_column(image, &page, x)] = DARK;
	for (y = 0; y < page.var.yres; y++) {
		cell.y = y * image->height / page.var.yres / CELL_HEIGHT * CELL_HEIGHT;
		for (x = 0; x < page.var.xres; x++) {
			cell.x = x / 8 * CELL_WIDTH;
			if (is_bright(&page, x, y) && cell_column(image, &page, x) < 0)
				image_fill(image, cell, CLEAR);
		}
	}
	free(page.pixels);
}

/* A stream that is still running must not undo "lcdctl off", or take the console's place again. */
static void claim_once(struct screen *screen)
{
	if (screen->claimed)
		return;
	panel_must_be_free(&screen->panel);
	console_mute(&screen->panel);
	/* This also waits for a console that is still drawing. */
	ioctl(screen->fd, FBIOBLANK, FB_BLANK_UNBLANK);
	screen->claimed = true;
}

/* The lock lasts until the write, as several commands may be drawing their regions at once. */
static void panel_read(struct screen *screen, struct image *image, bool needed)
{
	if (flock(screen->fd, LOCK_EX))
		err(1, "cannot lock /dev/fb%d", screen->panel.fb);
	claim_once(screen);
	if (needed && screen->characters)
		read_cells(screen, image);
}

static bool write_page(const struct screen *screen, struct fb_page *page,
		       const struct image *image, struct box changed)
{
	const struct fb_var_screeninfo *var = &page->var;
	unsigned int left = changed.x * var->xres / image->width;
	unsigned int right = (changed.x + changed.width) * var->xres / image->width;
	unsigned int top = changed.y * var->yres / image->height, y;
	unsigned int bottom = (changed.y + changed.height) * var->yres / image->height;

	/* lcdctl always draws on the first page, since even a muted console pans there. */
	if (!read_rows(screen, page, var->yoffset ? 0 : top, var->yoffset ? var->yres : bottom))
		return false;
	for (y = top; y < bottom; y++)
		if (screen->characters)
			put_cells(page, left, y, image, right - left);
		else
			put_lumas(page, left, y, image_at(image, left, y), right - left);

	if (pwrite(screen->fd, page->pixels, page->size, page->top * page->pitch) !=
	    (ssize_t)page->size)
		return false;
	return !var->yoffset ||
	       !ioctl(screen->fd, FBIOPAN_DISPLAY, &(struct fb_var_screeninfo) { });
}

static bool panel_write(struct screen *screen, struct image *image, struct box changed)
{
	struct fb_page page;
	bool written = describe_page(screen, &page) && write_page(screen, &page, image, changed);

	flock(screen->fd, LOCK_UN);
	free(page.pixels);
	return written;
}

enum monolcd_rom rom_of_panel(const struct panel *panel)
{
	enum monolcd_rom rom = MONOLCD_ROM_UNKNOWN;

	rom_named(panel_fact_text(panel, "rom"), &rom);
	return rom;
}

struct screen screen_of_panel(const char *wanted)
{
	struct panel panel = panel_choose(wanted);
	struct screen screen = {
		.name = panel.name, .characters = panel_is_characters(&panel),
		.rom = rom_of_panel(&panel), .read = panel_read, .write = panel_write,
		.panel = panel, .fd = panel_open_fb(&panel),
	};
	struct fb_page page;

	if (!describe_page(&screen, &page))
		err(1, "/dev/fb%d", panel.fb);
	screen.width = panel_fact(&panel, "width");
	screen.height = panel_fact(&panel, "height");
	screen.bright = panel_fact(&panel, "bright_dots");
	screen.shades = page.var.bits_per_pixel == 1 ? 2 : panel_fact(&panel, "shades");
	return screen;
}
