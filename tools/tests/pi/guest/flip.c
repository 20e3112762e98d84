// SPDX-License-Identifier: GPL-2.0
/*
 * Flips with no damage, as most clients do. It stops itself before and after the
 * flips that count, so that its caller can measure them. With no count it goes on
 * until the device is gone, and fails if a flip that was taken got no event.
 */

#include <err.h>
#include <signal.h>
#include <stdlib.h>

#include "card.h"

#define BUFFERS	8

static __u32 pixel(const char *scene, const struct screen *screen, unsigned int x, unsigned int y,
		   unsigned int frame)
{
	bool corner = (!x && !y) || (x == screen->width - 1 && y == screen->height - 1);
	int dx = x - screen->width / 3 - 3 * frame, dy = y - screen->height / 2;

	if (!strcmp(scene, "random"))
		return random() & 1 ? 0xffffff : 0;
	if (!strcmp(scene, "video"))
		return 0x010101 * (255 - 255 * 300 / (300 + dx * dx + dy * dy));
	if (!strcmp(scene, "bars"))
		return x < (y < 8 ? 73 : 31) && y % 8 ? 0xffffff : 0;
	if (!strcmp(scene, "dot"))
		return x == 37 && y == 21 && frame % 2 ? 0 : 0xffffff;
	if (!strcmp(scene, "corners"))
		return corner && frame % 2 ? 0 : 0xffffff;
	return (x ^ y) & 4 ? 0xffffff : 0;
}

int main(int argc, char **argv)
{
	struct buffer buffers[BUFFERS];
	unsigned int count, frame, x, y;
	struct card card;

	if (argc < 3)
		errx(2, "usage: flip CARD same|dot|corners|random|video|bars [COUNT [MODE]]");
	card = card_open(argv[1], argc > 4 ? strtoul(argv[4], NULL, 10) : 0);
	count = argc > 3 ? strtoul(argv[3], NULL, 10) : 0;

	for (frame = 0; frame < (count ? BUFFERS : 2); frame++) {
		const struct screen *screen = &buffers[frame].screen;

		buffers[frame] = card_buffer(&card, card.mode.hdisplay, card.mode.vdisplay,
					     DRM_FORMAT_XRGB8888, 0, 0);
		for (y = 0; y < screen->height; y++)
			for (x = 0; x < screen->width; x++)
				((__u32 *)screen->pixels)[y * screen->width + x] =
					pixel(argv[2], screen, x, y, frame);
	}
	if (card_set(&card, buffers, 0, 0))
		err(1, "setting the mode");

	if (count)
		raise(SIGSTOP);
	for (frame = 1; !count || frame <= count; frame++) {
		if (card_flip(&card, &buffers[frame % (count ? BUFFERS : 2)], frame))
			break;
		if (card_event(&card).user_data != frame)
			errx(3, "flip %u got no event", frame);
	}
	if (count)
		raise(SIGSTOP);
	return 0;
}
