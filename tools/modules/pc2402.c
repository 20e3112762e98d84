// SPDX-License-Identifier: GPL-2.0
/*
 * The PC2402, and the modules that shops sell with the same chip. 3.3 V would do for their
 * inputs, but they pull the data lines up to 5 V.
 */

#include "common/circuits.h"

/* Makers differ in the contrast voltage, and in the numbers of the backlight's pins. */
#define PINS(contrast, anode, cathode, d0, d1, d2, d3) {			\
	{ "1", "VSS", "GND" },							\
	{ "2", "VDD", "5V" },							\
	{ "3", "V0", "V0", .note = contrast },					\
	{ "4", "RS", "RS", "rs-gpios" },					\
	{ "5", "R/W", "GND", "rw-gpios" },					\
	{ "6", "E", "E", "enable-gpios" },					\
	{ "-", "E2", NULL, "enable-gpios", 1 },					\
	DATA("7", 0, d0), DATA("8", 1, d1), DATA("9", 2, d2),			\
	DATA("10", 3, d3), DATA("11", 4, "DB4"), DATA("12", 5, "DB5"),		\
	DATA("13", 6, "DB6"), DATA("14", 7, "DB7"),				\
	{ anode, "LED A", "LEDA" },						\
	CATHODE(cathode, "LED K"),						\
	{ }									\
}

#define BUFFER_OF_SIX								\
	HCT245("U1", "keeps the module's 5 V from the Pi",			\
	       "GPIO16", "RS", "GPIO13", "E", "GPIO24", "DB4", "GPIO25", "DB5",	\
	       "GPIO26", "DB6", "GPIO27", "DB7", "GND", NULL, "GND", NULL)

/* The datasheet gives the backlight's pads no numbers. */
static const struct module_pin pins[] = PINS("about -1.9 V", "A", "K", NULL, NULL, NULL, NULL);

/* RV1 pulls U2's output above ground until the pump starts, which would latch it up but for D1. */
#define PARTS(...) {								\
	__VA_ARGS__,								\
	{ "U2", CHARGE_PUMP, "ICL7660S", NULL, "makes -5 V for the contrast",	\
	  { NULL, "CAP+", "GND", "CAP-", "NEG", NULL, NULL, "5V" } },		\
	LIGHT_SWITCH, LIGHT_RESISTOR("5.6", "1"), GATE_RESISTOR, GATE_PULL_DOWN, \
	{ "D1", DIODE, "1N5817", NULL, "protects U2; its band goes to ground",	\
	  { "NEG", "GND" } },							\
	AT_REST("R4", "E", "GPIO13", "GND"),					\
	CONTRAST("NEG"),							\
	BYPASS("C1", "U1"),							\
	CERAMIC("C2", "10u", "U2's pump", "CAP+", "CAP-"),			\
	CERAMIC("C3", "10u", "U2's output", "NEG", "GND"),			\
	{ }									\
}

static const struct part parts[] = PARTS(BUFFER_OF_SIX);

static const struct module_pin bus8_pins[] =
	PINS("about -1.9 V", "A", "K", "DB0", "DB1", "DB2", "DB3");

static const struct part bus8_parts[] =
	PARTS(BUFFER_OF_SIX,
	      HCT245("U3", "keeps DB0 to DB3's 5 V from the Pi",
		     "GPIO20", "DB0", "GPIO21", "DB1", "GPIO22", "DB2", "GPIO23", "DB3",
		     "GND", NULL, "GND", NULL, "GND", NULL, "GND", NULL),
	      BYPASS("C4", "U3"));

static const struct module_pin ordinary_pins[] =
	PINS("about 0.5 V", "15", "16", NULL, NULL, NULL, NULL);

static const struct part ordinary_parts[] = {
	BUFFER_OF_SIX,
	LIGHT_SWITCH, LIGHT_RESISTOR("120", "0.25"), GATE_RESISTOR, GATE_PULL_DOWN,
	AT_REST("R4", "E", "GPIO13", "GND"),
	CONTRAST("GND"),
	BYPASS("C1", "U1"),
	{ }
};

static const struct netlist relatives[] = {
	{ "", SHIFTED_I2C_PINS, SHIFTED_I2C_PARTS, "backpack", "Backpack",
	  { "backpack", "mcp23008" }, "lcd2004",
	  "Go by the names beside the backpack's pins; their order varies.\n"
	  "Without U1, the backpack pulls SDA and SCL up to 5 V, which can destroy the Pi.",
	  .on_backpack = true },
	{ "pin_backlight=12", ordinary_pins, ordinary_parts, "lcd1602", "16x2, 20x4",
	  .example = "columns=16,rows=2", .for_other_sizes = true },
	{ "pin_backlight=12", bus8_pins, bus8_parts, "pc2402-bus8", "PC2402", { "bus8" }, "bus8",
	  .telltale = "data-gpios", .telltale_index = 7 },
	{ }
};

static const char *const samples[] = {
	"bus8", "bus8,pin_d0=2", "bus8,pin_d1=2", "bus8,pin_d2=2", "bus8,pin_d3=2", "pin_rs=2",
	"backpack", "mcp23008", "backpack,addr=0x3f", "backpack,pin_light=7",
	"backpack,light_low", "columns=16", "columns=20,rows=4", "columns=16,rows=1,single_run",
	"columns=40,rows=4,pin_e2=19", "clock=270000", "rom=cyrillic", "cell=8x16", NULL
};

static struct lcd_module description = {
	.vendor = "powertip",
	.name = "pc2402",
	.chip = "hd44780",
	.pins_of = "Powertip",
	.rank = 5,
	.size = { 24 * 5, 2 * 8 },
	.largest = { 40 * 5, 4 * 8 },
	.size_mm = { 88, 12 },
	.glass = { 0xa9c23f, 0x1e2f3c, 600, 650, 650, 700, 5, 8 },
	.keeps_its_size = true,
	.buses = { { "nibbles", "" }, { "6800", "bus8" } },
	.lines = "-cs-gpios -reset-gpios -dc-gpios rs-gpios=8",
	.samples = samples,
	.netlist = { "pin_backlight=12", pins, parts },
	.relatives = relatives,
	.contrast_advice = "V0 needs about -1.9 V; an ordinary 16x2 or 20x4 needs about +0.5 V",
	.caution = "With R/W high the module drives 5 V into the Pi.",
};

REGISTER_LCD_MODULE(description);
