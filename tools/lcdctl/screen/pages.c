// SPDX-License-Identifier: GPL-2.0
/* Draws the parts of the page that is on show, and turns the pages. */

#include "part.h"

/* After a key has turned the page, it stays at least this long. */
#define READING_TIME	(15 * SECOND)

static bool has_page(const struct pages *pages, unsigned int page)
{
	unsigned int i;

	for (i = 0; i < pages->parts->len; i++)
		if (((struct screen_part *)pages->parts->pdata[i])->page == page)
			return true;
	return false;
}

/* The parts that are on every page make a first page, even if it has no part of its own. */
bool pages_include(const struct pages *pages, unsigned int page)
{
	return has_page(pages, page) || (page == 1 && has_page(pages, 0));
}

static bool is_on_show(const struct pages *pages, const struct screen_part *part)
{
	return !part->page || part->page == pages->shown;
}

/* Returns the page after the one on show, or with a @step of -1 the page before it. */
unsigned int pages_neighbour(const struct pages *pages, int step)
{
	unsigned int page = pages->shown;

	do {
		page = (page - 1 + MAX_PAGES + step) % MAX_PAGES + 1;
	} while (!pages_include(pages, page));
	return page;
}

void pages_show(struct pages *pages, unsigned int page)
{
	struct screen_part *part;
	unsigned int i;

	if (page == pages->shown)
		return;
	for (i = 0; i < pages->parts->len; i++) {
		part = pages->parts->pdata[i];
		part->painting.has_changed = true;
		part->painting.is_fresh |= part->page || !pages->shown;
	}
	pages->shown = page;
	pages->are_several = pages_neighbour(pages, 1) != page;
	pages->turn_at = loop_now() + pages->turn_after;
	/* On a full second, a turn shares its wake-up with the values. */
	if (pages->turn_after % SECOND == 0)
		pages->turn_at = loop_next_multiple(SECOND) - SECOND + pages->turn_after;
	display_clear(pages->display);
}

void pages_turn_by_key(struct pages *pages, int step)
{
	pages_show(pages, pages_neighbour(pages, step));
	pages->turn_at = loop_now() + MAX(pages->turn_after, READING_TIME);
}

static bool overlap(struct box a, struct box b)
{
	return a.x < b.x + b.width && b.x < a.x + a.width &&
	       a.y < b.y + b.height && b.y < a.y + a.height;
}

/* Parts are drawn in order, so those that lie on top of part @index have to follow it. */
static void redraw_above(const struct pages *pages, unsigned int index)
{
	struct screen_part *part = pages->parts->pdata[index];
	struct box region = part->painting.canvas.region;

	while (++index < pages->parts->len) {
		part = pages->parts->pdata[index];
		part->painting.has_changed |= overlap(region, part->painting.canvas.region);
	}
}

/* Only what has changed is drawn. While nobody can see the panel, nothing moves. */
void pages_draw(struct pages *pages, bool moves)
{
	struct screen_part *part;
	unsigned int i, before;

	if (moves && pages->are_several && pages->turn_after) {
		if (loop_has_reached(pages->turn_at))
			pages_show(pages, pages_neighbour(pages, 1));
		loop_wake_at(pages->turn_at);
	}
	for (i = 0; i < pages->parts->len; i++) {
		part = pages->parts->pdata[i];
		if (!is_on_show(pages, part))
			continue;
		before = pages->display->drawings;
		part_draw(part, moves);
		if (pages->display->drawings != before)
			redraw_above(pages, i);
	}
}

/* Returns whether a part on show still waits for the first answer of a source, or for a picture. */
bool pages_are_waiting(const struct pages *pages)
{
	const struct screen_part *part;
	unsigned int i;

	for (i = 0; i < pages->parts->len; i++) {
		part = pages->parts->pdata[i];
		if (is_on_show(pages, part) &&
		    (part->painting.is_busy || !template_is_answered(&part->template)))
			return true;
	}
	return false;
}
