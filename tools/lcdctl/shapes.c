// SPDX-License-Identifier: GPL-2.0
/* Boxes and letters on a canvas. */

#include "lcdctl.h"

void canvas_fill(struct canvas *canvas, int x, int y, int width, int height, uint8_t luma)
{
	const struct image *image = &canvas->image;
	int column, row;

	for (row = y; row < y + height; row++)
		for (column = x; column < x + width; column++)
			if ((unsigned int)column < image->width &&
			    (unsigned int)row < image->height)
				image->luma[row * image->width + column] = luma;
}

void canvas_letter(struct canvas *canvas, int x, int y, unsigned int scale, uint64_t dots)
{
	unsigned int column, row;

	for (row = 0; row < 8; row++)
		for (column = 0; column < 5; column++)
			if (dots >> (8 * row + 4 - column) & 1)
				canvas_fill(canvas, x + column * scale, y + row * scale, scale,
					    scale, 0);
}
