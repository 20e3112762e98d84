/* SPDX-License-Identifier: GPL-2.0 */
/* A screen file as groups of keys, each of which knows its place for messages. */
#ifndef LCDCTL_KEY_FILE_H
#define LCDCTL_KEY_FILE_H

#include "../commands/command.h"
#include "loop.h"

struct entry {
	const char *key, *value;
	/* This reads like "my.screen:7: [clock] size". */
	const char *place;
	bool is_taken;
};

struct group {
	const char *name, *place;
	/* Of struct entry. */
	GPtrArray *entries;
};

GString *key_file_read(const char *path);
GPtrArray *key_file_groups(const char *name, const GString *text);
struct entry *group_entry(const struct group *group, const char *key);
void group_apply(const struct group *group, const struct command_option *options, void *settings);
void group_refuse_rest(const struct group *group, const struct command_option *options,
		       const struct command_option *more);

option_parser parse_duration_option;

#endif
