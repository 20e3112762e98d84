// SPDX-License-Identifier: GPL-2.0
/* lcdctl on and off */

#include <err.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "../lcdctl.h"

static int blank(const struct request *request, int level)
{
	struct panel panel = panel_choose(request->panel);
	int fd = panel_open_fb(&panel);

	panel_must_be_free(&panel);
	if (ioctl(fd, FBIOBLANK, level))
		err(1, "cannot switch %s %s", panel.name, level == FB_BLANK_UNBLANK ? "on" : "off");
	return 0;
}

int command_on(const struct request *request)
{
	return blank(request, FB_BLANK_UNBLANK);
}

int command_off(const struct request *request)
{
	return blank(request, FB_BLANK_POWERDOWN);
}
