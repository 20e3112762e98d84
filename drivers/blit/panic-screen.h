/* SPDX-License-Identifier: GPL-2.0 */
/* The panic screen as a picture: the reason at the top, and the log filled in from below. */
#ifndef MONOLCD_PANIC_SCREEN_H
#define MONOLCD_PANIC_SCREEN_H

#include "cells.h"

/**
 * struct monolcd_panic_screen - a grid of letters, eight dots high
 * @pixels: one bit each, the first in a byte's top bit; letters are ones
 * @pitch: bytes a row
 * @rom: whose letters these are to match
 * @cell_width: five dots, and any gap
 * @columns: cells across
 * @rows: cells down
 * @reason_end: the first cell after the reason, counted along the rows
 * @log_top: the log's first row so far
 */
struct monolcd_panic_screen {
	u8 *pixels;
	unsigned int pitch;
	enum monolcd_rom rom;
	unsigned int cell_width, columns, rows;
	unsigned int reason_end, log_top;
};

void monolcd_panic_screen_begin(struct monolcd_panic_screen *screen, u8 *pixels, unsigned int width,
				unsigned int height, const struct monolcd_grid *grid,
				const char *reason);
bool monolcd_panic_screen_prepend(struct monolcd_panic_screen *screen, const char *line);

#endif
