// SPDX-License-Identifier: GPL-2.0
/* The panel's counters, in the card's debugfs directory. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include <drm/drm_file.h>

#include "device.h"

static int stats_show(struct seq_file *file, void *unused)
{
	struct monolcd_panel *panel = file->private;
	struct monolcd_stats stats;

	mutex_lock(&panel->lock);
	stats = panel->stats;
	mutex_unlock(&panel->lock);

	seq_printf(file, "frames %llu\n", stats.frames);
	seq_printf(file, "dropped %llu\n", stats.dropped);
	seq_printf(file, "bytes %llu\n", stats.bytes);
	seq_printf(file, "bus_ns %llu\n", stats.bus_ns);
	seq_printf(file, "scrolls %llu\n", stats.scrolls);
	seq_printf(file, "set_ups %llu\n", stats.set_ups);
	seq_printf(file, "errors %llu\n", stats.errors);
	seq_printf(file, "failing %d\n", stats.failing);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(stats);

void monolcd_debugfs_init(struct drm_minor *minor)
{
	debugfs_create_file("monolcd_stats", 0444, minor->debugfs_root,
			    &to_monolcd(minor->dev)->panel, &stats_fops);
}
