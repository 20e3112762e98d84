// SPDX-License-Identifier: GPL-2.0
/*
 * Epson S1D13700, as on the Powertip PG320240: screen block 1 as the only layer,
 * in 32 KiB of linear RAM. Parameters follow their opcode, as data.
 */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sizes.h>
#include <linux/time64.h>

#include "chip.h"

#define SYSTEM_SET		0x40
#define   SINGLE_PANEL		0x30
#define   TWO_FRAME_AC		0x80
#define MEMORY_WRITE		0x42
#define SCROLL			0x44
#define CURSOR_WRITE		0x46
#define CURSOR_GOES_RIGHT	0x4c
#define POWER_SAVE		0x53
#define DISPLAY_OFF		0x58
#define DISPLAY_ON		0x59
#define   BLOCK1_STEADY		0x04
#define DOT_SCROLL		0x5a
#define OVERLAY			0x5b
#define   BLOCKS_ARE_GRAPHIC	0x0c
#define CURSOR_FORM		0x5d
#define   BLOCK_CURSOR		0x80
#define GRAYSCALE		0x60

/* The last index of an 8x8 character cell, which graphics need too. */
#define CELL			7

#define TARGET_FRAME_HZ		72

#define LEAST_RESET_MS		1U
#define LEAST_RECOVERY_MS	3U
#define WAKE_NS			(3 * NSEC_PER_MSEC)
/* The panel's supply signal drops within two frames of POWER_SAVE. */
#define SLEEP_NS		(40 * NSEC_PER_MSEC)

struct s1d13700 {
	unsigned int tcr;
};

static void s1d13700_send(struct monolcd_hw *hw, u8 opcode, const u8 *parameters,
			  unsigned int count)
{
	monolcd_bus_command(hw->bus, opcode, 0);
	monolcd_bus_data(hw->bus, parameters, count, 0);
}

static void s1d13700_send_one(struct monolcd_hw *hw, u8 opcode, u8 parameter)
{
	s1d13700_send(hw, opcode, &parameter, 1);
}

/* SYSTEM SET always switches the display off, so a repair blanks it for the two pauses. */
static void s1d13700_set_up(struct monolcd_hw *hw, bool cold)
{
	const struct s1d13700 *chip = hw->state;
	unsigned int line_bytes = monolcd_line_bytes(&hw->glass);
	const u8 system[] = {
		SINGLE_PANEL, TWO_FRAME_AC | CELL, CELL, line_bytes - 1, chip->tcr,
		hw->glass.height - 1, line_bytes, 0,
	};
	static const u8 cursor[] = { CELL, BLOCK_CURSOR | CELL };

	/* Sources differ on whether the opcode or P1 restarts the oscillator. */
	monolcd_bus_command(hw->bus, SYSTEM_SET, WAKE_NS);
	monolcd_bus_data(hw->bus, system, 1, WAKE_NS);
	monolcd_bus_data(hw->bus, system + 1, sizeof(system) - 1, 0);

	s1d13700_send_one(hw, DOT_SCROLL, 0);
	s1d13700_send_one(hw, OVERLAY, BLOCKS_ARE_GRAPHIC);
	s1d13700_send(hw, CURSOR_FORM, cursor, sizeof(cursor));
	s1d13700_send_one(hw, GRAYSCALE, hw->glass.layout == MONOLCD_GREY);
	monolcd_bus_command(hw->bus, CURSOR_GOES_RIGHT, 0);
}

static void s1d13700_write(struct monolcd_hw *hw, const struct monolcd_delta *delta,
			   unsigned int start)
{
	struct monolcd_plan plan;
	struct monolcd_run run;

	monolcd_plan_begin(&plan, delta, 0);
	while (monolcd_plan_next(&plan, &run)) {
		unsigned int address = start * delta->line_bytes + run.column;
		const u8 cursor[] = { address & 0xff, address >> 8 };

		s1d13700_send(hw, CURSOR_WRITE, cursor, sizeof(cursor));
		s1d13700_send(hw, MEMORY_WRITE, run.bytes, run.length);
	}
}

static void s1d13700_scroll(struct monolcd_hw *hw, unsigned int start)
{
	unsigned int address = start * monolcd_line_bytes(&hw->glass);
	u8 last_line = hw->glass.height - 1;
	const u8 blocks[10] = { address & 0xff, address >> 8, last_line, 0, 0, last_line };

	s1d13700_send(hw, SCROLL, blocks, sizeof(blocks));
}

static void s1d13700_show(struct monolcd_hw *hw)
{
	s1d13700_send_one(hw, DISPLAY_ON, BLOCK1_STEADY);
}

static void s1d13700_sleep(struct monolcd_hw *hw)
{
	s1d13700_send_one(hw, DISPLAY_OFF, BLOCK1_STEADY);
	monolcd_bus_command(hw->bus, POWER_SAVE, SLEEP_NS);
}

