// SPDX-License-Identifier: GPL-2.0
/*
 * The inner loops for arm64: sixteen pixels at a time. The compiler may use FP
 * registers anywhere in this file, so convert.c brackets the call.
 */

/* sparse cannot parse the compiler's arm_neon.h. */
#ifndef __CHECKER__

/* arm_neon.h and linux/types.h disagree on these two, so the former's get other names. */
#define int64_t		neon_int64_t
#define uint64_t	neon_uint64_t
#include <asm/neon-intrinsics.h>
#undef int64_t
#undef uint64_t

#include "specialise.h"

/* Not in intrinsics: GCC 12 would copy each register that a de-interleaving load fills. */
static __always_inline uint8x16_t weigh_rgb(uint8x16_t r, uint8x16_t g, uint8x16_t b)
{
	uint8x16_t low, high;

	asm("umull	%[low].8h, %[r].8b, %[wr].8b\n"
	    "umull2	%[high].8h, %[r].16b, %[wr].16b\n"
	    "umlal	%[low].8h, %[g].8b, %[wg].8b\n"
	    "umlal2	%[high].8h, %[g].16b, %[wg].16b\n"
	    "umlal	%[low].8h, %[b].8b, %[wb].8b\n"
	    "umlal2	%[high].8h, %[b].16b, %[wb].16b\n"
	    : [low] "=&w" (low), [high] "=&w" (high)
	    : [r] "w" (r), [g] "w" (g), [b] "w" (b), [wr] "w" (vdupq_n_u8(MONOLCD_LUMA_R)),
	      [wg] "w" (vdupq_n_u8(MONOLCD_LUMA_G)), [wb] "w" (vdupq_n_u8(MONOLCD_LUMA_B)));
	return vuzp2q_u8(low, high);
}

static __always_inline uint8x16_t neon_load_lumas(const u8 *src, enum monolcd_format format)
{
	if (format == MONOLCD_XRGB8888) {
		uint8x16x4_t bgrx = vld4q_u8(src);

		return weigh_rgb(bgrx.val[2], bgrx.val[1], bgrx.val[0]);
	}
	if (format == MONOLCD_RGB565) {
		uint8x16x2_t halves = vld2q_u8(src);
		uint8x16_t r = halves.val[1];
		uint8x16_t g = vsriq_n_u8(vshlq_n_u8(r, 5), halves.val[0], 3);
		uint8x16_t b = vshlq_n_u8(halves.val[0], 3);

		return weigh_rgb(vsriq_n_u8(r, r, 5), vsriq_n_u8(g, g, 6), vsriq_n_u8(b, b, 5));
	}
	return vld1q_u8(src);
}

/* Two shades give a mask, four give 0 to 3; the low bits are the shade in both. */
static __always_inline uint8x16_t shades(const u8 *src, enum monolcd_format format,
					 uint8x16_t thresholds, unsigned int dots)
{
	const uint8x16_t step = vdupq_n_u8(MONOLCD_SHADE_STEP);
	uint8x16_t lumas = neon_load_lumas(src, format);
	uint8x16_t dark = vcltq_u8(lumas, thresholds);

	if (monolcd_dot_bits(dots) == 1)
		return dark;

	thresholds = vaddq_u8(thresholds, step);
	dark = vsubq_u8(vshrq_n_u8(dark, 7), vcltq_u8(lumas, thresholds));
	return vsubq_u8(dark, vcltq_u8(lumas, vaddq_u8(thresholds, step)));
}

static __always_inline void store_lanes(u8 *dst, long step, uint8x8_t bytes)
{
	if (step == 1) {
		vst1_u8(dst, bytes);
	} else if (step == -1) {
		vst1_u8(dst - 7, vrev64_u8(bytes));
	} else {
		vst1_lane_u8(dst, bytes, 0);
		vst1_lane_u8(dst + step, bytes, 1);
		vst1_lane_u8(dst + 2 * step, bytes, 2);
		vst1_lane_u8(dst + 3 * step, bytes, 3);
		vst1_lane_u8(dst + 4 * step, bytes, 4);
		vst1_lane_u8(dst + 5 * step, bytes, 5);
		vst1_lane_u8(dst + 6 * step, bytes, 6);
		vst1_lane_u8(dst + 7 * step, bytes, 7);
	}
}

