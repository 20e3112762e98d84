/* SPDX-License-Identifier: GPL-2.0 */
/* Buttons, joysticks and knobs, all as presses of keys. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <libevdev/libevdev.h>

#include "../draw/canvas.h"
#include "loop.h"

/* These follow the kernel's own codes. */
enum { KNOB_CLOCKWISE = KEY_CNT, KNOB_ANTICLOCKWISE, KEY_CODES };

struct key_press {
	unsigned int code;
	/* The key is being held down. */
	bool is_repeat;
};

struct key_device {
	struct libevdev *evdev;
	char *path;
	/* The key whose press we have seen and whose repeats count, and each axis's last state. */
	unsigned int held;
	int axes[ABS_CNT];
};

struct keys {
	/* Names or paths that the user gave, and the names that the panel's own keys can have. */
	char **named, *own[3];
	/* Of struct key_device, and of the struct key_press that have not been taken yet. */
	GPtrArray *devices;
	GArray *presses;
	/* An inotify file that tells of new devices. */
	int arrivals;
	bool are_taken;
	/* While a device is busy, this is the time of the next try. */
	int64_t retry_at;
	/* This says why the last search left a device out, or is NULL. */
	char *fault;
	/* With the name "-", this gathers a line of standard input until that ends. */
	GString *typed;
};

/* key-devices.c */
struct keys *keys_new(const struct screen *panel, const char *names);
void keys_poll(struct keys *keys, bool wanted);
char *keys_on_offer(void);

/* key-events.c */
unsigned int key_named(const char *name);
bool key_device_read(struct key_device *device, GArray *presses);
void key_device_note_axes(struct key_device *device);
void keys_read_typed(struct keys *keys);

#endif
