/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Bytes to pins. A bus knows timings and no chip.
 *
 * Nothing waits after a write: the bus notes when each chip will be ready, and
 * the next write waits for what is left of that. The first error sticks, and
 * turns all calls into no-ops until monolcd_bus_end() reports it.
 */
#ifndef MONOLCD_BUS_H
#define MONOLCD_BUS_H

#include <linux/types.h>

struct device;
struct gpio_desc;
struct monolcd_bus;

#define MONOLCD_MAX_CHIPS	3

/* In nanoseconds. A device's platform data may name another clock than the kernel's. */
struct monolcd_clock {
	u64 (*now)(struct monolcd_clock *clock);
	void (*wait_until)(struct monolcd_clock *clock, u64 deadline);
};

/**
 * struct monolcd_timing - the least times of a parallel cycle, in nanoseconds
 * @address_setup: from select and D/C to the strobe
 * @pulse: strobe active; also covers the data set-up, and a read's access time
 * @pause: strobe inactive
 * @pause_6800: E low, where that is longer than @pause
 * @cycle: from one strobe's start to the next
 * @hold: from the strobe's end to any other line
 */
struct monolcd_timing {
	u32 address_setup;
	u32 pulse;
	u32 pause;
	u32 pause_6800;
	u32 cycle;
	u32 hold;
};

/**
 * struct monolcd_bus_spec - what a chip asks of its bus
 * @timing: of a parallel cycle
 * @dc_name: the D/C line's name in the node, without "-gpios"
 * @chips: how many; more than one makes "cs-gpios" mandatory
 * @reset_ns: length of the reset pulse
 * @recovery_ns: from the end of a reset to the first write
 * @max_spi_hz: the fastest serial clock
 * @command_high: D/C is high for commands
 * @has_8080: the chip takes a /WR strobe
 * @has_6800: the chip takes an E strobe
 * @has_nibbles: the chip can work with four data lines
 * @pulse_select: release the select after each byte
 * @reads: status reads will be made, so "rd-gpios" is mandatory
 */
struct monolcd_bus_spec {
	struct monolcd_timing timing;
	const char *dc_name;
	unsigned int chips;
	u32 reset_ns;
	u32 recovery_ns;
	u32 max_spi_hz;
	bool command_high;
	bool has_8080;
	bool has_6800;
	bool has_nibbles;
	bool pulse_select;
	bool reads;
};

/**
 * struct monolcd_transfer - bytes of one kind for one chip
 * @bytes: any memory; it need not be DMA-safe
 * @length: how many
 * @chip: which select
 * @busy_ns: how long the chip works on each byte
 * @command: the level of D/C
 * @single_strobe: on four data lines, send only the high nibble
 */
struct monolcd_transfer {
	const u8 *bytes;
	unsigned int length;
	unsigned int chip;
	u32 busy_ns;
	bool command;
	bool single_strobe;
};

struct monolcd_bus_ops {
	void (*write)(struct monolcd_bus *bus, const struct monolcd_transfer *transfer);
	u8 (*read_status)(struct monolcd_bus *bus);
	void (*idle)(struct monolcd_bus *bus);
};

/* An output that is written only when its level changes. */
struct monolcd_line {
	struct gpio_desc *gpio;
	bool sleeps;
	/* Negative after a failed write, or while the line is an input. */
	s8 level;
};

struct monolcd_bus {
	const struct monolcd_bus_ops *ops;
	const struct monolcd_bus_spec *spec;
	struct device *dev;
	struct monolcd_clock *clock;
	struct monolcd_line dc, reset;
	u64 ready_at[MONOLCD_MAX_CHIPS];
	u64 bytes;
	unsigned int data_lines;
	int error;
	bool read_back;
};

struct monolcd_bus *monolcd_parallel_create(struct device *dev,
					    const struct monolcd_bus_spec *spec);
struct monolcd_bus *monolcd_spi_create(struct device *dev, const struct monolcd_bus_spec *spec);

/* For the chips */
void monolcd_bus_write(struct monolcd_bus *bus, const struct monolcd_transfer *transfer);
void monolcd_bus_poll(struct monolcd_bus *bus, u8 ready, u8 also_ready, u32 timeout_ns);
void monolcd_bus_pause(struct monolcd_bus *bus, u32 ns);
void monolcd_bus_hold_reset(struct monolcd_bus *bus);

static inline void monolcd_bus_command(struct monolcd_bus *bus, u8 opcode, u32 busy_ns)
{
	monolcd_bus_write(bus, &(struct monolcd_transfer) {
		.bytes = &opcode, .length = 1, .busy_ns = busy_ns, .command = true,
	});
}

static inline void monolcd_bus_data(struct monolcd_bus *bus, const u8 *bytes, unsigned int length,
				    u32 busy_ns)
{
	monolcd_bus_write(bus, &(struct monolcd_transfer) {
		.bytes = bytes, .length = length, .busy_ns = busy_ns,
	});
}

/* For the core */
void monolcd_bus_reset(struct monolcd_bus *bus);
void monolcd_bus_drain(struct monolcd_bus *bus);
int monolcd_bus_end(struct monolcd_bus *bus);

/* For the kinds of bus */
int monolcd_bus_init(struct monolcd_bus *bus, struct device *dev,
		     const struct monolcd_bus_spec *spec, const struct monolcd_bus_ops *ops);
struct monolcd_clock *monolcd_kernel_clock(void);

int monolcd_lines_count(struct device *dev, const char *name);
int monolcd_lines_get(struct monolcd_bus *bus, struct monolcd_line *lines, const char *name,
		      unsigned int count, bool required);
bool monolcd_line_set(struct monolcd_bus *bus, struct monolcd_line *line, bool level);
u64 monolcd_line_arrival(struct monolcd_bus *bus, const struct monolcd_line *line);

static inline u64 monolcd_bus_now(struct monolcd_bus *bus)
{
	return bus->clock->now(bus->clock);
}

static inline void monolcd_bus_wait_until(struct monolcd_bus *bus, u64 deadline)
{
	bus->clock->wait_until(bus->clock, deadline);
}

#endif
