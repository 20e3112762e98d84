/* SPDX-License-Identifier: GPL-2.0 */
/* Grey pictures: read from a file, fitted to a panel, reduced to its shades. */
#ifndef LCDCTL_IMAGE_H
#define LCDCTL_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct image {
	unsigned int width, height;
	uint8_t *luma;
};

/* image.c */
struct image image_new(unsigned int width, unsigned int height);
void image_turn_upright(struct image *image, unsigned int exif_orientation);
void image_fit(struct image *canvas, const struct image *image);
void image_diffuse(struct image *image, unsigned int shades);

/* load.c */
#define IMAGE_ERROR_MAX	256

struct decoding {
	const uint8_t *bytes;
	size_t size;
	struct image image;
	unsigned int orientation;
	/* A decoder's working memory, which is freed for it after an error too. */
	void *scratch;
	char error[IMAGE_ERROR_MAX];
};

struct image image_load(const char *path);
bool image_decode(struct decoding *decoding);
bool decoding_allocate(struct decoding *decoding, unsigned long width, unsigned long height);
void decoding_read_exif(struct decoding *decoding, const uint8_t *tiff, size_t size);

/* One file each. They return false with a reason in the error field. */
bool decode_png(struct decoding *decoding);
bool decode_jpeg(struct decoding *decoding);
bool decode_pnm(struct decoding *decoding);

static inline uint8_t luma_of(unsigned int r, unsigned int g, unsigned int b)
{
	return (77 * r + 150 * g + 29 * b) >> 8;
}

/* What is transparent shows the clear glass. */
static inline uint8_t over_white(unsigned int luma, unsigned int alpha)
{
	return (luma * alpha + 255 * (255 - alpha) + 127) / 255;
}

#endif
