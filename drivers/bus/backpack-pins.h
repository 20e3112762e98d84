/* SPDX-License-Identifier: GPL-2.0 */
/* How a backpack's expander is wired. Each set of pins is a byte, as the expander takes it. */
#ifndef MONOLCD_BACKPACK_H
#define MONOLCD_BACKPACK_H

#include "transfer.h"

struct device;

/**
 * struct monolcd_backpack - an expander's pins; any that is not named here is held low
 * @has_registers: it is an MCP23008, not a PCF8574
 * @dc: the pin for RS
 * @strobes: the pins for E, of all chips
 * @strobe_of: the pin for E of each chip
 * @nibbles: the data pins that are high for each value
 * @light: the pin for the backlight
 * @light_low: the backlight is on while its pin is low
 */
struct monolcd_backpack {
	bool has_registers;
	u8 dc, strobes, strobe_of[MONOLCD_MAX_STROBES];
	u8 nibbles[16];
	u8 light;
	bool light_low;
};

int monolcd_backpack_read(struct monolcd_backpack *backpack, struct device *dev,
			  unsigned int chips);

#endif
