// SPDX-License-Identifier: GPL-2.0
/* Turns a PSF font into BDF. Every console font is a PSF, and FreeType cannot read them. */

#include "text.h"

/* A table may name each glyph any number of times. */
#define MAX_BDF_BYTES	(64 << 20)
#define MAX_SIDE	256
#define PSF1_MAGIC	"\x36\x04"
#define PSF2_MAGIC	"\x72\xb5\x4a\x86"
/* In the table of characters: what ends a glyph's entry, and what starts a sequence. */
#define END_OF_ENTRY	0xffff
#define SEQUENCE_MARK	0xfffe

struct psf {
	uint32_t count, width, height, glyph_bytes;
	const uint8_t *glyphs, *table, *end;
	bool table_is_utf8;
};

static bool read_header(struct psf *psf, const uint8_t *bytes, size_t size)
{
	uint32_t words[8], start = 4, i;
	bool has_table;

	if (size < sizeof(words))
		return false;
	memcpy(words, bytes, sizeof(words));
	for (i = 0; i < G_N_ELEMENTS(words); i++)
		words[i] = GUINT32_FROM_LE(words[i]);

	if (!memcmp(bytes, PSF1_MAGIC, 2)) {
		*psf = (struct psf) { bytes[2] & 1 ? 512 : 256, 8, bytes[3], bytes[3] };
		has_table = bytes[2] & 6;
	} else if (!memcmp(bytes, PSF2_MAGIC, 4)) {
		*psf = (struct psf) { words[4], words[7], words[6], words[5] };
		psf->table_is_utf8 = true;
		start = words[2];
		has_table = words[3] & 1;
	} else {
		return false;
	}
	if (psf->width - 1 >= MAX_SIDE || psf->height - 1 >= MAX_SIDE ||
	    psf->glyph_bytes < (psf->width + 7) / 8 * psf->height ||
	    start + (uint64_t)psf->count * psf->glyph_bytes > size)
		return false;

	psf->glyphs = bytes + start;
	psf->table = has_table ? psf->glyphs + psf->count * psf->glyph_bytes : NULL;
	psf->end = bytes + size;
	return true;
}

static gunichar next_in_table(struct psf *psf)
{
	const uint8_t *at = psf->table;
	gunichar character;

	if (psf->end - at < (psf->table_is_utf8 ? 1 : 2))
		return END_OF_ENTRY;
	if (!psf->table_is_utf8) {
		psf->table += 2;
		return at[0] | at[1] << 8;
	}

	character = g_utf8_get_char_validated((const char *)at, psf->end - at);
	psf->table += g_unichar_validate(character) ? g_utf8_skip[*at] : 1;
	if (*at >= 0xfe)
		return 0xff00 | *at;
	return g_unichar_validate(character) ? character : 0;
}

static void add_glyph(struct bdf *bdf, const struct psf *psf, unsigned int index,
		      gunichar character)
{
	const uint8_t *bytes = psf->glyphs + index * psf->glyph_bytes;
	unsigned int row_bytes = (psf->width + 7) / 8, i;
	struct bdf_glyph glyph = {
		character, psf->width, psf->width, psf->height, 0, -bdf->descent,
	};

	if (bdf->count && bdf->glyphs->len >= MAX_BDF_BYTES)
		return;
	glyph.rows = g_string_new(NULL);
	for (i = 0; i < row_bytes * psf->height; i++)
		g_string_append_printf(glyph.rows, "%02X%s", bytes[i],
				       (i + 1) % row_bytes ? "" : "\n");
	bdf_add_glyph(bdf, &glyph);
	g_string_free(glyph.rows, true);
}

/* Without a table, only ASCII is known to be in its place. */
static void add_glyphs(struct bdf *bdf, struct psf *psf)
{
	unsigned int glyph;
	gunichar character;

	for (glyph = 0; glyph < psf->count; glyph++) {
		bool in_sequences = false;

		if (!psf->table && glyph <= '~')
			add_glyph(bdf, psf, glyph, glyph);
		while (psf->table && (character = next_in_table(psf)) != END_OF_ENTRY) {
			in_sequences |= character == SEQUENCE_MARK;
			if (character && !in_sequences)
				add_glyph(bdf, psf, glyph, character);
		}
	}
}

bool is_psf(const GString *file)
{
	return g_str_has_prefix(file->str, PSF1_MAGIC) || g_str_has_prefix(file->str, PSF2_MAGIC);
}

/* NULL if it is broken. */
GString *psf_as_bdf(const GString *file)
{
	struct bdf bdf = { };
	struct psf psf;

	if (!read_header(&psf, (const uint8_t *)file->str, file->len))
		return NULL;
	/* The baseline is not recorded. It is about here in all of the console's fonts. */
	bdf.descent = psf.height / 5;
	bdf.ascent = psf.height - bdf.descent;
	add_glyphs(&bdf, &psf);
	return bdf_finish(&bdf);
}
