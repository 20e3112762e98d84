// SPDX-License-Identifier: GPL-2.0
/* Sorts the dots that a frame covers into areas of one colour. */

#include <stdlib.h>

#include "flat-areas.h"
#include "pixels.h"

/* With fewer squares, what looks like a grid is only a few bands. */
#define FEWEST_SQUARES	12
/* In hundredths of a dot: how far from its middle its colour is tried too. */
#define REACH		35

/* Along one side of the upright picture. */
struct side {
	double start, pitch;
	int64_t first_dot, size;
	bool flipped;
};

struct sampler {
	struct pixels pixels;
	struct side across, down;
	bool swapped;
	uint8_t background;
};

unsigned int colour_distance(uint32_t a, uint32_t b)
{
	unsigned int most = 0, shift;

	for (shift = 0; shift < 24; shift += 8)
		most = MAX(most, abs((int)(a >> shift & 255) - (int)(b >> shift & 255)));
	return most;
}

static size_t pixel_of(const struct side *side, int64_t dot, int offset)
{
	int64_t pixel = side->start + (side->first_dot + dot + (50 + offset) / 100.0) * side->pitch;

	pixel = CLAMP(pixel, 0, side->size - 1);
	return side->flipped ? side->size - 1 - pixel : pixel;
}

/* Opaque, as 0xRRGGBB. */
static uint32_t sample(const struct sampler *sampler, int x, int y, int right, int down)
{
	size_t u = pixel_of(&sampler->across, x, right), v = pixel_of(&sampler->down, y, down);
	uint32_t colour = colour_at(&sampler->pixels, sampler->swapped ? v : u,
				    sampler->swapped ? u : v);
	uint32_t alpha = colour >> 24, opaque = 0, shift;

	for (shift = 0; shift < 24; shift += 8)
		opaque |= ((colour >> shift & 255) * alpha + sampler->background * (255 - alpha)) /
			  255 << shift;
	return opaque;
}

/* MIXED where an edge runs through the dot. */
static uint32_t colour_of_dot(const struct sampler *sampler, int x, int y)
{
	uint32_t middle = sample(sampler, x, y, 0, 0);
	unsigned int corner;

	for (corner = 0; sampler->across.pitch > 1 && corner < 4; corner++)
		if (colour_distance(middle, sample(sampler, x, y, corner & 1 ? REACH : -REACH,
						   corner & 2 ? REACH : -REACH)) >= SMOOTH_STEP)
			return MIXED;
	return middle;
}

static struct side side_of(const struct ruling *ruling, int64_t size, int64_t first_dot,
			   int64_t dots, bool flipped)
{
	double length = ruling->count ? ruling->pitch * ruling->count : size;

	return (struct side) { ruling->start, length / dots, first_dot, size, flipped };
}

static struct sampler sampler_for(const struct rendering *rendering, GdkPixbuf *frame,
				  struct box box, struct box seen)
{
	struct turn turn = turn_of(rendering->picture->exif_orientation);
	const struct grid grid = rendering->scale ? rendering->grid : (struct grid) { };
	struct pixels pixels = pixels_of(frame);

	return (struct sampler) {
		pixels,
		side_of(&grid.across, turn.swap ? pixels.height : pixels.width, seen.x - box.x,
			box.width, turn.flip_x),
		side_of(&grid.down, turn.swap ? pixels.width : pixels.height, seen.y - box.y,
			box.height, turn.flip_y),
		turn.swap, rendering->class.background,
	};
}

/* NULL outside the map. */
struct map_dot *map_at(const struct area_map *map, int x, int y)
{
	if (x < 0 || y < 0 || x >= map->box.width || y >= map->box.height)
		return NULL;
	return &map->dots[y * map->box.width + x];
}

/* A ramp becomes one area too, which is then not flat. @queue has room for every dot. */
static void flood(struct area_map *map, struct area *area, unsigned int seed, unsigned int *queue)
{
	unsigned int width = map->box.width, next, i;

	queue[area->size++] = seed;
	map->dots[seed].area = area;
	for (next = 0; next < area->size; next++) {
		const struct map_dot *dot = &map->dots[queue[next]];

		for (i = 0; i < 9; i++) {
			struct map_dot *other = map_at(map, queue[next] % width + i % 3 - 1,
						       queue[next] / width + i / 3 - 1);

			if (!other || other->area || other->colour == MIXED ||
			    colour_distance(dot->colour, other->colour) >= SMOOTH_STEP)
				continue;
			other->area = area;
			queue[area->size++] = other - map->dots;
		}
	}
}

static void describe(const struct area_map *map, struct area *area, const unsigned int *dots,
		     int radius)
{
	uint64_t sums[3] = { }, spread = 0, inner = 0;
	unsigned int width = map->box.width, i, way;

	for (i = 0; i < 3 * area->size; i++)
		sums[i % 3] += map->dots[dots[i / 3]].colour >> i % 3 * 8 & 255;
	for (i = 0; i < 3; i++)
		area->colour |= sums[i] / area->size << 8 * i;

	for (i = 0; i < area->size; i++) {
		bool inside = true;

		for (way = 0; way < WAYS; way++) {
			const struct map_dot *other =
				map_at(map, dots[i] % width + radius * ways[way].x,
				       dots[i] / width + radius * ways[way].y);

			inside &= other && other->area == area;
		}
		inner += inside;
		spread += colour_distance(map->dots[dots[i]].colour, area->colour);
	}
	area->luma = luma_over(0xff000000 | area->colour, 0);
	area->shade = map->dots[*dots].shade;
	area->flat = spread <= area->size * SMOOTH_STEP / 3;
	area->thick = inner >= (area->size + 4) / 5;
}

/* Of a frame that has been drawn into @box of @canvas. Pixel art is measured in its squares. */
struct area_map map_areas(const struct rendering *rendering, GdkPixbuf *frame,
			  const struct image *canvas, struct box box)
{
	struct area_map map = { image_clip(canvas, box) };
	const struct sampler sampler = sampler_for(rendering, frame, box, map.box);
	unsigned int squares = MIN(rendering->grid.across.count, rendering->grid.down.count);
	int radius = squares >= FEWEST_SQUARES ? MAX(rendering->scale, 1) : 1;
	unsigned int width = map.box.width, i, *queue;

	map.size = map.box.width * map.box.height;
	map.dots = g_new0(struct map_dot, map.size);
	map.areas = g_new0(struct area, map.size);
	queue = g_new(unsigned int, map.size);
	for (i = 0; i < map.size; i++) {
		map.dots[i].colour = colour_of_dot(&sampler, i % width, i / width);
		map.dots[i].shade = *image_at(canvas, map.box.x + i % width, map.box.y + i / width);
	}
	for (i = 0; i < map.size; i++) {
		if (map.dots[i].area || map.dots[i].colour == MIXED)
			continue;
		flood(&map, &map.areas[map.count], i, queue);
		describe(&map, &map.areas[map.count++], queue, radius);
	}
	g_free(queue);
	return map;
}
