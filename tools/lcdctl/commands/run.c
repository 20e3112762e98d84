// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl run: for programs that know only seat0, as kmscon does. They learn a device's seat
 * from udev's files, so this one gets a mount namespace in which the panels' files name none.
 */

#include <err.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "command.h"

#define SEAT_LINE	"E:ID_SEAT="

/* @device is its folder in sysfs. */
static void show_on_seat0(const char *device)
{
	const char *path = format("/run/udev/data/c%s", read_line("%s/dev", device) ?: "");
	char copy[] = "/run/lcdctl-XXXXXX", *line = NULL;
	FILE *from, *to;
	size_t size;
	int failed;

	if (!line_containing(path, SEAT_LINE))
		return;

	from = fopen(path, "re");
	to = fdopen(mkstemp(copy), "w");
	if (!from || !to)
		err(1, "cannot copy %s", path);
	while (getline(&line, &size, from) > 0)
		if (strncmp(line, SEAT_LINE, strlen(SEAT_LINE)))
			fputs(line, to);
	fclose(from);

	failed = fchmod(fileno(to), 0644) || fclose(to) || mount(copy, path, NULL, MS_BIND, NULL);
	if (failed)
		warn("cannot cover %s", path);
	unlink(copy);
	if (failed)
		exit(1);
}

static int run_program(const struct invocation *call)
{
	struct panel panels[MAX_PANELS];
	unsigned int count = panels_find(panels, call->panel), i;

	if (geteuid())
		errx(1, "run needs sudo");
	if (unshare(CLONE_NEWNS) || mount(NULL, "/", NULL, MS_REC | MS_SLAVE, NULL))
		err(1, "cannot make a mount namespace");

	for (i = 0; i < count; i++) {
		show_on_seat0(format("/sys/class/drm/card%d", panels[i].card));
		show_on_seat0(format("/sys/class/graphics/fb%d", panels[i].fb));
	}
	execvp(call->arguments[0], call->arguments);
	err(1, "%s", call->arguments[0]);
}

const struct command run_command = {
	"run", "-- PROGRAM [ARGUMENT...]", "let kmscon, or the like, find a panel beside a desktop",
	run_program, 1, INT_MAX,
};
