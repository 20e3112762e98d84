// SPDX-License-Identifier: GPL-2.0
/* Messages that name their place in a screen file, and that do not flood the log. */

#include <err.h>
#include <errno.h>

#include "loop.h"

/*
 * Puts @place before every message from now on, or nothing if it is NULL. The code that parses
 * and draws is the commands' own, and so needs to know nothing of screen files.
 */
void blame(const char *place)
{
	static char prefix[1024];

	g_strlcpy(prefix, place ? "lcdctl: " : "lcdctl", sizeof(prefix));
	g_strlcat(prefix, place ?: "", sizeof(prefix));
	program_invocation_short_name = prefix;
}

/* Warns when a fault begins, and at most once a minute if it comes and goes. */
void complain(struct complaint *complaint, const char *pattern, ...)
{
	va_list args;

	if (complaint->stands || loop_now() < complaint->quiet_until)
		return;
	*complaint = (struct complaint) { true, loop_now() + MINUTE };
	va_start(args, pattern);
	vwarnx(pattern, args);
	va_end(args);
}
