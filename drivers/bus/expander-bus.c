// SPDX-License-Identifier: GPL-2.0
/*
 * Four data lines on a backpack's I2C expander. Each byte of a message sets all of its
 * pins, so a nibble is two bytes, one with E high and one with E low. A byte takes nine
 * clocks, which is longer than any time in a bus cycle. While the chip is busy, the last
 * byte is repeated, so that a run of characters is one message at any clock rate.
 */

#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "backpack-pins.h"
#include "bus.h"

#define CLOCKS_A_BYTE		9
#define SLOWEST_HZ		1000
#define FASTEST_HZ		5000000
/* Other devices wait while a message lasts. At 100 kHz this holds a row of 24. */
#define LONGEST_MESSAGE_NS	(10 * NSEC_PER_MSEC)
#define MESSAGE_BYTES		512
/* Through a longer wait the bus is left free. */
#define LONGEST_PADDING_NS	(500 * NSEC_PER_USEC)

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define   KEEP_ADDRESS		0x20
#define MCP23008_OLAT		0x0a

struct expander_bus {
	struct monolcd_bus bus;
	struct monolcd_backpack pins;
	struct i2c_client *client;
	/* The least time that one byte takes on the wire. */
	u32 wire_ns;

	/* Only the worker uses these. @levels points into @message, after any register address. */
	u8 message[MESSAGE_BYTES], *levels;
	unsigned int length, capacity;
	u8 last_levels;
	/* How long the chip is busy after all that has been collected. */
	u32 owed_ns;
	bool checked;
	/* Since the last check there was a pause, long enough for a plug to bounce. */
	bool has_waited;

	/* Protects the rest, and the pins: any thread may switch the light. */
	struct mutex lock;
	/* The expander has been set up, and its pins are at @sent_levels. */
	bool ready;
	u8 sent_levels;
	bool lit;
	/* Reading the expander can show that it has lost power. */
	bool reads_back;
	/* An error from switching the light, which the worker will report. */
	int light_error;
};

static struct expander_bus *to_expander(struct monolcd_bus *bus)
{
	return container_of(bus, struct expander_bus, bus);
}

static u8 light_level(const struct expander_bus *ex)
{
	return ex->lit != ex->pins.light_low ? ex->pins.light : 0;
}

static int write_levels(struct expander_bus *ex, u8 levels)
{
	ex->sent_levels = levels & ~ex->pins.light;
	levels = ex->sent_levels | light_level(ex);
	return ex->pins.has_registers ?
	       i2c_smbus_write_byte_data(ex->client, MCP23008_OLAT, levels) :
	       i2c_smbus_write_byte(ex->client, levels);
}

static int read_expander(struct expander_bus *ex, u8 mcp23008_register)
{
	return ex->pins.has_registers ? i2c_smbus_read_byte_data(ex->client, mcp23008_register) :
					i2c_smbus_read_byte(ex->client);
}

/*
 * Returns 1 if the expander is as at power-on: a PCF8574's pins are then high, and an
 * MCP23008's are inputs. The module and the light's transistor may pull theirs down.
 */
static int has_lost_power(struct expander_bus *ex)
{
	int bits = read_expander(ex, MCP23008_IODIR);

	if (bits < 0)
		return bits;
	/* Levels that were sent before the loss was noticed may have gone into that register. */
	if (ex->pins.has_registers)
		return !!bits;
	return (bits | ex->pins.nibbles[0xf] | ex->pins.light) == 0xff;
}

static int expander_verify(struct expander_bus *ex)
{
	int lost = ex->light_error ?: has_lost_power(ex);

	if (lost < 0)
		return lost;
	return lost && ex->reads_back ? -ECONNRESET : 0;
}

