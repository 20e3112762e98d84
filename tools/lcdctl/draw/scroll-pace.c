// SPDX-License-Identifier: GPL-2.0
/* How far and how often the lines that are too long move sideways. */

#include "writer.h"

/* So that the start of a line can be read. */
#define REST_US		1500000
/* In characters a second. Whole characters that jump smear more than sliding ones. */
#define CELL_SPEED	3
#define DOT_SPEED	4
#define STEPS_A_LETTER	3

/* From now on, the writer moves its long lines instead of cutting them. @speed may be 0. */
struct pace pace_start(struct writer *writer, unsigned int speed)
{
	int letter = font_letter_width(writer->layout.font);
	bool characters = writer->canvas.screen->characters;
	struct pace pace = { characters ? CELL_WIDTH : MAX(letter / STEPS_A_LETTER, 1) };

	speed = speed ?: characters ? CELL_SPEED : DOT_SPEED;
	pace.period_us = (int64_t)G_USEC_PER_SEC * pace.step / (letter * speed);
	writer->layout.sideways = true;
	return pace;
}

void pace_rest(struct pace *pace)
{
	pace->due = g_get_monotonic_time() + REST_US;
}

void pace_step(struct pace *pace, struct writer *writer)
{
	int64_t shift = writer->layout.shift + pace->step;

	writer_shift(writer, shift < writer->layout.round ? shift : 0);
	if (writer->layout.shift)
		pace->due = MAX(pace->due + pace->period_us, g_get_monotonic_time());
	else
		pace_rest(pace);
}
