// SPDX-License-Identifier: GPL-2.0
/* A region of a screen to draw on, and putting it there among what is to stay. */

#include <err.h>
#include <glib.h>

#include "canvas.h"

/* A character module's region is given in characters. */
static struct box region_in_dots(const struct screen *screen, struct box region)
{
	unsigned int across = screen->characters ? CELL_WIDTH : 1;
	unsigned int down = screen->characters ? CELL_HEIGHT : 1;

	if (!region.width)
		return (struct box) { 0, 0, screen->width, screen->height };
	if (region.x + region.width > screen->width / across ||
	    region.y + region.height > screen->height / down)
		errx(EXIT_USAGE, "the region reaches past the edge of %s, which has %ux%u %s",
		     screen->name, screen->width / across, screen->height / down,
		     screen->characters ? "characters" : "dots");
	return (struct box) {
		region.x * across, region.y * down, region.width * across, region.height * down,
	};
}

/* With @preview, which names a file, @panel describes a module instead of naming a panel. */
struct screen *screen_open(const char *panel, const char *preview)
{
	struct screen screen = preview ? screen_of_preview(panel, preview) : screen_of_panel(panel);

	screen.whole = image_new(screen.width, screen.height);
	return g_memdup2(&screen, sizeof(screen));
}

/* The canvas starts out clear. A region with no width is the whole screen. */
struct canvas canvas_on(struct screen *screen, struct box region, bool invert)
{
	struct canvas canvas = { screen, region_in_dots(screen, region), .invert = invert };

	canvas.image = image_new(canvas.region.width, canvas.region.height);
	return canvas;
}

enum small_style canvas_small_style(const struct canvas *canvas)
{
	if (!canvas->screen->characters)
		return SMALL_GRAPHIC;
	/* The ROM has nothing in reverse. */
	if (monolcd_rom_has_katakana(canvas->screen->rom) && !canvas->invert)
		return SMALL_CELLS_A00;
	return canvas->screen->rom == MONOLCD_ROM_A02 ? SMALL_CELLS_A02 : SMALL_CELLS;
}

/* Whether a character module could show what has been drawn, on an empty screen. */
bool canvas_glyphs_suffice(const struct canvas *canvas)
{
	struct canvas alone = { .screen = canvas->screen, .region = canvas->region };
	struct image whole = image_new(canvas->screen->width, canvas->screen->height);
	bool enough;

	image_paste(&whole, &canvas->image, canvas->region);
	enough = cells_ration(&alone, &whole);
	free(whole.luma);
	return enough;
}

/* Leaves the canvas clear for the next picture. */
void canvas_show(struct canvas *canvas)
{
	struct screen *screen = canvas->screen;
	struct image *whole = &screen->whole;

	screen->read(screen, whole, image_area(&canvas->image) < image_area(whole));
	if (canvas->invert != (screen->bright && !canvas->holds_picture))
		image_invert(&canvas->image);
	image_paste(whole, &canvas->image, canvas->region);
	if (screen->characters && !cells_ration(canvas, whole) && !canvas->warned_of_glyphs) {
		warnx("%s has room for only 8 custom characters; the rest are shown as %s",
		      screen->name, canvas->plain.luma ? "plain letters" : "the nearest it has");
		canvas->warned_of_glyphs = true;
	}
	if (!screen->write(screen, whole, canvas->region))
		err(1, "cannot draw on %s", screen->name);

	image_fill(&canvas->image, image_box(&canvas->image), CLEAR);
}
