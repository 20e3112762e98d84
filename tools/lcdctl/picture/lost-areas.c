// SPDX-License-Identifier: GPL-2.0
/*
 * Art has more colours than a panel has shades, so an area can get its neighbour's. One that
 * would be lost so gets a tint of dots, and two that would merge get a seam between them.
 */

#include <stdlib.h>

#include "flat-areas.h"
#include "pixels.h"

/* Smoothed edges between two areas are up to this many dots wide. */
#define WIDEST_EDGE	2
/* Colours that differ by this much are two things, and not one with a highlight. */
#define UNLIKE		48
/* In percent: of a border, */
#define LOST_AREA	40
#define LOST_LINE	90
/* and of a dithered picture, which is otherwise a photo. */
#define LEAST_FLAT	70

#define PAPER_SHARE	0.4
#define SHORTEST_LINE	4
#define LEAST_TINT	2
#define FULL_TINT	16

struct rescue {
	struct area_map map;
	unsigned int shades;
	/* The canvas has every area's own tint already, however faint. */
	bool dithered;
	/* Dots by their colour, at four bits a channel. */
	unsigned int dots_of[1 << 12];
	/* Of the thick areas of each shade, the least that a luma differs from it. */
	uint8_t plainest[LEVELS];
};

static unsigned int *dots_like(struct rescue *rescue, const struct area *area)
{
	uint32_t colour = area->colour;

	return &rescue->dots_of[(colour >> 12 & 0xf00) | (colour >> 8 & 0xf0) |
				(colour >> 4 & 0xf)];
}

static unsigned int tone_error(const struct area *area)
{
	return abs(area->luma - area->shade);
}

/* Bars can cover more of a chart than its paper does, but not more of its edge. */
static bool lines_the_edge(const struct area_map *map, const struct area *area)
{
	int width = map->box.width, height = map->box.height, count = 0, i;

	for (i = 0; area->thick && i < width; i++)
		count += (map_at(map, i, 0)->area == area) +
			 (map_at(map, i, height - 1)->area == area);
	for (i = 0; area->thick && i < height; i++)
		count += (map_at(map, 0, i)->area == area) +
			 (map_at(map, width - 1, i)->area == area);
	return count >= 2 * (width + height) * PAPER_SHARE;
}

/* Returns how many dots lie in flat, thick areas. */
static unsigned int survey(struct rescue *rescue)
{
	struct area *area, *end = rescue->map.areas + rescue->map.count;
	unsigned int flat = 0;

	memset(rescue->plainest, UINT8_MAX, sizeof(rescue->plainest));
	for (area = rescue->map.areas; area < end; area++) {
		*dots_like(rescue, area) += area->size;
		flat += area->flat && area->thick ? area->size : 0;
		if (area->thick)
			rescue->plainest[area->shade] = MIN(rescue->plainest[area->shade],
							    tone_error(area));
	}
	for (area = rescue->map.areas; area < end; area++)
		area->paper = *dots_like(rescue, area) >= rescue->map.size * PAPER_SHARE ||
			      lines_the_edge(&rescue->map, area);
	return flat;
}

/* Of two that meet, one stays solid. */
static bool gives_way(const struct area *area, const struct area *other)
{
	if (area->paper != other->paper)
		return other->paper;
	return tone_error(area) != tone_error(other) ? tone_error(area) > tone_error(other) :
						       area > other;
}

/* The thick area that lies that way of a dot, with no dot of another shade between; or NULL. */
static const struct area *unseen_neighbour(const struct area_map *map, int x, int y, int way)
{
	const struct map_dot *dot = map_at(map, x, y), *other;
	int step;

	for (step = 1; step <= WIDEST_EDGE + 1; step++) {
		other = map_at(map, x + step * ways[way].x, y + step * ways[way].y);
		if (!other || other->shade != dot->shade)
			return NULL;
		if (other->area && other->area->thick)
			return other->area;
	}
	return NULL;
}

static bool is_plentiful(struct rescue *rescue, const struct area *area)
{
	return *dots_like(rescue, area) >= rescue->map.size / 5;
}

/* Much of a faint colour may be a chart's background, so that gets only a seam. */
static bool is_lost_in(struct rescue *rescue, const struct area *area, const struct area *other)
{
	bool small = area->thick && !is_plentiful(rescue, area);

	return other && gives_way(area, other) && (area->thick || other->paper) &&
	       colour_distance(area->colour, other->colour) >= (small ? SMOOTH_STEP : PALEST_INK);
}

