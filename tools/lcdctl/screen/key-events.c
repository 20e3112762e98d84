// SPDX-License-Identifier: GPL-2.0
/* Turns an input device's events into presses. A joystick gives the arrows, and a knob two more. */

#include <err.h>
#include <errno.h>
#include <unistd.h>

#include "keys.h"

#define MOST_KNOB_STEPS	100
#define LONGEST_NAME	64

/* Takes a name as evtest prints it, in any case and with or without KEY_. Returns 0 for no key. */
unsigned int key_named(const char *name)
{
	g_autofree char *capitals = g_ascii_strup(name, -1), *full = format("KEY_%s", capitals);
	int code = libevdev_event_code_from_name(EV_KEY, full);

	if (!strcmp(capitals, "CLOCKWISE"))
		return KNOB_CLOCKWISE;
	if (!strcmp(capitals, "ANTICLOCKWISE"))
		return KNOB_ANTICLOCKWISE;
	if (code < 0)
		code = libevdev_event_code_from_name(EV_KEY, capitals);
	return code > 0 && code < KEY_CNT ? code : 0;
}

static void press(GArray *presses, unsigned int code, bool is_repeat)
{
	g_array_append_vals(presses, &(struct key_press) { code, is_repeat }, 1);
}

static void turn_knob(GArray *presses, int64_t steps)
{
	int i;

	for (i = 0; i < MIN(ABS(steps), MOST_KNOB_STEPS); i++)
		press(presses, steps > 0 ? KNOB_CLOCKWISE : KNOB_ANTICLOCKWISE, false);
}

/* The kernel's rotary-encoder reports a position on one axis, unless it is told to be relative. */
static bool is_knob(const struct libevdev *evdev)
{
	unsigned int axes = 0, axis;

	for (axis = 0; axis < ABS_CNT; axis++)
		axes += libevdev_has_event_code(evdev, EV_ABS, axis);
	return axes == 1;
}

/* Returns a knob's position. For a stick it is -1 or 1 if pushed over halfway, and else 0. */
static int axis_state(const struct libevdev *evdev, unsigned int axis)
{
	const struct input_absinfo *info = libevdev_get_abs_info(evdev, axis);
	int64_t range = (int64_t)info->maximum - info->minimum;
	int64_t quarters = 4 * ((int64_t)info->value - info->minimum);

	return is_knob(evdev) ? info->value : (quarters > 3 * range) - (quarters < range);
}

void key_device_note_axes(struct key_device *device)
{
	unsigned int axis;

	for (axis = 0; axis < ABS_CNT; axis++)
		if (libevdev_has_event_code(device->evdev, EV_ABS, axis))
			device->axes[axis] = axis_state(device->evdev, axis);
}

static void move_axis(struct key_device *device, GArray *presses, unsigned int axis)
{
	int64_t range = (int64_t)libevdev_get_abs_maximum(device->evdev, axis) -
			libevdev_get_abs_minimum(device->evdev, axis);
	int state = axis_state(device->evdev, axis);
	int64_t steps = (int64_t)state - device->axes[axis];

	device->axes[axis] = state;
	/* A knob's position may wrap round, which is one step and not a whole turn back. */
	if (is_knob(device->evdev))
		turn_knob(presses, 2 * ABS(steps) > range && ABS(steps) > 1 ? -steps / ABS(steps) :
									      steps);
	else if (state && steps && (axis == ABS_X || axis == ABS_HAT0X))
		press(presses, state > 0 ? KEY_RIGHT : KEY_LEFT, false);
	else if (state && steps && (axis == ABS_Y || axis == ABS_HAT0Y))
		press(presses, state > 0 ? KEY_DOWN : KEY_UP, false);
}

static unsigned int arrow_for(unsigned int code)
{
	static const unsigned int arrows[] = { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT };

	return code >= BTN_DPAD_UP && code <= BTN_DPAD_RIGHT ? arrows[code - BTN_DPAD_UP] : code;
}

/* A key that was already down when we took the device must not act through its repeats. */
static void take_event(struct key_device *device, GArray *presses, const struct input_event *event)
{
	if (event->type == EV_KEY && event->value == 1)
		device->held = event->code;
	if (event->type == EV_KEY && event->value && event->code == device->held)
		press(presses, arrow_for(event->code), event->value > 1);
	/* A wheel reports each step a second time, in finer units. */
	else if (event->type == EV_REL && event->code < REL_WHEEL_HI_RES)
		turn_knob(presses, event->value);
	else if (event->type == EV_ABS)
		move_axis(device, presses, event->code);
}

/* Returns false if the device has gone. Events that the kernel has dropped are not made up. */
bool key_device_read(struct key_device *device, GArray *presses)
{
	struct input_event event;
	int status;

	do {
		status = libevdev_next_event(device->evdev, LIBEVDEV_READ_FLAG_NORMAL, &event);
		if (status == LIBEVDEV_READ_STATUS_SUCCESS)
			take_event(device, presses, &event);
	} while (status >= 0);
	return status == -EAGAIN;
}

static void end_name(struct keys *keys)
{
	unsigned int code = key_named(keys->typed->str);

	if (code)
		press(keys->presses, code, false);
	else if (keys->typed->len)
		warnx("there is no key '%s'", keys->typed->str);
	g_string_truncate(keys->typed, 0);
}

/* This reads one byte in each turn, so that the rest of the input is left for the next menu. */
void keys_read_typed(struct keys *keys)
{
	char byte;

	if (!loop_is_ready(STDIN_FILENO))
		return;
	if (read(STDIN_FILENO, &byte, 1) != 1) {
		end_name(keys);
		g_string_free(g_steal_pointer(&keys->typed), true);
	} else if (g_ascii_isspace(byte)) {
		end_name(keys);
	} else if (keys->typed->len < LONGEST_NAME) {
		g_string_append_c(keys->typed, byte);
	}
}
