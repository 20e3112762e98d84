// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear */

#include "../draw/canvas.h"
#include "command.h"

struct settings {
	struct place_settings place;
};

static const struct command_option options[] = {
	REGION_OPTION, INVERT_OPTION, PREVIEW_OPTION,
	{ }
};

static int run_clear(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct canvas canvas = open_place(call, &settings->place);

	canvas_show(&canvas);
	return 0;
}

const struct command clear_command = {
	"clear", "", "empty the screen, or a region",
	run_clear, 0, 0, options, sizeof(struct settings),
};
