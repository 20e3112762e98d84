/* SPDX-License-Identifier: GPL-2.0 */
/* A picture as character codes and eight custom glyphs. */
#ifndef MONOLCD_CELLS_H
#define MONOLCD_CELLS_H

#include "charset.h"

/* Of one chip */
#define MONOLCD_MAX_CELLS	80
/* A module with more has a chip for each band of rows. */
#define MONOLCD_MAX_BANDS	2
/* Codes below this are custom glyphs. */
#define MONOLCD_SLOTS		8

/**
 * struct monolcd_grid - how a frame in rows of 8 is cut into cells
 * @columns: cells across
 * @rows: cells down
 * @cell_width: 8, or 5 for the glass's own dots
 * @cell_height: 8 or 16
 * @font: 256 glyphs of the cell's size to recognise, or NULL
 * @rom: what the chip can show without a slot
 * @inverted: the whole picture is
 */
struct monolcd_grid {
	unsigned int columns, rows;
	unsigned int cell_width, cell_height;
	const u8 *font;
	enum monolcd_rom rom;
	bool inverted;
};

/* The chip's two RAMs. */
struct monolcd_page {
	u8 codes[MONOLCD_MAX_CELLS];
	u8 glyphs[MONOLCD_SLOTS][8];
};

/**
 * struct monolcd_style - what a text can ask of the chip, and a picture cannot
 * @hidden: the display is off
 * @underline: the cursor is a line
 * @blink: it is a blinking block
 * @cursor: its cell, if it is either
 * @other_lines: the chip drives one line though the glass has more rows, or two though not
 * @tall: it uses its font of 5x10 dots
 */
struct monolcd_style {
	bool hidden, underline, blink;
	u8 cursor;
	bool other_lines, tall;
};

/* A whole module's screen, given as codes and not as a picture. */
struct monolcd_text {
	u8 codes[MONOLCD_MAX_BANDS * MONOLCD_MAX_CELLS];
	u8 glyphs[MONOLCD_SLOTS][8];
	struct monolcd_style style;
};

/**
 * struct monolcd_glyph_request - what a cell asks of a slot
 * @dots: the glyph
 * @plain: for a reversed or underlined character, its code without that style; or 0
 * @code: the ROM's code for the cell, or 0 if it needs the glyph
 * @pixels: the cell's rows of pixels, from which the other fields were worked out
 */
struct monolcd_glyph_request {
	u64 dots;
	u8 plain, code;
	u8 pixels[16];
};

/**
 * struct monolcd_cells - the way from one page to the next
 * @shown: what the chip holds
 * @next: what it should
 * @interim: codes to show while the glyphs change, none of which uses a changing slot
 * @requests: what each cell asked for in the last frame
 * @matched: the grid of that frame
 */
struct monolcd_cells {
	struct monolcd_page shown, next;
	u8 interim[MONOLCD_MAX_CELLS];
	struct monolcd_glyph_request requests[MONOLCD_MAX_CELLS];
	struct monolcd_grid matched;
};

void monolcd_cells_match(struct monolcd_cells *cells, const struct monolcd_grid *grid,
			 const u8 *frame);
void monolcd_cells_take(struct monolcd_cells *cells, const struct monolcd_text *text,
			unsigned int first, unsigned int count);

#endif
