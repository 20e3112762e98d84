// SPDX-License-Identifier: GPL-2.0
/* keyboard: presses the keys of a US keyboard for the bytes of standard input. */

#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "events.h"

#define NAME		"Emulated keyboard"
#define LEAVE		CTRL(']')
/* So that a program can keep up with a long text. */
#define KEY_US		10000

/* Each character stands at its key's code. */
static const char plain[] = "\0\0331234567890-=\177\tqwertyuiop[]\n\0asdfghjkl;'`\0\\zxcvbnm,./";
static const char shifted[] = "\0\0!@#$%^&*()_+\b\0QWERTYUIOP{}\r\0ASDFGHJKL:\"~\0|ZXCVBNM<>?";

/* It lasts as long as a process has it open. */
static void plug_in(void)
{
	const struct uinput_setup setup = { { BUS_VIRTUAL }, NAME };
	int fd = open("/dev/uinput", O_WRONLY), key;

	for (key = KEY_ESC; key <= KEY_DELETE; key++)
		ioctl(fd, UI_SET_KEYBIT, key);
	if (ioctl(fd, UI_SET_EVBIT, EV_KEY) || ioctl(fd, UI_DEV_SETUP, &setup) ||
	    ioctl(fd, UI_DEV_CREATE) || daemon(0, 0))
		err(1, "cannot make a keyboard");
	pause();
}

static void move(int device, unsigned int key, bool down)
{
	events_send(device, EV_KEY, key, down);
	events_send(device, EV_SYN, SYN_REPORT, 0);
}

static void press(int device, unsigned int modifier, unsigned int key)
{
	move(device, modifier, true);
	move(device, key, true);
	move(device, key, false);
	move(device, modifier, false);
	usleep(KEY_US);
}

/* Returns 0 if @keys lack it. */
static unsigned int key_in(const char *keys, char character)
{
	const char *found = memchr(keys, character, sizeof(plain));

	return found ? found - keys : 0;
}

static void type_character(int device, char character)
{
	if (character == ' ')
		press(device, 0, KEY_SPACE);
	else if (key_in(plain, character))
		press(device, 0, key_in(plain, character));
	else if (key_in(shifted, character))
		press(device, character > ' ' ? KEY_LEFTSHIFT : 0, key_in(shifted, character));
	else if (character >= CTRL('a') && character <= CTRL('z'))
		press(device, KEY_LEFTCTRL, key_in(plain, 'a' + character - CTRL('a')));
	else
		warnx("no key gives the byte 0x%02x", (unsigned char)character);
}

/* Returns the number of bytes that it took. */
static size_t type_next(int device, const char *bytes)
{
	static const unsigned int arrows[] = { KEY_UP, KEY_DOWN, KEY_RIGHT, KEY_LEFT };

	if (!strncmp(bytes, "\033[", 2) && bytes[2] >= 'A' && bytes[2] <= 'D') {
		press(device, 0, arrows[bytes[2] - 'A']);
		return 3;
	}
	type_character(device, *bytes);
	return 1;
}

static void type_input(int device)
{
	char bytes[256];
	ssize_t size, at;

	while ((size = read(STDIN_FILENO, bytes, sizeof(bytes) - 1)) > 0) {
		bytes[size] = 0;
		for (at = 0; at < size; at += type_next(device, bytes + at))
			if (bytes[at] == LEAVE)
				return;
	}
}

int main(int argc, char **argv)
{
	struct termios usual, raw;
	int device;

	if (argc == 2 && !strcmp(argv[1], "--plug-in"))
		plug_in();
	if (argc != 1)
		errx(2, "it takes no arguments; type, or pipe text in");
	device = events_open(NAME);
	if (device < 0)
		errx(1, "this kernel has no uinput, and so no keyboard");

	if (tcgetattr(STDIN_FILENO, &usual)) {
		type_input(device);
		return 0;
	}
	raw = usual;
	cfmakeraw(&raw);
	raw.c_oflag = usual.c_oflag;
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
	puts("Your keys now go to the Pi's keyboard. Ctrl+] ends that.");
	type_input(device);
	tcsetattr(STDIN_FILENO, TCSANOW, &usual);
	return 0;
}
