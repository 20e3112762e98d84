// SPDX-License-Identifier: GPL-2.0
/*
 * The inner loops for 32-bit Arm, where the 64-bit words of portable.c do not fit in
 * the registers. A word holds a quad: a byte each for pixels 0, 2, 1 and 3.
 */

#include <linux/compiler.h>

#include "compat.h"
#include "specialise.h"

#define EACH_BYTE	0x01010101U
#define EACH_HALF	0x00010001U

/* Any other processor gets the same results from plain C. The unit tests use that. */
#if defined(__LINUX_ARM_ARCH__) && __LINUX_ARM_ARCH__ >= 6
#define PIXEL_ALIGNMENT	4

#define ASM(instruction, first, second) ({					\
	u32 result__;								\
	asm(instruction : "=r" (result__) : "r" (first), "r" (second));		\
	result__;								\
})

#define low_halves(first, second)	ASM("pkhbt %0, %1, %2, lsl #16", first, second)
#define high_halves(first, second)	ASM("pkhtb %0, %2, %1, asr #16", first, second)
#define half_differences(first, second)	ASM("uhsub8 %0, %1, %2", first, second)
#define even_bytes(word)		({ u32 in__ = (word); ASM("uxtb16 %0, %1", in__, in__); })
#define odd_bytes(word)	({ u32 in__ = (word); ASM("uxtb16 %0, %1, ror #8", in__, in__); })

/* Nothing here writes the source, so the compiler need not know that this reads it. */
static __always_inline u64 take_two_words(const u8 **src)
{
	u64 words;

	asm("ldm %1!, {%Q0, %R0}" : "=&r" (words), "+r" (*src));
	return words;
}
#else
#define PIXEL_ALIGNMENT	1

#define low_halves(first, second)	((u16)(first) | (second) << 16)
#define high_halves(first, second)	((first) >> 16 | ((second) & 0xffff0000))
#define even_bytes(word)		((word) & 255 * EACH_HALF)
#define odd_bytes(word)			even_bytes((word) >> 8)

static __always_inline u32 half_differences(u32 first, u32 second)
{
	return (~first & second) + ((~first ^ second) >> 1 & 0x7f * EACH_BYTE);
}

static __always_inline u64 take_two_words(const u8 **src)
{
	*src += 8;
	return get_unaligned_le64(*src - 8);
}
#endif

/* The compiler would make three instructions of each multiplication by a known number. */
struct weights {
	u32 red, green, blue;
};

static __always_inline struct weights hidden_weights(void)
{
	struct weights weights = { MONOLCD_LUMA_R, MONOLCD_LUMA_G, MONOLCD_LUMA_B };

	OPTIMIZER_HIDE_VAR(weights.red);
	OPTIMIZER_HIDE_VAR(weights.green);
	OPTIMIZER_HIDE_VAR(weights.blue);
	return weights;
}

/* Two lumas, a half each. */
static __always_inline u32 take_pair(const u8 **src, enum monolcd_format format,
				     const struct weights *weights)
{
	u32 red, green, blue;

	if (format == MONOLCD_XRGB8888) {
		u64 pixels = take_two_words(src);
		u32 low = low_halves((u32)pixels, (u32)(pixels >> 32));

		red = even_bytes(high_halves((u32)pixels, (u32)(pixels >> 32)));
		green = odd_bytes(low);
		blue = even_bytes(low);
	} else {
		u32 pixels = get_unaligned_le32(*src);

		*src += 4;
		red = even_bytes((pixels >> 11 & 31 * EACH_HALF) * 33 >> 2);
		green = even_bytes((pixels >> 5 & 63 * EACH_HALF) * 65 >> 4);
		blue = even_bytes((pixels & 31 * EACH_HALF) * 33 >> 2);
	}
	return odd_bytes(weights->red * red + weights->green * green + weights->blue * blue);
}

/* Between four bytes in a row and a quad, either way. */
static __always_inline u32 swap_middle(u32 bytes)
{
	return monolcd_swap_fields(bytes, 0xff00, 8);
}

/* The shades of the next four pixels. */
static __always_inline u32 take_quad(const u8 **src, enum monolcd_format format,
				     const struct weights *weights, u32 thresholds,
				     unsigned int dots)
{
	unsigned int step, steps = monolcd_dot_bits(dots) == 1 ? 1 : 3;
	u32 lumas, shades = 0;

	if (format == MONOLCD_R8) {
		lumas = swap_middle(get_unaligned_le32(*src));
		*src += 4;
	} else {
		lumas = take_pair(src, format, weights);
		lumas |= take_pair(src, format, weights) << 8;
	}

#pragma GCC unroll 3
	for (step = 0; step < steps; step++, thresholds += MONOLCD_SHADE_STEP * EACH_BYTE)
		shades += half_differences(lumas, thresholds) >> 7 & EACH_BYTE;
	return shades;
}

static __always_inline u32 quad_thresholds(const struct monolcd_job *job, unsigned int column,
					   unsigned int row)
{
	const u8 *thresholds = job->table->threshold[(job->y + row) % 8];

	return swap_middle(get_unaligned_le32(thresholds + (job->x + column) % 8));
}

