// SPDX-License-Identifier: GPL-2.0
/*
 * Draws a text, a bar and a picture into three regions of one screen, again and again, as a
 * long-running command would. It prints by how many bytes the heap grew after the first rounds.
 */

#include <err.h>
#include <malloc.h>

#include "../../lcdctl/draw/writer.h"
#include "../../lcdctl/picture/picture.h"

#define WARM_UP	200
#define ROUNDS	2000

int main(int argc, char **argv)
{
	struct screen *screen = argc == 4 ? screen_open(argv[1], "-") : NULL;
	const struct style style = { };
	struct canvas bar, icon;
	struct rendering rendering;
	struct picture picture;
	struct writer writer;
	size_t before = 0;
	char text[32];
	int round;

	if (!screen)
		errx(2, "usage: lcdctl-repeat MODULE PICTURE TEXT-SIZE");
	writer = writer_open(canvas_on(screen, (struct box) { }, false),
			     &(struct text_style) { .size = atoi(argv[3]) }, false);
	bar = canvas_on(screen, (struct box) { 8, 0, 16, 2 }, false);
	icon = canvas_on(screen, (struct box) { 0, 0, 2, 2 }, true);
	picture = picture_load(argv[2], &icon.image, &style);
	rendering = rendering_for(&picture, &style, &icon.image, screen->shades);

	for (round = 0; round < ROUNDS; round++) {
		before = round == WARM_UP ? mallinfo2().uordblks : before;
		snprintf(text, sizeof(text), "%04d °C", round);
		writer_replace(&writer, text);
		draw_bar(&bar, round / (double)ROUNDS);
		for_each_frame(&picture, 1)
			render_frame(&rendering, frame.pixels, &icon.image);
		canvas_show(&icon);
	}
	printf("%zd\n", mallinfo2().uordblks - before);
	return 0;
}
