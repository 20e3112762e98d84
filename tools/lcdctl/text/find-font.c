// SPDX-License-Identifier: GPL-2.0
/* Which font a name or a size stands for, and which has a character that another lacks. */

#include <err.h>
#include <fontconfig/fontconfig.h>
#include <unistd.h>

#include "text.h"

#define CONSOLE_FONT_DIR	"/usr/share/consolefonts"
/* Chinese, Arabic and the like need this many dots; Vietnamese, with two accents, fewer. */
#define FOREIGN_EM		16
#define ALPHABET_EM		10

/* X11's fixed fonts are drawn dot by dot, and each has Latin, Greek and Cyrillic. */
static struct font *default_font(unsigned int height)
{
	static const char *const names[] = {
		"10x20", "9x18", "9x15", "7x14", "7x13", "6x12", "6x10", "6x9", NULL, "5x7", "4x6",
	};
	unsigned int best = G_N_ELEMENTS(names) - 1, reached = 0, own, i;
	struct font *font;
	char *path;

	for (i = 0; i < G_N_ELEMENTS(names); i++) {
		own = names[i] ? atoi(strchr(names[i], 'x') + 1) : CELL_HEIGHT;
		/* The last two are too coarse to enlarge. */
		if (own < CELL_HEIGHT && reached)
			break;
		if (height / own * own > reached) {
			reached = height / own * own;
			best = i;
		}
	}
	if (!names[best])
		return font_small(SMALL_GRAPHIC, height / CELL_HEIGHT);

	path = g_strdup_printf(FONT_DIR "/%s.pcf.gz", names[best]);
	font = font_from_file(path, 0, height, false, NULL);
	if (!font)
		errx(1, "cannot read %s; install xfonts-base", path);
	g_free(path);
	return font;
}

/* Debian hides bitmap fonts from a desktop, but they are the best for such a panel. */
static FcConfig *installed_fonts(void)
{
	static const char accept_bitmaps[] =
		"<fontconfig><selectfont><acceptfont><pattern>\n"
		"<patelt name='scalable'><bool>false</bool></patelt>\n"
		"</pattern></acceptfont></selectfont></fontconfig>\n";
	static FcConfig *config;

	if (config)
		return config;
	config = FcInitLoadConfig();
	if (!config || !FcConfigParseAndLoadFromMemory(config, (FcChar8 *)accept_bitmaps, true) ||
	    !FcConfigBuildFonts(config))
		errx(1, "fontconfig cannot list the installed fonts");
	return config;
}

/* There is a best match for any pattern, however bad. This takes @pattern over. */
static FcPattern *best_match(FcPattern *pattern, unsigned int height)
{
	FcPattern *match;
	FcResult result;

	if (height)
		FcPatternAddDouble(pattern, FC_PIXEL_SIZE, height);
	FcConfigSubstitute(installed_fonts(), pattern, FcMatchPattern);
	FcDefaultSubstitute(pattern);
	match = FcFontMatch(installed_fonts(), pattern, &result);
	FcPatternDestroy(pattern);
	return match;
}

static struct font *open_match(FcPattern *match, unsigned int height, bool height_is_em)
{
	FcChar8 *path;
	int index = 0;

	if (FcPatternGetString(match, FC_FILE, 0, &path))
		return NULL;
	FcPatternGetInteger(match, FC_INDEX, 0, &index);
	return font_from_file((char *)path, index, height, height_is_em, NULL);
}

/* The first installed font whose @property is @name, or NULL. */
static FcPattern *first_with(const char *property, const char *name)
{
	FcObjectSet *properties = FcObjectSetBuild(FC_FILE, FC_INDEX, NULL);
	FcPattern *pattern = FcPatternBuild(NULL, property, FcTypeString, name, NULL);
	FcFontSet *fonts = FcFontList(installed_fonts(), pattern, properties);

	return fonts && fonts->nfont ? fonts->fonts[0] : NULL;
}

/* A family, perhaps with a style as in "DejaVu Sans:bold"; or a full name. */
static struct font *font_by_name(const char *name, unsigned int height)
{
	static const char *const kinds[] = {
		"sans", "sans-serif", "serif", "mono", "monospace", NULL
	};
	char *family = g_strndup(name, strcspn(name, ":"));
	FcPattern *pattern = FcNameParse((const FcChar8 *)name + strlen(family)), *match;

	if (!pattern)
		return NULL;
	if (g_strv_contains(kinds, g_ascii_strdown(family, -1)) ||
	    first_with(FC_FAMILY, family)) {
		FcPatternAddString(pattern, FC_FAMILY, (FcChar8 *)family);
		match = best_match(pattern, height);
	} else {
		match = first_with(FC_FULLNAME, family);
	}
	return match ? open_match(match, height, false) : NULL;
}

