// SPDX-License-Identifier: GPL-2.0
/* The PG24064. 3.3 V would just do for its inputs, but it pulls /RESET up to 5 V. */

#include "common/circuits.h"

#define PINS(rd) {								\
	{ "1", "FG", "GND" },							\
	{ "2", "VSS", "GND" },							\
	{ "3", "VDD", "5V" },							\
	{ "4", "VEE", "VEE" },							\
	{ "5", "/WR", "/WR", "wr-gpios" },					\
	{ "6", "/RD", rd, "rd-gpios" },						\
	{ "7", "/CE", "/CE", "cs-gpios", .otherwise = "ground" },		\
	{ "8", "C/D", "C/D", "dc-gpios" },					\
	{ "9", "NC" },								\
	{ "10", "/RESET", "/RESET", "reset-gpios", OWN_RESET },			\
	DATA("11", 0, "DB0"), DATA("12", 1, "DB1"), DATA("13", 2, "DB2"),	\
	DATA("14", 3, "DB3"), DATA("15", 4, "DB4"), DATA("16", 5, "DB5"),	\
	DATA("17", 6, "DB6"), DATA("18", 7, "DB7"),				\
	{ "19", "FS", "5V", .note = "ground for dots=8" },			\
	{ "20", "V0", "V0", .note = "about -7.4 V" },				\
	{ "21", "A", "LEDA" },							\
	CATHODE("22", "K"),							\
	{ }									\
}

#define PARTS(rd_gpio, rd, ...) {						\
	__VA_ARGS__,								\
	HCT245("U2", "raises the control lines to 5 V",				\
	       "GPIO6", "/WR", "GPIO5", "/CE", "GPIO16", "C/D", "RSTIN", "/RESET", \
	       rd_gpio, rd, "GND", NULL, "GND", NULL, "GND", NULL),		\
	LIGHT_SWITCH, LIGHT_RESISTOR("22", "0.5"), GATE_RESISTOR, GATE_PULL_DOWN, \
	AT_REST("R4", "/WR", "GPIO6", "3V3"),					\
	AT_REST("R5", "/CE", "GPIO5", "3V3"),					\
	RESET_GUARD, GUARD_PULL_UP("R6"),					\
	CONTRAST("VEE"),							\
	BYPASS("C1", "U1"),							\
	BYPASS("C2", "U2"),							\
	{ }									\
}

static const struct module_pin pins[] = PINS("5V");
static const struct part parts[] = PARTS("GND", NULL, DATA_BUFFER("U1"));

static const struct module_pin reading_pins[] = PINS("/RD");

static const struct part reading_parts[] =
	PARTS("GPIO19", "/RD",
	      { "U1", TRANSLATOR, "74LVC8T245", NULL, "passes the data both ways, as /RD chooses",
		{ "3V3", "GPIO19", "GPIO20", "GPIO21", "GPIO22", "GPIO23", "GPIO24", "GPIO25",
		  "GPIO26", "GPIO27", "GND", "GND", "GND", "DB7", "DB6", "DB5", "DB4", "DB3",
		  "DB2", "DB1", "DB0", "GND", "5V", "5V" } },
	      AT_REST("R7", "/RD", "GPIO19", "3V3"));

static const struct netlist relatives[] = {
	{ "pin_rd=19,pin_backlight=12", reading_pins, reading_parts, "pg24064-reads", "PG24064",
	  { "status_reads" }, "status_reads",
	  "U1's side A goes to the Pi. A 74LVC4245A will not do: its side A is the one on 5 V.",
	  "toshiba,status-reads" },
	{ }
};

static const char *const samples[] = {
	"dots=8", "clock=3000000", "ram=8192", "pin_rd=2,status_reads", NULL
};

static struct lcd_module description = {
	.vendor = "powertip",
	.name = "pg24064",
	.chip = "t6963c",
	.pins_of = "Powertip",
	.rank = 1,
	.size = { 240, 64 },
	.largest = { 240, 128 },
	.size_mm = { 106, 28 },
	.glass = { 0xdfe6e4, 0x1c2230, 400, 400, 440, 440 },
	.buses = { { "8080", "" } },
	.samples = samples,
	.netlist = { "pin_backlight=12", pins, parts },
	.relatives = relatives,
	.contrast_advice = "V0 needs about -7.4 V, from a trimmer between VEE and VDD",
	.caution = "With /RD low the module drives 5 V: status reads need a two-way level shifter.",
};

REGISTER_LCD_MODULE(description);
