/* SPDX-License-Identifier: GPL-2.0 */
/* Draws a page of text on a canvas, again and again, and warns once of what is lost. */
#ifndef LCDCTL_WRITER_H
#define LCDCTL_WRITER_H

#include "../text/text.h"
#include "canvas.h"

/* A zero leaves the choice to lcdctl. */
struct text_style {
	const char *font;
	unsigned int size, scale;
	struct alignment alignment;
	bool wrap;
};

struct writer {
	struct canvas canvas;
	struct decoder decoder;
	struct page page;
	struct layout layout;
	/* A character module's: the layout's own, and what it falls back on. */
	struct font *cell_font, *plain_font;
};

struct writer writer_open(struct canvas canvas, const struct text_style *style, bool is_stream);
void writer_draw(struct writer *writer);
void writer_shift(struct writer *writer, int64_t shift);
void writer_replace(struct writer *writer, const char *text, int64_t shift);

/* scroll-pace.c */
struct pace {
	int step;
	/* The time of the next step is by g_get_monotonic_time(). */
	int64_t period_us, due;
};

struct pace pace_start(struct writer *writer, unsigned int speed);
void pace_rest(struct pace *pace);
void pace_step(struct pace *pace, struct writer *writer);

/* scroller.c */
void scroll_sideways(struct writer *writer, unsigned int speed, bool loop);

#endif
