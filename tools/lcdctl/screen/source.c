// SPDX-License-Identifier: GPL-2.0
/* Starts each source when it is due, and takes its value away when no new one comes in time. */

#include "source.h"

/* While the next run is under way, an old value stays for one interval, but at least this long. */
#define LEAST_PATIENCE	(2 * SECOND)
/* A command that has no interval is started again this long after it has ended. */
#define RESTART_AFTER	(5 * SECOND)
/* A source that fails is tried again this soon, and then ever less often. */
#define FIRST_RETRY	(5 * SECOND)

static bool same_wish(const struct source_wish *a, const struct source_wish *b)
{
	return !g_strcmp0(a->command, b->command) && !g_strcmp0(a->file, b->file) &&
	       !g_strcmp0(a->format, b->format) && a->builtin == b->builtin &&
	       a->every == b->every && a->timeout == b->timeout && a->stale_after == b->stale_after;
}

/* Parts that wish for the same get one source, so that a command runs once for all of them. */
struct source *source_for(GPtrArray *sources, const struct source_wish *wish)
{
	struct source *source;
	unsigned int i;

	for (i = 0; i < sources->len; i++) {
		source = sources->pdata[i];
		if (same_wish(&source->wish, wish))
			return source;
	}
	source = g_new0(struct source, 1);
	source->wish = *wish;
	source->output = g_string_new(NULL);
	g_hook_list_init(&source->listeners, sizeof(GHook));
	g_ptr_array_add(sources, source);
	return source;
}

void source_listen(struct source *source, GHookFunc listener, void *data)
{
	GHook *hook;

	if (g_hook_find_data(&source->listeners, true, data))
		return;
	hook = g_hook_alloc(&source->listeners);
	hook->func = listener;
	hook->data = data;
	g_hook_append(&source->listeners, hook);
}

/* The last line end does not count. */
bool value_is_too_long(const char *bytes, size_t size)
{
	size -= size && bytes[size - 1] == '\n';
	size -= size && bytes[size - 1] == '\r';
	return size > MAX_VALUE_BYTES;
}

/* @bytes is NULL if the value is missing. */
void source_publish(struct source *source, const char *bytes, size_t size)
{
	g_autofree char *text = bytes ? g_utf8_make_valid(bytes, size) : NULL;

	g_free(source->value);
	source->value = text ? g_strdup(without_wrapping(text)) : NULL;
	source->has_answered = true;
	source->complaint.stands &= !bytes;
	g_hook_list_invoke(&source->listeners, false);
}

void source_fail(struct source *source, const char *pattern, ...)
{
	g_autofree char *reason = FILLED_IN();

	blame(source->wish.place);
	complain(&source->complaint, "%s", reason);
	blame(NULL);
	source->run.expires = 0;
	/* A graph gets one gap for each interval, and none for a retry. */
	if (source->value || !source->run.is_extra)
		source_publish(source, NULL, 0);
}

static int64_t patience_of(const struct source *source)
{
	if (source->wish.timeout)
		return source->wish.timeout;
	return source->value ? CLAMP(source->wish.every, LEAST_PATIENCE, DEFAULT_TIMEOUT) :
			       DEFAULT_TIMEOUT;
}

static void schedule_next(struct source *source)
{
	const struct source_wish *wish = &source->wish;

	if (!source->run.is_extra)
		source->regular_due = wish->file ? loop_next_multiple(wish->every ?: SECOND) :
				      wish->every ? source->run.started + wish->every :
						    loop_now() + RESTART_AFTER;
	source->retry_after = source->value ? 0 : CLAMP(2 * source->retry_after, FIRST_RETRY, HOUR);
	source->due = source->regular_due;
	if (!source->value)
		source->due = MIN(source->due, loop_now() + source->retry_after);
	else if (source->stale_at)
		source->due = MIN(source->due, source->stale_at);
}

static void start_run(struct source *source)
{
	source->run = (struct run) {
		.started = loop_now(), .expires = loop_now() + patience_of(source),
		.is_extra = !loop_has_reached(source->regular_due),
	};
	if (source->wish.command)
		command_start(source);
	else
		file_start(source);
	if (!source->run.is_on)
		schedule_next(source);
}

void source_poll(struct source *source)
{
	void (*collect)(struct source *source) = source->wish.file ? file_collect : command_collect;
	struct run *run = &source->run;

	if (source->answers_once && source->has_answered)
		return;
	if (source->wish.builtin) {
		builtin_poll(source);
		return;
	}
	if (run->is_on) {
		collect(source);
		if (!run->is_on)
			schedule_next(source);
	}
	if (source->answers_once && source->has_answered)
		return;
	if (!run->is_on && loop_has_reached(source->due))
		start_run(source);
	if (!run->is_on) {
		loop_wake_at(source->due);
		return;
	}

	if (run->expires && loop_has_reached(run->expires))
		source_fail(source, "it has given no new value in time");
	if (run->expires)
		loop_wake_at(run->expires);
}
