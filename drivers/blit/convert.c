// SPDX-License-Identifier: GPL-2.0
/* Turns a damaged rectangle into a job for the inner loops, and does its ragged edge. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "compat.h"
#include "job.h"

/* Below this, saving the FP registers costs more than NEON gains, and ARMv6 gains little. */
#define SIMD_MIN_PIXELS	512

/* One axis of the glass, and the span of bytes on it that the damage touches. */
struct axis {
	unsigned int length;
	unsigned int dots;
	long step;
	bool mirrored;
	unsigned int first, end;
};

struct conversion {
	u8 *frame;
	const struct monolcd_dither_table *table;
	const struct monolcd_source *source;
	/* The axes along which the source's rows and columns run. */
	struct axis right, down;
	unsigned int dots;
	bool pages;
};

static bool cover_damage(struct axis *axis, int from, int to)
{
	int length = axis->length;

	from = max(from, 0);
	to = min(to, length);
	if (from >= to)
		return false;

	axis->first = (axis->mirrored ? length - to : from) / axis->dots;
	axis->end = DIV_ROUND_UP(axis->mirrored ? length - from : to, axis->dots);
	return true;
}

static unsigned int source_position(const struct axis *axis, unsigned int dot)
{
	return axis->mirrored ? axis->length - 1 - dot : dot;
}

static unsigned int luma_at(const struct monolcd_source *source, unsigned int x, unsigned int y)
{
	const struct monolcd_source at = monolcd_source_from(source, x, y);
	const u8 *pixel = at.pixels;
	unsigned int r, g, b;

	if (source->format == MONOLCD_R1)
		return (pixel[0] >> (7 - at.skip) & 1) * 255;
	if (source->format == MONOLCD_R2)
		return (pixel[0] >> (6 - 2 * at.skip) & 3) * MONOLCD_SHADE_STEP;
	if (source->format == MONOLCD_R8)
		return pixel[0];

	if (source->format == MONOLCD_RGB565) {
		u16 value = get_unaligned_le16(pixel);

		r = (value >> 11) * 33 >> 2;
		g = (value >> 5 & 63) * 65 >> 4;
		b = (value & 31) * 33 >> 2;
	} else {
		r = pixel[2];
		g = pixel[1];
		b = pixel[0];
	}
	return (MONOLCD_LUMA_R * r + MONOLCD_LUMA_G * g + MONOLCD_LUMA_B * b) >> 8;
}

static u8 convert_byte(const struct conversion *c, unsigned int column, unsigned int row)
{
	unsigned int bits = monolcd_dot_bits(c->dots), darkest = BIT(bits) - 1, nth, byte = 0;

	for (nth = 0; nth < c->dots; nth++) {
		unsigned int x = column * c->right.dots + nth % c->right.dots;
		unsigned int y = row * c->down.dots + nth % c->down.dots;
		unsigned int luma, threshold, step, shade = 0;

		if (x >= c->right.length || y >= c->down.length)
			break;

		x = source_position(&c->right, x);
		y = source_position(&c->down, y);
		luma = luma_at(c->source, x, y);
		threshold = c->table->threshold[y % 8][x % 8];
		for (step = 0; step < darkest; step++)
			shade += luma < threshold + step * MONOLCD_SHADE_STEP;
		if (c->table->invert)
			shade ^= darkest;
		byte |= shade << bits * (c->pages ? nth : c->dots - 1 - nth);
	}
	return byte;
}

static void convert_dot_by_dot(const struct conversion *c, unsigned int first_column,
			       unsigned int first_row)
{
	unsigned int column, row;

	for (row = first_row; row < c->down.end; row++)
		for (column = first_column; column < c->right.end; column++)
			c->frame[column * c->right.step + row * c->down.step] =
				convert_byte(c, column, row);
}

/* The glass may end in mid-byte, where the word loops would read past the source. */
static void convert_ragged_edge(struct conversion *c)
{
	if (c->right.end * c->right.dots > c->right.length) {
		convert_dot_by_dot(c, c->right.end - 1, c->down.first);
		c->right.end--;
	}
	if (c->down.end * c->down.dots > c->down.length) {
		convert_dot_by_dot(c, c->right.first, c->down.end - 1);
		c->down.end--;
	}
}

