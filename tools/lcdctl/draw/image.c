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
		err(1, "a picture of %ux%u", width, height);
	memset(image.luma, 255, (size_t)width * height);
	return image;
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
	int64_t y;

	box = image_clip(image, box);
	for (y = box.y; y < box.y + box.height; y++)
		memset(image_at(image, box.x, y), luma, box.width);
}

/* Orientations 5 to 8 are 1 to 4 with the axes swapped first. */
void image_turn_upright(struct image *image, unsigned int exif_orientation)
{
	bool swap = exif_orientation > 4;
	bool flip_x = exif_orientation % 4 >= 2;
	bool flip_y = exif_orientation % 4 == 3 || exif_orientation % 4 == 0;
	struct image upright;
	size_t x, y;

	if (exif_orientation < 2 || exif_orientation > 8)
		return;

	upright = swap ? image_new(image->height, image->width) :
			 image_new(image->width, image->height);
	for (y = 0; y < upright.height; y++) {
		for (x = 0; x < upright.width; x++) {
			size_t u = flip_x ? upright.width - 1 - x : x;
			size_t v = flip_y ? upright.height - 1 - y : y;

			upright.luma[y * upright.width + x] =
				image->luma[swap ? u * image->width + v : v * image->width + u];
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

	for (y = seen.y; y < seen.y + seen.height; y++)
		for (x = seen.x; x < seen.x + seen.width; x++)
			*image_at(canvas, x, y) = same ? *image_at(image, x - box.x, y - box.y) :
				average(image, x - box.x, y - box.y, box.width, box.height);
}

void image_invert(struct image *image)
{
	size_t i;

	for (i = 0; i < image_area(image); i++)
		image->luma[i] = CLEAR - image->luma[i];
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
