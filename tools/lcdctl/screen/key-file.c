// SPDX-License-Identifier: GPL-2.0
/*
 * GLib parses a screen file, but one line at a time. Given the whole file, it would merge two
 * groups of one name and keep the last of two keys in silence, and would not name a bad line.
 */

#include <err.h>
#include <math.h>

#include "key-file.h"

#define MAX_FILE_KIB	64
#define SHORTEST_TIME	(100 * MILLISECOND)
#define LONGEST_TIME	(168 * HOUR)

/* "-" is standard input. Exits if the file cannot be read or is too large. */
GString *key_file_read(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	GString *text = g_string_set_size(g_string_new(NULL), (MAX_FILE_KIB << 10) + 1);

	if (file)
		g_string_truncate(text, fread(text->str, 1, text->len, file));
	if (!file || ferror(file))
		err(1, "%s", path);
	if (text->len > MAX_FILE_KIB << 10)
		errx(EXIT_USAGE, "%s is larger than the limit of %d KiB for a screen file", path,
		     MAX_FILE_KIB);
	fclose(file);
	return text;
}

static void add_group(GPtrArray *groups, const char *where, const char *name)
{
	struct group group = { name, format("%s: [%s]", where, name), g_ptr_array_new() };
	unsigned int i;

	blame(group.place);
	for (i = 0; i < groups->len; i++)
		if (!strcmp(((struct group *)groups->pdata[i])->name, name))
			errx(EXIT_USAGE, "there is a group of this name already; rename one");
	g_ptr_array_add(groups, g_memdup2(&group, sizeof(group)));
}

/* In a command, \s between other characters is meant for sed or grep, and not as a space. */
static bool has_inner_space_code(const char *key, const char *written)
{
	const char *at;

	if (strcmp(key, "command") && !g_str_has_prefix(key, "on-"))
		return false;
	for (at = strchr(written, '\\'); at && at[1]; at = strchr(at + 2, '\\'))
		if (at[1] == 's' && at > written && at[2])
			return true;
	return false;
}

static void add_entry(struct group *group, const char *where, GKeyFile *line, const char *key)
{
	struct entry entry = { key, .place = format("%s: [%s] %s", where, group->name, key) };
	GError *error = NULL;

	blame(entry.place);
	entry.value = g_key_file_get_string(line, "line", key, &error);
	if (error)
		errx(EXIT_USAGE,
		     "a backslash starts only \\n, \\s or \\t; write \\\\ for a plain one");
	if (has_inner_space_code(key, g_key_file_get_value(line, "line", key, NULL)))
		errx(EXIT_USAGE, "\\s would become a space; write \\\\s to give it to the command");
	if (group_entry(group, key))
		errx(EXIT_USAGE, "the group has this key already");
	g_ptr_array_add(group->entries, g_memdup2(&entry, sizeof(entry)));
}

static void add_line(GPtrArray *groups, const char *where, const char *text)
{
	g_autofree char *alone = format("%s%s", *text == '[' ? "" : "[line]\n", text);
	g_autofree char *place = NULL;
	struct group *group = groups->len ? groups->pdata[groups->len - 1] : NULL;
	GKeyFile *line = g_key_file_new();

	place = group ? format("%s: [%s]", where, group->name) : g_strdup(where);
	blame(place);
	if (*text == ';')
		errx(EXIT_USAGE, "a comment starts with #, not with a semicolon");
	if (!g_key_file_load_from_data(line, alone, -1, G_KEY_FILE_KEEP_TRANSLATIONS, NULL))
		errx(EXIT_USAGE, "'%.40s' is not a [group], a key=value or a # comment", text);
	if (*text == '[')
		add_group(groups, where, g_key_file_get_start_group(line));
	else if (group)
		add_entry(group, where, line, *g_key_file_get_keys(line, "line", NULL, NULL));
	else
		errx(EXIT_USAGE, "'%.40s' comes before the first [group]", text);
	g_key_file_free(line);
}

