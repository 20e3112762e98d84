// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "events.h"

/* The device whose name includes @name, or -1. */
int events_open(const char *name)
{
	glob_t devices = { };
	size_t i;

	glob("/dev/input/event*", 0, NULL, &devices);
	for (i = 0; i < devices.gl_pathc; i++) {
		int device = open(devices.gl_pathv[i], O_WRONLY);
		char its_name[80] = "";

		ioctl(device, EVIOCGNAME(sizeof(its_name) - 1), its_name);
		if (strstr(its_name, name))
			return device;
		close(device);
	}
	return -1;
}

void events_send(int device, unsigned int type, unsigned int code, int value)
{
	const struct input_event event = { .type = type, .code = code, .value = value };

	if (write(device, &event, sizeof(event)) < 0)
		err(1, "cannot send an event");
}
