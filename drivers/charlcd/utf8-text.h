/* SPDX-License-Identifier: GPL-2.0 */
/* Turns UTF-8 into the codes and custom glyphs of a character module. */
#ifndef MONOLCD_UTF8_TEXT_H
#define MONOLCD_UTF8_TEXT_H

#include "blit/cells.h"

/**
 * struct monolcd_utf8 - a character whose bytes are still arriving; it starts out zeroed
 * @bits: the code point so far
 * @missing: the number of bytes to come
 */
struct monolcd_utf8 {
	unsigned int bits, missing;
};

bool monolcd_utf8_breaks_off(struct monolcd_utf8 *utf8, u8 byte);
bool monolcd_utf8_decode(struct monolcd_utf8 *utf8, u8 byte, unsigned int *code_point);
bool monolcd_utf8_takes_a_cell(unsigned int code_point);
u16 monolcd_utf8_cell(enum monolcd_rom rom, unsigned int code_point);
void monolcd_utf8_choose_codes(enum monolcd_rom rom, const u16 *cells, unsigned int count,
			       struct monolcd_text *text);

#endif
