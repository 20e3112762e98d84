// SPDX-License-Identifier: GPL-2.0
/* Epson S1D13700 on a PG320240: screen blocks 1 and 2, as graphics. */

#include "model.h"

#define RAM_BYTES	0x8000

enum system_parameter { P1, FX, FY, CR, TCR, LF, AP_LOW, AP_HIGH };

static void s1d13700_limits(const struct sim_chip *chip, struct sim_limits *limits)
{
	__u32 slow_reset = chip->module.reset_ms * 1000000;

	*limits = (struct sim_limits) {
		.address_setup = { "t1", 5 },
		.address_hold = { "t5", 7 },
		.data_setup = { "t3", sim_clocks(chip, 2) + 5 },
		.data_hold = { "t7", 5 },
		.cycle = { "t10", sim_clocks(chip, 7) + 2 },
		.pulse = { "t11", sim_clocks(chip, 5) },
		.pause = { "t12", sim_clocks(chip, 2) + 2 },
		.reset = { "the reset pulse", slow_reset ?: 1000000 },
		.recovery = { "reset recovery", slow_reset > 3000000 ? slow_reset : 3000000 },
	};
}

static void s1d13700_scramble(struct sim_chip *chip)
{
	struct sim_s1d13700 *s = &chip->s1d13700;
	unsigned int i;

	for (i = 0; i < sizeof(s->system); i++)
		s->system[i] = sim_random(chip);
	for (i = 0; i < sizeof(s->scroll); i++)
		s->scroll[i] = sim_random(chip);
	s->opcode = 0x42;
	s->layers = sim_random(chip);
	s->overlay = sim_random(chip);
	s->cursor_form = sim_random(chip);
	s->direction = sim_random(chip) & 3;
	s->depth = sim_random(chip) % 3;
	s->dot_scroll = sim_random(chip) & 7;
	s->cursor = sim_random(chip);
	s->on = sim_random(chip) & 1;
	s->asleep = sim_random(chip) & 1;
}

static void s1d13700_reset(struct sim_chip *chip)
{
	chip->s1d13700 = (struct sim_s1d13700) { .asleep = true };
}

static unsigned int line_pitch(const struct sim_s1d13700 *s)
{
	return s->system[AP_HIGH] << 8 | s->system[AP_LOW];
}

static void system_set(struct sim_chip *chip, unsigned int nth, __u8 byte)
{
	struct sim_s1d13700 *s = &chip->s1d13700;

	s->system[nth] = byte;
	if (nth == P1) {
		s->asleep = false;
		s->on = false;
	} else if (nth == TCR && byte < s->system[CR] + 2) {
		sim_broken_rule(chip, "TC/R %u is too short for C/R %u", byte, s->system[CR]);
	}
}

static void memory_write(struct sim_chip *chip, __u8 byte)
{
	struct sim_s1d13700 *s = &chip->s1d13700;
	const int steps[] = { 1, -1, -(int)line_pitch(s), line_pitch(s) };

	if (s->cursor >= RAM_BYTES)
		sim_broken_rule(chip, "write at 0x%04x, beyond the RAM", s->cursor);
	else
		sim_store(chip, s->cursor, byte);
	s->cursor += steps[s->direction];
}

static void take_parameter(struct sim_chip *chip, __u8 byte)
{
	struct sim_s1d13700 *s = &chip->s1d13700;
	unsigned int nth = s->parameter++;

	if (s->opcode == 0x42) {
		memory_write(chip, byte);
	} else if (s->opcode == 0x40 && nth < sizeof(s->system)) {
		system_set(chip, nth, byte);
	} else if (s->opcode == 0x44 && nth < sizeof(s->scroll)) {
		s->scroll[nth] = byte;
		chip->view_changed = nth == 1;
	} else if (s->opcode == 0x46 && nth < 2) {
		s->cursor = nth ? (s->cursor & 0x00ff) | byte << 8 : (s->cursor & 0xff00) | byte;
	} else if ((s->opcode == 0x58 || s->opcode == 0x59) && !nth) {
		s->layers = byte;
		s->on = s->opcode & 1;
		chip->view_changed = true;
	} else if (s->opcode == 0x5a && !nth) {
		s->dot_scroll = byte & 7;
	} else if (s->opcode == 0x5b && !nth) {
		s->overlay = byte;
	} else if (s->opcode == 0x5d && nth < 2) {
		s->cursor_form = byte;
	} else if (s->opcode == 0x60 && !nth && byte < 3) {
		s->depth = byte;
	} else if (s->opcode != 0x5c || nth >= 2) {
		sim_broken_rule(chip, "parameter %u, 0x%02x, of command 0x%02x", nth + 1, byte,
				s->opcode);
	}
}

