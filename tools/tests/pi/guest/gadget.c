// SPDX-License-Identifier: GPL-2.0
/*
 * gadget knob|stick|keyboard: an input device of that name, for as long as its input lasts.
 * Each line of the input is an event: its type, its code and its value.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static void add_axis(int fd, unsigned int axis, int most, int value)
{
	ioctl(fd, UI_SET_EVBIT, EV_ABS);
	ioctl(fd, UI_ABS_SETUP, &(struct uinput_abs_setup) { axis, { value, 0, most } });
}

static void add_keys(int fd, unsigned int first, unsigned int last)
{
	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	while (first <= last)
		ioctl(fd, UI_SET_KEYBIT, first++);
}

int main(int argc, char **argv)
{
	struct uinput_setup setup = { { BUS_VIRTUAL } };
	int fd = open("/dev/uinput", O_WRONLY);
	struct input_event events[2] = { };

	if (argc < 2)
		errx(2, "usage: gadget knob|stick|keyboard [NAME]");
	snprintf(setup.name, sizeof(setup.name), "%s", argv[argc - 1]);
	if (!strcmp(argv[1], "knob")) {
		add_axis(fd, ABS_X, 24, 0);
	} else if (!strcmp(argv[1], "stick")) {
		add_axis(fd, ABS_X, 255, 128);
		add_axis(fd, ABS_Y, 255, 128);
		add_keys(fd, BTN_SOUTH, BTN_EAST);
	} else {
		add_keys(fd, KEY_ESC, KEY_DELETE);
	}
	if (ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		err(1, "cannot make the device");

	while (scanf("%hu %hu %d", &events->type, &events->code, &events->value) == 3)
		if (write(fd, events, sizeof(events)) < 0)
			err(1, "cannot send an event");
	return 0;
}
