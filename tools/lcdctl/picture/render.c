// SPDX-License-Identifier: GPL-2.0
/* Puts a frame on the canvas, at the size and in the shades that suit the picture. */

#include <err.h>
#include <stdlib.h>

#include "picture.h"

static double qr_dots_a_square(const struct rendering *rendering, const struct image *canvas);

struct rendering rendering_for(const struct picture *picture, const struct style *style,
			       const struct image *canvas, unsigned int shades)
{
	struct rendering rendering = { picture, style, shades, classify(picture, style) };

	/* With --fit, the grid matters only for a QR code, which only a still picture can have. */
	if (rendering.class.kind == KIND_PHOTO ||
	    (style->fit != FIT_AUTO && !gdk_pixbuf_animation_is_static_image(picture->animation)))
		return rendering;
	rendering.grid = grid_find(picture, &rendering.class, canvas);
	if (style->fit == FIT_AUTO ||
	    (style->fit == FIT_CONTAIN && rendering.grid.qr_code.squares &&
	     qr_dots_a_square(&rendering, canvas) < 2))
		rendering.scale = grid_scale(&rendering.grid, canvas);
	return rendering;
}

static struct box place(const struct rendering *rendering, const struct image *image,
			const struct image *canvas)
{
	const struct style *style = rendering->style;
	int64_t width = canvas->width, height = canvas->height;
	bool wider = image->width * height > image->height * width;
	int64_t scale = rendering->scale;

	if (style->fit == FIT_NONE)
		scale = style->scale && !rendering->picture->scaled ? style->scale : 1;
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

/* For a picture with a QR code. Returns 0 if a part of the code is off the canvas. */
static double qr_dots_a_square(const struct rendering *rendering, const struct image *canvas)
{
	const struct picture *picture = rendering->picture;
	struct box code = rendering->grid.qr_code.box, box;
	struct image size = {
		gdk_pixbuf_animation_get_width(picture->animation),
		gdk_pixbuf_animation_get_height(picture->animation),
	};

	if (rendering->scale)
		return rendering->scale;
	if (turn_of(picture->exif_orientation).swap)
		size = (struct image) { size.height, size.width };
	box = place(rendering, &size, canvas);
	code = (struct box) {
		box.x + code.x * box.width / size.width, box.y + code.y * box.height / size.height,
		code.width * box.width / size.width, code.height * box.height / size.height,
	};
	box = image_clip(canvas, code);
	if (box.width < code.width || box.height < code.height)
		return 0;
	return (double)MIN(code.width, code.height) / rendering->grid.qr_code.squares;
}

/*
 * Exits if the picture has a QR code that cannot be scanned. Squares of one and of two dots, side
 * by side, are often too uneven for a scanner.
 */
void rendering_check_qr_code(const struct rendering *rendering, const struct image *canvas)
{
	double dots = rendering->grid.qr_code.squares ? qr_dots_a_square(rendering, canvas) : 2;
	unsigned int least = rendering->grid.qr_code.squares + 2;
	const char *remedy = rendering->style->fit ? "leave out --fit and --scale" :
						     "crop the picture to the code";

	if (dots > 1 && dots < 2)
		warnx("the QR code's squares are uneven, and may not scan; %s", remedy);
	if (dots >= 1)
		return;
	if (least > MIN(canvas->width, canvas->height))
		errx(1, "the QR code cannot be scanned in %ux%u dots; it needs %ux%u, or less text",
		     canvas->width, canvas->height, least, least);
	errx(1, "the QR code cannot be scanned at this size; %s", remedy);
}

static bool dithers(const struct rendering *rendering, bool shrinks)
{
	if (rendering->style->dither)
		return rendering->style->dither == DITHER_ON;
	return rendering->class.kind == KIND_PHOTO || (rendering->class.halftone && shrinks);
}

/* Without dithering: to the nearest shade, not at the classification's threshold. */
static bool rounds(const struct rendering *rendering)
{
	return rendering->class.kind == KIND_PHOTO ||
	       (rendering->class.kind == KIND_PALETTE && rendering->shades > 2);
}

static void reduce_shades(const struct rendering *rendering, struct image *canvas, bool shrinks)
{
	if (rendering->style->threshold)
		image_threshold(canvas, rendering->style->threshold);
	else if (dithers(rendering, shrinks))
		image_diffuse(canvas, rendering->shades);
	else if (rounds(rendering))
		image_round(canvas, rendering->shades);
	else
		image_threshold(canvas, rendering->class.threshold);
}

static struct image rounded_copy(const struct image *image, unsigned int shades)
{
	struct image copy = image_new(image->width, image->height);

	image_paste(&copy, image, image_box(&copy));
	image_round(&copy, shades);
	return copy;
}

/* A scanner needs a light margin around a QR code, which is four squares wide by the standard. */
static struct box with_quiet_zone(const struct rendering *rendering, const struct image *canvas,
				  struct box box)
{
	int64_t margin = rendering->grid.qr_code.squares ?
			 4 * qr_dots_a_square(rendering, canvas) : 0;

	return (struct box) {
		box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin,
	};
}

static void darken_around(struct image *canvas, struct box box)
{
	int64_t width = canvas->width, height = canvas->height;

	image_fill(canvas, (struct box) { box.x - width, 0, width, height }, DARK);
	image_fill(canvas, (struct box) { box.x + box.width, 0, width, height }, DARK);
	image_fill(canvas, (struct box) { 0, box.y - height, width, height }, DARK);
	image_fill(canvas, (struct box) { 0, box.y + box.height, width, height }, DARK);
}

void render_frame(const struct rendering *rendering, GdkPixbuf *pixels, struct image *canvas)
{
	const struct classification *class = &rendering->class;
	const struct style *style = rendering->style;
	struct image image = picture_to_grey(class, rendering->picture, pixels), squares;
	struct image solid = { };
	struct box box;
	bool shrinks;

	if (rendering->scale) {
		squares = grid_sample(&rendering->grid, &image);
		free(image.luma);
		image = squares;
	}
	box = place(rendering, &image, canvas);
	shrinks = box.width < image.width || box.height < image.height;
	image_fill(canvas, image_box(canvas), class->background);

	if (shrinks && !style->threshold && !dithers(rendering, shrinks) && !rounds(rendering)) {
		shrink_art(canvas, &image, box, class->threshold);
	} else {
		image_paste(canvas, &image, box);
		if (dithers(rendering, shrinks))
			solid = rounded_copy(canvas, rendering->shades);
		reduce_shades(rendering, canvas, shrinks);
	}
	free(image.luma);

	if (!class->by_colour && !style->threshold && !style->dither)
		rescue_lost_areas(rendering, pixels, canvas, solid.luma ? &solid : NULL, box);
	free(solid.luma);
	if (style->on_dark_screen && !style->background && !rendering->picture->of_set_dots)
		darken_around(canvas, with_quiet_zone(rendering, canvas, box));
}
