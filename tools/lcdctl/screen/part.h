/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of a live screen, and the pages that they are on. */
#ifndef LCDCTL_PART_H
#define LCDCTL_PART_H

#include "display.h"
#include "key-file.h"
#include "painter.h"
#include "source.h"

#define MAX_SCREEN_PARTS	100
#define MAX_PAGES	50

struct screen_part {
	const struct painter *painter;
	struct painting painting;
	const char *place, *name;
	/* This is 0 for a part that is on every page. */
	unsigned int page;
	/* This is the source that {} stands for. */
	struct source_wish wish;
	struct template template;
	/* The painting's value is in @text. The next one is made in @spare. */
	GString *text, *spare;
};

struct pages {
	struct display *display;
	/* Of struct screen_part, in the order of drawing, and of the sources that they use. */
	GPtrArray *parts, *sources;
	unsigned int shown;
	bool are_several;
	/* With a @turn_after of 0, only keys turn the pages. */
	int64_t turn_after, turn_at;
};

/* part.c */
void part_add(struct pages *pages, const struct group *group, const char *folder);
void part_collect(struct screen_part *part);
void part_draw(struct screen_part *part, bool moves);

/* pages.c */
bool pages_include(const struct pages *pages, unsigned int page);
unsigned int pages_neighbour(const struct pages *pages, int step);
void pages_show(struct pages *pages, unsigned int page);
void pages_turn_by_key(struct pages *pages, int step);
void pages_draw(struct pages *pages, bool moves);
bool pages_are_waiting(const struct pages *pages);

#endif
