// SPDX-License-Identifier: GPL-2.0
/*
 * Toshiba T6963C, as on the Powertip PG24064: one graphics plane in linear RAM.
 * Operands come before their opcode, low byte first.
 */

#include <linux/math64.h>
#include <linux/sizes.h>
#include <linux/time64.h>

#include "chip.h"

#define SET_ADDRESS		0x24
#define SET_GRAPHIC_HOME	0x42
#define SET_GRAPHIC_AREA	0x43
#define MODE_OR			0x80
#define DISPLAY_OFF		0x90
#define DISPLAY_GRAPHICS	0x98
#define AUTO_WRITE		0xb0
#define AUTO_RESET		0xb2
#define WRITE_AND_INCREMENT	0xc0

#define STATUS_READY		0x03
#define STATUS_AUTO_READ_READY	0x04
#define STATUS_AUTO_WRITE_READY	0x08
/* tACC */
#define ACCESS_NS		150
#define STATUS_TIMEOUT_NS	(10 * NSEC_PER_MSEC)

/* Toshiba gives 16 clocks a byte, and some module makers 32. */
#define BYTE_CLOCKS		32
/*
 * An opcode below 0x80 can collide with the end of a scan line. Toshiba wants a
 * status read then; write-only drivers in the field get by with 60 us.
 */
#define REGISTER_CLOCKS		148
/* That many bytes longer than any other cycle, rounded up. */
#define REGISTER_EXTRA		((REGISTER_CLOCKS - 1) / BYTE_CLOCKS)

struct t6963c {
	/* Both are zero when the status is read instead. */
	u32 byte_ns;
	u32 register_ns;
};

static void t6963c_await(struct monolcd_hw *hw, u8 ready, u8 also_ready)
{
	if (hw->bus_spec.reads)
		monolcd_bus_poll(hw->bus, ready, also_ready, STATUS_TIMEOUT_NS);
}

static void t6963c_operand(struct monolcd_hw *hw, u8 byte)
{
	const struct t6963c *chip = hw->state;

	t6963c_await(hw, STATUS_READY, 0);
	monolcd_bus_data(hw->bus, &byte, 1, chip->byte_ns);
}

static void t6963c_command(struct monolcd_hw *hw, u8 opcode)
{
	const struct t6963c *chip = hw->state;

	t6963c_await(hw, opcode == AUTO_RESET ? STATUS_AUTO_WRITE_READY : STATUS_READY, 0);
	monolcd_bus_command(hw->bus, opcode, opcode & 0x80 ? chip->byte_ns : chip->register_ns);
}

static void t6963c_set_register(struct monolcd_hw *hw, u8 opcode, u16 value)
{
	t6963c_operand(hw, value & 0xff);
	t6963c_operand(hw, value >> 8);
	t6963c_command(hw, opcode);
}

static void t6963c_set_up(struct monolcd_hw *hw, bool cold)
{
	const struct t6963c *chip = hw->state;

	/* The chip may be in mid-transfer, where it takes no other command. */
	t6963c_await(hw, STATUS_READY, STATUS_AUTO_READ_READY | STATUS_AUTO_WRITE_READY);
	monolcd_bus_command(hw->bus, AUTO_RESET, chip->byte_ns);

	if (cold)
		t6963c_command(hw, DISPLAY_OFF);
	t6963c_command(hw, MODE_OR);
	t6963c_set_register(hw, SET_GRAPHIC_AREA, monolcd_line_bytes(&hw->glass));
}

static void t6963c_write_run(struct monolcd_hw *hw, const struct monolcd_run *run)
{
	const struct t6963c *chip = hw->state;
	unsigned int burst = hw->bus_spec.reads ? 1 : run->length, sent;

	if (run->length == 1) {
		t6963c_operand(hw, run->bytes[0]);
		t6963c_command(hw, WRITE_AND_INCREMENT);
		return;
	}

	t6963c_command(hw, AUTO_WRITE);
	for (sent = 0; sent < run->length; sent += burst) {
		t6963c_await(hw, STATUS_AUTO_WRITE_READY, 0);
		monolcd_bus_data(hw->bus, run->bytes + sent, burst, chip->byte_ns);
	}
	t6963c_command(hw, AUTO_RESET);
}

static void t6963c_write(struct monolcd_hw *hw, const struct monolcd_delta *delta,
			 unsigned int start)
{
	struct monolcd_plan plan;
	struct monolcd_run run;

	monolcd_plan_begin(&plan, delta, 0);
	while (monolcd_plan_next(&plan, &run)) {
		t6963c_set_register(hw, SET_ADDRESS, start * delta->line_bytes + run.column);
		t6963c_write_run(hw, &run);
	}
}

