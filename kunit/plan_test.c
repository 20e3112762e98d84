// SPDX-License-Identifier: GPL-2.0
/* The planner against an exhaustive search, and its prices against the chips. */

#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "rig.h"

#define BYTES		12
#define IMPOSSIBLE	255

struct small_chip {
	const char *name;
	struct monolcd_costs costs;
	unsigned int lines;
};

static const struct small_chip small_chips[] = {
	{ "dear runs", { .linear = true, .set_column = 5, .restart = 4, .lone_saving = 1 }, 2 },
	{ "linear", { .linear = true, .set_column = 4 }, 3 },
	{ "banks", { .bank_bytes = 4, .set_column = 1, .set_line = 1 }, 3 },
	{ "pages", { .set_column = 2, .set_line = 1 }, 2 },
	{ "pages on SPI", { .set_column = 2, .set_line = 1, .restart = 3 }, 1 },
	{ "words", { .unit = 2, .set_column = 1, .set_line = 1 }, 2 },
	{ "words, with dear runs", { .unit = 2, .set_column = 3, .restart = 1 }, 1 },
	{ "words, each run addressed", { .unit = 2, .restart = 2 }, 2 },
	{ "long words", { .unit = 4, .linear = true, .set_column = 2 }, 3 },
};

KUNIT_ARRAY_PARAM_DESC(small_chip, small_chips, name);

/* The price of sending exactly the bytes in @sent, in address order. None may split a unit. */
static unsigned int price(const struct small_chip *chip, unsigned int sent)
{
	const struct monolcd_costs *costs = &chip->costs;
	unsigned int width = costs->linear ? BYTES : BYTES / chip->lines;
	unsigned int line = ~0U, column = ~0U, cycles = 0, at;

	for (at = 0; at < BYTES; at++) {
		if (costs->unit && (sent >> at ^ sent >> round_down(at, costs->unit)) & 1)
			return IMPOSSIBLE;
		if (!(sent & BIT(at)))
			continue;
		cycles += 1 + (at / width != line) * costs->set_line;
		if (at / width != line || at % width != column)
			cycles += costs->restart;
		if (at % width != column)
			cycles += costs->set_column - (sent & BIT(at + 1) ? 0 : costs->lone_saving);
		line = at / width;
		column = at % width + 1 == costs->bank_bytes ? 0 : at % width + 1;
	}
	return cycles;
}

static unsigned int planned_bytes(const struct monolcd_delta *delta)
{
	struct monolcd_plan plan;
	struct monolcd_run run;
	unsigned int sent = 0;

	monolcd_plan_begin(&plan, delta, 0);
	while (monolcd_plan_next(&plan, &run))
		sent |= (BIT(run.length) - 1) << (run.bytes - delta->want);
	return sent;
}

static void no_cheaper_plan_exists(struct kunit *test)
{
	const struct small_chip *chip = test->param_value;
	u8 *best = kunit_kzalloc(test, BIT(BYTES), GFP_KERNEL);
	u8 want[BYTES], have[BYTES] = { };
	const struct monolcd_delta delta = {
		&chip->costs, want, have, chip->lines, BYTES / chip->lines,
	};
	unsigned int changed, at;

	KUNIT_ASSERT_TRUE(test, best);
	/* Downwards, so that the best of every superset is known. */
	for (changed = BIT(BYTES); changed--;) {
		best[changed] = price(chip, changed);
		for (at = 0; at < BYTES; at++) {
			best[changed] = min(best[changed], best[changed | BIT(at)]);
			want[at] = changed >> at & 1;
		}

		KUNIT_ASSERT_EQ(test, planned_bytes(&delta) & changed, changed);
		KUNIT_ASSERT_EQ_MSG(test, price(chip, planned_bytes(&delta)), best[changed], "%#x",
				    changed);
		KUNIT_ASSERT_EQ(test, monolcd_plan_cost(&delta), best[changed]);
	}
}

static const char *const modules[] = {
	"each-bus:graphic",
};

RIG_PARAMS(module, modules);

/* Changes @run of every @period bytes of the chip's RAM; with no @run, one at random. */
static void invert(struct rig *rig, unsigned int run, unsigned int period)
{
	const struct monolcd_geometry *glass = &rig->panel->hw.glass;
	unsigned int line_bytes = monolcd_line_bytes(glass), at;
	bool pages = glass->layout == MONOLCD_PAGES;

	for (at = 0; at < monolcd_frame_bytes(glass); at++) {
		unsigned int x = at % line_bytes * rig->width / line_bytes;
		unsigned int y = at / line_bytes * (pages ? 8 : 1);

		if (run ? at % period < run : !rig_random(rig, period))
			rig_paint_dot(rig, x, y,
				      reference_dot(&rig->picture, x, y) ? RIG_WHITE : RIG_BLACK);
	}
}

/* Until the chip is ready again. @cost is the planner's, if the picture does not scroll. */
static u64 time_to_show(struct rig *rig, unsigned int *cost)
{
	struct monolcd_panel *panel = rig->panel;
	u64 began;

	rig_draw(rig, NULL);
	if (!monolcd_is_text(panel)) {
		struct monolcd_ram_cache *cache = &panel->ram_cache;

		monolcd_ram_cache_diff(cache, monolcd_ram_cache_fold(cache, panel->wanted),
				       cache->start);
		*cost = monolcd_plan_cost(&cache->delta);
	}

	monolcd_bus_drain(panel->hw.bus);
	began = rig->now;
	rig_show(rig);
	monolcd_bus_drain(panel->hw.bus);
	return rig->now - began;
}

