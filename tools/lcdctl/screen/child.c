// SPDX-License-Identifier: GPL-2.0
/* Starts the processes of a live screen, and notes when they end. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "loop.h"

static struct child *running;

static void adopt(struct child *child, pid_t pid)
{
	child->pid = pid;
	child->next = running;
	running = child;
}

static void note_end(pid_t pid, int status)
{
	struct child **link = &running, *child;

	while (*link && (*link)->pid != pid)
		link = &(*link)->next;
	child = *link;
	if (!child)
		return;
	*link = child->next;
	*child = (struct child) { 0, status };
}

void children_reap(void)
{
	int status;
	pid_t pid;

	while ((pid = waitpid(-1, &status, WNOHANG)) > 0)
		note_end(pid, status);
}

void child_wait(struct child *child)
{
	int status = W_EXITCODE(1, 0);

	waitpid(child->pid, &status, 0);
	note_end(child->pid, status);
}

/*
 * A parent may have left SIGCHLD ignored, which discards each child's status. Setting the default
 * when it is already in force would discard a pending signal instead.
 */
static void keep_statuses(void)
{
	struct sigaction action;

	if (!sigaction(SIGCHLD, NULL, &action) && action.sa_handler == SIG_IGN)
		signal(SIGCHLD, SIG_DFL);
}

/* Returns true in the child. If there can be no child, it counts as having failed. */
bool child_fork(struct child *child)
{
	pid_t pid;

	keep_statuses();
	pid = fork();
	*child = (struct child) { 0, W_EXITCODE(1, 0) };
	if (pid > 0)
		adopt(child, pid);
	return !pid;
}

/* A session of its own keeps the command away from our terminal, and groups its children. */
static int spawn_shell(pid_t *pid, const char *command, posix_spawn_file_actions_t *files)
{
	const char *const arguments[] = { "sh", "-c", command, NULL };
	posix_spawnattr_t attributes;
	sigset_t none, all;
	int error;

	keep_statuses();
	sigemptyset(&none);
	sigfillset(&all);
	posix_spawnattr_init(&attributes);
	posix_spawnattr_setsigmask(&attributes, &none);
	posix_spawnattr_setsigdefault(&attributes, &all);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK |
				 POSIX_SPAWN_SETSIGDEF);
	error = posix_spawn(pid, "/bin/sh", files, &attributes, (char **)arguments, environ);
	posix_spawnattr_destroy(&attributes);
	return error;
}

/*
 * The command inherits one end of a pipe, and the kernel kills its whole group when the other end
 * is closed. So no pipeline outlives lcdctl, even if lcdctl itself is killed.
 */
static void tie_to(int end, pid_t group)
{
	fcntl(end, F_SETOWN, -group);
	fcntl(end, F_SETSIG, SIGKILL);
	fcntl(end, F_SETFL, O_ASYNC);
}

/*
 * Runs @command in @folder, with @output as its standard output. If @leash is given, it gets a
 * file whose closing kills the command. Returns false, with the reason in errno, if it fails.
 */
bool child_run_command(struct child *child, const char *command, const char *folder, int output,
		       int *leash)
{
	posix_spawn_file_actions_t files;
	int ends[2], error;
	pid_t pid;

	if (leash && pipe2(ends, O_CLOEXEC))
		return false;
	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawn_file_actions_addchdir_np(&files, folder);
	if (leash)
		posix_spawn_file_actions_adddup2(&files, ends[0], ends[0]);
	error = spawn_shell(&pid, command, &files);
	posix_spawn_file_actions_destroy(&files);

	if (!error)
		adopt(child, pid);
	if (leash && !error) {
		tie_to(ends[0], pid);
		*leash = ends[1];
	}
	if (leash)
		close(ends[0]);
	if (leash && error)
		close(ends[1]);
	errno = error;
	return !error;
}
