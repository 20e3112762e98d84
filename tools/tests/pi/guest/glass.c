// SPDX-License-Identifier: GPL-2.0
/* Tells the decoder that the glass must now equal a framebuffer. */

#include <drm/drm.h>
#include <err.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "surface.h"

static struct screen open_client_screen(const char *path)
{
	int fd = open(path, O_RDWR);
	struct screen screen, console;

	if (fd < 0)
		err(1, "%s", path);
	/* Otherwise a client that died at once would pass, on the console's picture. */
	if (!ioctl(fd, DRM_IOCTL_SET_MASTER, 0))
		errx(1, "no client holds %s", path);

	screen = screen_of_card(fd);
	if (access("/dev/fb0", F_OK))
		return screen;

	console = screen_open_fbdev("/dev/fb0");
	if (screen.pitch == console.pitch && screen.height == console.height &&
	    !memcmp(screen.pixels, console.pixels, screen.pitch * screen.height))
		errx(1, "%s still shows the console", path);
	return screen;
}

int main(int argc, char **argv)
{
	struct screen screen;

	if (argc < 4)
		errx(2, "usage: glass PANEL NAME /dev/fbN|/dev/dri/cardN [LOOK...]");
	screen = strstr(argv[3], "/fb") ? screen_open_fbdev(argv[3]) : open_client_screen(argv[3]);
	screen_expect(&screen, argv[1], argv[2], argv + 4);
	return 0;
}
