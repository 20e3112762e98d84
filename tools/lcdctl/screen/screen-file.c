// SPDX-License-Identifier: GPL-2.0
/* Builds a live screen from its file. Nothing is drawn and no command is run while it does so. */

#include <err.h>

#include "live.h"

#define TURN_AFTER	(5 * SECOND)
#define STATUS_NAME	"the status screen"

struct settings {
	const char *panel, *keys, *back_keys;
	bool status;
	int64_t turn_after;
	struct care_rules rules;
};

static bool read_time_of_day(const char **text, unsigned int *minutes)
{
	unsigned int hour, minute;
	int length = 0;

	if (sscanf(*text, " %2u:%2u %n", &hour, &minute, &length) != 2 || minute > 59 ||
	    hour > 24 || 60 * hour + minute > 24 * 60)
		return false;
	*text += length;
	*minutes = (60 * hour + minute) % (24 * 60);
	return true;
}

static void parse_hours_option(const struct command_option *option, const char *name,
			       const char *text, void *field)
{
	struct hours *hours = field;
	const char *at = text;

	if (!read_time_of_day(&at, &hours->from) || *at++ != '-' ||
	    !read_time_of_day(&at, &hours->to) || *at || hours->from == hours->to)
		errx(EXIT_USAGE, "%s takes two different times, such as 22:30-07:00, not '%s'",
		     name, text);
}

static const struct command_option screen_keys[] = {
	{ "panel", "NAME", SETS(text, panel) },
	{ "status", SETS(flag, status) },
	{ "turn-after", "TIME|off", SETS(duration, turn_after) },
	{ "dim-after", "TIME|off", SETS(duration, rules.dim_after) },
	{ "dim-hours", "FROM-TO", SETS(hours, rules.dim_hours) },
	{ "dim-to", "PERCENT", SETS(number, rules.dim_percent), 0, 100 },
	{ "sleep-after", "TIME|off", SETS(duration, rules.sleep_after) },
	{ "sleep-hours", "FROM-TO", SETS(hours, rules.sleep_hours) },
	{ "shift", SETS(flag, rules.shifts) },
	{ "keys", "DEVICES", SETS(text, keys) },
	{ "previous-page", "KEYS", SETS(text, back_keys) },
	{ }
};

/* bindings.c takes these, and they stand here for the message that lists all keys. */
static const struct command_option binding_keys[] = { { "on-KEY" }, { } };

/* Removes the group [screen] from @groups. A file that has none gets an empty one. */
static struct group *take_screen_group(GPtrArray *groups)
{
	struct group empty = { .entries = g_ptr_array_new() };
	unsigned int i;

	for (i = 0; i < groups->len; i++)
		if (!strcmp(((struct group *)groups->pdata[i])->name, "screen"))
			return g_ptr_array_steal_index(groups, i);
	return g_memdup2(&empty, sizeof(empty));
}

/* A screen that comes through a pipe has no folder of its own. */
static char *folder_of(const char *path)
{
	g_autofree char *whole = g_canonicalize_filename(path ?: ".", NULL);

	return path && is_plain_file(path) ? g_path_get_dirname(whole) : g_get_current_dir();
}

static struct display *open_display(const struct live_request *request, const struct group *group)
{
	const struct entry *entry = request->panel ? NULL : group_entry(group, "panel");
	struct display *display;

	blame(entry ? entry->place : NULL);
	display = display_open(entry ? entry->value : request->panel, request->preview);
	blame(NULL);
	return display;
}

static void check_dimming(const struct screen *panel, const struct group *group,
			  const struct care_rules *rules)
{
	const char *key = rules->dim_after ? "dim-after" : "dim-hours";
	const struct entry *entry = group_entry(group, key);

	if (!entry || panel->preview || light_of(&panel->panel).folder)
		return;
	blame(entry->place);
	warnx(NO_LIGHT, panel->name);
}

/* Returns whether the file asks for the status screen. */
static bool read_screen_group(struct live *live, const struct group *group)
{
	const struct screen *panel = live->pages.display->panel;
	const struct entry *keys = group_entry(group, "keys");
	struct settings settings = { .turn_after = TURN_AFTER, .rules = care_defaults(panel) };

	group_apply(group, screen_keys, &settings);
	bindings_read(live, group, settings.back_keys);
	group_refuse_rest(group, screen_keys, binding_keys);
	check_dimming(panel, group, &settings.rules);
	if (settings.rules.shifts && panel->characters) {
		blame(group_entry(group, "shift")->place);
		errx(EXIT_USAGE, "a character module cannot move its picture by single dots");
	}
	live->rules = settings.rules;
	live->pages.turn_after = settings.turn_after;

	blame(keys && !live->request->keys ? keys->place : NULL);
	live->keys = keys_new(panel, live->request->keys ?: settings.keys);
	blame(NULL);
	return settings.status;
}

static void add_parts(struct live *live, const GPtrArray *groups)
{
	unsigned int i;

	for (i = 0; i < groups->len; i++)
		part_add(&live->pages, groups->pdata[i], live->folder);
}

/* @text is the content of the request's file, if it has one. Exits at the first mistake. */
struct live *live_load(const struct live_request *request, const GString *text)
{
	GPtrArray *groups = key_file_groups(request->path, text ?: g_string_new(NULL));
	struct group *whole = take_screen_group(groups);
	struct live *live = g_new0(struct live, 1);
	struct pages *pages = &live->pages;

	live->request = request;
	live->folder = folder_of(request->path);
	*pages = (struct pages) {
		open_display(request, whole), g_ptr_array_new(), g_ptr_array_new(),
	};
	if (read_screen_group(live, whole) || !request->path)
		add_parts(live, key_file_groups(STATUS_NAME,
						status_screen_for(pages->display->panel)));
	add_parts(live, groups);

	if (!pages->parts->len)
		errx(EXIT_USAGE, "%s has no part; add a group with text, bar, graph, qr or show",
		     request->path);
	if (request->page && !pages_include(pages, request->page))
		errx(EXIT_USAGE, "%s has no page %u", request->path ?: STATUS_NAME, request->page);
	return live;
}
