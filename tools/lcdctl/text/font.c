// SPDX-License-Identifier: GPL-2.0
/* A font at one size, drawn by FreeType with no grey. */

#include <math.h>

#include "text.h"

/* Below this, few outline fonts are legible in two shades. */
#define OUTLINE_HEIGHT	14

/* The size that comes nearest to @height from below when it is enlarged by a whole number. */
static bool choose_strike(struct font *font, unsigned int height)
{
	const FT_Bitmap_Size *strikes = font->face->available_sizes;
	int best = 0, reached = 0, i;

	for (i = 0; i < font->face->num_fixed_sizes; i++) {
		int own = MAX(strikes[i].height, 1), total = height / own * own;

		if (total > reached || (total && total == reached && own > strikes[best].height) ||
		    (!reached && own < strikes[best].height)) {
			best = i;
			reached = total;
		}
	}
	if (!font->face->num_fixed_sizes || FT_Select_Size(font->face, best))
		return false;

	font->made_of_dots = true;
	font->scale = MAX(height / MAX(strikes[best].height, 1), 1);
	font->ascent = font->scale * (font->face->size->metrics.ascender / 64);
	font->descent = font->scale * (-font->face->size->metrics.descender / 64);
	return font->ascent + font->descent > 0;
}

/* Hints would move what is already in its place. */
static int load_flags(const struct font *font)
{
	return FT_LOAD_TARGET_MONO | (font->made_of_dots ? FT_LOAD_NO_HINTING : 0);
}

/* Returns false if @height is off the grid. */
static bool size_on_grid(struct font *font, const struct pixel_grid *grid, unsigned int height)
{
	FT_Face face = font->face;
	/* Points on the grid come within a rounding of whole pixels. */
	int ascent = ceil(face->ascender / grid->pitch - 0.25);
	int own = ascent + ceil(-face->descender / grid->pitch - 0.25);
	FT_Long scale = lround(64 * 0x10000 / grid->pitch);

	if (own <= 0)
		return false;
	if (height % own) {
		font->grid_height = own;
		return false;
	}
	if (FT_Request_Size(face,
			    &(FT_Size_RequestRec) { FT_SIZE_REQUEST_TYPE_SCALES, scale, scale }))
		return false;
	FT_Set_Transform(face, NULL, &(FT_Vector) { lround(-64 * grid->x), lround(-64 * grid->y) });
	font->made_of_dots = true;
	font->scale = MAX(height / own, 1);
	font->ascent = font->scale * ascent;
	font->descent = font->scale * (own - ascent);
	return true;
}

static bool size_outline(struct font *font, unsigned int height, bool height_is_em)
{
	FT_Face face = font->face;
	int extent = face->ascender - face->descender;

	if (extent <= 0 || FT_Set_Pixel_Sizes(face, 0, height_is_em ? height :
					      MAX(height * face->units_per_EM / extent, 1)))
		return false;
	font->scale = 1;
	font->ascent = ((int)height * face->ascender + extent / 2) / extent;
	font->descent = height - font->ascent;
	return true;
}

static bool size_scalable(struct font *font, unsigned int height, bool height_is_em)
{
	struct pixel_grid grid;
	double dots_a_square;

	if (height_is_em || !pixel_grid_find(font->face, &grid))
		return size_outline(font, height ?: OUTLINE_HEIGHT, height_is_em);
	if (size_on_grid(font, &grid, height))
		return true;
	if (!size_outline(font, height ?: OUTLINE_HEIGHT, false))
		return false;

	/* The em is rounded down, and may meet the grid all the same. */
	dots_a_square = grid.pitch * font->face->size->metrics.y_ppem / font->face->units_per_EM;
	if (fabs(dots_a_square - round(dots_a_square)) < 0.01)
		font->grid_height = 0;
	return true;
}

/* @height is that of a line, in dots, or 0 for the font's own. NULL if the file is no font. */
struct font *font_from_file(const char *path, int index, unsigned int height, bool height_is_em)
{
	struct font font = { font_file_open(path, index) };

	if (!font.face)
		return NULL;
	if (!font.face->charmap && font.face->num_charmaps)
		FT_Set_Charmap(font.face, font.face->charmaps[0]);
	if (FT_IS_SCALABLE(font.face) ? !size_scalable(&font, height, height_is_em) :
					!choose_strike(&font, height))
		return NULL;

	font.shaper = hb_ft_font_create(font.face, NULL);
	hb_ft_font_set_load_flags(font.shaper, load_flags(&font));
	return g_memdup2(&font, sizeof(font));
}

bool font_has(const struct font *font, gunichar character)
{
	uint64_t dots;

	if (!font->face)
		return small_glyph(character, font->style, &dots);
	/* A font in an old encoding has other letters above ASCII. */
	if (!font->face->charmap ||
	    (font->face->charmap->encoding != FT_ENCODING_UNICODE && character > '~'))
		return false;
	return FT_Get_Char_Index(font->face, character);
}

static bool is_ink(const FT_Bitmap *bitmap, unsigned int x, unsigned int y)
{
	const uint8_t *row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;

	if (bitmap->pixel_mode == FT_PIXEL_MODE_MONO)
		return row[x / 8] & 0x80 >> x % 8;
	return bitmap->pixel_mode == FT_PIXEL_MODE_GRAY && 2 * row[x] >= bitmap->num_grays;
}

/* Of an average one, in dots. */
int font_letter_width(const struct font *font)
{
	if (!font->face)
		return small_advance(font->style) * font->scale;
	return MAX((font->ascent + font->descent) / 2, 1);
}

/* Where the dots of a face's glyph lie, from the pen on the baseline; empty if it has none. */
struct box font_ink(const struct font *font, uint32_t glyph)
{
	const FT_GlyphSlotRec *slot = font->face->glyph;
	int64_t scale = font->scale, column, row;
	struct box ink = { };

	if (FT_Load_Glyph(font->face, glyph, load_flags(font) | FT_LOAD_RENDER))
		return ink;
	for (row = 0; row < slot->bitmap.rows; row++)
		for (column = 0; column < slot->bitmap.width; column++)
			if (is_ink(&slot->bitmap, column, row))
				ink = box_union(ink, (struct box) {
					(slot->bitmap_left + column) * scale,
					(row - slot->bitmap_top) * scale, scale, scale,
				});
	return ink;
}

/* The small font's glyphs are numbered as their characters. */
void font_draw(const struct font *font, uint32_t glyph, struct image *image, int x, int baseline)
{
	struct box pixel = { 0, 0, font->scale, font->scale };
	FT_GlyphSlot slot;
	int64_t column, row;
	uint64_t dots;

	if (font->enlargement) {
		big_draw(font, glyph, image, x, baseline - font->ascent);
		return;
	}
	if (!font->face) {
		small_glyph(glyph, font->style, &dots);
		small_glyph_draw(image, x, baseline - font->ascent, font->scale, dots);
		return;
	}

	if (FT_Load_Glyph(font->face, glyph, load_flags(font) | FT_LOAD_RENDER))
		return;
	slot = font->face->glyph;
	for (row = 0; row < slot->bitmap.rows; row++) {
		for (column = 0; column < slot->bitmap.width; column++) {
			if (!is_ink(&slot->bitmap, column, row))
				continue;
			pixel.x = x + (slot->bitmap_left + column) * font->scale;
			pixel.y = baseline + (row - slot->bitmap_top) * font->scale;
			image_fill(image, pixel, DARK);
		}
	}
}
