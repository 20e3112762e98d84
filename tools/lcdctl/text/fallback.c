// SPDX-License-Identifier: GPL-2.0
/* Finds an installed font for what the main one lacks, and no taller than there is room for. */

#include "text.h"

struct candidate {
	const char *path;
	/* The height of a font of dots, or 0 for outlines. */
	int dots;
	/* Only the entries of x11_fonts have a script. */
	GUnicodeScript script;
	int index;
	/* What fontconfig knows it to have, or NULL. */
	FcCharSet *charset;
	/* The fonts opened so far, by height. A NULL font says that the height is impossible. */
	GHashTable *fonts;
};

#define X11_FONT(name, dots, script) \
	{ FONT_DIR "/" name ".pcf.gz", dots, G_UNICODE_SCRIPT_##script }

/*
 * These come with the package. The first is the most like the small font. The others are in old
 * encodings, so fontconfig does not know what they have.
 */
static struct candidate x11_fonts[] = {
	X11_FONT("6x13", 13, LATIN), X11_FONT("k14", 14, KATAKANA),
	X11_FONT("gb16st", 16, HAN), X11_FONT("jiskan16", 16, KATAKANA),
	X11_FONT("hanglg16", 16, HANGUL), X11_FONT("hanglm16", 16, HANGUL),
	X11_FONT("gb24st", 24, HAN), X11_FONT("jiskan24", 24, KATAKANA),
	X11_FONT("hanglm24", 24, HANGUL),
};

static void add_installed(GPtrArray *all, FcPattern *font)
{
	struct candidate candidate = { .script = G_UNICODE_SCRIPT_INVALID_CODE };
	FcBool scalable = false, coloured = false;
	double dots = 0;

	FcPatternGetBool(font, FC_SCALABLE, 0, &scalable);
	FcPatternGetBool(font, FC_COLOR, 0, &coloured);
	FcPatternGetDouble(font, FC_PIXEL_SIZE, 0, &dots);
	FcPatternGetInteger(font, FC_INDEX, 0, &candidate.index);
	candidate.dots = scalable ? 0 : MAX(dots + 0.5, 1);
	if (!coloured && !FcPatternGetString(font, FC_FILE, 0, (FcChar8 **)&candidate.path) &&
	    !FcPatternGetCharSet(font, FC_CHARSET, 0, &candidate.charset))
		g_ptr_array_add(all, g_memdup2(&candidate, sizeof(candidate)));
}

/* X11's come first, and then the others as fontconfig likes them for plain text. */
static GPtrArray *all_candidates(void)
{
	static GPtrArray *all;
	FcPattern *pattern;
	FcFontSet *fonts;
	FcResult result;
	int i;

	if (all)
		return all;
	all = g_ptr_array_new();
	for (i = 0; i < G_N_ELEMENTS(x11_fonts); i++)
		g_ptr_array_add(all, &x11_fonts[i]);
	pattern = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, "sans-serif", NULL);
	FcConfigSubstitute(installed_fonts(), pattern, FcMatchPattern);
	FcDefaultSubstitute(pattern);
	fonts = FcFontSort(installed_fonts(), pattern, false, NULL, &result);
	for (i = 0; fonts && i < fonts->nfont; i++)
		add_installed(all, fonts->fonts[i]);
	return all;
}

/* A font of dots grows only by whole numbers. */
static int height_within(const struct candidate *candidate, int room)
{
	return candidate->dots ? room - room % candidate->dots : room;
}

/* Small outlines run their marks into their letters. A font of dots is best at its own size. */
static double merit(const struct candidate *candidate, int room)
{
	if (!candidate->dots)
		return room < FOREIGN_HEIGHT ? 0.8 * room : room + 1;
	return height_within(candidate, room) * (1 - 0.1 * (room / candidate->dots > 1)) +
	       candidate->dots / 1000.0;
}

static int by_merit(const void *a, const void *b, void *room)
{
	double first = merit(*(struct candidate **)a, *(int *)room);
	double second = merit(*(struct candidate **)b, *(int *)room);

	return (first < second) - (first > second);
}

/* Returns the candidates, best first. Candidates of equal merit keep fontconfig's order. */
static const GPtrArray *candidates_for(int room)
{
	static GHashTable *by_room;
	GPtrArray *sorted;

	by_room = by_room ?: g_hash_table_new(NULL, NULL);
	sorted = g_hash_table_lookup(by_room, GINT_TO_POINTER(room));
	if (sorted)
		return sorted;
	sorted = g_ptr_array_copy(all_candidates(), NULL, NULL);
	g_ptr_array_sort_with_data(sorted, by_merit, &room);
	g_hash_table_insert(by_room, GINT_TO_POINTER(room), sorted);
	return sorted;
}

/* This spares opening most fonts. A Chinese font has kana, but Japanese looks wrong in it. */
static bool may_have(const struct candidate *candidate, struct sample sample)
{
	bool is_latin = candidate->script == G_UNICODE_SCRIPT_LATIN;
	unsigned int i;

	if (!candidate->charset && (sample.script == G_UNICODE_SCRIPT_HAN ? is_latin : !is_latin))
		return false;
	for (i = 0; i < sample.count; i++) {
		gunichar character = sample.characters[i];

		if (candidate->charset && !FcCharSetHasChar(candidate->charset, character) &&
		    !is_invisible(character))
			return false;
		if (candidate->script == G_UNICODE_SCRIPT_HAN && character >= L'ぁ' &&
		    character <= L'ヿ')
			return false;
	}
	return true;
}

static const struct font *try_candidate(struct candidate *candidate, const struct font_wish *wish)
{
	int height = height_within(candidate, wish->height);
	void *key = GINT_TO_POINTER(height), *font;

	if (!height || !may_have(candidate, wish->sample))
		return NULL;
	candidate->fonts = candidate->fonts ?: g_hash_table_new(NULL, NULL);
	if (!g_hash_table_lookup_extended(candidate->fonts, key, NULL, &font)) {
		font = font_from_file(candidate->path, candidate->index, height, true, NULL);
		g_hash_table_insert(candidate->fonts, key, font);
	}
	return font && font_height(font) <= wish->height && font_has_all(font, wish->sample) &&
	       (!wish->must_shape || font_can_shape(font, wish->sample)) ? font : NULL;
}

/* Returns NULL if there is none. */
const struct font *font_fallback(struct font_wish wish)
{
	const struct font *font = NULL;
	const GPtrArray *candidates;
	unsigned int i;

	/* If one of these fills the line, fontconfig need not even start. */
	for (i = 0; wish.prefers_dots && !font && i < G_N_ELEMENTS(x11_fonts); i++)
		if (wish.height % x11_fonts[i].dots == 0)
			font = try_candidate(&x11_fonts[i], &wish);
	if (font || !wish.height)
		return font;

	candidates = candidates_for(wish.height);
	for (i = 0; !font && i < candidates->len; i++)
		font = try_candidate(candidates->pdata[i], &wish);
	return font;
}
