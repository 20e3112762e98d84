// SPDX-License-Identifier: GPL-2.0
/* Filling, turning, scaling, and reducing to a few shades. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "image.h"

/* All white. */
struct image image_new(unsigned int width, unsigned int height)
{
	struct image image = { width, height, malloc((size_t)width * height) };

	if (!image.luma)
		errx(1, "there is not enough free memory for a picture of %ux%u", width, height);
	memset(image.luma, 255, (size_t)width * height);
	return image;
}

/* The least that holds both. One with no width is nowhere. */
struct box box_union(struct box a, struct box b)
{
	int64_t left = MIN(a.x, b.x), right = MAX(a.x + a.width, b.x + b.width);
	int64_t top = MIN(a.y, b.y), bottom = MAX(a.y + a.height, b.y + b.height);

	if (!a.width || !b.width)
		return a.width ? a : b;
	return (struct box) { left, top, right - left, bottom - top };
}

/* The part of @box that lies on @image. */
struct box image_clip(const struct image *image, struct box box)
{
	int64_t left = MAX(box.x, 0), right = MIN(box.x + box.width, image->width);
	int64_t top = MAX(box.y, 0), bottom = MIN(box.y + box.height, image->height);

	if (right <= left || bottom <= top)
		return (struct box) { };
	return (struct box) { left, top, right - left, bottom - top };
}

void image_fill(struct image *image, struct box box, uint8_t luma)
{
	size_t pitch = image->width, rows;
	uint8_t *row;

	box = image_clip(image, box);
	row = image_at(image, box.x, box.y);
	/* A font's dots and a graph's columns are one dot wide, and too many for a call each. */
	for (rows = box.height; rows; rows--, row += pitch)
		if (box.width == 1)
			*row = luma;
		else
			memset(row, luma, box.width);
}

/* Orientations 5 to 8 are 1 to 4 with the axes swapped first. */
struct turn turn_of(unsigned int exif_orientation)
{
	if (exif_orientation < 2 || exif_orientation > 8)
		return (struct turn) { };
	return (struct turn) {
		exif_orientation > 4, exif_orientation % 4 >= 2,
		exif_orientation % 4 == 3 || exif_orientation % 4 == 0,
	};
}

void image_turn_upright(struct image *image, unsigned int exif_orientation)
{
	struct turn turn = turn_of(exif_orientation);
	struct image upright;
	size_t x, y;

	if (!turn.swap && !turn.flip_x && !turn.flip_y)
		return;

	upright = turn.swap ? image_new(image->height, image->width) :
			      image_new(image->width, image->height);
	for (y = 0; y < upright.height; y++) {
		for (x = 0; x < upright.width; x++) {
			size_t u = turn.flip_x ? upright.width - 1 - x : x;
			size_t v = turn.flip_y ? upright.height - 1 - y : y;

			*image_at(&upright, x, y) = turn.swap ? *image_at(image, v, u) :
								*image_at(image, u, v);
		}
	}
	free(image->luma);
	*image = upright;
}

/* How much of source pixel @pixel lies in @dot, in units of which a pixel has @dots. */
static uint64_t overlap(uint64_t pixel, uint64_t pixels, uint64_t dot, uint64_t dots)
{
	return MIN((pixel + 1) * dots, (dot + 1) * pixels) - MAX(pixel * dots, dot * pixels);
}

static uint8_t average(const struct image *image, uint64_t x, uint64_t y, uint64_t width,
		       uint64_t height)
{
	uint64_t area = (uint64_t)image->width * image->height, sum = 0, u, v;

	for (v = y * image->height / height; v * height < (y + 1) * image->height; v++) {
		uint64_t row = 0;

		for (u = x * image->width / width; u * width < (x + 1) * image->width; u++)
			row += image->luma[v * image->width + u] *
			       overlap(u, image->width, x, width);
		sum += row * overlap(v, image->height, y, height);
	}
	return (sum + area / 2) / area;
}

/* Scales @image to fill @box, by area. */
void image_paste(struct image *canvas, const struct image *image, struct box box)
{
	bool same = box.width == image->width && box.height == image->height;
	struct box seen = image_clip(canvas, box);
	int64_t x, y;

	for (y = seen.y; same && y < seen.y + seen.height; y++)
		memcpy(image_at(canvas, seen.x, y), image_at(image, seen.x - box.x, y - box.y),
		       seen.width);
	for (y = seen.y; !same && y < seen.y + seen.height; y++)
		for (x = seen.x; x < seen.x + seen.width; x++)
			*image_at(canvas, x, y) = average(image, x - box.x, y - box.y, box.width,
							  box.height);
}

void image_invert_box(struct image *image, struct box box)
{
	uint8_t *dot, *end;
	int64_t y;

	box = image_clip(image, box);
	for (y = box.y; y < box.y + box.height; y++)
		for (dot = image_at(image, box.x, y), end = dot + box.width; dot < end; dot++)
			*dot = CLEAR - *dot;
}

void image_invert(struct image *image)
{
	image_invert_box(image, image_box(image));
}

void image_threshold(struct image *image, unsigned int lowest_clear)
{
	size_t i;

	for (i = 0; i < image_area(image); i++)
		image->luma[i] = image->luma[i] < lowest_clear ? DARK : CLEAR;
}

/* To the nearest shade. */
void image_round(struct image *image, unsigned int shades)
{
	unsigned int step = CLEAR / (shades - 1);
	size_t i;

	for (i = 0; i < image_area(image); i++)
		image->luma[i] = (image->luma[i] + step / 2) / step * step;
}

/* Floyd and Steinberg's diffusion, back and forth. Errors are kept in sixteenths. */
void image_diffuse(struct image *image, unsigned int shades)
{
	int step = 255 / (shades - 1), width = image->width, i;
	int *errors = calloc(2 * (width + 2), sizeof(*errors));
	unsigned int y;

	if (!errors)
		err(1, "dithering");

	for (y = 0; y < image->height; y++) {
		int *here = errors + 1 + y % 2 * (width + 2);
		int *below = errors + 1 + (y + 1) % 2 * (width + 2);
		int ahead = y % 2 ? -1 : 1;

		memset(below - 1, 0, (width + 2) * sizeof(*errors));
		for (i = 0; i < width; i++) {
			int x = y % 2 ? width - 1 - i : i;
			uint8_t *luma = &image->luma[y * width + x];
			/* Solid areas stay solid beside a dithered one. */
			int want = *luma % 255 ? *luma + here[x] / 16 : *luma, error;

			*luma = (MIN(MAX(want, 0), 255) + step / 2) / step * step;
			error = want - *luma;
			here[x + ahead] += 7 * error;
			below[x - ahead] += 3 * error;
			below[x] += 5 * error;
			below[x + ahead] += error;
		}
	}
	free(errors);
}
