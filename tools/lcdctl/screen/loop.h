/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one place where a live screen or a menu waits. After each wait every piece of the program
 * gets a turn, in which it does what is due and says what it waits for next. Nothing else blocks.
 */
#ifndef LCDCTL_LOOP_H
#define LCDCTL_LOOP_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

/* All times are in microseconds, by g_get_monotonic_time(). */
#define MILLISECOND	INT64_C(1000)
#define SECOND		(1000 * MILLISECOND)
#define MINUTE		(60 * SECOND)
#define HOUR		(60 * MINUTE)

enum loop_news { LOOP_GO_ON, LOOP_RELOAD, LOOP_STOP };

/* loop.c */
void loop_start(void);
enum loop_news loop_wait(void);
void loop_end_by_signal(void);
int64_t loop_now(void);
int64_t loop_next_multiple(int64_t period);
bool loop_clock_was_set(void);
bool loop_has_reached(int64_t time);
void loop_wake_at(int64_t time);
bool loop_is_ready(int fd);
void loop_watch(int fd);

/* child.c: the structure must stay in its place for as long as the child runs */
struct child {
	/* This is 0 once the child has ended, and @status then holds what waitpid() gave. */
	pid_t pid;
	int status;
	struct child *next;
};

bool child_run_command(struct child *child, const char *command, const char *folder, int output,
		       int *leash);
bool child_fork(struct child *child);
void child_wait(struct child *child);
void children_reap(void);

/* complaints.c */
struct complaint {
	bool stands;
	int64_t quiet_until;
};

void blame(const char *place);
void complain(struct complaint *complaint, const char *pattern, ...) G_GNUC_PRINTF(2, 3);

#endif
