// SPDX-License-Identifier: GPL-2.0
/*
 * Gives each character of a line its font, or puts the nearest character in its place.
 * A cluster, which is a character with its marks, always comes from one font.
 */

#include "text.h"

/* This is the height of X11's 6x13 font. */
#define TALL_LETTERS	13
/* No other font can show a letter with two accents in fewer dots than this. */
#define LEAST_ALPHABET	10

/* What a line's letters of one script are drawn with. */
struct script_choice {
	GUnicodeScript script;
	/* NULL if no one font has them all. */
	const struct font *font;
	bool shapes;
};

struct choosing {
	struct line line;
	const struct font *own;
	struct line_room room;
	const gunichar *characters;
	const GUnicodeScript *scripts;
	unsigned int count;
	GArray *choices;
};

static void note(gunichar *loss, gunichar character)
{
	*loss = *loss ?: character;
}

static const struct font *fallback(struct choosing *job, struct sample sample, int height,
				   bool must_shape)
{
	return font_fallback((struct font_wish) {
		sample, height, must_shape, job->own->made_of_dots,
	});
}

/* A font that makes the line too tall is still better than a box or a wrong spelling. */
static const struct font *foreign_or_taller(struct choosing *job, struct sample sample,
					    bool must_shape)
{
	return fallback(job, sample, job->room.foreign, must_shape) ?:
	       fallback(job, sample, MIN(2 * job->room.foreign, job->room.region), must_shape);
}

/* The small font draws symbols and the empty frame, as large as fits beside @own's letters. */
static const struct font *small_font_beside(const struct font *own)
{
	static GHashTable *by_scale;
	int scale = MAX(MIN(own->ascent / (CELL_HEIGHT - 1), font_height(own) / CELL_HEIGHT), 1);
	void *key = GINT_TO_POINTER(scale);

	if (font_is_small(own))
		return own;
	by_scale = by_scale ?: g_hash_table_new(NULL, NULL);
	if (!g_hash_table_contains(by_scale, key))
		g_hash_table_insert(by_scale, key, font_small(SMALL_GRAPHIC, scale));
	return g_hash_table_lookup(by_scale, key);
}

/* The user's font keeps what it has, unless the letters of a word depend on each other. */
static bool stays_own(const struct choosing *job, struct sample cluster)
{
	return job->own->asked_for && script_is_simple(cluster.script) &&
	       font_has_all(job->own, cluster);
}

static struct script_choice choose_for_script(struct choosing *job, GUnicodeScript script)
{
	g_autofree gunichar *letters = g_new(gunichar, job->count);
	struct script_choice choice = { script, job->own, true };
	struct sample sample = { letters, 0, script };
	bool has_all;
	unsigned int i;

	for (i = 0; i < job->count; i++)
		if (job->scripts[i] == script &&
		    !stays_own(job, (struct sample) { job->characters + i, 1, script }))
			letters[sample.count++] = job->characters[i];

	has_all = font_has_all(job->own, sample);
	if (has_all && font_can_shape(job->own, sample))
		return choice;
	/* A simple script can mix fonts, which is better than taking a taller font. */
	if (script_is_simple(script)) {
		choice.font = fallback(job, sample, job->room.foreign, false);
		return choice;
	}
	choice.font = has_all && job->own->asked_for ? NULL : foreign_or_taller(job, sample, true);
	if (choice.font)
		return choice;
	choice.font = has_all ? job->own : foreign_or_taller(job, sample, false);
	/* The small font has no rules, so this asks whether the sample needs any. */
	choice.shapes = font_can_shape(small_font_beside(job->own), sample);
	return choice;
}

