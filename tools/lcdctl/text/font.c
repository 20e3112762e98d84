// SPDX-License-Identifier: GPL-2.0
/* Gives a font its size, and makes it known to HarfBuzz. */

#include <math.h>

#include "font.h"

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
int font_load_flags(const struct font *font)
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

	if (!pixel_grid_find(font->face, &grid))
		return size_outline(font, height ?: OUTLINE_HEIGHT, height_is_em);
	if (size_on_grid(font, &grid, height))
		return true;
	/* Nobody has asked for this very size, so the next crisp one below it will do. */
	if (height_is_em)
		return font->grid_height && height > font->grid_height &&
		       size_on_grid(font, &grid, height - height % font->grid_height);
	if (!size_outline(font, height ?: OUTLINE_HEIGHT, false))
		return false;

	/* The em is rounded down, and may meet the grid all the same. */
	dots_a_square = grid.pitch * font->face->size->metrics.y_ppem / font->face->units_per_EM;
	if (fabs(dots_a_square - round(dots_a_square)) < 0.01)
		font->grid_height = 0;
	return true;
}

static bool size_font(struct font *font, unsigned int height, bool height_is_em)
{
	if (font->face)
		return FT_IS_SCALABLE(font->face) ? size_scalable(font, height, height_is_em) :
						    choose_strike(font, height);
	font->made_of_dots = true;
	font->scale = MAX(height / (font->glyphs->ascent + font->glyphs->descent), 1);
	font->ascent = font->scale * font->glyphs->ascent;
	font->descent = font->scale * font->glyphs->descent;
	return true;
}

static hb_bool_t give_glyph(hb_font_t *shaper, void *font, hb_codepoint_t character,
			    hb_codepoint_t *glyph, void *unused)
{
	*glyph = font_glyph(font, character);
	return *glyph != 0;
}

static hb_position_t give_advance(hb_font_t *shaper, void *font, hb_codepoint_t glyph, void *unused)
{
	return glyph ? 64 * font_bitmap(font, glyph)->advance : 0;
}

/* HarfBuzz places marks by the extents. A font's own box for a glyph is often its whole cell. */
static hb_bool_t give_extents(hb_font_t *shaper, void *font, hb_codepoint_t glyph,
			      hb_glyph_extents_t *extents, void *unused)
{
	struct box ink = glyph ? font_bitmap(font, glyph)->ink : (struct box) { };

	*extents = (hb_glyph_extents_t) {
		64 * ink.x, -64 * ink.y, 64 * ink.width, -64 * ink.height,
	};
	return true;
}

/* Only TrueType and OpenType have tables for HarfBuzz. It learns of any other font from us. */
static hb_font_t *shaper_of(struct font *font)
{
	int size = 64 * font_height(font) / font->scale;
	hb_font_funcs_t *answers;
	hb_font_t *shaper;

	if (font->face && (FT_IS_SFNT(font->face) || FT_IS_SCALABLE(font->face))) {
		shaper = hb_ft_font_create(font->face, NULL);
		hb_ft_font_set_load_flags(shaper, font_load_flags(font));
		return shaper;
	}
	answers = hb_font_funcs_create();
	hb_font_funcs_set_nominal_glyph_func(answers, give_glyph, NULL, NULL);
	hb_font_funcs_set_glyph_h_advance_func(answers, give_advance, NULL, NULL);
	hb_font_funcs_set_glyph_extents_func(answers, give_extents, NULL, NULL);
	shaper = hb_font_create(hb_face_create(hb_blob_get_empty(), 0));
	hb_font_set_scale(shaper, size, size);
	hb_font_set_funcs(shaper, answers, font, NULL);
	return shaper;
}

/*
 * @height is that of a line, in dots, or 0 for the font's own. Returns NULL if the file is of no
 * use. If @fault is given, it then gets the rest of a sentence that starts with the file's name.
 * @height_is_em is for a fallback font: an outline font then gets letters of that size, and a font
 * on a grid the next crisp size below it.
 */
struct font *font_from_file(const char *path, int index, unsigned int height, bool height_is_em,
			    const char **fault)
{
	struct font *font = g_new0(struct font, 1);
	const char *found = font_file_open(font, path, index);

	if (!found && !size_font(font, height, height_is_em))
		found = "has no size that can be used";
	if (found) {
		if (fault)
			*fault = found;
		font_file_close(font);
		g_free(font);
		return NULL;
	}
	font->name = g_strdup(path);
	font->bitmaps = g_hash_table_new(NULL, NULL);
	font_find_encoder(font);
	font->shaper = shaper_of(font);
	return font;
}

struct font *font_small(enum small_style style, unsigned int scale)
{
	struct font font = {
		.name = "6x8", .bitmaps = g_hash_table_new(NULL, NULL), .scale = scale,
		.ascent = (CELL_HEIGHT - 1) * scale, .descent = scale, .style = style,
		.made_of_dots = true,
	};

	return g_memdup2(&font, sizeof(font));
}

/* Returns the width of an average letter, in dots. */
int font_letter_width(const struct font *font)
{
	if (font_is_small(font))
		return small_advance(font->style) * font->scale;
	return MAX(font_height(font) / 2, 1);
}
