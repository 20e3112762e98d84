// SPDX-License-Identifier: GPL-2.0
/* press KEY...: presses the panel's keys. "press --plug-in PANEL" gives it keys and a knob. */

#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "events.h"

/* A finger holds a key this long, and takes as long to reach the next. */
#define PRESS_US	100000

static const struct key {
	const char *name;
	unsigned int code;
} keys[] = {
	{ "up", KEY_UP }, { "down", KEY_DOWN }, { "left", KEY_LEFT }, { "right", KEY_RIGHT },
	{ "enter", KEY_ENTER }, { "prog1", KEY_PROG1 }, { "prog2", KEY_PROG2 },
	{ "prog3", KEY_PROG3 }, { }
};

/* The device lasts as long as a process has it open. */
static void plug_in(const char *panel)
{
	struct uinput_setup setup = { { BUS_VIRTUAL } };
	int fd = open("/dev/uinput", O_WRONLY);
	const struct key *key;

	snprintf(setup.name, sizeof(setup.name), "%s" PANEL_KEYS, panel);
	for (key = keys; key->name; key++)
		ioctl(fd, UI_SET_KEYBIT, key->code);
	if (ioctl(fd, UI_SET_EVBIT, EV_KEY) || ioctl(fd, UI_SET_EVBIT, EV_REL) ||
	    ioctl(fd, UI_SET_RELBIT, REL_X) || ioctl(fd, UI_DEV_SETUP, &setup) ||
	    ioctl(fd, UI_DEV_CREATE) || daemon(0, 0))
		err(1, "cannot make the panel's keys");
	pause();
}

static unsigned int code_of(const char *name)
{
	const struct key *key;

	for (key = keys; key->name; key++)
		if (!strcmp(key->name, name))
			return key->code;
	errx(2, "the keys are up, down, left, right, enter, prog1, prog2 and prog3, not '%s'",
	     name);
}

int main(int argc, char **argv)
{
	int device, down, i;

	if (argc == 3 && !strcmp(argv[1], "--plug-in"))
		plug_in(argv[2]);
	if (argc < 2)
		errx(2, "usage: press KEY...");
	device = events_open(PANEL_KEYS);
	if (device < 0)
		errx(1, "this kernel has no uinput, and so no keys");

	for (i = 1; i < argc; i++) {
		for (down = 1; down >= 0; down--) {
			events_send(device, EV_KEY, code_of(argv[i]), down);
			events_send(device, EV_SYN, SYN_REPORT, 0);
			usleep(PRESS_US);
		}
	}
	return 0;
}
