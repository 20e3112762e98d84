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
	return page->pixels && pread(screen->fd, page->pixels, page->size,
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

static void put_luma(struct fb_page *page, unsigned int x, unsigned int y, unsigned int luma)
{
	void *row = page->pixels + (y - page->top) * page->pitch;
	uint8_t *byte = (uint8_t *)row + x / 8;

	if (page->var.bits_per_pixel == 1)
		*byte = (*byte & ~(0x80 >> x % 8)) | (luma & 0x80) >> x % 8;
	else if (page->var.bits_per_pixel == 8)
		((uint8_t *)row)[x] = luma;
	else if (page->var.bits_per_pixel == 16)
		((uint16_t *)row)[x] = luma >> 3 << 11 | luma >> 2 << 5 | luma >> 3;
	else
		((uint32_t *)row)[x] = luma * 0x010101;
}

/* The dot that a character module's pixel stands for, or NULL. */
static uint8_t *cell_dot(const struct image *image, const struct fb_page *page, unsigned int x,
			 unsigned int y)
{
	if (page->var.xres != image->width) {
		if (dot_of_pixel[x % 8] < 0)
			return NULL;
		x = x / 8 * CELL_WIDTH + dot_of_pixel[x % 8];
	}
	return image_at(image, x, y * image->height / page->var.yres);
}

/* A bright pixel is a dark dot. */
static uint8_t cell_luma(const struct image *image, const struct fb_page *page, unsigned int x,
			 unsigned int y)
{
	const uint8_t *dot = cell_dot(image, page, x, y);

	return dot ? CLEAR - *dot : 0;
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
			if (is_bright(&page, x, y) && cell_dot(image, &page, x, y))
				*cell_dot(image, &page, x, y) = DARK;
	for (y = 0; y < page.var.yres; y++) {
		cell.y = y * image->height / page.var.yres / CELL_HEIGHT * CELL_HEIGHT;
		for (x = 0; x < page.var.xres; x++) {
			cell.x = x / 8 * CELL_WIDTH;
			if (is_bright(&page, x, y) && !cell_dot(image, &page, x, y))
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
	unsigned int left = changed.x * var->xres / image->width, x;
	unsigned int right = (changed.x + changed.width) * var->xres / image->width;
	unsigned int top = changed.y * var->yres / image->height, y;
	unsigned int bottom = (changed.y + changed.height) * var->yres / image->height;

	/* lcdctl always draws on the first page, since even a muted console pans there. */
	if (!read_rows(screen, page, var->yoffset ? 0 : top, var->yoffset ? var->yres : bottom))
		return false;
	for (y = top; y < bottom; y++)
		for (x = left; x < right; x++)
			put_luma(page, x, y, screen->characters ? cell_luma(image, page, x, y) :
								  *image_at(image, x, y));

	if (pwrite(screen->fd, page->pixels, page->size, page->top * page->pitch) !=
	    (ssize_t)page->size)
		return false;
	return !var->yoffset || !ioctl(screen->fd, FBIOPAN_DISPLAY, &(struct fb_var_screeninfo) { });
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
