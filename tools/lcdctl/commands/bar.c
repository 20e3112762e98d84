// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../draw/canvas.h"
#include "command.h"

struct settings {
	struct place_settings place;
};

static const struct command_option options[] = {
	REGION_OPTION, INVERT_OPTION, PREVIEW_OPTION,
	{ }
};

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

static int run_bar(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	double share = parse_share(call->arguments[0]);
	struct canvas canvas = open_place(call, &settings->place);

	draw_bar(&canvas, share);
	return 0;
}

const struct command bar_command = {
	"bar", "PERCENT", "draw a bar that is filled so far",
	run_bar, 1, 1, options, sizeof(struct settings),
	.details =
		"A fraction such as 3/8 works too. In a tall region the bar fills upwards.\n",
};
