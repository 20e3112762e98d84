/* SPDX-License-Identifier: GPL-2.0 */
/* A font at one size: where it comes from, which characters it has, and their dots. */
#ifndef LCDCTL_FONT_H
#define LCDCTL_FONT_H

#include <glib.h>
#include <hb-ft.h>
#include <zlib.h>

#include "small-font.h"

#define SOFT_HYPHEN	0xad

/* The limits of a font file. The limits on glyphs are for BDF and PSF fonts. */
#define MAX_FONT_MIB	64
#define MAX_FONT_BYTES	(MAX_FONT_MIB << 20)
#define MAX_GLYPHS	200000
#define MAX_GLYPH_SIDE	512

/* In the font's own pixels. */
struct glyph_bitmap {
	/* The pen is on the baseline, and @top counts upwards from there. */
	int advance, left, top, width, height;
	/* Where its pixels lie, from the pen and downwards. It is empty if there are none. */
	struct box ink;
	/* Only the small font sets this. */
	enum small_fit fit;
	/* Each row is whole bytes, with the left pixel in the top bit. */
	uint8_t rows[];
};

/* A BDF or PSF font. Its file stays open, and a glyph is read when it is first needed. */
struct glyph_file {
	gzFile file;
	/* Of struct glyph_place, by code. A glyph's number is its index here, plus one. */
	GArray *places;
	struct glyph_bitmap *(*read_glyph)(const struct glyph_file *glyphs);
	int ascent, descent;
	/* A PSF has one width for all glyphs, and a BDF may have several bits a pixel. */
	int width, depth;
	char registry[32], encoding[16];
};

struct glyph_place {
	uint32_t code, offset;
};

struct font {
	const char *name;
	/* The user has named it, so it is used for all that it has. */
	bool asked_for;
	/* The small font has none of these. Any other has a shaper, and a face or a file. */
	FT_Face face;
	struct glyph_file *glyphs;
	hb_font_t *shaper;
	/* From UTF-8 to the font's own codes, which are bytes or pairs of them; or NULL. */
	GIConv encoder;
	bool has_pairs;
	/* The glyphs that have been used. */
	GHashTable *bitmaps;
	/* Dots for a pixel. The other sizes are in dots. */
	int scale, ascent, descent;
	/* Of the small font. */
	enum small_style style;
	/* On a character module; each is tried if the one before does not fit. */
	enum { EVERY_DOT, WIDE_DIGITS, NARROW_DIGITS, TOUCHING_DIGITS } enlargement;
	/* Each pixel is one of the designer's. */
	bool made_of_dots;
	/* If it is drawn on a grid that this size misses, the least size that does not. */
	unsigned int grid_height;
};

/* font.c */
struct font *font_small(enum small_style style, unsigned int scale);
struct font *font_from_file(const char *path, int index, unsigned int height, bool height_is_em,
			    const char **fault);
int font_load_flags(const struct font *font);
int font_letter_width(const struct font *font);

/* glyphs.c */
struct glyph_bitmap *glyph_bitmap_new(int width, int height);
void glyph_bitmap_set(struct glyph_bitmap *bitmap, int x, int y);
const struct glyph_bitmap *font_bitmap(const struct font *font, uint32_t glyph);
struct box font_ink(const struct font *font, uint32_t glyph);
void font_draw(const struct font *font, uint32_t glyph, struct image *image, int64_t x,
	       int baseline);
void font_cell_rows(const struct font *font, gunichar character, uint8_t *rows, int height);

/* character-map.c */
void font_find_encoder(struct font *font);
uint32_t font_glyph(const struct font *font, gunichar character);
bool font_has(const struct font *font, gunichar character);

/* big-digits.c */
int big_advance(const struct font *font, gunichar character, gunichar next);
void big_draw(const struct font *font, gunichar character, struct image *image, int x, int y);

/* font-file.c, bdf.c and psf.c: each returns NULL, or what is wrong with the file */
#define NOT_A_FONT	"is not a TrueType, OpenType, BDF, PCF or PSF font"
const char *font_file_open(struct font *font, const char *path, int index);
const char *glyph_file_add(struct glyph_file *glyphs, struct glyph_place place, int longest_side);
const char *bdf_index(struct glyph_file *glyphs);
const char *psf_index(struct glyph_file *glyphs);
bool is_psf(const char *head);
void font_file_close(struct font *font);

/* pixel-grid.c */
struct pixel_grid {
	/* In the font's units. */
	double pitch;
	/* In pitches, how far its lines lie from the pen. */
	double x, y;
};

bool pixel_grid_find(FT_Face face, struct pixel_grid *grid);

static inline bool font_is_small(const struct font *font)
{
	return !font->shaper;
}

static inline bool font_is_cells(const struct font *font)
{
	return font->style != SMALL_GRAPHIC;
}

static inline int font_height(const struct font *font)
{
	return font->ascent + font->descent;
}

#endif
