// SPDX-License-Identifier: GPL-2.0
/* The kernel's fonts are not to be had here. Any 256 distinct glyphs will do instead. */

#include "reference.h"

const struct font_desc *find_font(const char *name)
{
	static u8 glyphs[2][256 * 16];
	static struct font_desc fonts[2];
	unsigned int tall = !strcmp(name, "VGA8x16"), height = 8 << tall, at;
	u32 seed = 0;

	for (at = 0; !fonts[tall].data && at < 256 * height; at++)
		glyphs[tall][at] = at / height == ' ' ? 0 : at / height == 0xdb ? 0xff :
				   sim_next_random(&seed);
	fonts[tall] = (struct font_desc) { height, glyphs[tall] };
	return &fonts[tall];
}
