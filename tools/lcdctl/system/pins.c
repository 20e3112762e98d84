// SPDX-License-Identifier: GPL-2.0
/* The GPIO that the live device tree gives a module's pin. */

#include <string.h>

#include "../lcdctl.h"

static bool pi_gpio(unsigned int line, struct gpio *gpio)
{
	*gpio = (struct gpio) { NULL, line };
	return true;
}

static bool spi_gpio(const struct panel *panel, const char *signal, struct gpio *gpio)
{
	char *bus = format("%s/..", panel->node);
	unsigned int select = tree_number(panel->node, "reg", 0);

	if (exists("%s/data-gpios", panel->node))
		return false;
	/* A hardware controller names no pins; these are SPI0's. */
	if (!strcmp(signal, "cs"))
		return tree_gpio(bus, "cs-gpios", select, gpio) || pi_gpio(8 - select, gpio);
	return tree_gpio(bus, format("%s-gpios", signal), 0, gpio) ||
	       pi_gpio(strcmp(signal, "sck") ? 10 : 11, gpio);
}

static bool backlight_gpio(const struct panel *panel, struct gpio *gpio)
{
	char *backlight = tree_link(panel->node, "backlight");
	char *pwm = backlight ? tree_link(backlight, "pwms") : NULL;
	char *pins = pwm ? tree_link(pwm, "pinctrl-0") : NULL;

	if (pins)
		return pi_gpio(tree_number(pins, "brcm,pins", 12), gpio);
	return backlight && tree_gpio(backlight, "gpios", 0, gpio);
}

static bool find_gpio(const struct panel *panel, const char *property, unsigned int index,
		      struct gpio *gpio)
{
	if (!strcmp(property, "backlight"))
		return backlight_gpio(panel, gpio);
	if (!strncmp(property, "spi-", 4))
		return spi_gpio(panel, property + 4, gpio);
	/* Four data lines are the upper four. */
	if (!strcmp(property, "data-gpios") && !tree_gpio(panel->node, property, 4, gpio))
		index -= 4;
	return tree_gpio(panel->node, property, index, gpio);
}

bool pin_find_gpio(const struct panel *panel, const struct module_pin *pin, struct gpio *gpio)
{
	char *properties = format("%s", pin->property ?: ""), *property;

	while ((property = strsep(&properties, " ")) && *property)
		if (find_gpio(panel, property, pin->index, gpio))
			return true;
	return false;
}

/* A device on I2C or SPI has an address with no size, unlike the Pi's own GPIO block. */
bool gpio_is_on_expander(const struct gpio *gpio)
{
	return gpio->controller &&
	       !tree_number(format("%s/..", gpio->controller), "#size-cells", 1);
}