/* The factor that puts a quad's shades in a row, from bit 24 up. */
static __always_inline u32 armv6_gather_factor(const struct monolcd_job *job, unsigned int bits)
{
	static const u8 bytes[] = { 0, 2, 1, 3 };
	unsigned int nth;
	u32 factor = 0;

	for (nth = 0; nth < 4; nth++)
		factor |= 1U << (24 + monolcd_job_place(job, 4, nth) * bits - 8 * bytes[nth]);
	return factor;
}

/* How many bytes a step makes. It takes whole periods of the dither, or of stacked quads. */
static __always_inline unsigned int step_bytes(bool stacked, unsigned int dots)
{
	return stacked || dots == 6 ? 4 : 8 / dots;
}

static __always_inline void run_rows(const struct monolcd_job *job, enum monolcd_format format,
				     unsigned int dots, bool first_high)
{
	const unsigned int bytes = step_bytes(false, dots), bits = monolcd_dot_bits(dots);
	const unsigned int periods = bytes * dots / 8, byte_bits = dots * bits;
	const u32 gather = armv6_gather_factor(job, bits);
	const struct weights weights = hidden_weights();
	unsigned int row, i;

	for (row = 0; row < job->rows; row++) {
		const u32 left = quad_thresholds(job, 0, row), right = quad_thresholds(job, 4, row);
		const u8 *src = job->src + row * job->pitch;
		const u8 *end = src + job->columns * dots * monolcd_pixel_bytes(format);
		u8 *dst = job->dst + (long)row * job->dst_down;

		do {
			u32 line = 0;

#pragma GCC unroll 3
			for (i = 0; i < periods; i++) {
				u32 first = take_quad(&src, format, &weights, left, dots);
				u32 second = take_quad(&src, format, &weights, right, dots);

				if (bits == 2) {
					first = first * gather >> 24;
					second = second * gather >> 24;
				}
				first = first_high ? first << 4 * bits | second :
						     second << 4 * bits | first;
				if (bits == 1)
					first = first * gather >> 24;
				line = first_high ? line << 8 | first : line | first << 8 * i;
			}
#pragma GCC unroll 4
			for (i = 0; i < bytes; i++, dst += job->dst_right) {
				u32 byte = line >> byte_bits * (first_high ? bytes - 1 - i : i);

				*dst = (byte & ((1U << byte_bits) - 1)) ^ job->flip;
			}
		} while (src != end);
	}
}

static __always_inline void armv6_abreast(const struct monolcd_job *job,
					  enum monolcd_format format, unsigned int dots)
{
	if (job->first_high)
		run_rows(job, format, dots, true);
	else
		run_rows(job, format, dots, false);
}

static __always_inline void armv6_stacked(const struct monolcd_job *job,
					  enum monolcd_format format, unsigned int dots)
{
	/* Start from the row that takes the highest bit, and shift the others in. */
	const unsigned int highest = job->first_high ? 0 : dots - 1;
	const int direction = job->first_high ? 1 : -1;
	const long next_row = direction * (long)job->pitch - 4 * monolcd_pixel_bytes(format);
	const struct weights weights = hidden_weights();
	unsigned int row, column, nth;
	u32 thresholds[2][8];

	for (row = 0; row < job->rows; row++) {
		unsigned int y = row * dots + highest;
		u8 *dst = job->dst + (long)row * job->dst_down;

		for (nth = 0; nth < 2 * dots; nth++)
			thresholds[nth % 2][nth / 2] =
				quad_thresholds(job, nth % 2 * 4, y + direction * (nth / 2));

		for (column = 0; column < job->columns; column += 4) {
			const u8 *src = job->src + y * job->pitch +
					column * monolcd_pixel_bytes(format);
			const u32 *threshold = thresholds[column / 4 % 2];
			u32 quad = 0;

			for (nth = 0; nth < dots; nth++, src += next_row)
				quad = (quad << monolcd_dot_bits(dots)) +
				       take_quad(&src, format, &weights, threshold[nth], dots);

			quad = swap_middle(quad) ^ job->flip * EACH_BYTE;
#pragma GCC unroll 4
			for (nth = 0; nth < 4; nth++, dst += job->dst_right)
				*dst = quad >> 8 * nth;
		}
	}
}

/* For a job of MONOLCD_SIMD_MIN_ABREAST columns or more. */
void monolcd_run_armv6(const struct monolcd_job *job)
{
	unsigned int skipped = job->columns - MONOLCD_PORTABLE_MIN_STACKED;
	unsigned int pixels = job->stacked ? skipped : skipped * job->dots;
	struct monolcd_job part = *job;

	if (((unsigned long)job->src | job->pitch) % PIXEL_ALIGNMENT &&
	    job->format == MONOLCD_XRGB8888) {
		monolcd_run_portable(job);
		return;
	}

	part.columns -= job->columns % step_bytes(job->stacked, job->dots);
	run_specialised(&part, armv6_abreast, armv6_stacked);
	if (part.columns == job->columns)
		return;

	/* The rest is less than a step, so this backs up over bytes that are done. */
	part.columns = MONOLCD_PORTABLE_MIN_STACKED;
	part.src += pixels * monolcd_pixel_bytes(job->format);
	part.x += pixels;
	part.dst += (long)skipped * job->dst_right;
	monolcd_run_portable(&part);
}
