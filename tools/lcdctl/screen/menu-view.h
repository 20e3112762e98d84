/* SPDX-License-Identifier: GPL-2.0 */
/* Draws the items of a menu that fit, with a mark on the chosen one. */
#ifndef LCDCTL_MENU_VIEW_H
#define LCDCTL_MENU_VIEW_H

#include "display.h"
#include "painter.h"

struct menu_view {
	/* The caller sets these three. */
	struct display *display;
	char **items;
	unsigned int count;

	unsigned int chosen, top, row_count;
	bool has_changed;
	struct painting title, *rows;
	/* The mark goes in @margin, and @gauge shows where the rows are in a long list. */
	struct canvas margin, gauge;
	int row_height;
};

void menu_view_open(struct menu_view *view, const struct text_style *style, const char *title);
void menu_view_choose(struct menu_view *view, unsigned int item);
void menu_view_draw(struct menu_view *view, bool moves);

#endif
