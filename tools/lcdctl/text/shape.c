// SPDX-License-Identifier: GPL-2.0
/* A line's characters to glyphs from left to right: FriBidi orders them, HarfBuzz joins them. */

#include <fribidi.h>

#include "text.h"

struct line {
	const gunichar *characters;
	unsigned int count;
	const struct font **fonts;
	FriBidiLevel *levels;
	GArray *glyphs;
};

/* For a symbol that no installed font has. */
static const struct font *icon_font(const struct font *font)
{
	static struct font *icons;

	if (!icons)
		icons = font_small(SMALL_GRAPHIC, MAX(font->ascent / (CELL_HEIGHT - 1), 1));
	return icons;
}

/* A character module has no room for another font's letters. */
static const struct font *font_for(struct layout *layout, gunichar character)
{
	const struct font *font = layout->font, *other = NULL;

	if (font_has(font, character))
		return font;
	if (font->style == SMALL_GRAPHIC)
		other = font_fallback(font, character);
	if (other &&
	    other->ascent + other->descent > MAX(layout->height, font->ascent + font->descent))
		other = NULL;
	if (!other && font->style == SMALL_GRAPHIC && icon_dots(character))
		other = icon_font(font);
	if (!other && !layout->first_missing)
		layout->first_missing = character;
	return other ?: font_is_small(font) ? font : icon_font(font);
}

static void add_small(struct line *line, unsigned int index)
{
	struct glyph glyph = { line->fonts[index], line->characters[index], index };

	if (g_unichar_iszerowidth(glyph.id))
		return;
	if (FRIBIDI_LEVEL_IS_RTL(line->levels[index]))
		g_unichar_get_mirror_char(glyph.id, &glyph.id);
	glyph.advance = font_bitmap(glyph.font, glyph.id)->advance * glyph.font->scale;
	if (glyph.font->enlargement)
		glyph.advance = big_advance(glyph.font, glyph.id, index + 1 < line->count ?
					    line->characters[index + 1] : 0);
	g_array_append_val(line->glyphs, glyph);
}

/* From HarfBuzz's 64ths of a pixel. */
static int to_dots(const struct font *font, hb_position_t length)
{
	return ((length + 32) >> 6) * font->scale;
}

static void add_run(struct line *line, unsigned int first, unsigned int count)
{
	const struct font *font = line->fonts[first];
	hb_buffer_t *buffer = hb_buffer_create();
	const hb_glyph_position_t *places;
	const hb_glyph_info_t *shaped;
	unsigned int i;

	hb_buffer_add_utf32(buffer, line->characters, line->count, first, count);
	hb_buffer_set_direction(buffer, FRIBIDI_LEVEL_IS_RTL(line->levels[first]) ?
					HB_DIRECTION_RTL : HB_DIRECTION_LTR);
	hb_buffer_guess_segment_properties(buffer);
	hb_shape(font->shaper, buffer, NULL, 0);

	shaped = hb_buffer_get_glyph_infos(buffer, &count);
	places = hb_buffer_get_glyph_positions(buffer, NULL);
	for (i = 0; i < count; i++) {
		struct glyph glyph = {
			font, shaped[i].codepoint, shaped[i].cluster,
			to_dots(font, places[i].x_advance), to_dots(font, places[i].x_offset),
			to_dots(font, places[i].y_offset),
		};

		g_array_append_val(line->glyphs, glyph);
	}
	hb_buffer_destroy(buffer);
}

/* A run has one font, one direction and one script, which its spaces and marks share. */
static bool continues(const struct line *line, unsigned int a, unsigned int b,
		      GUnicodeScript *script)
{
	GUnicodeScript next = g_unichar_get_script(line->characters[b]);

	if (line->fonts[a] != line->fonts[b] || line->levels[a] != line->levels[b] ||
	    MAX(a, b) - MIN(a, b) > 1)
		return false;
	if (*script <= G_UNICODE_SCRIPT_INHERITED)
		*script = next;
	return next <= G_UNICODE_SCRIPT_INHERITED || next == *script;
}

bool runs_from_right(const gunichar *characters, unsigned int count)
{
	while (count && !FRIBIDI_IS_LETTER(fribidi_get_bidi_type(*characters))) {
		characters++;
		count--;
	}
	return count && FRIBIDI_IS_RTL(fribidi_get_bidi_type(*characters));
}

/* Returns an array of struct glyph. */
GArray *shape(struct layout *layout, const gunichar *characters, unsigned int count)
{
	struct line line = {
		characters, count, g_new(const struct font *, count), g_new0(FriBidiLevel, count),
		g_array_new(false, false, sizeof(struct glyph)),
	};
	FriBidiStrIndex *order = g_new(FriBidiStrIndex, count);
	FriBidiParType direction = FRIBIDI_PAR_ON;
	unsigned int start, end, i;

	for (i = 0; i < count; i++) {
		order[i] = i;
		if (g_unichar_iszerowidth(characters[i]))
			line.fonts[i] = i ? line.fonts[i - 1] : layout->font;
		else
			line.fonts[i] = font_for(layout, characters[i]);
	}
	if (count &&
	    !fribidi_log2vis(characters, count, &direction, NULL, NULL, order, line.levels))
		g_error("out of memory");

	for (start = 0; start < count; start = end) {
		GUnicodeScript script = g_unichar_get_script(characters[order[start]]);

		end = start + 1;
		if (font_is_small(line.fonts[order[start]])) {
			add_small(&line, order[start]);
			continue;
		}
		while (end < count && continues(&line, order[end - 1], order[end], &script))
			end++;
		add_run(&line, MIN(order[start], order[end - 1]), end - start);
	}
	g_free(order);
	g_free(line.fonts);
	g_free(line.levels);
	return line.glyphs;
}
