// SPDX-License-Identifier: GPL-2.0
/* Keeps a large picture from taking more memory than the Pi has free. */

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "picture.h"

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
