/* SPDX-License-Identifier: GPL-2.0 */
/* Grey pictures, and what can be done to one without knowing what it shows. */
#ifndef LCDCTL_IMAGE_H
#define LCDCTL_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define DARK	0
#define CLEAR	255

struct image {
	unsigned int width, height;
	uint8_t *luma;
};

/* It may reach past the image that it is used on. */
struct box {
	int64_t x, y, width, height;
};

/* The value is how many halves of the spare room go before. */
enum place { PLACE_START, PLACE_MIDDLE, PLACE_END };

struct alignment {
	enum place across, down;
};

/* How an upright picture's pixel is found in a file's. */
struct turn {
	bool swap, flip_x, flip_y;
};

/* image.c */
struct image image_new(unsigned int width, unsigned int height);
struct box box_union(struct box a, struct box b);
struct box image_clip(const struct image *image, struct box box);
void image_fill(struct image *image, struct box box, uint8_t luma);
void image_paste(struct image *canvas, const struct image *image, struct box box);
struct turn turn_of(unsigned int exif_orientation);
void image_turn_upright(struct image *image, unsigned int exif_orientation);
void image_invert_box(struct image *image, struct box box);
void image_invert(struct image *image);
void image_threshold(struct image *image, unsigned int lowest_clear);
void image_round(struct image *image, unsigned int shades);
void image_diffuse(struct image *image, unsigned int shades);

/* save.c */
bool ends_with(const char *path, const char *ending);
void image_save(const struct image *image, const char *path);
char *png_encode(const uint8_t *rgb, unsigned int width, unsigned int height, size_t *size);

/* terminal.c */
struct terminal {
	FILE *file;
	unsigned int columns, rows;
	/* As 0xRRGGBB. Equal ones ask for plain text. */
	uint32_t dark, clear;
};

unsigned int terminal_print(const struct terminal *terminal, const struct image *image);

static inline struct box image_box(const struct image *image)
{
	return (struct box) { 0, 0, image->width, image->height };
}

static inline uint8_t *image_at(const struct image *image, size_t x, size_t y)
{
	return &image->luma[y * image->width + x];
}

static inline size_t image_area(const struct image *image)
{
	return (size_t)image->width * image->height;
}

/* The driver's weights. */
static inline uint8_t luma_of(unsigned int r, unsigned int g, unsigned int b)
{
	return (77 * r + 150 * g + 29 * b) >> 8;
}

#endif
