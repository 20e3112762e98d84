// SPDX-License-Identifier: GPL-2.0
/* An image as text: half blocks where there is room, and else Braille, at 2x4 dots each. */

#include <stdlib.h>
#include <sys/param.h>

#include "image.h"

static bool is_dark(const struct image *image, unsigned int x, unsigned int y)
{
	return x < image->width && y < image->height && *image_at(image, x, y) == DARK;
}

static void put_halves(FILE *file, const struct image *image, unsigned int x, unsigned int y)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[is_dark(image, x, y) | is_dark(image, x, y + 1) << 1], file);
}

static void put_braille(FILE *file, const struct image *image, unsigned int x, unsigned int y)
{
	static const uint8_t bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int dots = 0, i;

	for (i = 0; i < 8; i++)
		if (is_dark(image, x + i % 2, y + i / 2))
			dots |= bits[i / 2][i % 2];
	fprintf(file, "\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 63));
}

static void set_colour(FILE *file, unsigned int layer, uint32_t colour)
{
	fprintf(file, "\033[%u;2;%u;%u;%um", layer, colour >> 16, colour >> 8 & 0xff,
		colour & 0xff);
}

/* In two shades, and no larger than Braille can show. */
static struct image fit_terminal(const struct terminal *terminal, const struct image *image)
{
	double factor = MIN(MIN(2.0 * terminal->columns / image->width,
				4.0 * terminal->rows / image->height), 1);
	struct image fitted = image_new(MAX(image->width * factor, 1),
					MAX(image->height * factor, 1));

	image_paste(&fitted, image, image_box(&fitted));
	image_diffuse(&fitted, 2);
	return fitted;
}

/* Returns the number of lines. */
unsigned int terminal_print(const struct terminal *terminal, const struct image *image)
{
	bool braille = image->width > terminal->columns || (image->height + 1) / 2 > terminal->rows;
	bool coloured = terminal->dark != terminal->clear;
	struct image dots = fit_terminal(terminal, image);
	unsigned int step = braille ? 2 : 1, lines = 0, x, y;

	for (y = 0; y < dots.height; y += 2 * step, lines++) {
		if (coloured) {
			set_colour(terminal->file, 38, terminal->dark);
			set_colour(terminal->file, 48, terminal->clear);
		}
		for (x = 0; x < dots.width; x += step)
			(braille ? put_braille : put_halves)(terminal->file, &dots, x, y);
		fputs(coloured ? "\033[0m\n" : "\n", terminal->file);
	}
	free(dots.luma);
	return lines;
}
