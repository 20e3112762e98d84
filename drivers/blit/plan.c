// SPDX-License-Identifier: GPL-2.0
/*
 * A gap of unchanged bytes is either sent again or jumped. Both leave the chip's
 * counter in the same place, so each gap can be decided alone.
 */

#include <linux/export.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "compat.h"
#include "plan.h"

static unsigned int next_change(const u8 *want, const u8 *have, unsigned int at, unsigned int end)
{
	while (at + 8 <= end && get_unaligned_le64(want + at) == get_unaligned_le64(have + at))
		at += 8;
	while (at < end && want[at] == have[at])
		at++;
	return at;
}

static bool has_zero_byte(u64 word)
{
	return (word - 0x0101010101010101ULL) & ~word & 0x8080808080808080ULL;
}

static unsigned int next_match(const u8 *want, const u8 *have, unsigned int at, unsigned int end)
{
	while (at + 8 <= end &&
	       !has_zero_byte(get_unaligned_le64(want + at) ^ get_unaligned_le64(have + at)))
		at += 8;
	while (at < end && want[at] != have[at])
		at++;
	return at;
}

/**
 * monolcd_plan_begin - start planning one chip's part of a change
 * @plan: the iterator
 * @delta: the change, which must outlive @plan
 * @bank: the chip, counted from the left
 */
void monolcd_plan_begin(struct monolcd_plan *plan, const struct monolcd_delta *delta,
			unsigned int bank)
{
	const struct monolcd_costs *costs = delta->costs;

	*plan = (struct monolcd_plan) {
		.delta = delta,
		.origin = bank * costs->bank_bytes,
		.width = costs->bank_bytes ?: delta->line_bytes,
		.lines = delta->lines,
		.unit = costs->unit ?: 1,
		.chip_line = UINT_MAX,
		.chip_column = UINT_MAX,
	};
	if (costs->linear) {
		plan->width *= plan->lines;
		plan->lines = 1;
	}
}
EXPORT_SYMBOL_GPL(monolcd_plan_begin);

/* Returns the end of the run whose first changed unit is at plan->column. */
static unsigned int extend_run(struct monolcd_plan *plan, const u8 *want, const u8 *have)
{
	const struct monolcd_costs *costs = plan->delta->costs;
	unsigned int jump = costs->set_column + costs->restart;
	/* Merging forfeits the saving of the byte after the gap, and at first our own. */
	unsigned int widest_gap = jump - 2 * costs->lone_saving;
	unsigned int end = plan->column + plan->unit;

	for (;;) {
		plan->column = round_down(next_change(want, have, end, plan->width), plan->unit);
		if (plan->column == plan->width || plan->column - end > widest_gap)
			return end;

		widest_gap = jump - costs->lone_saving;
		end = round_up(next_match(want, have, plan->column + 1, plan->width), plan->unit);
	}
}

/**
 * monolcd_plan_next - get the next run, in address order
 * @plan: from monolcd_plan_begin()
 * @run: the result
 *
 * Return: false when the bank is up to date.
 */
bool monolcd_plan_next(struct monolcd_plan *plan, struct monolcd_run *run)
{
	const struct monolcd_delta *delta = plan->delta;

	for (; plan->line < plan->lines; plan->line++, plan->column = 0) {
		unsigned int offset = plan->line * delta->line_bytes + plan->origin, end;
		const u8 *want = delta->want + offset, *have = delta->have + offset;

		plan->column = next_change(want, have, plan->column, plan->width);
		if (plan->column == plan->width)
			continue;

		plan->column = round_down(plan->column, plan->unit);
		run->line = plan->line;
		run->column = plan->column;
		run->set_line = run->line != plan->chip_line;
		/* The counter survives a change of line, and may be just short of the run. */
		if (run->set_line && plan->chip_column <= run->column &&
		    run->column - plan->chip_column < delta->costs->set_column)
			run->column = plan->chip_column;
		run->set_column = run->column != plan->chip_column;

		end = extend_run(plan, want, have);
		run->bytes = want + run->column;
		run->length = end - run->column;
		plan->chip_line = run->line;
		plan->chip_column = end == delta->costs->bank_bytes ? 0 : end;
		return true;
	}
	return false;
}
EXPORT_SYMBOL_GPL(monolcd_plan_next);

static unsigned int bank_cost(const struct monolcd_delta *delta, unsigned int bank)
{
	const struct monolcd_costs *costs = delta->costs;
	struct monolcd_plan plan;
	struct monolcd_run run;
	unsigned int cost = 0;

	monolcd_plan_begin(&plan, delta, bank);
	while (monolcd_plan_next(&plan, &run))
		cost += run.set_line * costs->set_line + run.set_column * costs->set_column +
			costs->restart + run.length - (run.length == 1) * costs->lone_saving;
	return cost;
}

/* How long the whole change will take, in data bytes: as long as its slowest bank. */
unsigned int monolcd_plan_cost(const struct monolcd_delta *delta)
{
	const struct monolcd_costs *costs = delta->costs;
	unsigned int banks = costs->bank_bytes ? delta->line_bytes / costs->bank_bytes : 1;
	unsigned int bank, cost = 0;

	for (bank = 0; bank < banks; bank++)
		cost = max(cost, bank_cost(delta, bank));
	return cost;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_plan_cost);

/* Makes the plan send a whole line, whatever the chip is believed to hold. */
void monolcd_delta_invalidate(struct monolcd_delta *delta, unsigned int line)
{
	unsigned int at = line * delta->line_bytes, end = at + delta->line_bytes;

	for (; at < end; at++)
		delta->have[at] = ~delta->want[at];
}

/* How many bytes differ. */
unsigned int monolcd_delta_changed(const struct monolcd_delta *delta)
{
	unsigned int at, changed = 0;

	for (at = 0; at < delta->lines * delta->line_bytes; at++)
		changed += delta->have[at] != delta->want[at];
	return changed;
}
