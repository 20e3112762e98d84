// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight */

#include <err.h>
#include <string.h>
#include <sys/param.h>

#include "command.h"

/* A step always moves it, and only 0 is dark, however few levels the light has. */
static long level_for(const char *asked, long now, long most)
{
	bool steps = *asked == '+' || *asked == '-';
	long change;

	if (!strcasecmp(asked, "on") || !strcasecmp(asked, "off"))
		return parse_switch("backlight", asked) ? most : 0;

	change = parse_number("backlight, beside on and off,",
			      strndup(asked + steps, strcspn(asked + steps, "%")), 0, 100);
	change = change ? MAX((change * most + 50) / 100, 1) : 0;
	if (!steps)
		return change;
	return *asked == '+' ? MIN(now + change, most) : MAX(now - change, 0);
}

static int run_backlight(const struct invocation *call)
{
	struct panel panel = panel_choose(call->panel);
	struct light light = light_of(&panel);

	if (!light.folder)
		errx(1, NO_LIGHT, panel.name);
	if (!call->count)
		printf("%ld\n", (100 * light_level(&light) + light.most / 2) / light.most);
	else if (!light_set(&light, level_for(call->arguments[0], light_level(&light), light.most)))
		err(1, "cannot set the backlight");
	return 0;
}

const struct command backlight_command = {
	"backlight", "[on|off|PERCENT]", "switch or dim the backlight, or an OLED",
	run_backlight, 0, 1,
	.details =
		"+10 and -10 are steps. With no argument, it prints the present percentage.\n",
};
