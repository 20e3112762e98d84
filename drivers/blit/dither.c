// SPDX-License-Identifier: GPL-2.0
/* Threshold and ordered dither, as one table of cuts. */

#include <linux/minmax.h>

#include "compat.h"
#include "dither.h"

/* Rank of a dot in the 8x8 Bayer matrix, 0 to 63. */
static unsigned int bayer_rank(unsigned int x, unsigned int y)
{
	unsigned int rank = 0, bit;

	for (bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
	return rank;
}

/**
 * monolcd_tone_init - build the tables for a look
 * @tone: the result
 * @look: with dithering, the threshold shifts the whole matrix
 * @grey: scale the cuts to one of the three steps between four shades
 */
void monolcd_tone_init(struct monolcd_tone *tone, const struct monolcd_look *look, bool grey)
{
	unsigned int x, y;

	for (y = 0; y < 8; y++) {
		for (x = 0; x < sizeof(tone->cut[y]); x++) {
			int cut = look->threshold;

			if (look->dither)
				cut += (int)bayer_rank(x, y) * 4 + 2 - 128;
			/* Black and white stay solid under any look. */
			cut = clamp(cut, 1, 255);
			tone->cut[y][x] = grey ? (cut + 2) / 3 : cut;
		}
		for (x = 0; x < 8; x++)
			tone->lanes[y][x] = monolcd_to_lanes(get_unaligned_le64(&tone->cut[y][x]));
	}
	tone->invert = look->invert;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_tone_init);
