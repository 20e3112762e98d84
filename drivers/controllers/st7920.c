// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix ST7920, as on the modules that are sold as 12864B. Its graphics RAM has 64 rows
 * of sixteen 16-bit words, and it drives 32 rows: taller glass is folded.
 */

#include <linux/math64.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "chip.h"

/* Either set. Its bits must not change together. */
#define FUNCTION_SET		0x30
#define   EXTENDED		0x04
#define   GRAPHICS		0x02

/* The basic set */
#define CLEAR_TEXT		0x01
#define ENTRY_INCREMENT		0x06
#define DISPLAY_OFF		0x08
#define DISPLAY_ON		0x0c

/* The extended set, in which the chip is left */
#define STANDBY			0x01
#define ALLOW_SCROLLING		0x03
#define SET_SCROLL		0x40
#define SET_ADDRESS		0x80

#define SYNC_COMMAND		0xf8
#define SYNC_DATA		0xfa

#define RAM_ROWS		64
#define COMMONS			32
#define WORD_DOTS		16

/* The datasheet's times are for this oscillator. */
#define USUAL_HZ		540000
#define INSTRUCTION_NS		(72 * NSEC_PER_USEC)
/* It takes 1.6 ms, but the datasheet's start-up sequence waits this long. */
#define CLEAR_NS		(10 * NSEC_PER_MSEC)
#define START_UP_STEP_NS	(100 * NSEC_PER_USEC)

static void st7920_command(struct monolcd_hw *hw, u8 opcode, u32 least_ns)
{
	monolcd_bus_command(hw->bus, opcode, max(least_ns, hw->bus_spec.busy_ns));
}

static void st7920_set_up(struct monolcd_hw *hw, bool cold)
{
	u8 function = FUNCTION_SET | (cold ? 0 : GRAPHICS);
	unsigned int i;

	/* Three bring it back from any point of a 4-bit cycle; the fourth picks the basic set. */
	for (i = 0; i < 4; i++)
		st7920_command(hw, function, START_UP_STEP_NS);
	if (cold)
		st7920_command(hw, DISPLAY_OFF, START_UP_STEP_NS);
	/* Text would show over the picture. */
	st7920_command(hw, CLEAR_TEXT, CLEAR_NS);
	st7920_command(hw, ENTRY_INCREMENT, 0);
	st7920_command(hw, function | EXTENDED, 0);
	st7920_command(hw, function | EXTENDED, 0);
	st7920_command(hw, ALLOW_SCROLLING, 0);
}

static void st7920_write(struct monolcd_hw *hw, const struct monolcd_delta *delta,
			 unsigned int start)
{
	struct monolcd_plan plan;
	struct monolcd_run run;

	monolcd_plan_begin(&plan, delta, 0);
	while (monolcd_plan_next(&plan, &run)) {
		const u8 address[] = {
			SET_ADDRESS | (start + run.line), SET_ADDRESS | run.column / 2,
		};

		monolcd_commands(hw, address, sizeof(address));
		monolcd_bus_data(hw->bus, run.bytes, run.length, hw->bus_spec.busy_ns);
	}
}

static void st7920_scroll(struct monolcd_hw *hw, unsigned int start)
{
	st7920_command(hw, SET_SCROLL | start, 0);
}

static void st7920_show(struct monolcd_hw *hw)
{
	static const u8 show[] = {
		FUNCTION_SET | GRAPHICS | EXTENDED, FUNCTION_SET | GRAPHICS, DISPLAY_ON,
		FUNCTION_SET | GRAPHICS | EXTENDED,
	};

	monolcd_commands(hw, show, sizeof(show));
}

static void st7920_sleep(struct monolcd_hw *hw)
{
	static const u8 sleep[] = {
		FUNCTION_SET | EXTENDED, FUNCTION_SET, DISPLAY_OFF, FUNCTION_SET | EXTENDED,
		STANDBY,
	};

	monolcd_commands(hw, sleep, sizeof(sleep));
}

