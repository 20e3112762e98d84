// SPDX-License-Identifier: GPL-2.0
/*
 * The 8080 and 6800 buses on GPIOs. With /WR flagged active low they are the
 * same: the chip takes the data as the strobe goes inactive.
 *
 *   select, D/C  ==X===========================X==
 *   data         ==X===========================X==
 *   strobe       ___________/"""""""""""\_________
 *                  |address_|   pulse   | hold |
 *                    setup
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/time64.h>

#include "bus.h"

#define SLOWEST_INSTRUCTION_NS	(5 * NSEC_PER_MSEC)
#define CALIBRATION_ROUNDS	5
/* Beyond this, a coarse clock wastes less than counting does. */
#define LONGEST_COUNT_NS	(3 * NSEC_PER_USEC)

struct parallel_bus {
	struct monolcd_bus bus;
	/* Sets of lines */
	u32 strobes, rd, dc, selects, data;
	u32 strobe_of[MONOLCD_MAX_CHIPS], selects_of[MONOLCD_MAX_CHIPS];
	/* The data lines that each value of the low and the high nibble makes active. */
	u32 nibbles[2][16];
	/* The earliest that a strobe may start, and that another line may move. */
	u64 strobe_at, change_at;
	u32 pause_ns;
};

static struct parallel_bus *to_parallel(struct monolcd_bus *bus)
{
	return container_of(bus, struct parallel_bus, bus);
}

/* The lines that are active while @chip is addressed. */
static u32 address_of(const struct parallel_bus *par, unsigned int chip, bool command)
{
	return par->selects_of[chip] | (command == par->bus.spec->command_high ? par->dc : 0);
}

/* Asking the clock again would cost more than any chip's hold time. */
static __always_inline void finish_hold(struct parallel_bus *par)
{
	if (par->change_at)
		monolcd_bus_wait_until(&par->bus, par->change_at);
	par->change_at = 0;
}

/* Only the selects and D/C must settle before a strobe. Data may take as long as it lasts. */
static __always_inline void present_levels(struct parallel_bus *par, u32 data_lines, u32 active)
{
	struct monolcd_bus *bus = &par->bus;
	u32 moved;

	finish_hold(par);
	moved = monolcd_lines_set(bus, par->selects | par->dc | data_lines, active) & ~data_lines;
	if (moved)
		par->strobe_at = max(par->strobe_at, monolcd_lines_arrival(bus, moved) +
						     bus->spec->timing.address_setup);
}

static __always_inline u64 begin_strobe(struct parallel_bus *par, u32 strobe, unsigned int chip)
{
	struct monolcd_bus *bus = &par->bus;
	u64 began = monolcd_line_edge(bus, strobe, true, max(par->strobe_at, bus->ready_at[chip]));

	par->strobe_at = began + bus->spec->timing.cycle;
	return began;
}

static __always_inline u64 end_strobe(struct parallel_bus *par, u32 strobe, u64 not_before)
{
	u64 ended = monolcd_line_edge(&par->bus, strobe, false, not_before);

	par->strobe_at = max(par->strobe_at, ended + par->pause_ns);
	par->change_at = ended + par->bus.spec->timing.hold;
	return ended;
}

static __always_inline void release_selects(struct parallel_bus *par)
{
	finish_hold(par);
	/* Bunched with the next select, this would be too short a pulse for a level shifter. */
	monolcd_lines_read_back(&par->bus, monolcd_lines_set(&par->bus, par->selects, 0));
}

static __always_inline void write_cycle(struct parallel_bus *par, unsigned int chip, u32 active,
					u32 busy_ns)
{
	struct monolcd_bus *bus = &par->bus;
	u32 strobe = par->strobe_of[chip];
	u64 began;

	present_levels(par, par->data, active);
	began = begin_strobe(par, strobe, chip);
	bus->ready_at[chip] = end_strobe(par, strobe, began + bus->spec->timing.pulse) + busy_ns;
	if (bus->spec->pulse_select)
		release_selects(par);
}

static void finish_cycle(struct parallel_bus *par)
{
	finish_hold(par);
	if (par->strobe_at)
		monolcd_bus_wait_until(&par->bus, par->strobe_at);
	par->strobe_at = 0;
}

