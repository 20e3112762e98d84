/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a frame's colours, and what histogram.c counts of them. */
#ifndef LCDCTL_PIXELS_H
#define LCDCTL_PIXELS_H

#include "picture.h"

#define LEVELS		256
#define MAX_COLOURS	64
/* Neighbours that differ by less are one smooth area. */
#define SMOOTH_STEP	12
/* The least that differs from the paper. */
#define PALEST_INK	24

struct pixels {
	const uint8_t *bytes;
	size_t width, height, pitch, channels;
};

struct histogram {
	/* One more than MAX_COLOURS stands for many. */
	uint32_t colours[MAX_COLOURS + 1];
	unsigned int colour_count;
	/* The commonest luma, and the lowest of the lighter half. */
	int paper, threshold;
	/* Pixels by luma: all, those in smooth areas, and a pale ink's that lie on the paper. */
	uint64_t all[LEVELS], smooth[LEVELS], pale[LEVELS];
	/* Pixels that are not the paper, and those of them that touch it. */
	uint64_t inked, at_paper;
	uint64_t total, frame_area;
	/* Pixels that are not transparent, and those inside an area that is half so. */
	uint64_t visible, dimmed;
	/* Pairs of neighbours in different colours, and the sum of their steps in luma. */
	uint64_t changes, step_sum;
};

uint8_t contrasting_background(const struct picture *picture);
struct histogram histogram_of(const struct picture *picture, uint8_t background);
int commonest(const uint64_t *counts, int from, int to);

static inline struct pixels pixels_of(GdkPixbuf *pixbuf)
{
	return (struct pixels) {
		gdk_pixbuf_read_pixels(pixbuf), gdk_pixbuf_get_width(pixbuf),
		gdk_pixbuf_get_height(pixbuf), gdk_pixbuf_get_rowstride(pixbuf),
		gdk_pixbuf_get_n_channels(pixbuf),
	};
}

/* As 0xAARRGGBB. All that is wholly transparent is one colour. */
static inline uint32_t colour_at(const struct pixels *pixels, size_t x, size_t y)
{
	const uint8_t *at = pixels->bytes + y * pixels->pitch + x * pixels->channels;
	uint32_t alpha = pixels->channels == 4 ? at[3] : 255;

	return alpha ? alpha << 24 | at[0] << 16 | at[1] << 8 | at[2] : 0;
}

static inline uint8_t luma_over(uint32_t colour, unsigned int background)
{
	unsigned int luma = luma_of(colour >> 16 & 255, colour >> 8 & 255, colour & 255);
	unsigned int alpha = colour >> 24;

	return alpha == 255 ? luma : (luma * alpha + background * (255 - alpha) + 127) / 255;
}

#endif
