// SPDX-License-Identifier: GPL-2.0
/*
 * A graphic module shows the chosen item in reverse. A character module has too few glyphs for
 * reverse text, so an arrow marks the item. Only the chosen item scrolls if it is too long.
 */

#include <err.h>

#include "menu-view.h"

/* In dots, on a graphic module. */
#define MARGIN_WIDTH	2
#define GAUGE_WIDTH	4
#define TITLE_GAP	3
/* Panels of this height or more get a larger font by default. */
#define TALL_PANEL	128

static const char *one_line(const char *text)
{
	if (!g_utf8_validate(text, -1, NULL))
		errx(EXIT_USAGE, "'%s' is not UTF-8; convert the text with iconv", text);
	return g_strdelimit(g_strdup(text), "\n\r\f", ' ');
}

static struct canvas canvas_at(const struct menu_view *view, struct box region)
{
	return canvas_on(&view->display->draft, region, false);
}

/* Returns the height that the title takes, with the rule below it. */
static int open_title(struct menu_view *view, const struct text_style *style, const char *title,
		      struct box area)
{
	bool characters = view->display->draft.characters;
	int height = view->row_height + (characters ? 0 : TITLE_GAP);
	struct canvas rule;

	if (!title || height + view->row_height > area.height)
		return 0;
	view->title.canvas = canvas_at(view, (struct box) { 0, 0, area.width, view->row_height });
	view->title.value = one_line(title);
	text_part_open(&view->title, style, true, 0);
	text_part_draw(&view->title);
	if (!characters) {
		rule = canvas_at(view, (struct box) { 0, view->row_height, area.width, 1 });
		draw_bar(&rule, 1);
	}
	return height;
}

void menu_view_open(struct menu_view *view, const struct text_style *asked, const char *title)
{
	const struct screen *screen = &view->display->draft;
	struct box area = { 0, 0, screen->width, screen->height };
	int margin = screen->characters ? 1 : MARGIN_WIDTH;
	struct text_style style = *asked;
	unsigned int i;

	view->items = g_memdup2(view->items, view->count * sizeof(*view->items));
	for (i = 0; i < view->count; i++)
		view->items[i] = (char *)one_line(view->items[i]);
	if (screen->characters) {
		area = (struct box) { 0, 0, area.width / CELL_WIDTH, area.height / CELL_HEIGHT };
		view->row_height = 1;
	} else {
		if (!style.size && !style.font && MIN(area.width / 2, area.height) >= TALL_PANEL)
			style.size = 20;
		view->row_height = font_height(font_choose(style.font, style.size, 1));
		/* A spare row of dots keeps the letters from the highlight's edge. */
		view->row_height += area.height >= 5 * view->row_height ? 2 : 0;
		view->row_height = MIN(view->row_height, area.height);
		style.alignment.down = PLACE_MIDDLE;
	}
	area.y = open_title(view, &style, title, area);
	view->row_count = MIN((area.height - area.y) / view->row_height, view->count);
	area.height = view->row_count * view->row_height;
	if (area.width < margin + 1 + (screen->characters ? 0 : GAUGE_WIDTH))
		errx(1, "%s is too narrow for a menu", screen->name);

	if (!screen->characters && view->row_count < view->count) {
		area.width -= GAUGE_WIDTH;
		view->gauge = canvas_at(view, (struct box) {
			area.width, area.y, GAUGE_WIDTH, area.height,
		});
	}
	view->margin = canvas_at(view, (struct box) { 0, area.y, margin, area.height });
	view->rows = g_new0(struct painting, view->row_count);
	for (i = 0; i < view->row_count; i++) {
		view->rows[i].canvas = canvas_at(view, (struct box) {
			margin, area.y + i * view->row_height, area.width - margin,
			view->row_height,
		});
		text_part_open(&view->rows[i], &style, true, 0);
	}
}

void menu_view_choose(struct menu_view *view, unsigned int item)
{
	view->chosen = item;
	view->top = MIN(view->top, item);
	if (item >= view->top + view->row_count)
		view->top = item + 1 - view->row_count;
	view->has_changed = true;
}

static void draw_mark(struct menu_view *view)
{
	struct canvas *margin = &view->margin;
	int64_t height = margin->image.height / view->row_count;
	int64_t top = (view->chosen - view->top) * height;
	uint64_t arrow;

	if (margin->screen->characters) {
		small_glyph('>', canvas_small_style(margin), &arrow);
		small_glyph_draw(&margin->image, 0, top, 1, arrow);
	} else {
		image_fill(&margin->image, (struct box) { 0, top, MARGIN_WIDTH, height }, DARK);
	}
	canvas_show(margin);
}

static void draw_gauge(struct menu_view *view)
{
	struct image *image = &view->gauge.image;
	int64_t length = MAX(image->height * view->row_count / view->count, GAUGE_WIDTH), y;

	for (y = 0; y < image->height; y += 2)
		*image_at(image, GAUGE_WIDTH - 2, y) = DARK;
	y = (image->height - length) * view->top / (view->count - view->row_count);
	image_fill(image, (struct box) { 1, y, GAUGE_WIDTH - 1, length }, DARK);
	canvas_show(&view->gauge);
}

void menu_view_draw(struct menu_view *view, bool moves)
{
	unsigned int i;

	for (i = 0; view->has_changed && i < view->row_count; i++) {
		struct painting *row = &view->rows[i];

		row->value = view->items[view->top + i];
		row->is_fresh = true;
		text_part_writer(row)->canvas.invert = view->top + i == view->chosen &&
						       !row->canvas.screen->characters;
		text_part_draw(row);
	}
	if (view->has_changed)
		draw_mark(view);
	if (view->has_changed && view->gauge.screen)
		draw_gauge(view);
	view->has_changed = false;

	if (moves && view->title.state)
		text_part_advance(&view->title);
	if (moves)
		text_part_advance(&view->rows[view->chosen - view->top]);
}
