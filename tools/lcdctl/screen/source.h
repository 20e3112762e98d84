/* SPDX-License-Identifier: GPL-2.0 */
/* Where a live screen's values come from, and how they get into a part's text. */
#ifndef LCDCTL_SOURCE_H
#define LCDCTL_SOURCE_H

#include "../lcdctl.h"
#include "loop.h"

#define MAX_VALUE_BYTES	16384
#define TOO_LONG	"passes the limit of " G_STRINGIFY(MAX_VALUE_BYTES) " bytes"
/* A line end of two bytes may follow the longest value, and one more byte shows a longer one. */
#define READ_BYTES	(MAX_VALUE_BYTES + 3)

/* builtins.c */
struct source;

struct builtin {
	const char *name;
	/* Returns the value, which the caller frees, or NULL if it is missing. */
	char *(*read)(struct source *source);
	int64_t every;
	/* A time or a date has a format for strftime(). This is the one that it has by default. */
	const char *format;
};

const struct builtin *builtin_named(const char *name);
struct source *source_of_ticks(GPtrArray *sources, int64_t every);
void builtin_poll(struct source *source);

/* It has one of @command, @file and @builtin. A time of 0 was not given. */
struct source_wish {
	const char *command, *file, *format;
	const struct builtin *builtin;
	int64_t every, timeout, stale_after;
	/* A command runs in @folder, and messages name @place. */
	const char *folder, *place;
};

struct source {
	struct source_wish wish;
	/* This is valid UTF-8, or NULL while the value is missing. */
	char *value;
	/* It has given a value, or has failed to. */
	bool has_answered;
	/* It is for a single picture, so it keeps its first answer. */
	bool answers_once;
	/* A part uses its second line or a later one, so it cannot be a stream. */
	bool has_several_lines;
	GHookList listeners;
	/* A run is @due before its @regular_due if it is a retry, or if the file will go stale. */
	int64_t due, regular_due, retry_after, stale_at;
	struct complaint complaint;

	/* A built-in value's interval, and the processor's ticks at the last reading of {cpu}. */
	int64_t period;
	uint64_t busy_ticks, all_ticks;

	/* The run of a command, or the read of a file, that is under way. */
	struct run {
		bool is_on, is_extra, is_stream, was_killed, skips_line;
		struct child child;
		int pipe, leash;
		int64_t started, expires, first_line_at, read_at, rests_until;
	} run;
	GString *output;
	struct file_reading *reading;
};

/* source.c */
struct source *source_for(GPtrArray *sources, const struct source_wish *wish);
void source_listen(struct source *source, GHookFunc listener, void *data);
bool value_is_too_long(const char *bytes, size_t size);
void source_publish(struct source *source, const char *bytes, size_t size);
void source_fail(struct source *source, const char *pattern, ...) FORMAT(2, 3);
void source_poll(struct source *source);

/* command-source.c and file-source.c: each "collect" ends the run when it is over */
#define DEFAULT_TIMEOUT	(10 * SECOND)

void command_start(struct source *source);
void command_collect(struct source *source);
void file_start(struct source *source);
void file_collect(struct source *source);

/* template.c */
struct template {
	/* Of struct piece. */
	GArray *pieces;
	unsigned int values;
	bool uses_own, uses_every;
};

struct template template_parse(const char *text, GPtrArray *sources, const struct source_wish *own);
void template_listen(const struct template *template, GHookFunc listener, void *data);
bool template_is_answered(const struct template *template);
unsigned int template_absent_line(const struct template *template);
bool template_expand(const struct template *template, GString *text);

#endif
