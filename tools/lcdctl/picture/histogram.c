// SPDX-License-Identifier: GPL-2.0
/* Counts a picture's colours, smooth areas and edges, over its frames. */

#include <stdlib.h>

#include "pixels.h"

static void note_colour(struct histogram *histogram, uint32_t colour)
{
	unsigned int i;

	for (i = 0; i < histogram->colour_count; i++)
		if (histogram->colours[i] == colour)
			return;
	histogram->colours[histogram->colour_count++] = colour;
}

static void count_pixel(struct histogram *histogram, const struct pixels *pixels, size_t x,
			size_t y,
			uint8_t background)
{
	uint32_t here = colour_at(pixels, x, y);
	uint32_t left = colour_at(pixels, x - !!x, y), above = colour_at(pixels, x, y - !!y);
	int luma = luma_over(here, background);
	int across = abs(luma - luma_over(left, background));
	int down = abs(luma - luma_over(above, background));

	if ((here != left || !x) && histogram->colour_count <= MAX_COLOURS)
		note_colour(histogram, here);
	histogram->all[luma]++;
	histogram->smooth[luma] += across + down < SMOOTH_STEP;
	histogram->visible += !!here;
	histogram->dimmed += here == left && here == above && here >> 24 > 32 && here >> 24 < 200;
	histogram->changes += (here != left) + (here != above);
	histogram->step_sum += across + down;
}

static bool is_strong(const struct histogram *histogram, int luma)
{
	return (luma < histogram->threshold) != (histogram->paper < histogram->threshold);
}

/* A strong ink's smoothed edge is pale too, but lies within two pixels of it. */
static void count_ink(struct histogram *histogram, const struct pixels *pixels, size_t x, size_t y,
		      uint8_t background)
{
	static const int around[][2] = {
		{ -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 }, { -2, 0 }, { 2, 0 }, { 0, -2 }, { 0, 2 },
	};
	int luma = luma_over(colour_at(pixels, x, y), background), other;
	bool at_paper = false, near_paper = false, near_strong = is_strong(histogram, luma);
	size_t i;

	if (abs(luma - histogram->paper) < PALEST_INK)
		return;
	for (i = 0; i < G_N_ELEMENTS(around); i++) {
		size_t u = x + around[i][0], v = y + around[i][1];

		if (u >= pixels->width || v >= pixels->height)
			continue;
		other = luma_over(colour_at(pixels, u, v), background);
		near_strong |= is_strong(histogram, other);
		near_paper |= abs(other - histogram->paper) < SMOOTH_STEP;
		at_paper |= near_paper && i < 4;
	}
	histogram->inked++;
	histogram->at_paper += at_paper;
	/* On a grey paper, no threshold could save an ink that lies on its far side. */
	if (histogram->paper < histogram->threshold ? luma > histogram->paper :
	    luma < histogram->paper)
		histogram->pale[luma] += near_paper && !near_strong;
}

/* Otsu's method: the lowest luma of the lighter of two classes that are as unlike as can be. */
static unsigned int best_threshold(const uint64_t *counts)
{
	double total = 0, total_sum = 0, count = 0, sum = 0, best = 0;
	unsigned int first = LEVELS / 2, last = LEVELS / 2, luma;

	for (luma = 0; luma < LEVELS; luma++) {
		total += counts[luma];
		total_sum += (double)luma * counts[luma];
	}
	for (luma = 1; luma < LEVELS; luma++) {
		double gap, unlikeness;

		count += counts[luma - 1];
		sum += (luma - 1.0) * counts[luma - 1];
		if (!count || count == total)
			continue;
		gap = (total_sum - sum) / (total - count) - sum / count;
		unlikeness = count * (total - count) * gap * gap;
		if (unlikeness > best) {
			best = unlikeness;
			first = luma;
			last = luma;
		} else if (last == luma - 1 && !counts[last]) {
			last = luma;
		}
	}
	return (first + last) / 2;
}

int commonest(const uint64_t *counts, int from, int to)
{
	int best = from;

	for (; from < to; from++)
		if (counts[from] > counts[best])
			best = from;
	return best;
}

static void count_all(struct histogram *histogram, const struct picture *picture,
		      uint8_t background,
		      typeof(count_pixel) *count)
{
	size_t x, y;

	histogram->total = 0;
	for_each_frame(picture, SAMPLED_PIXELS) {
		struct pixels pixels = pixels_of(frame.pixels);

		for (y = 0; y < pixels.height; y++)
			for (x = 0; x < pixels.width; x++)
				count(histogram, &pixels, x, y, background);
		histogram->frame_area = pixels.width * pixels.height;
		histogram->total += histogram->frame_area;
	}
}

/* Ink is counted only where half of the picture is one luma: a photo has no paper. */
struct histogram histogram_of(const struct picture *picture, uint8_t background)
{
	struct histogram histogram = { };

	count_all(&histogram, picture, background, count_pixel);
	histogram.threshold = best_threshold(histogram.all);
	histogram.paper = commonest(histogram.all, 0, LEVELS);
	if (histogram.all[histogram.paper] >= histogram.total / 2)
		count_all(&histogram, picture, background, count_ink);
	return histogram;
}
