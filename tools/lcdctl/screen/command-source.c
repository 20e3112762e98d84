// SPDX-License-Identifier: GPL-2.0
/*
 * A command as a source. If it prints and ends, all that it printed is the value. If it has no
 * interval and goes on running, it is a stream, and each line is a value.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "source.h"

/* A command that still runs this long after its first line is a stream. */
#define STREAM_AFTER	(200 * MILLISECOND)
/* A command that prints without pause is read only this often, and its pipe then holds it back. */
#define READ_PERIOD	(50 * MILLISECOND)

static bool may_stream(const struct source *source)
{
	return !source->wish.every && !source->has_several_lines;
}

/* Returns when the command is killed, or 0 for never. A stream may have nothing to say for long. */
static int64_t deadline_of(const struct source *source)
{
	if (source->run.was_killed ||
	    (may_stream(source) && (!source->wish.timeout || source->run.first_line_at)))
		return 0;
	return source->run.started + (source->wish.timeout ?: DEFAULT_TIMEOUT);
}

void command_start(struct source *source)
{
	const struct source_wish *wish = &source->wish;
	struct run *run = &source->run;
	int ends[2] = { -1, -1 };

	run->is_on = !pipe2(ends, O_CLOEXEC) && !fcntl(ends[0], F_SETFL, O_NONBLOCK) &&
		     child_run_command(&run->child, wish->command, wish->folder, ends[1],
				       &run->leash);
	if (!run->is_on) {
		source_fail(source, "it cannot be started: %s", strerror(errno));
		close(ends[0]);
	}
	close(ends[1]);
	run->pipe = ends[0];
	g_string_truncate(source->output, 0);
	if (run->is_on)
		loop_watch(run->pipe);
}

static void close_pipe(struct run *run)
{
	if (run->pipe >= 0)
		close(run->pipe);
	run->pipe = -1;
}

static void kill_command(struct run *run)
{
	if (run->child.pid)
		kill(-run->child.pid, SIGKILL);
	run->was_killed = true;
	close_pipe(run);
}

static void read_output(struct source *source)
{
	struct run *run = &source->run;
	char bytes[READ_BYTES];
	ssize_t size = read(run->pipe, bytes, sizeof(bytes));

	if (!size)
		close_pipe(run);
	if (size <= 0)
		return;
	g_string_append_len(source->output, bytes, size);
	if (!run->first_line_at && memchr(bytes, '\n', size))
		run->first_line_at = loop_now();
	if (loop_now() < run->read_at + 2 * READ_PERIOD)
		run->rests_until = loop_now() + READ_PERIOD;
	run->read_at = loop_now();
}

static void publish_lines(struct source *source)
{
	const char *line = source->output->str, *end = line + source->output->len, *newline;
	struct run *run = &source->run;

	for (; (newline = memchr(line, '\n', end - line)); line = newline + 1) {
		if (run->skips_line || value_is_too_long(line, newline - line)) {
			source_fail(source, "a line " TOO_LONG);
		} else {
			source_publish(source, line, newline - line);
			run->expires = source->wish.stale_after ?
				       loop_now() + source->wish.stale_after : 0;
		}
		run->skips_line = false;
	}
	if (value_is_too_long(line, end - line)) {
		source_fail(source, "a line " TOO_LONG);
		run->skips_line = true;
		line = end;
	}
	g_string_erase(source->output, 0, line - source->output->str);
}

static void take_output(struct source *source)
{
	bool too_long = value_is_too_long(source->output->str, source->output->len);
	struct run *run = &source->run;

	if (may_stream(source))
		run->is_stream |= too_long || (run->child.pid && run->first_line_at &&
					       loop_has_reached(run->first_line_at + STREAM_AFTER));
	if (run->is_stream) {
		publish_lines(source);
	} else if (too_long) {
		source_fail(source, "its output " TOO_LONG);
		kill_command(run);
	} else if (run->child.pid && deadline_of(source) && loop_has_reached(deadline_of(source))) {
		source_fail(source, "it did not end within %g seconds; raise timeout%s",
			    (double)(deadline_of(source) - run->started) / SECOND,
			    run->first_line_at ? ", or leave out every if it keeps printing" : "");
		kill_command(run);
	}
}

static void end_run(struct source *source)
{
	struct run *run = &source->run;
	int status = run->child.status;

	close_pipe(run);
	close(run->leash);
	run->is_on = false;
	if (run->was_killed)
		return;
	if (WIFSIGNALED(status))
		source_fail(source, "it ended by the signal %s", sigabbrev_np(WTERMSIG(status)));
	else if (status)
		source_fail(source, "it failed with status %d", WEXITSTATUS(status));
	else if (run->is_stream)
		source_fail(source, "its stream has ended; if it is no stream, add every");
	else
		source_publish(source, source->output->str, source->output->len);
}

void command_collect(struct source *source)
{
	struct run *run = &source->run;

	if (run->pipe >= 0 && (loop_is_ready(run->pipe) || !run->child.pid))
		read_output(source);
	if (!run->was_killed)
		take_output(source);
	if (!run->child.pid) {
		end_run(source);
		return;
	}

	if (!loop_has_reached(run->rests_until))
		loop_wake_at(run->rests_until);
	else if (run->pipe >= 0)
		loop_watch(run->pipe);
	if (deadline_of(source))
		loop_wake_at(deadline_of(source));
	else if (may_stream(source) && run->first_line_at && !run->is_stream)
		loop_wake_at(run->first_line_at + STREAM_AFTER);
}
