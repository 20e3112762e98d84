// SPDX-License-Identifier: GPL-2.0
/* The kernel's framebuffer console: where it is, and whether it may draw on a panel. */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../../drivers/uapi.h"
#include "../lcdctl.h"

/* The sysfs file that starts and stops fbcon, or NULL if it has never run. */
static char *bind_file(void)
{
	glob_t drivers = { };
	size_t i;

	glob("/sys/class/vtconsole/*", 0, NULL, &drivers);
	for (i = 0; i < drivers.gl_pathc; i++)
		if (strstr(read_line("%s/name", drivers.gl_pathv[i]) ?: "", "frame buffer"))
			return format("%s/bind", drivers.gl_pathv[i]);
	return NULL;
}

/* Returns false if the panel has no fbdev device that we may open. */
static bool ask_fb(const struct panel *panel, unsigned long request, void *answer)
{
	int fd = open(format("/dev/fb%d", panel->fb), O_RDONLY | O_CLOEXEC);
	bool answered = !ioctl(fd, request, answer);

	close(fd);
	return answered;
}

/* Whether the active console is, muted or not. */
bool console_is_on(const struct panel *panel)
{
	struct fb_con2fbmap map = {
		.console = atoi((read_line("/sys/class/tty/tty0/active") ?: "tty1") + 3),
	};

	return atoi(read_line("%s", bind_file() ?: "") ?: "0") &&
	       ask_fb(panel, FBIOGET_CON2FBMAP, &map) && (int)map.framebuffer == panel->fb;
}

static bool has_flag(const struct panel *panel, __u32 flag)
{
	__u32 flags;

	return ask_fb(panel, MONOLCD_FBIOGET_CONSOLE, &flags) && flags & flag;
}

bool console_is_muted(const struct panel *panel)
{
	return has_flag(panel, MONOLCD_CONSOLE_MUTED);
}

bool console_overdrew(const struct panel *panel)
{
	return has_flag(panel, MONOLCD_CONSOLE_OVERDREW);
}

void console_mute(const struct panel *panel)
{
	int fd = panel_open_fb(panel);

	if (ioctl(fd, MONOLCD_FBIOPUT_CONSOLE, &(__u32) { MONOLCD_CONSOLE_MUTED }))
		err(1, "cannot hide the console on %s", panel->name);
	close(fd);
}

/* For a console that is on the panel. Its text may not cover all of the picture. */
void console_unmute(const struct panel *panel)
{
	int fd = panel_open_fb(panel);
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	void *black;

	if (ioctl(fd, FBIOGET_VSCREENINFO, &var) || ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		err(1, "/dev/fb%d", panel->fb);
	black = calloc(var.yres, fix.line_length);
	if (!black || write(fd, black, var.yres * fix.line_length) < 0)
		err(1, "cannot clear /dev/fb%d", panel->fb);
	free(black);

	ioctl(fd, MONOLCD_FBIOPUT_CONSOLE, &(__u32) { 0 });
	/* fbcon draws everything afresh after a change of mode. */
	var.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
	if (ioctl(fd, FBIOPUT_VSCREENINFO, &var))
		err(1, "cannot redraw the console on /dev/fb%d", panel->fb);
	ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK);
	close(fd);
}

void console_bind(bool bound)
{
	FILE *bind = fopen(bind_file() ?: "", "w");

	if (bind && (fprintf(bind, "%d\n", bound) < 0 || fclose(bind)))
		err(1, "cannot %s the framebuffer console", bound ? "start" : "stop");
}

void console_move(int fb)
{
	int fd = open_device("/dev/fb%d", fb);
	struct fb_con2fbmap map = { 1, fb };

	for (; map.console <= MAX_NR_CONSOLES; map.console++)
		if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
			err(1, "cannot move the console to /dev/fb%d", fb);
	/* Only now, or it would start on the display that it had, and spoil a picture there. */
	console_bind(true);
	ioctl(fd, FBIOBLANK, FB_BLANK_UNBLANK);
	close(fd);
}
