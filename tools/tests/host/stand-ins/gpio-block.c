// SPDX-License-Identifier: GPL-2.0
/*
 * Register models of the Pi's GPIO blocks, for a rig in user space. They share no
 * constant with the driver, and fail the test at any write that could disturb
 * another user of the block, and on RP1 at a read that could overtake a write.
 * A kernel cannot trap its own register accesses, so there a rig always goes
 * through gpiolib.
 *
 * A rig gets a block by the word host,bcm2835, host,bcm2711 or host,rp1, or else from
 * GPIO_BLOCK in the environment. Its lines are then on shuffled pins, some behind
 * inverters. These words change that:
 *
 *   host,seed=N          another shuffle
 *   host,first-pin=N     the lowest pin to use
 *   host,open-drain=N    that line is flagged so
 *   host,other-chip=N    that line is on a second block of the same kind
 *   host,stuck-level=N   the level register does not follow that line
 *   host,deaf            writes do nothing
 */

#include "gpio-block.h"

#define WINDOW_BYTES	0xc000
#define HEADER_PINS	28

enum access { FORBIDDEN, SET, CLEAR, LEVELS };

struct block_model {
	const char *word, *compatible;
	/* What a register does, and the pin of its lowest bit. */
	enum access (*decode)(unsigned int region, size_t offset, unsigned int *first_pin);
	/* RP1 Peripherals, 3.3.1.1 */
	bool needs_barrier;
};

/* BCM2835 ARM Peripherals, 6.1: GPSET0 and 1, GPCLR0 and 1, GPLEV0 and 1. */
static enum access decode_bcm(unsigned int region, size_t offset, unsigned int *first_pin)
{
	static const enum access words[16] = {
		[7] = SET, SET, [10] = CLEAR, CLEAR, [13] = LEVELS, LEVELS,
	};

	*first_pin = offset / 4 % 3 == 2 ? 32 : 0;
	return region || offset / 4 >= ARRAY_SIZE(words) ? FORBIDDEN : words[offset / 4];
}

/*
 * RP1 Peripherals, "Atomic register access" and "Registered IO". The node's regions are
 * IO_BANK, SYS_RIO and PADS, each with a bank every 16 KiB. A bank appears four times:
 * plain, then as XOR, set and clear. RIO's registers are OUT, OE and two inputs.
 */
static enum access decode_rp1(unsigned int region, size_t offset, unsigned int *first_pin)
{
	static const unsigned int banks[] = { 0, 28, 34 };
	unsigned int alias = offset >> 12 & 3, word = (offset & 0xfff) / 4;

	*first_pin = banks[offset >> 14];
	if (region != 1)
		return FORBIDDEN;
	if (!alias)
		return word == 2 || word == 3 ? LEVELS : FORBIDDEN;
	return word || alias == 1 ? FORBIDDEN : alias == 2 ? SET : CLEAR;
}

static const struct block_model models[] = {
	{ "host,bcm2835", "brcm,bcm2835-gpio", decode_bcm },
	{ "host,bcm2711", "brcm,bcm2711-gpio", decode_bcm },
	{ "host,rp1", "raspberrypi,rp1-gpio", decode_rp1, true },
};

/* Addresses that nothing backs, so that only readl() and writel() can use them. */
#define FIRST_WINDOW	((u8 *)0x1000000)

static struct mapping {
	struct device_node *block;
	unsigned int region;
} mappings[64];

/* The block that has been written since the last barrier. */
static const struct device_node *unfenced;

static const struct block_model *find_model(const struct rig_node *node)
{
	const char *usual = getenv("GPIO_BLOCK") ?: "";
	const struct block_model *found = NULL;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++) {
		if (rig_node_find(node, models[i].word))
			return &models[i];
		if (!strcmp(usual, strchr(models[i].word, ',') + 1))
			found = &models[i];
	}
	if (*usual && !found)
		abort();
	return node->sleeps ? NULL : found;
}

void gpio_block_init(struct device_node *block, struct rig *rig)
{
	unsigned int first = rig_node_number(&rig->node, "host,first-pin", 0);
	unsigned int span = first < 32 ? HEADER_PINS : 22, line;
	u32 seed = rig_node_number(&rig->node, "host,seed", strlen(rig->words)) * 2654435761U;

	unfenced = NULL;
	*block = (struct device_node) { rig, find_model(&rig->node) };
	for (line = 0; block->model && line < RIG_LINES; line++) {
		do
			block->pins[line] = first + sim_next_random(&seed) % span;
		while (memchr(block->pins, block->pins[line], line));
		/* An inverter would lose its supply with the module's, which is not modelled. */
		block->inverted[line] = (sim_next_random(&seed) >> 16 & 1) && !rig->node.supply;
	}
}

