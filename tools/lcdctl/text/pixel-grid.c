// SPDX-License-Identifier: GPL-2.0
/* Finds the grid of an outline font that was drawn as squares, one for each dot. */

#include <math.h>

#include "text.h"

#define FEWEST_ROWS	3
#define MOST_ROWS	64
/* Designers round to whole units, and some leave a gap between their squares. */
#define TOLERANCE	0.13
#define LEAST_FIT	0.95
#define ENOUGH_GLYPHS	62

/* The corners of letters and digits, or of the first icons. None if the font has many curves. */
static GArray *collect_points(FT_Face face)
{
	GArray *points = g_array_new(false, false, sizeof(FT_Vector));
	const FT_Outline *outline = &face->glyph->outline;
	unsigned int glyphs = 0, on_curves = 0, index, i;
	FT_ULong character;

	for (character = FT_Get_First_Char(face, &index); index && glyphs < ENOUGH_GLYPHS;
	     character = FT_Get_Next_Char(face, character, &index)) {
		if ((character <= '~' && !g_ascii_isalnum(character)) ||
		    FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) ||
		    face->glyph->format != FT_GLYPH_FORMAT_OUTLINE)
			continue;
		g_array_append_vals(points, outline->points, outline->n_points);
		for (i = 0; i < outline->n_points; i++)
			on_curves += FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON;
		glyphs++;
	}
	return on_curves > points->len / 4 ? g_array_set_size(points, 0) : points;
}

/* Sets *@offset to where the lines of this pitch lie. Returns the share of points on them. */
static double fit_of(const GArray *points, bool across, double pitch, double *offset)
{
	const FT_Vector *point = (FT_Vector *)points->data;
	double sines = 0, cosines = 0, phase;
	unsigned int on_line = 0, i;

	for (i = 0; i < points->len; i++) {
		phase = 2 * M_PI * (across ? point[i].x : point[i].y) / pitch;
		sines += sin(phase);
		cosines += cos(phase);
	}
	*offset = atan2(sines, cosines) / (2 * M_PI);
	for (i = 0; i < points->len; i++) {
		phase = (across ? point[i].x : point[i].y) / pitch - *offset;
		on_line += fabs(phase - round(phase)) <= TOLERANCE;
	}
	return (double)on_line / points->len;
}

/* The coarsest that fits. Returns false for an ordinary font. */
bool pixel_grid_find(FT_Face face, struct pixel_grid *grid)
{
	GArray *points = collect_points(face);
	FT_Pos top = LONG_MIN, bottom = LONG_MAX;
	unsigned int rows, i;
	bool found = false;

	for (i = 0; i < points->len; i++) {
		top = MAX(top, g_array_index(points, FT_Vector, i).y);
		bottom = MIN(bottom, g_array_index(points, FT_Vector, i).y);
	}
	for (rows = FEWEST_ROWS; !found && top > bottom && rows <= MOST_ROWS; rows++) {
		grid->pitch = (double)(top - bottom) / rows;
		found = fit_of(points, false, grid->pitch, &grid->y) >= LEAST_FIT &&
			fit_of(points, true, grid->pitch, &grid->x) >= LEAST_FIT;
	}
	g_array_unref(points);
	return found;
}