/* All of a script comes from one font if it can, or its letters would not join. */
static const struct font *font_for_foreign(struct choosing *job, struct sample cluster)
{
	struct script_choice *choice = NULL;
	const struct font *font;
	unsigned int i;

	if (stays_own(job, cluster))
		return job->own;
	for (i = 0; !choice || choice->script != cluster.script; i++) {
		if (i == job->choices->len) {
			struct script_choice made = choose_for_script(job, cluster.script);

			g_array_append_val(job->choices, made);
		}
		choice = &g_array_index(job->choices, struct script_choice, i);
	}

	font = choice->font ?: font_has_all(job->own, cluster) ? job->own :
	       foreign_or_taller(job, cluster, false);
	if (font && !choice->shapes)
		note(&job->line.losses.misspelt, *cluster.characters);
	job->line.has_foreign |= font && font != job->own;
	return font;
}

/* The small font's squeezed letters give way to taller ones if every line can have the room. */
static const struct font *font_for_letter(struct choosing *job, struct sample cluster)
{
	const struct font *own = job->own;
	int tall = TALL_LETTERS * own->scale;
	int height = MIN(MAX(font_height(own), LEAST_ALPHABET), job->room.region);

	if (font_is_small(own) && tall <= job->room.region)
		height = tall;
	if (!font_has_all(own, cluster))
		return fallback(job, cluster, height, false);
	if (font_is_small(own) && font_bitmap(own, *cluster.characters)->fit == SMALL_SQUEEZED &&
	    tall <= job->room.share)
		return fallback(job, cluster, tall, false) ?: own;
	return own;
}

/* A symbol keeps to the line's height if it can. The symbols in icons.c always do. */
static const struct font *font_for_symbol(struct choosing *job, struct sample cluster)
{
	const struct font *small = small_font_beside(job->own), *font;
	int line = font_height(job->own), height;
	gunichar symbol = *cluster.characters;

	if (font_has_all(job->own, cluster))
		return job->own;
	if (icon_dots(symbol) && font_has_all(small, cluster))
		return small;
	/* An emoji that is shrunk to so few dots is a blot. */
	if (g_unichar_iswide(symbol) && line < LEAST_FOREIGN_HEIGHT)
		return fallback(job, cluster, job->room.foreign, false);
	for (height = line; height >= line * 3 / 4; height -= MAX(line / 8, 1)) {
		font = fallback(job, cluster, height, false);
		if (font && font_ink(font, font_glyph(font, symbol)).height <= line)
			return font;
	}
	if (font_has_all(small, cluster))
		return small;
	return fallback(job, cluster, job->room.foreign, false);
}

/* Returns NULL if no font has it. A character module has no room for another font's letters. */
static const struct font *font_for(struct choosing *job, struct sample cluster)
{
	if (font_is_cells(job->own))
		return font_has_all(job->own, cluster) ? job->own : NULL;
	if (cluster.script == G_UNICODE_SCRIPT_COMMON)
		return font_for_symbol(job, cluster);
	return script_is_alphabet(cluster.script) ? font_for_letter(job, cluster) :
						    font_for_foreign(job, cluster);
}

/*
 * Returns Unicode's decomposition of a cluster, less the marks that @font cannot show, or NULL.
 * *@exact says whether the meaning is kept. It is lost for a raised sign or a fraction.
 */
static GArray *nearest_in(const struct font *font, struct sample cluster, bool *exact)
{
	g_autofree char *text = g_ucs4_to_utf8(cluster.characters, cluster.count, NULL, NULL, NULL);
	g_autofree char *parts = g_utf8_normalize(text, -1, G_NORMALIZE_NFKD);
	GUnicodeType type = g_unichar_type(*cluster.characters);
	GArray *near = g_array_new(false, false, sizeof(gunichar));
	gunichar part, composed, *last;
	const char *at;

	*exact = type != G_UNICODE_OTHER_NUMBER && type != G_UNICODE_MODIFIER_LETTER &&
		 (*cluster.characters < L'⁰' || *cluster.characters > L'ₜ');
	for (at = parts; *at; at = g_utf8_next_char(at)) {
		part = g_utf8_get_char(at);
		last = near->len ? &g_array_index(near, gunichar, near->len - 1) : NULL;
		if (last && g_unichar_compose(*last, part, &composed) && font_has(font, composed))
			*last = composed;
		else if (last && joins_previous(part))
			*exact &= is_invisible(part);
		else if (font_has(font, part))
			g_array_append_val(near, part);
		else
			break;
	}
	if (*at)
		g_clear_pointer(&near, g_array_unref);
	return near;
}

