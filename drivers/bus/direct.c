// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the registers behind a parallel bus's lines, and verifies them. No Pi's GPIO
 * driver moves several lines at once, though the hardware can.
 *
 * gpiolib still owns and configures the lines. Only registers in which a zero does
 * nothing are written, so the bank's other users need no lock.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>
#include <linux/of_address.h>
#include <linux/time64.h>

#include "bus.h"

/* The signals from here on do not move in a cycle, and stay with gpiolib. */
#define DIRECT_SIGNALS	MONOLCD_RW
#define BANK_LINES	32
/* For a loaded pin to reach its level, and the block to sample it. */
#define SETTLE_NS	(2 * NSEC_PER_USEC)

/* In a specifier's second cell: open drain or open source, which gpiolib makes by direction. */
#define SINGLE_ENDED	BIT(1)

/* Offsets are for the first bank, in entry @region of "reg". A second follows 4 bytes on. */
struct block {
	unsigned int region, pins;
	u32 set, clear, levels;
};

static const struct block bcm2835 = { .pins = 58, .set = 0x1c, .clear = 0x28, .levels = 0x34 };

/* The header's bank of the registered I/O, and the atomic aliases of its output register. */
static const struct block rp1 = {
	.region = 1, .pins = 28, .set = 0x2000, .clear = 0x3000, .levels = 0x8,
};

static const struct of_device_id blocks[] = {
	{ .compatible = "brcm,bcm2835-gpio", .data = &bcm2835 },
	{ .compatible = "brcm,bcm2711-gpio", .data = &bcm2835 },
	{ .compatible = "raspberrypi,rp1-gpio", .data = &rp1 },
	{ }
};

/* Where the node says that the lines are. */
struct claim {
	struct device_node *node;
	const struct block *block;
	unsigned int bank;
	u32 bits[DIRECT_SIGNALS];
	struct monolcd_direct direct;
};

static bool add_line(struct claim *claim, const struct monolcd_bus *bus, unsigned int signal)
{
	const struct monolcd_line *line = &bus->lines[signal];
	const struct of_device_id *match;
	struct of_phandle_args pin;
	char property[MONOLCD_PROPERTY_BYTES];
	bool strays;

	snprintf(property, sizeof(property), "%s-gpios", line->name);
	if (of_parse_phandle_with_args(bus->dev->of_node, property, "#gpio-cells", line->index,
				       &pin))
		return false;

	match = of_match_node(blocks, pin.np);
	if (!claim->node) {
		claim->node = of_node_get(pin.np);
		claim->bank = pin.args[0] / BANK_LINES;
	}
	strays = pin.np != claim->node || pin.args[0] / BANK_LINES != claim->bank;
	of_node_put(pin.np);
	if (!match || strays || line->sleeps || pin.args_count != 2 ||
	    (pin.args[1] & SINGLE_ENDED))
		return false;

	claim->block = match->data;
	claim->bits[signal] = BIT(pin.args[0] % BANK_LINES);
	claim->direct.lines |= claim->bits[signal];
	if (gpiod_is_active_low(line->gpio))
		claim->direct.active_low |= claim->bits[signal];
	return pin.args[0] < claim->block->pins;
}

static void unmap_registers(void *base)
{
	iounmap((__force void __iomem *)base);
}

/* The region stays the GPIO driver's. */
static bool map_registers(struct claim *claim, struct device *dev)
{
	void __iomem *base = of_iomap(claim->node, claim->block->region);

	if (!base || devm_add_action_or_reset(dev, unmap_registers, (__force void *)base))
		return false;

	base += claim->bank * sizeof(u32);
	claim->direct.set = base + claim->block->set;
	claim->direct.clear = base + claim->block->clear;
	claim->direct.levels = base + claim->block->levels;
	return true;
}

static bool find_registers(struct claim *claim, const struct monolcd_bus *bus)
{
	bool found = true;
	unsigned int signal;

	for (signal = 0; found && signal < DIRECT_SIGNALS; signal++)
		found = !bus->lines[signal].gpio || add_line(claim, bus, signal);
	found = found && map_registers(claim, bus->dev);
	of_node_put(claim->node);
	return found;
}

static void let_pin_settle(struct monolcd_bus *bus, struct gpio_desc *gpio)
{
	monolcd_fence_writes();
	gpiod_get_value(gpio);
	monolcd_bus_wait_until(bus, monolcd_bus_now(bus) + SETTLE_NS);
}

/* Returns the lines that read wrong. The others must read idle, the strobes among them. */
static u32 check_our_levels(const struct claim *claim, struct monolcd_bus *bus,
			    unsigned int signal, bool level)
{
	const struct monolcd_direct *direct = &claim->direct;
	u32 active = level ? claim->bits[signal] : 0;

	gpiod_set_value(bus->lines[signal].gpio, level);
	let_pin_settle(bus, bus->lines[signal].gpio);
	return (readl(direct->levels) ^ direct->active_low ^ active) & direct->lines;
}

static u32 check_our_writes(const struct claim *claim, struct monolcd_bus *bus,
			    unsigned int signal, bool level)
{
	monolcd_direct_write(&claim->direct, claim->bits[signal], level ? U32_MAX : 0);
	let_pin_settle(bus, bus->lines[signal].gpio);
	return gpiod_get_value(bus->lines[signal].gpio) == level ? 0 : claim->bits[signal];
}

static void report_wrong_line(const struct claim *claim, const struct monolcd_bus *bus, u32 wrong)
{
	unsigned int signal = 0;

	while (!(wrong & claim->bits[signal]))
		signal++;
	dev_info(bus->dev, "%s-gpios: entry %u does not read back, so gpiolib serves\n",
		 bus->lines[signal].name, bus->lines[signal].index);
}

/* Takes each line but the strobes there and back. It ends idle, whatever the result. */
static bool verify_lines(const struct claim *claim, struct monolcd_bus *bus,
			 u32 (*check)(const struct claim *claim, struct monolcd_bus *bus,
				      unsigned int signal, bool level))
{
	unsigned int signal;
	u32 wrong;

	for (signal = MONOLCD_DC; signal < DIRECT_SIGNALS; signal++) {
		if (!bus->lines[signal].gpio)
			continue;
		wrong = check(claim, bus, signal, true);
		wrong |= check(claim, bus, signal, false);
		if (wrong) {
			gpiod_set_value(bus->lines[signal].gpio, 0);
			report_wrong_line(claim, bus, wrong);
			return false;
		}
	}
	return true;
}

/* Each line's bit becomes its bit in the bank. Those that stay with gpiolib get a spare one. */
static void renumber_lines(struct monolcd_bus *bus, const struct claim *claim)
{
	u32 taken = claim->direct.lines;
	unsigned int signal;

	for (signal = 0; signal < MONOLCD_SIGNALS; signal++) {
		struct monolcd_line *line = &bus->lines[signal];

		if (line->gpio)
			line->bit = signal < DIRECT_SIGNALS ? claim->bits[signal] :
							      BIT(__ffs(~taken));
		taken |= line->bit;
	}
}

/* For a bus whose lines are all claimed and idle. On any doubt it stays with gpiolib. */
void monolcd_direct_attach(struct monolcd_bus *bus)
{
	struct claim claim = { };

	/* In this order nothing is written to a block that is not the lines' own. */
	if (!find_registers(&claim, bus) || !verify_lines(&claim, bus, check_our_levels) ||
	    !verify_lines(&claim, bus, check_our_writes))
		return;

	renumber_lines(bus, &claim);
	bus->direct = claim.direct;
}
