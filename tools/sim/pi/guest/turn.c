// SPDX-License-Identifier: GPL-2.0
/* turn STEPS: turns the panel's knob clockwise, or with a negative number the other way. */

#include <err.h>
#include <stdlib.h>
#include <unistd.h>

#include "events.h"

#define STEP_US		50000
#define MOST_STEPS	1000

int main(int argc, char **argv)
{
	char *end = NULL;
	long steps = argc == 2 ? strtol(argv[1], &end, 10) : 0, i;
	int device = events_open(PANEL_KEYS);

	if (!steps || *end || steps < -MOST_STEPS || steps > MOST_STEPS)
		errx(2, "usage: turn STEPS, as in \"turn 3\" or \"turn -1\"");
	if (device < 0)
		errx(1, "this kernel has no uinput, and so no knob");

	for (i = 0; i < labs(steps); i++) {
		events_send(device, EV_REL, REL_X, steps > 0 ? 1 : -1);
		events_send(device, EV_SYN, SYN_REPORT, 0);
		usleep(STEP_US);
	}
	return 0;
}
