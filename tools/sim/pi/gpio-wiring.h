/* SPDX-License-Identifier: GPL-2.0 */
/* Modules wired to the emulated Pi's GPIOs as its device tree says. */
#ifndef SIM_GPIO_WIRING_H
#define SIM_GPIO_WIRING_H

#include "../chips/sim.h"

#define WIRING_MAX_PANELS	16
#define WIRING_GPIOS		54
#define WIRING_SPI_MOSI		10
#define WIRING_SPI_CLOCK	11
#define WIRING_NONE		(-1)

struct wired_panel {
	struct sim_chip chip;
	const char *node_name;
	int gpio_of_pin[SIM_PINS];
	int backlight_gpio, supply_gpio;
	unsigned int shades, fbdev_bpp;
	bool lit, sideways;
};

struct wiring {
	struct wired_panel panels[WIRING_MAX_PANELS];
	unsigned int count;
};

void wiring_read(struct wiring *wiring, const void *tree);
void wiring_set_gpio(struct wiring *wiring, int gpio, bool level);
void wiring_release_gpios(struct wiring *wiring);

#endif