static __u32 s1d13700_write(struct sim_chip *chip, unsigned int unit, bool command, __u8 byte)
{
	struct sim_s1d13700 *s = &chip->s1d13700;

	if (!command) {
		take_parameter(chip, byte);
		return 0;
	}

	s->parameter = 0;
	s->opcode = byte;
	/* Field reports: parameters are lost while the oscillator starts. */
	if (byte == 0x40)
		return 1000000;

	if (s->asleep) {
		sim_broken_rule(chip, "command 0x%02x in power save", byte);
		s->opcode = 0;
	} else if ((byte & 0xfc) == 0x4c) {
		s->direction = byte & 3;
	} else if (byte == 0x53) {
		s->asleep = true;
	} else if (byte == 0x58) {
		s->on = false;
	}
	return 0;
}

static bool s1d13700_is_on(const struct sim_chip *chip)
{
	return chip->s1d13700.on && !chip->s1d13700.asleep;
}

/* @block points at a start address and a line count. */
static unsigned int block_dot(struct sim_chip *chip, const __u8 *block, unsigned int x,
			      unsigned int y)
{
	const struct sim_s1d13700 *s = &chip->s1d13700;
	unsigned int bits = 1 << s->depth, darkest = (1 << bits) - 1;
	unsigned int bit = (x + s->dot_scroll) * bits;
	unsigned int address = (block[1] << 8 | block[0]) + y * line_pitch(s) + bit / 8;

	if (y > block[2] || bit / 8 > s->system[CR])
		return 0;
	if (address >= RAM_BYTES) {
		chip->saw_noise = true;
		return SIM_DARKEST;
	}
	return (sim_fetch(chip, address) >> (8 - bits - bit % 8) & darkest) * SIM_DARKEST / darkest;
}

static unsigned int s1d13700_dot(struct sim_chip *chip, unsigned int x, unsigned int y)
{
	const struct sim_s1d13700 *s = &chip->s1d13700;
	unsigned int first = 0, second;

	/* A scan that does not fit the glass, a cursor, or block 1 as text. */
	if (s->system[LF] != chip->module.height - 1 || (s->system[FX] & 15) != 7 ||
	    s->system[P1] & 0x08 || s->layers & 3 || (s->layers & 0x0c && !(s->overlay & 0x04))) {
		chip->saw_noise = true;
		return (x ^ y) & 1 ? SIM_DARKEST : 0;
	}

	if (s->layers & 0x0c)
		first = block_dot(chip, s->scroll, x, y);
	if (!(s->layers & 0x30))
		return first;

	second = block_dot(chip, s->scroll + 3, x, y);
	if ((s->overlay & 3) == 1)
		return first ^ second;
	return (s->overlay & 3) == 2 ? first & second : first | second;
}

static bool s1d13700_is_asleep(const struct sim_chip *chip)
{
	return chip->s1d13700.asleep;
}

static void s1d13700_configure(struct sim_module *module, sim_property_fn *property,
			       const void *node)
{
	module->staggered = property(node, "epson,staggered-select", 0);
	module->reset_ms = property(node, "epson,reset-ms", 0);
}

static struct sim_model model = {
	.chip_name = "s1d13700",
	.clock_hz = 10000000,
	.set_up_blanks = true,
	.configure = s1d13700_configure,
	.limits = s1d13700_limits,
	.selected = sim_selected_when_low,
	.scramble = s1d13700_scramble,
	.reset = s1d13700_reset,
	.write = s1d13700_write,
	.is_on = s1d13700_is_on,
	.dot = s1d13700_dot,
	.is_asleep = s1d13700_is_asleep,
};

REGISTER_SIM_MODEL(model);
