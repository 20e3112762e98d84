// SPDX-License-Identifier: GPL-2.0
/* Breaks a page's lines into rows that fit, and draws as many rows as fit. */

#include "text.h"

/* Between the end of a line that moves and its start, in letters. */
#define ROUND_GAP	3

static bool is_blank(const gunichar *characters, long count)
{
	while (count && g_unichar_isspace(characters[count - 1]))
		count--;
	return !count;
}

static int height_of_line(const struct font *font, const struct line *line)
{
	struct row row = row_new(font, line, 0, line->characters->len);

	g_array_unref(row.glyphs);
	return row_height(&row);
}

/* Another script's font shrinks until its marks fit too, unless that would lose a letter. */
static struct line fitting_line(const struct font *font, struct line_room room,
				struct page_line text)
{
	struct line line = line_new(font, room, text), smaller;
	int allowed = room.share < room.foreign ? room.region : room.share;
	int height = line.has_foreign ? height_of_line(font, &line) : 0, lower;

	while (height > allowed && room.foreign > LEAST_FOREIGN_HEIGHT) {
		room.foreign = MAX(room.foreign - MAX(room.foreign / FOREIGN_HEIGHT, 1),
				   LEAST_FOREIGN_HEIGHT);
		smaller = line_new(font, room, text);
		lower = height_of_line(font, &smaller);
		if (lower >= height || memcmp(&smaller.losses, &line.losses, sizeof(line.losses))) {
			line_free(&smaller);
			continue;
		}
		line_free(&line);
		line = smaller;
		height = lower;
	}
	return line;
}

