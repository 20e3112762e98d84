/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's side of a rig, for the suites that cannot run in user space. */
#ifndef RIG_PLATFORM_H
#define RIG_PLATFORM_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/kmsg_dump.h>
#include <linux/of.h>

#include "device/device.h"
#include "rig.h"

struct rig_platform {
	struct of_changeset tree;
	struct device_node *nodes[6], *gpio_node, *panel_node;
	unsigned int node_count;
	u32 gpio_phandle;
	struct gpio_chip gpio;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct spi_controller *controller;
	struct gpio_desc *select;
	struct platform_device *host, *supply, *backlight;
	struct device *dev;
	struct kmsg_dump_iter log;
};

static inline struct device *rig_dev(struct rig *rig)
{
	return ((struct rig_platform *)rig->platform)->dev;
}

static inline struct monolcd_device *rig_device(struct rig *rig)
{
	return dev_get_drvdata(rig_dev(rig));
}

void rig_add_adapter(struct rig *rig, struct device_node *node);
struct device *rig_add_client(struct rig *rig, const char *type, struct device_node *node);
void rig_settle(struct rig *rig, unsigned int ms);

#endif
