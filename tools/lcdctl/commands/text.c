// SPDX-License-Identifier: GPL-2.0
/* lcdctl text */

#include <err.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../draw/canvas.h"
#include "../text/text.h"

/* Input that pauses this long is drawn; input that never does, at the longer period. */
#define PAUSE_MS	30
#define LONGEST_WAIT_MS	200

struct writer {
	struct canvas canvas;
	struct decoder decoder;
	struct page page;
	struct layout layout;
	const struct font *plain_font;
	bool has_drawn, warned_of_encoding;
};

/* Bad text is refused whole. A stream that turns bad later goes on, and fails at its end. */
static void check_encoding(struct writer *writer)
{
	if (!writer->decoder.bad_line || writer->warned_of_encoding)
		return;
	warnx("line %u is not %s; convert the text with iconv", writer->decoder.bad_line,
	      writer->decoder.encoding == UTF_8 ? "UTF-8" : "UTF-16");
	writer->warned_of_encoding = true;
	if (!writer->has_drawn)
		exit(1);
}

/* Each warning comes once, however long a stream runs. */
static void draw(struct writer *writer)
{
	struct layout before = writer->layout, plain = { writer->plain_font, before.alignment };
	struct canvas *canvas = &writer->canvas;

	check_encoding(writer);
	layout_page(&writer->layout, &writer->page, &canvas->image);
	if (plain.font) {
		image_fill(&canvas->plain, image_box(&canvas->plain), CLEAR);
		layout_page(&plain, &writer->page, &canvas->plain);
	}

	if (writer->layout.first_missing != before.first_missing)
		warnx("%s U+%04X; it is shown as a box", canvas->screen.characters ?
		      "a character module cannot show" : "no installed font that fits has",
		      writer->layout.first_missing);
	if (writer->layout.cut != before.cut)
		warnx("the text does not fit %s, and is cut", canvas->screen.name);
	canvas_show(canvas);
	writer->page.unseen = 0;
	writer->has_drawn = true;
}

static bool more_is_coming(void)
{
	return poll(&(struct pollfd) { STDIN_FILENO, POLLIN }, 1, PAUSE_MS) > 0;
}

/* Only while it is not known to have ended, so that a finished text is drawn just once. */
static void follow_input(struct writer *writer)
{
	int64_t due = 0;
	char bytes[4096];
	ssize_t size;

	while ((size = read(STDIN_FILENO, bytes, sizeof(bytes))) > 0) {
		decode(&writer->decoder, &writer->page, bytes, size);
		check_encoding(writer);
		due = due ?: g_get_monotonic_time() + 1000 * LONGEST_WAIT_MS;
		if (writer->page.scrolls && (g_get_monotonic_time() > due || !more_is_coming())) {
			draw(writer);
			due = 0;
		}
	}
	if (size)
		err(1, "standard input");
}

static void take_arguments(struct writer *writer, const struct request *request)
{
	int i;

	writer->decoder.encoding = UTF_8;
	for (i = 0; i < request->count; i++) {
		decode(&writer->decoder, &writer->page, request->arguments[i],
		       strlen(request->arguments[i]));
		decode(&writer->decoder, &writer->page, "\n", 1);
	}
}

static void choose_fonts(struct writer *writer, const struct request *request)
{
	struct canvas *canvas = &writer->canvas;
	unsigned int scale = request->style.scale ?: 1;

	if (!canvas->screen.characters) {
		writer->layout.font = font_choose(request->font, request->size, scale);
		return;
	}
	if (request->font || request->size)
		errx(EXIT_USAGE, "%s has one character a cell, and no choice of font or size",
		     canvas->screen.name);
	writer->layout.font = font_small(canvas_small_style(canvas), scale);
	if (scale > 1)
		return;
	writer->plain_font = font_small(SMALL_CELLS_PLAIN, 1);
	canvas->plain = image_new(canvas->image.width, canvas->image.height);
}

static bool input_is_a_file(void)
{
	struct stat status;

	return !fstat(STDIN_FILENO, &status) && S_ISREG(status.st_mode);
}

int command_text(const struct request *request)
{
	bool reads = !request->count || (request->count == 1 && !request->literal &&
					 !strcmp(*request->arguments, "-"));
	struct writer writer = {
		.canvas = canvas_open(request),
		.layout.alignment = parse_alignment(request->align, PLACE_START),
	};
	unsigned int line_height;

	choose_fonts(&writer, request);
	line_height = writer.layout.font->ascent + writer.layout.font->descent;
	writer.page = page_new(MAX(writer.canvas.image.height / line_height, 1),
			       reads && !input_is_a_file(), request->wrap);
	if (reads)
		follow_input(&writer);
	else
		take_arguments(&writer, request);
	decode_end(&writer.decoder, &writer.page);
	draw(&writer);
	return !!writer.decoder.bad_line;
}
