// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a live picture on a real panel while other programs draw there, and while its driver
 * comes and goes. inotify tells of both, so a screen that does not change never has to look.
 *
 * Live programs take turns: the one that started last has the panel and its keys until it ends.
 * Each holds a lock on one byte of the fbdev device, whose offset is the time at which it started.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <sys/file.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../../drivers/uapi.h"
#include "display.h"

/* The kernel reports a closed file before it drops its locks, so a waiting program has to look. */
#define OUTRANKED_LOOK	(250 * MILLISECOND)
#define GONE_LOOK	SECOND
/* A program that keeps drawing holds the screen back for at most this many times @courtesy. */
#define MOST_COURTESIES	3

static void mute_console(const struct custody *custody)
{
	ioctl(custody->panel->fd, MONOLCD_FBIOPUT_CONSOLE, &(__u32) { MONOLCD_CONSOLE_MUTED });
}

static void watch_panel(struct custody *custody)
{
	g_autofree char *fb = format("/dev/fb%d", custody->panel->panel.fb);
	g_autofree char *text = panel_text_device(&custody->panel->panel);
	struct flock lock = { .l_type = F_RDLCK, .l_start = custody->rank, .l_len = 1 };

	custody->events = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
	custody->fb_watch = inotify_add_watch(custody->events, fb,
					      IN_MODIFY | IN_CLOSE_WRITE | IN_ATTRIB);
	if (custody->fb_watch < 0)
		warn("cannot watch %s, so other programs' drawing will stay", fb);
	if (text)
		inotify_add_watch(custody->events, text, IN_MODIFY);
	fcntl(custody->panel->fd, F_OFD_SETLK, &lock);
	custody->is_spoilt = true;
}

/*
 * Exits if a DRM program has the panel. A program that has reloaded gives the @rank that it had,
 * and leaves the panel as it is; any other gives 0.
 */
void custody_take(struct custody *custody, struct screen *panel, off_t rank)
{
	custody->panel = panel;
	custody->rank = rank ?: g_get_monotonic_time();
	panel->claimed = true;
	if (!rank)
		panel_must_be_free(&panel->panel);
	watch_panel(custody);
	mute_console(custody);
	if (!rank)
		custody_blank(custody, false);
}

/* Returns 0 while the panel is awake. See MONOLCD_FBIOGET_BLANK. */
unsigned int custody_last_blank(const struct custody *custody)
{
	__u32 number = 0;

	ioctl(custody->panel->fd, MONOLCD_FBIOGET_BLANK, &number);
	return number;
}

void custody_blank(const struct custody *custody, bool blanked)
{
	ioctl(custody->panel->fd, FBIOBLANK, blanked ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK);
}

static void lose_panel(struct custody *custody)
{
	warnx("%s has gone; waiting for it to come back", custody->panel->name);
	close(custody->events);
	close(custody->panel->fd);
	custody->panel->fd = -1;
	custody->is_gone = true;
	custody->is_outranked = false;
	custody->look_at = loop_now() + GONE_LOOK;
}

/* udev gives the new device its rights a moment after it appears, so a failure is no error. */
static void look_for_panel(struct custody *custody)
{
	struct screen *screen = custody->panel;
	g_autofree char *found = first_match("%s/graphics/fb*", screen->panel.device);
	g_autofree char *path = found ? format("/dev/%s", basename(found)) : NULL;

	custody->look_at = loop_now() + GONE_LOOK;
	screen->fd = path ? open(path, O_RDWR | O_CLOEXEC) : -1;
	if (screen->fd < 0)
		return;
	screen->panel.fb = atoi(path + strlen("/dev/fb"));
	if (panel_fact(&screen->panel, "width") != screen->width ||
	    panel_fact(&screen->panel, "height") != screen->height)
		errx(1, "%s has come back with another size", screen->name);
	custody->is_gone = false;
	watch_panel(custody);
}

static bool finds_higher_rank(const struct custody *custody)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = custody->rank + 1 };

	return !fcntl(custody->panel->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

static void hold_back(struct custody *custody)
{
	if (!custody->held_until)
		custody->held_since = loop_now();
	custody->held_until = MIN(loop_now() + custody->courtesy,
				  custody->held_since + MOST_COURTESIES * custody->courtesy);
}

/* Drawing through a mapping gives no event, so every close of the device counts as drawing. */
static void take_events(struct custody *custody, bool after_own_write)
{
	struct inotify_event events[64];
	ssize_t size, i;

	while ((size = read(custody->events, events, sizeof(events))) > 0) {
		for (i = 0; i < size / (ssize_t)sizeof(*events); i++) {
			if (events[i].mask == IN_MODIFY && events[i].wd == custody->fb_watch &&
			    after_own_write)
				continue;
			if (events[i].mask == IN_MODIFY)
				hold_back(custody);
			custody->is_spoilt = true;
		}
	}
}

/* The kernel removes the device's file a moment before the device stops taking writes. */
static bool is_removed(const struct custody *custody)
{
	struct stat status;

	return !fstat(custody->panel->fd, &status) && !status.st_nlink;
}

void custody_poll(struct custody *custody)
{
	if (!custody->is_gone && loop_is_ready(custody->events))
		take_events(custody, false);
	if (!custody->is_gone && custody->is_spoilt && is_removed(custody))
		lose_panel(custody);
	if (custody->is_gone && loop_has_reached(custody->look_at))
		look_for_panel(custody);
	if (custody->is_gone) {
		loop_wake_at(custody->look_at);
		return;
	}

	if (custody->is_spoilt) {
		/* A script gets the time to show a message, or to start its next menu. */
		if (custody->is_outranked) {
			custody->held_until = 0;
			hold_back(custody);
		}
		custody->is_outranked = finds_higher_rank(custody);
	}
	if (loop_has_reached(custody->held_until))
		custody->held_until = 0;

	if (custody->is_outranked)
		loop_wake_at(loop_now() + OUTRANKED_LOOK);
	else
		loop_watch(custody->events);
	if (custody->held_until)
		loop_wake_at(custody->held_until);
}

bool custody_may_draw(const struct custody *custody)
{
	return !custody->is_gone && !custody->is_outranked && !custody->held_until;
}

/* Another lcdctl may draw while we wait for the lock, and its picture must then stay as well. */
void custody_write(struct custody *custody, struct image *image, struct box changed)
{
	struct screen *panel = custody->panel;
	bool was_spoilt = custody->is_spoilt;

	panel->read(panel, image, false);
	custody->is_spoilt = false;
	take_events(custody, false);
	if (custody->is_spoilt || finds_higher_rank(custody)) {
		custody->is_spoilt = true;
		flock(panel->fd, LOCK_UN);
	} else {
		if (was_spoilt)
			mute_console(custody);
		if (panel->write(panel, image, changed) || errno != ENODEV)
			take_events(custody, true);
		else
			lose_panel(custody);
	}
	if (custody->is_spoilt || custody->is_gone)
		loop_wake_at(loop_now());
}
