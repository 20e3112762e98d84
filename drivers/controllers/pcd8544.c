// SPDX-License-Identifier: GPL-2.0
/*
 * Philips PCD8544, as in the Nokia 5110: six pages of 84 columns, through which the address
 * runs on. It makes its own drive voltage, and cannot scroll.
 */

#include <linux/time64.h>

#include "chip.h"

#define NOP			0x00
#define FUNCTION_SET		0x20
#define   POWER_DOWN		0x04
#define   EXTENDED		0x01

/* The basic set, in which the chip is left */
#define DISPLAY_BLANK		0x08
#define DISPLAY_NORMAL		0x0c
#define SET_PAGE		0x40
#define SET_COLUMN		0x80

/* The extended set */
#define SET_COEFFICIENT		0x04
#define SET_BIAS		0x10
#define SET_VOLTAGE		0x80

#define COLUMNS			84
/* The drive voltage at 27 C */
#define LEAST_MV		3060
#define STEP_MV			60
/* It rises in the cold, and the chip must stay within this limit down to -25 C. */
#define LIMIT_MV		8500
#define DEGREES_TO_COLDEST	52

struct pcd8544 {
	unsigned int bias;
	unsigned int coefficient;
};

static void pcd8544_set_voltage(struct monolcd_hw *hw)
{
	const struct pcd8544 *chip = hw->state;
	const u8 registers[] = {
		FUNCTION_SET | EXTENDED,
		SET_COEFFICIENT | chip->coefficient,
		SET_BIAS | chip->bias,
		SET_VOLTAGE | hw->contrast,
		FUNCTION_SET,
	};

	monolcd_commands(hw, registers, sizeof(registers));
}

static void pcd8544_set_up(struct monolcd_hw *hw, bool cold)
{
	static const u8 blank[] = { FUNCTION_SET | POWER_DOWN, DISPLAY_BLANK };

	if (cold)
		monolcd_commands(hw, blank, sizeof(blank));
	pcd8544_set_voltage(hw);
}

static void pcd8544_write(struct monolcd_hw *hw, const struct monolcd_delta *delta,
			  unsigned int start)
{
	struct monolcd_plan plan;
	struct monolcd_run run;

	monolcd_plan_begin(&plan, delta, 0);
	while (monolcd_plan_next(&plan, &run)) {
		const u8 address[] = {
			SET_PAGE | run.column / COLUMNS, SET_COLUMN | run.column % COLUMNS,
		};

		monolcd_commands(hw, address, sizeof(address));
		monolcd_bus_data(hw->bus, run.bytes, run.length, 0);
	}
}

static void pcd8544_show(struct monolcd_hw *hw)
{
	monolcd_bus_command(hw->bus, DISPLAY_NORMAL, 0);
}

static void pcd8544_sleep(struct monolcd_hw *hw)
{
	/* It ends in a zero, as the data line must be low with no supply. */
	static const u8 sleep[] = { DISPLAY_BLANK, FUNCTION_SET | POWER_DOWN, NOP };

	monolcd_commands(hw, sleep, sizeof(sleep));
}

static unsigned int pcd8544_max_contrast(const struct pcd8544 *chip)
{
	static const u8 mv_per_degree[] = { 1, 9, 17, 24 };
	unsigned int rise_mv = DEGREES_TO_COLDEST * mv_per_degree[chip->coefficient];

	return (LIMIT_MV - rise_mv - LEAST_MV) / STEP_MV;
}

static void pcd8544_configure(struct monolcd_hw *hw, const struct monolcd_variant *variant)
{
	struct pcd8544 *chip = hw->state;

	monolcd_read_size(hw, variant->largest);
	if (hw->glass.width != COLUMNS)
		monolcd_refuse(hw, "monolcd,width must be 84\n");

	monolcd_read_u32(hw, "philips,bias", &chip->bias, 0, 7);
	monolcd_read_u32(hw, "philips,temperature-coefficient", &chip->coefficient, 0, 3);

	hw->max_contrast = pcd8544_max_contrast(chip);
	monolcd_read_u32(hw, "philips,contrast", &hw->contrast, 0, hw->max_contrast);
}

static const struct monolcd_chip pcd8544_chip = {
	.state_size = sizeof(struct pcd8544),
	.configure = pcd8544_configure,
	.set_up = pcd8544_set_up,
	.write = pcd8544_write,
	.show = pcd8544_show,
	.sleep = pcd8544_sleep,
	.set_contrast = pcd8544_set_voltage,
};

static const struct monolcd_variant nokia5110 = {
	.chip = &pcd8544_chip,
	.controller = "pcd8544",
	.transports = { MONOLCD_SPI },
	.glass = { MONOLCD_PAGES, COLUMNS, 48 },
	.size_mm = { 30, 20 },
	.largest = { COLUMNS, 48 },
	.costs = { .linear = true, .set_column = 2 },
	/* The bias is the datasheet's for 48 rows. u8g2 has proven the rest in the field. */
	.start_up = &(const struct pcd8544) { .bias = 3, .coefficient = 2 },
	.contrast = 64,
	.bus_spec = {
		.max_spi_hz = 4000000,
		.usual_spi_hz = 4000000,
		/* The chip needs far less; the rest lets a supply that just came on settle. */
		.reset_ns = NSEC_PER_MSEC,
		.recovery_ns = NSEC_PER_MSEC,
	},
};

/* No other driver matches the first. */
static const struct of_device_id pcd8544_matches[] = {
	{ .compatible = "monolcd,pcd8544-lcd", .data = &nokia5110 },
	{ .compatible = "philips,pcd8544", .data = &nokia5110 },
	{ }
};
MODULE_DEVICE_TABLE(of, pcd8544_matches);

static const struct spi_device_id pcd8544_spi_ids[] = {
	{ .name = "pcd8544-lcd" },
	{ .name = "pcd8544" },
	{ }
};
MODULE_DEVICE_TABLE(spi, pcd8544_spi_ids);

module_monolcd_driver("pcd8544", pcd8544_matches, pcd8544_spi_ids);

MODULE_DESCRIPTION("Philips PCD8544 LCD controller");
MODULE_LICENSE("GPL");
