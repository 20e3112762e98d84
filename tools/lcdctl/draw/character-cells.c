// SPDX-License-Identifier: GPL-2.0
/* What a character module makes of a picture, with its ROM and its eight custom glyphs. */

#include <stdlib.h>
#include <string.h>

#include "canvas.h"

/* The rows of one chip. A module with more cells than one can hold has two. */
struct band {
	struct monolcd_grid grid;
	struct monolcd_cells cells;
	struct image *whole;
	unsigned int first_row;
};

bool rom_named(const char *name, enum monolcd_rom *rom)
{
	enum monolcd_rom i;

	for (i = 0; i < MONOLCD_ROMS; i++) {
		if (i != MONOLCD_ROM_UNKNOWN && !strcmp(name, monolcd_rom_name(i))) {
			*rom = i;
			return true;
		}
	}
	return false;
}

/* NULL if we do not know it. An unknown ROM is taken for the PC2402's. */
const struct monolcd_character *rom_character(enum monolcd_rom rom, uint8_t code)
{
	const struct monolcd_character *character;

	rom = rom == MONOLCD_ROM_UNKNOWN ? MONOLCD_ROM_CYRILLIC : rom;
	for (character = monolcd_characters; character->code_point; character++)
		if (monolcd_rom_code(rom, character) == code)
			return character;
	return NULL;
}

/* Returns false if we have no drawing of it. */
bool rom_dots(enum monolcd_rom rom, uint8_t code, uint64_t *dots)
{
	const struct monolcd_character *character = rom_character(rom, code);

	if (character)
		*dots = monolcd_character_dots(character, rom);
	else
		*dots = monolcd_rom_has_katakana(rom) ? katakana_dots(code) : 0;
	return character || *dots;
}

static struct band first_band(const struct screen *screen, struct image *whole)
{
	struct band band = {
		.grid = { whole->width / CELL_WIDTH, whole->height / CELL_HEIGHT, CELL_WIDTH,
			  CELL_HEIGHT, NULL, screen->rom },
		.whole = whole,
	};

	if (band.grid.columns * band.grid.rows > MONOLCD_MAX_CELLS)
		band.grid.rows /= 2;
	return band;
}

static bool next_band(struct band *band)
{
	band->cells = (struct monolcd_cells) { };
	band->first_row += band->grid.rows;
	return (band->first_row + band->grid.rows) * CELL_HEIGHT <= band->whole->height;
}

static struct box cell_box(const struct band *band, unsigned int cell)
{
	return (struct box) {
		cell % band->grid.columns * CELL_WIDTH,
		(band->first_row + cell / band->grid.columns) * CELL_HEIGHT,
		CELL_WIDTH, CELL_HEIGHT,
	};
}

