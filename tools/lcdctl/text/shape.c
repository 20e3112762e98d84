// SPDX-License-Identifier: GPL-2.0
/* A line's characters to glyphs from left to right: FriBidi orders them, HarfBuzz joins them. */

#include <fribidi.h>

#include "text.h"

struct shaping {
	const gunichar *characters;
	unsigned int count;
	const struct font **fonts;
	FriBidiLevel *levels;
	const bool *reversed;
	/* The characters with Arabic joined, or NULL until that is needed. */
	gunichar *forms;
	GArray *glyphs;
};

static void add_small(struct shaping *job, unsigned int index)
{
	struct glyph glyph = { job->fonts[index], job->characters[index], index };

	if (is_invisible(glyph.id))
		return;
	if (FRIBIDI_LEVEL_IS_RTL(job->levels[index]))
		g_unichar_get_mirror_char(glyph.id, &glyph.id);
	glyph.advance = font_bitmap(glyph.font, glyph.id)->advance * glyph.font->scale;
	if (glyph.font->enlargement)
		glyph.advance = big_advance(glyph.font, glyph.id, index + 1 < job->count ?
					    job->characters[index + 1] : 0);
	g_array_append_val(job->glyphs, glyph);
}

/* From HarfBuzz's 64ths of a pixel. */
static int to_dots(const struct font *font, hb_position_t length)
{
	return ((length + 32) >> 6) * font->scale;
}

/* The caller must not tell HarfBuzz that the result is Arabic, or it would be joined twice. */
static const gunichar *joined_by_hand(struct shaping *job, unsigned int first, unsigned int count)
{
	unsigned int i;

	job->forms = job->forms ?: arabic_forms(job->characters, job->count);
	for (i = first; i < first + count; i++)
		if (!is_invisible(job->forms[i]) && !font_has(job->fonts[i], job->forms[i]))
			job->forms[i] = job->characters[i];
	return job->forms;
}

static void add_run(struct shaping *job, unsigned int first, unsigned int count,
		    GUnicodeScript script)
{
	const struct font *font = job->fonts[first];
	const gunichar *characters = job->characters;
	hb_buffer_t *buffer = hb_buffer_create();
	const hb_glyph_position_t *places;
	const hb_glyph_info_t *shaped;
	unsigned int i;

	if (script == G_UNICODE_SCRIPT_ARABIC && !font_has_rules_for(font, script)) {
		characters = joined_by_hand(job, first, count);
		hb_buffer_set_script(buffer, HB_SCRIPT_COMMON);
	}
	hb_buffer_add_utf32(buffer, characters, job->count, first, count);
	hb_buffer_set_direction(buffer, FRIBIDI_LEVEL_IS_RTL(job->levels[first]) ?
					HB_DIRECTION_RTL : HB_DIRECTION_LTR);
	hb_buffer_guess_segment_properties(buffer);
	hb_shape(font->shaper, buffer, NULL, 0);

	shaped = hb_buffer_get_glyph_infos(buffer, &count);
	places = hb_buffer_get_glyph_positions(buffer, NULL);
	for (i = 0; i < count; i++) {
		struct glyph glyph = {
			font, shaped[i].codepoint, shaped[i].cluster, 0,
			to_dots(font, places[i].x_advance), to_dots(font, places[i].x_offset),
			to_dots(font, places[i].y_offset),
		};

		g_array_append_val(job->glyphs, glyph);
	}
	hb_buffer_destroy(buffer);
}

/* A run has one font, direction and highlight, and one script but for its spaces and marks. */
static bool continues(const struct shaping *job, unsigned int a, unsigned int b,
		      GUnicodeScript *script)
{
	GUnicodeScript next = g_unichar_get_script(job->characters[b]);

	if (job->fonts[a] != job->fonts[b] || job->levels[a] != job->levels[b] ||
	    job->reversed[a] != job->reversed[b] || MAX(a, b) - MIN(a, b) > 1)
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

/* Returns an array of struct glyph, for @count of the line's characters. */
GArray *shape(const struct line *line, unsigned int first, unsigned int count)
{
	g_autofree FriBidiStrIndex *order = g_new(FriBidiStrIndex, count);
	g_autofree FriBidiLevel *levels = g_new0(FriBidiLevel, count);
	struct shaping job = { NULL, count, NULL, levels };
	FriBidiParType direction = FRIBIDI_PAR_ON;
	unsigned int start, end, i;
	int64_t x = 0;

	job.glyphs = g_array_new(false, false, sizeof(struct glyph));
	if (!count)
		return job.glyphs;
	job.characters = &g_array_index(line->characters, gunichar, first);
	job.fonts = &g_array_index(line->fonts, const struct font *, first);
	job.reversed = &g_array_index(line->reversed, bool, first);
	for (i = 0; i < count; i++)
		order[i] = i;
	if (!fribidi_log2vis(job.characters, count, &direction, NULL, NULL, order, levels))
		g_error("out of memory");

	for (start = 0; start < count; start = end) {
		GUnicodeScript script = g_unichar_get_script(job.characters[order[start]]);

		end = start + 1;
		if (font_is_small(job.fonts[order[start]])) {
			add_small(&job, order[start]);
			continue;
		}
		while (end < count && continues(&job, order[end - 1], order[end], &script))
			end++;
		add_run(&job, MIN(order[start], order[end - 1]), end - start, script);
	}

	for (i = 0; i < job.glyphs->len; i++) {
		struct glyph *glyph = &g_array_index(job.glyphs, struct glyph, i);

		glyph->reversed = job.reversed[glyph->cluster];
		glyph->cluster += first;
		glyph->x = x;
		x += glyph->advance;
	}
	g_free(job.forms);
	return job.glyphs;
}
