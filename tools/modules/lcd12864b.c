// SPDX-License-Identifier: GPL-2.0
/* The 12864B. Most run on 5 V, and then take 3.5 V as high. Some are made for 3.3 V. */

#include "common/circuits.h"

#define PINS(vcc, vout, rst, rs, rw, e, psb, d0, d1, d2, d3, d4, d5, d6, d7) {	\
	{ "1", "GND", "GND" },							\
	{ "2", "VCC", vcc },							\
	{ "3", "V0", "V0", .note = "open if the board has a trimmer" },		\
	{ "4", "RS, CS", rs, "dc-gpios spi-cs" },				\
	{ "5", "R/W, SID", rw, "rw-gpios spi-mosi" },				\
	{ "6", "E, SCLK", e, "enable-gpios spi-sck" },				\
	DATA("7", 0, d0), DATA("8", 1, d1), DATA("9", 2, d2),			\
	DATA("10", 3, d3), DATA("11", 4, d4), DATA("12", 5, d5),		\
	DATA("13", 6, d6), DATA("14", 7, d7),					\
	{ "15", "PSB", psb, .note = "open if the board ties it" },		\
	{ "16", "NC" },								\
	{ "17", "RST", rst, "reset-gpios", .otherwise = "pin 2" },		\
	{ "18", "VOUT", vout },							\
	{ "19", "BLA", "LEDA" },						\
	CATHODE("20", "BLK"),							\
	{ }									\
}

#define PARTS(select, gpio, ...) {						\
	__VA_ARGS__,								\
	LIGHT_SWITCH, LIGHT_RESISTOR("47", "0.25"), GATE_RESISTOR, GATE_PULL_DOWN, \
	RESET_GUARD, GUARD_PULL_UP("R4"),					\
	AT_REST("R5", select, gpio, "GND"),					\
	{ "RV1", TRIMMER, "10k", "0.25", "sets the contrast", { "GND", "V0", "5V" } }, \
	BYPASS("C1", "U1"),							\
	{ }									\
}

static const struct module_pin pins[] =
	PINS("5V", NULL, "RST", "CS", "SID", "SCLK", "GND",
	     NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

static const struct part parts[] =
	PARTS("CS", "GPIO8",
	      HCT245("U1", "raises the signals to 5 V",
		     "GPIO8", "CS", "GPIO10", "SID", "GPIO11", "SCLK", "RSTIN", "RST",
		     "GND", NULL, "GND", NULL, "GND", NULL, "GND", NULL));

static const struct module_pin parallel_pins[] =
	PINS("5V", NULL, "RST", "RS", "GND", "E", "5V",
	     "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7");

static const struct part parallel_parts[] =
	PARTS("E", "GPIO13", DATA_BUFFER("U1"),
	      HCT245("U2", "raises the control lines to 5 V",
		     "GPIO16", "RS", "GPIO13", "E", "RSTIN", "RST", "GND", NULL,
		     "GND", NULL, "GND", NULL, "GND", NULL, "GND", NULL),
	      BYPASS("C2", "U2"));

/* Its own doubler makes the contrast voltage. */
static const struct module_pin pins_3v3[] =
	PINS("3V3", "VOUT", "GPIO4", "GPIO8", "GPIO10", "GPIO11", "GND",
	     NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);

static const struct part parts_3v3[] = {
	LIGHT_SWITCH,
	{ "R1", RESISTOR, "22", "0.25", "sets the backlight's current", { "3V3", "LEDA" } },
	GATE_RESISTOR, GATE_PULL_DOWN,
	AT_REST("R4", "RST", "GPIO4", "3V3"),
	AT_REST("R5", "CS", "GPIO8", "GND"),
	{ "RV1", TRIMMER, "10k", "0.25", "sets the contrast", { "GND", "V0", "VOUT" } },
	{ }
};

static const struct netlist relatives[] = {
	{ "pin_backlight=12", parallel_pins, parallel_parts, "st7920-6800", "ST7920", { "bus6800" },
	  "bus6800", .telltale = "data-gpios" },
	{ "pin_backlight=12", pins_3v3, parts_3v3, "st7920-3v3", "ST7920",
	  .caution = "This is for a module whose voltage doubler is on. 5 V would damage it." },
	{ }
};

static const char *const samples[] = {
	"bus6800,pin_e=2", "bus6800,pin_rw=2", "bus6800,pin_dc=2", "bus6800,pin_d0=2",
	"bus6800,pin_d1=2", "bus6800,pin_d2=2", "bus6800,pin_d3=2", "bus6800,pin_d4=2",
	"bus6800,pin_d5=2", "bus6800,pin_d6=2", "bus6800,pin_d7=2", "bus6800,id=2", "bus6800",
	"clock=470000", "height=32,width=192", NULL
};

static struct lcd_module description = {
	.vendor = "sitronix",
	.name = "st7920",
	.chip = "st7920",
	.rank = 6,
	.size = { 128, 64 },
	.largest = { 256, 64 },
	.size_mm = { 67, 33 },
	.glass = { 0xa9c23f, 0x1e2f3c, 480, 480, 520, 520 },
	.keeps_its_size = true,
	.needs_own_spi = true,
	.buses = { { "spi", "" }, { "6800", "bus6800" } },
	.lines = "-cs-gpios",
	.serial_lines = "-dc-gpios spi-cs-high spi-max-frequency=600000",
	.samples = samples,
	.netlist = { "pin_backlight=12", pins, parts },
	.relatives = relatives,
	.contrast_advice = "turn the trimmer; PSB must be at ground for SPI, and at 5 V otherwise",
	.caution = NEEDS_SHIFTER
		   "\n5 V damages a module that is made for 3.3 V; see: lcdctl wiring st7920-3v3",
};

REGISTER_LCD_MODULE(description);
