/* SPDX-License-Identifier: GPL-2.0 */
/* A bank of a Raspberry Pi's GPIO block, whose lines move together in one write. */
#ifndef MONOLCD_DIRECT_H
#define MONOLCD_DIRECT_H

#include <linux/io.h>

struct monolcd_bus;

/**
 * struct monolcd_direct - the registers behind a bus's lines
 * @set: a one drives its line high, and a zero does nothing
 * @clear: likewise, low
 * @levels: what the pins carry
 * @lines: those that these serve; none until that is verified
 * @active_low: which of them are
 */
struct monolcd_direct {
	void __iomem *set, *clear, *levels;
	u32 lines, active_low;
};

void monolcd_direct_attach(struct monolcd_bus *bus);

/* The one that makes @line active, or inactive. */
static inline void __iomem *monolcd_direct_register(const struct monolcd_direct *direct, u32 line,
						    bool level)
{
	return level == !(direct->active_low & line) ? direct->set : direct->clear;
}

/* On a Pi 5 a read can overtake the writes that it is to force out: RP1's datasheet, 3.3.1.1. */
static inline void monolcd_fence_writes(void)
{
	wmb(); /* Pairs with the read that follows. */
}

static inline u32 monolcd_direct_read(const void __iomem *levels)
{
	monolcd_fence_writes();
	return readl(levels);
}

static inline void monolcd_direct_write(const struct monolcd_direct *direct, u32 lines, u32 active)
{
	u32 high = active ^ direct->active_low;

	if (lines & high)
		writel(lines & high, direct->set);
	if (lines & ~high)
		writel(lines & ~high, direct->clear);
}

#endif
