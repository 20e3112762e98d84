/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel, as the controller drivers see it: no DRM and no GPIO.
 *
 * A commit converts into @wanted and returns. On the next tick the worker takes
 * a copy, compares it with what the chip holds, and sends the difference. The
 * newest frame wins, and the lock is never held across the bus.
 */
#ifndef MONOLCD_PANEL_H
#define MONOLCD_PANEL_H

#include <linux/mutex.h>
#include <linux/pm.h>

#include "blit/cells.h"
#include "blit/convert.h"
#include "blit/mirror.h"
#include "bus/bus.h"

struct backlight_device;
struct monolcd_panel;
struct platform_device;
struct regulator;
struct spi_device;

#define MONOLCD_MAX_DOTS	640
#define MONOLCD_MAX_MODES	3

struct monolcd_size {
	unsigned int width, height;
};

/**
 * struct monolcd_chip - a controller driver
 * @state_size: bytes to allocate for monolcd_panel.chip_state
 * @costs: how the RAM is addressed
 * @configure: read the node, and fill in the panel's description
 * @set_up: write every register but the start row, from any state of the chip;
 *	blank the display only if @cold, or if the chip leaves no choice
 * @write: send the runs of a delta whose first line is RAM row @start
 * @write_glyphs: only on a character chip: send a delta with a line for each custom glyph
 * @scroll: only on a graphic chip: put RAM row @start at the top of the glass
 * @show: switch the display on, after @set_up and a whole frame
 * @sleep: switch it off, as deeply as the chip can
 * @set_contrast: optional; send monolcd_panel.active.contrast
 *
 * All but @configure run in the worker, and leave errors to the bus.
 */
struct monolcd_chip {
	size_t state_size;
	struct monolcd_costs costs;
	int (*configure)(struct monolcd_panel *panel);
	void (*set_up)(struct monolcd_panel *panel, bool cold);
	void (*write)(struct monolcd_panel *panel, const struct monolcd_delta *delta,
		      unsigned int start);
	void (*write_glyphs)(struct monolcd_panel *panel, const struct monolcd_delta *delta);
	void (*scroll)(struct monolcd_panel *panel, unsigned int start);
	void (*show)(struct monolcd_panel *panel);
	void (*sleep)(struct monolcd_panel *panel);
	void (*set_contrast)(struct monolcd_panel *panel);
};

/**
 * struct monolcd_settings - what the user asks for
 * @look: how luma becomes dots
 * @contrast: in the chip's own steps
 * @mode: index into monolcd_panel.modes
 * @refresh_ms: period of the self-repair, or 0
 * @on: not blanked
 */
struct monolcd_settings {
	struct monolcd_look look;
	unsigned int contrast;
	unsigned int mode;
	unsigned int refresh_ms;
	bool on;
};

struct monolcd_stats {
	u64 frames;
	u64 dropped;
	u64 bytes;
	u64 bus_ns;
	u64 scrolls;
	u64 set_ups;
	u64 errors;
	bool failing;
};

enum monolcd_condition {
	MONOLCD_ASLEEP,
	MONOLCD_SHOWING,
	MONOLCD_UNKNOWN,
};

struct monolcd_panel {
	struct device *dev;
	const struct monolcd_chip *chip;
	void *chip_state;
	struct monolcd_bus *bus;
	struct regulator *supply;
	struct backlight_device *backlight;

	/*
	 * The description, from monolcd_chip.configure. A character chip fills in @grid;
	 * its @glass is then the canvas of the current mode, and changes under @lock.
	 */
	struct monolcd_geometry glass;
	struct monolcd_grid grid;
	struct monolcd_size size_mm;
	struct monolcd_bus_spec bus_spec;
	unsigned int ram_bytes;
	unsigned int byte_ns;
	unsigned int max_contrast;

	/* What clients are offered */
	struct monolcd_size modes[MONOLCD_MAX_MODES];
	unsigned int mode_count;
	unsigned int preferred_mode;
	unsigned int refresh_hz;
	unsigned int fbdev_bpp;

	/* Protects the fields from here to @stats. */
	struct mutex lock;
	struct monolcd_settings asked;
	struct monolcd_tone tone;
	u8 *wanted;
	/* @wanted is newer than @frame. */
	bool fresh;
	/* @wanted was made with another look or mode, or missed a frame. */
	bool stale;
	bool set_up_asked;
	struct monolcd_stats stats;

	/* The worker's own */
	struct monolcd_settings active;
	enum monolcd_condition condition;
	bool supplied, lit;
	unsigned int next_slice;
	u8 *frame;
	struct monolcd_mirror mirror;
	struct monolcd_cells *cells;
	void *memory;
};

static inline bool monolcd_is_text(const struct monolcd_panel *panel)
{
	return panel->grid.columns;
}

int monolcd_read_u32(struct monolcd_panel *panel, const char *name, unsigned int *value,
		     unsigned int least, unsigned int most);
int monolcd_read_flag(struct monolcd_panel *panel, const char *name, bool *value);
int monolcd_read_size(struct monolcd_panel *panel, unsigned int max_width, unsigned int max_height);
int monolcd_refuse(struct monolcd_panel *panel, const char *format, ...) __printf(2, 3);

/* The callbacks of a controller's driver. Its match data is a struct monolcd_chip. */
int monolcd_platform_probe(struct platform_device *pdev);
void monolcd_platform_shutdown(struct platform_device *pdev);
int monolcd_spi_probe(struct spi_device *spi);
void monolcd_spi_shutdown(struct spi_device *spi);
extern const struct dev_pm_ops monolcd_pm_ops;
extern const struct attribute_group *monolcd_groups[];

/* Initialises the struct device_driver of either kind of bus. */
#define MONOLCD_DRIVER(chip_name, matches) {	\
	.name = "monolcd-" chip_name,		\
	.of_match_table = (matches),		\
	.dev_groups = monolcd_groups,		\
	.pm = pm_sleep_ptr(&monolcd_pm_ops),	\
}

#endif
