// SPDX-License-Identifier: GPL-2.0
/*
 * Moves a dot across an fbdev device, through an mmap, for as long as the panel takes
 * to tick COUNT times. Its caller counts the frames that arrive.
 *
 *   vsync   one frame after each FBIO_WAITFORVSYNC
 *   pan     the same on two pages, paced by the pan
 *   free    three frames a tick, at a pace of its own
 */

#include <err.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "surface.h"

int main(int argc, char **argv)
{
	unsigned int count, hz, frame;
	struct fb_var_screeninfo var;
	struct screen screen;
	bool pans, free_runs;
	size_t size;
	__u8 *map;

	if (argc != 5)
		errx(2, "usage: animate /dev/fbN vsync|pan|free COUNT HZ");
	screen = screen_open_fbdev(argv[1]);
	pans = !strcmp(argv[2], "pan");
	free_runs = !strcmp(argv[2], "free");
	count = strtoul(argv[3], NULL, 10) * (free_runs ? 3 : 1);
	hz = strtoul(argv[4], NULL, 10);

	MUST_IOCTL(screen.fd, FBIOGET_VSCREENINFO, &var);
	var.yres_virtual = (1 + pans) * var.yres;
	if (pans)
		MUST_IOCTL(screen.fd, FBIOPUT_VSCREENINFO, &var);
	size = screen.pitch * screen.height;
	map = mmap(NULL, (1 + pans) * size, PROT_READ | PROT_WRITE, MAP_SHARED, screen.fd, 0);
	if (map == MAP_FAILED)
		err(1, "mmap");

	for (frame = 1; frame <= count; frame++) {
		__u8 *page = map + (pans && frame % 2 ? size : 0);

		memset(page, 0, size);
		memset(page + frame % screen.height * screen.pitch, 0xff, 4);
		var.yoffset = (page - map) / screen.pitch;
		if (pans)
			MUST_IOCTL(screen.fd, FBIOPAN_DISPLAY, &var);
		else if (free_runs)
			usleep(1000000 / 3 / hz);
		else
			MUST_IOCTL(screen.fd, FBIO_WAITFORVSYNC, &(int) { 0 });
	}

	var.yres_virtual = var.yres;
	var.yoffset = 0;
	if (pans)
		MUST_IOCTL(screen.fd, FBIOPUT_VSCREENINFO, &var);
	return 0;
}
