// SPDX-License-Identifier: GPL-2.0
/*
 * Makes one kind of request of /dev/fb0 until it is killed, or COUNT times.
 *
 *   pan      flips between two pages, with FBIOPAN_DISPLAY
 *   put      the same with FBIOPUT_VSCREENINFO
 *   vsync    FBIO_WAITFORVSYNC
 *   blank    blanks and unblanks
 *   text     takes the console to graphics and back, as an X server does
 *   master   commits as the card's master, and gives that up in the middle of a flip
 */

#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "card.h"

static void be_master(void)
{
	struct card card = card_open("/dev/dri/card0", 0);
	struct buffer buffer = card_buffer(&card, card.mode.hdisplay, card.mode.vdisplay,
					   DRM_FORMAT_R8, 0, 0);

	for (;;) {
		ioctl(card.fd, DRM_IOCTL_SET_MASTER, 0);
		card_set(&card, &buffer, 0, 0);
		card_flip(&card, &buffer, 0);
		ioctl(card.fd, DRM_IOCTL_DROP_MASTER, 0);
		card_event(&card);
	}
}

int main(int argc, char **argv)
{
	int fd = open("/dev/fb0", O_RDWR), console = open("/dev/tty1", O_RDWR | O_NOCTTY);
	unsigned long count = argc > 2 ? strtoul(argv[2], NULL, 10) : -1UL, round;
	struct fb_var_screeninfo var;

	if (argc < 2)
		errx(2, "usage: pester pan|put|vsync|blank|text|master [COUNT]");
	if (!strcmp(argv[1], "master"))
		be_master();

	MUST_IOCTL(fd, FBIOGET_VSCREENINFO, &var);
	var.yres_virtual = 2 * var.yres;
	MUST_IOCTL(fd, FBIOPUT_VSCREENINFO, &var);

	for (round = 1; round <= count; round++) {
		var.yoffset = round % 2 * var.yres;
		if (!strcmp(argv[1], "pan"))
			ioctl(fd, FBIOPAN_DISPLAY, &var);
		else if (!strcmp(argv[1], "put"))
			ioctl(fd, FBIOPUT_VSCREENINFO, &var);
		else if (!strcmp(argv[1], "vsync"))
			ioctl(fd, FBIO_WAITFORVSYNC, &(int) { 0 });
		else if (!strcmp(argv[1], "blank"))
			ioctl(fd, FBIOBLANK, round % 2);
		else
			ioctl(console, KDSETMODE, round % 2 ? KD_GRAPHICS : KD_TEXT);
		/* Some of these return at once, and the emulator pays for every instruction. */
		usleep(50000);
	}
	return 0;
}
