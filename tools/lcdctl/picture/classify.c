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
static bool is_two_tone(const struct census *census)
{
	int dark = commonest(census->all, 0, census->cut);
	int light = commonest(census->all, census->cut, LEVELS);
	int near = MIN((light - dark) / 8, SMOOTH_STEP * 2), luma;
	uint64_t darks = 0, lights = 0, shading = 0;

	for (luma = 0; luma < LEVELS; luma++) {
		if (abs(luma - dark) <= near)
			darks += census->all[luma];
		else if (abs(luma - light) <= near)
			lights += census->all[luma];
		else
			shading += census->smooth[luma];
	}
	return light - dark >= LEAST_CONTRAST && darks && lights &&
	       darks + lights >= census->total * 0.55 &&
	       shading <= (census->total - MAX(darks, lights)) * 0.06;
}

/* A photo or a ramp that was cut down to a few colours has gentle steps, or no flat areas. */
static bool is_palette_art(const struct census *census)
{
	return census->colour_count > 2 && census->colour_count <= MAX_COLOURS &&
	       census->step_sum >= census->changes * DRAWN_STEP &&
	       (census->frame_area <= SPRITE_PIXELS || census->changes <= census->total * 0.8);
}

/* Whether a handful of lumas fill nearly all the smooth areas that are not paper. */
static bool has_flat_inks(const struct census *census)
{
	uint64_t total = 0, flat = 0;
	int luma;

	for (luma = 0; luma < LEVELS; luma++)
		total += abs(luma - census->paper) >= SMOOTH_STEP ? census->smooth[luma] : 0;
	for (luma = 0; luma < LEVELS; luma++)
		if (abs(luma - census->paper) >= SMOOTH_STEP && census->smooth[luma] > total / 20)
			flat += census->smooth[luma];
	return flat > total * 0.8;
}

/* A chart, a screen of text or a word in several colours: much of the ink meets the paper. */
static bool is_strokes(const struct census *census)
{
	return census->at_paper > census->inked * (has_flat_inks(census) ? 0.1 : 0.3);
}

/*
 * An orange line beside a black one must not side with the paper. An orange face
 * in a black outline should, or only a silhouette would be left.
 */
static unsigned int cut_with_pale_inks(const struct census *census)
{
	int away = census->paper < census->cut ? 1 : -1, luma;
	uint64_t total = 0, paler = 0;

	for (luma = 0; luma < LEVELS; luma++)
		total += census->pale[luma];
	if (total <= census->at_paper * 0.1)
		return census->cut;

	/* The paler half may be the ink's own smoothed edge. */
	for (luma = census->paper; paler + census->pale[luma] <= total / 2; luma += away)
		paler += census->pale[luma];
	return (census->paper + luma + 1) / 2;
}

struct survey survey_picture(const struct picture *picture, const struct style *style)
{
	struct survey survey = { };
	struct census census;

	if (style->background)
		survey.background = style->background == BACKGROUND_DARK ? DARK : CLEAR;
	else
		survey.background = contrasting_background(picture);
	census = take_census(picture, survey.background);
	survey.cut = census.cut;

	/* An icon's faded parts mean something, and only dithering can show them. */
	if (census.dimmed > census.visible * 0.05)
		return survey;

	if (census.colour_count == 2) {
		uint32_t a = MIN(census.colours[0], census.colours[1]);
		uint32_t b = MAX(census.colours[0], census.colours[1]);

		survey.kind = KIND_TWO_TONE;
		/* Not if the user has said what becomes of a grey, or if nothing is to be seen. */
		survey.by_colour = !style->threshold && style->dither != DITHER_ON &&
				   (a || luma_over(b, survey.background) != survey.background);
		survey.ink = luma_over(a, survey.background) <= luma_over(b, survey.background) ?
			     a : b;
		survey.cut = survey.by_colour ? LEVELS / 2 : survey.cut;
		survey.halftone = census.changes > census.total * 0.3;
		return survey;
	}

	if (is_palette_art(&census))
		survey.kind = KIND_PALETTE;
	else if (is_two_tone(&census) || is_strokes(&census))
		survey.kind = KIND_TWO_TONE;
	survey.cut = cut_with_pale_inks(&census);
	return survey;
}

/* One of the picture's frames, opaque and upright. */
struct image survey_grey(const struct survey *survey, const struct picture *picture,
			 GdkPixbuf *pixbuf)
{
	struct pixels pixels = pixels_of(pixbuf);
	struct image image = image_new(pixels.width, pixels.height);
	size_t x, y;

	for (y = 0; y < pixels.height; y++) {
		for (x = 0; x < pixels.width; x++) {
			uint32_t colour = colour_at(&pixels, x, y);

			if (survey->by_colour)
				*image_at(&image, x, y) = colour == survey->ink ? DARK : CLEAR;
			else
				*image_at(&image, x, y) = luma_over(colour, survey->background);
		}
	}
	image_turn_upright(&image, picture->exif_orientation);
	return image;
}
