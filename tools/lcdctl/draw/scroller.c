// SPDX-License-Identifier: GPL-2.0
/* lcdctl text --scroll: moves the lines that are too long, and sleeps between the steps. */

#include <err.h>
#include <poll.h>
#include <unistd.h>

#include "writer.h"

/* So that the start of a line can be read. */
#define REST_US		1500000
/* In characters a second. Whole characters that jump smear more than sliding ones. */
#define CELL_SPEED	3
#define DOT_SPEED	4
#define STEPS_A_LETTER	3

struct scroller {
	struct writer *writer;
	/* Negative once there is no more to read. */
	int input;
	struct page incoming;
	char *shown;
	int step;
	int64_t period_us, due;
};

static void set_pace(struct scroller *scroller, unsigned int speed)
{
	const struct font *font = scroller->writer->layout.font;
	int letter = font_letter_width(font);

	if (scroller->writer->canvas.screen->characters) {
		scroller->step = CELL_WIDTH;
		speed = speed ?: CELL_SPEED;
	} else {
		scroller->step = MAX(letter / STEPS_A_LETTER, 1);
		speed = speed ?: DOT_SPEED;
	}
	scroller->period_us = (int64_t)G_USEC_PER_SEC * scroller->step / (letter * speed);
}

static void move_to(struct scroller *scroller, int64_t shift)
{
	int64_t now;

	writer_shift(scroller->writer, shift);
	now = g_get_monotonic_time();
	scroller->due = shift ? MAX(scroller->due + scroller->period_us, now) : now + REST_US;
}

/* A program that repeats itself each second must not send its line back to the start. */
static void show_line(struct scroller *scroller, const char *line)
{
	if (!g_strcmp0(line, scroller->shown))
		return;
	g_free(scroller->shown);
	scroller->shown = g_strdup(line);

	page_show_line(&scroller->writer->page, line);
	writer_draw(scroller->writer);
	scroller->due = g_get_monotonic_time() + REST_US;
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
	int64_t left = MAX(scroller->due - g_get_monotonic_time(), 0);

	if (poll(&(struct pollfd) { scroller->input, POLLIN }, 1,
		 layout->round ? (left + 999) / 1000 : -1) > 0)
		read_input(scroller);
	return layout->round && g_get_monotonic_time() >= scroller->due;
}

/* The page goes round for ever. A pipe's last line finishes its round, unless it is to loop. */
void scroll_sideways(struct writer *writer, unsigned int speed, bool loop)
{
	bool from_pipe = writer->decoder.is_stream;
	struct scroller scroller = {
		writer, from_pipe ? STDIN_FILENO : -1, page_new(1, true, false),
	};
	struct layout *layout = &writer->layout;

	layout->sideways = true;
	set_pace(&scroller, speed);
	if (!from_pipe)
		writer_draw(writer);
	scroller.due = g_get_monotonic_time() + REST_US;

	while (scroller.input >= 0 || layout->round) {
		int64_t next;

		if (!wait_or_read(&scroller))
			continue;
		next = layout->shift + scroller.step;
		move_to(&scroller, next < layout->round ? next : 0);
		if (!layout->shift && from_pipe && scroller.input < 0 && !loop)
			break;
	}
}