/*
 * The chip writes while both lines are active. For a command the strobe leads:
 *
 *   leader    __/""""""""""""""""""\_________
 *   follower  ___________/""""""""""""""\____
 *               |address_|  pulse  |hold|
 *                 setup
 */
static noinline void staggered_cycle(struct parallel_bus *par, u32 active,
				     const struct monolcd_transfer *transfer)
{
	const struct monolcd_timing *timing = &par->bus.spec->timing;
	u32 leader = transfer->command ? par->strobes : par->selects;
	u32 follower = transfer->command ? par->selects : par->strobes;
	struct monolcd_bus *bus = &par->bus;
	u64 edge;

	present_levels(par, par->data, active & ~par->selects);
	edge = begin_strobe(par, leader, 0);
	edge = monolcd_line_edge(bus, follower, true, edge + timing->address_setup);
	par->strobe_at = edge + timing->cycle;
	edge = monolcd_line_edge(bus, leader, false, edge + timing->pulse);
	bus->ready_at[0] = end_strobe(par, follower, edge + timing->hold) + transfer->busy_ns;
}

/*
 * After a failed expander transfer a strobe may be stuck. Ending it completes a
 * cycle, whose byte may be any instruction.
 */
static void free_strobes(struct parallel_bus *par)
{
	u32 stuck = par->bus.active | par->bus.unknown, strobes;

	for (strobes = stuck & par->strobes; strobes; strobes &= strobes - 1) {
		end_strobe(par, BIT(__ffs(strobes)), 0);
		monolcd_bus_note_busy(&par->bus, SLOWEST_INSTRUCTION_NS);
	}
	if (stuck & par->rd)
		end_strobe(par, par->rd, 0);
}

/*
 * As write_cycle() for each byte, where the clock is too coarse to time an edge. Only a
 * BCM2835 comes here, which keeps a block's accesses in order without the dear barriers.
 */
static void counted_write(struct parallel_bus *par, const struct monolcd_transfer *transfer)
{
	struct monolcd_bus *bus = &par->bus;
	const struct monolcd_timing *timing = &bus->spec->timing;
	const struct monolcd_direct *direct = &bus->direct;
	u32 address = address_of(par, transfer->chip, transfer->command);
	u32 strobe = par->strobe_of[transfer->chip], lines = par->selects | par->dc | par->data;
	void __iomem *begin = monolcd_direct_register(direct, strobe, true);
	void __iomem *end = monolcd_direct_register(direct, strobe, false);
	bool timed = transfer->busy_ns > LONGEST_COUNT_NS;
	u64 *ready_at = &bus->ready_at[transfer->chip];
	void (*spin)(u32 ns) = bus->clock->spin;
	u32 rest = max(timing->cycle, timing->pulse) - timing->pulse;
	unsigned int i;

	rest = max(rest, par->pause_ns);
	rest = max(rest, timing->hold);
	rest = max(rest, timed ? 0 : transfer->busy_ns);
	finish_cycle(par);

	for (i = 0; i < transfer->length; i++) {
		u8 byte = transfer->bytes[i];
		u32 active = address | par->nibbles[0][byte & 0xf] | par->nibbles[1][byte >> 4];
		u32 moving = (bus->active ^ active) & lines, high = active ^ direct->active_low;

		if (moving & high)
			writel_relaxed(moving & high, direct->set);
		if (moving & ~high)
			writel_relaxed(moving & ~high, direct->clear);
		bus->active ^= moving;
		if (moving & ~par->data) {
			readl(direct->levels);
			spin(timing->address_setup);
		}
		if (*ready_at)
			monolcd_bus_wait_until(bus, *ready_at);

		writel_relaxed(strobe, begin);
		readl(direct->levels);
		spin(timing->pulse);
		writel_relaxed(strobe, end);
		readl(direct->levels);
		*ready_at = timed ? monolcd_bus_now(bus) + transfer->busy_ns : 0;
		spin(rest);

		if (bus->spec->pulse_select)
			release_selects(par);
		if (!((bus->bytes + i) % 16))
			cond_resched();
	}
}