/* Works from any state. A cycle that is half done is ended before any other pin moves. */
static int expander_set_up(struct expander_bus *ex)
{
	int ret = read_expander(ex, MCP23008_OLAT);

	if (ret < 0)
		return ret;
	ret = write_levels(ex, ret & ~ex->pins.strobes) ?: write_levels(ex, 0);
	if (!ret && ex->pins.has_registers)
		ret = i2c_smbus_write_byte_data(ex->client, MCP23008_IOCON, KEEP_ADDRESS) ?:
		      i2c_smbus_write_byte_data(ex->client, MCP23008_IODIR, 0);
	ret = ret ?: has_lost_power(ex);
	if (ret < 0)
		return ret;

	ex->reads_back = !ret;
	ex->light_error = 0;
	ex->last_levels = 0;
	/* The module may have been plugged in just now. */
	monolcd_bus_note_busy(&ex->bus, ex->bus.spec->recovery_ns);
	return 0;
}

/* A write would hide that the power has been off, so each update starts with this check. */
static void expander_check(struct monolcd_bus *bus)
{
	struct expander_bus *ex = to_expander(bus);

	if (ex->checked)
		return;

	mutex_lock(&ex->lock);
	bus->error = ex->ready ? expander_verify(ex) : expander_set_up(ex);
	ex->ready = !bus->error;
	mutex_unlock(&ex->lock);
	ex->checked = true;
}

static int expander_send(struct expander_bus *ex)
{
	unsigned int i;
	int ret = ex->has_waited ? expander_verify(ex) : 0;

	if (ret)
		return ret;

	ex->has_waited = false;
	ex->sent_levels = ex->levels[ex->length - 1];
	for (i = 0; i < ex->length; i++)
		ex->levels[i] |= light_level(ex);
	ret = i2c_master_send(ex->client, ex->message, ex->levels + ex->length - ex->message);
	return min(ret, 0);
}

static void expander_flush(struct monolcd_bus *bus)
{
	struct expander_bus *ex = to_expander(bus);

	if (ex->length && !bus->error) {
		monolcd_bus_wait_until(bus, bus->ready_at[0]);
		mutex_lock(&ex->lock);
		bus->error = expander_send(ex);
		ex->ready = !bus->error;
		mutex_unlock(&ex->lock);
	}
	ex->length = 0;
}

static void expander_pause(struct monolcd_bus *bus, u32 ns)
{
	expander_flush(bus);
	monolcd_bus_note_busy(bus, ns);
	to_expander(bus)->has_waited = true;
}

static void collect_levels(struct expander_bus *ex, u8 levels)
{
	if (ex->length == ex->capacity)
		expander_flush(&ex->bus);
	ex->levels[ex->length++] = levels;
	ex->last_levels = levels;
	ex->owed_ns -= min(ex->owed_ns, ex->wire_ns);
}

/* The data may come with E, as the chip takes it when E falls. RS must be there before. */
static void collect_cycle(struct expander_bus *ex, u8 levels, u8 strobe)
{
	while (((ex->last_levels ^ levels) & ex->pins.dc) || ex->owed_ns > ex->wire_ns)
		collect_levels(ex, levels);
	collect_levels(ex, levels | strobe);
	collect_levels(ex, levels);
}

/* Returns how many bytes go on the wire for each byte of a run. */
static unsigned int bytes_for(const struct expander_bus *ex, u32 busy_ns)
{
	return 3 + max_t(u32, DIV_ROUND_UP(busy_ns, ex->wire_ns), 1);
}

static void expander_write(struct monolcd_bus *bus, const struct monolcd_transfer *transfer)
{
	struct expander_bus *ex = to_expander(bus);
	u8 dc = transfer->command == bus->spec->command_high ? ex->pins.dc : 0;
	u8 strobe = ex->pins.strobe_of[transfer->chip];
	unsigned int i;

	expander_check(bus);
	if (ex->length + transfer->length * bytes_for(ex, transfer->busy_ns) >= ex->capacity)
		expander_flush(bus);

	for (i = 0; i < transfer->length && !bus->error; i++) {
		collect_cycle(ex, dc | ex->pins.nibbles[transfer->bytes[i] >> 4], strobe);
		if (!transfer->single_strobe)
			collect_cycle(ex, dc | ex->pins.nibbles[transfer->bytes[i] & 0xf], strobe);

		if (transfer->busy_ns > LONGEST_PADDING_NS)
			expander_pause(bus, transfer->busy_ns);
		else
			ex->owed_ns = transfer->busy_ns;
	}
}

