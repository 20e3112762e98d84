// SPDX-License-Identifier: GPL-2.0
/* Gathers characters into lines. Of a terminal's codes, it obeys those that clear or reverse. */

#include <err.h>

#include "text.h"

#define TAB_COLUMNS	4
/* More than any panel can show, which keeps an endless line from taking all memory. */
#define MAX_LINE_BYTES	16384
#define ESC		0x1b
#define BYTE_ORDER_MARK	0xfeff
/* In a line, it stands before each reversed character. No control code gets there otherwise. */
#define REVERSE_MARK	0x0e

static void free_line(void *line)
{
	g_string_free(line, true);
}

struct page page_new(unsigned int room, bool scrolls, bool wraps)
{
	return (struct page) {
		.lines = g_ptr_array_new_with_free_func(free_line),
		.room = room, .scrolls = scrolls, .wraps = wraps, .newlines_due = 1,
	};
}

/* Returns false, and the page stays full, if it does not scroll. */
static bool start_line(struct page *page)
{
	if (page->lines->len == page->room) {
		if (!page->scrolls)
			return false;
		g_ptr_array_remove_index(page->lines, 0);
	}
	g_ptr_array_add(page->lines, g_string_new(NULL));
	page->unseen++;
	page->line_bytes = 0;
	return true;
}

static void do_clearing(struct page *page)
{
	if (!page->clearing_due)
		return;
	g_ptr_array_set_size(page->lines, 0);
	page->unseen = 0;
	page->clearing_due = false;
	page->overflowed = false;
}

static GString *last_line(const struct page *page)
{
	return page->lines->pdata[page->lines->len - 1];
}

static void append(struct page *page, gunichar character)
{
	do_clearing(page);
	if (!page->newlines_due && page->line_bytes >= MAX_LINE_BYTES) {
		if (!page->wraps && !page->had_long_line && !g_unichar_isspace(character)) {
			warnx("a line passes the limit of %d bytes, and is cut", MAX_LINE_BYTES);
			page->had_long_line = true;
		}
		if (!page->wraps)
			return;
		page->newlines_due = 1;
	}
	while (page->newlines_due && start_line(page))
		page->newlines_due--;

	if (page->newlines_due) {
		page->overflowed |= !g_unichar_isspace(character);
		return;
	}
	/*
	 * A mark before an accent would keep the accent from its letter. A character module has
	 * too few custom glyphs for reverse video.
	 */
	if (page->reversed && !page->narrows && !joins_previous(character))
		g_string_append_c(last_line(page), REVERSE_MARK);
	g_string_append_unichar(last_line(page), character);
	page->line_bytes += g_unichar_to_utf8(character, NULL);
}

/* The old screen stays until there is something for the new one, so that nothing flickers. */
static void ask_clearing(struct page *page)
{
	page->clearing_due = true;
	page->newlines_due = 1;
}

/* As in a manual page, where "x", a backspace and "x" is a bold x. */
static void take_back(struct page *page)
{
	GString *line = page->newlines_due ? NULL : last_line(page);
	size_t length;

	if (!line || !line->len)
		return;
	length = g_utf8_prev_char(line->str + line->len) - line->str;
	page->line_bytes -= line->len - length;
	g_string_truncate(line, length - (length && line->str[length - 1] == REVERSE_MARK));
}

/* The numbers after 38, 48 and 58 give a colour, so a 7 or a 0 among them is skipped. */
static void set_attributes(struct page *page, const char *numbers)
{
	long number, kind;
	int skipped = 0;
	char *end;

	for (; numbers; numbers = strchr(end, ';') ? strchr(end, ';') + 1 : NULL) {
		number = strtol(numbers, &end, 10);
		if (skipped) {
			skipped--;
		} else if ((number == 38 || number == 48 || number == 58) && *end == ';') {
			kind = strtol(end + 1, NULL, 10);
			skipped = kind == 2 ? 4 : 2;
		} else if (number == 0 || number == 7 || number == 27) {
			page->reversed = number == 7;
		}
	}
}

static bool is_top_left(const char *numbers)
{
	const char *column = strchr(numbers, ';');

	return strtol(numbers, NULL, 10) <= 1 && (!column || strtol(column + 1, NULL, 10) <= 1);
}

