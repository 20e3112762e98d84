/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to dots: decode them, gather a page of lines, then shape and lay out each. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "../draw/driver-types.h"
#include "font.h"

/* page.c: what a terminal would show of the characters so far */
struct page {
	/* GStrings, in UTF-8. */
	GPtrArray *lines;
	/* Past so many lines, a page that scrolls drops the first, and another the last. */
	unsigned int room;
	bool scrolls, overflowed, wraps;
	/* For a character module, on which no character can be wide. */
	bool narrows;
	/* Lines that were begun since the caller last reset this. */
	unsigned int unseen;
	/* These wait for the next character, or the end of a line would push the text up. */
	unsigned int newlines_due;
	bool clearing_due, after_return;
	enum { PLAIN, ESCAPE, SEQUENCE, STRING } state;
	gunichar last_parameter;
	/* The last line that has ended, or NULL. */
	char *whole_line;
};

struct page page_new(unsigned int room, bool scrolls, bool wraps);
void page_put(struct page *page, gunichar character);
void page_end(struct page *page);
gunichar *page_line(const struct page *page, unsigned int index, long *length);

/* katakana.c */
void append_narrowed(GArray *characters, gunichar character);

/* encoding.c */
struct decoder {
	/* A stream goes on after a bad line, with a warning. Any other text is refused whole. */
	bool is_stream;
	/* The start of a character, which may be split between two reads. */
	char held[6];
	size_t held_length;
	unsigned int newlines;
	bool line_is_bad;
};

void decode(struct decoder *decoder, struct page *page, const char *bytes, size_t size);
void decode_end(struct decoder *decoder, struct page *page);

/* find-font.c */
struct font *font_choose(const char *name, unsigned int height, unsigned int scale);
const struct font *font_fallback(const struct font *font, gunichar character);

/* shape.c */
struct glyph {
	const struct font *font;
	uint32_t id;
	/* The index of its character. */
	unsigned int cluster;
	int advance, right, up;
};

struct layout;

bool runs_from_right(const gunichar *characters, unsigned int count);
GArray *shape(struct layout *layout, const gunichar *characters, unsigned int count);

/* layout.c */
struct layout {
	const struct font *font;
	struct alignment alignment;
	/* Of the image; no taller font is fallen back on. */
	int height;
	/* What it had to give up: lines that scrolled off unseen count as cut. */
	gunichar first_missing;
	bool cut;
	/* Lines that are too long are not cut, but have moved by @shift dots. */
	bool sideways;
	int shift;
	/* The shift after which all of them are back at their start; 0 if there are none. */
	int round;
};

void layout_page(struct layout *layout, const struct page *page, struct image *image);

#endif
