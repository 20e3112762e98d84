// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <png.h>
#include <stdlib.h>

#include "photo.h"

#define BEZEL		0x202124
#define BEZEL_PIXELS	8
#define MARGIN_PIXELS	14
/* A clear dot still shows faintly against the glass between the dots. */
#define CLEAR_PERCENT	5

static __u32 blend(__u32 from, __u32 to, unsigned int percent)
{
	unsigned int shift;
	__u32 colour = 0;

	for (shift = 0; shift < 24; shift += 8)
		colour |= ((from >> shift & 0xff) * (100 - percent) +
			   (to >> shift & 0xff) * percent) / 100 << shift;
	return colour;
}

static unsigned int darkness_percent(unsigned int shade)
{
	return CLEAR_PERCENT + shade * (100 - CLEAR_PERCENT) / SIM_DARKEST;
}

/* One direction of the picture, in pixels. */
struct scale {
	unsigned int dots, cell, pitch, gap_percent;
};

static unsigned int dot_position(const struct scale *scale, unsigned int dot)
{
	return (dot + (scale->cell ? dot / scale->cell : 0)) * scale->pitch;
}

static unsigned int extent(const struct scale *scale)
{
	return dot_position(scale, scale->dots - 1) + scale->pitch +
	       2 * (BEZEL_PIXELS + MARGIN_PIXELS);
}

/* The gap between dots is under a pixel wide, and lightens the dot's last one. */
static unsigned int coverage(const struct scale *scale, unsigned int pixel)
{
	return pixel == scale->pitch - 1 ? 100 - scale->gap_percent : 100;
}

static struct scale make_scale(unsigned int dots, unsigned int cell, unsigned int dot_um,
			       unsigned int pitch_um, unsigned int pixel_um)
{
	unsigned int pitch = (pitch_um + pixel_um / 2) / pixel_um;
	unsigned int gap = 100 * pitch * (pitch_um - dot_um) / pitch_um;

	return (struct scale) { dots, cell, pitch, gap < 100 ? gap : 100 };
}

static void put_pixel(__u8 *rgb, unsigned int index, __u32 colour)
{
	rgb[3 * index] = colour >> 16;
	rgb[3 * index + 1] = colour >> 8;
	rgb[3 * index + 2] = colour;
}

static void paint_dot(__u8 *rgb, const struct sim_glass *glass, const struct scale *across,
		      const struct scale *down, unsigned int x, unsigned int y, unsigned int shade)
{
	unsigned int left = BEZEL_PIXELS + MARGIN_PIXELS + dot_position(across, x);
	unsigned int top = BEZEL_PIXELS + MARGIN_PIXELS + dot_position(down, y);

	for (y = 0; y < down->pitch; y++)
		for (x = 0; x < across->pitch; x++)
			put_pixel(rgb, (top + y) * extent(across) + left + x,
				  blend(glass->background, glass->dot,
					darkness_percent(shade) * coverage(across, x) *
					coverage(down, y) / 10000));
}

void photo_save_png(struct sim_chip *chip, const char *path)
{
	const struct sim_module *module = &chip->module;
	const struct sim_glass *glass = &module->model->glass;
	unsigned int pixel_um = glass->pitch_x / (module->width > 240 ? 3 :
						  module->width > 132 ? 4 :
									6);
	struct scale across = make_scale(module->width, glass->cell_width, glass->dot_width,
					 glass->pitch_x, pixel_um);
	struct scale down = make_scale(module->height, glass->cell_height, glass->dot_height,
				       glass->pitch_y, pixel_um);
	png_image image = {
		.version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB,
		.width = extent(&across), .height = extent(&down),
	};
	__u8 *rgb = malloc(PNG_IMAGE_SIZE(image));
	unsigned int x, y;

	if (!rgb)
		err(2, "%s", path);

	for (y = 0; y < image.height; y++)
		for (x = 0; x < image.width; x++)
			put_pixel(rgb, y * image.width + x,
				  x - BEZEL_PIXELS < image.width - 2 * BEZEL_PIXELS &&
				  y - BEZEL_PIXELS < image.height - 2 * BEZEL_PIXELS ?
				  glass->background : BEZEL);
	for (y = 0; y < module->height; y++)
		for (x = 0; x < module->width; x++)
			paint_dot(rgb, glass, &across, &down, x, y, sim_dot(chip, x, y));

	if (!png_image_write_to_file(&image, path, 0, rgb, 0, NULL))
		errx(2, "%s: %s", path, image.message);
	free(rgb);
}

static bool is_dark(struct sim_chip *chip, unsigned int x, unsigned int y)
{
	return x < chip->module.width && y < chip->module.height &&
	       sim_dot(chip, x, y) > SIM_DARKEST / 2;
}

/* Half blocks where the terminal has a column for each dot; Braille, at 2x4, elsewhere. */
static unsigned int character_at(struct sim_chip *chip, unsigned int x, unsigned int y,
				 bool braille)
{
	static const unsigned int blocks[] = { 0x2800, 0x2580, 0x2584, 0x2588 };
	static const __u8 braille_bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int code = 0x2800, i;

	if (!braille)
		return blocks[is_dark(chip, x, y) | is_dark(chip, x, y + 1) << 1];

	for (i = 0; i < 8; i++)
		if (is_dark(chip, x + i % 2, y + i / 2))
			code |= braille_bits[i / 2][i % 2];
	return code;
}

static void set_colour(FILE *terminal, unsigned int layer, __u32 colour)
{
	fprintf(terminal, "\033[%u;2;%u;%u;%um", layer, colour >> 16, colour >> 8 & 0xff,
		colour & 0xff);
}

/* With @columns zero, prints plain text for a log. A glass that is too wide is thinned. */
void photo_print(struct sim_chip *chip, unsigned int columns, FILE *terminal)
{
	const struct sim_module *module = &chip->module;
	bool braille = module->width > columns;
	unsigned int step = braille ? 2 : 1, x, y;

	while (columns && module->width > step * columns)
		step++;

	for (y = 0; y < module->height; y += 2 * step) {
		if (columns) {
			set_colour(terminal, 38, module->model->glass.dot);
			set_colour(terminal, 48, module->model->glass.background);
		}
		for (x = 0; x < module->width; x += step) {
			unsigned int code = character_at(chip, x, y, braille);

			fprintf(terminal, "%c%c%c", 0xe0 | code >> 12, 0x80 | (code >> 6 & 63),
				0x80 | (code & 63));
		}
		fputs(columns ? "\033[0m\n" : "\n", terminal);
	}
}
