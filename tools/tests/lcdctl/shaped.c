// SPDX-License-Identifier: GPL-2.0
/* Prints the font that lcdctl chooses for a word, its size, and the glyphs as hb-shape would. */

#include <err.h>

#include "../../lcdctl/text/text.h"

int main(int argc, char **argv)
{
	struct page page = page_new(1, false, false);
	struct decoder decoder = { };
	const struct glyph *glyph;
	struct line line;
	GArray *glyphs;
	unsigned int i;

	if (argc != 2)
		errx(2, "usage: lcdctl-shaped WORD");
	decode(&decoder, &page, argv[1], strlen(argv[1]));
	line = line_new(font_small(SMALL_GRAPHIC, 1), (struct line_room) { 64, 64, 16 },
			page_line(&page, 0));
	glyphs = shape(&line, 0, line.characters->len);
	glyph = (struct glyph *)glyphs->data;
	printf("%s %d\n", glyph->font->name, font_height(glyph->font));
	for (i = 0; i < glyphs->len; i++)
		printf("%u %d %d\n", glyph[i].id, (int)glyph[i].x + glyph[i].right, glyph[i].up);
	return 0;
}
