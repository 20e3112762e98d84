// SPDX-License-Identifier: GPL-2.0
/* What a character module can do for the characters that characters.c has no drawing of. */

/* lcdctl builds this too. */
#ifdef __KERNEL__
#include <linux/kernel.h>
#endif

#include "charset.h"

#define FIRST_ACCENTED	0xc0

/* A character in the left string looks like the one in the same place of the right string. */
static const __WCHAR_TYPE__ *const look_alikes[][2] = {
	{ L"АВЕЁКМНОРСТХЬІЈЅ", L"ABEËKMHOPCTXbIJS" },
	{ L"аеёорсухіјѕї", L"aeëopcyxijsï" },
	{ L"ΑΒΓΕΖΗΙΚΜΝΟΠΡΤΥΦΧομ", L"ABГEZHIKMNOПPTYФXoµ" },
	{ L"‘’“”‐‑‒–—―−\xa0\x202f•■", L"''\"\"-------  ·█" },
};

/* The ASCII letter for each character from FIRST_ACCENTED on. */
static const char unaccented[][65] = {
	"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL",
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
};

/* The ROMs' other symbols, with their codes in A00 and in A02. A ROM that lacks one has 0. */
static const struct {
	u16 code_point;
	u8 a00, a02;
} undrawn_symbols[] = {
	{ 0x0192, 0x00, 0xa8 }, /* ƒ */
	{ 0x03b2, 0xe2, 0x00 }, /* β */
	{ 0x03b4, 0x00, 0x9b }, /* δ */
	{ 0x03b8, 0xf2, 0x99 }, /* θ */
	{ 0x03c1, 0xe6, 0x00 }, /* ρ */
	{ 0x03c4, 0x00, 0x97 }, /* τ */
	{ 0x03c9, 0x00, 0xb8 }, /* ω */
	{ 0x201c, 0x00, 0x12 }, /* “ */
	{ 0x201d, 0x00, 0x13 }, /* ” */
	{ 0x21b2, 0x00, 0x17 }, /* ↲ */
	{ 0x2229, 0x00, 0x9f }, /* ∩ */
	{ 0x2264, 0x00, 0x1c }, /* ≤ */
	{ 0x2265, 0x00, 0x1d }, /* ≥ */
	{ 0x2302, 0x00, 0x7f }, /* ⌂ */
	{ 0x23eb, 0x00, 0x14 }, /* ⏫ */
	{ 0x23ec, 0x00, 0x15 }, /* ⏬ */
	{ 0x25b2, 0x00, 0x1e }, /* ▲ */
	{ 0x25b6, 0x00, 0x10 }, /* ▶ */
	{ 0x25bc, 0x00, 0x1f }, /* ▼ */
	{ 0x25c0, 0x00, 0x11 }, /* ◀ */
	{ 0x25cf, 0x00, 0x16 }, /* ● */
	{ 0x2665, 0x00, 0x9d }, /* ♥ */
	{ 0x266a, 0x00, 0x91 }, /* ♪ */
	{ 0x266c, 0x00, 0x96 }, /* ♬ */
	{ 0x4e07, 0xfb, 0x00 }, /* 万 */
	{ 0x5186, 0xfc, 0x00 }, /* 円 */
	{ 0x5343, 0xfa, 0x00 }, /* 千 */
};

/* Returns the character whose drawing serves for this one, which is usually the same one. */
unsigned int monolcd_look_alike(unsigned int code_point)
{
	unsigned int row, i;

	for (row = 0; row < ARRAY_SIZE(look_alikes); row++)
		for (i = 0; look_alikes[row][0][i]; i++)
			if (look_alikes[row][0][i] == code_point)
				return look_alikes[row][1][i];
	return code_point;
}

/* Returns the letter without its accent, or a question mark for any other character. */
u8 monolcd_unaccented(unsigned int code_point)
{
	unsigned int index = code_point - FIRST_ACCENTED;

	return index / 64 < ARRAY_SIZE(unaccented) ? unaccented[index / 64][index % 64] : '?';
}

/* The upper half of A02 is Latin-1, but for the few places that it gives to other characters. */
static bool is_latin_1_of_a02(unsigned int code_point)
{
	return code_point >= 0xa1 && code_point <= 0xff && code_point != 0xa8 &&
	       code_point != 0xac && code_point != 0xad && code_point != 0xaf &&
	       code_point != 0xb4 && code_point != 0xb8;
}

/* Returns the code at which @rom has this character or one that looks the same, or else 0. */
u8 monolcd_unicode_code(enum monolcd_rom rom, unsigned int code_point)
{
	const struct monolcd_character *character;
	unsigned int i;

	if (monolcd_rom_has_katakana(rom) && monolcd_katakana_code(code_point))
		return monolcd_katakana_code(code_point);
	if (rom == MONOLCD_ROM_A02 && is_latin_1_of_a02(code_point))
		return code_point;

	for (i = 0; i < ARRAY_SIZE(undrawn_symbols); i++) {
		u8 code = rom == MONOLCD_ROM_A00 ? undrawn_symbols[i].a00 :
			  rom == MONOLCD_ROM_A02 ? undrawn_symbols[i].a02 : 0;

		if (code && undrawn_symbols[i].code_point == code_point)
			return code;
	}

	character = monolcd_character_of(monolcd_look_alike(code_point));
	return character ? monolcd_rom_code(rom, character) : 0;
}
