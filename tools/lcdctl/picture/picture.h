/* SPDX-License-Identifier: GPL-2.0 */
/* From a picture file to a panel's dots: load it, classify it, then render each frame. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "../draw/image.h"
#include "style.h"

struct picture {
	GdkPixbufAnimation *animation;
	/* 0 where only playing it will tell. */
	unsigned int frame_count;
	unsigned int exif_orientation;
	/* A drawing is rendered at the scale that was asked for. */
	bool scaled;
	char error[256];
};

/* load.c */
bool picture_read(struct picture *picture, FILE *file, const struct image *canvas,
		  const struct style *style);
struct picture picture_load(const char *path, const struct image *canvas,
			    const struct style *style);
bool picture_fail(struct picture *picture, const char *pattern, ...) G_GNUC_PRINTF(2, 3);

/* memory.c */
void limit_to_free_memory(void);

/* formats.c */
struct format {
	/* Ours, gdk-pixbuf's, and that of the package with its loader. */
	const char *name, *loader, *package;
	unsigned int max_megapixels;
	/* Sees the whole file, for what the loader overlooks. False if it ends early. */
	bool (*inspect)(struct picture *picture, uint8_t *bytes, size_t size);
	/* Its loader pads a file that ends early, but tells which rows were there. */
	bool counts_rows;
	/* The inspection may mend or unwrap the file, so the loader waits for it. */
	bool mends;
};

const struct format *format_of(const char *head, size_t size);
bool ico_only_png(char **bytes, size_t *size);
bool format_allows(const struct format *format, struct picture *picture, uint64_t width,
		   uint64_t height);

/* pam.c */
bool pam_read(struct picture *picture, const struct format *format, const char *bytes, size_t size);

/* frames.c */
struct frame {
	GdkPixbuf *pixels;
	unsigned int number, delay_ms;
	bool last;
	GdkPixbufAnimationIter *position;
	uint64_t time_ms;
};

bool frame_next(struct frame *frame, const struct picture *picture, uint64_t pixel_budget);

/* The body sees "frame". It stops early once the frames so far have @budget pixels. */
#define for_each_frame(picture, budget) \
	for (struct frame frame = { }; frame_next(&frame, picture, budget);)

/* How much of an animation decides how all of it is shown. */
#define SAMPLED_PIXELS	8000000

/* classify.c */
enum kind {
	KIND_PHOTO,
	/* Ink and paper, perhaps with smoothed edges. */
	KIND_TWO_TONE,
	/* Flat areas in a few colours. */
	KIND_PALETTE,
};

struct classification {
	enum kind kind;
	/* The luma behind what is transparent. */
	uint8_t background;
	/* Of art: the lowest luma that is clear. */
	unsigned int threshold;
	/* With just two colours, the darker; they may be alike in luma. */
	bool by_colour;
	uint32_t ink;
	/* A photo that was dithered before, to judge by its countless edges. */
	bool halftone;
};

struct classification classify(const struct picture *picture, const struct style *style);
struct image picture_to_grey(const struct classification *class, const struct picture *picture,
			     GdkPixbuf *pixels);

/* grid.c: where the squares of enlarged pixel art lie, along one side */
struct ruling {
	double start, pitch;
	unsigned int count;
};

struct grid {
	struct ruling across, down;
	bool qr_code;
};

struct grid grid_find(const struct picture *picture, const struct classification *class,
		      const struct image *canvas);
unsigned int grid_scale(const struct grid *grid, const struct image *canvas);
struct image grid_sample(const struct grid *grid, const struct image *image);

/* render.c */
struct rendering {
	const struct picture *picture;
	const struct style *style;
	unsigned int shades;
	struct classification class;
	struct grid grid;
	/* Dots for a square of the grid, or 0 if the grid is not used. */
	unsigned int scale;
};

struct rendering rendering_for(const struct picture *picture, const struct style *style,
			       const struct image *canvas, unsigned int shades);
void render_frame(const struct rendering *rendering, GdkPixbuf *pixels, struct image *canvas);

#endif
