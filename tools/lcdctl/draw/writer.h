/* SPDX-License-Identifier: GPL-2.0 */
/* Draws a page of text on a canvas, again and again, and warns once of what is lost. */
#ifndef LCDCTL_WRITER_H
#define LCDCTL_WRITER_H

#include "../text/text.h"
#include "canvas.h"

struct writer {
	struct canvas canvas;
	struct decoder decoder;
	struct page page;
	struct layout layout;
	/* A character module's: the layout's own, and what it falls back on. */
	struct font *cell_font, *plain_font;
};

struct writer writer_open(const struct request *request, bool scrolls_up);
void writer_draw(struct writer *writer);

/* scroller.c */
void scroll_sideways(struct writer *writer, const struct request *request, bool from_pipe);

#endif
