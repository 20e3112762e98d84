// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../draw/canvas.h"

/* The frame, and the gap inside it. */
#define INSET	2

/* As 42, 42.5%, 42,5 or 3/8. */
static double parse_share(const char *text)
{
	char *number = format("%s", text), *end;
	double part, whole = 100;

	if (strchr(number, ','))
		*strchr(number, ',') = '.';
	part = strtod(number, &end);
	if (end != number && *end == '/')
		whole = strtod(end + 1, &end);
	else if (end != number)
		end += strspn(end, " %");

	if (*end || end == number || !(whole > 0 && part / whole >= 0 && part / whole <= 1))
		errx(EXIT_USAGE, "bar takes 0 to 100 percent, or a fraction such as 3/8, not '%s'",
		     text);
	return part / whole;
}

static struct box inside(struct box box, int64_t by)
{
	return (struct box) { box.x + by, box.y + by, box.width - 2 * by, box.height - 2 * by };
}

/* A frame would cost a character module three more of its custom glyphs. */
int command_bar(const struct request *request)
{
	double share = parse_share(request->arguments[0]);
	struct canvas canvas = canvas_open(request);
	struct box bar = image_box(&canvas.image);
	int64_t length;

	if (!canvas.screen.characters && bar.width > 2 * INSET && bar.height > 2 * INSET) {
		image_fill(&canvas.image, bar, DARK);
		image_fill(&canvas.image, inside(bar, 1), CLEAR);
		bar = inside(bar, INSET);
	}
	if (bar.height > bar.width) {
		length = share * bar.height + 0.5;
		bar.y += bar.height - length;
		bar.height = length;
	} else {
		bar.width = share * bar.width + 0.5;
	}
	image_fill(&canvas.image, bar, DARK);
	canvas_show(&canvas);
	return 0;
}
