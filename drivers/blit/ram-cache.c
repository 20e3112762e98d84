// SPDX-License-Identifier: GPL-2.0
/* Lines a frame up with the chip's RAM for any start row. */

#include <linux/string.h>

#include "compat.h"
#include "ram-cache.h"

#define RING_PAGES	(MONOLCD_RING_ROWS / 8)

static unsigned int mirrored_rows(const struct monolcd_geometry *glass)
{
	return glass->layout == MONOLCD_PAGES ? MONOLCD_RING_ROWS : glass->height;
}

static unsigned int mirrored_lines(const struct monolcd_geometry *glass)
{
	return glass->layout == MONOLCD_PAGES ? RING_PAGES : glass->height;
}

/* Bytes of memory that monolcd_mirror_init() needs. */
size_t monolcd_mirror_size(const struct monolcd_geometry *glass)
{
	return mirrored_rows(glass) * sizeof(struct monolcd_row_note) +
	       2 * mirrored_lines(glass) * monolcd_line_bytes(glass);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_mirror_size);

void monolcd_mirror_init(struct monolcd_mirror *mirror, void *memory,
			 const struct monolcd_geometry *glass, const struct monolcd_costs *costs,
			 unsigned int ram_bytes)
{
	struct monolcd_delta *delta = &mirror->delta;

	delta->costs = costs;
	delta->lines = mirrored_lines(glass);
	delta->line_bytes = monolcd_line_bytes(glass);

	mirror->glass = glass;
	mirror->rows = mirrored_rows(glass);
	mirror->start = 0;
	mirror->last_start = monolcd_mirror_is_ring(mirror) ?
			     MONOLCD_RING_ROWS - 1 : ram_bytes / delta->line_bytes - glass->height;
	mirror->notes = memory;
	mirror->shown = (u8 *)(mirror->notes + mirror->rows);
	mirror->scratch = mirror->shown + delta->lines * delta->line_bytes;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_mirror_init);

/* A page of the ring straddles two of the frame's. Rows off a short glass keep their dots. */
static void aim_page(struct monolcd_mirror *mirror, const u8 *frame, unsigned int page,
		     unsigned int start)
{
	unsigned int width = mirror->delta.line_bytes, pages = monolcd_lines(mirror->glass);
	unsigned int top = (8 * page - start) % MONOLCD_RING_ROWS, shift = top % 8;
	unsigned int upper = top / 8, lower = (upper + 1) % RING_PAGES, x;
	u8 visible = ((upper < pages ? 0x00ff : 0) | (lower < pages ? 0xff00 : 0)) >> shift;
	const u8 *above = frame + (upper < pages ? upper * width : 0);
	const u8 *below = frame + (lower < pages ? lower * width : 0);
	const u8 *have = mirror->shown + page * width;
	u8 *want = mirror->scratch + page * width;

	if (!shift) {
		memcpy(want, visible ? above : have, width);
		return;
	}
	for (x = 0; x < width; x++)
		want[x] = ((below[x] << 8 | above[x]) >> shift & visible) | (have[x] & ~visible);
}

static void aim_window(struct monolcd_mirror *mirror, unsigned int start)
{
	struct monolcd_delta *delta = &mirror->delta;
	unsigned int row;

	delta->have = mirror->scratch;
	for (row = 0; row < mirror->rows; row++) {
		unsigned int old_row = row + start - mirror->start;

		if (old_row < mirror->rows)
			memcpy(delta->have + row * delta->line_bytes,
			       mirror->shown + old_row * delta->line_bytes, delta->line_bytes);
		else
			monolcd_delta_distrust(delta, row);
	}
}

/* Sets mirror->delta to the writes that show @frame from RAM row @start on. */
void monolcd_mirror_aim(struct monolcd_mirror *mirror, const u8 *frame, unsigned int start)
{
	unsigned int page;

	mirror->delta.want = frame;
	mirror->delta.have = mirror->shown;

	if (monolcd_mirror_is_ring(mirror)) {
		for (page = 0; page < RING_PAGES; page++)
			aim_page(mirror, frame, page, start);
		mirror->delta.want = mirror->scratch;
	} else if (start != mirror->start) {
		aim_window(mirror, start);
	}
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_mirror_aim);

/* Records that the last delta was sent, and the chip told of @start. */
void monolcd_mirror_settle(struct monolcd_mirror *mirror, unsigned int start)
{
	memcpy(mirror->shown, mirror->delta.want, mirror->delta.lines * mirror->delta.line_bytes);
	mirror->start = start;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_mirror_settle);
