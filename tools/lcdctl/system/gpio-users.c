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

/* A node that is on, and one of the pin configurations that it asks for. */
struct function {
	const char *node, *config;
	struct function *next;
};

static struct function *find_functions(void)
{
	struct function *first = NULL, *function;
	uint32_t phandles[TREE_MAX_CELLS];
	size_t count;
	char **node;

	for (node = tree_nodes(); *node; node++) {
		count = tree_cells(*node, "pinctrl-0", phandles);
		while (count-- && tree_is_enabled(*node)) {
			function = malloc(sizeof(*function));
			*function = (struct function) {
				*node, tree_node_of(phandles[count]) ?: "", first,
			};
			first = function;
		}
	}
	return first;
}

/* The node of a function such as I2S or a UART that is given the GPIO of @owner's, or NULL. */
const char *gpio_function(const struct gpio *gpio, const char *owner)
{
	static const struct function *functions;
	const struct function *it;

	functions = functions ?: find_functions();
	/* The pin controller applies its own before anyone claims a pin. */
	for (it = functions; it; it = it->next)
		if (strcmp(it->node, owner) && strcmp(it->node, gpio->controller) &&
		    is_within(it->config, gpio->controller) && configures(it->config, gpio->line))
			return basename(it->node);
	return NULL;
}
