/* SPDX-License-Identifier: GPL-2.0 */
/* Which luma makes a dark dot, at each place in the picture. */
#ifndef MONOLCD_DITHER_H
#define MONOLCD_DITHER_H

#include <linux/types.h>

#define MONOLCD_LUMA_R		77
#define MONOLCD_LUMA_G		150
#define MONOLCD_LUMA_B		29

/* Luma between two neighbours of the four shades. */
#define MONOLCD_SHADE_STEP	85

/* With @ordered, a Bayer matrix spreads the threshold. */
struct monolcd_dither_params {
	u8 threshold;
	bool ordered;
	bool invert;
};

/**
 * struct monolcd_dither_table - its parameters, as tables. A plain threshold is a flat dither.
 * @lanes: eight thresholds from (y % 8, x % 8) on, in monolcd_to_lanes() order
 * @threshold: luma below it is dark; each row repeats so that 16 load at any phase
 * @invert: swap dark and clear afterwards
 */
struct monolcd_dither_table {
	u64 lanes[8][8];
	u8 threshold[8][24];
	bool invert;
};

static inline u64 monolcd_swap_fields(u64 word, u64 mask, unsigned int distance)
{
	u64 differ = (word ^ (word >> distance)) & mask;

	return word ^ differ ^ (differ << distance);
}

/* XRGB8888 yields two lumas a word, so bytes hold pixels 0 2 4 6 1 3 5 7. */
static inline u64 monolcd_to_lanes(u64 bytes)
{
	bytes = monolcd_swap_fields(bytes, 0x0000ff000000ff00ULL, 8);
	return monolcd_swap_fields(bytes, 0x00000000ffff0000ULL, 16);
}

static inline u64 monolcd_from_lanes(u64 lanes)
{
	lanes = monolcd_swap_fields(lanes, 0x00000000ffff0000ULL, 16);
	return monolcd_swap_fields(lanes, 0x0000ff000000ff00ULL, 8);
}

void monolcd_dither_table_init(struct monolcd_dither_table *table,
			       const struct monolcd_dither_params *params, bool grey);

#endif
