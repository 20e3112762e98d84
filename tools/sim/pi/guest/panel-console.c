// SPDX-License-Identifier: GPL-2.0
/* panel-console: puts a shell on the panel's console, and passes standard input to it as keys. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/file.h>
#include <unistd.h>
#include <utmp.h>

#define CONSOLE	"/dev/tty1"

/* The shell inherits the lock, and so there is never a second. */
static void start_shell(void)
{
	int console = open(CONSOLE, O_RDWR | O_NOCTTY);

	if (console < 0)
		err(1, CONSOLE);
	if (flock(console, LOCK_EX | LOCK_NB))
		return;

	if (!fork()) {
		setenv("TERM", "linux", 1);
		setenv("PS1", "\\$ ", 1);
		if (!login_tty(console))
			execl("/bin/sh", "sh", NULL);
		err(1, "cannot start a shell on " CONSOLE);
	}
	close(console);
	/* A key that came before the prompt would be shown twice. */
	sleep(1);
}

int main(void)
{
	if (system("lcdctl console on"))
		return 1;
	start_shell();
	execlp("keyboard", "keyboard", NULL);
	err(1, "keyboard");
}
