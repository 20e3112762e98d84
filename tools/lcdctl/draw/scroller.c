// SPDX-License-Identifier: GPL-2.0
/* lcdctl text --scroll: moves the lines that are too long, and sleeps between the steps. */

#include <err.h>
#include <poll.h>
#include <unistd.h>

#include "writer.h"

struct scroller {
	struct writer *writer;
	/* Negative once there is no more to read. */
	int input;
	struct page incoming;
	char *shown;
	struct pace pace;
};

/* A program that repeats itself each second must not send its line back to the start. */
static void show_line(struct scroller *scroller, const char *line)
{
	if (!g_strcmp0(line, scroller->shown))
		return;
	g_free(scroller->shown);
	scroller->shown = g_strdup(line);

	page_show_line(&scroller->writer->page, line);
	writer_draw(scroller->writer);
	pace_rest(&scroller->pace);
}

static void read_input(struct scroller *scroller)
{
	struct decoder *decoder = &scroller->writer->decoder;
	struct page *incoming = &scroller->incoming;
	char bytes[4096];
	ssize_t size = read(scroller->input, bytes, sizeof(bytes));

	if (size < 0)
		err(1, "standard input");
	if (size) {
		decode(decoder, incoming, bytes, size);
	} else {
		decode_end(decoder, incoming);
		if (!incoming->newlines_due || !incoming->whole_line)
			page_put(incoming, '\n');
		scroller->input = -1;
	}
	if (incoming->whole_line)
		show_line(scroller, incoming->whole_line);
}

/* Returns whether a step is due. */
static bool wait_or_read(struct scroller *scroller)
{
	const struct layout *layout = &scroller->writer->layout;
	int64_t left = MAX(scroller->pace.due - g_get_monotonic_time(), 0);

	if (poll(&(struct pollfd) { scroller->input, POLLIN }, 1,
		 layout->round ? (left + 999) / 1000 : -1) > 0)
		read_input(scroller);
	return layout->round && g_get_monotonic_time() >= scroller->pace.due;
}

/* The page goes round for ever. A pipe's last line finishes its round, unless it is to loop. */
void scroll_sideways(struct writer *writer, unsigned int speed, bool loop)
{
	bool from_pipe = writer->decoder.is_stream;
	struct scroller scroller = {
		writer, from_pipe ? STDIN_FILENO : -1, page_new(1, true, false),
		.pace = pace_start(writer, speed),
	};
	struct layout *layout = &writer->layout;

	if (!from_pipe)
		writer_draw(writer);
	pace_rest(&scroller.pace);

	while (scroller.input >= 0 || layout->round) {
		if (!wait_or_read(&scroller))
			continue;
		pace_step(&scroller.pace, writer);
		if (!layout->shift && from_pipe && scroller.input < 0 && !loop)
			break;
	}
}