static u32 expander_byte_ns(struct monolcd_bus *bus)
{
	struct expander_bus *ex = to_expander(bus);

	return bytes_for(ex, bus->spec->busy_ns) * ex->wire_ns;
}

static void expander_idle(struct monolcd_bus *bus)
{
	to_expander(bus)->checked = false;
}

/* The backpack shares the module's supply, so it cannot feed the module, and loses its state. */
static void expander_forget(struct monolcd_bus *bus)
{
	struct expander_bus *ex = to_expander(bus);

	mutex_lock(&ex->lock);
	ex->ready = false;
	mutex_unlock(&ex->lock);
}

static void expander_light(struct monolcd_bus *bus, bool on)
{
	struct expander_bus *ex = to_expander(bus);

	mutex_lock(&ex->lock);
	if (ex->lit != on) {
		ex->lit = on;
		if (ex->ready)
			ex->light_error = expander_verify(ex) ?: write_levels(ex, ex->sent_levels);
	}
	mutex_unlock(&ex->lock);
}

/*
 * Returns the rate of the I2C controller that makes the clock, which may be behind a
 * multiplexer.
 */
static u32 adapter_clock_hz(struct i2c_adapter *adapter)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, half_period_us = 0;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	device_property_read_u32(&adapter->dev, "i2c-gpio,delay-us", &half_period_us);
	if (half_period_us)
		hz = USEC_PER_SEC / 2 / half_period_us;
	return clamp_t(u32, hz, SLOWEST_HZ, FASTEST_HZ);
}

static int fit_to_adapter(struct expander_bus *ex, struct i2c_adapter *adapter)
{
	unsigned int header = ex->pins.has_registers, most = MESSAGE_BYTES;

	if (adapter->quirks && adapter->quirks->max_write_len)
		most = min_t(unsigned int, most, adapter->quirks->max_write_len);
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C) || most <= header)
		return dev_err_probe(ex->bus.dev, -EOPNOTSUPP,
				     "the adapter cannot send plain I2C messages\n");

	ex->wire_ns = div_u64((u64)CLOCKS_A_BYTE * NSEC_PER_SEC, adapter_clock_hz(adapter));
	/* The address takes the time of a byte. */
	most = clamp_t(unsigned int, LONGEST_MESSAGE_NS / ex->wire_ns - 1, header + 1, most);
	ex->capacity = most - header;
	ex->message[0] = MCP23008_OLAT;
	ex->levels = ex->message + header;
	return 0;
}

static int expander_init(struct monolcd_bus *bus)
{
	struct expander_bus *ex = to_expander(bus);
	int ret;

	mutex_init(&ex->lock);
	ex->client = to_i2c_client(bus->dev);
	bus->data_lines = 4;
	/* An address, and RS down and up again, take longer than one character. */
	bus->restart = 1;
	ret = monolcd_backpack_read(&ex->pins, bus->dev, bus->spec->chips) ?:
	      fit_to_adapter(ex, ex->client->adapter);
	if (ret)
		return ret;

	snprintf(bus->no_answer, sizeof(bus->no_answer), "no backpack answers at 0x%02x",
		 ex->client->addr);
	/* If the backpack is not there, the worker will say so, and go on trying. */
	ex->ready = !expander_set_up(ex);
	return 0;
}

const struct monolcd_transport monolcd_backpack_transport = {
	.name = "i2c",
	.attachment = MONOLCD_ON_I2C,
	.size = sizeof(struct expander_bus),
	.init = expander_init,
	.write = expander_write,
	.pause = expander_pause,
	.flush = expander_flush,
	.byte_ns = expander_byte_ns,
	.idle = expander_idle,
	.park = expander_forget,
	.unpark = expander_forget,
	.check = expander_check,
	.light = expander_light,
};
EXPORT_SYMBOL_GPL(monolcd_backpack_transport);
