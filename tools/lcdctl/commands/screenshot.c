// SPDX-License-Identifier: GPL-2.0
/* lcdctl screenshot: what the driver has sent to the panel, whoever drew it. */

#include <err.h>
#include <errno.h>
#include <glib.h>
#include <sys/ioctl.h>

#include "../../../drivers/uapi.h"
#include "../draw/canvas.h"
#include "command.h"

/* The codes below this are custom glyphs. */
#define FIRST_ROM_CODE	(2 * MONOLCD_SLOTS)
#define CURSOR_LINE	(0x1fULL << 56)
#define BOX		0x001f11111111111fULL
#define NO_CHARACTER	0xfffd
#define FIRST_KATAKANA	0xff61

struct settings {
	bool as_text;
};

static const struct command_option options[] = {
	{ "text", NULL, "print a character module's rows", SETS(flag, as_text) },
	{ }
};

/* The first call returns once the panel has all that was drawn so far. */
static void *take(const struct panel *panel, struct monolcd_screenshot *shot)
{
	int fd = panel_open_controls(panel);
	void *content;

	if (!ioctl(fd, DRM_IOCTL_MONOLCD_SCREENSHOT, shot)) {
		content = g_malloc(shot->size);
		shot->content = (uintptr_t)content;
		if (!ioctl(fd, DRM_IOCTL_MONOLCD_SCREENSHOT, shot))
			return content;
	}
	if (errno == EACCES)
		errx(1, "%s shows a desktop or another DRM program, which only root may capture",
		     panel->name);
	if (errno == EIO)
		errx(1, "%s cannot be reached; lcdctl doctor says why", panel->name);
	err(1, "cannot read what %s shows", panel->name);
}

static struct image image_of_dots(const struct monolcd_screenshot *shot, uint8_t *dots)
{
	struct image image = { shot->width, shot->height, dots };
	size_t i;

	for (i = 0; i < image_area(&image); i++)
		dots[i] = CLEAR - dots[i] * CLEAR / MONOLCD_DARKEST;
	return image;
}

static uint64_t glyph_of(const struct monolcd_cell *cell)
{
	uint64_t dots;

	memcpy(&dots, cell->glyph, sizeof(dots));
	return GUINT64_FROM_LE(dots) & MONOLCD_ALL_DOTS;
}

static uint64_t dots_of_cell(const struct monolcd_cell *cell, enum monolcd_rom rom)
{
	uint64_t dots = glyph_of(cell);
	static bool warned;

	if (cell->code >= FIRST_ROM_CODE && !rom_dots(rom, cell->code, &dots)) {
		if (!warned)
			warnx("code 0x%02x of the module's ROM is not known, and is shown as a box",
			      cell->code);
		warned = true;
		dots = BOX;
	}
	return dots | (cell->underline ? CURSOR_LINE : 0) |
	       (cell->blink ? MONOLCD_ALL_DOTS & ~CURSOR_LINE : 0);
}

static struct image image_of_cells(const struct monolcd_screenshot *shot,
				   const struct monolcd_cell *cells, enum monolcd_rom rom)
{
	struct image image = image_new(shot->width * CELL_WIDTH, shot->height * CELL_HEIGHT);
	unsigned int x, y;

	for (y = 0; y < image.height; y += CELL_HEIGHT)
		for (x = 0; x < image.width; x += CELL_WIDTH)
			small_glyph_draw(&image, x, y, 1, dots_of_cell(cells++, rom) << 1);
	return image;
}

static gunichar character_of_code(uint8_t code, enum monolcd_rom rom)
{
	const struct monolcd_character *character = rom_character(rom, code);

	if (character)
		return character->code_point;
	if (monolcd_rom_has_katakana(rom) && katakana_dots(code))
		return FIRST_KATAKANA + code - monolcd_katakana_code(FIRST_KATAKANA);
	return NO_CHARACTER;
}

static void print_text(const struct monolcd_screenshot *shot, const struct monolcd_cell *cell,
		       enum monolcd_rom rom)
{
	enum small_style style = rom == MONOLCD_ROM_A02 ? SMALL_CELLS_A02 : SMALL_CELLS;
	GString *row = g_string_new(NULL);
	unsigned int x, y;

	for (y = 0; y < shot->height; y++) {
		for (x = 0; x < shot->width; x++, cell++)
			g_string_append_unichar(row, cell->code >= FIRST_ROM_CODE ?
				character_of_code(cell->code, rom) :
				small_character_of(glyph_of(cell) << 1, style) ?: NO_CHARACTER);
		puts(g_strchomp(row->str));
		g_string_truncate(row, 0);
	}
}

static int run_screenshot(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct panel panel = panel_choose(call->panel);
	struct screen screen = {
		.characters = panel_is_characters(&panel), .rom = rom_of_panel(&panel),
		.bright = panel_fact(&panel, "bright_dots"), .module = panel.module,
	};
	struct monolcd_screenshot shot = { };
	struct image image;
	void *content;

	if (!call->count && !settings->as_text)
		errx(EXIT_USAGE, "screenshot needs a .png or .pbm file, or - for the terminal%s",
		     screen.characters ? ", or --text" : "");
	if (settings->as_text && !screen.characters)
		errx(EXIT_USAGE, "%s shows dots, not characters; name a file", panel.name);

	content = take(&panel, &shot);
	if (call->count) {
		screen.shades = shot.shades;
		screen.preview = *call->arguments;
		check_picture_name(&screen, "screenshot", screen.preview);
		image = screen.characters ? image_of_cells(&shot, content, screen.rom) :
					    image_of_dots(&shot, content);
		preview_put(&screen, &image);
	}
	if (settings->as_text)
		print_text(&shot, content, screen.rom);
	return 0;
}

const struct command screenshot_command = {
	"screenshot", "[FILE]", "save what the panel shows",
	run_screenshot, 0, 1, options, sizeof(struct settings),
	.details =
		"FILE ends in .png or .pbm, or is - for the terminal.\n",
};
