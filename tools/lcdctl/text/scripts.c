// SPDX-License-Identifier: GPL-2.0
/* Which script a character belongs to, and whether a font can spell that script. */

#include <fribidi.h>
#include <hb-ot.h>

#include "text.h"

#define ZERO_WIDTH_JOINER	0x200d

static bool is_between(gunichar character, gunichar first, gunichar last)
{
	return character >= first && character <= last;
}

/* Joiners, marks of direction, and the selectors of a character's variants. */
bool is_invisible(gunichar character)
{
	return g_unichar_type(character) == G_UNICODE_FORMAT ||
	       is_between(character, 0xfe00, 0xfe0f) || is_between(character, 0xe0100, 0xe01ef);
}

/* Such a character comes from the font of the one before it. */
bool joins_previous(gunichar character)
{
	return g_unichar_ismark(character) || g_unichar_iszerowidth(character);
}

/* Chinese, Japanese and Korean share their fonts and their punctuation, so all count as Han. */
static GUnicodeScript script_of(gunichar character)
{
	GUnicodeScript script = g_unichar_get_script(character);

	if (script == G_UNICODE_SCRIPT_HANGUL || script == G_UNICODE_SCRIPT_KATAKANA ||
	    is_between(character, 0x3000, 0x33ff) || is_between(character, 0xff00, 0xffef))
		return G_UNICODE_SCRIPT_HAN;
	return script == G_UNICODE_SCRIPT_INHERITED || script == G_UNICODE_SCRIPT_UNKNOWN ?
	       G_UNICODE_SCRIPT_COMMON : script;
}

/* The caller frees the result. */
GUnicodeScript *scripts_of(const gunichar *characters, unsigned int count)
{
	GUnicodeScript *scripts = g_new(GUnicodeScript, count), last = G_UNICODE_SCRIPT_COMMON;
	unsigned int i;

	for (i = 0; i < count; i++) {
		scripts[i] = i && joins_previous(characters[i]) ? scripts[i - 1] :
								  script_of(characters[i]);
		/* The Arabic comma and the Indic full stop serve several scripts each. */
		if (scripts[i] == G_UNICODE_SCRIPT_COMMON &&
		    is_between(characters[i], 0x600, 0x965))
			scripts[i] = last;
		last = scripts[i] == G_UNICODE_SCRIPT_COMMON ? last : scripts[i];
	}
	return scripts;
}

/* The default fonts are made for these. */
bool script_is_alphabet(GUnicodeScript script)
{
	return script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_GREEK ||
	       script == G_UNICODE_SCRIPT_CYRILLIC;
}

/* Its letters keep their shapes and their order, and HarfBuzz can place its marks by itself. */
bool script_is_simple(GUnicodeScript script)
{
	return script_is_alphabet(script) || script == G_UNICODE_SCRIPT_COMMON ||
	       script == G_UNICODE_SCRIPT_HAN || script == G_UNICODE_SCRIPT_HEBREW ||
	       script == G_UNICODE_SCRIPT_ARMENIAN || script == G_UNICODE_SCRIPT_GEORGIAN;
}

bool font_has_all(const struct font *font, struct sample sample)
{
	unsigned int i;

	for (i = 0; i < sample.count; i++)
		if (!is_invisible(sample.characters[i]) && !font_has(font, sample.characters[i]))
			return false;
	return true;
}

static bool has_rules_for(const struct font *font, GUnicodeScript script)
{
	static const hb_tag_t tables[] = { HB_OT_TAG_GSUB, HB_OT_TAG_GPOS };
	unsigned int count = HB_OT_MAX_TAGS_PER_SCRIPT, i;
	hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];

	hb_ot_tags_from_script_and_language(g_unicode_script_to_iso15924(script),
					    HB_LANGUAGE_INVALID, &count, tags, NULL, NULL);
	for (i = 0; i < G_N_ELEMENTS(tables); i++)
		if (hb_ot_layout_table_select_script(hb_font_get_face(font->shaper), tables[i],
						     count, tags, NULL, NULL))
			return true;
	return false;
}

/* A font with no rules may have Unicode's own joined forms of Arabic, which HarfBuzz then uses. */
static bool has_joined_form(const struct font *font, gunichar letter)
{
	hb_buffer_t *buffer = hb_buffer_create();
	bool joined;

	hb_buffer_add_utf32(buffer, (gunichar[]) { ZERO_WIDTH_JOINER, letter }, 2, 1, 1);
	hb_buffer_guess_segment_properties(buffer);
	hb_shape(font->shaper, buffer, NULL, 0);
	joined = hb_buffer_get_glyph_infos(buffer, NULL)->codepoint != font_glyph(font, letter);
	hb_buffer_destroy(buffer);
	return joined;
}

/* Without its script's rules, a font puts a vowel sign on the wrong letter, or over another. */
bool font_can_shape(const struct font *font, struct sample sample)
{
	unsigned int i;

	if (script_is_simple(sample.script) ||
	    (!font_is_small(font) && has_rules_for(font, sample.script)))
		return true;
	for (i = 0; i < sample.count; i++) {
		gunichar character = sample.characters[i];
		FriBidiJoiningType joining = fribidi_get_joining_type(character);

		if (g_unichar_ismark(character) && sample.script != G_UNICODE_SCRIPT_ARABIC)
			return false;
		if ((joining == FRIBIDI_JOINING_TYPE_R || joining == FRIBIDI_JOINING_TYPE_D) &&
		    (font_is_small(font) || !has_joined_form(font, character)))
			return false;
	}
	return true;
}
