// SPDX-License-Identifier: GPL-2.0
/* Finds a ROM character for each cell, or else a custom slot, or else the nearest glyph. */

/* lcdctl builds this too. */
#ifdef __KERNEL__
#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/string.h>

#include "compat.h"
#endif

#include "cells.h"

#define FONT_GLYPHS	256
/* Stands in the codes for a cell that has none yet. No ROM character is shown by it. */
#define UNPLACED	MONOLCD_SLOTS

/* How a console may have drawn a character. Only one without colours uses the last two. */
#define REVERSE		BIT(0)
#define BOLD		BIT(1)
#define UNDERLINE	BIT(2)
#define STYLES		8

#define BOTTOM_DOTS	(0x1fULL << 56)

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

static u64 embolden(u64 rows, unsigned int style)
{
	return style & BOLD ? rows | (rows >> 1 & 0x7f7f7f7f7f7f7f7fULL) : rows;
}

/* Returns the font's character that has these pixels in @style, or -1. */
static int recognise_letter(const struct monolcd_grid *grid, const u8 *rows, unsigned int style)
{
	unsigned int height = grid->cell_height, i;
	u64 line = style & UNDERLINE ? ~0ULL << (64 - height) : 0;
	u64 flip = style & REVERSE ? ~0ULL : 0;
	u64 top = get_unaligned_le64(rows) ^ flip;
	u64 bottom = get_unaligned_le64(rows + height - 8) ^ flip;
	int found = -1;

	if (!grid->font || (bottom & line) != line)
		return -1;

	/* From the space on: it is the commonest, and has twins. */
	for (i = 0; i < FONT_GLYPHS; i++) {
		unsigned int character = (' ' + i) % FONT_GLYPHS;
		const u8 *glyph = grid->font + character * height;
		u64 lower = get_unaligned_le64(glyph + height - 8);

		if ((embolden(lower, style) | line) != bottom ||
		    (height > 8 && embolden(get_unaligned_le64(glyph), style) != top))
			continue;
		/* The line hides a comma's tail, and a full stop is the likelier. */
		if (!(lower & line))
			return character;
		if (found < 0)
			found = character;
	}
	return found;
}

/* A dot is ink if any of its pixels is, so that thin lines survive. @reversed ink is clear. */
static u64 shrink_cell(const struct monolcd_grid *grid, const u8 *rows, bool reversed)
{
	static const u8 pixels_of_dot[] = { 0x03, 0x04, 0x18, 0x20, 0xc0 };
	unsigned int row, dot;
	u64 dots = 0;

	for (row = 0; row < grid->cell_height; row++)
		for (dot = 0; dot < ARRAY_SIZE(pixels_of_dot); dot++)
			if ((reversed ? ~rows[row] : rows[row]) & pixels_of_dot[dot])
				dots |= 1ULL << (row * 8 / grid->cell_height * 8 + dot);
	return reversed ? dots ^ MONOLCD_ALL_DOTS : dots;
}

/* As request_cell(), for the modes with a font. */
static u8 read_character(const struct monolcd_grid *grid, const u8 *rows,
			 struct monolcd_glyph_request *request)
{
	const struct monolcd_character *character;
	unsigned int style;
	int cp437;

	for (style = 0; style < STYLES; style++) {
		cp437 = recognise_letter(grid, rows, style);
		if (cp437 >= 0)
			break;
	}

	character = cp437 < 0 ? NULL : monolcd_console_character(cp437);
	if (!character) {
		request->dots = shrink_cell(grid, rows,
					    cp437 < 0 ? grid->inverted : style & REVERSE);
		return 0;
	}

	/* A02's letters leave no room for a line below them. */
	if (style & UNDERLINE)
		request->dots = monolcd_character_dots(character, MONOLCD_ROM_A00) | BOTTOM_DOTS;
	else
		request->dots = monolcd_character_dots(character, grid->rom);
	request->dots ^= style & REVERSE ? MONOLCD_ALL_DOTS : 0;
	/* Five dots are too few for bold. */
	if (!(style & ~BOLD))
		return monolcd_rom_code(grid->rom, character);
	request->plain = monolcd_rom_code(grid->rom, character);
	return 0;
}

/* As request_cell(), by the request's dots. */
static u8 request_dots(enum monolcd_rom rom, struct monolcd_glyph_request *request)
{
	u64 reversed = request->dots ^ MONOLCD_ALL_DOTS;
	u8 code = monolcd_rom_find(rom, request->dots);

	if (code)
		return code;

	/* Programs that know no ROM draw ASCII at A00's height. A line there may be a picture. */
	code = monolcd_rom_find(rom, monolcd_rom_align(rom, request->dots));
	if (code < ' ' || code > '~')
		code = monolcd_rom_find(rom, reversed);
	else if (!strchr("-=_|", code))
		return code;

	if (!request->plain)
		request->plain = code;
	return monolcd_escaped_code(request->dots) ?: monolcd_escaped_code(reversed);
}

/*
 * Returns the cell's ROM code, or 0 and the glyph that it asks for. Recognising a cell is costly,
 * so if the request is of the @same_grid, it is kept for pixels that have not changed.
 */
