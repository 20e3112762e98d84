/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's charlcd language, which /dev/lcd speaks: bytes in, a screen out. */
#ifndef MONOLCD_CHARLCD_H
#define MONOLCD_CHARLCD_H

#include "blit/cells.h"

/* After the escape itself. A code that has not ended by then is dropped. */
#define CHARLCD_LONGEST_CODE	24
#define CHARLCD_ADDRESSES	128

/* What a byte asks for. */
enum monolcd_charlcd_effect {
	CHARLCD_SCREEN = 1,
	CHARLCD_LIGHT_ON = 2,
	CHARLCD_LIGHT_OFF = 4,
	CHARLCD_LIGHT_FLASH = 8,
};

/**
 * struct monolcd_charlcd - the language's state; all of it is private
 * @columns: of the glass
 * @rows: of the glass
 * @ram: each chip's characters, by address
 * @glyphs: the custom ones
 * @style: but for the cursor's place
 * @x: the column that the writer has reached, which may be off the glass
 * @y: and the row
 * @chip: where the next character goes
 * @address: and where in that; see codes.c for why this is not just @x and @y
 * @shift: of the display, to the left
 */
struct monolcd_charlcd {
	unsigned int columns, rows;
	u8 ram[MONOLCD_MAX_BANDS][CHARLCD_ADDRESSES];
	u8 glyphs[MONOLCD_SLOTS][8];
	struct monolcd_style style;
	unsigned long x, y;
	unsigned int chip, address, shift;
};

/**
 * struct monolcd_charlcd_code - the code that one writer is in the middle of; starts as zeros
 * @begun: an escape has come, and the code has not ended
 * @length: of @text
 * @text: the bytes since the escape
 */
struct monolcd_charlcd_code {
	bool begun;
	unsigned int length;
	char text[CHARLCD_LONGEST_CODE + 1];
};

void monolcd_charlcd_init(struct monolcd_charlcd *lcd, const struct monolcd_grid *grid);
unsigned int monolcd_charlcd_put(struct monolcd_charlcd *lcd, struct monolcd_charlcd_code *code,
				 u8 byte);
void monolcd_charlcd_view(const struct monolcd_charlcd *lcd, struct monolcd_text *text);

#endif