/* No outline parts it from a plainer area elsewhere, as with bands. */
static bool is_lost_at_edge(const struct rescue *rescue, const struct area *area)
{
	return area->thick && !area->paper &&
	       tone_error(area) >= rescue->plainest[area->shade] + (unsigned int)PALEST_INK;
}

static void measure_border(struct rescue *rescue, int x, int y)
{
	struct area *area = map_at(&rescue->map, x, y)->area;
	int way;

	for (way = 0; area && way < WAYS; way++) {
		const struct map_dot *next = map_at(&rescue->map, x + ways[way].x, y + ways[way].y);

		if (next && next->area == area)
			continue;
		if (!next && !is_lost_at_edge(rescue, area))
			continue;
		area->border++;
		area->lost += !next ||
			      is_lost_in(rescue, area, unseen_neighbour(&rescue->map, x, y, way));
	}
}

static void choose_tint(const struct rescue *rescue, struct area *area)
{
	unsigned int steps = FULL_TINT * (rescue->shades - 1);
	unsigned int tint = (tone_error(area) * steps + CLEAR / 2) / CLEAR;

	area->tint = rescue->dithered ? tint : 0;
	if (!area->flat || !area->lost || area->tint >= LEAST_TINT)
		return;
	if (area->thick && 100 * area->lost >= LOST_AREA * area->border) {
		area->tint = CLAMP(tint, LEAST_TINT, FULL_TINT - LEAST_TINT);
		area->redrawn = true;
	} else if (!area->thick && 100 * area->lost >= LOST_LINE * area->border &&
		   area->size >= SHORTEST_LINE) {
		area->tint = FULL_TINT;
		area->redrawn = true;
	}
}

static bool is_on_seam(struct rescue *rescue, int x, int y)
{
	const struct area_map *map = &rescue->map;
	const struct area *area = map_at(map, x, y)->area, *other;
	const struct map_dot *next;
	int way;

	for (way = 0; area->thick && area->flat && way < WAYS; way++) {
		next = map_at(map, x + ways[way].x, y + ways[way].y);
		other = next && next->area != area ? unseen_neighbour(map, x, y, way) : NULL;
		if (other && other->flat && gives_way(area, other) &&
		    abs((int)area->tint - (int)other->tint) < LEAST_TINT &&
		    colour_distance(area->colour, other->colour) >=
		    (other->paper && is_plentiful(rescue, area) ? SMOOTH_STEP : UNLIKE))
			return true;
	}
	return false;
}

/* The next one towards the area's own luma. */
static uint8_t other_shade(const struct rescue *rescue, const struct area *area)
{
	int step = CLEAR / (rescue->shades - 1);
	bool lighter = area->shade == DARK || (area->shade != CLEAR && area->luma > area->shade);

	return area->shade + (lighter ? step : -step);
}

static void redraw(struct rescue *rescue, struct image *canvas, int x, int y)
{
	static const uint8_t order[4][4] = {
		{ 0, 8, 2, 10 }, { 12, 4, 14, 6 }, { 3, 11, 1, 9 }, { 15, 7, 13, 5 },
	};
	const struct area *area = map_at(&rescue->map, x, y)->area;
	uint8_t *dot = image_at(canvas, rescue->map.box.x + x, rescue->map.box.y + y);

	if (area && area->redrawn)
		*dot = order[y % 4][x % 4] < area->tint ? other_shade(rescue, area) : area->shade;
	if (area && is_on_seam(rescue, x, y))
		*dot = other_shade(rescue, area);
}

/* @frame is in @box of @canvas. If that is dithered, @solid has the nearest shades; else NULL. */
void rescue_lost_areas(const struct rendering *rendering, GdkPixbuf *frame, struct image *canvas,
		       const struct image *solid, struct box box)
{
	struct rescue rescue = {
		map_areas(rendering, frame, solid ?: canvas, box), rendering->shades, solid,
	};
	unsigned int width = rescue.map.box.width, flat = survey(&rescue), i;

	if (!solid || 100 * flat >= LEAST_FLAT * rescue.map.size) {
		for (i = 0; i < rescue.map.size; i++)
			measure_border(&rescue, i % width, i / width);
		for (i = 0; i < rescue.map.count; i++)
			choose_tint(&rescue, &rescue.map.areas[i]);
		for (i = 0; i < rescue.map.size; i++)
			redraw(&rescue, canvas, i % width, i / width);
	}
	g_free(rescue.map.dots);
	g_free(rescue.map.areas);
}
