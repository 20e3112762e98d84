// SPDX-License-Identifier: GPL-2.0
/* Which script a character belongs to, and whether a font can spell that script. */

#include <fribidi.h>
#include <hb-ot.h>

#include "text.h"

/* The stroke that joins to a letter on either side. */
#define TATWEEL		0x640
#define ALEF_MAKSURA	0x649
#define LAM		0x644
#define LAM_WITH_ALEF	0xfefc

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

/* A mark or a joiner must come from the same font as the character before it. */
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

/* The default fonts are made for these three scripts. */
bool script_is_alphabet(GUnicodeScript script)
{
	return script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_GREEK ||
	       script == G_UNICODE_SCRIPT_CYRILLIC;
}

/* In a simple script, letters keep their shapes and their order, and marks need no rules. */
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

bool font_has_rules_for(const struct font *font, GUnicodeScript script)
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

/*
 * Unicode has codes of its own for Arabic's joined forms, which a font with no rules can offer.
 * HarfBuzz would use them too, but Debian 12's picks wrong ones. The caller frees the result.
 */
gunichar *arabic_forms(const gunichar *characters, unsigned int count)
{
	g_autofree FriBidiCharType *types = g_new(FriBidiCharType, count);
	g_autofree FriBidiArabicProp *joins = g_new(FriBidiArabicProp, count);
	g_autofree FriBidiLevel *levels = g_new(FriBidiLevel, count);
	gunichar *forms = g_memdup2(characters, count * sizeof(*characters));

	memset(levels, 1, count);
	fribidi_get_bidi_types(characters, count, types);
	fribidi_get_joining_types(characters, count, joins);
	fribidi_join_arabic(types, count, levels, joins);
	fribidi_shape_arabic(FRIBIDI_FLAGS_ARABIC, levels, count, joins, forms);
	return forms;
}

/* Alef maksura stands only at the end of a word, and fonts leave its other forms out. */
static bool has_joined_forms(const struct font *font, gunichar letter)
{
	const gunichar places[] = { TATWEEL, letter, ' ', letter, TATWEEL, letter, TATWEEL };
	gunichar *forms = arabic_forms(places, G_N_ELEMENTS(places));
	bool has = forms[1] != letter && font_has(font, forms[1]) &&
		   (letter != LAM || font_has(font, LAM_WITH_ALEF));

	if (fribidi_get_joining_type(letter) == FRIBIDI_JOINING_TYPE_D && letter != ALEF_MAKSURA)
		has &= font_has(font, forms[3]) && font_has(font, forms[5]);
	g_free(forms);
	return has;
}

/* HarfBuzz places Arabic's marks by itself, unless the font has rules for some other script. */
static bool gets_marks_placed(const struct font *font, GUnicodeScript script)
{
	return script == G_UNICODE_SCRIPT_ARABIC && !font_is_small(font) &&
	       !hb_ot_layout_has_positioning(hb_font_get_face(font->shaper));
}

/* Without its script's rules, a font puts a vowel sign on the wrong letter, or over another. */
bool font_can_shape(const struct font *font, struct sample sample)
{
	unsigned int i;

	if (script_is_simple(sample.script) ||
	    (!font_is_small(font) && font_has_rules_for(font, sample.script)))
		return true;
	for (i = 0; i < sample.count; i++) {
		gunichar character = sample.characters[i];
		FriBidiJoiningType joining = fribidi_get_joining_type(character);

		if (g_unichar_ismark(character) && !gets_marks_placed(font, sample.script))
			return false;
		if ((joining == FRIBIDI_JOINING_TYPE_R || joining == FRIBIDI_JOINING_TYPE_D) &&
		    !has_joined_forms(font, character))
			return false;
	}
	return true;
}
