// SPDX-License-Identifier: GPL-2.0
/*
 * A file as a source. A thread reads it, because a read can take long: a 1-Wire thermometer needs
 * most of a second, and a network's disk may never answer. The thread makes only system calls, so
 * it holds no lock when the program forks.
 */

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/eventfd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "source.h"

/* The thread fills this in, and then signals @done. */
struct file_reading {
	pthread_t thread;
	const char *path;
	int done, error;
	int64_t modified;
	size_t size;
	char bytes[READ_BYTES];
};

static void *read_file(void *data)
{
	struct file_reading *reading = data;
	int fd = open(reading->path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
	struct stat status = { };
	ssize_t size = fd < 0 || fstat(fd, &status) ? -1 : 1;

	while (size > 0) {
		size = read(fd, reading->bytes + reading->size, READ_BYTES - reading->size);
		reading->size += MAX(size, 0);
	}
	reading->error = size ? errno : 0;
	reading->modified = status.st_mtim.tv_sec * SECOND + status.st_mtim.tv_nsec / 1000;
	if (fd >= 0)
		close(fd);
	eventfd_write(reading->done, 1);
	return NULL;
}

void file_start(struct source *source)
{
	struct file_reading *reading = source->reading ?: g_new0(struct file_reading, 1);
	int error;

	source->reading = reading;
	reading->path = source->wish.file;
	reading->size = 0;
	reading->done = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
	error = reading->done < 0 ? errno :
				    pthread_create(&reading->thread, NULL, read_file, reading);
	if (error) {
		source_fail(source, "it cannot be read: %s", strerror(error));
		close(reading->done);
		return;
	}
	source->run.is_on = true;
	loop_watch(reading->done);
}

void file_collect(struct source *source)
{
	struct file_reading *reading = source->reading;
	int64_t stale_after = source->wish.stale_after;
	eventfd_t count;

	if (!loop_is_ready(reading->done) || eventfd_read(reading->done, &count)) {
		loop_watch(reading->done);
		return;
	}
	pthread_join(reading->thread, NULL);
	close(reading->done);
	source->run.is_on = false;
	source->stale_at = stale_after ?
			   loop_now() + reading->modified + stale_after - g_get_real_time() : 0;

	if (reading->error)
		source_fail(source, "%s: %s", reading->path, strerror(reading->error));
	else if (value_is_too_long(reading->bytes, reading->size))
		source_fail(source, "%s " TOO_LONG, reading->path);
	else if (stale_after && loop_has_reached(source->stale_at))
		source_fail(source, "%s has not been written for longer than stale-after",
			    reading->path);
	else
		source_publish(source, reading->bytes, reading->size);
}
