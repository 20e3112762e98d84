// SPDX-License-Identifier: GPL-2.0
/* Chooses the fonts for a canvas, draws a page of text there, and warns of what is lost. */

#include <err.h>

#include "writer.h"

static bool page_matches(const struct page *page, const char *pattern)
{
	unsigned int i;

	for (i = 0; i < page->lines->len; i++)
		if (g_regex_match_simple(pattern, ((GString *)page->lines->pdata[i])->str,
					 G_REGEX_RAW, 0))
			return true;
	return false;
}

/* A clock must not change its look in the odd minute for which the glyphs would do. */
static bool enlargement_works(struct writer *writer)
{
	struct canvas *canvas = &writer->canvas;
	struct layout trial = { writer->cell_font, writer->layout.alignment };
	bool works;

	layout_page(&trial, &writer->page, canvas->region);
	layout_draw(&trial, NULL, &canvas->image);
	layout_free(&trial);
	if (writer->cell_font->enlargement == EVERY_DOT)
		works = !page_matches(&writer->page, "[0-9]:[0-9][0-9]") &&
			canvas_glyphs_suffice(canvas);
	else if (writer->cell_font->enlargement == WIDE_DIGITS)
		/* These leave no space between two lines. */
		works = !trial.cut && writer->page.lines->len == 1;
	else
		works = !trial.cut || writer->cell_font->enlargement == TOUCHING_DIGITS;
	image_fill(&canvas->image, image_box(&canvas->image), CLEAR);
	return works;
}

/* A stream keeps what an earlier line has needed. */
static void choose_enlargement(struct writer *writer)
{
	struct font *font = writer->cell_font;
	bool had_digits = font->enlargement;

	while (!enlargement_works(writer)) {
		font->enlargement++;
		font->style = canvas_small_style(&writer->canvas);
	}
	if (!font->enlargement)
		return;

	if (!had_digits && !page_matches(&writer->page, "[0-9]"))
		warnx("%s has too few custom characters to enlarge this text; digits need fewer",
		      writer->canvas.screen->name);
	writer->plain_font->enlargement = font->enlargement;

	/* Narrow digits take all eight glyphs, and their ROM characters would take more. */
	if (font->enlargement >= NARROW_DIGITS && font->scale == 2 && writer->canvas.invert) {
		warnx("%s has too few custom characters to invert so many large digits",
		      writer->canvas.screen->name);
		writer->canvas.invert = false;
	}
}

static const char *remedy_for(const struct writer *writer, gunichar character)
{
	GUnicodeScript script = g_unichar_get_script(character);

	if (script == G_UNICODE_SCRIPT_UNKNOWN)
		return "name a font that has it with --font";
	if (writer->canvas.region.height < FOREIGN_HEIGHT)
		return "make the region 16 dots high";
	return script_is_simple(script) || g_unichar_iswide(character) ? "install fonts-unifont" :
									 "install fonts-noto-core";
}

static void warn_of_missing(const struct writer *writer, gunichar character)
{
	if (writer->canvas.screen->characters)
		warnx("a character module cannot show U+%04X; it is shown as a box", character);
	else
		warnx("no installed font that fits has U+%04X, so it is shown as a box; %s",
		      character, remedy_for(writer, character));
}

/* Each kind of warning comes once, however long a stream runs. */
static void warn_of_losses(const struct writer *writer, const struct layout *before)
{
	const struct losses *now = &writer->layout.losses;
	const struct font *font = writer->layout.font;

	if (now->missing != before->losses.missing)
		warn_of_missing(writer, now->missing);
	if (now->approximated != before->losses.approximated)
		warnx("%s cannot show U+%04X as it is written; the nearest form is shown",
		      writer->canvas.screen->name, now->approximated);
	if (now->borrowed != before->losses.borrowed)
		warnx("the font %s lacks U+%04X, so another font is used for what it lacks",
		      font->name, now->borrowed);
	if (now->misspelt != before->losses.misspelt)
		warnx("the text is misspelt, as its font cannot shape the script of U+%04X; %s",
		      now->misspelt, font->asked_for ?
		      "install fonts-noto-core, and leave out --font" : "install fonts-noto-core");
	if (writer->layout.cut != before->cut)
		warnx("the text does not fit %s, and is cut", writer->canvas.screen->name);
}

/* Draws the rows as they were last laid out, which costs the same for lines of any length. */
void writer_shift(struct writer *writer, int64_t shift)
{
	struct canvas *canvas = &writer->canvas;

	writer->layout.shift = shift;
	layout_draw(&writer->layout, NULL, &canvas->image);
	if (writer->plain_font) {
		image_fill(&canvas->plain, image_box(&canvas->plain), CLEAR);
		layout_draw(&writer->layout, writer->plain_font, &canvas->plain);
	}
	canvas_show(canvas);
}

static void lay_out(struct writer *writer)
{
	struct layout before = writer->layout;

	if (writer->cell_font && writer->cell_font->scale > 1)
		choose_enlargement(writer);
	layout_page(&writer->layout, &writer->page, writer->canvas.region);
	warn_of_losses(writer, &before);
	writer->page.unseen = 0;
}

void writer_draw(struct writer *writer)
{
	lay_out(writer);
	writer_shift(writer, 0);
}

/* Draws @text, which is valid UTF-8, in the place of the last, with its long lines at @shift. */
void writer_replace(struct writer *writer, const char *text, int64_t shift)
{
	page_reset(&writer->page);
	writer->page.after_return = false;
	for (; *text; text = g_utf8_next_char(text))
		page_put(&writer->page, g_utf8_get_char(text));
	page_end(&writer->page);
	lay_out(writer);
	writer_shift(writer, shift);
}

static void choose_fonts(struct writer *writer, const struct text_style *style)
{
	struct canvas *canvas = &writer->canvas;
	unsigned int scale = style->scale ?: 1;

	if (!canvas->screen->characters) {
		writer->layout.font = font_choose(style->font, style->size, scale);
		return;
	}
	if (style->font || style->size)
		errx(EXIT_USAGE, "%s has one character a cell, and no choice of font or size",
		     canvas->screen->name);
	writer->cell_font = font_small(canvas_small_style(canvas), scale);
	/* A code cannot be enlarged dot by dot. */
	if (scale > 1 && writer->cell_font->style == SMALL_CELLS_A00)
		writer->cell_font->style = SMALL_CELLS;
	writer->layout.font = writer->cell_font;
	writer->plain_font = font_small(SMALL_CELLS_PLAIN, scale);
	canvas->plain = image_new(canvas->image.width, canvas->image.height);
}

/* When the page is full, a stream drops its first line, and any other text drops the new one. */
struct writer writer_open(struct canvas canvas, const struct text_style *style, bool is_stream)
{
	struct writer writer = {
		.canvas = canvas,
		.decoder.is_stream = is_stream,
		.layout.alignment = style->alignment,
	};

	choose_fonts(&writer, style);
	writer.page = page_new(MAX(canvas.region.height / font_height(writer.layout.font), 1),
			       is_stream, style->wrap);
	writer.page.narrows = writer.canvas.screen->characters;
	return writer;
}
