// SPDX-License-Identifier: GPL-2.0
/* Strange damage and strange framebuffers, each of which must give the right picture. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/udmabuf.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "card.h"

#define MANY	5000

static struct card card;
static const char *panel;
static char **look;
static int width, height;

static int damage(const struct buffer *buffer, const struct drm_mode_rect *clips, size_t size)
{
	struct commit commit = { };

	commit_add(&card, &commit, card.plane, "FB_ID", buffer->fb);
	commit_add(&card, &commit, card.plane, "FB_DAMAGE_CLIPS", card_blob(&card, clips, size));
	return commit_send(&card, &commit, 0);
}

/* Shows @buffer from (x, y) on, then changes one small rectangle of it. */
static void show_and_damage(const struct buffer *buffer, int x, int y, const char *name)
{
	const struct drm_mode_rect clip = { x + 3, y + 5, x + 13, y + 11 };
	/* When panned, the second is out of view. */
	const struct drm_mode_rect clips[] = { clip, { 0, 0, 2, 2 } };
	struct screen view = buffer->screen;

	screen_scribble(&view, 0, 0, view.width, view.height);
	if (card_set(&card, buffer, x, y))
		err(1, "%s", name);
	screen_scribble(&view, clip.x1, clip.y1, clip.x2, clip.y2);
	if (damage(buffer, clips, sizeof(clips)))
		err(1, "%s", name);

	view.pixels += y * view.pitch;
	view.skip = x;
	view.width = width;
	view.height = height;
	screen_expect(&view, panel, name, look);
}

static void check_damage(void)
{
	static struct drm_mode_rect many[MANY];
	const struct drm_mode_rect odd[] = {
		{ 0, 0, 9, 9 }, { 4, 4, 20, 20 }, { 12, 12, 28, 28 }, { 12, 12, 28, 28 },
		{ width - 7, height - 7, width, height },
	};
	const struct drm_mode_rect bad[] = {
		{ 5, 5, 5, 5 }, { 30, 30, 10, 10 }, { -50, -50, 9, 9 }, { 0, 0, INT_MAX, INT_MAX },
		{ INT_MIN, INT_MIN, -1, -1 }, { 5000, 5000, 6000, 6000 },
	};
	struct buffer buffer = card_buffer(&card, width, height, DRM_FORMAT_XRGB8888, 0, 0);
	const struct screen *screen = &buffer.screen;
	__u8 *hidden = screen->pixels + 40 * screen->pitch + 40 * 4;
	int i;

	show_and_damage(&buffer, 0, 0, "small-damage");

	screen_scribble(screen, 0, 0, 9, 9);
	screen_scribble(screen, 4, 4, 20, 20);
	screen_scribble(screen, 12, 12, 28, 28);
	screen_scribble(screen, width - 7, height - 7, width, height);
	/* This pixel is not reported, so it must not be read. */
	*(__u32 *)hidden ^= 0xffffff;
	verdict(!damage(&buffer, odd, sizeof(odd)), "overlapping clips are taken");
	*(__u32 *)hidden ^= 0xffffff;
	for (i = 0; i < sizeof(bad) / sizeof(*bad); i++) {
		int error = damage(&buffer, &bad[i], sizeof(*bad));

		verdict(!error || error == EINVAL, "a bad clip is refused or ignored");
	}
	screen_expect(screen, panel, "overlapping-and-bad-clips", look);

	for (i = 0; i < MANY; i++) {
		int x = random() % width, y = random() % height;

		many[i] = (struct drm_mode_rect) { x, y, x + 1, y + 1 };
		screen_scribble(screen, x, y, x + 1, y + 1);
	}
	verdict(!damage(&buffer, many, sizeof(many)), "thousands of clips are taken");
	screen_expect(screen, panel, "thousands-of-clips", look);
	verdict(damage(&buffer, odd, 17) == EINVAL, "half a clip is refused");
}

static void check_layouts(void)
{
	struct buffer buffer = card_buffer(&card, width, height, DRM_FORMAT_XRGB8888, 3, 5);

	show_and_damage(&buffer, 0, 0, "odd-pitch-and-offset");
	buffer = card_buffer(&card, width, height, DRM_FORMAT_RGB565, 1, 1);
	show_and_damage(&buffer, 0, 0, "rgb565");
	buffer = card_buffer(&card, width + 9, height + 9, DRM_FORMAT_R8, 7, 3);
	show_and_damage(&buffer, 9, 9, "r8-panned-to-the-end");
	buffer = card_buffer(&card, width, height, DRM_FORMAT_ARGB8888, 0, 0);
	show_and_damage(&buffer, 0, 0, "argb8888-with-random-alpha");
	buffer = card_buffer(&card, width + 11, height + 2, DRM_FORMAT_R1, 0, 0);
	show_and_damage(&buffer, 0, 0, "r1");
	show_and_damage(&buffer, 11, 2, "r1-panned-into-a-byte");
	buffer = card_buffer(&card, width + 5, height, DRM_FORMAT_R2, 1, 1);
	show_and_damage(&buffer, 5, 0, "r2-panned-into-a-byte");
	buffer = card_buffer(&card, 2 * width, 2 * height, DRM_FORMAT_XRGB8888, 0, 0);
	show_and_damage(&buffer, 13, 27, "panned");

	/* Older kernels make the framebuffer, and refuse only to show it. */
	verdict((card_add_fb(&card, &buffer, DRM_FORMAT_YUYV, 0) ?:
		 card_set(&card, &buffer, 0, 0)) == EINVAL, "YUYV is refused");
	verdict(card_add_fb(&card, &buffer, DRM_FORMAT_XRGB8888, 1 << 20) == EINVAL,
		"an offset past the end is refused");
	buffer.screen.pitch = 4;
	verdict(card_add_fb(&card, &buffer, DRM_FORMAT_XRGB8888, 0) == EINVAL,
		"too short a pitch is refused");
}

static void check_import(void)
{
	struct udmabuf_create create = {
		.memfd = memfd_create("picture", MFD_ALLOW_SEALING), .size = 1 << 19,
	};
	struct buffer buffer = { .screen = { -1, NULL, width, height, 4 * width, 32 } };
	struct drm_prime_handle prime = { };

	if (ftruncate(create.memfd, create.size) || fcntl(create.memfd, F_ADD_SEALS, F_SEAL_SHRINK))
		err(1, "memfd");
	prime.fd = ioctl(open("/dev/udmabuf", O_RDWR), UDMABUF_CREATE, &create);
	if (prime.fd < 0 && errno == EBADF) {
		puts("@print skip imported-dma-buf: this kernel has no udmabuf");
		return;
	}

	MUST_IOCTL(card.fd, DRM_IOCTL_PRIME_FD_TO_HANDLE, &prime);
	buffer.handle = prime.handle;
	buffer.screen.pixels = mmap(NULL, create.size, PROT_READ | PROT_WRITE, MAP_SHARED,
				    create.memfd, 0);
	if (card_add_fb(&card, &buffer, DRM_FORMAT_XRGB8888, 0))
		err(1, "importing");
	show_and_damage(&buffer, 0, 0, "imported-dma-buf");
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: odd-buffers CARD PANEL [LOOK...]");
	card = card_open(argv[1], 0);
	panel = argv[2];
	look = argv + 3;
	width = card.mode.hdisplay;
	height = card.mode.vdisplay;

	check_damage();
	check_layouts();
	check_import();
	return 0;
}