/* Frame rate = clock / (2 * divider * lines * (TC/R + 4)), or TC/R + 2 with grey. */
static void choose_tcr(struct monolcd_hw *hw, unsigned int hz, unsigned int divider)
{
	unsigned int least = monolcd_line_bytes(&hw->glass) + 2;
	struct s1d13700 *chip = hw->state;
	int tcr = chip->tcr;

	if (hz && divider) {
		tcr = DIV_ROUND_CLOSEST(hz, 2 * divider * hw->glass.height * TARGET_FRAME_HZ);
		tcr -= hw->glass.layout == MONOLCD_GREY ? 2 : 4;
	}
	if (tcr > 255 + 255 / 4)
		monolcd_refuse(hw, "clock-frequency is too high for epson,clock-divider\n");

	chip->tcr = clamp_t(int, tcr, least, 255);
	monolcd_read_u32(hw, "epson,tcr", &chip->tcr, least, 255);
}

static void add_clocks(struct monolcd_timing *timing, unsigned int hz)
{
	u32 ts = DIV_ROUND_UP(NSEC_PER_SEC, hz);

	timing->pulse += 5 * ts;	/* t11, which covers t3 */
	timing->pause += 2 * ts;	/* t12 */
	timing->cycle += 7 * ts;	/* t10 */
}

/* One field report has a module that needs this order. It breaks Epson's t1 and t5. */
static void read_select_order(struct monolcd_hw *hw)
{
	hw->bus_spec.staggered = monolcd_read_flag(hw, "epson,staggered-select");
	if (hw->bus_spec.staggered &&
	    !(monolcd_count_lines(hw, "wr") && monolcd_count_lines(hw, "cs")))
		monolcd_refuse(hw, "epson,staggered-select needs wr-gpios and cs-gpios\n");
}

static void read_reset_time(struct monolcd_hw *hw)
{
	unsigned int ms = LEAST_RESET_MS;

	monolcd_read_u32(hw, "epson,reset-ms", &ms, LEAST_RESET_MS, 500);
	hw->bus_spec.reset_ns = ms * NSEC_PER_MSEC;
	hw->bus_spec.recovery_ns = max(ms, LEAST_RECOVERY_MS) * NSEC_PER_MSEC;
}

static void s1d13700_configure(struct monolcd_hw *hw, const struct monolcd_variant *variant)
{
	unsigned int shades = 2, hz = 0, divider = 0;
	struct monolcd_size largest = variant->largest;

	monolcd_read_u32(hw, "epson,shades", &shades, 2, 16);
	if (shades != 2)
		largest.width /= 2;
	monolcd_read_size(hw, largest);
	monolcd_read_u32(hw, "clock-frequency", &hz, 1000000, 60000000);
	monolcd_read_u32(hw, "epson,clock-divider", &divider, 4, 16);
	read_select_order(hw);
	read_reset_time(hw);

	if (shades == 16)
		monolcd_refuse(hw,
			       "epson,shades: 16 shades of 320x240 do not fit the 32 KiB RAM; use 2 or 4\n");
	if (shades != 2 && shades != 4)
		monolcd_refuse(hw, "epson,shades must be 2 or 4\n");
	if (hw->glass.width % 8)
		monolcd_refuse(hw, "monolcd,width must be a multiple of 8\n");
	if (!hz != !divider)
		monolcd_refuse(hw, "clock-frequency and epson,clock-divider go together\n");
	if (divider & (divider - 1))
		monolcd_refuse(hw, "epson,clock-divider must be 4, 8 or 16\n");

	hw->glass.layout = shades == 4 ? MONOLCD_GREY : MONOLCD_ROWS8;
	add_clocks(&hw->bus_spec.timing, hz ?: variant->clock_hz);
	choose_tcr(hw, hz, divider);
}

static const struct monolcd_chip s1d13700_chip = {
	.state_size = sizeof(struct s1d13700),
	.configure = s1d13700_configure,
	.set_up = s1d13700_set_up,
	.write = s1d13700_write,
	.scroll = s1d13700_scroll,
	.show = s1d13700_show,
	.sleep = s1d13700_sleep,
};

static const struct monolcd_variant pg320240 = {
	.chip = &s1d13700_chip,
	.controller = "s1d13700",
	.transports = { MONOLCD_PARALLEL },
	.glass = { MONOLCD_ROWS8, 320, 240 },
	.size_mm = { 77, 58 },
	.largest = { 640, 240 },
	.costs = { .linear = true, .set_column = 4, .scroll = 11 },
	.ram_bytes = SZ_32K,
	/* With the oscillator unknown: the slowest plausible bus, and Powertip's line length. */
	.clock_hz = 10000000,
	.start_up = &(const struct s1d13700) { .tcr = 90 },
	.bus_spec = {
		.has_8080 = true,
		.has_6800 = true,
		.command_high = true,
		/* As Epson draws a cycle. */
		.pulse_select = true,
		/* Before add_clocks() */
		.timing = {
			.address_setup = 5,	/* t1 */
			.pause = 2,		/* t12 */
			.cycle = 2,		/* t10 */
			.hold = 7,		/* t5, which covers t7 */
		},
	},
};

static const struct of_device_id s1d13700_matches[] = {
	{ .compatible = "powertip,pg320240", .data = &pg320240 },
	{ .compatible = "epson,s1d13700", .data = &pg320240 },
	{ }
};
MODULE_DEVICE_TABLE(of, s1d13700_matches);

module_monolcd_driver("s1d13700", s1d13700_matches, NULL);

MODULE_DESCRIPTION("Epson S1D13700 LCD controller");
MODULE_LICENSE("GPL");
