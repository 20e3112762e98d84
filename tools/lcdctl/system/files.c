// SPDX-License-Identifier: GPL-2.0
/* Small files in /sys and /dev. Only a caller that runs for long needs to free the results. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../lcdctl.h"

char *vformat(const char *pattern, va_list args)
{
	char *text;

	if (vasprintf(&text, pattern, args) < 0)
		err(1, NULL);
	return text;
}

char *format(const char *pattern, ...)
{
	return FILLED_IN();
}

bool exists(const char *pattern, ...)
{
	char *path = FILLED_IN();
	bool found = !access(path, F_OK);

	free(path);
	return found;
}

/* The last line that contains @text, without its newline, or NULL. */
char *line_containing(const char *path, const char *text)
{
	FILE *file = fopen(path, "r");
	char *line = NULL, *found = NULL;
	size_t size;

	while (file && getline(&line, &size, file) > 0) {
		if (strstr(line, text)) {
			free(found);
			found = strndup(line, strcspn(line, "\n"));
		}
	}
	if (file)
		fclose(file);
	free(line);
	return found;
}

/* The value in a file of one line, or NULL. */
char *read_line(const char *pattern, ...)
{
	char *path = FILLED_IN(), *line = line_containing(path, "");

	free(path);
	return line;
}

/* The first path that a wildcard matches, or NULL. */
char *first_match(const char *pattern, ...)
{
	char *wildcard = FILLED_IN(), *path = NULL;
	glob_t matches;

	if (!glob(wildcard, 0, NULL, &matches))
		path = format("%s", matches.gl_pathv[0]);
	globfree(&matches);
	free(wildcard);
	return path;
}

/* Returns where @path leads from @folder. */
char *path_from(const char *folder, const char *path)
{
	return *path == '/' ? format("%s", path) : format("%s/%s", folder, path);
}

/* Root's "echo >/dev/lcd" makes one before the driver loads, and it then hides the device. */
bool is_plain_file(const char *path)
{
	struct stat status;

	return !stat(path, &status) && S_ISREG(status.st_mode);
}

int open_device(const char *pattern, ...)
{
	char *path = FILLED_IN();
	int fd = open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (is_plain_file(path))
		errx(1, "%s is a plain file, not a device; lcdctl doctor says what to do", path);
	if (fd < 0 && errno == EACCES)
		errx(1, "%s: permission denied; use sudo%s", path,
		     strstr(path, "tty") ? "" : ", or join the group video");
	if (fd < 0)
		err(1, "%s", path);
	free(path);
	return fd;
}
