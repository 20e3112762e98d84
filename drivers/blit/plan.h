/* SPDX-License-Identifier: GPL-2.0 */
/* The quickest runs of bytes that turn one RAM image into another. */
#ifndef MONOLCD_PLAN_H
#define MONOLCD_PLAN_H

#include <linux/types.h>

/**
 * struct monolcd_costs - how a chip is addressed, with prices in the time of a data byte
 * @set_column: to start a run anywhere but at the chip's counter
 * @set_line: to move to another line
 * @restart: for each run: an address that is always sent, the chip's wait and the bus's
 *	overhead. Rounded up, so that a jump is never slower than the bytes that it spares
 * @lone_saving: by how much a run of one byte undercuts @set_column
 * @scroll: to move the start line; 0 if there is none
 * @bank_bytes: width of each of several chips, which work at the same time, and whose
 *	counters wrap; 0 for one chip
 * @unit: bytes at one address, which are sent together: a power of two that divides a line,
 *	or 0 for one
 * @linear: the counter runs on across lines, so a column is an offset into the frame
 */
struct monolcd_costs {
	u8 set_column;
	u8 set_line;
	u8 restart;
	u8 lone_saving;
	u8 scroll;
	u8 bank_bytes;
	u8 unit;
	bool linear;
};

/* What a window of the chip's RAM holds, and what it should. */
struct monolcd_delta {
	const struct monolcd_costs *costs;
	const u8 *want;
	u8 *have;
	unsigned int lines;
	unsigned int line_bytes;
};

/* The column counts from the start of the bank. */
struct monolcd_run {
	const u8 *bytes;
	unsigned int length;
	unsigned int line;
	unsigned int column;
	bool set_line;
	bool set_column;
};

/* An iterator over one bank's runs, so that planning needs no memory. */
struct monolcd_plan {
	const struct monolcd_delta *delta;
	unsigned int origin, width, lines, unit;
	unsigned int line, column;
	/* The chip's counters, or UINT_MAX before the first run. */
	unsigned int chip_line, chip_column;
};

void monolcd_plan_begin(struct monolcd_plan *plan, const struct monolcd_delta *delta,
			unsigned int bank);
bool monolcd_plan_next(struct monolcd_plan *plan, struct monolcd_run *run);
unsigned int monolcd_plan_cost(const struct monolcd_delta *delta);
unsigned int monolcd_delta_changed(const struct monolcd_delta *delta);
void monolcd_delta_invalidate(struct monolcd_delta *delta, unsigned int line);

#endif
