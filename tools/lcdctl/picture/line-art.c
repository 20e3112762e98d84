// SPDX-License-Identifier: GPL-2.0
/* Shrinks art to two tones so that its thin lines stay, and stay in one piece. */

#include <stdlib.h>

#include "pixels.h"

/* A dot that is darker has more ink than a thin line can give it. */
#define SOLID		90
/* A dot that has some ink, but is dark only if a line would break without it. */
#define SPARE		128
/* Spare dots are cleared in steps of this much luma, the palest first. */
#define CLEARING_STEP	8

struct shrinking {
	/* Any luma but CLEAR is ink. Each round marks the pixels that it visits with @search. */
	struct image *art;
	uint8_t search;
	/* Where the whole art would lie, from the top left corner of @grey and @dots. */
	struct box box;
	struct image grey, dots;
	/* For each dot, the neighbours that it must join in the place of cleared dots. */
	uint16_t *duties;
};

static bool is_mostly_dark(const struct image *image, unsigned int threshold)
{
	size_t darks = 0, i;

	for (i = 0; i < image_area(image); i++)
		darks += image->luma[i] < threshold;
	return darks > image_area(image) / 2;
}

static int luma_or_clear(const struct image *image, size_t x, size_t y)
{
	return x < image->width && y < image->height ? *image_at(image, x, y) : CLEAR;
}

/* A line may lie half on each of two pixels, so the paper is looked for two pixels away. */
static bool is_pale_line(const struct image *art, size_t x, size_t y, int right, int down,
			 int threshold)
{
	int here = *image_at(art, x, y);
	int paper = MIN(luma_or_clear(art, x - 2 * right, y - 2 * down),
			luma_or_clear(art, x + 2 * right, y + 2 * down));

	return here < luma_or_clear(art, x - right, y - down) &&
	       here <= luma_or_clear(art, x + right, y + down) &&
	       paper - here >= MAX(PALEST_INK, (paper - threshold) / 2);
}

/* Smoothing leaves a hairline paler than @threshold in places, which count as ink too. */
static void find_ink(struct image *art, unsigned int threshold)
{
	GArray *pale = g_array_new(false, false, sizeof(size_t));
	size_t x, y, i;

	for (y = 0, i = 0; y < art->height; y++)
		for (x = 0; x < art->width; x++, i++)
			if (art->luma[i] >= threshold && art->luma[i] <= (threshold + CLEAR) / 2 &&
			    (is_pale_line(art, x, y, 1, 0, threshold) ||
			     is_pale_line(art, x, y, 0, 1, threshold)))
				g_array_append_val(pale, i);
	image_threshold(art, threshold);
	for (i = 0; i < pale->len; i++)
		art->luma[g_array_index(pale, size_t, i)] = DARK;
	g_array_unref(pale);
}

/* Darker than its neighbours on either side, and by @depth than one of them. */
static bool is_ridge(int before, int here, int after, int depth)
{
	return here < before && here <= after && MAX(before, after) - here >= depth;
}

static bool is_ink(const struct image *grey, size_t x, size_t y, int depth)
{
	int left = luma_or_clear(grey, x - 1, y), right = luma_or_clear(grey, x + 1, y);
	int above = luma_or_clear(grey, x, y - 1), below = luma_or_clear(grey, x, y + 1);
	int here = *image_at(grey, x, y);

	if (here <= CLEAR / 2)
		return true;
	/* Beside a solid area it is only a corner's tip. */
	if (left < SOLID || right < SOLID || above < SOLID || below < SOLID)
		return false;
	return is_ridge(left, here, right, depth) || is_ridge(above, here, below, depth);
}

/*
 * A set of a dot's neighbours is nine bits, row by row, with the dot itself in bit 4. Returns the
 * neighbours in @all that are joined to the neighbours in @some.
 */
static unsigned int joined_neighbours(unsigned int some, unsigned int all)
{
	unsigned int before, wider;

	do {
		before = some;
		wider = some | (some & 0333) << 1 | (some & 0666) >> 1;
		some = (wider | wider << 3 | wider >> 3) & all;
	} while (some != before);
	return some;
}

/* The pixels whose middles lie in a dot. */
static struct box pixels_of_dot(const struct shrinking *job, int64_t x, int64_t y)
{
	struct box box = job->box;
	int64_t left = ((x - box.x) * job->art->width + box.width / 2) / box.width;
	int64_t right = ((x + 1 - box.x) * job->art->width + box.width / 2) / box.width;
	int64_t top = ((y - box.y) * job->art->height + box.height / 2) / box.height;
	int64_t bottom = ((y + 1 - box.y) * job->art->height + box.height / 2) / box.height;

	return (struct box) { left, top, right - left, bottom - top };
}

static int side_of(int64_t place, int64_t start, int64_t length)
{
	return (place >= start) + (place >= start + length);
}

/* Follows the ink at one pixel through its dot, and returns the neighbours that it runs into. */
static unsigned int follow_stroke(struct shrinking *job, struct box dot, int x, int y)
{
	GArray *waiting = g_array_new(false, false, sizeof(int[2]));
	unsigned int touched = 0, side, i;
	int u, v;

	g_array_append_vals(waiting, (int[]) { x, y }, 1);
	while (waiting->len) {
		x = g_array_index(waiting, int, 2 * waiting->len - 2);
		y = g_array_index(waiting, int, 2 * waiting->len - 1);
		g_array_set_size(waiting, waiting->len - 1);
		for (i = 0; i < 9; i++) {
			u = x + (int)i % 3 - 1;
			v = y + (int)i / 3 - 1;
			if (luma_or_clear(job->art, u, v) == CLEAR)
				continue;
			side = 3 * side_of(v, dot.y, dot.height) + side_of(u, dot.x, dot.width);
			touched |= 1 << side;
			if (side == 4 && *image_at(job->art, u, v) != job->search) {
				*image_at(job->art, u, v) = job->search;
				g_array_append_vals(waiting, (int[]) { u, v }, 1);
			}
		}
	}
	g_array_unref(waiting);
	return touched;
}

