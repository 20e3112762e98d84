// SPDX-License-Identifier: GPL-2.0
/* Gathers characters into lines, without the codes that were meant for a terminal. */

#include "text.h"

#define TAB_COLUMNS	4
/* More than any panel can show, which keeps an endless line from taking all memory. */
#define MAX_LINE_BYTES	16384
#define ESC		0x1b
#define BYTE_ORDER_MARK	0xfeff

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
	if (!page->newlines_due && last_line(page)->len >= MAX_LINE_BYTES) {
		if (!page->wraps)
			return;
		page->newlines_due = 1;
	}
	while (page->newlines_due && start_line(page))
		page->newlines_due--;

	if (page->newlines_due)
		page->overflowed |= !g_unichar_isspace(character);
	else
		g_string_append_unichar(last_line(page), character);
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

	if (line && line->len)
		g_string_truncate(line, g_utf8_prev_char(line->str + line->len) - line->str);
}

/* Colours and the like end at their final letter; titles and links at a bell or ESC \. */
static void put_in_escape(struct page *page, gunichar character)
{
	if (page->state == STRING) {
		page->state = character == '\a' ? PLAIN : STRING;
	} else if (page->state == SEQUENCE) {
		/* Erasing the screen, or going to its top to draw it again. */
		if ((character == 'J' && page->last_parameter == '2') ||
		    (character == 'H' && !page->last_parameter))
			ask_clearing(page);
		page->last_parameter = character;
		page->state = character < '@' ? SEQUENCE : PLAIN;
	} else if (character == '[') {
		page->state = SEQUENCE;
		page->last_parameter = 0;
	} else if (character < 0x80 && strchr("]PX^_", character)) {
		page->state = STRING;
	} else if (character > '/') {
		/* A reset. */
		if (character == 'c')
			ask_clearing(page);
		page->state = PLAIN;
	}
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

/* With accents composed and tabs as spaces. The caller frees it. */
gunichar *page_line(const struct page *page, unsigned int index, long *length)
{
	const GString *line = page->lines->pdata[index];
	char *composed = g_utf8_normalize(line->str, line->len, G_NORMALIZE_NFC);
	GArray *characters = g_array_new(true, false, sizeof(gunichar));
	const char *at;

	for (at = composed ?: ""; *at; at = g_utf8_next_char(at)) {
		gunichar character = *at == '\t' ? ' ' : g_utf8_get_char(at);

		do {
			if (page->narrows)
				append_narrowed(characters, character);
			else
				g_array_append_val(characters, character);
		} while (*at == '\t' && characters->len % TAB_COLUMNS);
	}
	g_free(composed);
	*length = characters->len;
	return (gunichar *)g_array_free(characters, false);
}
