// SPDX-License-Identifier: GPL-2.0
/* Draws seeded noise on an fbdev device, or with "peek" only reads it through a mapping. */

#include <err.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "surface.h"

static void fill(__u8 *bytes, size_t size)
{
	while (size--)
		*bytes++ = random();
}

int main(int argc, char **argv)
{
	struct screen screen;
	ssize_t size;
	bool peeks;
	__u8 *map;

	if (argc != 4)
		errx(2, "usage: scribble /dev/fbN write|mmap|hold|peek SEED");
	screen = screen_open_fbdev(argv[1]);
	size = screen.pitch * screen.height;
	srandom(strtoul(argv[3], NULL, 10));

	if (!strcmp(argv[2], "write")) {
		fill(screen.pixels, size);
		if (pwrite(screen.fd, screen.pixels, size, 0) != size)
			err(1, "%s", argv[1]);
		return 0;
	}

	peeks = !strcmp(argv[2], "peek");
	map = mmap(NULL, size, PROT_READ | (peeks ? 0 : PROT_WRITE), MAP_SHARED, screen.fd, 0);
	if (map == MAP_FAILED)
		err(1, "%s", argv[1]);
	if (peeks)
		return write(STDOUT_FILENO, map, size) != size;

	/* From the middle of one page to the middle of another; "hold" goes on until killed. */
	do {
		fill(map + size / 3, size / 3);
		usleep(200000);
	} while (!strcmp(argv[2], "hold"));
	return 0;
}
