/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FLAT_AREAS_H
#define LCDCTL_FLAT_AREAS_H

#include "picture.h"

#define MIXED	UINT32_MAX
#define WAYS	4

static const struct {
	int x, y;
} ways[WAYS] = { { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } };

struct area {
	uint32_t colour;
	unsigned int size;
	/* What it has in the picture, and what it got on the canvas. */
	uint8_t luma, shade;
	/* No ramp; no mere line; of the picture's main colour, or around it. */
	bool flat, thick, paper;
	/* Sides of its dots on its border, and those where it is lost in a plainer area. */
	unsigned int border, lost;
	/* Sixteenths of its dots that have another shade, and whether that is our doing. */
	unsigned int tint;
	bool redrawn;
};

struct map_dot {
	uint32_t colour;
	uint8_t shade;
	/* NULL if its colour is MIXED. */
	struct area *area;
};

struct area_map {
	/* On the canvas. */
	struct box box;
	unsigned int size, count;
	struct map_dot *dots;
	struct area *areas;
};

struct area_map map_areas(const struct rendering *rendering, GdkPixbuf *frame,
			  const struct image *canvas, struct box box);
struct map_dot *map_at(const struct area_map *map, int x, int y);
unsigned int colour_distance(uint32_t a, uint32_t b);

#endif
