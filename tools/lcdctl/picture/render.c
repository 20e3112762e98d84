// SPDX-License-Identifier: GPL-2.0
/* Puts a frame on the canvas, at the size and in the shades that suit the picture. */

#include <stdlib.h>

#include "picture.h"

struct rendering rendering_for(const struct picture *picture, const struct style *style,
			       const struct image *canvas, unsigned int shades)
{
	struct rendering rendering = { picture, style, shades, survey_picture(picture, style) };

	if (style->fit == FIT_AUTO && rendering.survey.kind != KIND_PHOTO) {
		rendering.grid = grid_find(picture, &rendering.survey, canvas);
		rendering.scale = grid_scale(&rendering.grid, canvas);
	}
	return rendering;
}

static struct box place(const struct rendering *rendering, const struct image *image,
			const struct image *canvas)
{
	const struct style *style = rendering->style;
	int64_t width = canvas->width, height = canvas->height;
	bool wider = image->width * height > image->height * width;
	int64_t scale = style->fit == FIT_NONE ? style->scale ?: 1 : rendering->scale;

	if (scale) {
		width = scale * image->width;
		height = scale * image->height;
	} else if (style->fit != FIT_STRETCH && wider != (style->fit == FIT_COVER)) {
		height = MAX((image->height * width + image->width / 2) / image->width, 1);
	} else if (style->fit != FIT_STRETCH) {
		width = MAX((image->width * height + image->height / 2) / image->height, 1);
	}
	return (struct box) {
		(canvas->width - width) * style->alignment.across / 2,
		(canvas->height - height) * style->alignment.down / 2, width, height,
	};
}

static double dark_share(const struct image *image, struct box box, unsigned int cut,
			 uint64_t *histogram)
{
	uint64_t darks = 0;
	int64_t x, y;

	for (y = box.y; y < box.y + box.height; y++) {
		for (x = box.x; x < box.x + box.width; x++) {
			darks += *image_at(image, x, y) < cut;
			if (histogram)
				histogram[*image_at(image, x, y)]++;
		}
	}
	return (double)darks / (box.width * box.height);
}

/* Thin lines turn pale as a drawing shrinks. If most would vanish, the cut follows them. */
static unsigned int cut_for_art(unsigned int cut, const struct image *image,
				const struct image *canvas, struct box box)
{
	uint64_t histogram[256] = { };
	double before, after;

	if (box.width >= image->width && box.height >= image->height)
		return cut;
	before = dark_share(image, image_box(image), cut, NULL);
	after = dark_share(canvas, image_clip(canvas, box), cut, histogram);
	return after < before / 2 || 1 - after < (1 - before) / 2 ? best_cut(histogram) : cut;
}

void render_frame(const struct rendering *rendering, GdkPixbuf *pixels, struct image *canvas)
{
	const struct survey *survey = &rendering->survey;
	const struct style *style = rendering->style;
	struct image image = survey_grey(survey, rendering->picture, pixels), squares;
	struct box box;

	if (rendering->scale) {
		squares = grid_sample(&rendering->grid, &image);
		free(image.luma);
		image = squares;
	}
	box = place(rendering, &image, canvas);
	image_fill(canvas, image_box(canvas), survey->background);
	image_paste(canvas, &image, box);

	if (style->threshold)
		image_threshold(canvas, style->threshold);
	else if (style->dither ? style->dither == DITHER_ON : survey->kind == KIND_PHOTO)
		image_diffuse(canvas, rendering->shades);
	else if (survey->kind == KIND_PHOTO ||
		 (survey->kind == KIND_PALETTE && rendering->shades > 2))
		image_round(canvas, rendering->shades);
	else
		image_threshold(canvas, cut_for_art(survey->cut, &image, canvas, box));
	free(image.luma);
}
