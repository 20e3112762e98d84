/* SPDX-License-Identifier: GPL-2.0 */
/* The last numbers of a series, drawn as a graph with the newest on the right. */
#ifndef LCDCTL_HISTORY_H
#define LCDCTL_HISTORY_H

#include "canvas.h"

/* A limit that is not given follows the numbers. */
struct graph_limit {
	bool given;
	double value;
};

struct graph_style {
	struct graph_limit min, max;
	bool line;
};

struct history {
	struct canvas canvas;
	struct graph_style style;
	/* There is one for each column, the oldest first. NAN is a gap. */
	double *values;
	unsigned int columns;
};

struct history history_on(struct canvas canvas, const struct graph_style *style);
void history_clear(struct history *history);
int history_count_numbers(const char *text);
int history_add_text(struct history *history, const char *text);
void history_plot(struct history *history);
void history_draw(struct history *history);

#endif
