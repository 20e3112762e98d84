// SPDX-License-Identifier: GPL-2.0
/* Who else has a GPIO: a driver that has claimed it, or a function that the tree gives it to. */

#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lcdctl.h"

/* Who has claimed a line, or NULL. */
char *gpio_holder(const struct gpio *gpio)
{
	struct gpio_v2_line_info info = { .offset = gpio->line };
	glob_t chips = { };
	size_t i;

	glob("/sys/bus/gpio/devices/*", 0, NULL, &chips);
	for (i = 0; i < chips.gl_pathc; i++) {
		const char *node = realpath(format("%s/of_node", chips.gl_pathv[i]), NULL);
		int fd, failed;

		if (!node || strcmp(node, gpio->controller))
			continue;
		fd = open(format("/dev/%s", basename(chips.gl_pathv[i])), O_RDONLY);
		failed = ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info);
		close(fd);
		if (!failed && info.flags & GPIO_V2_LINE_FLAG_USED)
			return format("%s", *info.consumer ? info.consumer : "a peripheral");
	}
	return NULL;
}

static bool is_within(const char *node, const char *ancestor)
{
	size_t length = strlen(ancestor);

	return !strncmp(node, ancestor, length) && (!node[length] || node[length] == '/');
}

/* A Pi 5's configurations name their pins, perhaps in children. The others' number them. */
static bool configures(const char *config, unsigned int line)
{
	uint32_t pins[TREE_MAX_CELLS];
	char **node;
	size_t count;

	for (node = tree_nodes(); *node; node++) {
		if (!is_within(*node, config))
			continue;
		if (tree_has_string(*node, "pins", format("gpio%u", line)))
			return true;
		for (count = tree_cells(*node, "brcm,pins", pins); count; count--)
			if (pins[count - 1] == line)
				return true;
	}
	return false;
}

/* The node of a function such as I2S or a UART that is given the GPIO of @owner's, or NULL. */
const char *gpio_function(const struct gpio *gpio, const char *owner)
{
	uint32_t phandles[TREE_MAX_CELLS];
	const char *config;
	size_t count;
	char **user;

	for (user = tree_nodes(); *user; user++) {
		count = tree_cells(*user, "pinctrl-0", phandles);
		/* The pin controller applies its own before anyone claims a pin. */
		if (!count || !tree_is_enabled(*user) || !strcmp(*user, owner) ||
		    !strcmp(*user, gpio->controller))
			continue;
		while (count--) {
			config = tree_node_of(phandles[count]);
			if (config && is_within(config, gpio->controller) &&
			    configures(config, gpio->line))
				return basename(*user);
		}
	}
	return NULL;
}
