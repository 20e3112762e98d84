// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a BDF font. FreeType refuses a file whose header is wrong, and many ordinary fonts are,
 * u8g2's among them, as firmware tools read only the glyphs. It also loads every glyph at once.
 */

#include "font.h"

/* It holds a row of the widest glyph, at eight bits a pixel. */
#define LINE_BYTES	(2 * MAX_GLYPH_SIDE + 1)
#define LARGEST_NUMBER	(1 << 24)

struct bdf_glyph {
	int code, advance;
	struct { int width, height, left, bottom; } box;
};

/* Skips empty lines, and drops the end of a line that is too long. */
static bool next_line(gzFile file, char *line)
{
	size_t length = 0;
	int byte;

	while ((byte = gzgetc(file)) >= 0 && file->pos < MAX_FONT_BYTES) {
		if (length && (byte == '\n' || byte == '\r'))
			break;
		if (length < LINE_BYTES - 1 && (length || !g_ascii_isspace(byte)))
			line[length++] = byte;
	}
	line[length] = '\0';
	g_strchomp(line);
	return length;
}

/* Whether @line is @keyword and @count numbers. Only then are they stored. */
static bool has_numbers(const char *line, const char *keyword, int count, void *numbers)
{
	int found[4], i;
	char *end;

	if (!g_str_has_prefix(line, keyword) || !g_ascii_isspace(line[strlen(keyword)]))
		return false;
	for (line += strlen(keyword), i = 0; i < count; i++, line = end) {
		long number = strtol(line, &end, 10);

		if (end == line)
			return false;
		found[i] = CLAMP(number, -LARGEST_NUMBER, LARGEST_NUMBER);
	}
	memcpy(numbers, found, count * sizeof(*found));
	return true;
}

/* Adds its rows of digits to @rows, if that is given. Returns false at the end of the file. */
static bool next_glyph(gzFile file, struct bdf_glyph *glyph, GPtrArray *rows)
{
	bool in_bitmap = false, has_advance = false;
	char line[LINE_BYTES];
	int count = 0;

	*glyph = (struct bdf_glyph) { -1 };
	while (next_line(file, line)) {
		if (!in_bitmap) {
			has_numbers(line, "ENCODING", 1, &glyph->code);
			has_numbers(line, "BBX", 4, &glyph->box);
			has_advance |= has_numbers(line, "DWIDTH", 1, &glyph->advance);
			in_bitmap = !strcmp(line, "BITMAP");
		} else if (!line[strspn(line, "0123456789abcdefABCDEF")]) {
			if (rows)
				g_ptr_array_add(rows, g_strdup(line));
			count++;
		} else if (!g_str_has_prefix(line, "COMMENT")) {
			break;
		}
	}
	/* Rows that the box has no room for hang below it. */
	glyph->box.width = MAX(glyph->box.width, 0);
	glyph->box.bottom -= MAX(count - glyph->box.height, 0);
	glyph->box.height = MAX(glyph->box.height, count);
	glyph->advance = has_advance ? MAX(glyph->advance, 0) : glyph->box.width;
	return in_bitmap;
}

static int longest_side(const struct bdf_glyph *glyph)
{
	return MAX(MAX(glyph->box.width, glyph->box.height),
		   MAX(glyph->advance, MAX(abs(glyph->box.left), abs(glyph->box.bottom))));
}

/* A grey pixel is ink if its top bit is set. */
static void read_row(struct glyph_bitmap *bitmap, int y, const char *digits, int depth)
{
	size_t bits = 4 * strlen(digits), bit;
	int x;

	for (x = 0, bit = 0; x < bitmap->width && bit < bits; x++, bit += depth)
		if (g_ascii_xdigit_value(digits[bit / 4]) & 8 >> bit % 4)
			glyph_bitmap_set(bitmap, x, y);
}

static struct glyph_bitmap *read_bdf_glyph(const struct glyph_file *glyphs)
{
	GPtrArray *rows = g_ptr_array_new_with_free_func(g_free);
	struct glyph_bitmap *bitmap = NULL;
	struct bdf_glyph glyph;
	unsigned int y;

	if (next_glyph(glyphs->file, &glyph, rows) && longest_side(&glyph) <= MAX_GLYPH_SIDE) {
		bitmap = glyph_bitmap_new(glyph.box.width, glyph.box.height);
		bitmap->advance = glyph.advance;
		bitmap->left = glyph.box.left;
		bitmap->top = glyph.box.bottom + glyph.box.height;
		for (y = 0; y < rows->len; y++)
			read_row(bitmap, y, rows->pdata[y], glyphs->depth);
	}
	g_ptr_array_unref(rows);
	return bitmap;
}

static void read_name(const char *line, const char *keyword, char *name, size_t size)
{
	if (!g_str_has_prefix(line, keyword))
		return;
	line += strlen(keyword);
	line += strspn(line, " \t\"");
	g_strlcpy(name, line, MIN(strcspn(line, "\"") + 1, size));
}

struct header {
	bool has_ascent, has_descent;
	/* As FONTBOUNDINGBOX has it. */
	int top, bottom;
};

static struct header read_header(struct glyph_file *glyphs)
{
	struct header header = { };
	char line[LINE_BYTES];
	int numbers[4];

	glyphs->depth = 1;
	while (next_line(glyphs->file, line) && !g_str_has_prefix(line, "STARTCHAR")) {
		header.has_ascent |= has_numbers(line, "FONT_ASCENT", 1, &glyphs->ascent);
		header.has_descent |= has_numbers(line, "FONT_DESCENT", 1, &glyphs->descent);
		if (has_numbers(line, "FONTBOUNDINGBOX", 4, numbers)) {
			header.top = numbers[1] + numbers[3];
			header.bottom = numbers[3];
		} else if (has_numbers(line, "SIZE", 4, numbers)) {
			glyphs->depth = CLAMP(numbers[3], 1, 8);
		}
		read_name(line, "CHARSET_REGISTRY", glyphs->registry, sizeof(glyphs->registry));
		read_name(line, "CHARSET_ENCODING", glyphs->encoding, sizeof(glyphs->encoding));
	}
	return header;
}

/* A line keeps the height that the header gives it, unless that cannot be right. */
const char *bdf_index(struct glyph_file *glyphs)
{
	struct header header = read_header(glyphs);
	z_off_t offset = gztell(glyphs->file);
	int top = 0, bottom = 0;
	const char *fault = NULL;
	struct bdf_glyph glyph;

	glyphs->read_glyph = read_bdf_glyph;
	for (; !fault && next_glyph(glyphs->file, &glyph, NULL); offset = gztell(glyphs->file)) {
		if (glyph.code < 0)
			continue;
		fault = glyph_file_add(glyphs, (struct glyph_place) { glyph.code, offset },
				       longest_side(&glyph));
		top = MAX(top, glyph.box.bottom + glyph.box.height);
		bottom = MIN(bottom, glyph.box.bottom);
	}

	if (!header.has_ascent)
		glyphs->ascent = MAX(header.top, top);
	if (!header.has_descent)
		glyphs->descent = -MIN(header.bottom, bottom);
	if (glyphs->ascent + glyphs->descent <= 0 ||
	    MAX(abs(glyphs->ascent), abs(glyphs->descent)) > 2 * MAX_GLYPH_SIDE) {
		glyphs->ascent = MAX(top, 1);
		glyphs->descent = -bottom;
	}
	return fault;
}