static unsigned int neighbours_with(const struct image *dots, size_t x, size_t y, uint8_t luma)
{
	unsigned int found = 0, i;

	for (i = 0; i < 9; i++)
		if (i != 4 && luma_or_clear(dots, x + i % 3 - 1, y + i / 3 - 1) == luma)
			found |= 1 << i;
	return found;
}

/* Shifts a set of a dot's neighbours, so that the neighbour @to is in its middle. */
static unsigned int seen_from(unsigned int to, unsigned int neighbours)
{
	neighbours = to % 3 == 0 ? (neighbours & 0333) << 1 :
		     to % 3 == 2 ? (neighbours & 0666) >> 1 : neighbours;
	return (to < 3 ? neighbours << 3 : to > 5 ? neighbours >> 3 : neighbours) & 0777;
}

/* Returns, for each piece of ink in a dot, the neighbours that the piece runs into. */
static GArray *strokes_in(struct shrinking *job, size_t x, size_t y)
{
	GArray *strokes = g_array_new(false, false, sizeof(unsigned int));
	struct box dot = pixels_of_dot(job, x, y);
	unsigned int touched;
	int64_t u, v;

	for (v = dot.y; v < dot.y + dot.height; v++) {
		for (u = dot.x; u < dot.x + dot.width; u++) {
			if (*image_at(job->art, u, v) >= job->search)
				continue;
			touched = follow_stroke(job, dot, u, v);
			g_array_append_val(strokes, touched);
		}
	}
	/* Duties would join the edges of two shapes that only come near each other. */
	if (strokes->len == 1)
		g_array_index(strokes, unsigned int, 0) |= job->duties[y * job->dots.width + x];
	return strokes;
}

static void clear_unless_needed(struct shrinking *job, size_t x, size_t y, const GArray *strokes)
{
	unsigned int dark = neighbours_with(&job->dots, x, y, DARK), duties[9] = { }, stroke, i;
	unsigned int spare = neighbours_with(&job->dots, x, y, SPARE), touched, joined;

	for (stroke = 0; stroke < strokes->len; stroke++) {
		touched = g_array_index(strokes, unsigned int, stroke) & (dark | spare);
		joined = joined_neighbours(touched & -touched, touched);
		if (joined != touched)
			joined = joined_neighbours(joined, touched | dark);
		if (touched & ~joined)
			return;
		for (i = 0; i < 9; i++)
			duties[i] |= touched >> i & 1 ? seen_from(i, joined) : 0;
	}

	*image_at(&job->dots, x, y) = CLEAR;
	for (i = 0; i < 9; i++)
		if (duties[i])
			job->duties[(y + i / 3 - 1) * job->dots.width + x + i % 3 - 1] |= duties[i];
}

/* A dot that is needed in one round may be the end of a stub in the next. */
static void clear_spare_dots(struct shrinking *job)
{
	size_t width = job->dots.width, i;
	GArray *strokes;
	int darkest;

	for (darkest = CLEAR; darkest > SOLID; darkest -= CLEARING_STEP) {
		job->search++;
		for (i = 0; i < image_area(&job->dots); i++) {
			if (job->dots.luma[i] != SPARE || job->grey.luma[i] < darkest)
				continue;
			strokes = strokes_in(job, i % width, i / width);
			clear_unless_needed(job, i % width, i / width, strokes);
			g_array_unref(strokes);
		}
	}
}

/* Thin lines turn pale as art shrinks. A line keeps the dots that have most of its ink. */
void shrink_art(struct image *canvas, struct image *art, struct box box, unsigned int threshold)
{
	int depth = MAX(0.4 * CLEAR * box.width / art->width, 2);
	struct box seen = image_clip(canvas, box);
	struct shrinking job = {
		art, 0, { box.x - seen.x, box.y - seen.y, box.width, box.height },
		image_new(seen.width, seen.height), image_new(seen.width, seen.height),
		g_new0(uint16_t, seen.width * seen.height),
	};
	bool negative = is_mostly_dark(art, threshold);
	size_t x, y;

	if (negative)
		image_invert(art);
	find_ink(art, negative ? LEVELS - threshold : threshold);
	image_paste(&job.grey, art, job.box);

	for (y = 0; y < seen.height; y++)
		for (x = 0; x < seen.width; x++)
			*image_at(&job.dots, x, y) = *image_at(&job.grey, x, y) == CLEAR ? CLEAR :
						     is_ink(&job.grey, x, y, depth) ? DARK : SPARE;
	clear_spare_dots(&job);

	for (y = 0; y < seen.height; y++)
		for (x = 0; x < seen.width; x++)
			*image_at(canvas, seen.x + x, seen.y + y) =
				(*image_at(&job.dots, x, y) != CLEAR) != negative ? DARK : CLEAR;
	free(job.grey.luma);
	free(job.dots.luma);
	g_free(job.duties);
}
