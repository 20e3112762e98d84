// SPDX-License-Identifier: GPL-2.0
/*
 * A library to preload into lcdctl screen, which lets hours pass in a moment. Whenever the program
 * would wait, its clocks jump ahead instead.
 *
 *   WARP_FROM    the wall clock's start, in seconds since 1970
 *   WARP_FOR     after so many seconds the program gets SIGTERM
 *   WARP_LOG     this file gets a line before each wait: the seconds so far, and the heap's bytes
 */

#include <malloc.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <time.h>

#define SECOND	INT64_C(1000000000)

static int64_t passed;

static int64_t setting(const char *name)
{
	return atof(getenv(name) ?: "0") * SECOND;
}

int clock_gettime(clockid_t clock, struct timespec *time)
{
	int64_t now = passed + (clock == CLOCK_REALTIME ? setting("WARP_FROM") : 1000 * SECOND);

	*time = (struct timespec) { now / SECOND, now % SECOND };
	return 0;
}

/* GLib asks for the wall clock in this way. */
int gettimeofday(struct timeval *time, void *zone)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	*time = (struct timeval) { now.tv_sec, now.tv_nsec / 1000 };
	return 0;
}

static void log_wait(void)
{
	static FILE *log;

	log = log ?: fopen(getenv("WARP_LOG") ?: "/dev/null", "we");
	fprintf(log, "%.3f %zu\n", (double)passed / SECOND, mallinfo2().uordblks);
}

/* The program always watches its signals and its clock. Any other file is given time to answer. */
int ppoll(struct pollfd *files, nfds_t count, const struct timespec *timeout, const sigset_t *mask)
{
	int64_t end = setting("WARP_FOR");
	int ready = poll(files, count, count > 2 ? 10000 : 0);

	log_wait();
	if (ready)
		return ready;
	passed = timeout ? passed + timeout->tv_sec * SECOND + timeout->tv_nsec : end;
	if (passed < end)
		return 0;
	raise(SIGTERM);
	return poll(files, count, 0);
}
