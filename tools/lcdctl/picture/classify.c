// SPDX-License-Identifier: GPL-2.0
/* Decides whether a picture is art or a photo, and which of art's colours are dark. */

#include <stdlib.h>

#include "pixels.h"

/* Neighbours that differ by more, on average, are drawn edges. */
#define DRAWN_STEP	32
/* A sprite this small may have no flat area at all. */
#define SPRITE_PIXELS	(64 * 64)
#define LEAST_CONTRAST	40

/* Nearly all is ink or paper, and what lies between them is found only at edges. */
static bool is_two_tone(const struct histogram *histogram)
{
	int dark = commonest(histogram->all, 0, histogram->threshold);
	int light = commonest(histogram->all, histogram->threshold, LEVELS);
	int near = MIN((light - dark) / 8, SMOOTH_STEP * 2), luma;
	uint64_t darks = 0, lights = 0, shading = 0;

	for (luma = 0; luma < LEVELS; luma++) {
		if (abs(luma - dark) <= near)
			darks += histogram->all[luma];
		else if (abs(luma - light) <= near)
			lights += histogram->all[luma];
		else
			shading += histogram->smooth[luma];
	}
	return light - dark >= LEAST_CONTRAST && darks && lights &&
	       darks + lights >= histogram->total * 0.55 &&
	       shading <= (histogram->total - MAX(darks, lights)) * 0.06;
}

/* A photo or a ramp that was cut down to a few colours has gentle steps, or no flat areas. */
static bool is_palette_art(const struct histogram *histogram)
{
	return histogram->colour_count > 2 && histogram->colour_count <= MAX_COLOURS &&
	       histogram->step_sum >= histogram->changes * DRAWN_STEP &&
	       (histogram->frame_area <= SPRITE_PIXELS ||
		histogram->changes <= histogram->total * 0.8);
}

/* Whether a handful of lumas fill nearly all the smooth areas that are not paper. */
static bool has_flat_inks(const struct histogram *histogram)
{
	uint64_t total = 0, flat = 0;
	int luma;

	for (luma = 0; luma < LEVELS; luma++)
		total += abs(luma - histogram->paper) >= SMOOTH_STEP ? histogram->smooth[luma] : 0;
	for (luma = 0; luma < LEVELS; luma++)
		if (abs(luma - histogram->paper) >= SMOOTH_STEP &&
		    histogram->smooth[luma] > total / 20)
			flat += histogram->smooth[luma];
	return flat > total * 0.8;
}

/* A chart, a screen of text or a word in several colours: much of the ink meets the paper. */
static bool is_strokes(const struct histogram *histogram)
{
	return histogram->at_paper > histogram->inked * (has_flat_inks(histogram) ? 0.1 : 0.3);
}

/*
 * An orange line beside a black one must not side with the paper. An orange face
 * in a black outline should, or only a silhouette would be left.
 */
static unsigned int threshold_with_pale_inks(const struct histogram *histogram)
{
	int away = histogram->paper < histogram->threshold ? 1 : -1, luma;
	uint64_t total = 0, paler = 0;

	for (luma = 0; luma < LEVELS; luma++)
		total += histogram->pale[luma];
	if (total <= histogram->at_paper * 0.1)
		return histogram->threshold;

	/* The paler half may be the ink's own smoothed edge. */
	for (luma = histogram->paper; paler + histogram->pale[luma] <= total / 2; luma += away)
		paler += histogram->pale[luma];
	return (histogram->paper + luma + 1) / 2;
}

struct classification classify(const struct picture *picture, const struct style *style)
{
	struct classification class = { };
	struct histogram histogram;

	if (style->background)
		class.background = style->background == BACKGROUND_DARK ? DARK : CLEAR;
	else
		class.background = picture->on_dark ? DARK : contrasting_background(picture);
	histogram = histogram_of(picture, class.background);
	class.threshold = histogram.threshold;

	/* An icon's faded parts mean something, and only dithering can show them. */
	if (histogram.dimmed > histogram.visible * 0.05)
		return class;

	if (histogram.colour_count == 2) {
		uint32_t a = MIN(histogram.colours[0], histogram.colours[1]);
		uint32_t b = MAX(histogram.colours[0], histogram.colours[1]);

		class.kind = KIND_TWO_TONE;
		/* Not if the user has said what becomes of a grey, or if nothing is to be seen. */
		class.by_colour = !style->threshold && style->dither != DITHER_ON &&
				   (a || luma_over(b, class.background) != class.background);
		class.ink = luma_over(a, class.background) <= luma_over(b, class.background) ?
			     a : b;
		class.threshold = class.by_colour ? LEVELS / 2 : class.threshold;
		class.halftone = histogram.changes > histogram.total * 0.3;
		return class;
	}

	if (is_palette_art(&histogram))
		class.kind = KIND_PALETTE;
	else if (is_two_tone(&histogram) || is_strokes(&histogram))
		class.kind = KIND_TWO_TONE;
	class.threshold = threshold_with_pale_inks(&histogram);
	return class;
}

/* One of the picture's frames, opaque and upright. */
struct image picture_to_grey(const struct classification *class, const struct picture *picture,
			     GdkPixbuf *pixbuf)
{
	struct pixels pixels = pixels_of(pixbuf);
	struct image image = image_new(pixels.width, pixels.height);
	size_t x, y;

	for (y = 0; y < pixels.height; y++) {
		for (x = 0; x < pixels.width; x++) {
			uint32_t colour = colour_at(&pixels, x, y);

			if (class->by_colour)
				*image_at(&image, x, y) = colour == class->ink ? DARK : CLEAR;
			else
				*image_at(&image, x, y) = luma_over(colour, class->background);
		}
	}
	image_turn_upright(&image, picture->exif_orientation);
	return image;
}
