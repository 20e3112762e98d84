// SPDX-License-Identifier: GPL-2.0
/* Dims a panel, puts it to sleep and moves its picture, and undoes only what it has done itself. */

#include <time.h>

#include "display.h"

#define OLED_DIM_AFTER	(10 * MINUTE)
#define DIM_PERCENT	25
#define SHIFT_PERIOD	MINUTE
/* During the set hours, a key wakes the panel for this long. */
#define NIGHT_GLANCE	(30 * SECOND)

struct care_rules care_defaults(const struct screen *panel)
{
	const struct lcd_module *module = panel->module ?: panel->panel.module;

	return (struct care_rules) {
		.dim_after = module->emits_light ? OLED_DIM_AFTER : 0, .dim_percent = DIM_PERCENT,
		.shifts = panel->bright,
	};
}

/* This takes the panel, if it is a real one. custody_take() explains @rank. */
void care_start(struct care *care, struct display *display, const struct care_rules *rules,
		off_t rank)
{
	*care = (struct care) { *rules, display, .started = loop_now(), .touched = loop_now() };
	display->shifts = rules->shifts;
	if (display->panel->preview)
		return;
	custody_take(&display->custody, display->panel, rank);
	care->light = light_of(&display->panel->panel);
}

/* Notes a key's press. Returns true if the panel was asleep, and the key then only wakes it. */
bool care_touch(struct care *care)
{
	care->touched = loop_now();
	care->was_touched = true;
	return care->is_asleep;
}

static bool is_within(struct hours hours)
{
	time_t now = g_get_real_time() / SECOND;
	const struct tm *local = localtime(&now);
	unsigned int minute = 60 * local->tm_hour + local->tm_min;

	if (hours.from < hours.to)
		return minute >= hours.from && minute < hours.to;
	return minute >= hours.from || minute < hours.to;
}

static bool has_been_idle(const struct care *care, int64_t time)
{
	if (loop_has_reached(care->touched + time))
		return true;
	loop_wake_at(care->touched + time);
	return false;
}

static bool is_due(const struct care *care, int64_t after, struct hours hours)
{
	if (after && has_been_idle(care, after))
		return true;
	if (hours.from == hours.to)
		return false;
	loop_wake_at(loop_next_multiple(MINUTE));
	return is_within(hours) && (!care->was_touched || has_been_idle(care, NIGHT_GLANCE));
}

/* A light that somebody has set meanwhile keeps that level. */
static void set_dim(struct care *care, bool dim)
{
	const struct light *light = &care->light;
	unsigned int percent = care->rules.dim_percent;

	if (dim == care->is_dim || !light->folder)
		return;
	care->is_dim = dim;
	if (dim) {
		care->bright_level = light_level(light);
		care->dim_level = care->bright_level * percent / 100;
		/* Only a light that cannot be dimmed goes out. */
		if (!care->dim_level && percent && light->most > 1)
			care->dim_level = MIN(care->bright_level, 1);
		light_set(light, care->dim_level);
	} else if (light_level(light) == care->dim_level) {
		light_set(light, care->bright_level);
	}
}

/* A preview shows a sleeping panel as empty. A panel that the user has switched off stays off. */
static void set_asleep(struct care *care, bool asleep)
{
	struct display *display = care->display;

	if (asleep == care->is_asleep || (asleep && care->last_blank))
		return;
	care->is_asleep = asleep;
	if (!display->custody.panel) {
		display->shows_nothing = asleep;
		display->sends_all = true;
		return;
	}
	custody_blank(&display->custody, asleep);
	care->own_blank = custody_last_blank(&display->custody);
	care->last_blank = care->own_blank;
}

/* "lcdctl on" counts as a key. After "lcdctl off", the screen no longer wakes the panel. */
static void notice_others(struct care *care)
{
	unsigned int blank = custody_last_blank(&care->display->custody);

	if (care->last_blank && !blank)
		care_touch(care);
	care->is_asleep &= blank == care->own_blank;
	care->last_blank = blank;
}

void care_poll(struct care *care)
{
	struct custody *custody = &care->display->custody;
	const struct care_rules *rules = &care->rules;

	if (custody->panel) {
		bool was_gone = custody->is_gone;

		custody_poll(custody);
		if (custody->is_gone)
			return;
		/* A driver that has started afresh may have reset the light. */
		if (was_gone)
			set_dim(care, false);
		notice_others(care);
	}
	if (custody->is_outranked) {
		care_touch(care);
		set_dim(care, false);
		return;
	}
	set_dim(care, is_due(care, rules->dim_after, rules->dim_hours));
	set_asleep(care, is_due(care, rules->sleep_after, rules->sleep_hours));
	if (rules->shifts && care_is_watched(care)) {
		care->display->shift_step = (loop_now() - care->started) / SHIFT_PERIOD;
		loop_wake_at(care->started + (care->display->shift_step + 1) * SHIFT_PERIOD);
	}
}

/* Returns whether anybody can see what is drawn. */
bool care_is_watched(const struct care *care)
{
	const struct custody *custody = &care->display->custody;

	return !care->is_asleep && !care->last_blank &&
	       (!custody->panel || custody_may_draw(custody));
}

/* Leaves the panel empty, so that no value stays to look current, and its light as it was. */
void care_end(struct care *care)
{
	struct display *display = care->display;

	if (display->custody.is_gone)
		return;
	display->custody.held_until = 0;
	display->shows_nothing = true;
	display->sends_all = true;
	display_send(display);
	if (display->custody.is_gone || !display->custody.panel)
		return;
	notice_others(care);
	set_dim(care, false);
	set_asleep(care, false);
}
