// SPDX-License-Identifier: GPL-2.0
/* What a transport may do, and what SPI does for chips that are slow or have no D/C line. */

#include "rig.h"

#define BUSY_NS		72000
#define SYNC_COMMAND	0xf8
#define SYNC_DATA	0xfa

/* A transport that sends nothing until it is flushed, and then uses the real one. */
static struct collector {
	struct monolcd_transport transport;
	const struct monolcd_transport *real;
	/* One with no bytes is a pause. */
	struct monolcd_transfer steps[4096];
	u8 bytes[16384];
	unsigned int step_count, byte_count, most_steps;
} collector;

static void collector_flush(struct monolcd_bus *bus)
{
	const struct monolcd_transfer *step;

	for (step = collector.steps; step < collector.steps + collector.step_count; step++)
		if (step->bytes)
			collector.real->write(bus, step);
		else
			collector.real->pause(bus, step->busy_ns);
	if (collector.real->flush)
		collector.real->flush(bus);

	collector.most_steps = max(collector.most_steps, collector.step_count);
	collector.step_count = 0;
	collector.byte_count = 0;
}

static void collector_write(struct monolcd_bus *bus, const struct monolcd_transfer *transfer)
{
	struct monolcd_transfer *step = &collector.steps[collector.step_count++];

	*step = *transfer;
	step->bytes = memcpy(collector.bytes + collector.byte_count, step->bytes, step->length);
	collector.byte_count += step->length;
}

static void collector_pause(struct monolcd_bus *bus, u32 ns)
{
	collector.steps[collector.step_count++] = (struct monolcd_transfer) { .busy_ns = ns };
}

static const char *const modules[] = {
	"each-bus glass=64x16",
	"toshiba,t6963c 8080 monolcd,height=8 toshiba,status-reads rd-gpios=!14",
};

RIG_PARAMS(module, modules);

static void frame_may_be_sent_at_its_end(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_param(test));
	struct monolcd_bus *bus = rig->panel->hw.bus;
	unsigned int round;

	collector.real = bus->transport;
	collector.transport = *bus->transport;
	collector.transport.write = collector_write;
	collector.transport.pause = collector_pause;
	collector.transport.flush = collector_flush;
	collector.most_steps = 0;
	bus->transport = &collector.transport;

	for (round = 0; round < 2; round++) {
		monolcd_ask_power(rig->panel, true);
		rig_paint_card(rig);
		rig_show(rig);
		rig_paint_noise(rig, NULL);
		rig_show(rig);
		monolcd_ask_power(rig->panel, false);
		rig_update(rig);
		KUNIT_EXPECT_FALSE(test, sim_is_on(rig->chip));
	}
	KUNIT_EXPECT_TRUE(test, collector.most_steps > !rig->panel->hw.bus_spec.reads);
}

/* A chip on SPI that only keeps what it hears. */
static struct listener {
	struct sim_model model;
	struct monolcd_bus_spec spec;
	u8 heard[1024];
	unsigned int count;
	u32 busy_ns;
} listener;

static u32 listener_write(struct sim_chip *chip, unsigned int unit, bool dc, u8 byte)
{
	listener.heard[listener.count++ % sizeof(listener.heard)] = byte;
	return listener.busy_ns;
}

static struct rig *rig_with_listener(struct kunit *test, u32 busy_ns)
{
	struct rig *rig = rig_create(test, "sitronix,st7565 spi -reset-gpios");

	listener = (struct listener) {
		.model = *rig->chip->module.model, .spec = rig->panel->hw.bus_spec,
		.busy_ns = busy_ns,
	};
	listener.model.write = listener_write;
	rig->chip->module.model = &listener.model;
	return rig;
}

