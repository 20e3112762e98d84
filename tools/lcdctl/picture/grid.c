// SPDX-License-Identifier: GPL-2.0
/* Finds the squares that pixel art or a QR code was enlarged from, so that each stays whole. */

#include <math.h>
#include <stdlib.h>

#include "picture.h"

/* With fewer lines, any logo might seem to lie on a grid. */
#define FEWEST_LINES	12
/* The mean cosine of the edges' distances from their lines. */
#define GOOD_FIT	0.66
/* The least share of a picture's edges that its squares must account for. */
#define LEAST_KEPT	0.7
#define LARGEST_QR	177

/* For each place along one side, how many pixels there differ from the one before. */
struct edges {
	uint32_t *at;
	unsigned int size, first, last;
};

static void count_edges(struct edges *across, struct edges *down, const struct image *image)
{
	size_t x, y;

	if (!across->at) {
		*across = (struct edges) { g_new0(uint32_t, image->width), image->width };
		*down = (struct edges) { g_new0(uint32_t, image->height), image->height };
	}
	for (y = 0; y < MIN(image->height, down->size); y++) {
		for (x = 0; x < MIN(image->width, across->size); x++) {
			across->at[x] += *image_at(image, x, y) != *image_at(image, x - !!x, y);
			down->at[y] += *image_at(image, x, y) != *image_at(image, x, y - !!y);
		}
	}
}

static unsigned int gcd(unsigned int a, unsigned int b)
{
	return b ? gcd(b, a % b) : a;
}

/* Returns the largest pitch that meets every edge and both ends. */
static unsigned int measure(struct edges *edges)
{
	unsigned int pitch = edges->size, strongest = 0, i;

	for (i = 0; i < edges->size; i++) {
		pitch = edges->at[i] ? gcd(pitch, i) : pitch;
		strongest = MAX(strongest, edges->at[i]);
	}
	/* Blurring rounds the corners, which makes weak edges beside the true ones. */
	for (i = 0; i < edges->size; i++) {
		if (edges->at[i] <= strongest / 4)
			continue;
		edges->first = edges->first ?: i;
		edges->last = i;
	}
	return pitch;
}

/* Whether the edges lie on @lines equal steps from the first to the last, and use most of them. */
static bool try_ruling(const struct edges *edges, unsigned int lines, struct ruling *ruling)
{
	double pitch = (double)(edges->last - edges->first) / MAX(lines, 1);
	double cosines = 0, sines = 0, weight = 0, first;
	unsigned int used = 0, before, i;
	long last_used = 0;

	if (lines < FEWEST_LINES || pitch < 2)
		return false;
	for (i = edges->first + 1; i < edges->last; i++) {
		double line = (i - edges->first) / pitch;

		if (!edges->at[i])
			continue;
		cosines += edges->at[i] * cos(2 * M_PI * line);
		sines += edges->at[i] * sin(2 * M_PI * line);
		weight += edges->at[i];
		used += lround(line) != last_used;
		last_used = lround(line);
	}

	/* The first edge was rounded like any other, so all of them say where it belongs. */
	first = edges->first + atan2(sines, cosines) / (2 * M_PI) * pitch;
	before = lround(MAX(first, 0) / pitch);
	*ruling = (struct ruling) {
		first - before * pitch, pitch,
		before + lines + lround((edges->size - edges->last) / pitch),
	};
	return used >= lines * 0.6 && hypot(sines, cosines) >= weight * GOOD_FIT;
}

static void find_rulings(struct grid *grid, struct edges *across, struct edges *down,
			 const struct image *canvas)
{
	unsigned int pitch = gcd(measure(across), measure(down)), lines;
	struct grid rough = { };

	grid->across = (struct ruling) { 0, pitch, across->size / pitch };
	grid->down = (struct ruling) { 0, pitch, down->size / pitch };
	if (grid_scale(grid, canvas))
		return;

	/* Enlarged by a fraction, blurred, or with a margin that is no whole number of squares. */
	for (lines = FEWEST_LINES; lines <= MAX(canvas->width, LARGEST_QR); lines++) {
		if (try_ruling(across, lines, &rough.across) &&
		    try_ruling(down, lround((down->last - down->first) / rough.across.pitch),
			       &rough.down)) {
			*grid = rough;
			return;
		}
	}
}

static struct box dark_bounds(const struct image *image)
{
	int64_t left = image->width, top = image->height, right = 0, bottom = 0, x, y;

	for (y = 0; y < image->height; y++) {
		for (x = 0; x < image->width; x++) {
			if (*image_at(image, x, y) != DARK)
				continue;
			left = MIN(left, x);
			top = MIN(top, y);
			right = MAX(right, x + 1);
			bottom = y + 1;
		}
	}
	return (struct box) { left, top, right - left, bottom - top };
}

