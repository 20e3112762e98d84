// SPDX-License-Identifier: GPL-2.0
/* Breaks a page's lines into rows that fit, and draws as many rows as fit. */

#include "text.h"

/* Between the end of a line that moves and its start, in letters. */
#define ROUND_GAP	3

struct row {
	GArray *glyphs;
	int width, ascent, descent;
	/* The dots of the layout's own font, from the start of the baseline. */
	struct box ink;
	bool blank, cut, moves, from_right;
	/* The page's line that it is part of. */
	unsigned int line;
};

static bool is_cells(const struct font *font)
{
	return font->style != SMALL_GRAPHIC;
}

/* The small font's sixth column, which the last letter does not need. */
static int gap_after(const struct font *font)
{
	return !font_is_small(font) || is_cells(font) ? 0 : font->scale;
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

/* A font's header may promise less room than its glyphs take. */
static void note_ink(struct row *row, const struct glyph *glyph, int x)
{
	struct box ink = font_ink(glyph->font, glyph->id);

	ink.x += x + glyph->right;
	ink.y -= glyph->up;
	row->ink = box_union(row->ink, ink);
	if (ink.width && glyph->font->made_of_dots) {
		row->ascent = MAX(row->ascent, -ink.y);
		row->descent = MAX(row->descent, ink.y + ink.height);
	}
}

static struct row make_row(struct layout *layout, const gunichar *characters, long count)
{
	struct row row = {
		shape(layout, characters, count), 0, layout->font->ascent, layout->font->descent,
		.blank = is_blank(characters, count),
	};
	unsigned int i;

	for (i = 0; i < row.glyphs->len; i++) {
		const struct glyph *glyph = &g_array_index(row.glyphs, struct glyph, i);

		if (glyph->font == layout->font && !font_is_small(glyph->font))
			note_ink(&row, glyph, row.width);
		row.width += glyph->advance;
		row.ascent = MAX(row.ascent, glyph->font->ascent);
		row.descent = MAX(row.descent, glyph->font->descent);
	}
	row.width -= gap_after(layout->font);
	return row;
}

/* All of a line that is too long, to be moved sideways. */
static struct row make_moving_row(struct layout *layout, const gunichar *characters, long count)
{
	struct row row;

	while (count > 1 && g_unichar_isspace(characters[count - 1]))
		count--;
	row = make_row(layout, characters, count);
	row.moves = true;
	row.from_right = runs_from_right(characters, count);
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
		row.cut = row.width > width || row.ink.width > width ||
			  (!page->wraps && !is_blank(characters + at, count - at));
		if (row.cut && layout->sideways) {
			g_array_unref(row.glyphs);
			row = make_moving_row(layout, characters, count);
		}
		row.line = line;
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

/* Moves a pen from @place no farther than its ink needs to be within @room. The start wins. */
static int keep_inside(int place, int64_t ink_start, int64_t ink_length, int room)
{
	return ink_length ? MAX(MIN(place, room - ink_start - ink_length), -ink_start) : place;
}

static void draw_glyphs(const struct row *row, struct image *image, int x, int baseline)
{
	unsigned int i;

	for (i = 0; i < row->glyphs->len; i++) {
		const struct glyph *glyph = &g_array_index(row->glyphs, struct glyph, i);

		font_draw(glyph->font, glyph->id, image, x + glyph->right, baseline - glyph->up);
		x += glyph->advance;
	}
}

/* Its start follows its end, and then waits for any longer line. */
static void draw_moving_row(struct layout *layout, const struct row *row, struct image *image,
			    int baseline)
{
	int round = row->width + gap_after(layout->font) +
		    ROUND_GAP * font_letter_width(layout->font);
	int x = row->from_right ? (int)image->width - row->width : MAX(-row->ink.x, 0);
	int way = row->from_right ? 1 : -1, shift = MIN(layout->shift, round);

	draw_glyphs(row, image, x + way * shift, baseline);
	draw_glyphs(row, image, x + way * (shift - round), baseline);
	layout->round = MAX(layout->round, round);
}

static void draw_row(struct layout *layout, const struct row *row, struct image *image, int top)
{
	int x = offset(image->width - row->width, layout->alignment.across,
		       is_cells(layout->font) ? CELL_WIDTH : 1);

	if (row->moves)
		draw_moving_row(layout, row, image, top + row->ascent);
	else
		draw_glyphs(row, image, keep_inside(x, row->ink.x, row->ink.width, image->width),
			    top + row->ascent);
}

/* From the top of the first. */
static struct box ink_of_rows(const GArray *rows, unsigned int first, unsigned int end)
{
	struct box all = { };
	int top = 0;

	for (; first < end; first++) {
		const struct row *row = &g_array_index(rows, struct row, first);
		struct box ink = row->ink;

		ink.y += top + row->ascent;
		all = box_union(all, ink);
		top += row->ascent + row->descent;
	}
	return all.width ? all : (struct box) { };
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
	struct box ink;

	layout->height = image->height;
	layout->round = 0;
	for (i = 0; i < page->lines->len; i++)
		add_rows(layout, rows, page, i, image->width);
	height = choose_rows(rows, page->scrolls, image->height, &first, &end);
	top = offset(image->height - height, layout->alignment.down,
		     is_cells(layout->font) ? CELL_HEIGHT : 1);
	ink = ink_of_rows(rows, first, end);
	if (ink.height <= image->height)
		top = keep_inside(top, ink.y, ink.height, image->height);
	layout->cut |= page->overflowed || page->unseen > page->lines->len ||
		       MAX(height, ink.height) > image->height;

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