static u8 request_cell(const struct monolcd_grid *grid, const u8 *frame, unsigned int cell,
		       struct monolcd_glyph_request *request, bool same_grid)
{
	u8 rows[sizeof(request->pixels)] = { }, code = 0;

	cut_cell(grid, frame, cell, rows);
	if (same_grid && !memcmp(rows, request->pixels, sizeof(rows)))
		return request->code;

	request->plain = 0;
	if (grid->cell_width == 5)
		request->dots = get_unaligned_le64(rows);
	else
		code = read_character(grid, rows, request);
	request->code = code ?: request_dots(grid->rom, request);
	memcpy(request->pixels, rows, sizeof(rows));

	/* A cursor or a bar would vanish as a space. */
	if (request->plain == ' ')
		request->plain = 0;
	return request->code;
}

static bool is_same_grid(const struct monolcd_grid *a, const struct monolcd_grid *b)
{
	return a->columns == b->columns && a->rows == b->rows && a->cell_width == b->cell_width &&
	       a->cell_height == b->cell_height && a->font == b->font && a->rom == b->rom &&
	       a->inverted == b->inverted;
}

static bool is_waiting(const struct monolcd_cells *cells, unsigned int cell, bool styled)
{
	return cells->next.codes[cell] == UNPLACED && !!cells->requests[cell].plain == styled;
}

/* Gives @slot to every waiting cell that wants its glyph. Returns whether one did. */
static bool share_slot(struct monolcd_cells *cells, unsigned int count, unsigned int slot,
		       bool styled)
{
	u64 glyph = get_unaligned_le64(cells->next.glyphs[slot]);
	bool wanted = false;
	unsigned int cell;

	for (cell = 0; cell < count; cell++) {
		if (is_waiting(cells, cell, styled) && cells->requests[cell].dots == glyph) {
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
	unsigned int best, slot;
	u8 code = monolcd_rom_nearest(rom, dots, &best);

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

/*
 * Finds a code for the cells that have a plain form, or for those that have none.
 * Takes from the slots in *@free, and returns those that it has redefined.
 */
static unsigned long place_glyphs(struct monolcd_cells *cells, const struct monolcd_grid *grid,
				  unsigned long *free, bool styled)
{
	unsigned int count = grid->columns * grid->rows, cell, slot;
	unsigned long changed = 0;

	/* Loaded glyphs keep their slots, so a newcomer never makes its equal suffer. */
	for (slot = 0; slot < MONOLCD_SLOTS; slot++)
		if (share_slot(cells, count, slot, styled))
			*free &= ~BIT(slot);

	for (cell = 0; cell < count; cell++) {
		const struct monolcd_glyph_request *request = &cells->requests[cell];

		if (!is_waiting(cells, cell, styled))
			continue;
		if (!*free) {
			cells->next.codes[cell] = styled ? request->plain :
						  nearest_code(cells, grid->rom, request->dots);
			continue;
		}
		slot = pick_slot(cells, count, *free);
		*free &= ~BIT(slot);
		changed |= BIT(slot);
		put_unaligned_le64(request->dots, cells->next.glyphs[slot]);
		share_slot(cells, count, slot, styled);
	}
	return changed;
}

static bool is_among(u8 code, unsigned long slots)
{
	return code < MONOLCD_SLOTS && (slots & BIT(code));
}

/* Fills in cells->next and cells->interim for @frame. */
void monolcd_cells_match(struct monolcd_cells *cells, const struct monolcd_grid *grid,
			 const u8 *frame)
{
	unsigned int count = grid->columns * grid->rows, cell;
	unsigned long free = BIT(MONOLCD_SLOTS) - 1, changed;
	bool same_grid = is_same_grid(grid, &cells->matched);
	u8 *codes = cells->next.codes;

	cells->next = cells->shown;
	cells->matched = *grid;
	for (cell = 0; cell < count; cell++)
		codes[cell] = request_cell(grid, frame, cell, &cells->requests[cell], same_grid) ?:
			      UNPLACED;

	/* A styled character can do without a slot, so it gets one that is left over. */
	changed = place_glyphs(cells, grid, &free, false);
	changed |= place_glyphs(cells, grid, &free, true);

	for (cell = 0; cell < count; cell++) {
		u8 code = is_among(codes[cell], changed) ? cells->shown.codes[cell] : codes[cell];

		cells->interim[cell] = is_among(code, changed) ? ' ' : code;
	}
}

/* The same for @count cells of @text. A glyph may change in view: that is how text is animated. */
void monolcd_cells_take(struct monolcd_cells *cells, const struct monolcd_text *text,
			unsigned int first, unsigned int count)
{
	unsigned int cell;

	memcpy(cells->next.codes, text->codes + first, count);
	memcpy(cells->next.glyphs, text->glyphs, sizeof(text->glyphs));
	for (cell = 0; cell < count; cell++) {
		unsigned int code = cells->next.codes[cell], slot = code % MONOLCD_SLOTS;
		bool waits = code < 2 * MONOLCD_SLOTS &&
			     memcmp(text->glyphs[slot], cells->shown.glyphs[slot], 8);

		cells->interim[cell] = waits ? cells->shown.codes[cell] : code;
	}
}