/* Moves the job's output to where the source enters @axis; returns that source position. */
static unsigned int enter_axis(const struct axis *axis, u8 **dst, long *step)
{
	if (axis->mirrored) {
		*dst += (axis->end - 1) * axis->step;
		*step = -axis->step;
		return axis->length - axis->end * axis->dots;
	}
	*dst += axis->first * axis->step;
	*step = axis->step;
	return axis->first * axis->dots;
}

static void make_job(struct monolcd_job *job, const struct conversion *c)
{
	struct monolcd_source from;

	job->table = c->table;
	job->dst = c->frame;
	job->x = enter_axis(&c->right, &job->dst, &job->dst_right);
	job->y = enter_axis(&c->down, &job->dst, &job->dst_down);
	job->format = c->source->format;
	job->pitch = c->source->pitch;
	from = monolcd_source_from(c->source, job->x, job->y);
	job->src = from.pixels;
	job->skip = from.skip;
	job->columns = c->right.end - c->right.first;
	job->rows = c->down.end - c->down.first;
	job->dots = c->dots;
	job->stacked = c->down.dots > 1;
	job->first_high = c->pages == (job->stacked ? c->down.mirrored : c->right.mirrored);
	job->flip = c->table->invert ? BIT(c->dots * monolcd_dot_bits(c->dots)) - 1 : 0;
}

static bool try_simd(const struct monolcd_job *job)
{
	if (job->columns < (job->stacked ? MONOLCD_SIMD_MIN_STACKED : MONOLCD_SIMD_MIN_ABREAST) ||
	    job->columns * job->rows * job->dots < SIMD_MIN_PIXELS)
		return false;

#ifdef MONOLCD_HAVE_NEON
	if (may_use_simd()) {
		monolcd_with_neon(monolcd_run_neon(job));
		return true;
	}
#elif defined(MONOLCD_HAVE_ARMV6)
	monolcd_run_armv6(job);
	return true;
#endif
	return false;
}

/**
 * monolcd_convert - redo the bytes of a frame that a rectangle touches
 * @frame: monolcd_frame_bytes() in the layout of @glass
 * @glass: size, layout and rotation
 * @table: from monolcd_dither_table_init()
 * @source: the whole picture, as large as the rotated glass
 * @damage: may be empty or reach outside the picture
 * @best: the fastest path that the caller allows
 *
 * A dot depends only on its own pixel and place, so a partial update gives the
 * same dots as a full one.
 *
 * Return: the path taken.
 */
enum monolcd_path monolcd_convert(u8 *frame, const struct monolcd_geometry *glass,
				  const struct monolcd_dither_table *table,
				  const struct monolcd_source *source,
				  const struct monolcd_rect *damage, enum monolcd_path best)
{
	unsigned int dots = monolcd_dots_per_byte(glass->layout);
	bool pages = glass->layout == MONOLCD_PAGES;
	const struct axis x = {
		.length = glass->width,
		.dots = pages ? 1 : dots,
		.step = 1,
		.mirrored = glass->rotation == 90 || glass->rotation == 180,
	};
	const struct axis y = {
		.length = glass->height,
		.dots = pages ? dots : 1,
		.step = monolcd_line_bytes(glass),
		.mirrored = glass->rotation >= 180,
	};
	struct conversion c = {
		.frame = frame,
		.table = table,
		.source = source,
		.right = monolcd_sideways(glass) ? y : x,
		.down = monolcd_sideways(glass) ? x : y,
		.dots = dots,
		.pages = pages,
	};
	struct monolcd_job job;

	if (!cover_damage(&c.right, damage->x1, damage->x2) ||
	    !cover_damage(&c.down, damage->y1, damage->y2))
		return MONOLCD_PATH_PORTABLE;

	convert_ragged_edge(&c);
	if (c.right.first == c.right.end || c.down.first == c.down.end)
		return MONOLCD_PATH_PORTABLE;

	make_job(&job, &c);
	if (best == MONOLCD_PATH_SIMD && !monolcd_is_packed(job.format) && try_simd(&job))
		return MONOLCD_PATH_SIMD;

	if (job.stacked && job.columns < MONOLCD_PORTABLE_MIN_STACKED)
		convert_dot_by_dot(&c, c.right.first, c.down.first);
	else if (monolcd_is_packed(job.format))
		monolcd_run_packed(&job);
	else
		monolcd_run_portable(&job);
	return MONOLCD_PATH_PORTABLE;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_convert);
