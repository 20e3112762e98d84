// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung KS0108, as on the Powertip PG12864: a chip for each 64 columns, with
 * eight pages each. A chip is busy long after every byte, so they take turns.
 */

#include <linux/bits.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "chip.h"

#define DISPLAY_OFF		0x3e
#define DISPLAY_ON		0x3f
#define SET_COLUMN		0x40
#define SET_PAGE		0xb8
#define SET_START_LINE		0xc0

#define CHIP_COLUMNS		64
#define BUSY_CLOCKS		3

/* One chip's progress through its plan. */
struct turn {
	struct monolcd_plan plan;
	struct monolcd_run run;
};

static void ks0108_send(struct monolcd_hw *hw, unsigned int chip, bool command, u8 byte)
{
	monolcd_bus_write(hw->bus, &(struct monolcd_transfer) {
		.bytes = &byte, .length = 1, .chip = chip, .command = command,
		.busy_ns = hw->bus_spec.busy_ns,
	});
}

/* One at a time: with the selects' polarity wrong, "all at once" would be none. */
static void ks0108_command_all(struct monolcd_hw *hw, u8 opcode)
{
	unsigned int chip;

	for (chip = 0; chip < hw->bus_spec.chips; chip++)
		ks0108_send(hw, chip, true, opcode);
}

static void ks0108_sleep(struct monolcd_hw *hw)
{
	ks0108_command_all(hw, DISPLAY_OFF);
}

static void ks0108_set_up(struct monolcd_hw *hw, bool cold)
{
	if (cold)
		ks0108_sleep(hw);
}

/* Sends a chip its next byte. Returns false when it has none. */
static bool take_turn(struct monolcd_hw *hw, unsigned int chip, struct turn *turn)
{
	struct monolcd_run *run = &turn->run;

	if (!run->length && !monolcd_plan_next(&turn->plan, run))
		return false;

	if (run->set_line) {
		ks0108_send(hw, chip, true, SET_PAGE | run->line);
		run->set_line = false;
	} else if (run->set_column) {
		ks0108_send(hw, chip, true, SET_COLUMN | run->column);
		run->set_column = false;
	} else {
		ks0108_send(hw, chip, false, *run->bytes++);
		run->length--;
	}
	return true;
}

static void ks0108_write(struct monolcd_hw *hw, const struct monolcd_delta *delta,
			 unsigned int start)
{
	struct turn turns[MONOLCD_MAX_CHIPS] = { };
	unsigned int chip;
	bool sent;

	for (chip = 0; chip < hw->bus_spec.chips; chip++)
		monolcd_plan_begin(&turns[chip].plan, delta, chip);

	do {
		sent = false;
		for (chip = 0; chip < hw->bus_spec.chips; chip++)
			sent |= take_turn(hw, chip, &turns[chip]);
	} while (sent);
}

static void ks0108_scroll(struct monolcd_hw *hw, unsigned int start)
{
	ks0108_command_all(hw, SET_START_LINE | start);
}

static void ks0108_show(struct monolcd_hw *hw)
{
	ks0108_command_all(hw, DISPLAY_ON);
}

/* Most modules have a select for each chip. Others decode a number from fewer lines. */
static void read_select_codes(struct monolcd_hw *hw)
{
	static const char name[] = "samsung,select-codes";
	unsigned int chips = hw->bus_spec.chips, chip;
	u32 *codes = hw->bus_spec.select_codes;
	unsigned long seen = 0;

	for (chip = 0; chip < chips; chip++)
		codes[chip] = BIT(chip);
	monolcd_read_list(hw, name, codes, chips);

	for (chip = 0; chip < chips; chip++) {
		if (codes[chip] >= BIT(MONOLCD_MAX_CHIPS) || (seen & BIT(codes[chip])))
			monolcd_refuse(hw, "%s must be different numbers from 0 to 7\n", name);
		else
			seen |= BIT(codes[chip]);
	}
}

static void ks0108_configure(struct monolcd_hw *hw, const struct monolcd_variant *variant)
{
	struct monolcd_bus_spec *spec = &hw->bus_spec;
	unsigned int hz = variant->clock_hz;

	monolcd_read_size(hw, variant->largest);
	monolcd_read_u32(hw, "clock-frequency", &hz, 50000, 400000);
	if (hw->glass.width % CHIP_COLUMNS)
		monolcd_refuse(hw, "monolcd,width must be 64, 128 or 192\n");

	spec->chips = hw->glass.width / CHIP_COLUMNS;
	read_select_codes(hw);

	spec->busy_ns = DIV_ROUND_UP_ULL((u64)BUSY_CLOCKS * NSEC_PER_SEC, hz);
}

static const struct monolcd_chip ks0108_chip = {
	.configure = ks0108_configure,
	.set_up = ks0108_set_up,
	.write = ks0108_write,
	.scroll = ks0108_scroll,
	.show = ks0108_show,
	.sleep = ks0108_sleep,
};

static const struct monolcd_variant pg12864 = {
	.chip = &ks0108_chip,
	.controller = "ks0108",
	.transports = { MONOLCD_PARALLEL },
	.glass = { MONOLCD_PAGES, 128, 64 },
	.size_mm = { 67, 33 },
	.largest = { MONOLCD_MAX_CHIPS * CHIP_COLUMNS, 64 },
	.costs = { .bank_bytes = CHIP_COLUMNS, .set_column = 1, .set_line = 1, .scroll = 1 },
	/* The slowest two-phase clock that is on record. */
	.clock_hz = 107500,
	.bus_spec = {
		.has_6800 = true,
		.timing = {
			.address_setup = 140,	/* tASU */
			.pulse = 450,		/* tWH, which covers tDSU */
			.pause = 450,		/* tWL */
			.cycle = 1000,		/* tC */
			.hold = 10,		/* tAH and tDHW */
		},
		/* No datasheet figure is known; these are proven in the field. */
		.reset_ns = NSEC_PER_MSEC,
		.recovery_ns = 6 * NSEC_PER_MSEC,
	},
};

static const struct of_device_id ks0108_matches[] = {
	{ .compatible = "powertip,pg12864", .data = &pg12864 },
	{ .compatible = "samsung,ks0108", .data = &pg12864 },
	{ }
};
MODULE_DEVICE_TABLE(of, ks0108_matches);

module_monolcd_driver("ks0108", ks0108_matches, NULL);

MODULE_DESCRIPTION("Samsung KS0108 LCD controller");
MODULE_LICENSE("GPL");