/* Gives each pixel of eight bytes its bit's value, then adds neighbours up. */
static __always_inline uint8x8_t pack_abreast(const u8 *src, enum monolcd_format format,
					      uint8x16_t thresholds, const uint8x16_t *values,
					      unsigned int dots)
{
	uint8x16_t placed[4], sums;
	unsigned int i;

#pragma GCC unroll 4
	for (i = 0; i < dots / 2; i++) {
		placed[i] = shades(src + i * 16 * monolcd_pixel_bytes(format), format, thresholds,
				   dots);
		placed[i] = dots == 4 ? vmulq_u8(placed[i], values[0]) :
					vandq_u8(placed[i], values[dots == 6 ? i : 0]);
	}

	sums = vpaddq_u8(placed[0], placed[1]);
	if (dots == 8) {
		sums = vpaddq_u8(sums, vpaddq_u8(placed[2], placed[3]));
	} else if (dots == 6) {
		/* Three pair sums a byte; an index out of range reads as zero. */
		const uint8x16_t outer = { 0, 2, 3, 5, 6, 8, 9, 11,
					   12, 14, 15, 17, 18, 20, 21, 23 };
		const uint8x16_t middle = { 1, 99, 4, 99, 7, 99, 10, 99,
					    13, 99, 16, 99, 19, 99, 22, 99 };
		const uint8x16x2_t pairs = { { sums, vpaddq_u8(placed[2], placed[2]) } };

		sums = vorrq_u8(vqtbl2q_u8(pairs, outer), vqtbl2q_u8(pairs, middle));
	}
	return vget_low_u8(vpaddq_u8(sums, sums));
}

static __always_inline void neon_abreast(const struct monolcd_job *job,
					 enum monolcd_format format, unsigned int dots)
{
	const uint8x8_t flip = vdup_n_u8(job->flip);
	unsigned int next, row, i;
	uint8x16_t values[3];
	u8 value[48];

	for (i = 0; i < (dots == 6 ? 48 : 16); i++)
		value[i] = 1 << monolcd_job_place(job, dots, i % dots) * monolcd_dot_bits(dots);
	for (i = 0; i < (dots == 6 ? 3 : 1); i++)
		values[i] = vld1q_u8(value + 16 * i);

	/* Strips of whole cache lines, top to bottom: the last backs up over its neighbour. */
	for (next = 0; next < job->columns; next += 8) {
		unsigned int column = next + 8 > job->columns ? job->columns - 8 : next;
		const u8 *src = job->src + column * dots * monolcd_pixel_bytes(format);
		u8 *dst = job->dst + (long)column * job->dst_right;
		unsigned int phase = (job->x + column * dots) % 8;

		for (row = job->y; row < job->y + job->rows; row++) {
			uint8x16_t thresholds = vld1q_u8(&job->table->threshold[row % 8][phase]);

			store_lanes(dst, job->dst_right,
				    veor_u8(pack_abreast(src, format, thresholds, values, dots),
					    flip));
			src += job->pitch;
			dst += job->dst_down;
		}
	}
}

/* One band of bytes. @src is in the row that takes the highest bit; the others shift in. */
static __always_inline void pack_stacked(const struct monolcd_job *job, const u8 *src, u8 *dst,
					 unsigned int x, unsigned int y, unsigned int steps,
					 enum monolcd_format format, unsigned int dots)
{
	const int direction = job->first_high ? 1 : -1;
	const long pitch = direction * (long)job->pitch;
	uint8x16_t thresholds[8];
	unsigned int nth;

#pragma GCC unroll 8
	for (nth = 0; nth < dots; nth++)
		thresholds[nth] = vld1q_u8(&job->table->threshold[(y +
								   direction * nth) % 8][x % 8]);

	for (; steps; steps--, src += 16 * monolcd_pixel_bytes(format)) {
		uint8x16_t bytes = vdupq_n_u8(0);

#pragma GCC unroll 8
		for (nth = 0; nth < dots; nth++) {
			uint8x16_t dark = shades(src + nth * pitch, format, thresholds[nth], dots);

			bytes = dots == 4 ? vsliq_n_u8(dark, bytes, 2) : vsliq_n_u8(dark, bytes, 1);
		}
		bytes = veorq_u8(bytes, vdupq_n_u8(job->flip));
		store_lanes(dst, job->dst_right, vget_low_u8(bytes));
		store_lanes(dst + 8 * job->dst_right, job->dst_right, vget_high_u8(bytes));
		dst += 16 * job->dst_right;
	}
}

static __always_inline void neon_stacked(const struct monolcd_job *job,
					 enum monolcd_format format, unsigned int dots)
{
	unsigned int column = 0, steps = job->columns / 16, row;

	for (;;) {
		for (row = 0; row < job->rows; row++) {
			unsigned int y = row * dots + (job->first_high ? 0 : dots - 1);

			pack_stacked(job,
				     job->src + y * job->pitch +
				     column * monolcd_pixel_bytes(format),
				     job->dst + (long)row * job->dst_down +
				     (long)column * job->dst_right,
				     job->x + column, job->y + y, steps, format, dots);
		}
		if (column + 16 * steps == job->columns)
			return;
		/* What is left is one more step, backed up over bytes that are done. */
		column = job->columns - 16;
		steps = 1;
	}
}

void monolcd_run_neon(const struct monolcd_job *job)
{
	run_specialised(job, neon_abreast, neon_stacked);
}

#endif
