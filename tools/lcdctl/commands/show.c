// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */

#include <err.h>
#include <unistd.h>

#include "../picture/picture.h"
#include "../screen/painter.h"
#include "command.h"

struct settings {
	struct place_settings place;
	struct style style;
	struct alignment_wish align;
	bool loop;
};

static const struct command_option options[] = {
	{ "fit", "contain|cover|stretch|none", "how the picture is sized", SETS(word, style.fit) },
	{ "scale", "N", "draw each pixel as N by N dots", SETS(number, style.scale), 1, 30 },
	ALIGN_OPTION,
	{ "dither", "on|off", "whether greys become patterns of dots", SETS(word, style.dither) },
	{ "threshold", "N", "do not dither, and draw dark all that is darker than N",
	  SETS(number, style.threshold), 1, 255 },
	{ "background", "dark|clear", "what shows through transparent parts",
	  SETS(word, style.background) },
	{ "loop", NULL, "play an animation until it is interrupted", SETS(flag, loop) },
	REGION_OPTION, INVERT_OPTION, PREVIEW_OPTION,
	{ }
};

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

static struct style style_of(const struct settings *settings, const struct screen *screen)
{
	struct style style = settings->style;

	if (style.scale && style.fit && style.fit != FIT_NONE)
		errx(EXIT_USAGE, "--scale sets the size, and so does --fit; give one of them");
	if (style.threshold && style.dither == DITHER_ON)
		errx(EXIT_USAGE, "--threshold turns dithering off; give one of them");
	if (style.scale)
		style.fit = FIT_NONE;
	style.alignment = alignment_or(settings->align, PLACE_MIDDLE);
	style.on_dark_screen = screen->bright;
	return style;
}

static int run_show(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct canvas canvas = open_place(call, &settings->place);
	struct style style = style_of(settings, canvas.screen);
	struct rendering rendering;
	struct picture picture;
	bool again;

	if (!call->count && isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "show needs a file, or a picture on standard input");
	picture = picture_load(call->count ? call->arguments[0] : "-", &canvas.image, &style);
	canvas.holds_picture = !picture.of_set_dots;
	rendering = rendering_for(&picture, &style, &canvas.image, canvas.screen->shades);
	rendering_check_qr_code(&rendering, &canvas.image);

	again = settings->loop && !gdk_pixbuf_animation_is_static_image(picture.animation);
	do {
		play(&canvas, &rendering, again);
	} while (again);
	return 0;
}

static void open_part(struct painting *painting)
{
	const struct settings *settings = painting->settings;
	struct style style = style_of(settings, painting->canvas.screen);

	picture_part_open(painting, &style, settings->loop);
}

static const struct painter painter = {
	open_part, picture_part_draw, picture_part_take, picture_part_advance, picture_part_collect,
	.rereads = true,
};

const struct command show_command = {
	"show", "[FILE]", "draw a picture, or play an animation",
	run_show, 0, 1, options, sizeof(struct settings), .painter = &painter,
	.details =
		"With no FILE, or with -, it reads standard input.\n",
};
