// SPDX-License-Identifier: GPL-2.0
/* The PG12864, and the 12864A of the shops. They differ in their backlights. */

#include "common/circuits.h"

static const struct module_pin pins[] = {
	{ "1", "VSS", "GND" },
	{ "2", "VDD", "5V" },
	{ "3", "V0", "V0", .note = "about -7.7 V on Powertip's" },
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

#define PARTS(light_resistor) {							\
	DATA_BUFFER("U1"),							\
	HCT245("U2", "raises the control lines to 5 V",				\
	       "GPIO16", "D/I", "GPIO13", "E", "GPIO17", "CS1", "GPIO18", "CS2", \
	       "RSTIN", "RST", "GND", NULL, "GND", NULL, "GND", NULL),		\
	LIGHT_SWITCH, light_resistor, GATE_RESISTOR, GATE_PULL_DOWN,		\
	AT_REST("R4", "E", "GPIO13", "GND"),					\
	RESET_GUARD, GUARD_PULL_UP("R5"),					\
	CONTRAST("Vout"),							\
	BYPASS("C1", "U1"),							\
	BYPASS("C2", "U2"),							\
	{ }									\
}

static const struct part parts[] = PARTS(LIGHT_RESISTOR("120", "0.25"));
static const struct part powertips_parts[] = PARTS(LIGHT_RESISTOR("2.2", "2"));

static const struct netlist relatives[] = {
	{ "pin_backlight=12", pins, powertips_parts, "pg12864-powertip", "PG12864",
	  .caution = NEEDS_SHIFTER
		     "\nR1 is only for Powertip's own part. It burns out a white LED." },
	{ }
};

static const char *const samples[] = {
	"pin_cs1=2", "pin_cs2=2", "pin_cs3=2", "cs_low,pin_cs3_low=2", "cs_low", "cs_single",
	"cs_binary", "cs_binary,cs_left=3", "cs_binary,cs_middle=3", "cs_binary,cs_right=3",
	"clock=250000", NULL
};

static struct lcd_module description = {
	.vendor = "powertip",
	.name = "pg12864",
	.chip = "ks0108",
	.pins_of = "Powertip",
	.rank = 3,
	.size = { 128, 64 },
	.largest = { 192, 64 },
	.size_mm = { 67, 33 },
	.glass = { 0xa9c23f, 0x1e2f3c, 480, 480, 520, 520 },
	.keeps_its_size = true,
	.buses = { { "6800", "" } },
	.lines = "cs-gpios=10,11",
	.samples = samples,
	.netlist = { "pin_backlight=12", pins, parts },
	.relatives = relatives,
	.contrast_advice = "V0 needs about -7.7 V, and the inputs need 5 V levels",
	.caution = NEEDS_SHIFTER
		   "\nR1 is safe for any backlight. For Powertip's, see: lcdctl wiring pg12864-powertip",
};

REGISTER_LCD_MODULE(description);
