// SPDX-License-Identifier: GPL-2.0
/* The inner loops in plain C: up to eight pixels at a time in a 64-bit word. */

#include <linux/minmax.h>
#include <linux/swab.h>

#include "compat.h"
#include "specialise.h"

#define EACH_BYTE	0x0101010101010101ULL
#define EACH_HALF	0x0001000100010001ULL

/* Leaves two lumas in bytes 3 and 7. One multiply weighs both red and blue. */
static __always_inline u64 xrgb_pair(const u8 *src)
{
	u64 pair = get_unaligned_le64(src);
	u64 sums = (pair & 0x00ff00ff00ff00ffULL) * (MONOLCD_LUMA_B << 16 | MONOLCD_LUMA_R) +
		   (pair & 0x0000ff000000ff00ULL) * (MONOLCD_LUMA_G << 8);

	return sums & 0xff000000ff000000ULL;
}

/* Four pixels to four lumas, in the low half of the word. */
static __always_inline u64 rgb565_quad(u64 quad)
{
	u64 r = (quad >> 11 & 31 * EACH_HALF) * 33 >> 2 & 255 * EACH_HALF;
	u64 g = (quad >> 5 & 63 * EACH_HALF) * 65 >> 4 & 255 * EACH_HALF;
	u64 b = (quad & 31 * EACH_HALF) * 33 >> 2 & 255 * EACH_HALF;
	u64 sums = MONOLCD_LUMA_R * r + MONOLCD_LUMA_G * g + MONOLCD_LUMA_B * b;

	return monolcd_to_lanes(sums) >> 32;
}

/* Reads exactly @count pixels: 4, 6 or 8. */
static __always_inline u64 load_lumas(const u8 *src, enum monolcd_format format, unsigned int count)
{
	u64 low, high = 0;

	if (format == MONOLCD_XRGB8888)
		return xrgb_pair(src) >> 24 | xrgb_pair(src + 8) >> 16 |
		       (count > 4 ? xrgb_pair(src + 16) >> 8 : 0) |
		       (count > 6 ? xrgb_pair(src + 24) : 0);

	if (format == MONOLCD_RGB565) {
		low = rgb565_quad(get_unaligned_le64(src));
		if (count > 4)
			high = rgb565_quad(count > 6 ? get_unaligned_le64(src + 8) :
						       get_unaligned_le32(src + 8));
	} else {
		low = get_unaligned_le32(src);
		if (count > 4)
			high = count > 6 ? get_unaligned_le32(src + 4) :
					   get_unaligned_le16(src + 4);
	}
	return monolcd_to_lanes(high << 32 | low);
}

/* 1 in each byte where luma < threshold: the top bit of the average of ~luma and threshold. */
static __always_inline u64 below(u64 lumas, u64 thresholds)
{
	u64 darkness = ~lumas;

	return ((darkness & thresholds) +
		((darkness ^ thresholds) >> 1 & 0x7f * EACH_BYTE)) >> 7 & EACH_BYTE;
}

static __always_inline u64 darkness(u64 lumas, u64 thresholds, unsigned int dots)
{
	const u64 step = MONOLCD_SHADE_STEP * EACH_BYTE;

	if (monolcd_dot_bits(dots) == 1)
		return below(lumas, thresholds);
	return below(lumas, thresholds) + below(lumas, thresholds +
						step) + below(lumas, thresholds + 2 * step);
}

/* The factor that moves each lane's shade to its place in the product's top byte. */
static __always_inline u64 gather_factor(const struct monolcd_job *job, unsigned int dots)
{
	unsigned int nth;
	u64 factor = 0;

	for (nth = 0; nth < dots; nth++) {
		unsigned int lane = nth / 2 + nth % 2 * 4;
		unsigned int bit = monolcd_job_place(job, dots, nth) * monolcd_dot_bits(dots);

		factor |= 1ULL << (56 + bit - 8 * lane);
	}
	return factor;
}

static __always_inline void portable_abreast(const struct monolcd_job *job,
					     enum monolcd_format format, unsigned int dots)
{
	const size_t stride = dots * monolcd_pixel_bytes(format);
	const u64 gather = gather_factor(job, dots);
	unsigned int row;

	for (row = 0; row < job->rows; row++) {
		const u64 *phases = job->table->lanes[(job->y + row) % 8];
		const u8 *src = job->src + row * job->pitch;
		const u8 *end = src + job->columns * stride;
		u8 *dst = job->dst + (long)row * job->dst_down;
		unsigned int x = job->x;
		u64 thresholds = phases[x % 8];

#pragma GCC unroll 2
		for (; src != end; src += stride, dst += job->dst_right) {
			*dst = (darkness(load_lumas(src, format, dots), thresholds,
					 dots) * gather >> 56) ^
			       job->flip;
			if (dots != 8) {
				x += dots;
				thresholds = phases[x % 8];
			}
		}
	}
}

static __always_inline void store_eight(u8 *dst, long step, u64 bytes)
{
	unsigned int i;

	if (step == 1) {
		put_unaligned_le64(bytes, dst);
	} else if (step == -1) {
		put_unaligned_le64(swab64(bytes), dst - 7);
	} else {
#pragma GCC unroll 8
		for (i = 0; i < 8; i++, dst += step, bytes >>= 8)
			*dst = bytes;
	}
}

static __always_inline void portable_stacked(const struct monolcd_job *job,
					     enum monolcd_format format, unsigned int dots)
{
	/* Start from the row that takes the highest bit, and shift the others in. */
	const unsigned int highest = job->first_high ? 0 : dots - 1;
	const int direction = job->first_high ? 1 : -1;
	const long pitch = direction * (long)job->pitch;
	unsigned int row, next, nth;

	for (row = 0; row < job->rows; row++) {
		unsigned int y = row * dots + highest;
		u64 thresholds[8];

		for (next = 0; next < job->columns; next += 8) {
			/* The last step backs up over bytes that are done. */
			unsigned int column = min(next, job->columns - 8);
			const u8 *src = job->src + y * job->pitch +
					column * monolcd_pixel_bytes(format);
			u64 lanes = 0;

			for (nth = 0; nth < dots && (!next || column != next); nth++)
				thresholds[nth] = job->table->lanes[(job->y + y +
								     direction * nth) % 8]
							    [(job->x + column) % 8];

#pragma GCC unroll 8
			for (nth = 0; nth < dots; nth++, src += pitch)
				lanes = (lanes << monolcd_dot_bits(dots)) +
					darkness(load_lumas(src, format, 8), thresholds[nth], dots);

			store_eight(job->dst + (long)row * job->dst_down +
				    (long)column * job->dst_right, job->dst_right,
				    monolcd_from_lanes(lanes) ^ job->flip * EACH_BYTE);
		}
	}
}

void monolcd_run_portable(const struct monolcd_job *job)
{
	run_specialised(job, portable_abreast, portable_stacked);
}
