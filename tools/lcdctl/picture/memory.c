// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps a large picture from taking more memory than the Pi has free, and says when it would.
 * That needs a signal handler: for an ordinary animation that does not fit, the WebP loader
 * uses a null pointer and the GIF loader traps, as librsvg aborts for a drawing.
 */

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "picture.h"

/* With less to spare, a failure is put down to that. */
#define ELBOW_ROOM	(8 << 20)

static const char *picture_name;

/* @field names a line such as "MemAvailable: 1234 kB". */
static uint64_t bytes_listed(const char *path, const char *field)
{
	char *text = NULL;
	bool readable = g_file_get_contents(path, &text, NULL, NULL);
	const char *line = readable ? strstr(text, field) : NULL;
	uint64_t bytes = line ? 1024 * strtoull(line + strlen(field), NULL, 10) : 0;

	g_free(text);
	return bytes;
}

/* Linux promises memory that it lacks, and then kills something. This makes malloc() fail. */
void limit_to_free_memory(void)
{
	uint64_t available = bytes_listed("/proc/meminfo", "MemAvailable:");
	uint64_t most = available + bytes_listed("/proc/meminfo", "SwapFree:") +
			bytes_listed("/proc/self/status", "VmData:");
	struct rlimit limit;

	if (available && !getrlimit(RLIMIT_DATA, &limit) && most < limit.rlim_cur) {
		limit.rlim_cur = most;
		setrlimit(RLIMIT_DATA, &limit);
	}
}

/* Just after a failure. A signal handler may call this. */
bool memory_is_short(void)
{
	void *room;

	if (errno == ENOMEM)
		return true;
	room = mmap(NULL, ELBOW_ROOM, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	return room == MAP_FAILED || munmap(room, ELBOW_ROOM);
}

/* A signal handler may call this too, as writing to stderr allocates nothing. */
void give_up_on_picture(void)
{
	const char *reason = memory_is_short() ?
		": there is not enough free memory for this picture; save it smaller\n" :
		": its decoder gives no picture\n";

	fprintf(stderr, "%s: %s%s", program_invocation_short_name, picture_name ?: "the picture",
		reason);
	_exit(1);
}

/* Any other crash is a fault in a program, and must not be put down to the file. */
static void on_crash(int number)
{
	if (memory_is_short())
		give_up_on_picture();
	signal(number, SIG_DFL);
	raise(number);
}

void explain_crashes(const char *name)
{
	picture_name = name;
	signal(SIGSEGV, on_crash);
	signal(SIGTRAP, on_crash);
	signal(SIGABRT, on_crash);
}
