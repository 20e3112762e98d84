// SPDX-License-Identifier: GPL-2.0
/* FreeType does not read the console's PSF fonts, so they are handed to it as BDF. */

#include <zlib.h>

#include "text.h"

#define MAX_FILE_BYTES	(4 << 20)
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

/* The baseline is not recorded. It is about here in all of the console's fonts. */
static unsigned int descent_of(const struct psf *psf)
{
	return psf->height / 5;
}

static void add_glyph(GString *bdf, const struct psf *psf, unsigned int glyph, gunichar character)
{
	const uint8_t *bytes = psf->glyphs + glyph * psf->glyph_bytes;
	unsigned int row_bytes = (psf->width + 7) / 8, i;

	g_string_append_printf(bdf, "STARTCHAR c\nENCODING %u\nSWIDTH 500 0\nDWIDTH %u 0\n",
			       character, psf->width);
	g_string_append_printf(bdf, "BBX %u %u 0 -%u\nBITMAP\n", psf->width, psf->height,
			       descent_of(psf));
	for (i = 0; i < row_bytes * psf->height; i++)
		g_string_append_printf(bdf, "%02X%s", bytes[i], (i + 1) % row_bytes ? "" : "\n");
	g_string_append(bdf, "ENDCHAR\n");
}

/* Returns how many. Without a table, only ASCII is known to be in its place. */
static unsigned int add_glyphs(GString *bdf, struct psf *psf)
{
	unsigned int count = 0, glyph;
	gunichar character;

	for (glyph = 0; glyph < psf->count && bdf->len < 16 * MAX_FILE_BYTES; glyph++) {
		bool in_sequences = false;

		if (!psf->table && glyph <= '~') {
			add_glyph(bdf, psf, glyph, glyph);
			count++;
		}
		while (psf->table && (character = next_in_table(psf)) != END_OF_ENTRY) {
			in_sequences |= character == SEQUENCE_MARK;
			if (character && !in_sequences && bdf->len < 16 * MAX_FILE_BYTES) {
				add_glyph(bdf, psf, glyph, character);
				count++;
			}
		}
	}
	return count;
}

static GString *convert(struct psf *psf)
{
	GString *bdf = g_string_new(NULL), *header = g_string_new("STARTFONT 2.1\nFONT psf\n");
	unsigned int count = add_glyphs(bdf, psf), descent = descent_of(psf);

	g_string_append_printf(header, "SIZE %u 72 72\nFONTBOUNDINGBOX %u %u 0 -%u\n", psf->height,
			       psf->width, psf->height, descent);
	g_string_append_printf(header, "STARTPROPERTIES 5\nPIXEL_SIZE %u\n", psf->height);
	g_string_append_printf(header, "FONT_ASCENT %u\nFONT_DESCENT %u\n", psf->height - descent,
			       descent);
	g_string_append(header, "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n");
	g_string_append_printf(header, "ENDPROPERTIES\nCHARS %u\n", count);

	g_string_prepend(bdf, header->str);
	g_string_free(header, true);
	return g_string_append(bdf, "ENDFONT\n");
}

/* NULL if the file, which may be compressed, is no PSF font. */
GString *psf_as_bdf(const char *path)
{
	uint8_t *bytes = g_malloc(MAX_FILE_BYTES);
	gzFile file = gzopen(path, "rbe");
	int size = file ? gzread(file, bytes, MAX_FILE_BYTES) : -1;
	struct psf psf;
	GString *bdf = size > 0 && read_header(&psf, bytes, size) ? convert(&psf) : NULL;

	if (file)
		gzclose(file);
	g_free(bytes);
	return bdf;
}