/* Returns the groups in their order. @name is for messages. Exits at the first mistake. */
GPtrArray *key_file_groups(const char *name, const GString *text)
{
	const char *at = text->str, *end = at + text->len;
	GPtrArray *groups = g_ptr_array_new();
	unsigned int number;
	size_t length;

	for (number = 1; at < end; number++) {
		g_autofree char *where = format("%s:%u", name, number), *copy = NULL;
		char *line;

		length = strcspn(at, "\r\n");
		blame(where);
		if (!g_utf8_validate(at, length, NULL) || (at + length < end && !at[length]))
			errx(EXIT_USAGE, "this line is not UTF-8; save the file as UTF-8");
		copy = g_strndup(at, length);
		line = g_strstrip(without_wrapping(copy));
		if (*line && *line != '#')
			add_line(groups, where, line);
		at += length + (strncmp(at + length, "\r\n", 2) ? 1 : 2);
	}
	blame(NULL);
	return groups;
}

/* Returns NULL if the group lacks the key. */
struct entry *group_entry(const struct group *group, const char *key)
{
	unsigned int i;

	for (i = 0; i < group->entries->len; i++)
		if (!strcmp(((struct entry *)group->entries->pdata[i])->key, key))
			return group->entries->pdata[i];
	return NULL;
}

/* A preview is for the whole screen, and so only for the command line. */
static bool is_key(const struct command_option *option)
{
	return strcmp(option->name, "preview");
}

/* Takes each key that is the name of one of @options. A flag's value says whether it is given. */
void group_apply(const struct group *group, const struct command_option *options, void *settings)
{
	static const char *const switches[] = {
		"false", "true", "off", "on", "no", "yes", "0", "1", NULL
	};
	struct entry *entry;
	void *field;

	for (; options->name; options++) {
		entry = group_entry(group, options->name);
		if (!entry || !is_key(options))
			continue;
		entry->is_taken = true;
		field = settings + options->offset;
		blame(entry->place);
		if (options->value)
			options->parse(options, "it", entry->value, field);
		else
			*(bool *)field = parse_word("it", entry->value, switches) % 2;
	}
	blame(group->place);
}

static void list_keys(GString *list, const struct command_option *options)
{
	for (; options && options->name; options++)
		if (is_key(options))
			g_string_append_printf(list, "%s%s", list->len ? ", " : "", options->name);
}

/* Exits if a key has not been taken. The message lists the keys in both tables. */
void group_refuse_rest(const struct group *group, const struct command_option *options,
		       const struct command_option *more)
{
	const struct entry *entry;
	unsigned int i;
	GString *list;

	for (i = 0; i < group->entries->len; i++) {
		entry = group->entries->pdata[i];
		if (entry->is_taken)
			continue;
		list = g_string_new(NULL);
		list_keys(list, options);
		list_keys(list, more);
		blame(entry->place);
		errx(EXIT_USAGE, "there is no such key here; this group takes %s", list->str);
	}
}

/* The field is in microseconds. It takes "off" or 0 if the option's value mentions "off". */
void parse_duration_option(const struct command_option *option, const char *name, const char *text,
			   void *field)
{
	bool may_be_off = strstr(option->value, "off");
	double number = 0;
	const char *unit = read_decimal(text, &number);

	if (may_be_off && (!strcasecmp(text, "off") || !strcmp(text, "0"))) {
		*(int64_t *)field = 0;
		return;
	}
	unit += strspn(unit, " ");
	number *= !*unit || !strcmp(unit, "s") ? SECOND : !strcmp(unit, "m") ? MINUTE :
		  !strcmp(unit, "h") ? HOUR : 0;
	if (!(number >= SHORTEST_TIME && number <= LONGEST_TIME))
		errx(EXIT_USAGE,
		     "%s takes a time from 0.1 seconds to 168h, such as 30, 5m or 2h%s, not '%s'",
		     name, may_be_off ? ", or off" : "", text);
	*(int64_t *)field = llround(number);
}
