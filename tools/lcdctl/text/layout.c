// SPDX-License-Identifier: GPL-2.0
/* Breaks a page's lines into rows that fit, and draws as many rows as fit. */

#include "text.h"

struct row {
	GArray *glyphs;
	int width, ascent, descent;
	bool blank, cut;
	/* The page's line that it is part of. */
	unsigned int line;
};

static bool is_cells(const struct font *font)
{
	return !font->face && font->style != SMALL_GRAPHIC;
}

/* The small font's sixth column, which the last letter does not need. */
static int gap_after(const struct font *font)
{
	return font->face || is_cells(font) ? 0 : font->scale;
}

static bool is_blank(const gunichar *characters, long count)
{
	while (count && g_unichar_isspace(characters[count - 1]))
		count--;
	return !count;
}

/* How far each character moves the pen. The caller frees the result. */
static int *measure(struct layout *layout, const gunichar *characters, long count)
{
	GArray *glyphs = shape(layout, characters, count);
	int *advances = g_new0(int, count + 1);
	unsigned int i;

	for (i = 0; i < glyphs->len; i++) {
		const struct glyph *glyph = &g_array_index(glyphs, struct glyph, i);

		advances[glyph->cluster] += glyph->advance;
	}
	g_array_unref(glyphs);
	return advances;
}

/* At least one, so that a letter that is too large shows in part. */
static long count_fitting(const int *advances, long count, int room)
{
	long fitting = 0;

	while (fitting < count && (!fitting || !advances[fitting] || advances[fitting] <= room))
		room -= advances[fitting++];
	return fitting;
}

/* Before a space, after a hyphen, or beside an ideograph; with none of them, inside the word. */
static long last_break(const gunichar *characters, long fitting)
{
	long at;

	for (at = fitting; at > 0; at--)
		if ((characters[at] == ' ' && !is_blank(characters, at)) ||
		    (at > 1 && characters[at - 1] == '-' &&
		     g_unichar_isalpha(characters[at - 2])) ||
		    (g_unichar_iswide(characters[at]) && !g_unichar_ispunct(characters[at])))
			return at;
	return fitting;
}

static struct row make_row(struct layout *layout, const gunichar *characters, long count)
{
	struct row row = {
		shape(layout, characters, count),
		-gap_after(layout->font), layout->font->ascent, layout->font->descent,
		is_blank(characters, count),
	};
	unsigned int i;

	for (i = 0; i < row.glyphs->len; i++) {
		const struct glyph *glyph = &g_array_index(row.glyphs, struct glyph, i);

		row.width += glyph->advance;
		row.ascent = MAX(row.ascent, glyph->font->ascent);
		row.descent = MAX(row.descent, glyph->font->descent);
	}
	return row;
}

static void add_rows(struct layout *layout, GArray *rows, const struct page *page,
		     unsigned int line, int width)
{
	long count, at = 0, taken;
	gunichar *characters = page_line(page, line, &count);
	int *advances = measure(layout, characters, count);
	struct row row;

	do {
		taken = count_fitting(advances + at, count - at, width + gap_after(layout->font));
		if (page->wraps && at + taken < count)
			taken = last_break(characters + at, taken);
		row = make_row(layout, characters + at, taken);
		at += taken;
		row.line = line;
		row.cut = row.width > width ||
			  (!page->wraps && !is_blank(characters + at, count - at));
		g_array_append_val(rows, row);
		while (at < count && characters[at] == ' ')
			at++;
	} while (page->wraps && at < count);
	g_free(characters);
	g_free(advances);
}

/* A character module's letters must stay in their cells. */
static int offset(int spare, enum place place, int step)
{
	return MAX(spare, 0) * (int)place / 2 / step * step;
}

static void draw_row(const struct layout *layout, const struct row *row, struct image *image,
		     int top)
{
	int x = offset(image->width - row->width, layout->alignment.across,
		       is_cells(layout->font) ? CELL_WIDTH : 1);
	unsigned int i;

	for (i = 0; i < row->glyphs->len; i++) {
		const struct glyph *glyph = &g_array_index(row->glyphs, struct glyph, i);

		font_draw(glyph->font, glyph->id, image, x + glyph->right,
			  top + row->ascent - glyph->up);
		x += glyph->advance;
	}
}

/* Returns the height of the rows from *@first up to *@end: the last ones if the page scrolls. */
static int choose_rows(const GArray *rows, bool scrolls, int room, unsigned int *first,
		       unsigned int *end)
{
	unsigned int count;
	int height = 0;

	for (count = 0; count < rows->len; count++) {
		const struct row *row = &g_array_index(rows, struct row,
						       scrolls ? rows->len - 1 - count : count);

		if (count && height + row->ascent + row->descent > room)
			break;
		height += row->ascent + row->descent;
	}
	*first = scrolls ? rows->len - count : 0;
	*end = *first + count;
	return height;
}

/* @image starts out clear. */
void layout_page(struct layout *layout, const struct page *page, struct image *image)
{
	GArray *rows = g_array_new(false, false, sizeof(struct row));
	unsigned int first, end, i;
	int height, top;

	layout->height = image->height;
	for (i = 0; i < page->lines->len; i++)
		add_rows(layout, rows, page, i, image->width);
	height = choose_rows(rows, page->scrolls, image->height, &first, &end);
	top = offset(image->height - height, layout->alignment.down,
		     is_cells(layout->font) ? CELL_HEIGHT : 1);
	layout->cut |= page->overflowed || page->unseen > page->lines->len ||
		       height > (int)image->height;

	for (i = 0; i < rows->len; i++) {
		const struct row *row = &g_array_index(rows, struct row, i);

		if (i >= first && i < end) {
			draw_row(layout, row, image, top);
			top += row->ascent + row->descent;
			layout->cut |= row->cut;
		} else if (row->line + page->unseen >= page->lines->len) {
			layout->cut |= !row->blank;
		}
		g_array_unref(row->glyphs);
	}
	g_array_unref(rows);
}
