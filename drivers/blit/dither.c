// SPDX-License-Identifier: GPL-2.0
/* Threshold and ordered dither, as one table of thresholds. */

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
 * monolcd_dither_table_init - build the tables for @params
 * @table: the result
 * @params: with dithering, the threshold shifts the whole matrix
 * @grey: scale the thresholds to one of the three steps between four shades
 */
void monolcd_dither_table_init(struct monolcd_dither_table *table,
			       const struct monolcd_dither_params *params, bool grey)
{
	unsigned int x, y;

	for (y = 0; y < 8; y++) {
		for (x = 0; x < sizeof(table->threshold[y]); x++) {
			int threshold = params->threshold;

			if (params->ordered)
				threshold += (int)bayer_rank(x, y) * 4 + 2 - 128;
			/* Black and white stay solid under any threshold. */
			threshold = clamp(threshold, 1, 255);
			table->threshold[y][x] = grey ? (threshold + 2) / 3 : threshold;
		}
		for (x = 0; x < 8; x++)
			table->lanes[y][x] =
				monolcd_to_lanes(get_unaligned_le64(&table->threshold[y][x]));
	}
	table->invert = params->invert;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_dither_table_init);
