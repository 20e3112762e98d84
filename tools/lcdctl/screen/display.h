/* SPDX-License-Identifier: GPL-2.0 */
/* A panel, or a preview, that one program keeps up to date for a long time. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "../draw/canvas.h"
#include "loop.h"

/* What other programs, and the kernel, have done to a real panel. */
struct custody {
	struct screen *panel;
	/* An inotify file, and its watch on the fbdev device. */
	int events, fb_watch;
	/* Of two live programs on one panel, the one with the higher rank has it. */
	off_t rank;
	bool is_outranked, is_gone;
	/* The panel no longer shows what was last sent. */
	bool is_spoilt;
	/* Another program's picture stays for @courtesy, which ends at @held_until. */
	int64_t courtesy, held_since, held_until, look_at;
};

/* custody.c */
void custody_take(struct custody *custody, struct screen *panel, off_t rank);
void custody_poll(struct custody *custody);
bool custody_may_draw(const struct custody *custody);
void custody_write(struct custody *custody, struct image *image, struct box changed);
unsigned int custody_last_blank(const struct custody *custody);
void custody_blank(const struct custody *custody, bool blanked);

struct display {
	/* The parts draw on this. It is only in memory, so that a frame reaches the panel whole. */
	struct screen draft;
	unsigned int drawings;
	struct box drawn;

	struct screen *panel;
	/* This has no panel for a preview. */
	struct custody custody;
	struct image sent;
	bool sends_all, shows_nothing;

	/* Against burn-in, the picture moves in the room that this page's dots have left. */
	bool shifts;
	unsigned int shift_step;
	struct box ink, offset;
};

/* display.c */
struct display *display_open(const char *panel, const char *preview);
void display_clear(struct display *display);
void display_send(struct display *display);
void display_send_once(struct display *display);

/* care.c */
struct hours {
	/* In minutes after midnight. They are equal if there are no such hours. */
	unsigned int from, to;
};

struct care_rules {
	/* A time of 0 is never. */
	int64_t dim_after, sleep_after;
	struct hours dim_hours, sleep_hours;
	unsigned int dim_percent;
	bool shifts;
};

struct care {
	struct care_rules rules;
	struct display *display;
	struct light light;
	int64_t started, touched;
	bool was_touched;
	bool is_dim, is_asleep;
	/* The light's level before it was dimmed, and after. */
	long bright_level, dim_level;
	/* The number of the blank that we asked for, and of the last one by anybody. */
	unsigned int own_blank, last_blank;
};

struct care_rules care_defaults(const struct screen *panel);
void care_start(struct care *care, struct display *display, const struct care_rules *rules,
		off_t rank);
bool care_touch(struct care *care);
void care_poll(struct care *care);
bool care_is_watched(const struct care *care);
void care_end(struct care *care);

#endif
