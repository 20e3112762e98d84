// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */

#include <err.h>
#include <unistd.h>

#include "../draw/canvas.h"
#include "../picture/picture.h"

/* A frame whose time is over is passed by, so a slow Pi keeps the animation's pace. */
static void play(struct canvas *canvas, const struct rendering *rendering, bool again)
{
	int64_t due = g_get_monotonic_time();

	for_each_frame(rendering->picture, UINT64_MAX) {
		due += 1000LL * frame.delay_ms;
		if (frame.number > 1 && !frame.last && g_get_monotonic_time() > due)
			continue;
		render_frame(rendering, frame.pixels, &canvas->image);
		canvas_show(canvas);
		if (again || !frame.last)
			g_usleep(MAX(due - g_get_monotonic_time(), 0));
	}
}

int command_show(const struct request *request)
{
	struct canvas canvas = canvas_open(request);
	struct style style = request->style;
	struct rendering rendering;
	struct picture picture;
	bool again;

	if (!request->count && isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "show needs a file, or a picture on standard input");
	if (style.scale && style.fit && style.fit != FIT_NONE)
		errx(EXIT_USAGE, "--scale sets the size, and so does --fit; give one of them");
	if (style.threshold && style.dither == DITHER_ON)
		errx(EXIT_USAGE, "--threshold turns dithering off; give one of them");
	if (style.scale)
		style.fit = FIT_NONE;
	style.alignment = parse_alignment(request->align, PLACE_MIDDLE);

	picture = picture_load(request->count ? request->arguments[0] : "-", &canvas.image, &style);
	rendering = rendering_for(&picture, &style, &canvas.image, canvas.screen.shades);
	if (rendering.grid.qr_code && !rendering.scale)
		warnx("the QR code has more squares than there are dots, and cannot be read");

	again = request->loop && !gdk_pixbuf_animation_is_static_image(picture.animation);
	do {
		play(&canvas, &rendering, again);
	} while (again);
	return 0;
}
