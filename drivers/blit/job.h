/* SPDX-License-Identifier: GPL-2.0 */
/* What convert.c asks of the inner loops. */
#ifndef MONOLCD_JOB_H
#define MONOLCD_JOB_H

#include "convert.h"

/**
 * struct monolcd_job - a block of whole bytes, described from the source's side
 * @table: the thresholds
 * @src: top left pixel
 * @skip: pixels before it in its byte
 * @pitch: bytes from one source row to the next
 * @format: of the source
 * @x: column of @src, which sets the dither's phase
 * @y: row of @src
 * @dst: the byte that takes @src
 * @dst_right: step to the byte that takes the pixels to the right
 * @dst_down: step to the byte that takes the pixels below
 * @columns: bytes to make, going right
 * @rows: bytes to make, going down
 * @dots: pixels in a byte: 8, 6, or 4 of two bits each
 * @stacked: a byte's pixels lie above each other, not side by side
 * @first_high: a byte's left or top pixel takes its highest bit
 * @flip: XORed into each byte
 *
 * Every layout at every rotation is one of two shapes, stacked or not, so the
 * source is always read once, forwards.
 */
struct monolcd_job {
	const struct monolcd_dither_table *table;
	const u8 *src;
	unsigned int skip;
	size_t pitch;
	enum monolcd_format format;
	unsigned int x, y;
	u8 *dst;
	long dst_right, dst_down;
	unsigned int columns, rows;
	unsigned int dots;
	bool stacked;
	bool first_high;
	u8 flip;
};

static inline unsigned int monolcd_dot_bits(unsigned int dots)
{
	return dots == 4 ? 2 : 1;
}

/* Place of a byte's nth pixel, counted in dots from the low end. */
static inline unsigned int monolcd_job_place(const struct monolcd_job *job, unsigned int dots,
					     unsigned int nth)
{
	return job->first_high ? dots - 1 - nth : nth;
}

/* The narrowest job that each path takes, in bytes. */
#define MONOLCD_PORTABLE_MIN_STACKED	8
#define MONOLCD_SIMD_MIN_STACKED	16
#define MONOLCD_SIMD_MIN_ABREAST	8

void monolcd_run_portable(const struct monolcd_job *job);
void monolcd_run_packed(const struct monolcd_job *job);
void monolcd_run_armv6(const struct monolcd_job *job);
void monolcd_run_neon(const struct monolcd_job *job);

#endif
