// SPDX-License-Identifier: GPL-2.0
/* D/C and reset lines that several panels on one SPI bus have in common. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "bus.h"
#include "compat.h"

struct monolcd_shared_line {
	struct list_head list;
	/* The first user's node, and its property that names the line. */
	struct device_node *node;
	char property[MONOLCD_PROPERTY_BYTES];
	struct gpio_desc *gpio;
	unsigned int users;
	bool pulsed;
	/* Held by the panel that needs the line to keep its level. */
	struct mutex level_lock;
};

/* Protects the list and its lines, and is held through a reset. */
static DEFINE_MUTEX(shared_lock);
static LIST_HEAD(shared_lines);

static bool share_a_pin(const struct device_node *one, const struct device_node *other,
			const char *property)
{
	struct of_phandle_args pins[2] = { };
	bool same = one->parent == other->parent &&
		    !of_parse_phandle_with_args(one, property, "#gpio-cells", 0, &pins[0]) &&
		    !of_parse_phandle_with_args(other, property, "#gpio-cells", 0, &pins[1]) &&
		    pins[0].np == pins[1].np &&
		    !memcmp(pins[0].args, pins[1].args, sizeof(pins[0].args));

	of_node_put(pins[0].np);
	of_node_put(pins[1].np);
	return same;
}

static bool a_neighbour_names_it(const struct device_node *node, const char *property)
{
	struct device_node *neighbour;
	bool found = false;

	for_each_available_child_of_node(node->parent, neighbour)
		found |= neighbour != node && share_a_pin(node, neighbour, property);
	return found;
}

/* Not managed, as it may outlast its first user. */
static struct gpio_desc *get_shared_gpio(struct device *dev, const char *name, const char *property)
{
	struct gpio_desc *gpio = gpiod_get(dev, name, GPIOD_ASIS);
	int ret;

	if (IS_ERR(gpio))
		return gpio;

	/* Where the kernel lets a pin's users vote, all our panels together cast the only one. */
	if (gpiod_is_shared(gpio) && !a_neighbour_names_it(dev->of_node, property))
		ret = -EBUSY;
	else
		ret = gpiod_direction_output(gpio, 0);
	if (ret)
		gpiod_put(gpio);
	return ret ? ERR_PTR(ret) : gpio;
}

static struct monolcd_shared_line *find_or_add(struct device *dev, const char *name)
{
	struct monolcd_shared_line *line;
	char property[sizeof(line->property)];
	struct gpio_desc *gpio;

	snprintf(property, sizeof(property), "%s-gpios", name);
	list_for_each_entry(line, &shared_lines, list)
		if (!strcmp(line->property, property) &&
		    share_a_pin(line->node, dev->of_node, property))
			return line;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return ERR_PTR(-ENOMEM);
	gpio = get_shared_gpio(dev, name, property);
	if (IS_ERR(gpio)) {
		kfree(line);
		return ERR_CAST(gpio);
	}

	line->gpio = gpio;
	mutex_init(&line->level_lock);
	line->node = of_node_get(dev->of_node);
	strscpy(line->property, property, sizeof(line->property));
	list_add(&line->list, &shared_lines);
	return line;
}

static void leave_shared_line(void *data)
{
	struct monolcd_shared_line *line = data;

	mutex_lock(&shared_lock);
	if (!--line->users) {
		list_del(&line->list);
		gpiod_put(line->gpio);
		of_node_put(line->node);
		kfree(line);
	}
	mutex_unlock(&shared_lock);
}

/* Makes @bus a user of its "<name>-gpios". Only the first drives it, as an inactive output. */
struct gpio_desc *monolcd_shared_get(struct monolcd_bus *bus, enum monolcd_signal signal,
				     const char *name)
{
	struct monolcd_shared_line *line;
	int ret;

	mutex_lock(&shared_lock);
	line = find_or_add(bus->dev, name);
	if (!IS_ERR(line))
		line->users++;
	mutex_unlock(&shared_lock);

	ret = PTR_ERR_OR_ZERO(line) ?: devm_add_action_or_reset(bus->dev, leave_shared_line, line);
	if (ret)
		return ERR_PTR(ret);
	if (signal == MONOLCD_RESET)
		bus->shared_reset = line;
	else
		bus->shared_dc = line;
	return line->gpio;
}

/*
 * Only the panels that share @line wait for each other. Locking the SPI bus instead would
 * make every other device's asynchronous transfers fail meanwhile. @line may be NULL.
 */
void monolcd_shared_lock(struct monolcd_shared_line *line)
{
	if (line)
		mutex_lock(&line->level_lock);
}

void monolcd_shared_unlock(struct monolcd_shared_line *line)
{
	if (line)
		mutex_unlock(&line->level_lock);
}

/*
 * A pulse would blank the other panels, so a line with several users gets only its first.
 * A set-up works without one, but another's may only just have ended.
 */
void monolcd_shared_reset(struct monolcd_bus *bus, void (*pulse)(struct monolcd_bus *bus))
{
	struct monolcd_shared_line *line = bus->shared_reset;

	mutex_lock(&shared_lock);
	if (line->users == 1 || !line->pulsed)
		pulse(bus);
	else
		monolcd_bus_pause(bus, bus->spec->recovery_ns);
	line->pulsed = true;
	mutex_unlock(&shared_lock);
}
