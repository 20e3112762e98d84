// SPDX-License-Identifier: GPL-2.0
/* lcdctl text */

#include <err.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../screen/painter.h"
#include "command.h"

struct settings {
	struct place_settings place;
	struct text_style style;
	struct alignment_wish align;
	unsigned int speed;
	bool scroll, loop;
};

static const struct command_option options[] = {
	{ "size", "DOTS", "the height of a line", SETS(number, style.size), 6, 640 },
	{ "scale", "N", "draw each dot of the font N times as large", SETS(number, style.scale),
	  1, 30 },
	{ "font", "NAME", "an installed font, or a font file", SETS(text, style.font) },
	ALIGN_OPTION,
	{ "wrap", NULL, "break long lines between words", SETS(flag, style.wrap) },
	{ "scroll", NULL, "move long lines sideways", SETS(flag, scroll) },
	{ "speed", "N", "scroll by N characters a second", SETS(number, speed), 1, 30 },
	{ "loop", NULL, "go on scrolling after a pipe has ended", SETS(flag, loop) },
	REGION_OPTION, INVERT_OPTION, PREVIEW_OPTION,
	{ }
};

/* Only while it is not known to have ended, so that a finished text is drawn just once. */
static void follow_input(struct writer *writer)
{
	int64_t due = 0;
	char bytes[4096];
	ssize_t size;

	while ((size = read(STDIN_FILENO, bytes, sizeof(bytes))) > 0) {
		decode(&writer->decoder, &writer->page, bytes, size);
		if (writer->page.scrolls && input_is_worth_drawing(&due))
			writer_draw(writer);
	}
	if (size)
		err(1, "standard input");
}

static void take_arguments(struct writer *writer, const struct invocation *call)
{
	int i;

	for (i = 0; i < call->count; i++) {
		decode(&writer->decoder, &writer->page, call->arguments[i],
		       strlen(call->arguments[i]));
		decode(&writer->decoder, &writer->page, "\n", 1);
	}
}

static bool input_is_a_file(void)
{
	struct stat status;

	return !fstat(STDIN_FILENO, &status) && S_ISREG(status.st_mode);
}

static struct text_style style_of(const struct settings *settings)
{
	struct text_style style = settings->style;

	if (settings->scroll && style.wrap)
		errx(EXIT_USAGE, "--scroll and --wrap both deal with long lines; give one of them");
	if (!settings->scroll && (settings->loop || settings->speed))
		errx(EXIT_USAGE, "text does not take --%s without --scroll",
		     settings->loop ? "loop" : "speed");
	style.alignment = alignment_or(settings->align, PLACE_START);
	return style;
}

static int run_text(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	bool reads = !call->count ||
		     (call->count == 1 && !call->literal && !strcmp(*call->arguments, "-"));
	bool from_pipe = reads && !input_is_a_file();
	struct text_style style = style_of(settings);
	struct writer writer = writer_open(open_place(call, &settings->place), &style, from_pipe);

	if (!settings->scroll || !from_pipe) {
		if (reads)
			follow_input(&writer);
		else
			take_arguments(&writer, call);
		decode_end(&writer.decoder, &writer.page);
	}
	if (settings->scroll)
		scroll_sideways(&writer, settings->speed, settings->loop);
	else
		writer_draw(&writer);
	return 0;
}

static void open_part(struct painting *painting)
{
	const struct settings *settings = painting->settings;
	struct text_style style = style_of(settings);
	char *beside = style.font ? path_from(painting->folder, style.font) : NULL;

	if (beside && (strchr(style.font, '/') || is_plain_file(beside)))
		style.font = beside;
	text_part_open(painting, &style, settings->scroll, settings->speed);
}

static const struct painter painter = { open_part, text_part_draw, .advance = text_part_advance };

const struct command text_command = {
	"text", "[LINE...]", "draw text, a line for each argument",
	run_text, 0, INT_MAX, options, sizeof(struct settings), .painter = &painter,
	.details =
		"With no LINE, or with -, it draws standard input as it arrives, as in:\n"
		"  while date +%T; do sleep 1; done | lcdctl text\n"
		"Put -- before text that starts with a dash.\n",
};
