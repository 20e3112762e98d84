// SPDX-License-Identifier: GPL-2.0
/* Which of a font's glyphs a character has. Many fonts of dots are in a set older than Unicode. */

#include "font.h"

#include FT_BDF_H

/* A glyph on a control code is found from here on, as in TrueType's symbol fonts. */
#define SYMBOL_PAGE	0xf000
/* Most fonts leave out the top bits that mark a pair of bytes. */
#define PAIR_MARKS	0x8080

/* The font is left without an encoder if its codes are to be taken as they are. */
void font_find_encoder(struct font *font)
{
	/* X11's registries, and iconv's names for them. */
	static const char *const names[][2] = {
		{ "ISO-?8859", "ISO-8859-%s" }, { "KOI8", "KOI8-%s" }, { "MICROSOFT|IBM", "%s" },
		{ "RAWIN", "CP1251" }, { "TIS620", "TIS-620" }, { "GB2312", "GB2312" },
		{ "JISX0208", "EUC-JP" }, { "KSC5601", "EUC-KR" }, { "JISX0201", "SHIFT_JIS" },
	};
	const char *registry = font->glyphs ? font->glyphs->registry : NULL;
	const char *encoding = font->glyphs ? font->glyphs->encoding : NULL;
	size_t i;

	if (font->face && font->face->charmap &&
	    font->face->charmap->encoding != FT_ENCODING_UNICODE)
		FT_Get_BDF_Charset_ID(font->face, &encoding, &registry);
	for (i = 0; registry && encoding && i < G_N_ELEMENTS(names); i++) {
		if (g_regex_match_simple(names[i][0], registry,
					 G_REGEX_CASELESS | G_REGEX_RAW | G_REGEX_ANCHORED, 0)) {
			g_autofree char *charset = g_strdup_printf(names[i][1], encoding);
			GIConv encoder = g_iconv_open(charset, "UTF-8");

			font->encoder = encoder == (GIConv)-1 ? NULL : encoder;
			font->has_pairs = strstr(names[i][1], "EUC") || strstr(names[i][1], "GB");
			return;
		}
	}
}

static uint32_t glyph_of_code(const struct font *font, uint32_t code)
{
	const struct glyph_place *places;
	unsigned int low = 0, high, middle;

	if (font->face)
		return FT_Get_Char_Index(font->face, code);
	places = (struct glyph_place *)font->glyphs->places->data;
	for (high = font->glyphs->places->len; low < high;) {
		middle = (low + high) / 2;
		if (places[middle].code < code)
			low = middle + 1;
		else
			high = middle;
	}
	return low < font->glyphs->places->len && places[low].code == code ? low + 1 : 0;
}

static uint32_t glyph_by_encoder(const struct font *font, gunichar character)
{
	char utf8[6];
	gsize size = 0;
	g_autofree uint8_t *bytes = (uint8_t *)g_convert_with_iconv(utf8,
			g_unichar_to_utf8(character, utf8), font->encoder, NULL, &size, NULL);
	uint32_t pair = bytes && size == 2 ? bytes[0] << 8 | bytes[1] : 0, glyph = 0;

	if (font->has_pairs)
		return (pair & PAIR_MARKS) != PAIR_MARKS ? 0 :
		       glyph_of_code(font, pair & ~PAIR_MARKS) ?: glyph_of_code(font, pair);
	if (bytes && size == 1)
		glyph = glyph_of_code(font, *bytes);
	/* A code above 255 cannot belong to a set of single bytes, so it is taken for Unicode. */
	return glyph ?: character > UINT8_MAX ? glyph_of_code(font, character) : 0;
}

/* Returns 0 if the font lacks it. The small font's glyphs are numbered as their characters. */
uint32_t font_glyph(const struct font *font, gunichar character)
{
	uint32_t code = character - SYMBOL_PAGE, glyph = 0;

	if (font_is_small(font))
		return font_bitmap(font, character)->fit ? character : 0;
	if (character > '~' && font->encoder)
		glyph = glyph_by_encoder(font, character);
	else if (character <= '~' || font->glyphs ||
		 (font->face->charmap && font->face->charmap->encoding == FT_ENCODING_UNICODE))
		glyph = glyph_of_code(font, character);

	/* Text cannot hold a control code, but fonts of icons use them all. */
	if (!glyph && font->glyphs && code <= SOFT_HYPHEN &&
	    (code == SOFT_HYPHEN || g_unichar_iscntrl(code)))
		return glyph_of_code(font, code);
	return glyph;
}

bool font_has(const struct font *font, gunichar character)
{
	return font_glyph(font, character);
}
