// SPDX-License-Identifier: GPL-2.0
/* Chooses what shows through the transparent parts of a picture. */

#include <stdlib.h>

#include "pixels.h"

/* A rim is thinner than this part of the picture. */
#define RIM_SHARE	50
#define NEARLY_OPAQUE	200

/* Sums over the steps in opacity, each weighted by its height. */
struct outline {
	int64_t length, lightness, over_dark;
};

static uint8_t own_luma(uint32_t colour)
{
	return luma_over(colour | 0xff000000, 0);
}

static bool has_dark_within(const struct pixels *pixels, size_t x, size_t y, int right, int down)
{
	size_t depth = MAX(MAX(pixels->width, pixels->height) / RIM_SHARE, 1);

	while (depth-- && (x += right) < pixels->width && (y += down) < pixels->height) {
		uint32_t colour = colour_at(pixels, x, y);

		if (colour >> 24 >= NEARLY_OPAQUE && own_luma(colour) < LEVELS / 3)
			return true;
	}
	return false;
}

/* Between a pixel and the one that lies @right and @down before it. */
static void add_step(struct outline *outline, const struct pixels *pixels, size_t x, size_t y,
		     int right, int down)
{
	uint32_t here = colour_at(pixels, x, y), before = colour_at(pixels, x - right, y - down);
	int step = (int)(here >> 24) - (int)(before >> 24);

	if (!step)
		return;
	outline->length += abs(step);
	outline->lightness += abs(step) * (own_luma(MAX(here, before)) - 140);
	if (step > 0 ? has_dark_within(pixels, x, y, right, down) :
		       has_dark_within(pixels, x - right, y - down, -right, -down))
		outline->over_dark += abs(step);
}

/*
 * Only the outline meets the background, so a white face in a black ring stays on clear.
 * So does dark art in a thin light rim, of which nothing else would be left.
 */
uint8_t contrasting_background(const struct picture *picture)
{
	struct outline outline = { };
	int64_t unseen = 0, total = 0;
	size_t x, y;

	for_each_frame(picture, SAMPLED_PIXELS) {
		struct pixels pixels = pixels_of(frame.pixels);

		for (y = 0; pixels.channels == 4 && y < pixels.height; y++) {
			for (x = 0; x < pixels.width; x++, total++) {
				add_step(&outline, &pixels, x, y, !!x, 0);
				add_step(&outline, &pixels, x, y, 0, !!y);
				unseen += colour_at(&pixels, x, y) >> 24 < 128;
			}
		}
	}
	/* A white page with a soft rim or round corners is not light art. */
	return outline.lightness > 0 && outline.over_dark < outline.length / 2 &&
	       unseen > total / 50 ? DARK : CLEAR;
}