static void stated_costs_are_the_time_that_it_takes(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));
	unsigned int dots, i, cost;
	u64 byte_ns, took;

	/* From a full frame, in which addresses hardly count. */
	rig_paint_noise(rig, NULL);
	rig_show(rig);
	invert(rig, 1, 1);
	byte_ns = time_to_show(rig, &cost);
	byte_ns = div_u64(byte_ns, cost);
	rig_paint_all(rig, RIG_WHITE);
	rig_show(rig);

	for (dots = 1; dots < 1000; dots *= 3) {
		for (i = 0; i < dots; i++) {
			/* Not as an argument: compilers differ in which they work out first. */
			unsigned int x = rig_random(rig, rig->width);

			rig_paint_dot(rig, x, rig_random(rig, rig->height), RIG_BLACK);
		}
		took = time_to_show(rig, &cost);
		KUNIT_EXPECT_LE(test, 100 * took, 102 * (cost + 1) * byte_ns);
		KUNIT_EXPECT_LE(test, 92 * (cost - 1) * byte_ns, 100 * took);
	}
}

static const char *const buses[] = {
	"each-bus glass=128x16",
	"toshiba,t6963c 8080 monolcd,height=16 toshiba,ram-bytes=1000",
	"toshiba,t6963c 8080 monolcd,height=8 toshiba,status-reads rd-gpios=!14",
	"sitronix,st7565 spi",
	"powertip,pc2402 backpack",
};

RIG_PARAMS(bus, buses);

/* Every row of all eight glyphs changes, and every cell shows one of them. */
static u64 time_of_all_new_glyphs(struct rig *rig)
{
	unsigned int step, cell, cost;
	u64 took;

	for (step = 0; step < 2; step++) {
		for (cell = 0; cell < rig->width * rig->height / 40; cell++)
			rig_paint_cell(rig, cell,
				       (1 + cell % 8 + 8 * step) * 0x0101010101010101ULL ^ 0x1000);
		took = time_to_show(rig, &cost);
	}
	return took;
}

/* Every byte, and the start line. */
static u64 time_of_a_full_frame(struct rig *rig)
{
	u64 began;

	if (monolcd_is_text(rig->panel))
		return time_of_all_new_glyphs(rig);

	monolcd_bus_drain(rig->panel->hw.bus);
	began = rig->now;
	monolcd_graphic_send(rig->panel, BIT(MONOLCD_SLICES) - 1);
	monolcd_bus_end(rig->panel->hw.bus);
	monolcd_bus_drain(rig->panel->hw.bus);
	return rig->now - began;
}

/* Every regular spacing of runs and gaps, and then random ones and scrolls. */
static void no_update_takes_longer_than_a_full_frame(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));
	u64 full = time_of_a_full_frame(rig);
	unsigned int round, cost;

	rig_paint_noise(rig, NULL);
	rig_show(rig);
	for (round = 0; round < 120; round += rig_stride(13)) {
		if (monolcd_is_text(rig->panel))
			rig_paint_noise(rig, NULL);
		else if (round < 60)
			invert(rig, 1 + round % 3, 2 + round % 3 + round / 3);
		else if (round < 100)
			invert(rig, 0, 1 + round % 20);
		else
			rig_paint_scrolled(rig, 1 + round % 3);
		KUNIT_EXPECT_LE(test, time_to_show(rig, &cost), full);
	}
}

static void small_changes_are_cheap(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));
	const struct monolcd_geometry *glass = &rig->panel->hw.glass;
	unsigned long cycles, pin_writes;

	rig_paint_dot(rig, 37, 21, RIG_BLACK);
	KUNIT_EXPECT_LE(test, rig_show(rig), 6);

	rig_paint_dot(rig, 0, 0, RIG_WHITE);
	rig_paint_dot(rig, rig->width - 1, rig->height - 1, RIG_WHITE);
	KUNIT_EXPECT_LE(test, rig_show(rig), 12);

	pin_writes = rig->pin_writes;
	rig_paint_noise(rig, NULL);
	cycles = rig_show(rig);
	/* A folded glass has more lines, each with its address. */
	KUNIT_EXPECT_LE(test, 1000 * cycles,
			(glass->folded ? 1065 : 1035) * monolcd_frame_bytes(glass));
	KUNIT_EXPECT_LE(test, 10 * (rig->pin_writes - pin_writes),
			(rig->panel->hw.bus_spec.pulse_select ||
			 rig->panel->hw.bus_spec.chips > 1 ? 85 : 65) *
				cycles);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(no_cheaper_plan_exists, small_chip_gen_params),
	KUNIT_CASE_PARAM(stated_costs_are_the_time_that_it_takes, module_gen_params),
	KUNIT_CASE_PARAM(no_update_takes_longer_than_a_full_frame, bus_gen_params),
	KUNIT_CASE_PARAM(small_changes_are_cheap, module_gen_params),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "monolcd-plan",
	.test_cases = cases,
	.attr.speed = KUNIT_SPEED_VERY_SLOW,
};

kunit_test_suite(plan_suite);
