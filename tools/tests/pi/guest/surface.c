// SPDX-License-Identifier: GPL-2.0

#include <drm/drm.h>
#include <err.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <termios.h>
#include <unistd.h>

#include "surface.h"

void must_ioctl(int fd, unsigned long request, void *argument, const char *what)
{
	if (ioctl(fd, request, argument))
		err(1, "%s", what);
}

void verdict(bool passed, const char *name)
{
	printf("@print %s %s\n", passed ? "ok" : "not ok", name);
}

/* The pixels are a copy of those on show, read from the device. */
struct screen screen_open_fbdev(const char *path)
{
	struct screen screen = { .fd = open(path, O_RDWR) };
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	ssize_t size;

	if (screen.fd < 0)
		err(1, "%s", path);
	MUST_IOCTL(screen.fd, FBIOGET_VSCREENINFO, &var);
	MUST_IOCTL(screen.fd, FBIOGET_FSCREENINFO, &fix);
	screen.width = var.xres;
	screen.height = var.yres;
	screen.pitch = fix.line_length;
	screen.pixel_bits = var.bits_per_pixel;

	size = screen.pitch * screen.height;
	screen.pixels = malloc(size);
	if (pread(screen.fd, screen.pixels, size, var.yoffset * screen.pitch) != size)
		err(1, "%s", path);
	return screen;
}

/* Whatever the card's CRTC shows; root may map another client's framebuffer. */
struct screen screen_of_card(int fd)
{
	struct drm_mode_crtc crtc = { };
	struct drm_mode_card_res resources = {
		.crtc_id_ptr = (uintptr_t)&crtc.crtc_id, .count_crtcs = 1,
	};
	struct drm_mode_map_dumb map = { };
	struct drm_mode_fb_cmd fb = { };
	__u8 *pixels;

	MUST_IOCTL(fd, DRM_IOCTL_MODE_GETRESOURCES, &resources);
	MUST_IOCTL(fd, DRM_IOCTL_MODE_GETCRTC, &crtc);
	fb.fb_id = crtc.fb_id;
	MUST_IOCTL(fd, DRM_IOCTL_MODE_GETFB, &fb);
	map.handle = fb.handle;
	MUST_IOCTL(fd, DRM_IOCTL_MODE_MAP_DUMB, &map);
	pixels = mmap(NULL, fb.pitch * fb.height, PROT_READ, MAP_SHARED, fd, map.offset);
	if (pixels == MAP_FAILED)
		err(1, "mmap");

	return (struct screen) {
		fd, pixels + crtc.y * fb.pitch + crtc.x * fb.bpp / 8,
		crtc.mode.hdisplay, crtc.mode.vdisplay, fb.pitch, fb.bpp,
	};
}

void screen_scribble(const struct screen *screen, int x1, int y1, int x2, int y2)
{
	int bits = screen->pixel_bits, bit, y;

	for (y = y1; y < y2; y++) {
		for (bit = x1 * bits; bit < x2 * bits; bit += bits < 8 ? bits : 8) {
			__u8 mask = bits < 8 ? (__u8)(0xff00 >> bits) >> bit % 8 : 0xff;

			screen->pixels[y * screen->pitch + bit / 8] ^= random() & mask;
		}
	}
}

static unsigned int option(char **look, const char *name, unsigned int absent)
{
	size_t length = strlen(name);

	for (; look && *look; look++)
		if (!strncmp(*look, name, length))
			absent = (*look)[length] == '=' ? strtoul(*look + length + 1, NULL, 10) : 1;
	return absent;
}

/* @look lists rotate=, shades=, threshold=, dither, invert, and flat to allow a blank picture. */
void screen_expect(const struct screen *screen, const char *panel, const char *name, char **look)
{
	unsigned int rotation = option(look, "rotate", 0), seen = 0, digit = 0, i;
	const struct reference picture = {
		.pixels = screen->pixels,
		.pitch = screen->pitch,
		.pixel_bits = screen->pixel_bits,
		.skip = screen->skip,
		.width = rotation % 180 ? screen->height : screen->width,
		.height = rotation % 180 ? screen->width : screen->height,
		.rotation = rotation,
		.shades = option(look, "shades", 2),
		.threshold = option(look, "threshold", 128),
		.dither = option(look, "dither", 0),
		.invert = option(look, "invert", 0),
	};

	/* Time for the slowest bus; it costs nothing under emulation. */
	sleep(1);
	printf("@expect %s %s ", panel, name);
	for (i = 0; i < picture.width * picture.height; i++) {
		unsigned int dot = reference_dot(&picture, i % picture.width, i / picture.width);

		seen |= 1 << dot;
		digit = digit << 2 | dot;
		if (i % 2)
			putchar("0123456789abcdef"[digit & 15]);
	}
	putchar('\n');
	if (!(seen & (seen - 1)) && !option(look, "flat", 0))
		printf("@print not ok %s: the framebuffer is blank\n", name);

	/* The decoder must look before the next pin moves. */
	fflush(stdout);
	tcdrain(STDOUT_FILENO);
}
