// SPDX-License-Identifier: GPL-2.0
/* The PE12864, on SPI. Its drive voltages are negative, and count down from VDD. */

#include "common/circuits.h"

#define TOO_MUCH	.note = "a capacitor here overloads the module"

static const struct module_pin pins[] = {
	{ "1", "IRS", "3V3" },
	{ "2", "HPM", "3V3" },
	{ "3", "P/S", "GND", .note = "3.3 V for a parallel bus" },
	{ "4", "C86", "GND", .note = "3.3 V for bus6800" },
	{ "5", "VR" },
	{ "6", "V5", "V5" },
	{ "7", "V4", "V4" },
	{ "8", "V3", "V3" },
	{ "9", "V2", "V2" },
	{ "10", "V1", "V1" },
	{ "11", "VRS" },
	{ "12", "C4-", TOO_MUCH },
	{ "13", "C2+", "C2+" },
	{ "14", "C2-", "PUMP2" },
	{ "15", "C1-", "C1-" },
	{ "16", "C1+", "PUMP1" },
	{ "17", "C3-", "PUMP3" },
	{ "18", "C5-", TOO_MUCH },
	{ "19", "VOUT", "VOUT" },
	{ "20", "VSS", "GND" },
	{ "21", "VDD", "3V3", .note = "never 5 V" },
	{ "22", "DB7, SI", "GPIO10", "data-gpios spi-mosi", 7 },
	{ "23", "DB6, SCL", "GPIO11", "data-gpios spi-sck", 6 },
	DATA("24", 5, "3V3"), DATA("25", 4, "3V3"), DATA("26", 3, "3V3"),
	DATA("27", 2, "3V3"), DATA("28", 1, "3V3"), DATA("29", 0, "3V3"),
	{ "30", "/RD, E", "3V3", "rd-gpios enable-gpios" },
	{ "31", "/WR, R/W", "GND", "wr-gpios rw-gpios" },
	{ "32", "A0", "GPIO16", "dc-gpios" },
	{ "33", "/RES", "GPIO4", "reset-gpios", OWN_RESET },
	{ "34", "/CS1", "GPIO8", "cs-gpios spi-cs", .otherwise = "ground" },
	/* The backlight has leads of its own. */
	{ "A", "LED A", "LEDA" },
	CATHODE("K", "LED K"),
	{ }
};

static const struct part parts[] = {
	LIGHT_SWITCH, LIGHT_RESISTOR("12", "0.5"), GATE_RESISTOR, GATE_PULL_DOWN,
	AT_REST("R4", "/RES", "GPIO4", "3V3"),
	AT_REST("R5", "/CS1", "GPIO8", "3V3"),
	CERAMIC("C1", "2.2u", "the booster's first stage", "C1-", "PUMP1"),
	CERAMIC("C2", "2.2u", "its second stage", "PUMP2", "C2+"),
	CERAMIC("C3", "2.2u", "its last stage, which makes 4 times VDD", "PUMP3", "PUMP1"),
	CERAMIC("C4", "2.2u", "its output", "VOUT", "GND"),
	CERAMIC("C5", "1u", "steadies V5", "V5", "3V3"),
	CERAMIC("C6", "1u", "steadies V4", "V4", "3V3"),
	CERAMIC("C7", "1u", "steadies V3", "V3", "3V3"),
	CERAMIC("C8", "1u", "steadies V2", "V2", "3V3"),
	CERAMIC("C9", "1u", "steadies V1", "V1", "3V3"),
	CERAMIC("C10", "1u", "close to pins 20 and 21", "3V3", "GND"),
	{ }
};

static const char *const samples[] = {
	"bus8080,pin_wr=2", "bus6800,pin_e=2", "bus8080,pin_cs=2", "bus8080,no_cs",
	"bus8080,pin_rd=2", "bus6800,pin_rw=2", "bus8080,pin_d0=2", "bus8080,pin_d1=2",
	"bus8080,pin_d2=2", "bus8080,pin_d3=2", "bus8080,pin_d4=2", "bus8080,pin_d5=2",
	"bus8080,pin_d6=2", "bus8080,pin_d7=2", "bus8080,id=2", "bus8080", "bus6800", "cs=1",
	"speed=4000000",
	"contrast=40", "ratio=5", "bias=7", "booster=3", "vdd_uv=3000000", "start_line=32",
	"column_offset=1", "mirror_x", "mirror_y", NULL
};

static struct lcd_module description = {
	.vendor = "powertip",
	.name = "pe12864",
	.chip = "st7565",
	.rank = 4,
	.size = { 128, 64 },
	.largest = { 132, 64 },
	.size_mm = { 41, 24 },
	.glass = { 0xe4e9ec, 0x181e2c, 280, 340, 320, 380 },
	.buses = { { "spi", "" }, { "8080", "bus8080" }, { "6800", "bus6800" } },
	.samples = samples,
	.netlist = { "pin_backlight=12", pins, parts },
	.contrast_advice = "check the booster's capacitors; try lcdctl set contrast=40",
	.caution = "5 V on any numbered pin destroys the module.",
};

REGISTER_LCD_MODULE(description);
