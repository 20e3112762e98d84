/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs of 5x8 dots are words: a byte a row, top row lowest, left dot in bit 4. */
#ifndef MONOLCD_CHARSET_H
#define MONOLCD_CHARSET_H

#include <linux/types.h>

#define MONOLCD_ALL_DOTS	0x1f1f1f1f1f1f1f1fULL

enum monolcd_rom {
	MONOLCD_ROM_A00,
	MONOLCD_ROM_A02,
};

u8 monolcd_rom_code(enum monolcd_rom rom, unsigned int character);
bool monolcd_character_dots(unsigned int character, u64 *dots);

#endif