static bool contains(struct box box, int64_t x, int64_t y)
{
	return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

/* As the driver would, if @hidden were clear. Glyphs keep their slots from one call to the next. */
static void match(struct band *band, struct box hidden)
{
	unsigned int width = band->whole->width, line_bytes = (width + 7) / 8, x, y;
	unsigned int top = band->first_row * CELL_HEIGHT, height = band->grid.rows * CELL_HEIGHT;
	uint8_t frame[line_bytes * height];
	const uint8_t *dots;

	memset(frame, 0, sizeof(frame));
	for (y = 0; y < height; y++) {
		dots = image_at(band->whole, 0, top + y);
		for (x = 0; x < width; x++)
			if (dots[x] == DARK && !contains(hidden, x, top + y))
				frame[y * line_bytes + x / 8] |= 0x80 >> x % 8;
	}
	monolcd_cells_match(&band->cells, &band->grid, frame);
	band->cells.shown = band->cells.next;
}

/* A code that we have no drawing of stays as the dots that asked for it. */
static uint64_t shown_dots(const struct band *band, unsigned int cell)
{
	uint8_t code = band->cells.next.codes[cell];
	uint64_t dots = 0;
	unsigned int row;

	for (row = 0; code < MONOLCD_SLOTS && row < CELL_HEIGHT; row++)
		dots |= (uint64_t)band->cells.next.glyphs[code][row] << 8 * row;
	if (code < MONOLCD_SLOTS || rom_dots(band->grid.rom, code, &dots))
		return dots;
	return band->cells.requests[cell].dots;
}

static bool is_starved(const struct band *band, unsigned int cell)
{
	uint64_t wanted = band->cells.requests[cell].dots, shown = shown_dots(band, cell);

	return shown != wanted && shown != monolcd_rom_align(band->grid.rom, wanted) &&
	       !monolcd_escaped_code(wanted);
}

static void draw_as_shown(const struct band *band, unsigned int cell)
{
	struct box box = cell_box(band, cell);

	image_fill(band->whole, box, CLEAR);
	small_glyph_draw(band->whole, box.x, box.y, 1, shown_dots(band, cell) << 1);
}

static void draw_plain(const struct band *band, unsigned int cell, const struct canvas *canvas)
{
	struct box box = cell_box(band, cell);
	int64_t y;

	for (y = box.y; y < box.y + box.height; y++)
		memcpy(image_at(band->whole, box.x, y),
		       image_at(&canvas->plain, box.x - canvas->region.x, y - canvas->region.y),
		       box.width);
}

/* Returns false if a cell of the canvas got no glyph. It is redrawn, @plain or as it would show. */
static bool redraw_starved(struct band *band, const struct canvas *canvas, bool plain)
{
	unsigned int cell;
	bool enough = true;

	match(band, (struct box) { });
	for (cell = 0; cell < band->grid.columns * band->grid.rows; cell++) {
		struct box box = cell_box(band, cell);

		if (!contains(canvas->region, box.x, box.y) || !is_starved(band, cell))
			continue;
		enough = false;
		/* For a reversed character of the ROM, the driver has the plain one. */
		if (plain && !band->cells.requests[cell].plain)
			draw_plain(band, cell, canvas);
		else
			draw_as_shown(band, cell);
	}
	return enough;
}

/* One match settles the usual case, in which a slot is left over or every cell has its own. */
static bool all_glyphs_fit(struct band band)
{
	/* With the last requests at hand, only the cells that have changed are looked up. */
	static struct monolcd_cells last;
	unsigned int cell, slots = 0;

	band.cells = last;
	band.cells.shown = (struct monolcd_page) { };
	match(&band, (struct box) { });
	last = band.cells;
	for (cell = 0; cell < band.grid.columns * band.grid.rows; cell++)
		if (band.cells.next.codes[cell] < MONOLCD_SLOTS)
			slots |= 1 << band.cells.next.codes[cell];
	for (cell = 0; cell < band.grid.columns * band.grid.rows; cell++)
		if (slots == (1 << MONOLCD_SLOTS) - 1 && is_starved(&band, cell))
			return false;
	return true;
}

/*
 * Makes @whole do with eight glyphs, or the driver's choice would depend on what it showed
 * before. What is outside the canvas keeps its glyphs. Returns whether eight were enough.
 */
bool cells_ration(const struct canvas *canvas, struct image *whole)
{
	struct band band = first_band(canvas->screen, whole);
	bool enough = true;

	do {
		if (all_glyphs_fit(band))
			continue;
		match(&band, canvas->region);
		if (canvas->plain.luma)
			enough &= redraw_starved(&band, canvas, true);
		enough &= redraw_starved(&band, canvas, false);
	} while (next_band(&band));
	return enough;
}

void cells_as_shown(const struct screen *screen, struct image *whole)
{
	struct band band = first_band(screen, whole);
	unsigned int cell;

	do {
		match(&band, (struct box) { });
		for (cell = 0; cell < band.grid.columns * band.grid.rows; cell++)
			draw_as_shown(&band, cell);
	} while (next_band(&band));
}

/* Undoes that for katakana, which the driver knows by their codes and not by their dots. */
void cells_as_asked(const struct screen *screen, struct image *whole)
{
	struct band band = first_band(screen, whole);
	unsigned int cell, code;

	do {
		match(&band, (struct box) { });
		for (cell = 0; cell < band.grid.columns * band.grid.rows; cell++) {
			uint64_t dots = band.cells.requests[cell].dots;
			struct box box = cell_box(&band, cell);

			for (code = UINT8_MAX; code && katakana_dots(code) != dots; code--)
				;
			if (!dots || !code || !monolcd_rom_has_katakana(screen->rom))
				continue;
			image_fill(whole, box, CLEAR);
			small_glyph_draw(whole, box.x, box.y, 1, monolcd_escape_dots(code) << 1);
		}
	} while (next_band(&band));
}
