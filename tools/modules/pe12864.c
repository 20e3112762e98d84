// SPDX-License-Identifier: GPL-2.0
/* The PE12864. Its drive voltages are negative, and count down from VDD. */

#include "common/circuits.h"

#define TOO_MUCH	.note = "a capacitor here overloads the module"

#define PINS(ps, c86, rd, wr, cs, d7, d6, d5, d4, d3, d2, d1, d0) {		\
	{ "1", "IRS", "3V3" },							\
	{ "2", "HPM", "3V3" },							\
	{ "3", "P/S", ps },							\
	{ "4", "C86", c86 },							\
	{ "5", "VR" },								\
	{ "6", "V5", "V5" },							\
	{ "7", "V4", "V4" },							\
	{ "8", "V3", "V3" },							\
	{ "9", "V2", "V2" },							\
	{ "10", "V1", "V1" },							\
	{ "11", "VRS" },							\
	{ "12", "C4-", TOO_MUCH },						\
	{ "13", "C2+", "C2+" },							\
	{ "14", "C2-", "PUMP2" },						\
	{ "15", "C1-", "C1-" },							\
	{ "16", "C1+", "PUMP1" },						\
	{ "17", "C3-", "PUMP3" },						\
	{ "18", "C5-", TOO_MUCH },						\
	{ "19", "VOUT", "VOUT" },						\
	{ "20", "VSS", "GND" },							\
	{ "21", "VDD", "3V3", .note = "never 5 V" },				\
	{ "22", "DB7, SI", d7, "data-gpios spi-mosi", 7 },			\
	{ "23", "DB6, SCL", d6, "data-gpios spi-sck", 6 },			\
	DATA("24", 5, d5), DATA("25", 4, d4),					\
	DATA("26", 3, d3), DATA("27", 2, d2),					\
	DATA("28", 1, d1), DATA("29", 0, d0),					\
	{ "30", "/RD, E", rd, "rd-gpios enable-gpios" },			\
	{ "31", "/WR, R/W", wr, "wr-gpios rw-gpios" },				\
	{ "32", "A0", "GPIO16", "dc-gpios" },					\
	{ "33", "/RES", "GPIO4", "reset-gpios", OWN_RESET },			\
	{ "34", "/CS1", cs, "cs-gpios spi-cs", .otherwise = "ground" },		\
	/* The backlight has leads of its own. */				\
	{ "A", "LED A", "LEDA" },						\
	CATHODE("K", "LED K"),							\
	{ }									\
}

#define PARALLEL_PINS(c86, rd, wr)						\
	PINS("3V3", c86, rd, wr, "GPIO5", "GPIO27", "GPIO26", "GPIO25", "GPIO24", \
	     "GPIO23", "GPIO22", "GPIO21", "GPIO20")

/* The capacitors count from 11, as the pins C4- and C5- must not get one. */
#define PARTS(cs, ...) {							\
	LIGHT_SWITCH, LIGHT_RESISTOR("12", "0.5"), GATE_RESISTOR, GATE_PULL_DOWN, \
	AT_REST("R4", "/RES", "GPIO4", "3V3"),					\
	AT_REST("R5", "/CS1", cs, "3V3"),					\
	CERAMIC("C11", "2.2u", "the booster's first stage", "C1-", "PUMP1"),	\
	CERAMIC("C12", "2.2u", "the booster's second stage", "PUMP2", "C2+"),		\
	CERAMIC("C13", "2.2u", "the booster's last, fourfold stage", "PUMP3", "PUMP1"), \
	CERAMIC("C14", "2.2u", "steadies the booster's output", "VOUT", "GND"),			\
	CERAMIC("C15", "1u", "steadies V5", "V5", "3V3"),			\
	CERAMIC("C16", "1u", "steadies V4", "V4", "3V3"),			\
	CERAMIC("C17", "1u", "steadies V3", "V3", "3V3"),			\
	CERAMIC("C18", "1u", "steadies V2", "V2", "3V3"),			\
	CERAMIC("C19", "1u", "steadies V1", "V1", "3V3"),			\
	CERAMIC("C20", "1u", "close to pins 20 and 21", "3V3", "GND"),		\
	POWER_ON_RESET("C21"), RESET_RESISTOR("R7"),				\
	__VA_ARGS__								\
}

#define NEVER_5_V	"5 V on any numbered pin destroys the module."
#define OFF_THE_RAILS	NEVER_5_V "\n" \
	"First take pins 24 to 31 off 3.3 V and ground, where SPI has them, or GPIOs are shorted."

static const struct module_pin pins[] = PINS("GND", "GND", "3V3", "GND", "GPIO8", "GPIO10",
					     "GPIO11", "3V3", "3V3", "3V3", "3V3", "3V3", "3V3");
static const struct part parts[] = PARTS("GPIO8", { });

static const struct module_pin pins_8080[] = PARALLEL_PINS("GND", "3V3", "GPIO6");
static const struct part parts_8080[] = PARTS("GPIO5", AT_REST("R6", "/WR", "GPIO6", "3V3"), { });

static const struct module_pin pins_6800[] = PARALLEL_PINS("3V3", "GPIO13", "GND");
static const struct part parts_6800[] = PARTS("GPIO5", AT_REST("R6", "E", "GPIO13", "GND"), { });

static const struct netlist relatives[] = {
	{ "pin_backlight=12", pins_8080, parts_8080, "pe12864-8080", "PE12864", { "bus8080" },
	  "bus8080", OFF_THE_RAILS, "wr-gpios" },
	{ "pin_backlight=12", pins_6800, parts_6800, "pe12864-6800", "PE12864", { "bus6800" },
	  "bus6800", OFF_THE_RAILS, "enable-gpios" },
	{ }
};

static const char *const samples[] = {
	"bus8080,pin_wr=2", "bus6800,pin_e=2", "bus8080,pin_cs=2", "bus8080,no_cs",
	"bus8080,pin_rd=2", "bus6800,pin_rw=2", "bus8080,pin_d0=2", "bus8080,pin_d1=2",
	"bus8080,pin_d2=2", "bus8080,pin_d3=2", "bus8080,pin_d4=2", "bus8080,pin_d5=2",
	"bus8080,pin_d6=2", "bus8080,pin_d7=2", "bus8080,id=2", "bus8080", "bus6800", "contrast=40",
	"ratio=5", "bias=7", "booster=3", "vdd_uv=3000000", "column_offset=1", NULL
};

static struct lcd_module description = {
	.vendor = "powertip",
	.name = "pe12864",
	.chip = "st7565",
	.pins_of = "Powertip",
	.rank = 4,
	.size = { 128, 64 },
	.largest = { 132, 64 },
	.size_mm = { 41, 24 },
	.glass = { 0xe4e9ec, 0x181e2c, 280, 340, 320, 380 },
	.buses = { { "spi", "" }, { "8080", "bus8080" }, { "6800", "bus6800" } },
	.samples = samples,
	.netlist = { "pin_backlight=12", pins, parts },
	.relatives = relatives,
	.contrast_advice = "check the booster's capacitors; try lcdctl set contrast=40",
	.caution = NEVER_5_V,
};

REGISTER_LCD_MODULE(description);
