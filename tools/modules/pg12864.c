// SPDX-License-Identifier: GPL-2.0
/* The PG12864. */

#include "common/circuits.h"

static const struct module_pin pins[] = {
	{ "1", "VSS", "GND" },
	{ "2", "VDD", "5V" },
	{ "3", "V0", "V0", .note = "about -7.7 V" },
	{ "4", "D/I", "D/I", "dc-gpios" },
	{ "5", "R/W", "GND", "rw-gpios" },
	{ "6", "E", "E", "enable-gpios" },
	DATA("7", 0, "DB0"), DATA("8", 1, "DB1"), DATA("9", 2, "DB2"), DATA("10", 3, "DB3"),
	DATA("11", 4, "DB4"), DATA("12", 5, "DB5"), DATA("13", 6, "DB6"), DATA("14", 7, "DB7"),
	{ "15", "CS1", "CS1", "cs-gpios", 0, "its active level" },
	{ "16", "CS2", "CS2", "cs-gpios", 1 },
	{ "-", "CS3", NULL, "cs-gpios", 2 },
	{ "17", "RST", "RST", "reset-gpios", OWN_RESET },
	{ "18", "Vout", "Vout" },
	{ "19", "A", "LEDA" },
	CATHODE("20", "K"),
	{ }
};

static const struct part parts[] = {
	DATA_BUFFER("U1"),
	HCT245("U2", "raises the control lines to 5 V",
	       "GPIO16", "D/I", "GPIO13", "E", "GPIO17", "CS1", "GPIO18", "CS2",
	       "GPIO4", "RST", "GND", NULL, "GND", NULL, "GND", NULL),
	LIGHT_SWITCH, LIGHT_RESISTOR("2.2", "2"), GATE_RESISTOR, GATE_PULL_DOWN,
	AT_REST("R4", "E", "GPIO13", "GND"),
	AT_REST("R5", "RST", "GPIO4", "3V3"),
	CONTRAST("Vout"),
	BYPASS("C1", "U1"),
	BYPASS("C2", "U2"),
	{ }
};

const struct netlist netlist_pg12864 = { "pin_backlight=12", pins, parts };
