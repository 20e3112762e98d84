// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's 5x8 font, built for user space. Text drawn in it matches the
 * character module's ROM, and so needs no custom glyphs.
 */

#include <linux/types.h>
#include <stdbool.h>

#include "lcdctl.h"

#define u8	__u8
#define u64	__u64
#include "../../drivers/blit/charset.c"

bool ascii_glyph(unsigned int character, uint64_t *dots)
{
	u64 glyph = 0;
	bool found = character < 0x80 && monolcd_character_dots(character, &glyph);

	*dots = glyph;
	return found;
}