static void spi_waits_after_each_byte(struct kunit *test)
{
	static const u8 text[] = "ten bytes";
	struct rig *rig = rig_with_listener(test, BUSY_NS);
	struct monolcd_bus *bus = rig->panel->hw.bus;
	u64 began = rig->now, promised;

	monolcd_bus_data(bus, text, 10, BUSY_NS);
	KUNIT_EXPECT_EQ(test, monolcd_bus_end(bus), 0);
	monolcd_bus_drain(bus);
	KUNIT_EXPECT_EQ_MSG(test, rig->chip->timing_faults, 0, "%s", rig->chip->first_fault);
	KUNIT_EXPECT_FALSE(test, memcmp(listener.heard, text, 10));

	rig->panel->hw.bus_spec.busy_ns = BUSY_NS;
	promised = 10 * bus->transport->byte_ns(bus);
	KUNIT_EXPECT_LE(test, 100 * (rig->now - began), 101 * promised);
	KUNIT_EXPECT_LE(test, promised, rig->now - began);
}

static void spi_joins_writes_of_one_kind(struct kunit *test)
{
	struct rig *rig = rig_with_listener(test, 0);
	struct monolcd_bus *bus = rig->panel->hw.bus;

	monolcd_bus_command(bus, 'a', 0);
	monolcd_bus_command(bus, 'b', 0);
	monolcd_bus_data(bus, (const u8 *)"cd", 2, 0);
	monolcd_bus_data(bus, (const u8 *)"e", 1, 0);
	KUNIT_EXPECT_EQ(test, monolcd_bus_end(bus), 0);
	KUNIT_EXPECT_EQ(test, rig->transfers, 2);
	KUNIT_EXPECT_FALSE(test, memcmp(listener.heard, "abcde", 6));
}

/* A byte that says what follows, and then a byte for each nibble. */
static unsigned int frame_nibbles(const struct monolcd_transfer *transfer, unsigned int at,
				  u8 *wire)
{
	unsigned int length = 0;

	if (!at)
		wire[length++] = transfer->command ? SYNC_COMMAND : SYNC_DATA;
	wire[length++] = transfer->bytes[at] & 0xf0;
	wire[length++] = transfer->bytes[at] << 4;
	return length;
}

static void spi_chip_may_frame_its_own_bytes(struct kunit *test)
{
	static const u8 start[] = { SYNC_COMMAND, 0x30, 0x40, SYNC_COMMAND, 0x80, 0, SYNC_DATA };
	struct rig *rig = rig_with_listener(test, 0);
	struct monolcd_bus *bus;
	unsigned int at;
	u8 data[200];

	/* The panel's own bus holds the D/C line, so this one cannot have claimed it. */
	listener.spec.spi_frame = frame_nibbles;
	KUNIT_ASSERT_EQ(test, monolcd_bus_create(rig->panel->hw.dev, &monolcd_spi_transport,
						 &listener.spec, &bus), 0);
	bus->clock = &rig->clock;
	KUNIT_EXPECT_EQ(test, bus->transport->byte_ns(bus), 2 * 800);

	for (at = 0; at < sizeof(data); at++)
		data[at] = 7 * at;
	/* These leave an odd number of bytes free, so that one frame does not fit the buffer. */
	monolcd_bus_command(bus, 0x34, 0);
	monolcd_bus_command(bus, 0x80, 0);
	monolcd_bus_data(bus, data, sizeof(data), 0);
	KUNIT_EXPECT_EQ(test, monolcd_bus_end(bus), 0);

	KUNIT_EXPECT_EQ(test, rig->transfers, 2);
	KUNIT_ASSERT_EQ(test, listener.count, sizeof(start) + 2 * sizeof(data));
	KUNIT_EXPECT_FALSE(test, memcmp(listener.heard, start, sizeof(start)));
	for (at = 0; at < sizeof(data); at++) {
		const u8 *pair = listener.heard + sizeof(start) + 2 * at;

		KUNIT_EXPECT_EQ(test, pair[0] | pair[1] >> 4, data[at]);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(frame_may_be_sent_at_its_end, module_gen_params),
	KUNIT_CASE(spi_waits_after_each_byte),
	KUNIT_CASE(spi_joins_writes_of_one_kind),
	KUNIT_CASE(spi_chip_may_frame_its_own_bytes),
	{ }
};

static struct kunit_suite transport_suite = { .name = "monolcd-transport", .test_cases = cases };
kunit_test_suite(transport_suite);
