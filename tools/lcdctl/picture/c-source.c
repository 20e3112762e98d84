// SPDX-License-Identifier: GPL-2.0
/* Cuts a C file into tokens, and follows the plain kinds of #define and #if. */

#include <stdlib.h>

#include "c-source.h"

/* A branch of an #if is skipped if it is NOT_YET, when a later one may be taken, or OVER. */
enum branch { TAKEN = 1, IN_DOUBT, NOT_YET, OVER };

struct c_source c_source_open(FILE *file)
{
	return (struct c_source) {
		.file = file, .line = 1, .text = g_string_new(NULL),
		.values = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
		.ahead = ' ', .branches = g_string_new(NULL),
	};
}

void c_source_close(struct c_source *source)
{
	g_string_free(source->text, true);
	g_string_free(source->branches, true);
	g_hash_table_unref(source->values);
}

/* Code that was copied from a web page has no-break spaces. */
static int next_byte(FILE *file)
{
	int byte = getc(file), second = byte == 0xc2 ? getc(file) : EOF;

	if (second == 0xa0)
		return ' ';
	ungetc(second, file);
	return byte;
}

/* Every kind of line end comes as a newline. */
static int take(struct c_source *source)
{
	int byte = source->ahead;

	source->ahead = next_byte(source->file);
	if (byte == '\r' && source->ahead == '\n')
		return take(source);
	source->line += byte == '\n' || byte == '\r';
	return byte == '\r' ? '\n' : byte;
}

static bool at_line_end(const struct c_source *source)
{
	return source->ahead == '\n' || source->ahead == '\r' || source->ahead == EOF;
}

static void skip_comment(struct c_source *source)
{
	int byte;

	if (take(source) == '/') {
		while (!at_line_end(source))
			take(source);
		return;
	}
	do {
		byte = take(source);
	} while (byte != EOF && (byte != '*' || source->ahead != '/'));
	take(source);
}

/* Returns the byte that an escape stands for. Its backslash has been taken already. */
static int take_escaped(struct c_source *source)
{
	static const char letters[] = "abtnvfr";
	int base = source->ahead == 'x' ? 16 : 8, value = 0, digits = 0, digit;
	const char *letter;

	if (base == 16)
		take(source);
	while ((digit = g_ascii_xdigit_value(source->ahead)) >= 0 && digit < base && digits < 3) {
		value = value * base + digit;
		digits++;
		take(source);
	}
	if (digits)
		return value;
	value = take(source);
	letter = value > 0 ? strchr(letters, value) : NULL;
	return letter ? '\a' + (letter - letters) : value;
}

static void read_quoted(struct c_source *source, int quote)
{
	int byte;

	while (!at_line_end(source) && (byte = take(source)) != quote) {
		if (byte == '\\' && at_line_end(source))
			take(source);
		else
			g_string_append_c(source->text, byte == '\\' ? take_escaped(source) : byte);
	}
}

/* Converters name an array after its file, which gives names such as "my-logo.2_bits". */
static bool continues_word(int byte)
{
	return g_ascii_isalnum(byte) || byte > '~' || byte == '_' || byte == '-' || byte == '.';
}

static int read_token(struct c_source *source)
{
	int byte;

	g_string_truncate(source->text, 0);
	do {
		byte = take(source);
		if (byte == '/' && (source->ahead == '/' || source->ahead == '*')) {
			skip_comment(source);
			byte = ' ';
		} else if (byte == '\\' && at_line_end(source)) {
			take(source);
			byte = ' ';
		}
	} while (byte != '\n' && g_ascii_isspace(byte));

	if (byte == '"' || byte == '\'') {
		read_quoted(source, byte);
		return byte == '"' ? C_STRING : C_CHARACTER;
	}
	g_string_append_c(source->text, byte);
	if (byte == '-' || !continues_word(byte))
		return byte;
	while (continues_word(source->ahead))
		g_string_append_c(source->text, take(source));
	return C_WORD;
}

