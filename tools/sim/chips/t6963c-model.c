// SPDX-License-Identifier: GPL-2.0
/* Toshiba T6963C on a PG24064. The text layer is modelled only as something in the way. */

#include "model.h"

static void t6963c_limits(const struct sim_chip *chip, struct sim_limits *limits)
{
	*limits = (struct sim_limits) {
		.address_setup = { "tCDS", 100 },
		.address_hold = { "tCDH", 10 },
		.data_setup = { "tDS", 80 },
		.data_hold = { "tDH", 40 },
		.pulse = { "tWR", 80 },
		.access = { "tACC", 150 },
		.reset = { "the reset pulse", sim_clocks(chip, 5) },
	};
}

static void t6963c_scramble(struct sim_chip *chip)
{
	chip->t6963c = (struct sim_t6963c) {
		.address = sim_random(chip),
		.home = sim_random(chip),
		.area = sim_random(chip),
		.mode = sim_random(chip) & 7,
		.display = sim_random(chip) & 15,
		.auto_write = sim_random(chip) & 1,
	};
}

/* The home and area registers survive. */
static void t6963c_reset(struct sim_chip *chip)
{
	chip->t6963c.display = 0;
	chip->t6963c.auto_write = false;
}

static void store(struct sim_chip *chip, __u8 byte, int step)
{
	struct sim_t6963c *t = &chip->t6963c;

	if (t->address >= chip->module.ram_bytes)
		sim_broken_rule(chip, "write at 0x%04x, beyond the RAM", t->address);
	sim_store(chip, t->address % chip->module.ram_bytes, byte);
	t->address += step;
}

static void execute(struct sim_chip *chip, __u8 opcode)
{
	struct sim_t6963c *t = &chip->t6963c;

	if (opcode == 0xb2) {
		t->auto_write = false;
	} else if (t->auto_write) {
		sim_broken_rule(chip, "command 0x%02x during auto write", opcode);
	} else if (opcode == 0xb0) {
		t->auto_write = true;
	} else if (opcode == 0x24) {
		t->address = t->operands;
	} else if (opcode == 0x42) {
		t->home = t->operands;
		chip->view_changed = true;
	} else if (opcode == 0x43) {
		t->area = t->operands & 0xff;
		chip->view_changed = true;
	} else if ((opcode & 0xf0) == 0x80) {
		t->mode = opcode & 7;
	} else if ((opcode & 0xf0) == 0x90) {
		t->display = opcode & 15;
		chip->view_changed = true;
	} else if (opcode == 0xc0 || opcode == 0xc2 || opcode == 0xc4) {
		store(chip, t->operands >> 8, opcode == 0xc0 ? 1 : opcode == 0xc2 ? -1 : 0);
	} else if (opcode != 0x21 && opcode != 0x22 && opcode != 0x40 && opcode != 0x41 &&
		   (opcode & 0xf8) != 0xa0) {
		sim_broken_rule(chip, "command 0x%02x is not modelled", opcode);
	}
}

/*
 * The slowest behaviour on record: 32 clocks a byte, and 60 us at 2.458 MHz after
 * an opcode below 0x80, which may have met the end of a scan line.
 */
static __u32 t6963c_write(struct sim_chip *chip, unsigned int unit, bool command, __u8 byte)
{
	struct sim_t6963c *t = &chip->t6963c;

	if (chip->module.needs_status && !t->polled)
		sim_broken_rule(chip, "write of 0x%02x with no status read before it", byte);
	t->polled = false;

	if (command)
		execute(chip, byte);
	else if (t->auto_write)
		store(chip, byte, 1);
	else
		t->operands = t->operands >> 8 | byte << 8;

	if (chip->module.erratic && !(sim_random(chip) % 8))
		return sim_random(chip) % 500000;
	return sim_clocks(chip, command && byte < 0x80 ? 147 : 32);
}

static __u8 t6963c_status(struct sim_chip *chip)
{
	/* Bit 5 says that the controller is running. */
	if (chip->module.never_ready || chip->began < chip->busy_until[0])
		return 0x20;

	chip->t6963c.polled = true;
	return 0x20 | (chip->t6963c.auto_write ? 0x08 : 0x03);
}

static bool t6963c_is_on(const struct sim_chip *chip)
{
	return chip->t6963c.display & 0x0c;
}

static unsigned int t6963c_dot(struct sim_chip *chip, unsigned int x, unsigned int y)
{
	const struct sim_t6963c *t = &chip->t6963c;
	unsigned int dots = chip->module.dots_per_byte;
	unsigned int address = t->home + y * t->area + x / dots;

	/* Text, a cursor, attribute mode, or RAM that may not be there. */
	if (t->display & 0x06 || t->mode & 4 || address >= chip->module.ram_bytes) {
		chip->saw_noise = true;
		return (x ^ y) & 1 ? SIM_DARKEST : 0;
	}
	return sim_fetch(chip, address) >> (dots - 1 - x % dots) & 1 ? SIM_DARKEST : 0;
}

static void t6963c_configure(struct sim_module *module, sim_property_fn *property,
			     const void *node)
{
	unsigned int dots = property(node, "toshiba,dots-per-byte", 6);

	module->dots_per_byte = dots;
	module->needs_status = property(node, "toshiba,status-reads", 0);
	module->ram_bytes = property(node, "toshiba,ram-bytes",
				     module->width * module->height > 4096 * dots ? 8192 : 4096);
}

static struct sim_model model = {
	.chip_name = "t6963c",
	.clock_hz = 2457600,
	.configure = t6963c_configure,
	.limits = t6963c_limits,
	.selected = sim_selected_when_low,
	.scramble = t6963c_scramble,
	.reset = t6963c_reset,
	.write = t6963c_write,
	.status = t6963c_status,
	.is_on = t6963c_is_on,
	.dot = t6963c_dot,
};

REGISTER_SIM_MODEL(model);
