// SPDX-License-Identifier: GPL-2.0
/* A panel's name, which comes from its node alone and so is the same at every boot. */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/sysfs.h>

#include "device.h"

static bool has_namesake(const struct device_node *node, const struct of_device_id *matches)
{
	struct device_node *other;
	char name[MONOLCD_NAME_BYTES];
	bool found = false;

	snprintf(name, sizeof(name), "%pOFn", node);
	for_each_matching_node(other, matches)
		found |= other != node && of_device_is_available(other) &&
			 of_node_name_eq(other, name);
	return found;
}

/* lcdctl follows the same rule, so that it can name a panel that has no driver yet. */
void monolcd_get_name(struct device *dev, char *name)
{
	const struct device_node *node = dev->of_node;
	const char *address = strchr(of_node_full_name(node), '@');
	unsigned int number;

	if (!address || kstrtouint(address + 1, 16, &number) ||
	    !has_namesake(node, dev->driver->of_match_table))
		snprintf(name, MONOLCD_NAME_BYTES, "%pOFn", node);
	else if (i2c_verify_client(dev))
		snprintf(name, MONOLCD_NAME_BYTES, "%pOFn-0x%02x", node, number);
	else
		snprintf(name, MONOLCD_NAME_BYTES, "%pOFn-%u", node, number);
}

static ssize_t monolcd_name_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	char name[MONOLCD_NAME_BYTES];

	monolcd_get_name(dev, name);
	return sysfs_emit(buf, "%s\n", name);
}
static DEVICE_ATTR_RO(monolcd_name);

static struct attribute *attributes[] = { &dev_attr_monolcd_name.attr, NULL };
static const struct attribute_group group = { .attrs = attributes };

/* Each line of config.txt that sets a node up gives it one child of this name. */
static unsigned int overlay_lines(const struct device_node *node)
{
	struct device_node *child;
	unsigned int count = 0;

	for_each_child_of_node(node, child)
		count += of_node_name_eq(child, "overlay-line");
	return count;
}

/* udev reads the name as soon as the card appears, which is before the driver's groups do. */
int monolcd_name_init(struct device *dev)
{
	if (overlay_lines(dev->of_node) > 1)
		dev_warn(dev, "several overlay lines have become this one panel; see \"id\" in the manual\n");
	return devm_device_add_group(dev, &group);
}
