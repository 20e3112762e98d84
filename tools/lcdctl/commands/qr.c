// SPDX-License-Identifier: GPL-2.0
/* lcdctl qr */

#include <err.h>
#include <string.h>
#include <unistd.h>

#include "../screen/painter.h"
#include "command.h"

/* This is more than the largest code holds, even of digits. */
#define MAX_TEXT_BYTES	8192

struct settings {
	struct place_settings place;
	struct alignment_wish align;
};

static const struct command_option options[] = {
	ALIGN_OPTION, REGION_OPTION, INVERT_OPTION, PREVIEW_OPTION,
	{ }
};

static void need_dots(const struct screen *screen)
{
	if (screen->characters)
		errx(EXIT_USAGE, "%s is a character module, and cannot show a QR code",
		     screen->name);
}

static const char *text_of_input(void)
{
	static char text[MAX_TEXT_BYTES + 1];
	size_t length;

	if (isatty(STDIN_FILENO))
		errx(EXIT_USAGE, "qr needs a text, as its argument or on standard input");
	length = fread(text, 1, MAX_TEXT_BYTES, stdin);
	if (ferror(stdin))
		err(1, "standard input");
	if (strlen(text) < length)
		errx(1, "standard input is not text: it holds a zero byte");
	return without_wrapping(text);
}

static int run_qr(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct canvas canvas = open_place(call, &settings->place);
	bool reads = !call->count || (!call->literal && !strcmp(*call->arguments, "-"));
	const char *fault;

	need_dots(canvas.screen);
	fault = draw_qr_code(&canvas, reads ? text_of_input() : *call->arguments,
			     alignment_or(settings->align, PLACE_MIDDLE));
	if (fault)
		errx(1, "%s", fault);
	return 0;
}

static void open_part(struct painting *painting)
{
	need_dots(painting->canvas.screen);
}

static bool draw_part(struct painting *painting)
{
	g_autofree char *fault = NULL;
	const struct settings *settings = painting->settings;

	if (!painting->is_whole)
		return false;
	fault = draw_qr_code(&painting->canvas, painting->value,
			     alignment_or(settings->align, PLACE_MIDDLE));
	if (fault)
		painting_fail(painting, "%s", fault);
	return !fault;
}

static const struct painter painter = { open_part, draw_part };

const struct command qr_command = {
	"qr", "[TEXT]", "draw a QR code, as large as fits",
	run_qr, 0, 1, options, sizeof(struct settings), .painter = &painter,
	.details =
		"With no TEXT, or with -, it reads standard input, less the last newline.\n",
};