/* How far each character moves the pen. The caller frees the result. */
static int *measure(const struct line *line)
{
	GArray *glyphs = shape(line, 0, line->characters->len);
	int *advances = g_new0(int, line->characters->len + 1);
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

/* All of a line that is too long, to be moved sideways. */
static struct row moving_row(const struct font *font, const struct line *line)
{
	const gunichar *characters = (gunichar *)line->characters->data;
	long count = line->characters->len;
	struct row row;

	while (count > 1 && g_unichar_isspace(characters[count - 1]))
		count--;
	row = row_new(font, line, 0, count);
	row.moves = true;
	row.from_right = runs_from_right(characters, count);
	return row;
}

static void add_losses(struct losses *all, const struct losses *more)
{
	all->missing = all->missing ?: more->missing;
	all->approximated = all->approximated ?: more->approximated;
	all->misspelt = all->misspelt ?: more->misspelt;
	all->borrowed = all->borrowed ?: more->borrowed;
}

static struct line_room room_of(const struct font *font, int height, int rows)
{
	struct line_room room = { MAX(height, font_height(font)), height / rows };

	room.foreign = MIN(MAX(font_height(font), FOREIGN_HEIGHT), room.region);
	if (room.foreign < LEAST_FOREIGN_HEIGHT)
		room.foreign = 0;
	return room;
}

static void add_rows(struct layout *layout, const struct page *page, unsigned int index,
		     int width, struct line_room room)
{
	const struct font *font = layout->font;
	struct page_line text = page_line(page, index);
	struct line line = fitting_line(font, room, text);
	const gunichar *characters = (gunichar *)line.characters->data;
	long count = line.characters->len, at = 0, taken;
	int *advances = measure(&line);
	struct row row;

	do {
		taken = count_fitting(advances + at, count - at, width + gap_after(font));
		if (page->wraps && at + taken < count)
			taken = last_break(characters + at, taken);
		row = row_new(font, &line, at, taken);
		row.blank = is_blank(characters + at, taken);
		at += taken;
		row.cut = row.width > width || row.ink.width > width ||
			  (!page->wraps && !is_blank(characters + at, count - at));
		if (row.cut && layout->sideways) {
			g_array_unref(row.glyphs);
			row = moving_row(font, &line);
		}
		row.line = index;
		g_array_append_val(layout->rows, row);
		while (at < count && characters[at] == ' ')
			at++;
	} while (page->wraps && at < count);
	add_losses(&layout->losses, &line.losses);
	g_free(advances);
	line_free(&line);
	g_array_unref(text.characters);
	g_array_unref(text.reversed);
}

/* A character module's letters must stay in their cells. */
static int offset(int64_t spare, enum place place, int step)
{
	return MAX(spare, 0) * (int)place / 2 / step * step;
}

/* Moves a pen from @place no farther than its ink needs to be within @room. The start wins. */
static int keep_inside(int place, int64_t ink_start, int64_t ink_length, int room)
{
	return ink_length ? MAX(MIN(place, room - ink_start - ink_length), -ink_start) : place;
}

/* Returns how far a moving row shifts before it is back at its start. */
static int64_t round_of(const struct row *row)
{
	return row->width + gap_after(row->font) + ROUND_GAP * font_letter_width(row->font);
}

static void draw_row(const struct layout *layout, const struct row *row,
		     const struct font *instead, struct image *image, int top)
{
	int64_t spare = image->width - row->width, way = row->from_right ? 1 : -1, x, shift;

	if (!row->moves) {
		x = offset(spare, layout->alignment.across,
			   font_is_cells(row->font) ? CELL_WIDTH : 1);
		x = keep_inside(x, row->ink.x, row->ink.width, image->width);
		row_draw(row, instead, image, x, top);
		return;
	}
	/* Once it is back at its start, it waits for any longer line. */
	shift = MIN(layout->shift, round_of(row));
	x = row->from_right ? spare : MAX(-row->ink.x, 0);
	row_draw(row, instead, image, x + way * shift, top);
	row_draw(row, instead, image, x + way * (shift - round_of(row)), top);
}

/* @image starts out clear. @instead, if it is given, is the font for every glyph. */
void layout_draw(const struct layout *layout, const struct font *instead, struct image *image)
{
	int top = layout->top;
	unsigned int i;

	for (i = 0; i < layout->rows->len; i++) {
		const struct row *row = &g_array_index(layout->rows, struct row, i);

		draw_row(layout, row, instead, image, top);
		top += row_height(row);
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

		if (count && height + row_height(row) > room)
			break;
		height += row_height(row);
	}
	*first = scrolls ? rows->len - count : 0;
	*end = *first + count;
	return height;
}

static void free_row(void *row)
{
	g_array_unref(((struct row *)row)->glyphs);
}

void layout_free(struct layout *layout)
{
	g_clear_pointer(&layout->rows, g_array_unref);
}

/* Each line gets its share of the height, as if there were @expected rows. */
static void make_rows(struct layout *layout, const struct page *page, struct box area, int expected)
{
	unsigned int i;

	layout_free(layout);
	layout->rows = g_array_new(false, false, sizeof(struct row));
	g_array_set_clear_func(layout->rows, free_row);
	for (i = 0; i < page->lines->len; i++)
		add_rows(layout, page, i, area.width, room_of(layout->font, area.height, expected));
}

/* Only the size of @area counts. */
void layout_page(struct layout *layout, const struct page *page, struct box area)
{
	struct losses before = layout->losses;
	unsigned int first, end, i;
	int height;

	make_rows(layout, page, area, page->lines->len);
	height = choose_rows(layout->rows, page->scrolls, area.height, &first, &end);
	/* Only wrapping tells how many rows there are. Smaller fonts may let all of them show. */
	if (end - first < layout->rows->len && layout->rows->len > page->lines->len &&
	    layout->rows->len * font_height(layout->font) <= area.height) {
		layout->losses = before;
		make_rows(layout, page, area, layout->rows->len);
		height = choose_rows(layout->rows, page->scrolls, area.height, &first, &end);
	}
	layout->top = offset(area.height - height, layout->alignment.down,
			     font_is_cells(layout->font) ? CELL_HEIGHT : 1);
	layout->cut |= page->overflowed || page->unseen > page->lines->len || height > area.height;

	layout->round = 0;
	for (i = 0; i < layout->rows->len; i++) {
		const struct row *row = &g_array_index(layout->rows, struct row, i);

		if (i >= first && i < end) {
			layout->cut |= row->cut;
			layout->round = MAX(layout->round, row->moves ? round_of(row) : 0);
		} else if (row->line + page->unseen >= page->lines->len) {
			layout->cut |= !row->blank;
		}
	}
	g_array_set_size(layout->rows, end);
	g_array_remove_range(layout->rows, 0, first);
}
