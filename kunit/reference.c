// SPDX-License-Identifier: GPL-2.0

#include "reference.h"

static const __u8 bayer[8][8] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

static int luma(const struct reference *picture, unsigned int x, unsigned int y)
{
	unsigned int bits = picture->pixel_bits, bit = (picture->skip + x) * bits, r, g, b;
	const __u8 *pixel = picture->pixels + y * picture->pitch + bit / 8;

	if (bits <= 8)
		return ((__u8)(pixel[0] << bit % 8) >> (8 - bits)) * 255 / ((1 << bits) - 1);
	if (bits == 32)
		return (77 * pixel[2] + 150 * pixel[1] + 29 * pixel[0]) >> 8;

	r = pixel[1] >> 3;
	g = (pixel[1] & 7) << 3 | pixel[0] >> 5;
	b = pixel[0] & 31;
	return (77 * (r << 3 | r >> 2) + 150 * (g << 2 | g >> 4) + 29 * (b << 3 | b >> 2)) >> 8;
}

/* Darkness of the dot at (x, y) of the glass, from 0 to SIM_DARKEST. */
unsigned int reference_dot(const struct reference *picture, unsigned int x, unsigned int y)
{
	unsigned int from_right = picture->width - 1 - x, from_bottom = picture->height - 1 - y;
	/* Turned counter-clockwise by 90 degrees, the glass has its right edge up. */
	const unsigned int columns[] = { x, y, from_right, from_bottom };
	const unsigned int rows[] = { y, from_right, from_bottom, x };
	unsigned int column = columns[picture->rotation / 90], row = rows[picture->rotation / 90];
	int threshold = picture->threshold, value = luma(picture, column, row), lightness;

	if (picture->dither)
		threshold += 4 * bayer[row % 8][column % 8] - 126;
	threshold = threshold < 1 ? 1 : threshold > 255 ? 255 : threshold;

	if (picture->shades == 4)
		lightness = value / 85 + (value % 85 * 3 >= threshold);
	else
		lightness = value >= threshold ? SIM_DARKEST : 0;
	return picture->invert ? lightness : SIM_DARKEST - lightness;
}
