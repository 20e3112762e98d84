/* SPDX-License-Identifier: GPL-2.0 */
/* From a picture file to a panel's dots: load it, classify it, then render each frame. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "../draw/image.h"
#include "style.h"

/* A JPEG is decoded at down to an eighth of its size. The others cost up to 5 bytes a pixel. */
#define JPEG_MEGAPIXELS		210
#define OTHER_MEGAPIXELS	70

struct picture {
	GdkPixbufAnimation *animation;
	/* 0 where only playing it will tell. */
	unsigned int frame_count;
	unsigned int exif_orientation;
	/* A drawing is rendered at the scale that was asked for. */
	bool scaled;
	/* The file tells which dots are set, and not which are dark. */
	bool of_set_dots;
	/* The file asks for the screen around it to be dark. */
	bool on_dark;
	/* What is not shown of the file, or NULL. */
	const char *warning;
	char error[256];
};

struct reading {
	struct picture *picture;
	const struct image *canvas;
	const struct style *style;
	GdkPixbufLoader *loader;
	/* gdk-pixbuf's name for the format, in capitals. */
	char format[16];
	/* What passes through the stream goes to the loader too. */
	bool feeding;
	uint64_t rows_decoded;
};

/* load.c */
bool picture_read(struct picture *picture, FILE *file, const char *name,
		  const struct image *canvas, const struct style *style);
struct picture picture_load(const char *path, const struct image *canvas,
			    const struct style *style);
uint64_t skip_bytes(FILE *file, uint64_t most);

/* loader.c: each function that returns false has put the reason in the picture */
bool picture_fail(struct picture *picture, const char *pattern, ...) G_GNUC_PRINTF(2, 3);
bool reading_is(const struct reading *reading, const char *format);
bool reading_ends_early(struct reading *reading);
bool reading_lacks_memory(struct reading *reading);
bool loader_start(struct reading *reading, const char *mime_type);
bool loader_feed(struct reading *reading, const void *bytes, size_t size);
void loader_finish(struct reading *reading);

/* png-chunks.c and framing.c: each returns false if the file ends early */
bool inspect_png(struct reading *reading, FILE *file);
bool mend_webp(struct reading *reading, char **file, size_t *size);
bool mend_ico(struct reading *reading, char **bytes, size_t *size);
void read_exif(struct picture *picture, const uint8_t *tiff, size_t size);

/* c-bitmap.c: a failure leaves its reason in the picture */
void read_c_bitmap(struct picture *picture, FILE *file);

/* memory.c */
void limit_to_free_memory(void);
bool memory_is_short(void);
void explain_crashes(const char *name);
G_GNUC_NORETURN void give_up_on_picture(void);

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

/* qr-code.c: sizes are in squares along a side */
#define SMALLEST_QR	21
#define QR_EYE		7

struct qr_code {
	unsigned int squares;
	/* In pixels. */
	struct box box;
};

struct qr_code qr_code_find(const struct image *image, unsigned int threshold);

/* grid.c: where the squares of enlarged pixel art lie, along one side */
struct ruling {
	double start, pitch;
	unsigned int count;
};

struct grid {
	struct ruling across, down;
	struct qr_code qr_code;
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
void rendering_check_qr_code(const struct rendering *rendering, const struct image *canvas);
void render_frame(const struct rendering *rendering, GdkPixbuf *pixels, struct image *canvas);

/* line-art.c */
void shrink_art(struct image *canvas, struct image *art, struct box box, unsigned int threshold);

/* lost-areas.c */
void rescue_lost_areas(const struct rendering *rendering, GdkPixbuf *frame, struct image *canvas,
		       const struct image *solid, struct box box);

#endif
