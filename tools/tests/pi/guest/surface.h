/* SPDX-License-Identifier: GPL-2.0 */
/* The guest's view of a framebuffer, and its word to the decoder about it. */
#ifndef GUEST_SURFACE_H
#define GUEST_SURFACE_H

#include <stddef.h>

#include "../../../../kunit/reference.h"

struct screen {
	int fd;
	__u8 *pixels;
	unsigned int width, height, pitch, pixel_bits;
	/* Pixels before the picture in each row */
	unsigned int skip;
};

void must_ioctl(int fd, unsigned long request, void *argument, const char *what);
#define MUST_IOCTL(fd, request, argument) must_ioctl(fd, request, argument, #request)
void verdict(bool passed, const char *name);

struct screen screen_open_fbdev(const char *path);
struct screen screen_of_card(int fd);
void screen_scribble(const struct screen *screen, int x1, int y1, int x2, int y2);
void screen_expect(const struct screen *screen, const char *panel, const char *name,
		   char **look);

#endif