/* A byte that says what follows, and then a byte for each nibble. */
static unsigned int st7920_frame(u8 byte, bool is_command, bool first, u8 *wire)
{
	unsigned int length = 0;

	if (first)
		wire[length++] = is_command ? SYNC_COMMAND : SYNC_DATA;
	wire[length++] = byte & 0xf0;
	wire[length++] = byte << 4;
	return length;
}

static void st7920_configure(struct monolcd_hw *hw, const struct monolcd_variant *variant)
{
	struct monolcd_geometry *glass = &hw->glass;
	unsigned int hz = variant->clock_hz;

	monolcd_read_size(hw, variant->largest);
	monolcd_read_u32(hw, "clock-frequency", &hz, 100000, 1500000);

	glass->folded = glass->height > COMMONS;
	if (glass->width % WORD_DOTS)
		monolcd_refuse(hw, "monolcd,width must be a multiple of 16\n");
	if (glass->folded && (glass->height != 2 * COMMONS || glass->width != variant->glass.width))
		monolcd_refuse(hw, "with a monolcd,height over 32 it must be 128x64\n");

	/* The name in the kernel's own binding */
	if (device_property_present(hw->dev, "vdd-supply"))
		hw->supply_name = "vdd";
	/*
	 * This keeps the scroll address within 0 to 32, which is known to work on real glass.
	 * A higher one would need the scan to wrap round the RAM. The chip scans 32 rows even
	 * if the glass has fewer.
	 */
	hw->ram_bytes = (RAM_ROWS - COMMONS + (glass->height >> glass->folded)) *
			(glass->width / 8 << glass->folded);
	hw->bus_spec.busy_ns = DIV_ROUND_UP_ULL((u64)INSTRUCTION_NS * USUAL_HZ, hz);
}

static const struct monolcd_chip st7920_chip = {
	.configure = st7920_configure,
	.set_up = st7920_set_up,
	.write = st7920_write,
	.scroll = st7920_scroll,
	.show = st7920_show,
	.sleep = st7920_sleep,
};

static const struct monolcd_variant lcd12864b = {
	.chip = &st7920_chip,
	.controller = "st7920",
	.transports = { MONOLCD_PARALLEL, MONOLCD_SPI },
	.glass = { MONOLCD_ROWS8, 128, 64 },
	.size_mm = { 67, 33 },
	.largest = { 256, 64 },
	/* Each run needs both the row and the word, wherever the chip's counter stands. */
	.costs = { .unit = 2, .restart = 2, .scroll = 1 },
	.clock_hz = USUAL_HZ,
	.bus_spec = {
		.has_6800 = true,
		.spi_frame = st7920_frame,
		.spi_select_high = true,
		.max_spi_hz = 1600000,
		.usual_spi_hz = 600000,
		/* For a 2.7 V supply */
		.timing = {
			.address_setup = 10,	/* TAS */
			.pulse = 160,		/* TPW, which covers TDSW */
			.cycle = 1800,		/* TC */
			.hold = 20,		/* TAH and TH */
		},
		.reset_ns = NSEC_PER_MSEC,
		.recovery_ns = 40 * NSEC_PER_MSEC,
	},
};

/* No other driver matches the first. */
static const struct of_device_id st7920_matches[] = {
	{ .compatible = "monolcd,st7920-lcd", .data = &lcd12864b },
	{ .compatible = "sitronix,st7920", .data = &lcd12864b },
	{ }
};
MODULE_DEVICE_TABLE(of, st7920_matches);

static const struct spi_device_id st7920_spi_ids[] = {
	{ .name = "st7920-lcd" },
	{ .name = "st7920" },
	{ }
};
MODULE_DEVICE_TABLE(spi, st7920_spi_ids);

module_monolcd_driver("st7920", st7920_matches, st7920_spi_ids);

MODULE_DESCRIPTION("Sitronix ST7920 LCD controller");
MODULE_LICENSE("GPL");
