// SPDX-License-Identifier: GPL-2.0
/*
 * SPI, with D/C on a GPIO or in the chip's own framing. Bytes are collected into one
 * transfer until D/C changes or the chip needs a pause. A slow chip's ordinary busy time
 * needs none: the clock is lowered until a byte lasts that long.
 */

#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "bus.h"
#include "compat.h"

/* More than a page of any serial chip, so that a run is one transfer. */
#define BOUNCE_BYTES	256
/* An estimate of what the SPI core and the controller spend on starting a transfer. */
#define TRANSFER_NS	5000

struct serial_bus {
	struct monolcd_bus bus;
	u32 hz;
	u8 *bounce;
	/* Takes the bytes that come back, which nobody reads. NULL if none can come back. */
	u8 *discard;
	unsigned int length, capacity;
	/* The kind of the bytes that are collected. */
	bool command;
	/* Of the last transfer, which may then have left the data line high. */
	int last_error;
};

static struct serial_bus *to_serial(struct monolcd_bus *bus)
{
	return container_of(bus, struct serial_bus, bus);
}

/* Another panel may have moved D/C, and must not until these bytes are out. */
static void serial_send(struct serial_bus *serial, struct spi_device *spi)
{
	struct spi_transfer transfer = {
		.tx_buf = serial->bounce, .rx_buf = serial->discard,
		.len = serial->length, .speed_hz = serial->hz,
	};
	struct monolcd_bus *bus = &serial->bus;
	u32 dc = bus->lines[MONOLCD_DC].bit;

	monolcd_shared_lock(bus->shared_dc);
	monolcd_lines_drive(bus, dc, serial->command == bus->spec->command_high ? dc : 0);
	monolcd_lines_read_back(bus, dc);
	if (!bus->error)
		bus->error = spi_sync_transfer(spi, &transfer, 1);
	monolcd_shared_unlock(bus->shared_dc);
	serial->last_error = bus->error;
}

static void serial_flush(struct monolcd_bus *bus)
{
	struct serial_bus *serial = to_serial(bus);

	if (serial->length && !bus->error) {
		monolcd_bus_wait_until(bus, bus->ready_at[0]);
		serial_send(serial, to_spi_device(bus->dev));
	}
	serial->length = 0;
}

static void serial_pause(struct monolcd_bus *bus, u32 ns)
{
	serial_flush(bus);
	monolcd_bus_note_busy(bus, ns);
}

static bool needs_pauses(const struct monolcd_bus *bus, const struct monolcd_transfer *transfer)
{
	return transfer->busy_ns > bus->spec->busy_ns;
}

/* Collects as much of @transfer, from byte @at on, as may go out together. Returns how much. */
static unsigned int collect_bytes(struct serial_bus *serial,
				  const struct monolcd_transfer *transfer, unsigned int at)
{
	const struct monolcd_bus_spec *spec = serial->bus.spec;
	unsigned int count;

	if (serial->length + (spec->spi_frame ? MONOLCD_MAX_FRAME : 1) > serial->capacity)
		serial_flush(&serial->bus);

	if (spec->spi_frame) {
		serial->length += spec->spi_frame(transfer->bytes[at], transfer->command,
						  !at || !serial->length,
						  serial->bounce + serial->length);
		return 1;
	}

	count = min(needs_pauses(&serial->bus, transfer) ? 1 : transfer->length - at,
		    serial->capacity - serial->length);
	memcpy(serial->bounce + serial->length, transfer->bytes + at, count);
	serial->length += count;
	return count;
}

static void serial_write(struct monolcd_bus *bus, const struct monolcd_transfer *transfer)
{
	struct serial_bus *serial = to_serial(bus);
	unsigned int at = 0;

	if (serial->command != transfer->command && !bus->spec->spi_frame)
		serial_flush(bus);
	serial->command = transfer->command;
	while (at < transfer->length && !bus->error) {
		at += collect_bytes(serial, transfer, at);
		if (needs_pauses(bus, transfer))
			serial_pause(bus, transfer->busy_ns);
	}
}

static unsigned int clocks_a_byte(const struct monolcd_bus_spec *spec)
{
	u8 wire[MONOLCD_MAX_FRAME];

	return 8 * (spec->spi_frame ? spec->spi_frame(0, false, false, wire) : 1);
}

static u32 serial_byte_ns(struct monolcd_bus *bus)
{
	u64 bit_ns = DIV_ROUND_UP(NSEC_PER_SEC, to_serial(bus)->hz);

	return min_t(u64, clocks_a_byte(bus->spec) * bit_ns, NSEC_PER_SEC);
}

/* The SPI core can only rest a select high. It is a GPIO on every Pi, so that is set here. */
static void serial_park(struct monolcd_bus *bus)
{
	struct gpio_desc *select = spi_get_csgpiod(to_spi_device(bus->dev), 0);
	struct serial_bus *serial = to_serial(bus);
	u32 dc = bus->lines[MONOLCD_DC].bit;

	/* Only another transfer can lower a data line that a failed one has left high. */
	if (serial->last_error) {
		serial->bounce[serial->length++] = 0;
		serial->command = true;
		serial_flush(bus);
	}
	monolcd_lines_lower(bus, dc);
	monolcd_lines_arrival(bus, dc);
	if (select)
		gpiod_set_raw_value_cansleep(select, 0);
}

