// SPDX-License-Identifier: GPL-2.0
/*
 * Rewrites a BDF font from its glyphs, for FreeType to read. FreeType refuses a file whose header
 * is wrong, and many ordinary fonts are, u8g2's among them, as firmware tools read only the glyphs.
 */

#include "text.h"

#define MAX_SIDE	1024
/* Where TrueType's symbol fonts have their codes too. */
#define SYMBOL_PAGE	0xf000

void bdf_add_glyph(struct bdf *bdf, const struct bdf_glyph *glyph)
{
	bdf->glyphs = bdf->glyphs ?: g_string_new(NULL);
	g_string_append_printf(bdf->glyphs, "STARTCHAR c\nENCODING %u\nSWIDTH 500 0\nDWIDTH %d 0\n",
			       glyph->character, glyph->advance);
	g_string_append_printf(bdf->glyphs, "BBX %d %d %d %d\nBITMAP\n%sENDCHAR\n", glyph->width,
			       glyph->height, glyph->left, glyph->bottom, glyph->rows->str);
	bdf->count++;
	bdf->top = MAX(bdf->top, glyph->bottom + glyph->height);
	bdf->bottom = MIN(bdf->bottom, glyph->bottom);
}

/* Returns the file, or NULL if it has no glyph. */
GString *bdf_finish(struct bdf *bdf)
{
	int height = bdf->ascent + bdf->descent;
	GString *header;

	if (!bdf->count)
		return NULL;
	header = g_string_new("STARTFONT 2.1\nFONT lcdctl\n");
	g_string_append_printf(header, "SIZE %d 72 72 %d\nFONTBOUNDINGBOX %d %d 0 %d\n", height,
			       bdf->depth ?: 1, height, height, -bdf->descent);
	g_string_append_printf(header, "STARTPROPERTIES 6\nPIXEL_SIZE %d\nDEFAULT_CHAR %u\n",
			       height, bdf->default_character);
	g_string_append_printf(header, "FONT_ASCENT %d\nFONT_DESCENT %d\n", bdf->ascent,
			       bdf->descent);
	g_string_append(header, "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n");
	g_string_append_printf(header, "ENDPROPERTIES\nCHARS %u\n", bdf->count);

	g_string_prepend(bdf->glyphs, header->str);
	g_string_free(header, true);
	return g_string_append(bdf->glyphs, "ENDFONT\n");
}

struct reading {
	struct bdf bdf;
	struct bdf_glyph glyph;
	/* As FONTBOUNDINGBOX has it. */
	int box_height, box_bottom;
	bool has_ascent, has_descent, has_advance, in_bitmap;
	char registry[32], encoding[16];
	int code, default_code, rows;
};

/* iconv's name for the font's encoding, or NULL if its codes are to be taken as they are. */
static char *charset_of(const struct reading *reading)
{
	static const char *const names[][2] = {
		{ "ISO-?8859", "ISO-8859-%s" }, { "KOI8", "KOI8-%s" }, { "MICROSOFT|IBM", "%s" },
		{ "RAWIN", "CP1251" }, { "TIS620", "TIS-620" }, { "GB2312", "GB2312" },
		{ "JISX0208", "EUC-JP" }, { "KSC5601", "EUC-KR" }, { "JISX0201", "SHIFT_JIS" },
	};
	size_t i;

	for (i = 0; i < G_N_ELEMENTS(names); i++)
		if (g_regex_match_simple(names[i][0], reading->registry,
					 G_REGEX_CASELESS | G_REGEX_RAW | G_REGEX_ANCHORED, 0))
			return g_strdup_printf(names[i][1], reading->encoding);
	return NULL;
}

/* Returns false for a code that stands for no character. */
static bool character_of(const char *charset, int code, gunichar *character)
{
	/* Fonts leave out the top bits that mark a pair of bytes. */
	const char pair[] = { code >> 8 | 0x80, code | 0x80 }, byte = code;
	char *text;

	*character = code;
	if (!charset || code <= '~')
		return g_unichar_validate(code);
	text = code > UINT8_MAX ? g_convert(pair, 2, "UTF-8", charset, NULL, NULL, NULL) :
				  g_convert(&byte, 1, "UTF-8", charset, NULL, NULL, NULL);
	/* A set of single bytes has no such pair. Whoever added the glyph meant Unicode. */
	if (code <= UINT8_MAX || (text && g_utf8_strlen(text, -1) == 1))
		*character = text ? g_utf8_get_char(text) : 0;
	g_free(text);
	return *character && g_unichar_validate(*character);
}

