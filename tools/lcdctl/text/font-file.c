// SPDX-License-Identifier: GPL-2.0
/* Opens a font file, which may be compressed, within the limits that a Pi Zero can bear. */

#include <errno.h>
#include <sys/stat.h>

#include "font.h"

#define HEAD_BYTES	65536
#define TOO_LARGE	"is larger than the limit of " G_STRINGIFY(MAX_FONT_MIB) " MiB for a font"

const char *glyph_file_add(struct glyph_file *glyphs, struct glyph_place place, int longest_side)
{
	if (longest_side > MAX_GLYPH_SIDE)
		return "has a glyph past the limit of " G_STRINGIFY(MAX_GLYPH_SIDE) " dots a side";
	if (glyphs->places->len == MAX_GLYPHS)
		return "has more than the limit of " G_STRINGIFY(MAX_GLYPHS) " glyphs";
	if (place.offset >= MAX_FONT_BYTES)
		return TOO_LARGE;
	g_array_append_val(glyphs->places, place);
	return NULL;
}

static int by_code(const void *a, const void *b)
{
	const struct glyph_place *first = a, *second = b;

	return (first->code > second->code) - (first->code < second->code);
}

/* The font takes @file over. */
static const char *index_glyphs(struct font *font, gzFile file, bool psf)
{
	struct glyph_file *glyphs = g_new0(struct glyph_file, 1);
	const char *fault;

	font->glyphs = glyphs;
	glyphs->file = file;
	glyphs->places = g_array_new(false, false, sizeof(struct glyph_place));
	gzrewind(file);
	fault = psf ? psf_index(glyphs) : bdf_index(glyphs);
	g_array_sort(glyphs->places, by_code);
	if (gztell(file) >= MAX_FONT_BYTES)
		return TOO_LARGE;
	return fault ?: glyphs->places->len ? NULL : NOT_A_FONT;
}

static const char *open_face(struct font *font, const char *path, int index)
{
	static FT_Library library;
	FT_Error error = library ? 0 : FT_Init_FreeType(&library);

	errno = 0;
	error = error ?: FT_New_Face(library, path, index, &font->face);
	if (error)
		return errno == ENOMEM ? "needs more memory than is free" : NOT_A_FONT;
	if (!font->face->charmap && font->face->num_charmaps)
		FT_Set_Charmap(font->face, font->face->charmaps[0]);
	return NULL;
}

const char *font_file_open(struct font *font, const char *path, int index)
{
	static char head[HEAD_BYTES + 1];
	struct stat status;
	gzFile file;

	if (stat(path, &status) || !S_ISREG(status.st_mode))
		return "is not a plain file";
	if (status.st_size > MAX_FONT_BYTES)
		return TOO_LARGE;
	/* The default fonts are these, and need not be unpacked twice. */
	if (g_str_has_suffix(path, ".pcf.gz"))
		return open_face(font, path, index);

	file = gzopen(path, "rbe");
	memset(head, 0, sizeof(head));
	if (gzread(file, head, HEAD_BYTES) > 0 && (is_psf(head) || strstr(head, "STARTCHAR")))
		return index_glyphs(font, file, is_psf(head));
	gzclose(file);
	return open_face(font, path, index);
}

void font_file_close(struct font *font)
{
	FT_Done_Face(font->face);
	if (!font->glyphs)
		return;
	gzclose(font->glyphs->file);
	g_array_unref(font->glyphs->places);
	g_free(font->glyphs);
}
