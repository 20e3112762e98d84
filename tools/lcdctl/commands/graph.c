// SPDX-License-Identifier: GPL-2.0
/* lcdctl graph */

#include <err.h>
#include <math.h>
#include <unistd.h>

#include "../draw/history.h"
#include "../screen/painter.h"
#include "command.h"

#define MAX_LINE_BYTES	16384

struct settings {
	struct place_settings place;
	struct graph_style style;
};

static void parse_limit_option(const struct command_option *option, const char *name,
			       const char *text, void *field)
{
	struct graph_limit *limit = field;

	limit->given = true;
	if (!*text || *read_decimal(text, &limit->value))
		errx(EXIT_USAGE, "%s takes a number, not '%s'", name, text);
}

static const struct command_option options[] = {
	{ "min", "N", "the value at the bottom; otherwise 0, or the lowest number if that is less",
	  SETS(limit, style.min) },
	{ "max", "N", "the value at the top; otherwise the highest number on show",
	  SETS(limit, style.max) },
	{ "line", NULL, "draw a line instead of filled columns", SETS(flag, style.line) },
	REGION_OPTION, INVERT_OPTION, PREVIEW_OPTION,
	{ }
};

static struct history open_history(struct canvas canvas, const struct graph_style *style)
{
	if (style->min.given && style->max.given && style->min.value >= style->max.value)
		errx(EXIT_USAGE, "--min must be less than --max");
	if (style->line && canvas.screen->characters)
		errx(EXIT_USAGE, "%s is a character module, and has too few glyphs for --line",
		     canvas.screen->name);
	return history_on(canvas, style);
}

struct reader {
	struct history *history;
	GString *line;
	unsigned int number;
	bool warned;
};

static void end_line(struct reader *reader)
{
	bool too_long = reader->line->len > MAX_LINE_BYTES;
	const char *line = too_long ? "" : g_strstrip(without_wrapping(reader->line->str));

	reader->number++;
	if ((too_long || *line) && !history_add_text(reader->history, line) && !reader->warned) {
		warnx("line %u %s, so it is a gap in the graph", reader->number, too_long ?
		      "passes the limit of " G_STRINGIFY(MAX_LINE_BYTES) " bytes" :
		      "is not a plain number");
		reader->warned = true;
	}
	g_string_truncate(reader->line, 0);
}

static void follow_numbers(struct history *history)
{
	struct reader reader = { history, g_string_new(NULL) };
	unsigned int drawn = 0;
	int64_t due = 0;
	char bytes[4096];
	ssize_t size, i;

	while ((size = read(STDIN_FILENO, bytes, sizeof(bytes))) > 0) {
		for (i = 0; i < size; i++)
			if (bytes[i] == '\n')
				end_line(&reader);
			else if (reader.line->len <= MAX_LINE_BYTES)
				/* A zero byte would hide the rest, and a colon spoils a number. */
				g_string_append_c(reader.line, bytes[i] ?: ':');
		if (reader.number != drawn && input_is_worth_drawing(&due)) {
			history_draw(history);
			drawn = reader.number;
		}
	}
	if (size)
		err(1, "standard input");
	end_line(&reader);
}

static int run_graph(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct history history = open_history(open_place(call, &settings->place), &settings->style);
	int i;

	if (!call->count || (call->count == 1 && !strcmp(*call->arguments, "-")))
		follow_numbers(&history);
	else
		for (i = 0; i < call->count; i++)
			if (!history_add_text(&history, call->arguments[i]))
				errx(EXIT_USAGE, "graph takes numbers, not '%s'",
				     call->arguments[i]);
	history_draw(&history);
	return 0;
}

static void open_part(struct painting *painting)
{
	const struct settings *settings = painting->settings;
	struct history history = open_history(painting->canvas, &settings->style);

	painting->state = g_memdup2(&history, sizeof(history));
}

/* A value with one number adds a column. A value with several is the whole history. */
static void take_part(struct painting *painting)
{
	int count = painting->is_whole ? history_count_numbers(painting->value) : 0;

	if (painting->is_whole && !count)
		painting_fail(painting, "graph takes numbers, not '%.40s'", painting->value);
	if (count > 1)
		history_clear(painting->state);
	history_add_text(painting->state, count ? painting->value : "");
	painting->has_changed = true;
}

static bool draw_part(struct painting *painting)
{
	struct history *history = painting->state;

	history_plot(history);
	if (isnan(history->values[history->columns - 1]))
		return false;
	canvas_show(&history->canvas);
	return true;
}

static const struct painter painter = { open_part, draw_part, take_part, .takes_one_value = true };

const struct command graph_command = {
	"graph", "[NUMBER...]", "draw the history of a number, with the newest on the right",
	run_graph, 0, INT_MAX, options, sizeof(struct settings), .painter = &painter,
	.details =
		"With no NUMBER, or with -, it draws standard input as it arrives, as in:\n"
		"  while cut -d' ' -f1 /proc/loadavg; do sleep 5; done | lcdctl graph\n",
};
