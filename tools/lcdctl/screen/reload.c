// SPDX-License-Identifier: GPL-2.0
/*
 * Reloads a screen file. A child loads it first, so that a mistake ends only the child. If that
 * goes well, the program starts afresh in the same process, with the very text that was checked.
 */

#include <err.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "live.h"

/* This gives the number of the inherited file that holds the text, and the program's rank. */
#define VARIABLE	"LCDCTL_RELOADED_FROM"

static char *own_path;

/* Returns NULL unless this start of the program is a reload. Call it before anything is run. */
GString *reload_inherited_text(off_t *rank)
{
	const char *number = getenv(VARIABLE);
	int file = number ? atoi(number) : -1;
	GString *text = number ? key_file_read(format("/proc/self/fd/%d", file)) : NULL;

	*rank = number ? strtoll(strchrnul(number, ' '), NULL, 10) : 0;
	/* The link leads nowhere once an upgrade has replaced the program. */
	own_path = g_file_read_link("/proc/self/exe", NULL);
	unsetenv(VARIABLE);
	close(file);
	return text;
}

static void check_file(int copy, const struct live_request *request)
{
	GString *text = g_string_new(NULL);

	if (request->path && !is_plain_file(request->path) && !access(request->path, F_OK))
		errx(1, "%s is no plain file, so it cannot be read again", request->path);
	if (!g_strcmp0(request->path, "-"))
		errx(1, "standard input cannot be read again");
	if (request->path)
		text = key_file_read(request->path);
	live_load(request, text);
	if (access(own_path ?: "", X_OK))
		err(1, "cannot start lcdctl again");
	if (write(copy, text->str, text->len) != (ssize_t)text->len)
		err(1, "cannot copy %s", request->path);
	_exit(0);
}

bool reload_is_ready(struct reload *reload, const struct live_request *request)
{
	if (reload->check.pid)
		return false;
	if (reload->is_checking) {
		if (!reload->check.status && !reload->is_asked)
			return true;
		if (reload->check.status)
			warnx("the screen was not reloaded, and goes on as it was");
		close(reload->text);
	}
	reload->is_checking = reload->is_asked;
	reload->is_asked = false;
	if (!reload->is_checking)
		return false;
	reload->text = memfd_create("screen", MFD_CLOEXEC);
	if (child_fork(&reload->check))
		check_file(reload->text, request);
	return false;
}

void reload_now(const struct reload *reload, const struct live_request *request, off_t rank)
{
	fcntl(reload->text, F_SETFD, 0);
	setenv(VARIABLE, format("%d %jd", reload->text, (intmax_t)rank), true);
	execv(own_path, request->argv);
	err(1, "cannot start %s again", own_path);
}
