// SPDX-License-Identifier: GPL-2.0
/* Turning, scaling and error diffusion. */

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

/* Centres @image on @canvas, as large as its proportions allow. */
void image_fit(struct image *canvas, const struct image *image)
{
	uint64_t width = canvas->width, height = canvas->height, x, y;
	uint8_t *corner;

	if (image->width * height > image->height * width)
		height = MAX((image->height * width + image->width / 2) / image->width, 1);
	else
		width = MAX((image->width * height + image->height / 2) / image->height, 1);

	corner = canvas->luma + (canvas->height - height) / 2 * canvas->width +
		 (canvas->width - width) / 2;
	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			corner[y * canvas->width + x] = average(image, x, y, width, height);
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
