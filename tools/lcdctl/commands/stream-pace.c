// SPDX-License-Identifier: GPL-2.0
/* Decides when a command that follows standard input draws what it has read. */

#include <glib.h>
#include <poll.h>
#include <unistd.h>

#include "command.h"

/* Input that pauses this long is drawn. Input that never pauses is drawn at the longer period. */
#define PAUSE_MS	30
#define LONGEST_WAIT_MS	200

/* Call this after each read. *@due is this function's own, and starts out as 0. */
bool input_is_worth_drawing(int64_t *due)
{
	*due = *due ?: g_get_monotonic_time() + 1000 * LONGEST_WAIT_MS;
	if (g_get_monotonic_time() <= *due &&
	    poll(&(struct pollfd) { STDIN_FILENO, POLLIN }, 1, PAUSE_MS) > 0)
		return false;
	*due = 0;
	return true;
}