static void parallel_write(struct monolcd_bus *bus, const struct monolcd_transfer *transfer)
{
	struct parallel_bus *par = to_parallel(bus);
	u32 address = address_of(par, transfer->chip, transfer->command);
	unsigned int chip = transfer->chip, i;
	bool nibbles = bus->data_lines == 4, staggered = bus->spec->staggered;

	free_strobes(par);
	if (IS_ENABLED(CONFIG_ARM) && bus->clock->spin && !nibbles && !staggered &&
	    monolcd_lines_are_direct(bus, par->strobes | par->selects | par->dc | par->data)) {
		counted_write(par, transfer);
		return;
	}

	for (i = 0; i < transfer->length && !bus->error; i++) {
		u8 high = transfer->bytes[i] >> 4, low = transfer->bytes[i] & 0xf;
		u32 data = par->nibbles[0][low] | par->nibbles[1][high];

		if (nibbles && transfer->single_strobe)
			data = par->nibbles[0][high];
		else if (nibbles)
			write_cycle(par, chip, address | par->nibbles[0][high], 0);

		if (staggered)
			staggered_cycle(par, address | data, transfer);
		else
			write_cycle(par, chip, address | data, transfer->busy_ns);

		/* A frame is milliseconds of spinning, on a kernel that may not preempt. */
		if (!((bus->bytes + i) % 16) && !bus->in_panic)
			cond_resched();
	}
}

static u8 parallel_read_status(struct monolcd_bus *bus)
{
	const struct monolcd_line *data = &bus->lines[MONOLCD_DATA];
	struct parallel_bus *par = to_parallel(bus);
	unsigned int bit;
	u8 status = 0;

	free_strobes(par);
	present_levels(par, 0, address_of(par, 0, true));
	monolcd_lines_release(bus, par->data);

	monolcd_bus_wait_until(bus, begin_strobe(par, par->rd, 0) + bus->spec->timing.pulse);
	for (bit = 0; bit < 8 && !bus->error; bit++) {
		int level = gpiod_get_value_cansleep(data[bit].gpio);

		if (level < 0)
			bus->error = level;
		else if (level)
			status |= BIT(bit);
	}
	end_strobe(par, par->rd, 0);
	return status;
}

/* As in a random picture, each byte and each nibble moves half of the lines. */
static const u8 test_bytes[] = { 0x35, 6, 0x35, 6, 0x35, 6, 0x35, 6, 0x35, 6, 0x35, 6 };

/* Sends them as a frame goes: a byte at a time where chips take turns or are polled. */
static u64 time_test_bytes(struct monolcd_bus *bus)
{
	const struct monolcd_bus_spec *spec = bus->spec;
	bool turns = spec->chips > 1 && !spec->strobe_each;
	struct monolcd_transfer transfer = {
		.length = turns || spec->reads ? 1 : sizeof(test_bytes),
		.busy_ns = spec->busy_ns,
		.command = !spec->command_high,
	};
	u64 began = monolcd_bus_now(bus);
	unsigned int chip, sent;

	/* As in the middle of a frame, whatever pause came before. */
	for (chip = 0; chip < spec->chips; chip++)
		bus->ready_at[chip] = began + spec->busy_ns;

	for (sent = 0; sent < sizeof(test_bytes); sent += transfer.length) {
		transfer.bytes = test_bytes + sent;
		transfer.chip = sent % spec->chips;
		if (spec->reads)
			parallel_read_status(bus);
		parallel_write(bus, &transfer);
	}
	return monolcd_bus_now(bus) - began;
}

/* Makes each strobe the line @stand_in, or its own if that is 0. */
static void assign_strobes(struct parallel_bus *par, u32 stand_in)
{
	const struct monolcd_line *lines = par->bus.lines;
	const struct monolcd_bus_spec *spec = par->bus.spec;
	unsigned int chip;

	par->strobes = 0;
	for (chip = 0; chip < spec->chips; chip++) {
		unsigned int signal = MONOLCD_STROBE + (spec->strobe_each ? chip : 0);

		par->strobe_of[chip] = stand_in ?: lines[signal].bit;
		par->strobes |= par->strobe_of[chip];
	}
	par->rd = stand_in ?: lines[MONOLCD_RD].bit;
}

