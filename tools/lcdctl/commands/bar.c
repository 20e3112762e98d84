// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */

#include <err.h>
#include <math.h>
#include <string.h>

#include "../screen/painter.h"
#include "command.h"

struct settings {
	struct place_settings place;
};

static const struct command_option options[] = {
	REGION_OPTION, INVERT_OPTION, PREVIEW_OPTION,
	{ }
};

#define NO_SHARE	"bar takes 0 to 100 percent, or a fraction such as 3/8, not '%.40s'"

/* Reads a text such as 42, 42.5%, 42,5 or 3/8. Returns NAN if it is none of those. */
static double share_in(const char *text)
{
	const char *start = text + strspn(text, " \t\n"), *end;
	double part, whole = 100;

	end = read_decimal(start, &part);
	if (end == start)
		return NAN;
	end += strspn(end, " \t");
	if (*end == '/')
		end = read_decimal(end + 1 + strspn(end + 1, " "), &whole);
	return end[strspn(end, " %\t\r\n")] || !(whole > 0) ? NAN : part / whole;
}

static int run_bar(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	double share = share_in(call->arguments[0]);
	struct canvas canvas;

	if (!(share >= 0 && share <= 1))
		errx(EXIT_USAGE, NO_SHARE, call->arguments[0]);
	canvas = open_place(call, &settings->place);
	draw_bar(&canvas, share);
	return 0;
}

/* A reading that passes an end of the scale shows as that end, as on any gauge. */
static bool draw_part(struct painting *painting)
{
	double share = share_in(painting->value);

	if (!painting->is_whole)
		return false;
	if (isnan(share) || (painting->is_fixed && (share < 0 || share > 1))) {
		painting_fail(painting, NO_SHARE, painting->value);
		return false;
	}
	draw_bar(&painting->canvas, CLAMP(share, 0, 1));
	return true;
}

static const struct painter painter = { .draw = draw_part };

const struct command bar_command = {
	"bar", "PERCENT", "draw a bar that is filled so far",
	run_bar, 1, 1, options, sizeof(struct settings), .painter = &painter,
	.details =
		"A fraction such as 3/8 works too. In a tall region the bar fills upwards.\n",
};