static void t6963c_scroll(struct monolcd_hw *hw, unsigned int start)
{
	t6963c_set_register(hw, SET_GRAPHIC_HOME, start * monolcd_line_bytes(&hw->glass));
}

static void t6963c_show(struct monolcd_hw *hw)
{
	t6963c_command(hw, DISPLAY_GRAPHICS);
}

static void t6963c_sleep(struct monolcd_hw *hw)
{
	t6963c_command(hw, DISPLAY_OFF);
}

static u32 clocks_to_ns(unsigned int clocks, unsigned int hz)
{
	return DIV_ROUND_UP_ULL((u64)clocks * NSEC_PER_SEC, hz);
}

static void t6963c_configure(struct monolcd_hw *hw, const struct monolcd_variant *variant)
{
	struct monolcd_bus_spec *spec = &hw->bus_spec;
	unsigned int dots = monolcd_dots_per_byte(hw->glass.layout);
	unsigned int hz = variant->clock_hz, frame_bytes;
	struct t6963c *chip = hw->state;

	monolcd_read_u32(hw, "toshiba,dots-per-byte", &dots, 6, 8);
	monolcd_read_size(hw, variant->largest);
	monolcd_read_u32(hw, "clock-frequency", &hz, 400000, 5500000);
	spec->reads = monolcd_read_flag(hw, "toshiba,status-reads");
	if (dots == 7)
		monolcd_refuse(hw, "toshiba,dots-per-byte must be 6 or 8\n");
	hw->glass.layout = dots == 6 ? MONOLCD_ROWS6 : MONOLCD_ROWS8;

	/* The least RAM that holds a larger picture. */
	frame_bytes = monolcd_frame_bytes(&hw->glass);
	if (frame_bytes > hw->ram_bytes)
		hw->ram_bytes = SZ_8K;
	monolcd_read_u32(hw, "toshiba,ram-bytes", &hw->ram_bytes, frame_bytes, SZ_64K);

	spec->busy_ns = clocks_to_ns(BYTE_CLOCKS, hz);
	spec->unpolled_ns = clocks_to_ns(REGISTER_CLOCKS, hz);
	if (spec->reads) {
		spec->timing.pulse = ACCESS_NS;
	} else {
		chip->byte_ns = spec->busy_ns;
		chip->register_ns = spec->unpolled_ns;
	}
}

static const struct monolcd_chip t6963c_chip = {
	.state_size = sizeof(struct t6963c),
	.configure = t6963c_configure,
	.set_up = t6963c_set_up,
	.write = t6963c_write,
	.scroll = t6963c_scroll,
	.show = t6963c_show,
	.sleep = t6963c_sleep,
};

static const struct monolcd_variant pg24064 = {
	.chip = &t6963c_chip,
	.controller = "t6963c",
	.transports = { MONOLCD_PARALLEL },
	.glass = { MONOLCD_ROWS6, 240, 64 },
	.size_mm = { 106, 28 },
	.largest = { 240, 128 },
	/* An address is three cycles, and auto write two more; one byte alone needs one. */
	.costs = {
		.linear = true, .set_column = 5, .lone_saving = 1,
		.restart = REGISTER_EXTRA, .scroll = 3 + REGISTER_EXTRA,
	},
	/* 40 columns by 8 text lines at 60 Hz. */
	.clock_hz = 2457600,
	/* The least that is seen on such a module. */
	.ram_bytes = SZ_4K,
	.bus_spec = {
		.has_8080 = true,
		.command_high = true,
		.timing = {
			.address_setup = 100,	/* tCDS */
			.pulse = 80,		/* tWR and tDS */
			.pause = 50,		/* tOH */
			.hold = 50,		/* tOH, which covers tDH */
		},
		/* Toshiba asks for five clocks; these margins are proven in the field. */
		.reset_ns = NSEC_PER_MSEC,
		.recovery_ns = 6 * NSEC_PER_MSEC,
	},
};

static const struct of_device_id t6963c_matches[] = {
	{ .compatible = "powertip,pg24064", .data = &pg24064 },
	{ .compatible = "toshiba,t6963c", .data = &pg24064 },
	{ }
};
MODULE_DEVICE_TABLE(of, t6963c_matches);

module_monolcd_driver("t6963c", t6963c_matches, NULL);

MODULE_DESCRIPTION("Toshiba T6963C LCD controller");
MODULE_LICENSE("GPL");
