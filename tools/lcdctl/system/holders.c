// SPDX-License-Identifier: GPL-2.0
/* Which program has a panel's card open. Only root can look into other users' programs. */

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../lcdctl.h"

/* These open a card for another program, and keep a copy. */
static const char *const brokers[] = { "systemd", "systemd-logind", "seatd", "elogind", NULL };

static const char *const desktops[] = {
	"X", "Xorg", "Xorg.bin", "labwc", "wayfire", "sway", "gnome-shell", "mutter",
	"kwin_wayland", "Hyprland", "cosmic-comp", "niri", NULL
};

static bool is_among(const char *name, const char *const *names)
{
	while (*names && strcmp(name, *names))
		names++;
	return *names;
}

/* For a card that panel_is_taken(). */
struct holders holders_of(const struct panel *panel)
{
	struct holders holders = { };
	struct stat card, file;
	glob_t files = { };
	int last = 0;
	size_t i;

	if (!stat(format("/dev/dri/card%d", panel->card), &card))
		glob("/proc/[0-9]*/fd/*", 0, NULL, &files);
	for (i = 0; i < files.gl_pathc; i++) {
		int pid = atoi(files.gl_pathv[i] + strlen("/proc/"));
		const char *name;

		if (pid == last || stat(files.gl_pathv[i], &file) || !S_ISCHR(file.st_mode) ||
		    file.st_rdev != card.st_rdev)
			continue;
		last = pid;
		name = read_line("/proc/%d/comm", pid);
		if (!name || is_among(name, brokers))
			continue;
		holders.names = format("%s%s%s (process %d)", holders.names ?: "",
				       holders.names ? " or " : "", name, pid);
		holders.desktop |= is_among(name, desktops);
	}
	globfree(&files);
	return holders;
}

const char *holders_describe(const struct holders *holders)
{
	if (!holders->names)
		return "another program";
	return format("%s, %s,", holders->desktop ? "the desktop" : "another program",
		      holders->names);
}