static void serial_unpark(struct monolcd_bus *bus)
{
	struct gpio_desc *select = spi_get_csgpiod(to_spi_device(bus->dev), 0);

	if (select)
		gpiod_set_value_cansleep(select, 0);
}

static void free_bounce(void *bounce)
{
	kfree(bounce);
}

static bool is_full_duplex(const struct spi_device *spi)
{
	return !(spi->controller->flags & (SPI_CONTROLLER_HALF_DUPLEX | SPI_CONTROLLER_NO_RX)) &&
	       !(spi->mode & (SPI_3WIRE | SPI_NO_RX));
}

static int choose_clock(struct serial_bus *serial, struct spi_device *spi)
{
	const struct monolcd_bus_spec *spec = serial->bus.spec;

	serial->hz = spi->max_speed_hz;
	if (spec->usual_spi_hz && !device_property_present(&spi->dev, "spi-max-frequency"))
		serial->hz = spec->usual_spi_hz;
	if (!serial->hz || serial->hz > spec->max_spi_hz)
		return dev_err_probe(&spi->dev, -EINVAL, "spi-max-frequency must be 1 to %u\n",
				     spec->max_spi_hz);

	if (spec->busy_ns)
		serial->hz = min_t(u64, serial->hz,
				   div_u64((u64)clocks_a_byte(spec) * NSEC_PER_SEC, spec->busy_ns));
	return 0;
}

static void turn_select_over(void *select)
{
	gpiod_toggle_active_low(select);
}

/*
 * A select's GPIO gets its polarity once, as the controller starts, from the first node with
 * that address. That misses an overlay that comes later, and may be a disabled spidev.
 */
static int make_select_active_high(struct spi_device *spi)
{
	struct gpio_desc *select = spi_get_csgpiod(spi, 0);

	if (!device_property_present(&spi->dev, "spi-cs-high")) {
		dev_warn(&spi->dev, "spi-cs-high is missing, and the chip's select is active high\n");
		return 0;
	}
	if (!select || !gpiod_is_active_low(select))
		return 0;

	turn_select_over(select);
	return devm_add_action_or_reset(&spi->dev, turn_select_over, select);
}

static int set_up_link(struct spi_device *spi, const struct monolcd_bus_spec *spec)
{
	int ret = spec->spi_select_high ? make_select_active_high(spi) : 0;

	if (ret)
		return ret;
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cpol and spi-cpha go together: the chip samples on the rising edge\n");

	/* Mode 0 has the same edge as mode 3, and a clock that rests low. */
	if (spec->switched)
		spi->mode &= ~(SPI_CPOL | SPI_CPHA);
	spi->bits_per_word = 8;
	ret = spi_setup(spi);
	return ret ? dev_err_probe(&spi->dev, ret, "cannot set the SPI link up\n") : 0;
}

static int serial_init(struct monolcd_bus *bus)
{
	struct serial_bus *serial = to_serial(bus);
	struct spi_device *spi = to_spi_device(bus->dev);
	int ret;

	ret = choose_clock(serial, spi) ?: set_up_link(spi, bus->spec);
	if (ret)
		return ret;
	if (!bus->spec->spi_frame)
		ret = monolcd_lines_get(bus, MONOLCD_DC, bus->spec->dc_name, 1, true);
	if (ret)
		return ret;

	serial->capacity = min_t(size_t, BOUNCE_BYTES, spi_max_transfer_size(spi));
	bus->restart = DIV_ROUND_UP(2 * TRANSFER_NS, serial_byte_ns(bus));

	/* Each half of this allocation has cache lines of its own, as DMA needs. */
	serial->bounce = kmalloc(2 * BOUNCE_BYTES, GFP_KERNEL);
	if (!serial->bounce)
		return -ENOMEM;
	/*
	 * Without a receive buffer, spi-bcm2835 ends a DMA transfer by spinning until its
	 * FIFO of 64 bytes is empty. That takes 2.3 ms at an ST7920's clock.
	 */
	if (is_full_duplex(spi))
		serial->discard = serial->bounce + BOUNCE_BYTES;
	return devm_add_action_or_reset(bus->dev, free_bounce, serial->bounce);
}

const struct monolcd_transport monolcd_spi_transport = {
	.name = "spi",
	.attachment = MONOLCD_ON_SPI,
	.size = sizeof(struct serial_bus),
	.shares_lines = true,
	.init = serial_init,
	.write = serial_write,
	.pause = serial_pause,
	.flush = serial_flush,
	.byte_ns = serial_byte_ns,
	.park = serial_park,
	.unpark = serial_unpark,
};
EXPORT_SYMBOL_GPL(monolcd_spi_transport);
