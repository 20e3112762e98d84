// SPDX-License-Identifier: GPL-2.0
/* What the glass shows, from the driver's copy. No chip is ever read. */

#include <linux/errno.h>
#include <linux/string.h>

#include "compat.h"
#include "engine.h"
#include "uapi.h"

/* Returns how strongly the dot at (@x, @y) of the glass is set, from 0 to 3. */
static u8 shade_at(const struct monolcd_geometry *glass, const u8 *frame, unsigned int x,
		   unsigned int y)
{
	unsigned int line_bytes = monolcd_line_bytes(glass);
	unsigned int dots = monolcd_dots_per_byte(glass->layout), after = dots - 1 - x % dots;
	u8 byte;

	if (glass->layout == MONOLCD_PAGES)
		return (frame[y / 8 * line_bytes + x] >> y % 8 & 1) * MONOLCD_DARKEST;

	byte = frame[y * line_bytes + x / dots];
	if (glass->layout == MONOLCD_GREY)
		return byte >> 2 * after & MONOLCD_DARKEST;
	return (byte >> after & 1) * MONOLCD_DARKEST;
}

/* Returns how strongly the dot at (@x, @y) of the upright picture is set. */
static u8 upright_shade(const struct monolcd_geometry *glass, const u8 *frame, unsigned int x,
			unsigned int y)
{
	switch (glass->rotation) {
	case 90:
		return shade_at(glass, frame, glass->width - 1 - y, x);
	case 180:
		return shade_at(glass, frame, glass->width - 1 - x, glass->height - 1 - y);
	case 270:
		return shade_at(glass, frame, y, glass->height - 1 - x);
	default:
		return shade_at(glass, frame, x, y);
	}
}

/* Gives each dot of the upright picture a byte, from 0 for the lightest shade to 3. */
static void read_dots(const struct monolcd_panel *panel, u8 *dots)
{
	const struct monolcd_geometry *glass = &panel->hw.glass;
	const struct monolcd_size size = panel->modes[0];
	u8 unset = glass->bright ? MONOLCD_DARKEST : 0;
	unsigned int x, y;

	for (y = 0; y < size.height; y++)
		for (x = 0; x < size.width; x++)
			*dots++ = panel->active.on ?
				  upright_shade(glass, panel->frame, x, y) ^ unset : unset;
}

/* A chip that drives one line leaves every second row blank. */
static bool row_is_shown(const struct monolcd_panel *panel, unsigned int row)
{
	return panel->active.on && !panel->hw.style.hidden &&
	       !(panel->hw.style.other_lines && row % 2);
}

/* A code that the driver has no drawing of gets no dots. */
static u64 rom_drawing(enum monolcd_rom rom, u8 code)
{
	u64 dots = monolcd_code_dots(rom, code);

	return monolcd_escaped_code(dots) ? 0 : dots;
}

static void read_cell(const struct monolcd_panel *panel, unsigned int cell,
		      struct monolcd_cell *shot)
{
	const struct monolcd_grid *grid = &panel->hw.grid;
	unsigned int chip_cells = grid->columns * grid->rows / panel->hw.bus_spec.chips;
	const struct monolcd_page *page = &panel->sent[cell / chip_cells];
	const struct monolcd_style *style = &panel->hw.style;

	shot->code = ' ';
	if (!row_is_shown(panel, cell / grid->columns))
		return;

	shot->code = page->codes[cell % chip_cells];
	if (shot->code < 2 * MONOLCD_SLOTS)
		memcpy(shot->glyph, page->glyphs[shot->code % MONOLCD_SLOTS], sizeof(shot->glyph));
	else
		put_unaligned_le64(rom_drawing(grid->rom, shot->code), shot->glyph);
	shot->underline = style->underline && style->cursor == cell;
	shot->blink = style->blink && style->cursor == cell;
}

static void read_cells(const struct monolcd_panel *panel, struct monolcd_cell *cells)
{
	unsigned int cell;

	for (cell = 0; cell < panel->hw.grid.columns * panel->hw.grid.rows; cell++)
		read_cell(panel, cell, &cells[cell]);
}

/* Fills @content, which starts out zeroed, as uapi.h describes. */
int monolcd_screenshot(struct monolcd_panel *panel, void *content, bool may_see_private)
{
	int ret = 0;

	mutex_lock(&panel->lock);
	if (!may_see_private && panel->active.on &&
	    (panel->frame_is_private || panel->sent_is_private))
		ret = -EACCES;
	else if (monolcd_is_text(panel))
		read_cells(panel, content);
	else
		read_dots(panel, content);
	mutex_unlock(&panel->lock);
	return ret;
}
