/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the bytes that are written to /dev/lcd into a screen of text. */
#ifndef MONOLCD_CHARLCD_H
#define MONOLCD_CHARLCD_H

#include "blit/cells.h"
#include "utf8-text.h"

/* A code that has not ended this many bytes after its escape is dropped. */
#define CHARLCD_LONGEST_CODE	24
#define CHARLCD_ADDRESSES	128

/* What a byte asks for. */
enum monolcd_charlcd_effect {
	CHARLCD_SCREEN = 1,
	CHARLCD_LIGHT_ON = 2,
	CHARLCD_LIGHT_OFF = 4,
	CHARLCD_LIGHT_FLASH = 8,
	CHARLCD_ENCODING = 16,
};

/**
 * struct monolcd_charlcd - the state of the interpreter, which only codes.c touches
 * @columns: characters across the screen
 * @rows: characters down the screen
 * @rom: the characters that the chip has built in
 * @ram: each chip's characters, by address, as monolcd_utf8_cell() returns them
 * @glyphs: the custom glyphs
 * @style: how the text and the cursor look; the cursor's place is in @address
 * @x: the column that the writer has reached, which may be off the screen
 * @y: the row that the writer has reached
 * @chip: the chip that takes the next character
 * @address: that character's address in the chip; codes.c says how it can differ from @x and @y
 * @shift: how far the display is shifted to the left
 */
struct monolcd_charlcd {
	unsigned int columns, rows;
	enum monolcd_rom rom;
	u16 ram[MONOLCD_MAX_BANDS][CHARLCD_ADDRESSES];
	u8 glyphs[MONOLCD_SLOTS][8];
	struct monolcd_style style;
	unsigned long x, y;
	unsigned int chip, address, shift;
};

/**
 * struct monolcd_charlcd_code - what each writer has of its own; it starts out zeroed
 * @begun: an escape has come, and the code has not ended
 * @length: the length of @text
 * @text: the bytes since the escape
 * @in_utf8: the writer has asked for UTF-8
 * @assumes_a00: it has said that the ROM is A00, which counts if the device tree names none
 * @utf8: its unfinished character
 */
struct monolcd_charlcd_code {
	bool begun;
	unsigned int length;
	char text[CHARLCD_LONGEST_CODE + 1];
	bool in_utf8, assumes_a00;
	struct monolcd_utf8 utf8;
};

void monolcd_charlcd_init(struct monolcd_charlcd *lcd, const struct monolcd_grid *grid);
unsigned int monolcd_charlcd_put(struct monolcd_charlcd *lcd, struct monolcd_charlcd_code *code,
				 u8 byte);
void monolcd_charlcd_view(const struct monolcd_charlcd *lcd, struct monolcd_text *text);

#endif
