/* SPDX-License-Identifier: GPL-2.0 */
/* The GPIO block that a rig's lines are on, as its node and its registers. */
#ifndef HOST_GPIO_BLOCK_H
#define HOST_GPIO_BLOCK_H

#include "rig.h"

struct device_node {
	struct rig *rig;
	const struct block_model *model;
	/* Each line's pin, and whether an inverter lies between the two. */
	u8 pins[RIG_LINES];
	bool inverted[RIG_LINES];
};

void gpio_block_init(struct device_node *block, struct rig *rig);
/* For the accesses of the block's own driver too. */
void gpio_block_note_write(const struct device_node *block);
void gpio_block_note_read(const struct device_node *block);

#endif
