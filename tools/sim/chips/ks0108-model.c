// SPDX-License-Identifier: GPL-2.0
/* Samsung KS0108s on a PG12864: one unit for each 64 columns, each busy on its own. */

#include "model.h"

static unsigned int units(const struct sim_chip *chip)
{
	return chip->module.width / 64;
}

static void ks0108_limits(const struct sim_chip *chip, struct sim_limits *limits)
{
	*limits = (struct sim_limits) {
		.address_setup = { "tASU", 140 },
		.address_hold = { "tAH", 10 },
		.data_setup = { "tDSU", 200 },
		.data_hold = { "tDHW", 10 },
		.cycle = { "tC", 1000 },
		.pulse = { "tWH", 450 },
		.pause = { "tWL", 450 },
		.reset = { "the reset pulse", 1000 },
		.recovery = { "reset recovery", sim_clocks(chip, 3) },
	};
}

static unsigned int ks0108_selected(const struct sim_chip *chip)
{
	unsigned int levels = chip->pins >> SIM_CS0, unit;

	if (chip->module.selects_active_low)
		levels = ~levels;
	if (!chip->module.selects_decoded)
		return levels & ((1 << units(chip)) - 1);

	for (unit = 0; unit < units(chip); unit++)
		if (chip->module.select_codes[unit] == (levels & 7))
			return 1 << unit;
	return 0;
}

static void ks0108_scramble(struct sim_chip *chip)
{
	struct sim_ks0108 *k = &chip->ks0108;
	unsigned int unit;

	for (unit = 0; unit < SIM_UNITS; unit++) {
		k->page[unit] = sim_random(chip) & 7;
		k->column[unit] = sim_random(chip) & 63;
		k->start[unit] = sim_random(chip) & 63;
		k->on[unit] = sim_random(chip) & 1;
	}
}

static void ks0108_reset(struct sim_chip *chip)
{
	memset(chip->ks0108.start, 0, sizeof(chip->ks0108.start));
	memset(chip->ks0108.on, 0, sizeof(chip->ks0108.on));
}

static __u32 ks0108_write(struct sim_chip *chip, unsigned int unit, bool data, __u8 byte)
{
	struct sim_ks0108 *k = &chip->ks0108;

	if (data) {
		sim_store(chip, (unit * 8 + k->page[unit]) * 64 + k->column[unit], byte);
		k->column[unit] = (k->column[unit] + 1) % 64;
	} else if (byte >> 1 == 0x1f) {
		k->on[unit] = byte & 1;
		chip->view_changed = k->on[unit];
	} else if (byte >> 6 == 1) {
		k->column[unit] = byte & 63;
	} else if (byte >> 3 == 0x17) {
		k->page[unit] = byte & 7;
	} else if (byte >> 6 == 3) {
		k->start[unit] = byte & 63;
		chip->view_changed = true;
	} else {
		sim_broken_rule(chip, "0x%02x is no command", byte);
	}
	return sim_clocks(chip, 3);
}

static bool ks0108_is_on(const struct sim_chip *chip)
{
	return memchr(chip->ks0108.on, true, units(chip));
}

static unsigned int ks0108_dot(struct sim_chip *chip, unsigned int x, unsigned int y)
{
	const struct sim_ks0108 *k = &chip->ks0108;
	unsigned int unit = x / 64, row = (y + k->start[unit]) % 64;

	if (!k->on[unit])
		return 0;
	return sim_fetch(chip, (unit * 8 + row / 8) * 64 + x % 64) >> row % 8 & 1 ? SIM_DARKEST : 0;
}

static struct sim_model model = {
	.chip_name = "ks0108",
	.clock_hz = 107500,
	.limits = ks0108_limits,
	.selected = ks0108_selected,
	.scramble = ks0108_scramble,
	.reset = ks0108_reset,
	.write = ks0108_write,
	.is_on = ks0108_is_on,
	.dot = ks0108_dot,
};

REGISTER_SIM_MODEL(model);
