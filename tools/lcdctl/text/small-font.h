/* SPDX-License-Identifier: GPL-2.0 */
/* The default font, in cells of 6x8 dots; a character module's are 5x8. */
#ifndef LCDCTL_SMALL_FONT_H
#define LCDCTL_SMALL_FONT_H

#include "../draw/image.h"

#ifndef FONT_DIR
#define FONT_DIR	"/usr/share/fonts/X11/misc"
#endif

#define CELL_WIDTH	5
#define CELL_HEIGHT	8

enum small_style {
	/* A sixth column parts the letters, and joins lines and blocks. */
	SMALL_GRAPHIC,
	SMALL_CELLS,
	/* Katakana are asked for by their codes in ROM A00. */
	SMALL_CELLS_A00,
	/* At the height of ROM A02's own letters. */
	SMALL_CELLS_A02,
	/* Each letter without its accent, for a module that has run out of custom glyphs. */
	SMALL_CELLS_PLAIN,
};

/* A letter is squeezed if its accents have less room than they need to be read with ease. */
enum small_fit { SMALL_MISSING, SMALL_SQUEEZED, SMALL_EXACT };

/* A glyph is a byte a row, top row lowest, with the left dot in bit 5. */
enum small_fit small_glyph(uint32_t code_point, enum small_style style, uint64_t *dots);
uint32_t small_character_of(uint64_t dots, enum small_style style);
void small_glyph_draw(struct image *image, int x, int y, unsigned int scale, uint64_t dots);

/* accents.c, katakana.c and icons.c */
uint64_t accented_dots(uint32_t code_point);
uint64_t katakana_dots(uint8_t code);
uint64_t icon_dots(uint32_t code_point);
uint64_t icon_wide_dots(uint32_t code_point);
char icon_plain(uint32_t code_point);

static inline bool is_line_or_block(uint32_t code_point)
{
	return code_point >= L'─' && code_point <= L'▟';
}

static inline int small_advance(enum small_style style)
{
	return CELL_WIDTH + (style == SMALL_GRAPHIC);
}

#endif
