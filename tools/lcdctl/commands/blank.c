// SPDX-License-Identifier: GPL-2.0
/* lcdctl on and off */

#include <err.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "command.h"

static int blank(const struct invocation *call, int level)
{
	struct panel panel = panel_choose(call->panel);
	int fd = panel_open_fb(&panel);

	panel_must_be_free(&panel);
	if (ioctl(fd, FBIOBLANK, level))
		err(1, "cannot switch %s %s", panel.name, level == FB_BLANK_UNBLANK ? "on" : "off");
	return 0;
}

static int run_on(const struct invocation *call)
{
	return blank(call, FB_BLANK_UNBLANK);
}

static int run_off(const struct invocation *call)
{
	return blank(call, FB_BLANK_POWERDOWN);
}

const struct command on_command = {
	"on", "", "wake the panel", run_on, 0, 0,
};

const struct command off_command = {
	"off", "", "put the panel to sleep; it keeps its picture", run_off, 0, 0,
};
