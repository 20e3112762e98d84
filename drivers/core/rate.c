// SPDX-License-Identifier: GPL-2.0
/* The refresh rate: how many full frames this bus, with these pins, delivers in a second. */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "engine.h"

/* The liquid crystal is far slower than this. */
#define MAX_HZ		60
#define MAX_CAP_HZ	1000
/* From here up the rate goes in steps, so that a noisy measurement gives the same one. */
#define STEPS_FROM_HZ	30
#define STEP_HZ		5
/* A typed letter shows promptly even on an I2C backpack, whose full frames take 1/10 s. */
#define MIN_DRAWING_HZ	20

/* In the time of a data byte, as the planner counts. */
static unsigned int full_frame_cost(const struct monolcd_panel *panel)
{
	const struct monolcd_costs *costs = &panel->costs;
	const struct monolcd_hw *hw = &panel->hw;
	unsigned int lines = monolcd_lines(&hw->glass) >> hw->glass.folded;
	unsigned int runs = costs->linear ? 1 : lines * hw->bus_spec.chips;

	/* Cells leave a glyph before it changes, and come back. Each line has an address. */
	if (monolcd_is_text(panel))
		return 2 * (hw->grid.rows * hw->grid.columns + max(hw->grid.rows, 2U)) +
		       hw->bus_spec.chips * MONOLCD_SLOTS * (8 + 1);
	return monolcd_frame_bytes(&hw->glass) +
	       runs * (costs->set_line + costs->set_column + costs->restart);
}

int monolcd_rate_init(struct monolcd_panel *panel)
{
	unsigned int cap = MAX_HZ;
	u64 frame_ns;
	u32 byte_ns, hz;
	int ret;

	monolcd_read_u32(&panel->hw, "monolcd,max-fps", &cap, 1, MAX_CAP_HZ);
	if (panel->hw.error)
		return panel->hw.error;
	ret = monolcd_bus_time_byte(panel->hw.bus, &byte_ns);
	if (ret)
		return dev_err_probe(panel->hw.dev, ret, "cannot move the bus's GPIOs\n");

	/* An eighth more is for the client's flip, the conversion and the plan. */
	frame_ns = (u64)byte_ns * full_frame_cost(panel) * 9 / 8;
	hz = NSEC_PER_SEC / (u32)clamp_t(u64, frame_ns, NSEC_PER_SEC / MAX_HZ, NSEC_PER_SEC);
	panel->refresh_hz = min(cap, hz < STEPS_FROM_HZ ? hz : hz - hz % STEP_HZ);
	panel->drawing_hz = min(cap, max_t(u32, panel->refresh_hz, MIN_DRAWING_HZ));
	return 0;
}