/* The cursor is always at the end of the text, so erasing up to it erases all. */
static void obey_sequence(struct page *page, const char *numbers, gunichar letter)
{
	if (numbers[strspn(numbers, "0123456789;:")])
		return;
	if (letter == 'm')
		set_attributes(page, numbers);
	else if (letter == 'J' ? !strcmp(numbers, "1") || !strcmp(numbers, "2") :
				 (letter == 'H' || letter == 'f') && is_top_left(numbers))
		ask_clearing(page);
}

/* Colours and the like end at their final letter; titles and links at a bell or ESC \. */
static void put_in_escape(struct page *page, gunichar character)
{
	size_t length = strlen(page->parameters);

	if (page->state == STRING) {
		page->state = character == '\a' ? PLAIN : STRING;
	} else if (page->state == SEQUENCE && character < '@') {
		if (length < sizeof(page->parameters) - 1)
			page->parameters[length] = character;
	} else if (page->state == SEQUENCE) {
		obey_sequence(page, page->parameters, character);
		page->state = PLAIN;
	} else if (character == '[') {
		page->state = SEQUENCE;
		memset(page->parameters, 0, sizeof(page->parameters));
	} else if (character < 0x80 && strchr("]PX^_", character)) {
		page->state = STRING;
	} else if (character > '/') {
		if (character == 'c')
			page_reset(page);
		page->state = PLAIN;
	}
}

/* Starts a new screen, with none of the old one's codes in force. */
void page_reset(struct page *page)
{
	ask_clearing(page);
	page->reversed = false;
	page->state = PLAIN;
}

static bool ends_line(gunichar character)
{
	return character == '\n' || character == '\r' || character == 0x85 ||
	       character == 0x2028 || character == 0x2029;
}

static void end_line(struct page *page)
{
	g_free(page->whole_line);
	page->whole_line = g_strdup(page->newlines_due ? "" : last_line(page)->str);
	page->newlines_due += page->newlines_due <= page->room;
}

void page_put(struct page *page, gunichar character)
{
	bool after_return = page->after_return;

	if (character == ESC) {
		page->state = ESCAPE;
		return;
	}
	/* A sequence that was cut short must not swallow the lines after it. */
	if (page->state != PLAIN && character != '\n') {
		put_in_escape(page, character);
		return;
	}

	page->state = PLAIN;
	page->after_return = character == '\r';
	if (after_return && character == '\n')
		return;
	if (ends_line(character))
		end_line(page);
	else if (character == '\f')
		ask_clearing(page);
	else if (character == '\b')
		take_back(page);
	else if (character == '\t' || (!g_unichar_iscntrl(character) && character != SOFT_HYPHEN &&
				       character != BYTE_ORDER_MARK))
		append(page, character);
}

void page_end(struct page *page)
{
	do_clearing(page);
}

/* Makes the page hold only @line, which is another page's whole_line. */
void page_show_line(struct page *page, const char *line)
{
	page_reset(page);
	for (; *line; line = g_utf8_next_char(line)) {
		if (*line != REVERSE_MARK)
			append(page, g_utf8_get_char(line));
		page->reversed = *line == REVERSE_MARK;
	}
	page_end(page);
}

/* With accents composed and tabs as spaces. The caller frees both of its arrays. */
struct page_line page_line(const struct page *page, unsigned int index)
{
	const GString *text = page->lines->pdata[index];
	char *composed = g_utf8_normalize(text->str, text->len, G_NORMALIZE_NFC);
	struct page_line line = {
		g_array_new(true, false, sizeof(gunichar)), g_array_new(false, false, sizeof(bool)),
	};
	bool reversed = false;
	const char *at;

	for (at = composed ?: ""; *at; at = g_utf8_next_char(at)) {
		gunichar character = *at == '\t' ? ' ' : g_utf8_get_char(at);

		if (character == REVERSE_MARK) {
			reversed = true;
			continue;
		}
		do {
			if (page->narrows)
				append_narrowed(line.characters, character);
			else
				g_array_append_val(line.characters, character);
		} while (*at == '\t' && line.characters->len % TAB_COLUMNS);
		while (line.reversed->len < line.characters->len)
			g_array_append_val(line.reversed, reversed);
		reversed = false;
	}
	g_free(composed);
	return line;
}
