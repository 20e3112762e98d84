// SPDX-License-Identifier: GPL-2.0
/* A row of glyphs: how much room it takes with all its marks, and drawing the part that shows. */

#include "text.h"

/* The small font's last column, which the last letter does not need. */
int gap_after(const struct font *font)
{
	return font_is_small(font) && !font_is_cells(font) ? font->scale : 0;
}

int row_height(const struct row *row)
{
	return row->ascent + row->descent;
}

static struct box ink_of(const struct glyph *glyph)
{
	struct box ink = font_ink(glyph->font, glyph->id);

	ink.x += glyph->right;
	ink.y -= glyph->up;
	return ink;
}

/* A symbol has no baseline to keep, so it moves into the line if it fits there. */
static void keep_in_line(struct glyph *glyph, const struct font *own)
{
	struct box ink = ink_of(glyph);

	if (ink.width && ink.height <= font_height(own))
		glyph->up += MAX(ink.y + ink.height - own->descent, 0) +
			     MIN(ink.y + own->ascent, 0);
}

/* The baseline moves to bring @ink inside, and the row grows only if that is not enough. */
static void make_room(struct row *row, struct box ink)
{
	int above = -ink.y, below = ink.y + ink.height, height = row_height(row);

	if (!ink.width)
		return;
	row->ascent = MAX(MIN(row->ascent, height - below), above);
	row->descent = MAX(height - row->ascent, below);
}

/* A font's header may promise less room than its glyphs take, so each glyph is measured. */
struct row row_new(const struct font *font, const struct line *line, unsigned int first,
		   unsigned int count)
{
	struct row row = { font, shape(line, first, count), 0, font->ascent, font->descent };
	struct box letters = { }, ink;
	unsigned int i;

	for (i = 0; i < row.glyphs->len; i++) {
		struct glyph *glyph = &g_array_index(row.glyphs, struct glyph, i);
		gunichar character = g_array_index(line->characters, gunichar, glyph->cluster);

		if (!font_is_small(glyph->font) && font_height(glyph->font) > row_height(&row)) {
			row.ascent = glyph->font->ascent;
			row.descent = glyph->font->descent;
		}
		if (g_unichar_type(character) == G_UNICODE_OTHER_SYMBOL &&
		    !is_line_or_block(character))
			keep_in_line(glyph, font);
		ink = ink_of(glyph);
		row.reach = MAX(MAX(row.reach, glyph->advance), MAX(-ink.x, ink.x + ink.width));
		ink.x += glyph->x;
		/* Lines and blocks reach into the next row on purpose. */
		if (!is_line_or_block(character))
			letters = box_union(letters, ink);
		if (!font_is_small(glyph->font))
			row.ink = box_union(row.ink, ink);
		row.width += glyph->advance;
	}
	make_room(&row, letters);
	row.width -= gap_after(font);
	return row;
}

static unsigned int first_glyph_from(const struct row *row, int64_t x)
{
	unsigned int low = 0, high = row->glyphs->len, middle;

	while (low < high) {
		middle = (low + high) / 2;
		if (g_array_index(row->glyphs, struct glyph, middle).x < x)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/* Only the glyphs on @image cost time. @instead, if it is given, is the font for all of them. */
void row_draw(const struct row *row, const struct font *instead, struct image *image, int64_t x,
	      int top)
{
	unsigned int first = first_glyph_from(row, -x - row->reach), i;
	unsigned int end = first_glyph_from(row, image->width - x + row->reach);
	const struct glyph *glyphs = (struct glyph *)row->glyphs->data;

	for (i = first; i < end; i++)
		font_draw(instead ?: glyphs[i].font, glyphs[i].id, image,
			  x + glyphs[i].x + glyphs[i].right, top + row->ascent - glyphs[i].up);
	/* This comes last, as a glyph may reach into its neighbour's place. */
	for (i = first; i < end; i++)
		if (glyphs[i].reversed)
			image_invert_box(image, (struct box) {
				x + glyphs[i].x, top, glyphs[i].advance, row_height(row),
			});
}
