// SPDX-License-Identifier: GPL-2.0
/* The PG320240. Pins 3 and 17 are wired as in the one published circuit for it. */

#include "common/circuits.h"

#define PINS(rd, wr) {								\
	{ "1", "VSS", "GND" },							\
	{ "2", "VDD", "5V" },							\
	{ "3", "Adj1", "ADJ", .note = "about 2.2 kΩ to ground" },		\
	{ "4", "/RD", rd, "rd-gpios enable-gpios" },				\
	{ "5", "/WR", wr, "wr-gpios rw-gpios", .otherwise = "ground" },		\
	{ "6", "A0", "A0", "dc-gpios" },					\
	DATA("7", 0, "DB0"), DATA("8", 1, "DB1"), DATA("9", 2, "DB2"), DATA("10", 3, "DB3"), \
	DATA("11", 4, "DB4"), DATA("12", 5, "DB5"), DATA("13", 6, "DB6"), DATA("14", 7, "DB7"), \
	{ "15", "/CS", "/CS", "cs-gpios", .otherwise = "ground" },		\
	{ "16", "/RESET", "/RESET", "reset-gpios", OWN_RESET },			\
	{ "17", "/Doff", "/DOFF" },						\
	{ "18", "NC" },								\
	{ "19", "BL-A", "LEDA" },						\
	CATHODE("20", "BL-K"),							\
	/* The touch film's own connector */					\
	{ "T1", "YU", "YU" },							\
	{ "T2", "XR", "XR" },							\
	{ "T3", "YD", "YD" },							\
	{ "T4", "XL", "XL" },							\
	{ }									\
}

#define PARTS(gpio, strobe, at_rest) {						\
	DATA_BUFFER("U1"),							\
	HCT245("U2", "raises the control lines to 5 V",				\
	       gpio, strobe, "GPIO16", "A0", "GPIO5", "/CS", "RSTIN", "/RESET",	\
	       "GND", NULL, "GND", NULL, "GND", NULL, "GND", NULL),		\
	{ "U3", TOUCH_BOARD, "XPT2046", NULL, "only for touch; on 3.3 V",	\
	  { "3V3", "GND", "GPIO11", "GPIO7", "GPIO10", "GPIO9", "GPIO17",	\
	    "XR", "XL", "YD", "YU" } },						\
	LIGHT_SWITCH, LIGHT_RESISTOR("18", "0.5"), GATE_RESISTOR, GATE_PULL_DOWN, \
	at_rest,								\
	AT_REST("R5", "/CS", "GPIO5", "3V3"),					\
	RESET_GUARD, GUARD_PULL_UP("R6"),					\
	{ "R7", RESISTOR, "10k", "0.25", "pulls /Doff up", { "/DOFF", "5V" } },	\
	{ "RV1", TRIMMER, "5k", "0.25", "sets the contrast", { "LEAST", "ADJ" } }, \
	{ "R8", RESISTOR, "1k", "0.25", "keeps RV1 from reaching 0 Ω", { "LEAST", "GND" } }, \
	BYPASS("C1", "U1"),							\
	BYPASS("C2", "U2"),							\
	{ }									\
}

static const struct module_pin pins[] = PINS("5V", "/WR");
static const struct part parts[] = PARTS("GPIO6", "/WR", AT_REST("R4", "/WR", "GPIO6", "3V3"));

static const struct module_pin pins_6800[] = PINS("E", "GND");
static const struct part parts_6800[] = PARTS("GPIO13", "E", AT_REST("R4", "E", "GPIO13", "GND"));

static const struct netlist relatives[] = {
	{ "pin_backlight=12,touch", pins_6800, parts_6800, "pg320240-6800", "PG320240",
	  { "pin_e=13" }, "pin_e=13",
	  NEEDS_SHIFTER "\nPin 4 is E here, and pin 5 R/W. With both high the module drives 5 V.",
	  "enable-gpios" },
	{ }
};

static const char *const samples[] = {
	"shades=4", "divider=8,clock=32000000", "clock=32000000,divider=8", "tcr=68",
	"cs_staggered", "reset_ms=50", "touch,rotate=90", "touch", "touch,touch_cs=0",
	"touch,touch_ohms=500", "touch,pin_pen=2", NULL
};

static struct lcd_module description = {
	.vendor = "powertip",
	.name = "pg320240",
	.chip = "s1d13700",
	.pins_of = "Powertip",
	.rank = 2,
	.size = { 320, 240 },
	.largest = { 640, 240 },
	.size_mm = { 77, 58 },
	.glass = { 0xdde4e6, 0x1c2230, 220, 220, 240, 240 },
	.has_greys = true,
	.buses = { { "8080", "" }, { "6800" } },
	.samples = samples,
	.netlist = { "pin_backlight=12,touch", pins, parts },
	.relatives = relatives,
	.contrast_advice = "turn the contrast trimmer; the inputs need 5 V levels",
	.caution = NEEDS_SHIFTER,
};

REGISTER_LCD_MODULE(description);
