// SPDX-License-Identifier: GPL-2.0
/*
 * Shows why the kernel has panicked. DRM's own panic screen is not in Raspberry Pi's kernels,
 * and it could neither reach a chip in the middle of a transfer nor write characters.
 */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/kmsg_dump.h>
#include <linux/panic_notifier.h>
#include <linux/string.h>

#include "device.h"

/* What follows this in the log is only the panic's own back trace. */
#define ANNOUNCEMENT	"Kernel panic - not syncing"

struct panic_listener {
	struct notifier_block block;
	struct monolcd_device *lcd;
};

/* A line of the log starts with its time and caller in brackets, which would fill the screen. */
static const char *without_stamps(const char *line)
{
	const char *end;

	while (line[0] == '[' && (line[1] == ' ' || isdigit(line[1])) && (end = strchr(line, ']')))
		line = end + 1;
	return skip_spaces(line);
}

/* Returns the first line of the log's next record, or NULL. Only one CPU ever gets here. */
static const char *next_log_line(struct kmsg_dump_iter *log)
{
	static char line[512];
	size_t length;

	if (!kmsg_dump_get_line(log, false, line, sizeof(line) - 1, &length))
		return NULL;
	line[length] = '\0';
	*strchrnul(line, '\n') = '\0';
	return without_stamps(line);
}

static void add_log(struct monolcd_panic_screen *screen)
{
	struct kmsg_dump_iter log = { };
	u64 oldest, record = 0;
	const char *line;

	kmsg_dump_rewind(&log);
	oldest = log.cur_seq;
	while ((line = next_log_line(&log)))
		if (str_has_prefix(line, ANNOUNCEMENT))
			record = log.cur_seq - 1;

	while (record > oldest) {
		log.cur_seq = --record;
		line = next_log_line(&log);
		if (!line || !monolcd_panic_screen_prepend(screen, line))
			break;
	}
}

/* A panel without the console may hang where strangers see it, so it does not get the log. */
static bool shows_console(const struct monolcd_device *lcd)
{
	return lcd->on_top == MONOLCD_BY_CONSOLE && !lcd->panel.wanted_is_private;
}

static int on_panic(struct notifier_block *block, unsigned long event, void *reason)
{
	struct monolcd_device *lcd = container_of(block, struct panic_listener, block)->lcd;
	struct monolcd_panic_screen screen;

	if (monolcd_panic_begin(&lcd->panel, monolcd_panic_clock(), &screen, reason)) {
		if (shows_console(lcd))
			add_log(&screen);
		monolcd_panic_send(&lcd->panel, &screen);
	}
	return NOTIFY_DONE;
}

static void unregister_panic_listener(void *block)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, block);
}

int monolcd_panic_init(struct monolcd_device *lcd)
{
	struct panic_listener *listener = devm_kzalloc(lcd->drm.dev, sizeof(*listener), GFP_KERNEL);

	if (!listener)
		return -ENOMEM;

	listener->lcd = lcd;
	listener->block.notifier_call = on_panic;
	return atomic_notifier_chain_register(&panic_notifier_list, &listener->block) ?:
	       devm_add_action_or_reset(lcd->drm.dev, unregister_panic_listener, &listener->block);
}
