// SPDX-License-Identifier: GPL-2.0
/* Reads a PSF font. Every console font is a PSF, and FreeType cannot read them. */

#include "font.h"

#define PSF1_MAGIC	"\x36\x04"
#define PSF2_MAGIC	"\x72\xb5\x4a\x86"
/* In the table of characters: what ends a glyph's entry, and what starts a sequence. */
#define END_OF_ENTRY	0xffff
#define SEQUENCE_MARK	0xfffe

struct psf {
	uint32_t count, width, height, glyph_bytes, start;
	bool has_table, table_is_utf8;
};

bool is_psf(const char *head)
{
	return g_str_has_prefix(head, PSF1_MAGIC) || g_str_has_prefix(head, PSF2_MAGIC);
}

/* Leaves the file at the end of the glyphs, where the table is. */
static bool read_header(struct psf *psf, gzFile file)
{
	uint32_t words[8], i;
	uint8_t *bytes = (uint8_t *)words;
	uint64_t end;

	if (gzread(file, words, sizeof(words)) != sizeof(words))
		return false;
	if (!memcmp(bytes, PSF1_MAGIC, 2)) {
		*psf = (struct psf) {
			bytes[2] & 1 ? 512 : 256, 8, bytes[3], bytes[3], 4, bytes[2] & 6,
		};
	} else {
		for (i = 0; i < G_N_ELEMENTS(words); i++)
			words[i] = GUINT32_FROM_LE(words[i]);
		*psf = (struct psf) {
			words[4], words[7], words[6], words[5], words[2], words[3] & 1, true,
		};
	}
	end = psf->start + (uint64_t)psf->count * psf->glyph_bytes;
	return psf->width && psf->height &&
	       psf->glyph_bytes >= (psf->width + 7ULL) / 8 * psf->height &&
	       gzseek(file, MIN(end - 1, MAX_FONT_BYTES), SEEK_SET) >= 0 && gzgetc(file) >= 0;
}

/* Returns 0 for bytes that are no character. */
static gunichar next_in_table(const struct psf *psf, gzFile file)
{
	int first = gzgetc(file), length;
	uint8_t bytes[6] = { first };
	gunichar character;

	if (first < 0 || gztell(file) > MAX_FONT_BYTES)
		return END_OF_ENTRY;
	if (psf->table_is_utf8 && first >= 0xfe)
		return 0xff00 | first;
	length = psf->table_is_utf8 ? g_utf8_skip[first] : 2;
	if (gzread(file, bytes + 1, length - 1) != length - 1)
		return END_OF_ENTRY;
	if (!psf->table_is_utf8)
		return bytes[0] | bytes[1] << 8;
	character = g_utf8_get_char_validated((char *)bytes, length);
	return g_unichar_validate(character) ? character : 0;
}

static struct glyph_bitmap *read_psf_glyph(const struct glyph_file *glyphs)
{
	struct glyph_bitmap *bitmap = glyph_bitmap_new(glyphs->width,
						       glyphs->ascent + glyphs->descent);

	bitmap->advance = glyphs->width;
	bitmap->top = glyphs->ascent;
	gzread(glyphs->file, bitmap->rows, (bitmap->width + 7) / 8 * bitmap->height);
	return bitmap;
}

static const char *add_glyph(struct glyph_file *glyphs, const struct psf *psf, unsigned int glyph,
			     gunichar character)
{
	struct glyph_place place = { character, psf->start + glyph * psf->glyph_bytes };

	return glyph_file_add(glyphs, place, MIN(MAX(psf->width, psf->height), G_MAXINT));
}

const char *psf_index(struct glyph_file *glyphs)
{
	const char *fault = NULL;
	unsigned int glyph;
	gunichar character;
	struct psf psf;

	if (!read_header(&psf, glyphs->file))
		return NOT_A_FONT;
	glyphs->read_glyph = read_psf_glyph;
	glyphs->width = psf.width;
	/* The baseline is not recorded. It is about here in all of the console's fonts. */
	glyphs->descent = psf.height / 5;
	glyphs->ascent = psf.height - glyphs->descent;

	for (glyph = 0; !fault && glyph < MIN(psf.count, MAX_GLYPHS); glyph++) {
		bool in_sequences = false;

		/* Without a table, only ASCII is known to be in its place. */
		if (!psf.has_table && glyph <= '~')
			fault = add_glyph(glyphs, &psf, glyph, glyph);
		while (!fault && psf.has_table &&
		       (character = next_in_table(&psf, glyphs->file)) != END_OF_ENTRY) {
			in_sequences |= character == SEQUENCE_MARK;
			if (character && !in_sequences)
				fault = add_glyph(glyphs, &psf, glyph, character);
		}
	}
	return fault;
}
