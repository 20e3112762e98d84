// SPDX-License-Identifier: GPL-2.0
/*
 * UTF-8 on /dev/lcd. A character that the ROM lacks borrows a custom glyph that no cell on the
 * screen uses. It does so only in the view, so the writers' own glyphs are never changed.
 */

#include <linux/bitops.h>

#include "compat.h"
#include "utf8-text.h"

/* A cell from this value on holds an index into monolcd_characters, and not a code. */
#define FIRST_DRAWN	0x100
/* As on the Linux console, the 256 code points from here on stand for the font's own codes. */
#define DIRECT_CODES	0xf000
#define BYTE_ORDER_MARK	0xfeff

static bool is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Returns true, and forgets the unfinished character, if @byte cannot be a part of it. */
bool monolcd_utf8_breaks_off(struct monolcd_utf8 *utf8, u8 byte)
{
	if (!utf8->missing || is_continuation(byte))
		return false;
	utf8->missing = 0;
	return true;
}

/*
 * Takes a byte that is not ASCII, and returns true if it ends a character. A bad byte counts as
 * a question mark. utf8_to_utf32() does not suit, since a write may end inside a character.
 */
bool monolcd_utf8_decode(struct monolcd_utf8 *utf8, u8 byte, unsigned int *code_point)
{
	if (utf8->missing) {
		utf8->bits = utf8->bits << 6 | (byte & 0x3f);
		utf8->missing--;
	} else if (byte >= 0xc2 && byte <= 0xf4) {
		utf8->missing = 1 + (byte >= 0xe0) + (byte >= 0xf0);
		utf8->bits = byte & (0x3f >> utf8->missing);
	} else {
		utf8->bits = '?';
	}
	*code_point = utf8->bits;
	return !utf8->missing;
}

/* These are left out: separate accents, joiners and the like, and the selectors after emoji. */
bool monolcd_utf8_takes_a_cell(unsigned int code_point)
{
	return !(code_point >= 0x0300 && code_point <= 0x036f) &&
	       !(code_point >= 0x200b && code_point <= 0x200f) &&
	       !(code_point >= 0xfe00 && code_point <= 0xfe0f) && code_point != BYTE_ORDER_MARK;
}

/* Returns the character's code, or a larger number if the character needs a custom glyph. */
u16 monolcd_utf8_cell(enum monolcd_rom rom, unsigned int code_point)
{
	const struct monolcd_character *character;
	u8 code;

	if (code_point < 2 * MONOLCD_SLOTS || code_point - DIRECT_CODES < FIRST_DRAWN)
		return (u8)code_point;

	code = monolcd_unicode_code(rom, code_point);
	if (code)
		return code;

	character = monolcd_character_of(monolcd_look_alike(code_point));
	if (character)
		return FIRST_DRAWN + (character - monolcd_characters);
	return monolcd_unaccented(code_point);
}

/* Gives the character one of the @free slots, or else the code of a letter that is like it. */
static u8 borrow_slot(enum monolcd_rom rom, const struct monolcd_character *character,
		      unsigned long *free, struct monolcd_text *text)
{
	unsigned int slot;

	if (!*free)
		return monolcd_unaccented(character->code_point);

	slot = __ffs(*free);
	*free &= ~BIT(slot);
	put_unaligned_le64(monolcd_character_dots(character, rom), text->glyphs[slot]);
	return slot;
}

/* Fills in the codes of @text from @count @cells, and changes the glyphs that they borrow. */
void monolcd_utf8_choose_codes(enum monolcd_rom rom, const u16 *cells, unsigned int count,
			       struct monolcd_text *text)
{
	unsigned long free = BIT(MONOLCD_SLOTS) - 1;
	unsigned int cell, twin;

	for (cell = 0; cell < count; cell++)
		if (cells[cell] < 2 * MONOLCD_SLOTS)
			free &= ~BIT(cells[cell] % MONOLCD_SLOTS);

	for (cell = 0; cell < count; cell++) {
		const struct monolcd_character *character;

		if (cells[cell] < FIRST_DRAWN) {
			text->codes[cell] = cells[cell];
			continue;
		}
		character = &monolcd_characters[cells[cell] - FIRST_DRAWN];
		for (twin = 0; cells[twin] != cells[cell]; twin++)
			;
		text->codes[cell] = twin < cell ? text->codes[twin] :
						  borrow_slot(rom, character, &free, text);
	}
}
