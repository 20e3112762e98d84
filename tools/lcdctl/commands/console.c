// SPDX-License-Identifier: GPL-2.0
/* lcdctl console: decides which display gets the console. */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "command.h"

/* Locked while the console is moved. It is empty until the user has chosen a place. */
#define CHOICE_FILE	"/run/lcdctl-console"

struct settings {
	const char *font;
};

static const struct command_option options[] = {
	{ "font", "4x6|6x8|8x8", "the font for a graphic module", SETS(text, font) },
	{ }
};

static int lock_choice(void)
{
	int fd = open(CHOICE_FILE, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);

	if (fd >= 0 && flock(fd, LOCK_EX))
		err(1, CHOICE_FILE);
	return fd;
}

static void note_choice(const char *word)
{
	dprintf(lock_choice(), "%s\n", word);
}

static bool user_has_chosen(void)
{
	const char *options = strstr(read_line("/proc/cmdline") ?: "", "fbcon=");

	return read_line(CHOICE_FILE) || (options && strstr(options, "map:"));
}

static int other_display(void)
{
	int fb;

	for (fb = 0; fb < FB_MAX; fb++)
		if (exists("/sys/class/graphics/fb%d", fb) &&
		    !exists("/sys/class/graphics/fb%d/device/monolcd", fb))
			return fb;
	return -1;
}

static void show_cursor(void)
{
	dprintf(open_device("/dev/tty0"), "\033[?25h");
}

static void move_to_display(int fb)
{
	console_move(fb);
	console_font_set(NULL);
	if (exists("/bin/setupcon") && system("/bin/setupcon --force --font-only"))
		warnx("setupcon failed, so the console has the kernel's font");
}

static void console_on(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct panel panel = panel_choose(call->panel);
	const char *font = console_font_for(&panel, settings->font);

	close(panel_open_fb(&panel));
	if (!geteuid()) {
		note_choice("on");
		console_move(panel.fb);
		console_font_set(font);
		show_cursor();
	} else if (settings->font || !console_is_on(&panel)) {
		errx(1, "%s the console needs sudo", settings->font ? "a font for" : "moving");
	}
	console_unmute(&panel);
}

static void mute_panels(const char *wanted)
{
	struct panel panels[MAX_PANELS];
	unsigned int count = panels_find(panels, wanted), i;

	for (i = 0; i < count; i++)
		if (panels[i].fb >= 0)
			console_mute(&panels[i]);
}

static void console_off(const struct invocation *call)
{
	int fb = other_display();

	if (geteuid()) {
		mute_panels(call->panel);
		if (fb >= 0)
			warnx("the console is hidden; moving it to the other display needs sudo");
		return;
	}

	note_choice("off");
	if (fb >= 0) {
		move_to_display(fb);
		show_cursor();
	} else {
		console_bind(false);
	}
}

/* Returns whether the overlay asks for the console on this panel. A picture is left alone. */
static bool obey_overlay(const struct panel *panel)
{
	if (panel->fb < 0 || !tree_flag(panel->node, "monolcd,console"))
		return false;

	if (console_is_on(panel) || !console_is_muted(panel)) {
		const char *font = console_font_for(panel, NULL);

		console_move(panel->fb);
		console_font_set(font);
	}
	return true;
}

static void place_console(const struct panel *panels, unsigned int count)
{
	int fb = other_display();
	unsigned int i;

	for (i = 0; i < count; i++)
		if (obey_overlay(&panels[i]))
			return;
	for (i = 0; i < count; i++)
		if (fb >= 0 && console_is_on(&panels[i]))
			move_to_display(fb);
}

static void console_auto(void)
{
	struct panel panels[MAX_PANELS];
	unsigned int count, i;

	if (geteuid())
		errx(1, "moving the console needs sudo");

	lock_choice();
	count = panels_find(panels, NULL);
	if (!user_has_chosen())
		place_console(panels, count);
	for (i = 0; i < count; i++)
		if (panel_is_characters(&panels[i]) && console_is_on(&panels[i]) &&
		    console_font_fault(&panels[i]))
			console_font_set(console_font_for(&panels[i], NULL));
}

static int run_console(const struct invocation *call)
{
	const char *word = call->arguments[0];

	if (!strcmp(word, "on"))
		console_on(call);
	else if (!strcmp(word, "off"))
		console_off(call);
	else if (!strcmp(word, "auto"))
		console_auto();
	else
		errx(EXIT_USAGE, "console takes on, off or auto, not '%s'", word);
	return 0;
}

const struct command console_command = {
	"console", "on|off|auto", "give the panel to the Linux console, or take it back",
	run_console, 1, 1, options, sizeof(struct settings),
	.details =
		"auto puts the console where the overlay says, and is run at every boot.\n",
};
