/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs of 5x8 dots are words: a byte a row, top row lowest, left dot in bit 4. */
#ifndef MONOLCD_CHARSET_H
#define MONOLCD_CHARSET_H

#include <linux/types.h>

#define MONOLCD_ALL_DOTS	0x1f1f1f1f1f1f1f1fULL

enum monolcd_rom {
	MONOLCD_ROM_A00,
	MONOLCD_ROM_A02,
	MONOLCD_ROM_CYRILLIC,
	/* A00 or Cyrillic: only the codes on which they agree. */
	MONOLCD_ROM_UNKNOWN,
	/* This is the ST7032-0D's ROM. Only the codes that it shares with A00 are used. */
	MONOLCD_ROM_ST7032,
	MONOLCD_ROMS
};

/* The name is the same in the device tree, in sysfs and in lcdctl. */
static inline const char *monolcd_rom_name(enum monolcd_rom rom)
{
	static const char *const names[] = { "a00", "a02", "cyrillic", "unknown", "st7032" };

	return names[rom];
}

static inline bool monolcd_rom_has_katakana(enum monolcd_rom rom)
{
	return rom == MONOLCD_ROM_A00 || rom == MONOLCD_ROM_ST7032;
}

/* Returns the code of a half-width katakana in those ROMs, or 0 for any other character. */
static inline u8 monolcd_katakana_code(unsigned int code_point)
{
	return code_point >= 0xff61 && code_point <= 0xff9f ? code_point - 0xff61 + 0xa1 : 0;
}

/**
 * struct monolcd_character - one that can be drawn
 * @code_point: in Unicode; 0 ends the table
 * @cp437: its place in the console's fonts, or 0
 * @codes: its code in each known ROM, or 0
 * @rows: a byte a row, top row highest; see monolcd_character_dots()
 */
struct monolcd_character {
	u16 code_point;
	u8 cp437;
	u8 codes[MONOLCD_ROM_UNKNOWN];
	u64 rows;
};

extern const struct monolcd_character monolcd_characters[];

const struct monolcd_character *monolcd_character_of(unsigned int code_point);
const struct monolcd_character *monolcd_console_character(unsigned int cp437);
u64 monolcd_character_dots(const struct monolcd_character *character, enum monolcd_rom rom);

u64 monolcd_rom_align(enum monolcd_rom rom, u64 dots);
u8 monolcd_rom_code(enum monolcd_rom rom, const struct monolcd_character *character);
u8 monolcd_rom_find(enum monolcd_rom rom, u64 dots);
u8 monolcd_rom_nearest(enum monolcd_rom rom, u64 dots, unsigned int *distance);

u64 monolcd_escape_dots(u8 code);
u8 monolcd_escaped_code(u64 dots);
u64 monolcd_code_dots(enum monolcd_rom rom, u8 code);

/* charset-unicode.c */
unsigned int monolcd_look_alike(unsigned int code_point);
u8 monolcd_unaccented(unsigned int code_point);
u8 monolcd_unicode_code(enum monolcd_rom rom, unsigned int code_point);

#endif
