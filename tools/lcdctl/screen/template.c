// SPDX-License-Identifier: GPL-2.0
/* A text with values in braces. It is taken apart once, so a value is never expanded again. */

#include <err.h>

#include "source.h"

#define MAX_VALUES	20
#define MAX_LINE_NUMBER	100
#define MISSING		"--"

/* This is some plain text, and then a value unless the template ends here. */
struct piece {
	char *text;
	struct source *source;
	/* The line of the value, counted from 1, or 0 for all of it. */
	unsigned int line;
};

static struct source *builtin_source(char *field, GPtrArray *sources, const struct source_wish *own)
{
	struct source_wish wish = { .builtin = builtin_named(strsep(&field, ":")) };

	if (field && !wish.builtin->format)
		errx(EXIT_USAGE, "only {time} and {date} take a format");
	wish.format = field ?: wish.builtin->format;
	if (!wish.format && !own->command && !own->file)
		wish.every = own->every;
	return source_for(sources, &wish);
}

static void add_value(struct template *template, struct piece *piece, char *field,
		      GPtrArray *sources, const struct source_wish *own)
{
	if (++template->values > MAX_VALUES)
		errx(EXIT_USAGE, "it has more than the limit of %d values", MAX_VALUES);
	if (*field && !g_ascii_isdigit(*field)) {
		piece->source = builtin_source(field, sources, own);
		template->uses_every |= !piece->source->wish.format;
		return;
	}
	if (!own->command && !own->file)
		errx(EXIT_USAGE, "{%s} needs the key command, file or from in this group", field);
	piece->line = *field ? parse_number("a line's number", field, 1, MAX_LINE_NUMBER) : 0;
	piece->source = source_for(sources, own);
	piece->source->has_several_lines |= piece->line > 1;
	template->uses_own = true;
	template->uses_every = true;
}

/* @own is the source that {} stands for. Exits if @text has a mistake. */
struct template template_parse(const char *text, GPtrArray *sources, const struct source_wish *own)
{
	struct template template = { g_array_new(false, false, sizeof(struct piece)) };
	const char *end;

	do {
		GString *plain = g_string_new(NULL);
		struct piece piece = { };

		for (; *text && (*text != '{' || text[1] == '{'); text++) {
			g_string_append_c(plain, *text);
			text += (*text == '{' || *text == '}') && text[1] == *text;
		}
		piece.text = g_string_free(plain, false);
		if (*text) {
			end = strchr(text, '}');
			if (!end)
				errx(EXIT_USAGE, "a { is not closed; write {{ for a plain brace");
			add_value(&template, &piece, g_strndup(text + 1, end - text - 1), sources,
				  own);
			text = end + 1;
		}
		g_array_append_val(template.pieces, piece);
	} while (*text);
	return template;
}

void template_listen(const struct template *template, GHookFunc listener, void *data)
{
	const struct piece *pieces = (struct piece *)template->pieces->data;
	unsigned int i;

	for (i = 0; i < template->values; i++)
		source_listen(pieces[i].source, listener, data);
}

bool template_is_answered(const struct template *template)
{
	const struct piece *pieces = (struct piece *)template->pieces->data;
	unsigned int i;

	for (i = 0; i < template->values && pieces[i].source->has_answered; i++)
		;
	return i == template->values;
}

/* Returns NULL if the value is missing or has too few lines. */
static const char *start_of(const struct piece *piece)
{
	const char *value = piece->source->value;
	unsigned int line;

	for (line = 1; value && line < piece->line; line++)
		value = strchr(value, '\n') ? strchr(value, '\n') + 1 : NULL;
	return value;
}

/* Returns the number of a line that the template asks for and its value lacks, or 0. */
unsigned int template_absent_line(const struct template *template)
{
	const struct piece *pieces = (struct piece *)template->pieces->data;
	unsigned int i;

	for (i = 0; i < template->values; i++)
		if (pieces[i].source->value && !start_of(&pieces[i]))
			return pieces[i].line;
	return 0;
}

/* Returns false, and adds nothing, if there is no such value. */
static bool append_value(GString *text, const struct piece *piece)
{
	const char *value = start_of(piece);

	if (value)
		g_string_append_len(text, value, strcspn(value, piece->line ? "\r\n" : ""));
	return value;
}

/* Returns false if a value is missing. @text then has dashes in its place. */
bool template_expand(const struct template *template, GString *text)
{
	const struct piece *pieces = (struct piece *)template->pieces->data;
	bool is_whole = true;
	unsigned int i;

	g_string_truncate(text, 0);
	for (i = 0; i < template->pieces->len; i++) {
		g_string_append(text, pieces[i].text);
		if (pieces[i].source && !append_value(text, &pieces[i])) {
			g_string_append(text, MISSING);
			is_whole = false;
		}
	}
	return is_whole;
}