static void end_glyph(struct reading *reading, const char *charset)
{
	struct bdf_glyph *glyph = &reading->glyph;
	int extra_rows = MAX(reading->rows - glyph->height, 0);

	if (!reading->in_bitmap)
		return;
	reading->in_bitmap = false;
	glyph->height += extra_rows;
	glyph->bottom -= extra_rows;
	if (!reading->has_advance)
		glyph->advance = glyph->width;
	reading->has_advance = false;
	if (glyph->height > MAX_SIDE)
		return;
	if (character_of(charset, reading->code, &glyph->character))
		bdf_add_glyph(&reading->bdf, glyph);

	/* Text cannot hold such a code, but fonts of icons use them all. */
	glyph->character = SYMBOL_PAGE + reading->code;
	if (g_unichar_iscntrl(reading->code) || reading->code == SOFT_HYPHEN)
		bdf_add_glyph(&reading->bdf, glyph);
}

/* Whether @line is @keyword and @count numbers, none of them too large to be a size. */
static bool has_sizes(const char *line, const char *keyword, int count, int *sizes)
{
	char *end;

	if (!g_str_has_prefix(line, keyword) || !g_ascii_isspace(line[strlen(keyword)]))
		return false;
	for (line += strlen(keyword); count--; line = end) {
		long size = strtol(line, &end, 10);

		if (end == line || size < -MAX_SIDE || size > MAX_SIDE)
			return false;
		*sizes++ = size;
	}
	return true;
}

static void read_header_line(struct reading *reading, const char *line)
{
	int sizes[4];

	if (has_sizes(line, "FONT_ASCENT", 1, sizes)) {
		reading->bdf.ascent = sizes[0];
		reading->has_ascent = true;
	} else if (has_sizes(line, "FONT_DESCENT", 1, sizes)) {
		reading->bdf.descent = sizes[0];
		reading->has_descent = true;
	} else if (has_sizes(line, "FONTBOUNDINGBOX", 4, sizes)) {
		reading->box_height = sizes[1];
		reading->box_bottom = sizes[3];
	} else if (has_sizes(line, "SIZE", 4, sizes)) {
		reading->bdf.depth = sizes[3];
	} else if (g_str_has_prefix(line, "DEFAULT_CHAR")) {
		reading->default_code = atoi(line + strlen("DEFAULT_CHAR"));
	} else if (sscanf(line, "CHARSET_REGISTRY%*[ \t\"]%31[^\"]", reading->registry) == 1 ||
		   sscanf(line, "CHARSET_ENCODING%*[ \t\"]%15[^\"]", reading->encoding) == 1) {
		return;
	}
}

static void read_glyph_line(struct reading *reading, const char *line, const char *charset)
{
	struct bdf_glyph *glyph = &reading->glyph;
	int sizes[4];

	if (reading->in_bitmap && !line[strspn(line, "0123456789abcdefABCDEF")]) {
		g_string_append(g_string_append(glyph->rows, line), "\n");
		reading->rows++;
		return;
	}
	if (g_str_has_prefix(line, "COMMENT"))
		return;

	end_glyph(reading, charset);
	if (g_str_has_prefix(line, "ENCODING")) {
		reading->code = atoi(line + strlen("ENCODING"));
	} else if (has_sizes(line, "DWIDTH", 1, sizes)) {
		glyph->advance = MAX(sizes[0], 0);
		reading->has_advance = true;
	} else if (has_sizes(line, "BBX", 4, sizes)) {
		glyph->width = MAX(sizes[0], 0);
		glyph->height = MAX(sizes[1], 0);
		glyph->left = sizes[2];
		glyph->bottom = sizes[3];
	} else if (!strcmp(line, "BITMAP")) {
		g_string_truncate(glyph->rows, 0);
		reading->rows = 0;
		reading->in_bitmap = true;
	}
}

/* A line keeps the height that the header gives it, unless that is none. */
static void choose_line_height(struct reading *reading)
{
	struct bdf *bdf = &reading->bdf;

	if (!reading->has_ascent)
		bdf->ascent = MAX(reading->box_height + reading->box_bottom, bdf->top);
	if (!reading->has_descent)
		bdf->descent = -MIN(reading->box_bottom, bdf->bottom);
	if (bdf->ascent + bdf->descent <= 0) {
		bdf->ascent = MAX(bdf->top, 1);
		bdf->descent = -bdf->bottom;
	}
}

/* This cuts @text up. NULL if it holds no glyph. */
GString *bdf_mended(char *text)
{
	struct reading reading = { .glyph.rows = g_string_new(NULL), .code = -1 };
	char *line, *charset = NULL;
	bool in_header = true;

	while ((line = strsep(&text, "\r\n"))) {
		if (!*g_strstrip(line))
			continue;
		if (in_header && g_str_has_prefix(line, "STARTCHAR")) {
			charset = charset_of(&reading);
			in_header = false;
		}
		if (in_header)
			read_header_line(&reading, line);
		else
			read_glyph_line(&reading, line, charset);
	}
	end_glyph(&reading, charset);
	character_of(charset, reading.default_code, &reading.bdf.default_character);
	choose_line_height(&reading);
	g_string_free(reading.glyph.rows, true);
	g_free(charset);
	return bdf_finish(&reading.bdf);
}
