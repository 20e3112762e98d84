// SPDX-License-Identifier: GPL-2.0
/* The dots of a font's glyphs, with no grey. Each is read once, and kept. */

#include <err.h>

#include "font.h"

struct glyph_bitmap *glyph_bitmap_new(int width, int height)
{
	struct glyph_bitmap *bitmap = g_malloc0(sizeof(*bitmap) + (width + 7) / 8 * height);

	bitmap->width = width;
	bitmap->height = height;
	return bitmap;
}

void glyph_bitmap_set(struct glyph_bitmap *bitmap, int x, int y)
{
	bitmap->rows[y * ((bitmap->width + 7) / 8) + x / 8] |= 0x80 >> x % 8;
}

static bool is_set(const struct glyph_bitmap *bitmap, int x, int y)
{
	return bitmap->rows[y * ((bitmap->width + 7) / 8) + x / 8] & 0x80 >> x % 8;
}

static bool is_ink(const FT_Bitmap *bitmap, unsigned int x, unsigned int y)
{
	const uint8_t *row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;

	if (bitmap->pixel_mode == FT_PIXEL_MODE_MONO)
		return row[x / 8] & 0x80 >> x % 8;
	return bitmap->pixel_mode == FT_PIXEL_MODE_GRAY && 2 * row[x] >= bitmap->num_grays;
}

static struct glyph_bitmap *read_from_face(const struct font *font, uint32_t glyph)
{
	const FT_GlyphSlotRec *slot = font->face->glyph;
	struct glyph_bitmap *bitmap;
	int x, y;

	if (FT_Load_Glyph(font->face, glyph, font_load_flags(font) | FT_LOAD_RENDER))
		return NULL;
	bitmap = glyph_bitmap_new(slot->bitmap.width, slot->bitmap.rows);
	bitmap->advance = (slot->advance.x + 32) >> 6;
	bitmap->left = slot->bitmap_left;
	bitmap->top = slot->bitmap_top;
	for (y = 0; y < bitmap->height; y++)
		for (x = 0; x < bitmap->width; x++)
			if (is_ink(&slot->bitmap, x, y))
				glyph_bitmap_set(bitmap, x, y);
	return bitmap;
}

static struct glyph_bitmap *read_from_file(const struct glyph_file *glyphs, uint32_t glyph)
{
	const struct glyph_place *places = (struct glyph_place *)glyphs->places->data;

	if (!glyph || gzseek(glyphs->file, places[glyph - 1].offset, SEEK_SET) < 0)
		return NULL;
	return glyphs->read_glyph(glyphs);
}

static struct glyph_bitmap *read_small(enum small_style style, gunichar character)
{
	struct glyph_bitmap *bitmap = glyph_bitmap_new(8, CELL_HEIGHT);
	uint64_t wide = style == SMALL_GRAPHIC ? icon_wide_dots(character) : 0, dots;

	bitmap->fit = small_glyph(character, style, &dots);
	bitmap->advance = wide ? 8 : small_advance(style);
	bitmap->top = CELL_HEIGHT - 1;
	dots = GUINT64_TO_LE(wide ?: dots << 2);
	memcpy(bitmap->rows, &dots, sizeof(dots));
	return bitmap;
}

static void find_ink(struct glyph_bitmap *bitmap)
{
	int x, y;

	for (y = 0; y < bitmap->height; y++)
		for (x = 0; x < bitmap->width; x++)
			if (is_set(bitmap, x, y))
				bitmap->ink = box_union(bitmap->ink, (struct box) {
					bitmap->left + x, y - bitmap->top, 1, 1,
				});
}

const struct glyph_bitmap *font_bitmap(const struct font *font, uint32_t glyph)
{
	/* The small font's style may change. */
	void *key = GUINT_TO_POINTER(glyph | font->style << 24);
	struct glyph_bitmap *bitmap = g_hash_table_lookup(font->bitmaps, key);

	if (bitmap)
		return bitmap;
	if (font->face)
		bitmap = read_from_face(font, glyph);
	else if (font->glyphs)
		bitmap = read_from_file(font->glyphs, glyph);
	else
		bitmap = read_small(font->style, glyph);
	if (!bitmap) {
		warnx("%s is broken: its glyph %u cannot be read", font->name, glyph);
		bitmap = glyph_bitmap_new(0, 0);
	}
	find_ink(bitmap);
	g_hash_table_insert(font->bitmaps, key, bitmap);
	return bitmap;
}

/* In dots, from the pen on the baseline. */
struct box font_ink(const struct font *font, uint32_t glyph)
{
	struct box ink = font_bitmap(font, glyph)->ink;
	int64_t scale = font->scale;

	return (struct box) { ink.x * scale, ink.y * scale, ink.width * scale, ink.height * scale };
}

void font_draw(const struct font *font, uint32_t glyph, struct image *image, int64_t x,
	       int baseline)
{
	const struct glyph_bitmap *bitmap = font_bitmap(font, glyph);
	int64_t scale = font->scale, column, row;

	if (font->enlargement) {
		big_draw(font, glyph, image, x, baseline - font->ascent);
		return;
	}
	for (row = 0; row < bitmap->height; row++)
		for (column = 0; column < bitmap->width; column++)
			if (is_set(bitmap, column, row))
				image_fill(image, (struct box) {
					x + (bitmap->left + column) * scale,
					baseline + (row - bitmap->top) * scale, scale, scale,
				}, DARK);
}

/* Fills in @height rows from the top of the line. Each is a byte, with the left dot in bit 7. */
void font_cell_rows(const struct font *font, gunichar character, uint8_t *rows, int height)
{
	struct image cell = image_new(8, height);
	size_t dot;

	font_draw(font, font_glyph(font, character), &cell, 0, font->ascent);
	memset(rows, 0, height);
	for (dot = 0; dot < image_area(&cell); dot++)
		if (cell.luma[dot] == DARK)
			rows[dot / 8] |= 0x80 >> dot % 8;
	free(cell.luma);
}
