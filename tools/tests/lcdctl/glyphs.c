// SPDX-License-Identifier: GPL-2.0
/* Prints the font that lcdctl chooses for a word, its size, and the glyphs as hb-shape would. */

#include <err.h>

#include "../../lcdctl/text/text.h"

int main(int argc, char **argv)
{
	long count;
	gunichar *word = argc == 2 ? g_utf8_to_ucs4_fast(argv[1], -1, &count) : NULL;
	const struct glyph *glyph;
	struct line line;
	GArray *glyphs;
	unsigned int i;

	if (!word)
		errx(2, "usage: lcdctl-glyphs WORD");
	line = line_new(font_small(SMALL_GRAPHIC, 1), (struct line_room) { 64, 64, 16 }, word, count);
	glyphs = shape(&line, 0, line.characters->len);
	glyph = (struct glyph *)glyphs->data;
	printf("%s %d\n", glyph->font->name, font_height(glyph->font));
	for (i = 0; i < glyphs->len; i++)
		printf("%u %d %d\n", glyph[i].id, (int)glyph[i].x + glyph[i].right, glyph[i].up);
	return 0;
}