/* D/C stands in for the strobes, which stay idle. The best round is one that nothing broke into. */
static u32 parallel_byte_ns(struct monolcd_bus *bus)
{
	struct parallel_bus *par = to_parallel(bus);
	u64 best = U32_MAX;
	unsigned int round;

	assign_strobes(par, par->dc);
	for (round = 0; round < CALIBRATION_ROUNDS; round++)
		best = min(best, time_test_bytes(bus));

	assign_strobes(par, 0);
	monolcd_lines_set(bus, par->data, 0);
	return (u32)best / sizeof(test_bytes);
}

static void parallel_idle(struct monolcd_bus *bus)
{
	struct parallel_bus *par = to_parallel(bus);

	free_strobes(par);
	release_selects(par);

	/* As in monolcd_bus_drain(). */
	finish_cycle(par);
}

static void let_lines_settle(struct monolcd_bus *bus, u32 lines)
{
	const struct monolcd_timing *timing = &bus->spec->timing;

	monolcd_bus_wait_until(bus, monolcd_lines_arrival(bus, lines) + timing->address_setup +
				    timing->pulse);
}

static void lower_and_settle(struct monolcd_bus *bus, u32 lines)
{
	monolcd_lines_lower(bus, lines);
	let_lines_settle(bus, lines);
}

/* In this order the chip sees at most the start of a data write. */
static void parallel_park(struct monolcd_bus *bus)
{
	struct parallel_bus *par = to_parallel(bus);

	lower_and_settle(bus, par->data | par->dc | bus->lines[MONOLCD_RW].bit);
	/* While /RD is low and the supply has not yet died, the chip may drive them. */
	if (par->rd)
		monolcd_lines_release(bus, par->data);
	lower_and_settle(bus, par->rd);
	lower_and_settle(bus, par->selects);
	lower_and_settle(bus, par->strobes);
}

static void parallel_unpark(struct monolcd_bus *bus)
{
	struct parallel_bus *par = to_parallel(bus);

	let_lines_settle(bus, monolcd_lines_set(bus, par->selects, 0));
	let_lines_settle(bus, monolcd_lines_set(bus, par->strobes | par->rd, 0));
	monolcd_lines_set(bus, par->data | par->dc | bus->lines[MONOLCD_RW].bit, 0);
}

static bool parallel_recover(struct monolcd_bus *bus)
{
	struct parallel_bus *par = to_parallel(bus);

	/* A status read leaves inputs, and there the GPIO driver's spinlock sleeps. */
	if (IS_ENABLED(CONFIG_PREEMPT_RT) && bus->unknown)
		return false;

	monolcd_bus_wait_until(bus, monolcd_lines_arrival(bus, par->strobes) +
				    bus->spec->timing.pulse);
	bus->active |= par->strobes | par->rd;
	free_strobes(par);
	monolcd_bus_drain(bus);

	/* A pin may have moved, and its record not yet. */
	monolcd_lines_drive(bus, (par->dc | par->selects | par->data) & ~bus->unknown, bus->active);
	return true;
}

static int get_strobe(struct parallel_bus *par)
{
	const struct monolcd_bus_spec *spec = par->bus.spec;
	struct device *dev = par->bus.dev;
	int wr = monolcd_lines_count(dev, "wr");
	int enable = monolcd_lines_count(dev, "enable");

	if (wr < 0 || enable < 0)
		return -EINVAL;
	if (wr && enable)
		return dev_err_probe(dev, -EINVAL,
				     "wr-gpios and enable-gpios exclude each other\n");
	if (wr && !spec->has_8080)
		return dev_err_probe(dev, -EINVAL, "wr-gpios: this chip needs enable-gpios\n");
	if (enable && !spec->has_6800)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: this chip needs wr-gpios\n");
	if (!wr && !enable && spec->has_8080 && spec->has_6800)
		return dev_err_probe(dev, -EINVAL, "wr-gpios or enable-gpios is missing\n");

	par->pause_ns = max(spec->timing.pause, enable ? spec->timing.pause_6800 : 0);
	return monolcd_lines_get(&par->bus, MONOLCD_STROBE,
				 enable || !spec->has_8080 ? "enable" : "wr",
				 spec->strobe_each ? spec->chips : 1, true);
}

