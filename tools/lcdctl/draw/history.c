// SPDX-License-Identifier: GPL-2.0
/*
 * On a character module each number takes a whole column of cells. The top of a column is then
 * one of eight blocks, and the module has just enough custom glyphs for them.
 */

#include <glib.h>
#include <math.h>

#include "history.h"

#define SPACES	" \t\r\n"

static int column_width(const struct history *history)
{
	return history->canvas.screen->characters ? CELL_WIDTH : 1;
}

struct history history_on(struct canvas canvas, const struct graph_style *style)
{
	struct history history = { canvas, *style };

	history.columns = canvas.image.width / column_width(&history);
	history.values = g_new(double, history.columns);
	history_clear(&history);
	return history;
}

void history_clear(struct history *history)
{
	unsigned int i;

	for (i = 0; i < history->columns; i++)
		history->values[i] = NAN;
}

static void history_add(struct history *history, double value)
{
	memmove(history->values, history->values + 1, (history->columns - 1) * sizeof(value));
	history->values[history->columns - 1] = value;
}

/* A label, as in "CO2: 400" or "temp=48.3", may have digits of its own. */
static const char *after_label(const char *text)
{
	const char *at;

	for (at = text; *at && *at != '\n'; at++)
		if (*at == '=' || (*at == ':' && g_ascii_isspace(at[1])))
			text = at + 1;
	return text;
}

/* Counts the numbers in @text, and adds them to @history if that is given. */
static int read_numbers(struct history *history, const char *text)
{
	const char *word, *end, *unit;
	double value;
	int count = 0;

	text = after_label(text);
	for (word = text + strspn(text, SPACES); *word; word = end + strspn(end, SPACES)) {
		end = word + strcspn(word, SPACES);
		unit = read_decimal(word, &value);
		/* A word such as 12:30 or 1,234.5 must not pass for its first digits. */
		for (text = unit; text < end; text++)
			if (g_ascii_isdigit(*text))
				return 0;
		count += unit != word;
		if (history && unit != word)
			history_add(history, value);
	}
	return count;
}

int history_count_numbers(const char *text)
{
	return read_numbers(NULL, text);
}

/*
 * Adds the numbers in @text to the history, and returns how many there were. Labels and units are
 * passed over. A text with no number adds a gap.
 */
int history_add_text(struct history *history, const char *text)
{
	int count = history_count_numbers(text);

	if (count)
		read_numbers(history, text);
	else
		history_add(history, NAN);
	return count;
}

static void find_range(const struct history *history, double *least, double *most)
{
	const struct graph_style *style = &history->style;
	unsigned int i;

	*least = 0;
	*most = 0;
	for (i = 0; i < history->columns; i++) {
		if (history->values[i] < *least)
			*least = history->values[i];
		if (history->values[i] > *most)
			*most = history->values[i];
	}
	if (style->min.given)
		*least = style->min.value;
	if (style->max.given)
		*most = style->max.value;
}

/* The caller shows the canvas. The least value gets one dot, so that it differs from a gap. */
void history_plot(struct history *history)
{
	struct image *image = &history->canvas.image;
	int width = column_width(history), height = image->height, before = -1, top, bottom, y;
	double least, most, value, share;
	unsigned int i;

	find_range(history, &least, &most);
	for (i = 0; i < history->columns; i++) {
		value = history->values[i];
		if (isnan(value)) {
			before = -1;
			continue;
		}
		/* The values are halved so that their difference cannot overflow. */
		share = value <= least ? 0 : value >= most ? 1 :
			(value / 2 - least / 2) / (most / 2 - least / 2);
		y = height - 1 - (int)(share * (height - 1) + 0.5);
		top = y;
		bottom = history->style.line ? y : height - 1;
		if (history->style.line && before >= 0) {
			top = MIN(y, before + 1);
			bottom = MAX(y, before - 1);
		}
		image_fill(image, (struct box) { i * width, top, width, bottom - top + 1 }, DARK);
		before = y;
	}
}

void history_draw(struct history *history)
{
	history_plot(history);
	canvas_show(&history->canvas);
}