/* The nested squares in three corners of a QR code. */
static bool has_finder(const struct image *image, int64_t left, int64_t top)
{
	int x, y;

	for (y = 0; y < QR_EYE; y++)
		for (x = 0; x < QR_EYE; x++)
			if ((*image_at(image, left + x, top + y) == DARK) ==
			    (MAX(abs(x - 3), abs(y - 3)) == 2))
				return false;
	return true;
}

static bool find_qr_code(const struct image *squares, struct box *code)
{
	int64_t far;

	*code = dark_bounds(squares);
	far = code->width - QR_EYE;
	return code->width == code->height && code->width >= SMALLEST_QR &&
	       has_finder(squares, code->x, code->y) &&
	       has_finder(squares, code->x + far, code->y) &&
	       has_finder(squares, code->x, code->y + far);
}

static void trim(struct ruling *ruling, int64_t first, int64_t count, int64_t margin)
{
	int64_t from = MAX(first - margin, 0);

	ruling->start += from * ruling->pitch;
	ruling->count = MIN(first + count + margin, ruling->count) - from;
}

/* The usual margin is four squares. A camera gains more from larger squares than from that. */
static void spare_qr_margin(struct grid *grid, struct image *squares, const struct image *canvas)
{
	struct box code;

	if (!find_qr_code(squares, &code))
		image_invert(squares);
	if (!find_qr_code(squares, &code) || grid_scale(grid, canvas) > 1 ||
	    grid_scale(grid, canvas) >= MIN(canvas->width, canvas->height) / (code.width + 2) ||
	    (squares->width == canvas->width && squares->height == canvas->height))
		return;
	trim(&grid->across, code.x, code.width, 1);
	trim(&grid->down, code.y, code.height, 1);
}

static double edge_length(const struct image *image)
{
	size_t length = 0, x, y;

	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			length += (*image_at(image, x, y) != *image_at(image, x - !!x, y)) +
				  (*image_at(image, x, y) != *image_at(image, x, y - !!y));
	return length;
}

/* A chart's gridlines are evenly spaced too, but they and its curves lie between the samples. */
static bool keeps_the_picture(const struct grid *grid, const struct image *image)
{
	struct image squares = grid_sample(grid, image);
	double kept = edge_length(&squares) * grid->across.pitch;

	free(squares.luma);
	return kept >= LEAST_KEPT * edge_length(image);
}

/* Where there are no larger squares, they are the pixels. */
struct grid grid_find(const struct picture *picture, const struct classification *class,
		      const struct image *canvas)
{
	struct edges across = { }, down = { };
	struct image image = { }, squares;
	struct grid grid = { };

	for_each_frame(picture, SAMPLED_PIXELS) {
		free(image.luma);
		image = picture_to_grey(class, picture, frame.pixels);
		if (class->kind == KIND_TWO_TONE)
			image_threshold(&image, class->threshold);
		count_edges(&across, &down, &image);
	}
	find_rulings(&grid, &across, &down, canvas);
	if (grid.across.pitch > 1 && !keeps_the_picture(&grid, &image))
		grid = (struct grid) { { 0, 1, image.width }, { 0, 1, image.height } };

	if (gdk_pixbuf_animation_is_static_image(picture->animation) &&
	    grid.across.count <= 2 * LARGEST_QR && grid.down.count <= 2 * LARGEST_QR) {
		squares = grid_sample(&grid, &image);
		image_threshold(&squares, class->threshold);
		spare_qr_margin(&grid, &squares, canvas);
		free(squares.luma);
	}
	if (gdk_pixbuf_animation_is_static_image(picture->animation))
		grid.qr_code = qr_code_find(&image, class->threshold);
	free(image.luma);
	g_free(across.at);
	g_free(down.at);
	return grid;
}

/* The most dots that a square can have on @canvas; 0 if there are more squares than dots. */
unsigned int grid_scale(const struct grid *grid, const struct image *canvas)
{
	return MIN(canvas->width / grid->across.count, canvas->height / grid->down.count);
}

static size_t middle_of(const struct ruling *ruling, unsigned int square, unsigned int size)
{
	return CLAMP(ruling->start + (square + 0.5) * ruling->pitch, 0, size - 1);
}

/* A pixel for each square. */
struct image grid_sample(const struct grid *grid, const struct image *image)
{
	struct image squares = image_new(grid->across.count, grid->down.count);
	unsigned int x, y;

	for (y = 0; y < squares.height; y++)
		for (x = 0; x < squares.width; x++)
			*image_at(&squares, x, y) =
				*image_at(image, middle_of(&grid->across, x, image->width),
					  middle_of(&grid->down, y, image->height));
	return squares;
}