/* Console and X11 fonts go by the names of their files. */
static const char *file_named(const char *name)
{
	char *x11 = g_strdup_printf(FONT_DIR "/%s.pcf.gz", name);
	char *console = g_strdup_printf(CONSOLE_FONT_DIR "/%s.psf.gz", name);

	if (strchr(name, '/') || g_file_test(name, G_FILE_TEST_IS_REGULAR))
		return name;
	if (!access(x11, F_OK))
		return x11;
	return access(console, F_OK) ? NULL : console;
}

static struct font *named_font(const char *name, unsigned int height)
{
	const char *path = file_named(name);
	const char *fault = NULL;
	struct font *font;

	if (path && access(path, R_OK))
		err(1, "%s", path);
	font = path ? font_from_file(path, 0, height, false, &fault) : font_by_name(name, height);
	if (!font && path)
		errx(1, "%s %s", path, fault);
	if (!font)
		errx(1, "there is no font or file '%s'; \"fc-list : family\" lists the fonts",
		     name);
	if (font->grid_height)
		warnx("%s is drawn on a grid, and is crisp only with --size %u, %u, %u and so on",
		      name, font->grid_height, 2 * font->grid_height, 3 * font->grid_height);
	return font;
}

/* For a graphic panel. @name may be NULL, and @height 0. Exits if there is no such font. */
struct font *font_choose(const char *name, unsigned int height, unsigned int scale)
{
	struct font *font;

	/* The console's name for it. */
	if (name && strcmp(name, "6x8"))
		font = named_font(name, height);
	else if (height && !name)
		font = default_font(height);
	else
		font = font_small(SMALL_GRAPHIC, MAX(height / CELL_HEIGHT, 1));

	font->scale *= scale;
	font->ascent *= scale;
	font->descent *= scale;
	return font;
}

static struct font *search_fallback(gunichar character, unsigned int em)
{
	FcPattern *pattern = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, "sans-serif", FC_COLOR,
					    FcTypeBool, FcFalse, NULL), *match;
	FcCharSet *wanted = FcCharSetCreate();
	struct font *font;
	FcBool coloured = false;

	FcCharSetAddChar(wanted, character);
	FcPatternAddCharSet(pattern, FC_CHARSET, wanted);
	FcCharSetDestroy(wanted);
	match = best_match(pattern, em);
	if (!match)
		return NULL;
	FcPatternGetBool(match, FC_COLOR, 0, &coloured);
	font = coloured || FcPatternGetCharSet(match, FC_CHARSET, 0, &wanted) ||
	       !FcCharSetHasChar(wanted, character) ? NULL : open_match(match, em, true);
	FcPatternDestroy(match);
	return font && font_has(font, character) ? font : NULL;
}

static struct font *open_fallback(const struct font *font, gunichar character, bool symbol)
{
	GUnicodeScript script = g_unichar_get_script(character);
	bool alphabet = script == G_UNICODE_SCRIPT_LATIN || script == G_UNICODE_SCRIPT_GREEK ||
			script == G_UNICODE_SCRIPT_CYRILLIC;
	int height = font->ascent + font->descent;
	struct font *found;

	/* This one is the most like the small font. */
	if (alphabet && font_is_small(font)) {
		found = font_from_file(FONT_DIR "/6x13.pcf.gz", 0, 13 * font->scale, false, NULL);
		if (found && font_has(found, character))
			return found;
	}
	found = search_fallback(character,
				MAX(height, symbol ? 0 : alphabet ? ALPHABET_EM : FOREIGN_EM));
	/* A tick or a star must not push the lines apart. */
	if (found && symbol && FT_IS_SCALABLE(found->face)) {
		found->ascent = font->ascent;
		found->descent = font->descent;
	}
	return found;
}

/* An installed font with @character, to go with @font; or NULL. */
const struct font *font_fallback(const struct font *font, gunichar character)
{
	/* At each size a script keeps to the fonts that it has had, or it would not join. */
	static GHashTable *fonts_of_script, *hopeless;
	GUnicodeScript script = g_unichar_get_script(character);
	bool symbol = script == G_UNICODE_SCRIPT_COMMON && !g_unichar_iswide(character) &&
		      !g_unichar_isalpha(character);
	void *key = GINT_TO_POINTER((font->ascent + font->descent) << 16 | script << 2 |
				    font_is_small(font) << 1 | symbol);
	const struct font *found;
	GSList *fonts, *at;

	if (!hopeless) {
		hopeless = g_hash_table_new(NULL, NULL);
		fonts_of_script = g_hash_table_new(NULL, NULL);
	}
	fonts = g_hash_table_lookup(fonts_of_script, key);
	for (at = fonts; at; at = at->next)
		if (font_has(at->data, character))
			return at->data;
	if (g_hash_table_contains(hopeless, GUINT_TO_POINTER(character)))
		return NULL;

	found = open_fallback(font, character, symbol);
	if (found)
		g_hash_table_insert(fonts_of_script, key, g_slist_append(fonts, (void *)found));
	else
		g_hash_table_add(hopeless, GUINT_TO_POINTER(character));
	return found;
}
