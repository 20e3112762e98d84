// SPDX-License-Identifier: GPL-2.0
/* tap X Y: the touch screen reports a short touch on that dot. */

#include <err.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "events.h"

/* Like a real film, this one does not reach the ends of the chip's 0 to 4095. */
#define FIRST_READING	300
#define LAST_READING	3800
#define PRESSURE	1000
#define TOUCH_US	100000

static int reading_at(const char *name, const char *text, int dots)
{
	char *end;
	long dot = strtol(text, &end, 10);

	if (*end || end == text || dot < 0 || dot >= dots)
		errx(2, "%s is 0 to %d, not '%s'", name, dots - 1, text);
	return FIRST_READING + dot * (LAST_READING - FIRST_READING) / (dots - 1);
}

static void report(int device, int pressure)
{
	events_send(device, EV_KEY, BTN_TOUCH, !!pressure);
	events_send(device, EV_ABS, ABS_PRESSURE, pressure);
	events_send(device, EV_SYN, SYN_REPORT, 0);
	usleep(TOUCH_US);
}

int main(int argc, char **argv)
{
	int device = events_open("Touchscreen"), width, height, x, y;
	glob_t modes;

	if (argc != 3)
		errx(2, "usage: tap X Y");
	if (device < 0)
		errx(1, "there is no touch screen; start with PANEL=pg320240,touch");
	if (glob("/sys/class/drm/card0-*/modes", 0, NULL, &modes) ||
	    !freopen(*modes.gl_pathv, "r", stdin) || scanf("%dx%d", &width, &height) != 2)
		errx(1, "the panel is not working");

	x = reading_at("X", argv[1], width);
	y = reading_at("Y", argv[2], height);
	events_send(device, EV_ABS, ABS_X, x);
	events_send(device, EV_ABS, ABS_Y, y);
	report(device, PRESSURE);
	report(device, 0);
	return 0;
}
