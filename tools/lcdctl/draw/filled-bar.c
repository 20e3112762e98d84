// SPDX-License-Identifier: GPL-2.0
/* Draws a bar that is partly filled. */

#include "canvas.h"

/* The width of the frame and of the gap inside it. */
#define INSET	2

static struct box inside(struct box box, int64_t by)
{
	return (struct box) { box.x + by, box.y + by, box.width - 2 * by, box.height - 2 * by };
}

/* @share is 0 to 1. A character module gets no frame, which would take three more glyphs. */
void draw_bar(struct canvas *canvas, double share)
{
	struct box bar = image_box(&canvas->image);
	int64_t length;

	if (!canvas->screen->characters && bar.width > 2 * INSET && bar.height > 2 * INSET) {
		image_fill(&canvas->image, bar, DARK);
		image_fill(&canvas->image, inside(bar, 1), CLEAR);
		bar = inside(bar, INSET);
	}
	if (bar.height > bar.width) {
		length = share * bar.height + 0.5;
		bar.y += bar.height - length;
		bar.height = length;
	} else {
		bar.width = share * bar.width + 0.5;
	}
	image_fill(&canvas->image, bar, DARK);
	canvas_show(canvas);
}
