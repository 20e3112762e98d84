/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "lcdctl.h"

/* What laying text out had to give up. */
struct layout {
	/* The line of the first byte that is not UTF-8, or 0. */
	unsigned int bad_line;
	uint32_t first_missing;
	bool cut;
};

struct layout layout_text(struct canvas *canvas, const char *text, size_t size, unsigned int scale);

#endif
