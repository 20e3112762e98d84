// SPDX-License-Identifier: GPL-2.0
/* Finds a ROM character for each cell, or else a custom slot, or else the nearest glyph. */

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/string.h>

#include "cells.h"
#include "compat.h"

#define FONT_GLYPHS	256
/* Stands in the codes for a cell that has none yet. No ROM character is shown by it. */
#define UNPLACED	MONOLCD_SLOTS

static void cut_cell(const struct monolcd_grid *grid, const u8 *frame, unsigned int cell, u8 *rows)
{
	unsigned int line_bytes = DIV_ROUND_UP(grid->columns * grid->cell_width, 8);
	unsigned int left = cell % grid->columns * grid->cell_width,
		     end = left % 8 + grid->cell_width;
	const u8 *byte = frame + cell / grid->columns * grid->cell_height * line_bytes + left / 8;
	unsigned int row;

	for (row = 0; row < grid->cell_height; row++, byte += line_bytes)
		rows[row] = (byte[0] << 8 | (end > 8 ? byte[1] : 0)) >> (16 - end) &
			    (BIT(grid->cell_width) - 1);
}

/* Returns the font's character with these pixels, after XOR with @flip, or -1. */
static int recognise(const struct monolcd_grid *grid, const u8 *rows, u64 flip)
{
	unsigned int height = grid->cell_height, i;
	u64 top = get_unaligned_le64(rows) ^ flip;
	u64 bottom = get_unaligned_le64(rows + height - 8) ^ flip;

	/* From the space on: it is the commonest, and has twins. */
	for (i = 0; grid->font && i < FONT_GLYPHS; i++) {
		unsigned int character = (' ' + i) % FONT_GLYPHS;
		const u8 *glyph = grid->font + character * height;

		if (get_unaligned_le64(glyph) == top &&
		    get_unaligned_le64(glyph + height - 8) == bottom)
			return character;
	}
	return -1;
}

/* A dot is dark if any of its pixels is, so that thin lines survive. */
static u64 reduce(const struct monolcd_grid *grid, const u8 *rows)
{
	static const u8 pixels_of_dot[] = { 0x03, 0x04, 0x18, 0x20, 0xc0 };
	unsigned int row, dot;
	u64 dots = 0;

	for (row = 0; row < grid->cell_height; row++)
		for (dot = 0; dot < ARRAY_SIZE(pixels_of_dot); dot++)
			if (rows[row] & pixels_of_dot[dot])
				dots |= 1ULL << (row * 8 / grid->cell_height * 8 + dot);
	return dots;
}

/* Lowers *@best to the distance of the ROM's nearest glyph, if it is nearer, and sets *@code. */
static void search_rom(enum monolcd_rom rom, u64 dots, unsigned int *best, u8 *code)
{
	unsigned int character;
	u64 glyph;

	for (character = ' '; character < FONT_GLYPHS && *best; character++) {
		if (!monolcd_character_dots(character, &glyph) ||
		    hweight64(glyph ^ dots) >= *best || !monolcd_rom_code(rom, character))
			continue;
		*best = hweight64(glyph ^ dots);
		*code = monolcd_rom_code(rom, character);
	}
}

/* Returns the cell's ROM code, or UNPLACED and the glyph that it needs. */
static u8 read_cell(const struct monolcd_grid *grid, const u8 *frame, unsigned int cell, u64 *dots)
{
	unsigned int exact = 1;
	u8 rows[16], code = UNPLACED;
	int character;

	cut_cell(grid, frame, cell, rows);
	if (grid->cell_width == 5) {
		*dots = get_unaligned_le64(rows);
	} else {
		character = recognise(grid, rows, 0);
		if (character >= 0) {
			if (!monolcd_character_dots(character, dots))
				*dots = reduce(grid, rows);
			return monolcd_rom_code(grid->rom, character) ?: UNPLACED;
		}

		/* Reverse video, or a block cursor, stays legible in the ROM's style. */
		character = recognise(grid, rows, ~0ULL);
		if (character >= 0 && monolcd_character_dots(character, dots))
			*dots ^= MONOLCD_ALL_DOTS;
		else
			*dots = reduce(grid, rows);
	}
	search_rom(grid->rom, *dots, &exact, &code);
	return code;
}

/* Gives @slot to every unplaced cell that wants its glyph. Returns whether one did. */
static bool share_slot(struct monolcd_cells *cells, unsigned int count, unsigned int slot)
{
	u64 glyph = get_unaligned_le64(cells->next.glyphs[slot]);
	bool wanted = false;
	unsigned int cell;

	for (cell = 0; cell < count; cell++) {
		if (cells->next.codes[cell] == UNPLACED && cells->dots[cell] == glyph) {
			cells->next.codes[cell] = slot;
			wanted = true;
		}
	}
	return wanted;
}

/* A slot that is not on the glass is cheaper: no cell has to step aside for it. */
static unsigned int pick_slot(const struct monolcd_cells *cells, unsigned int count,
			      unsigned long free)
{
	unsigned long unseen = free;
	unsigned int cell;

	for (cell = 0; cell < count; cell++)
		if (cells->shown.codes[cell] < MONOLCD_SLOTS)
			unseen &= ~BIT(cells->shown.codes[cell]);
	return __ffs(unseen ?: free);
}

static u8 nearest_code(const struct monolcd_cells *cells, enum monolcd_rom rom, u64 dots)
{
	unsigned int best = UINT_MAX, slot;
	u8 code = ' ';

	search_rom(rom, dots, &best, &code);
	for (slot = 0; slot < MONOLCD_SLOTS; slot++) {
		unsigned int distance =
			hweight64(get_unaligned_le64(cells->next.glyphs[slot]) ^ dots);

		if (distance < best) {
			best = distance;
			code = slot;
		}
	}
	return code;
}

static bool is_among(u8 code, unsigned long slots)
{
	return code < MONOLCD_SLOTS && (slots & BIT(code));
}

/* Fills in cells->next and cells->interim for @frame. */
void monolcd_cells_match(struct monolcd_cells *cells, const struct monolcd_grid *grid,
			 const u8 *frame)
{
	unsigned int count = grid->columns * grid->rows, cell, slot;
	unsigned long free = 0, changed = 0;
	u8 *codes = cells->next.codes;

	cells->next = cells->shown;
	for (cell = 0; cell < count; cell++)
		codes[cell] = read_cell(grid, frame, cell, &cells->dots[cell]);

	/* Loaded glyphs keep their slots, so a newcomer never makes another cell suffer. */
	for (slot = 0; slot < MONOLCD_SLOTS; slot++)
		if (!share_slot(cells, count, slot))
			free |= BIT(slot);

	for (cell = 0; cell < count; cell++) {
		if (codes[cell] == UNPLACED && free) {
			slot = pick_slot(cells, count, free);
			free &= ~BIT(slot);
			changed |= BIT(slot);
			put_unaligned_le64(cells->dots[cell], cells->next.glyphs[slot]);
			share_slot(cells, count, slot);
		} else if (codes[cell] == UNPLACED) {
			codes[cell] = nearest_code(cells, grid->rom, cells->dots[cell]);
		}

		if (!is_among(codes[cell], changed))
			cells->interim[cell] = codes[cell];
		else
			cells->interim[cell] = cells->shown.codes[cell];
	}

	for (cell = 0; cell < count; cell++)
		if (is_among(cells->interim[cell], changed))
			cells->interim[cell] = ' ';
}
