// SPDX-License-Identifier: GPL-2.0
/* Sends a frame to a chip whose RAM is a picture. */

#include <linux/bits.h>

#include "compat.h"
#include "engine.h"
#include "trace.h"

/*
 * @distrusted_slices has a bit for each slice to send whole. Slices are fixed in
 * the RAM, not on the glass, so that a fault cannot scroll away from its repair.
 * The start row is part of the first.
 */
void monolcd_graphic_send(struct monolcd_panel *panel, unsigned int distrusted_slices)
{
	struct monolcd_mirror *mirror = &panel->mirror;
	bool known = distrusted_slices != BIT(MONOLCD_SLICES) - 1;
	unsigned int start = known ? monolcd_scroll_choose(mirror, panel->frame) : mirror->start;
	unsigned int first_line = monolcd_mirror_is_ring(mirror) ? 0 : start;
	unsigned int line;

	monolcd_mirror_aim(mirror, panel->frame, start);
	for (line = 0; distrusted_slices && line < mirror->delta.lines; line++)
		if (distrusted_slices & BIT((first_line + line) % MONOLCD_SLICES))
			monolcd_delta_distrust(&mirror->delta, line);

	trace_monolcd_plan(panel, &mirror->delta, start);

	/* Rows are written before they scroll into view. */
	panel->chip->write(&panel->hw, &mirror->delta, start);
	if (start != mirror->start || (distrusted_slices & BIT(0)))
		panel->chip->scroll(&panel->hw, start);
	monolcd_mirror_settle(mirror, start);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_graphic_send);
