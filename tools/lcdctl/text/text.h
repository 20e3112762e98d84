/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes to dots: decode them, gather a page, choose fonts, shape, and lay out. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <fontconfig/fontconfig.h>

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
	char parameters[128];
	bool reversed;
	/* This is the last line's length, without its marks of reverse video. */
	size_t line_bytes;
	bool had_long_line;
	/* The last line that has ended, or NULL. */
	char *whole_line;
};

struct page_line {
	/* These hold a gunichar and a bool for each character. */
	GArray *characters, *reversed;
};

struct page page_new(unsigned int room, bool scrolls, bool wraps);
void page_put(struct page *page, gunichar character);
void page_end(struct page *page);
void page_reset(struct page *page);
void page_show_line(struct page *page, const char *line);
struct page_line page_line(const struct page *page, unsigned int index);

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
FcConfig *installed_fonts(void);
struct font *font_choose(const char *name, unsigned int height, unsigned int scale);

/* scripts.c */
struct sample {
	/* The letters and marks of one script. */
	const gunichar *characters;
	unsigned int count;
	GUnicodeScript script;
};

bool is_invisible(gunichar character);
bool joins_previous(gunichar character);
GUnicodeScript *scripts_of(const gunichar *characters, unsigned int count);
bool script_is_alphabet(GUnicodeScript script);
bool script_is_simple(GUnicodeScript script);
bool font_has_all(const struct font *font, struct sample sample);
bool font_has_rules_for(const struct font *font, GUnicodeScript script);
gunichar *arabic_forms(const gunichar *characters, unsigned int count);
bool font_can_shape(const struct font *font, struct sample sample);

/* fallback.c */
struct font_wish {
	struct sample sample;
	/* No font is taller. */
	int height;
	bool must_shape, prefers_dots;
};

const struct font *font_fallback(struct font_wish wish);

/* line-fonts.c */
/* Chinese, Arabic and the like get this many dots, even beside a smaller font. */
#define FOREIGN_HEIGHT		16
#define LEAST_FOREIGN_HEIGHT	12

/* Each field holds the first character that suffered that loss, or 0. */
struct losses {
	/* It is shown as a box, or as the nearest that the font has. */
	gunichar missing, approximated;
	/* Its font cannot shape its script. */
	gunichar misspelt;
	/* The font that the user named lacks it. */
	gunichar borrowed;
};

/* In dots. */
struct line_room {
	/* @share is the most that a line may take of the region's height if all are to show. */
	int region, share;
	/* This is the height for Chinese, Arabic and the like, or 0 if there is no room. */
	int foreign;
};

struct line {
	/* These hold a gunichar, a pointer to a font and a bool for each character. */
	GArray *characters, *fonts, *reversed;
	struct losses losses;
	bool has_foreign;
};

struct line line_new(const struct font *font, struct line_room room, struct page_line text);
void line_free(struct line *line);

/* shape.c */
struct glyph {
	const struct font *font;
	uint32_t id;
	/* The index of its character in the line. */
	unsigned int cluster;
	/* The pen's place, from the start of the row. */
	int64_t x;
	int advance, right, up;
	bool reversed;
};

bool runs_from_right(const gunichar *characters, unsigned int count);
GArray *shape(const struct line *line, unsigned int first, unsigned int count);

/* row.c */
struct row {
	const struct font *font;
	GArray *glyphs;
	int64_t width;
	int ascent, descent;
	/* Where the dots of all fonts but the small one lie, from the start of the baseline. */
	struct box ink;
	/* No glyph draws farther than this from its pen. */
	int reach;
	/* layout.c sets the rest. @line is the page's line that the row is part of. */
	bool blank, cut, moves, from_right;
	unsigned int line;
};

int gap_after(const struct font *font);
int row_height(const struct row *row);
struct row row_new(const struct font *font, const struct line *line, unsigned int first,
		   unsigned int count);
void row_draw(const struct row *row, const struct font *instead, struct image *image, int64_t x,
	      int top);

/* layout.c */
struct layout {
	const struct font *font;
	struct alignment alignment;
	/* Lines that are too long are not cut, but have moved by @shift dots. */
	bool sideways;
	int64_t shift;
	/* The shift after which all of them are back at their start; 0 if there are none. */
	int64_t round;
	/* The rows that show, and where the first starts. */
	GArray *rows;
	int top;
	/* What it has had to give up so far. Lines that scrolled off unseen count as cut. */
	struct losses losses;
	bool cut;
};

void layout_page(struct layout *layout, const struct page *page, struct box area);
void layout_draw(const struct layout *layout, const struct font *instead, struct image *image);
void layout_free(struct layout *layout);

#endif
