// SPDX-License-Identifier: GPL-2.0
/* Decides whether a picture is art or a photo, and what goes behind its transparent parts. */

#include <stdlib.h>

#include "picture.h"

#define LEVELS		256
#define MAX_COLOURS	64
/* Neighbours that differ by less are one smooth area; by more, on average, are drawn edges. */
#define SMOOTH_STEP	12
#define DRAWN_STEP	32
/* A sprite this small may have no flat area at all. */
#define SPRITE_PIXELS	(64 * 64)
#define LEAST_CONTRAST	40

struct pixels {
	const uint8_t *bytes;
	size_t width, height, pitch, channels;
};

struct census {
	/* One more than MAX_COLOURS stands for many. */
	uint32_t colours[MAX_COLOURS + 1];
	unsigned int colour_count;
	uint64_t all[LEVELS], smooth[LEVELS];
	uint64_t total, frame_area, changes, step_sum;
};

static struct pixels pixels_of(GdkPixbuf *pixbuf)
{
	return (struct pixels) {
		gdk_pixbuf_read_pixels(pixbuf), gdk_pixbuf_get_width(pixbuf),
		gdk_pixbuf_get_height(pixbuf), gdk_pixbuf_get_rowstride(pixbuf),
		gdk_pixbuf_get_n_channels(pixbuf),
	};
}

/* As 0xAARRGGBB. All that is wholly transparent is one colour. */
static inline uint32_t colour_at(const struct pixels *pixels, size_t x, size_t y)
{
	const uint8_t *at = pixels->bytes + y * pixels->pitch + x * pixels->channels;
	uint32_t alpha = pixels->channels == 4 ? at[3] : 255;

	return alpha ? alpha << 24 | at[0] << 16 | at[1] << 8 | at[2] : 0;
}

static inline uint8_t luma_over(uint32_t colour, unsigned int background)
{
	unsigned int luma = luma_of(colour >> 16 & 255, colour >> 8 & 255, colour & 255);
	unsigned int alpha = colour >> 24;

	return alpha == 255 ? luma : (luma * alpha + background * (255 - alpha) + 127) / 255;
}

/* Above zero if the more opaque of two neighbours is light. */
static int64_t outline_lightness(uint32_t a, uint32_t b)
{
	uint32_t inside = MAX(a, b), outside = MIN(a, b);

	return (int)((inside >> 24) - (outside >> 24)) * (luma_over(inside | 0xff000000, 0) - 140);
}

static int64_t outline_at(const struct pixels *pixels, size_t x, size_t y)
{
	uint32_t here = colour_at(pixels, x, y);

	return outline_lightness(here, colour_at(pixels, x - !!x, y)) +
	       outline_lightness(here, colour_at(pixels, x, y - !!y));
}

/* Only the outline meets the background, so a white face in a black ring stays on clear. */
static uint8_t contrasting_background(const struct picture *picture)
{
	int64_t lightness = 0;
	size_t x, y;

	for_each_frame(picture, SURVEY_PIXELS) {
		struct pixels pixels = pixels_of(frame.pixels);

		for (y = 0; pixels.channels == 4 && y < pixels.height; y++)
			for (x = 0; x < pixels.width; x++)
				lightness += outline_at(&pixels, x, y);
	}
	return lightness > 0 ? DARK : CLEAR;
}

static void note_colour(struct census *census, uint32_t colour)
{
	unsigned int i;

	for (i = 0; i < census->colour_count; i++)
		if (census->colours[i] == colour)
			return;
	census->colours[census->colour_count++] = colour;
}

static void count_pixel(struct census *census, const struct pixels *pixels, size_t x, size_t y,
			uint8_t background)
{
	uint32_t here = colour_at(pixels, x, y);
	uint32_t left = colour_at(pixels, x - !!x, y), above = colour_at(pixels, x, y - !!y);
	int luma = luma_over(here, background);
	int across = abs(luma - luma_over(left, background));
	int down = abs(luma - luma_over(above, background));

	if ((here != left || !x) && census->colour_count <= MAX_COLOURS)
		note_colour(census, here);
	census->all[luma]++;
	census->smooth[luma] += across + down < SMOOTH_STEP;
	census->changes += (here != left) + (here != above);
	census->step_sum += across + down;
}

static struct census take_census(const struct picture *picture, uint8_t background)
{
	struct census census = { };
	size_t x, y;

	for_each_frame(picture, SURVEY_PIXELS) {
		struct pixels pixels = pixels_of(frame.pixels);

		for (y = 0; y < pixels.height; y++)
			for (x = 0; x < pixels.width; x++)
				count_pixel(&census, &pixels, x, y, background);
		census.frame_area = pixels.width * pixels.height;
		census.total += census.frame_area;
	}
	return census;
}

/* Otsu's method: the lowest luma of the lighter of two classes that are as unlike as can be. */
unsigned int best_cut(const uint64_t *histogram)
{
	double total = 0, total_sum = 0, count = 0, sum = 0, best = 0;
	unsigned int first = LEVELS / 2, last = LEVELS / 2, luma;

	for (luma = 0; luma < LEVELS; luma++) {
		total += histogram[luma];
		total_sum += (double)luma * histogram[luma];
	}
	for (luma = 1; luma < LEVELS; luma++) {
		double gap, unlikeness;

		count += histogram[luma - 1];
		sum += (luma - 1.0) * histogram[luma - 1];
		if (!count || count == total)
			continue;
		gap = (total_sum - sum) / (total - count) - sum / count;
		unlikeness = count * (total - count) * gap * gap;
		if (unlikeness > best) {
			best = unlikeness;
			first = luma;
			last = luma;
		} else if (last == luma - 1 && !histogram[last]) {
			last = luma;
		}
	}
	return (first + last) / 2;
}

static int commonest(const uint64_t *histogram, int from, int to)
{
	int best = from;

	for (; from < to; from++)
		if (histogram[from] > histogram[best])
			best = from;
	return best;
}

/* Nearly all is ink or paper, and what lies between them is found only at edges. */
static bool is_two_tone(const struct census *census, int cut)
{
	int dark = commonest(census->all, 0, cut), light = commonest(census->all, cut, LEVELS);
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

struct survey survey_picture(const struct picture *picture, const struct style *style)
{
	struct survey survey = { };
	struct census census;

	if (style->background)
		survey.background = style->background == BACKGROUND_DARK ? DARK : CLEAR;
	else
		survey.background = contrasting_background(picture);
	census = take_census(picture, survey.background);
	survey.cut = best_cut(census.all);

	if (census.colour_count == 2) {
		uint32_t a = MIN(census.colours[0], census.colours[1]);
		uint32_t b = MAX(census.colours[0], census.colours[1]);

		survey.kind = KIND_TWO_TONE;
		/* Not if the user has said what becomes of a grey, or of the background. */
		survey.by_colour = !style->threshold && style->dither != DITHER_ON &&
				   !(style->background && !a &&
				     luma_over(b, survey.background) == survey.background);
		survey.ink = luma_over(a, survey.background) <= luma_over(b, survey.background) ?
			     a : b;
		survey.cut = survey.by_colour ? LEVELS / 2 : survey.cut;
	} else if (is_palette_art(&census)) {
		survey.kind = KIND_PALETTE;
	} else if (is_two_tone(&census, survey.cut)) {
		survey.kind = KIND_TWO_TONE;
	}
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
