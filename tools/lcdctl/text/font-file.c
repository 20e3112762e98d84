// SPDX-License-Identifier: GPL-2.0
/* Opens a font file, which may be compressed, as a face of FreeType's. */

#include <err.h>
#include <zlib.h>

#include "text.h"

#define HEAD_BYTES	65536
#define MAX_FILE_BYTES	(64 << 20)

/* Returns false at the end of the file. */
static bool read_more(gzFile file, GString *contents)
{
	char bytes[HEAD_BYTES];
	int size = gzread(file, bytes, sizeof(bytes));

	g_string_append_len(contents, bytes, MAX(size, 0));
	return size > 0 && contents->len < MAX_FILE_BYTES;
}

/* NULL if it is neither a BDF nor a PSF font. */
GString *font_file_as_bdf(const char *path)
{
	GString *contents = g_string_new(NULL), *bdf = NULL;
	gzFile file = gzopen(path, "rbe");

	if (file && read_more(file, contents) &&
	    (is_psf(contents) || strstr(contents->str, "STARTCHAR"))) {
		while (read_more(file, contents))
			;
		bdf = is_psf(contents) ? psf_as_bdf(contents) : bdf_mended(contents->str);
	}
	if (file)
		gzclose(file);
	g_string_free(contents, true);
	return bdf;
}

/* NULL if it is no font. */
FT_Face font_file_open(const char *path, int index)
{
	/* The default fonts are these, and need not be unpacked twice. */
	static FT_Library library;
	GString *bdf = g_str_has_suffix(path, ".pcf.gz") ? NULL : font_file_as_bdf(path);
	FT_Face face;

	if (!library && FT_Init_FreeType(&library))
		errx(1, "FreeType does not start");
	if (bdf && !FT_New_Memory_Face(library, (FT_Byte *)bdf->str, bdf->len, 0, &face))
		return face;
	return FT_New_Face(library, path, index, &face) ? NULL : face;
}
