// SPDX-License-Identifier: GPL-2.0
/*
 * The screen of "make shell": the panel on top, and the emulated Pi's console below.
 * Both come from QEMU's log, so one program can keep them out of each other's way.
 */

#include <err.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "photo.h"
#include "qemu-trace.h"
#include "dtb.h"

#define PERIOD_MS	50
#define FEWEST_ROWS	8
/* Of separators, which mean nothing to a terminal. */
#define END_MARK	"\034\035\036\037\037\036\035\034"

static struct wiring wiring;
static struct winsize terminal;
static const char *photo_path;
/* The console's last bytes. */
static char recent[32];
static bool in_sequence, stale = true;

static uint64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
}

static unsigned int print_panel(void)
{
	return photo_print(&wiring.panels->chip, terminal.ws_col,
			   terminal.ws_row > FEWEST_ROWS ? terminal.ws_row - FEWEST_ROWS : 1,
			   stdout);
}

/* The console scrolls in the rows below the panel, and takes them for its whole screen. */
static void split_terminal(void)
{
	printf("\033[H\033[2J");
	printf("\033[%u;%ur\033[?6h", print_panel() + 1, terminal.ws_row);
}

static void join_terminal(void)
{
	printf("\033[?6l\033[r\033[%uH\n", terminal.ws_row);
}

static void refresh(void)
{
	static unsigned long pin_changes;
	char *scratch;

	fflush(stdout);
	if (in_sequence || (!stale && pin_changes == wiring.panels->chip.pin_changes))
		return;
	pin_changes = wiring.panels->chip.pin_changes;
	stale = false;

	if (terminal.ws_col) {
		printf("\0337\033[?6l\033[H");
		print_panel();
		printf("\0338");
		fflush(stdout);
	}
	/* An image viewer that follows the file must never meet half of it. */
	if (asprintf(&scratch, "%s.new", photo_path) < 0)
		err(1, NULL);
	photo_save_png(&wiring.panels->chip, scratch);
	if (rename(scratch, photo_path))
		err(1, "%s", photo_path);
	free(scratch);
}

static bool has_just_said(const char *text)
{
	return !memcmp(recent + sizeof(recent) - strlen(text), text, strlen(text));
}

/* Returns false once the Pi is done. */
static bool console_byte(uint8_t byte)
{
	static unsigned int bytes_due;
	static bool in_escape;

	memmove(recent, recent + 1, sizeof(recent) - 1);
	recent[sizeof(recent) - 1] = byte;
	if (!(byte && strchr(END_MARK, byte)) && (terminal.ws_col || byte != '\r'))
		putchar(byte);

	/* The panel must not be drawn into the middle of a character or a control sequence. */
	stale |= in_escape && byte == 'J';
	in_escape = byte == '\033' || (in_escape && (byte < '@' || byte == '['));
	bytes_due = byte >= 0xc0 ? 1 + (byte >= 0xe0) + (byte >= 0xf0) :
		    byte >= 0x80 && bytes_due ? bytes_due - 1 : 0;
	in_sequence = in_escape || bytes_due;

	return !has_just_said(END_MARK) && !has_just_said("] reboot: ") &&
	       !has_just_said("---[ end Kernel panic");
}

/* Returns false at the end of the log, or once the Pi is done. */
static bool follow_log(void)
{
	static char text[1 << 16];
	static size_t kept;
	ssize_t size = read(STDIN_FILENO, text + kept, sizeof(text) - kept);
	char *line = text, *newline;
	int byte;

	if (size <= 0)
		return false;
	kept += size;
	for (; (newline = memchr(line, '\n', text + kept - line)); line = newline + 1) {
		*newline = 0;
		byte = trace_follow(&wiring, line);
		if (byte >= 0 && !console_byte(byte))
			return false;
	}
	kept -= line - text;
	memmove(text, line, kept);
	return true;
}

int main(int argc, char **argv)
{
	struct pollfd log = { STDIN_FILENO, POLLIN };
	uint64_t due = 0;

	if (argc != 3)
		errx(2, "usage: watch DEVICE-TREE PNG-FILE <QEMU-TRACE");
	wiring_read(&wiring, tree_load(argv[1]));
	if (!wiring.count)
		errx(2, "%s has no panel", argv[1]);
	photo_path = argv[2];
	if (!ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal) && terminal.ws_col) {
		split_terminal();
		atexit(join_terminal);
	}

	while (!poll(&log, 1, PERIOD_MS) || follow_log()) {
		if (now_ms() >= due) {
			refresh();
			due = now_ms() + PERIOD_MS;
		}
	}
	in_sequence = false;
	refresh();
	if (!terminal.ws_col)
		print_panel();
	return 0;
}
