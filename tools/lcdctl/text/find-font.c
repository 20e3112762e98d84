// SPDX-License-Identifier: GPL-2.0
/* Which font a name or a size stands for. */

#include <err.h>
#include <unistd.h>

#include "text.h"

#define CONSOLE_FONT_DIR	"/usr/share/consolefonts"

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
FcConfig *installed_fonts(void)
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

/* The first installed font whose @property is @name, or NULL. */
static FcPattern *first_with(const char *property, const char *name)
{
	FcObjectSet *properties = FcObjectSetBuild(FC_FILE, FC_INDEX, NULL);
	FcPattern *pattern = FcPatternBuild(NULL, property, FcTypeString, name, NULL);
	FcFontSet *fonts = FcFontList(installed_fonts(), pattern, properties);

	return fonts && fonts->nfont ? fonts->fonts[0] : NULL;
}

/* A family, perhaps with a style as in "DejaVu Sans:bold"; or a full name. */
static const char *installed_file(const char *name, unsigned int height, int *index)
{
	static const char *const kinds[] = {
		"sans", "sans-serif", "serif", "mono", "monospace", NULL
	};
	char *family = g_strndup(name, strcspn(name, ":"));
	FcPattern *pattern = FcNameParse((const FcChar8 *)name + strlen(family)), *match;
	FcChar8 *path;

	if (!pattern)
		return NULL;
	if (g_strv_contains(kinds, g_ascii_strdown(family, -1)) ||
	    first_with(FC_FAMILY, family)) {
		FcPatternAddString(pattern, FC_FAMILY, (FcChar8 *)family);
		match = best_match(pattern, height);
	} else {
		match = first_with(FC_FULLNAME, family);
	}
	if (!match || FcPatternGetString(match, FC_FILE, 0, &path))
		return NULL;
	FcPatternGetInteger(match, FC_INDEX, 0, index);
	return (char *)path;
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
	int index = 0;
	const char *path = file_named(name) ?: installed_file(name, height, &index), *fault;
	struct font *font;

	if (!path)
		errx(1, "there is no font or file '%s'; \"fc-list : family\" lists the fonts",
		     name);
	if (access(path, R_OK))
		err(1, "%s", path);
	font = font_from_file(path, index, height, false, &fault);
	if (!font)
		errx(1, "%s %s", path, fault);
	font->name = name;
	font->asked_for = true;
	if (font->grid_height)
		warnx("%s is drawn on a grid, and is crisp only with --size %u, %u, %u and so on",
		      name, font->grid_height, 2 * font->grid_height, 3 * font->grid_height);
	return font;
}

static struct font *load_font(const char *name, unsigned int height, unsigned int scale)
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

/*
 * Returns a font for a graphic panel, which callers share. @name may be NULL, and @height 0.
 * Exits if there is no such font.
 */
struct font *font_choose(const char *name, unsigned int height, unsigned int scale)
{
	static GHashTable *loaded;
	char *key = g_strdup_printf("%u %u %d%s", height, scale, !name, name ?: "");
	struct font *font;

	loaded = loaded ?: g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
	font = g_hash_table_lookup(loaded, key) ?: load_font(name, height, scale);
	g_hash_table_insert(loaded, key, font);
	return font;
}