static bool names_line(const struct rig *rig, const char *word, unsigned int line)
{
	return rig_node_number(&rig->node, word, RIG_LINES) == line;
}

/* The panel's node is its block's too. */
int of_parse_phandle_with_args(struct device_node *block, const char *list, const char *cells,
			       int index, struct of_phandle_args *out)
{
	static struct device_node other;
	u32 value = rig_node_find(&block->rig->node, list)->values[index];
	unsigned int line = value & ~RIG_ACTIVE_LOW;

	other = *block;
	*out = (struct of_phandle_args) {
		.np = names_line(block->rig, "host,other-chip", line) ? &other : block,
		.args_count = 2,
		.args = { block->pins[line], !!(value & RIG_ACTIVE_LOW) != block->inverted[line] },
	};
	if (names_line(block->rig, "host,open-drain", line))
		out->args[1] |= 6;
	return 0;
}

const struct of_device_id *of_match_node(const struct of_device_id *match,
					 const struct device_node *block)
{
	for (; block->model && match->compatible; match++)
		if (!strcmp(match->compatible, block->model->compatible))
			return match;
	return NULL;
}

void *of_iomap(struct device_node *block, int region)
{
	unsigned int i = 0;

	while (mappings[i].block)
		i++;
	mappings[i] = (struct mapping) { block, region };
	return FIRST_WINDOW + i * WINDOW_BYTES;
}

static struct mapping *mapping_of(const u8 *address)
{
	return &mappings[(address - FIRST_WINDOW) / WINDOW_BYTES];
}

void iounmap(void *address)
{
	mapping_of(address)->block = NULL;
}

static enum access decode(const u8 *address, unsigned int *first_pin)
{
	const struct mapping *mapping = mapping_of(address);

	return mapping->block->model->decode(mapping->region,
					     (address - FIRST_WINDOW) % WINDOW_BYTES, first_pin);
}

/* The write barrier */
void wmb(void)
{
	unfenced = NULL;
}

void gpio_block_note_write(const struct device_node *block)
{
	unfenced = block->model && block->model->needs_barrier ? block : NULL;
}

void gpio_block_note_read(const struct device_node *block)
{
	KUNIT_ASSERT_TRUE_MSG(block->rig->test, unfenced != block, "a read with no write barrier");
}

void writel(u32 value, void *address)
{
	const struct device_node *block = mapping_of(address)->block;
	unsigned int first_pin;
	enum access access = decode(address, &first_pin);
	struct rig *rig = block->rig;

	KUNIT_ASSERT_TRUE(rig->test, access == SET || access == CLEAR);
	rig->register_writes++;
	gpio_block_note_write(block);
	for (; value && !rig_node_find(&rig->node, "host,deaf"); value &= value - 1) {
		const u8 *pin = memchr(block->pins, first_pin + __ffs(value), SIM_RESET);
		unsigned int line;

		pin = pin ?: memchr(block->pins + SIM_READ, first_pin + __ffs(value), 1);
		KUNIT_ASSERT_TRUE_MSG(rig->test, pin, "a pin of another user is written");
		line = pin - block->pins;
		/* An input stays one, whatever its output bit says. */
		if (!rig->inputs[line])
			rig_board_set(rig, line, (access == SET) != block->inverted[line]);
	}
}

u32 readl(const void *address)
{
	const struct device_node *block = mapping_of(address)->block;
	struct rig *rig = block->rig;
	/* The other pins are busy. */
	u32 levels = rig->register_writes * 2654435761U + rig->pin_writes * 40503;
	unsigned int first_pin, line;

	KUNIT_ASSERT_TRUE(rig->test, decode(address, &first_pin) == LEVELS);
	gpio_block_note_read(block);
	rig_board_get(rig, SIM_STROBE);
	for (line = 0; line < SIM_PINS; line++) {
		unsigned int bit = block->pins[line] - first_pin;
		bool level = rig->levels[line] && !names_line(rig, "host,stuck-level", line);

		if (bit < 32 && level != block->inverted[line])
			levels |= BIT(bit);
		else if (bit < 32)
			levels &= ~BIT(bit);
	}
	return levels;
}