static int get_selects(struct monolcd_bus *bus)
{
	const struct monolcd_bus_spec *spec = bus->spec;
	unsigned int chip;
	u32 used = 0;

	for (chip = 0; chip < spec->chips; chip++)
		used |= spec->select_codes[chip];
	return monolcd_lines_get(bus, MONOLCD_SELECT, "cs", fls(used),
				 spec->chips > 1 && !spec->strobe_each);
}

static int get_data_lines(struct parallel_bus *par)
{
	struct monolcd_bus *bus = &par->bus;
	int count = monolcd_lines_count(bus->dev, "data");

	if (count < 0)
		return count;
	if (bus->spec->has_nibbles && count && count != 4 && count != 8)
		return dev_err_probe(bus->dev, -EINVAL,
				     "data-gpios has %d lines and needs 4 or 8\n", count);

	bus->data_lines = bus->spec->has_nibbles && count == 4 ? 4 : 8;
	return monolcd_lines_get(bus, MONOLCD_DATA, "data", bus->data_lines, true);
}

static void group_lines(struct parallel_bus *par)
{
	const struct monolcd_line *lines = par->bus.lines;
	unsigned int i, chip, value;

	assign_strobes(par, 0);
	par->dc = lines[MONOLCD_DC].bit;
	for (i = 0; i < MONOLCD_MAX_CHIPS; i++) {
		par->selects |= lines[MONOLCD_SELECT + i].bit;
		for (chip = 0; chip < MONOLCD_MAX_CHIPS; chip++)
			if (par->bus.spec->select_codes[chip] & BIT(i))
				par->selects_of[chip] |= lines[MONOLCD_SELECT + i].bit;
	}
	for (i = 0; i < 8; i++)
		for (value = 0; value < 16; value++)
			if (value & BIT(i % 4))
				par->nibbles[i / 4][value] |= lines[MONOLCD_DATA + i].bit;
	par->data = par->nibbles[0][15] | par->nibbles[1][15];
}

/* In this order the chip is deaf, and off the data lines, before they are driven. */
static int get_lines(struct parallel_bus *par)
{
	struct monolcd_bus *bus = &par->bus;
	int ret;

	ret = get_selects(bus);
	if (ret)
		return ret;
	ret = monolcd_lines_get(bus, MONOLCD_RD, "rd", 1, bus->spec->reads);
	if (ret)
		return ret;
	ret = get_strobe(par);
	if (ret)
		return ret;
	ret = monolcd_lines_get(bus, MONOLCD_RW, "rw", 1, false);
	if (ret)
		return ret;
	ret = monolcd_lines_get(bus, MONOLCD_DC, bus->spec->dc_name, 1, true);
	if (ret)
		return ret;
	return get_data_lines(par);
}

static int parallel_init(struct monolcd_bus *bus)
{
	const struct monolcd_bus_spec *spec = bus->spec;
	struct parallel_bus *par = to_parallel(bus);
	int ret = get_lines(par);
	/* With neither a read nor gpiolib between two writes, a pulse would last nanoseconds. */
	if (IS_ENABLED(CONFIG_DRM_MONOLCD_DIRECT) && !ret && !spec->no_direct &&
	    !spec->no_read_back)
		monolcd_direct_attach(bus);
	group_lines(par);
	return ret;
}

const struct monolcd_transport monolcd_parallel_transport = {
	.name = "gpiolib",
	.attachment = MONOLCD_ON_GPIOS,
	.size = sizeof(struct parallel_bus),
	.init = parallel_init,
	.write = parallel_write,
	.pause = monolcd_bus_note_busy,
	.read_status = parallel_read_status,
	.byte_ns = parallel_byte_ns,
	.idle = parallel_idle,
	.park = parallel_park,
	.unpark = parallel_unpark,
	.recover = parallel_recover,
};
EXPORT_SYMBOL_GPL(monolcd_parallel_transport);
