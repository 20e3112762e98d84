// SPDX-License-Identifier: GPL-2.0
/* Waits for the earliest time, for files and for signals. It uses no thread, so forking is safe. */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "loop.h"

/* Things that are due within this time of each other share one wake-up. */
#define SLACK	MILLISECOND

static struct {
	/* Of struct pollfd: the files of the next wait, and those of the last. */
	GArray *watched, *polled;
	int64_t now, wall_clock, due;
	int signals, clock_changes, stopped_by;
	bool clock_was_set, had_terminal;
} loop;

static void read_clocks(void)
{
	loop.now = g_get_monotonic_time();
	loop.wall_clock = g_get_real_time();
	loop.due = INT64_MAX;
}

/* A Pi has no battery for its clock, so the time jumps when the network comes up. */
static void watch_clock(void)
{
	timerfd_settime(loop.clock_changes, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET,
			&(struct itimerspec) { }, NULL);
}

void loop_start(void)
{
	static const int taken[] = {
		SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE, SIGTSTP,
	};
	sigset_t signals;
	size_t i;

	sigemptyset(&signals);
	for (i = 0; i < G_N_ELEMENTS(taken); i++)
		sigaddset(&signals, taken[i]);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	loop.signals = signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK);
	loop.clock_changes = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC);
	if (loop.signals < 0 || loop.clock_changes < 0)
		err(1, "cannot wait for signals");
	watch_clock();
	loop.watched = g_array_new(false, false, sizeof(struct pollfd));
	loop.polled = g_array_new(false, false, sizeof(struct pollfd));
	loop.had_terminal = isatty(STDERR_FILENO);
	read_clocks();
}

/*
 * SIGHUP asks for a reload, unless it comes because the terminal has closed. Ctrl+Z is ignored,
 * since a suspended screen would keep the panel, with values that look current.
 */
static enum loop_news take_signals(void)
{
	enum loop_news news = LOOP_GO_ON;
	struct signalfd_siginfo info;

	while (read(loop.signals, &info, sizeof(info)) > 0) {
		if (info.ssi_signo == SIGCHLD)
			children_reap();
		else if (info.ssi_signo == SIGHUP && isatty(STDERR_FILENO) == loop.had_terminal)
			news = LOOP_RELOAD;
		else if (info.ssi_signo != SIGPIPE && info.ssi_signo != SIGTSTP)
			loop.stopped_by = info.ssi_signo;
	}
	return loop.stopped_by ? LOOP_STOP : news;
}

enum loop_news loop_wait(void)
{
	int64_t left = MAX(loop.due - g_get_monotonic_time(), 0);
	struct timespec timeout = { left / SECOND, left % SECOND * 1000 };
	GArray *files = loop.watched;

	loop_watch(loop.signals);
	loop_watch(loop.clock_changes);
	if (ppoll((struct pollfd *)files->data, files->len, loop.due == INT64_MAX ? NULL : &timeout,
		  NULL) < 0 && errno != EINTR)
		err(1, "cannot wait");
	loop.watched = g_array_set_size(loop.polled, 0);
	loop.polled = files;
	read_clocks();

	loop.clock_was_set = loop_is_ready(loop.clock_changes);
	if (loop.clock_was_set)
		watch_clock();
	return loop_is_ready(loop.signals) ? take_signals() : LOOP_GO_ON;
}

/* A shell stops its script after Ctrl+C only if the signal has ended the program. */
void loop_end_by_signal(void)
{
	sigset_t none;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	raise(loop.stopped_by);
}

int64_t loop_now(void)
{
	return loop.now;
}

/* Returns the time just after the wall clock next shows a multiple of @period. */
int64_t loop_next_multiple(int64_t period)
{
	return loop.now + period - loop.wall_clock % period + 2 * SLACK;
}

bool loop_clock_was_set(void)
{
	return loop.clock_was_set;
}

bool loop_has_reached(int64_t time)
{
	return time <= loop.now + SLACK;
}

void loop_wake_at(int64_t time)
{
	loop.due = MIN(loop.due, time);
}

/* A new file may have taken the number of one that was ready, so reads must not block. */
bool loop_is_ready(int fd)
{
	const struct pollfd *files = (struct pollfd *)loop.polled->data;
	unsigned int i;

	for (i = 0; i < loop.polled->len; i++)
		if (files[i].fd == fd && files[i].revents)
			return true;
	return false;
}

void loop_watch(int fd)
{
	g_array_append_vals(loop.watched, &(struct pollfd) { fd, POLLIN }, 1);
}