static void append(struct line *line, const void *characters, unsigned int count,
		   const struct font *font)
{
	g_array_append_vals(line->characters, characters, count);
	while (count--)
		g_array_append_val(line->fonts, font);
}

static void add_cluster(struct choosing *job, struct sample cluster)
{
	const struct font *own = job->own, *font = NULL;
	struct losses *losses = &job->line.losses;
	gunichar first = *cluster.characters;
	GArray *near = NULL;
	bool exact = false;

	if (!font_has_all(own, cluster))
		near = nearest_in(own, cluster, &exact);
	/* Wide letters keep their width, where there is a font for them. */
	if (!near || !exact || cluster.script == G_UNICODE_SCRIPT_HAN)
		font = font_for(job, cluster);

	if (font) {
		append(&job->line, cluster.characters, cluster.count, font);
		if (own->asked_for && font != own && !icon_dots(first) && !g_unichar_isspace(first))
			note(&losses->borrowed, first);
	} else if (near) {
		append(&job->line, near->data, near->len, own);
		if (!exact)
			note(&losses->approximated, first);
	} else {
		append(&job->line, &first, 1, small_font_beside(own));
		note(font_has(small_font_beside(own), first) ? &losses->borrowed : &losses->missing,
		     first);
	}
	g_clear_pointer(&near, g_array_unref);
}

struct wanted_glyph {
	const struct font *font;
	uint32_t id;
};

static int by_id(const void *a, const void *b)
{
	return (int)((struct wanted_glyph *)a)->id - (int)((struct wanted_glyph *)b)->id;
}

/* Each step back in a packed font unpacks it again from its start. */
static void load_in_file_order(const struct line *line)
{
	GArray *wanted = g_array_new(false, false, sizeof(struct wanted_glyph));
	struct wanted_glyph glyph;
	unsigned int i;

	for (i = 0; i < line->characters->len; i++) {
		glyph.font = g_array_index(line->fonts, const struct font *, i);
		if (font_is_small(glyph.font) || !glyph.font->made_of_dots)
			continue;
		glyph.id = font_glyph(glyph.font, g_array_index(line->characters, gunichar, i));
		if (glyph.id)
			g_array_append_val(wanted, glyph);
	}
	g_array_sort(wanted, by_id);
	for (i = 0; i < wanted->len; i++) {
		glyph = g_array_index(wanted, struct wanted_glyph, i);
		font_bitmap(glyph.font, glyph.id);
	}
	g_array_unref(wanted);
}

struct line line_new(const struct font *font, struct line_room room, struct page_line text)
{
	const gunichar *characters = (gunichar *)text.characters->data;
	unsigned int count = text.characters->len, start, end;
	GUnicodeScript *scripts = scripts_of(characters, count);
	struct choosing job = { { }, font, room, characters, scripts, count };
	const bool *reversed = (bool *)text.reversed->data;

	job.choices = g_array_new(false, false, sizeof(struct script_choice));
	job.line.characters = g_array_new(true, false, sizeof(gunichar));
	job.line.fonts = g_array_new(false, false, sizeof(font));
	job.line.reversed = g_array_new(false, false, sizeof(bool));
	for (start = 0; start < count; start = end) {
		for (end = start + 1; end < count && joins_previous(characters[end]); end++)
			;
		add_cluster(&job,
			    (struct sample) { characters + start, end - start, scripts[start] });
		while (job.line.reversed->len < job.line.characters->len)
			g_array_append_val(job.line.reversed, reversed[start]);
	}
	g_array_unref(job.choices);
	g_free(scripts);
	load_in_file_order(&job.line);
	return job.line;
}

void line_free(struct line *line)
{
	g_array_unref(line->characters);
	g_array_unref(line->fonts);
	g_array_unref(line->reversed);
}