/* Returns the value of a number or a name. Arduino's headers define B00000000 to B11111111. */
int c_source_value(const struct c_source *source, const char *word)
{
	int prefix = !g_ascii_strncasecmp(word, "0b", 2) ? 2 : *word == 'B';
	unsigned long value;
	void *defined;
	char *end;

	if (g_hash_table_lookup_extended(source->values, word, NULL, &defined))
		return GPOINTER_TO_INT(defined);
	if (!g_ascii_isdigit(word[prefix]))
		return C_UNKNOWN;
	value = strtoul(word + prefix, &end, prefix ? 2 : 0);
	return end[strspn(end, "uUlL")] || value > G_MAXINT ? C_UNKNOWN : value;
}

static enum branch innermost(const struct c_source *source)
{
	return source->branches->len ? source->branches->str[source->branches->len - 1] : TAKEN;
}

/* Returns whether the token stands under an #if that could not be judged. */
bool c_source_in_doubt(const struct c_source *source)
{
	return innermost(source) == IN_DOUBT;
}

void c_source_define(struct c_source *source, const char *name, int value)
{
	g_hash_table_insert(source->values, g_strdup(name),
			    GINT_TO_POINTER(c_source_in_doubt(source) ? C_UNKNOWN : value));
}

/* Returns the words of a directive, without its brackets. */
static GPtrArray *read_directive(struct c_source *source)
{
	GPtrArray *words = g_ptr_array_new_with_free_func(g_free);
	int token;

	while ((token = read_token(source)) != '\n' && token != C_END)
		if (token != '(' && token != ')')
			g_ptr_array_add(words, g_strdup(source->text->str));
	return words;
}

/* ENABLED() and DISABLED() are Marlin's. To them, a macro with no value is true. */
static enum branch judge(const struct c_source *source, char **words, unsigned int count)
{
	bool negated = count > 2 && !strcmp(words[1], "!");
	const char *test = words[count - 2], *name = words[count - 1];
	bool defined = g_hash_table_contains(source->values, name), holds;
	int value = c_source_value(source, name);

	if (count - negated > 3)
		return IN_DOUBT;
	if (g_str_has_suffix(test, "def") || !strcmp(test, "defined"))
		holds = defined != g_str_has_suffix(test, "ndef");
	else if (!strcmp(test, "ENABLED") || !strcmp(test, "DISABLED"))
		holds = (defined && value) != (*test == 'D');
	else if (count - negated == 2 && value != C_UNKNOWN)
		holds = value;
	else
		return IN_DOUBT;
	return holds != negated ? TAKEN : NOT_YET;
}

/*
 * A converter's name such as "a@2x_width" is cut into several tokens. So if a macro ends in two
 * words, they are taken for its name and its value.
 */
static void define_macro(struct c_source *source, char **words, unsigned int count)
{
	bool has_value = count > 2 && continues_word((uint8_t)*words[count - 2]) &&
			 strcmp(words[count - 2], "-");

	c_source_define(source, words[has_value ? count - 2 : 1],
			has_value ? c_source_value(source, words[count - 1]) : C_UNKNOWN);
}

/* Each branch takes on the state of the one around it, so only the innermost need be looked at. */
static void obey(struct c_source *source, char **words, unsigned int count)
{
	enum branch before = innermost(source), now;
	GString *branches = source->branches;

	if (g_str_has_prefix(*words, "if") && count > 1) {
		now = before == TAKEN ? judge(source, words, count) : before;
		g_string_append_c(branches, before == NOT_YET ? OVER : now);
	} else if (g_str_has_prefix(*words, "el") && branches->len) {
		now = count > 1 ? judge(source, words, count) : TAKEN;
		branches->str[branches->len - 1] = before == NOT_YET ? now :
						   before == TAKEN ? OVER : before;
	} else if (!strcmp(*words, "endif") && branches->len) {
		g_string_truncate(branches, branches->len - 1);
	} else if (!strcmp(*words, "define") && count > 1 && before <= IN_DOUBT) {
		define_macro(source, words, count);
	} else if (!strcmp(*words, "undef") && count > 1 && before <= IN_DOUBT) {
		g_hash_table_remove(source->values, words[1]);
	}
}

int c_source_next(struct c_source *source)
{
	do {
		source->token = read_token(source);
		if (source->token == '#') {
			GPtrArray *words = read_directive(source);

			if (words->len)
				obey(source, (char **)words->pdata, words->len);
			g_ptr_array_unref(words);
		}
	} while (source->token == '#' || source->token == '\n' ||
		 (source->token != C_END && innermost(source) > IN_DOUBT));
	return source->token;
}
