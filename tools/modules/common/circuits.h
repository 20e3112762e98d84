/* SPDX-License-Identifier: GPL-2.0 */
/* The pieces that several netlists are made of. */
#ifndef CIRCUITS_H
#define CIRCUITS_H

#include "description.h"

#define NEEDS_SHIFTER	"Every signal needs a level shifter to 5 V, such as a 74HCT245."

#define DATA(number, bit, net)	{ number, "DB" #bit, net, "data-gpios", bit }
#define OWN_RESET		.otherwise = "a power-on reset circuit"

/*
 * Each channel is an input and an output; a spare one is "GND" and NULL. The direction is
 * fixed, towards the module. HCT inputs take 3.3 V as high, and HC ones do not.
 */
#define HCT245(name, purpose, a1, b1, a2, b2, a3, b3, a4, b4, a5, b5, a6, b6, a7, b7, a8, b8) \
	{ name, BUFFER, "74HCT245", NULL, purpose,				\
	  { "5V", a1, a2, a3, a4, a5, a6, a7, a8, "GND",			\
	    b8, b7, b6, b5, b4, b3, b2, b1, "GND", "5V" } }

#define DATA_BUFFER(name)							\
	HCT245(name, "raises the data lines to 5 V",				\
	       "GPIO20", "DB0", "GPIO21", "DB1", "GPIO22", "DB2", "GPIO23", "DB3", \
	       "GPIO24", "DB4", "GPIO25", "DB5", "GPIO26", "DB6", "GPIO27", "DB7")

#define CERAMIC(name, farads, purpose, a, b) \
	{ name, CAPACITOR, farads, "25", purpose, { a, b } }
#define BYPASS(name, chip)	CERAMIC(name, "100n", "close to " chip, "5V", "GND")

/* Stronger than the Pi's own pulls, so that any GPIO will do but the I2C pins. */
#define AT_REST(name, signal, gpio, rail) \
	{ name, RESISTOR, "4.7k", "0.25", "keeps " signal " at rest during boot", { gpio, rail } }

/*
 * For a module on 5 V, whose reset buffer has the input RSTIN. A Pi may cut its 3.3 V at
 * shutdown and leave the 5 V on. GPIO4 is then low, but Q2 is off, and so reset stays high.
 */
#define RESET_GUARD \
	{ "Q2", MOSFET, "AO3400A", NULL, "ends a reset when the Pi's 3.3 V goes off", \
	  { "3V3", "GPIO4", "RSTIN" } }
#define GUARD_PULL_UP(name) \
	{ name, RESISTOR, "4.7k", "0.25", "keeps reset at rest while Q2 is off", { "RSTIN", "5V" } }

/* Beside the reset line's pull-up, for a chip that must be in reset while its supply rises. */
#define POWER_ON_RESET(name) \
	CERAMIC(name, "470n", "resets the chip at power-on", "GPIO4", "POR")
#define RESET_RESISTOR(name) \
	{ name, RESISTOR, "330", "0.25", "limits the reset capacitor's current", { "POR", "GND" } }

/* The backlight. Its anode goes to the net LEDA. */
#define CATHODE(number, signal) \
	{ number, signal, "LEDK", "backlight", .otherwise = "Q1, which needs pin_backlight=12" }
#define LIGHT_SWITCH \
	{ "Q1", MOSFET, "AO3400A", NULL, "switches the backlight", { "GATE", "GND", "LEDK" } }
#define LIGHT_RESISTOR(ohms, watts) \
	{ "R1", RESISTOR, ohms, watts, "sets the backlight's current", { "5V", "LEDA" } }
#define GATE_RESISTOR \
	{ "R2", RESISTOR, "1k", "0.25", "limits the current into Q1's gate", { "GPIO12", "GATE" } }
#define GATE_PULL_DOWN \
	{ "R3", RESISTOR, "100k", "0.25", "keeps Q1 off during boot", { "GATE", "GND" } }

/* A small board on 3.3 V and SPI, whose light is always on. Makers differ in the pins' order. */
#define BREAKOUT_PARTS(select, reset) {						\
	{ "R1", RESISTOR, "27", "0.25", "limits the backlight's current", { "3V3", "LEDA" } }, \
	AT_REST("R2", reset, "GPIO4", "3V3"),					\
	AT_REST("R3", select, "GPIO8", "3V3"),					\
	POWER_ON_RESET("C1"), RESET_RESISTOR("R4"),				\
	{ }									\
}

#define BREAKOUT_CATHODE	{ "K", "LEDK, K", "GND", .note = "if the board has this pin" }
#define BREAKOUT_CAUTION \
	"Go by the names beside the pins. 5 V destroys a board that has no regulator of its own."

/* A board with four pins, on 3.3 V and I2C. The Pi has the pull-up resistors. */
#define I2C_BOARD_PINS ((const struct module_pin[]) {				\
	{ "1", "GND", "GND" },							\
	{ "2", "VCC, VDD", "3V3" },						\
	{ "3", "SCL, SCK", "GPIO3" },						\
	{ "4", "SDA", "GPIO2" },						\
	{ }									\
})
#define NO_PARTS	((const struct part[]) { { } })
#define I2C_BOARD_CAUTION \
	"Go by the names beside the pins: some boards have GND and VCC the other way round."

/* A board with four pins that runs on 5 V, and may pull both signals up to that. */
#define SHIFTED_I2C_PINS ((const struct module_pin[]) {				\
	{ "1", "GND", "GND" },							\
	{ "2", "VCC", "5V" },							\
	{ "3", "SDA", "SDA" },							\
	{ "4", "SCL", "SCL" },							\
	{ }									\
})
#define SHIFTED_I2C_PARTS ((const struct part[]) {				\
	{ "U1", SHIFTER, "BSS138", NULL, "keeps the module's 5 V from the Pi",	\
	  { "GPIO2", "GPIO3", "SDA", "SCL", "3V3", "5V", "GND" } },		\
	{ }									\
})

/* A board with seven pins, on 3.3 V and SPI. These GPIOs are the ones that most guides use. */
#define SPI_BOARD_PINS ((const struct module_pin[]) {				\
	{ "1", "GND", "GND" },							\
	{ "2", "VCC, VDD", "3V3" },						\
	{ "3", "D0, SCK", "GPIO11", "spi-sck" },				\
	{ "4", "D1, SDA", "GPIO10", "spi-mosi" },				\
	{ "5", "RES", "GPIO25", "reset-gpios", OWN_RESET },			\
	{ "6", "DC", "GPIO24", "dc-gpios" },					\
	{ "7", "CS", "GPIO8", "spi-cs" },					\
	{ }									\
})
#define SPI_BOARD(copy) ((const struct netlist[]) {					\
	{ "", SPI_BOARD_PINS, NO_PARTS, "oled_spi", "Module", { "spi" }, "spi",	\
	  .telltale = "dc-gpios", .is_copy = (copy) },				\
	{ }									\
})

#define CONTRAST(negative) \
	{ "RV1", TRIMMER, "10k", "0.25", "sets the contrast", { "5V", "V0", negative } }

#endif
