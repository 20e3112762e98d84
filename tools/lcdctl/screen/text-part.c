// SPDX-License-Identifier: GPL-2.0
/* A text as a part of a live screen, or as a row of a menu. */

#include "painter.h"

struct text_part {
	struct writer writer;
	struct pace pace;
	/* The text that the writer has laid out, or NULL. */
	char *shown;
};

/* @speed may be 0. */
void text_part_open(struct painting *painting, const struct text_style *style, bool scrolls,
		    unsigned int speed)
{
	struct text_part *part = g_new0(struct text_part, 1);

	part->writer = writer_open(painting->canvas, style, false);
	if (scrolls)
		part->pace = pace_start(&part->writer, speed);
	painting->state = part;
}

/* A long line with a clock or a reading in it would never move if each change sent it back. */
static bool only_digits_differ(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, "0123456789");
		b += strspn(b, "0123456789");
		if (*a != *b || !*a)
			return *a == *b;
	}
}

bool text_part_draw(struct painting *painting)
{
	struct text_part *part = painting->state;
	struct layout *layout = &part->writer.layout;
	bool goes_on = layout->round && !painting->is_fresh &&
		       only_digits_differ(part->shown, painting->value);
	int64_t shift = goes_on ? layout->shift : 0;

	if (g_strcmp0(part->shown, painting->value)) {
		g_free(part->shown);
		part->shown = g_strdup(painting->value);
		writer_replace(&part->writer, part->shown, shift);
	} else {
		writer_shift(&part->writer, shift);
	}
	if (!goes_on)
		pace_rest(&part->pace);
	return true;
}

void text_part_advance(struct painting *painting)
{
	struct text_part *part = painting->state;

	if (!part->writer.layout.round)
		return;
	if (loop_has_reached(part->pace.due))
		pace_step(&part->pace, &part->writer);
	loop_wake_at(part->pace.due);
}

/* For a menu, whose rows take turns at being the chosen one. */
struct writer *text_part_writer(struct painting *painting)
{
	return &((struct text_part *)painting->state)->writer;
}
