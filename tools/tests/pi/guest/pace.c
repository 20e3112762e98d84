// SPDX-License-Identifier: GPL-2.0
/*
 * Flips full random frames as fast as their events allow, and judges by the driver's counters.
 *
 *   holds     every tick has a frame
 *   capped    likewise, and each frame is sent long before its tick
 *   starved   the bus is too slow for its mode, but no frame is lost
 *   failing   no frame arrives, but every event does
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "card.h"

static struct card card;

static unsigned long counter(const char *name)
{
	unsigned long value;
	glob_t paths;
	char word[16];
	FILE *file;

	if (glob("/sys/kernel/debug/dri/*/monolcd_stats", 0, NULL, &paths))
		errx(1, "there are no counters");
	file = fopen(paths.gl_pathv[0], "r");
	globfree(&paths);
	do {
		if (!file || fscanf(file, "%15s %lu", word, &value) != 2)
			errx(1, "the driver does not count %s", name);
	} while (strcmp(word, name));
	fclose(file);
	return value;
}

static bool event_within(int ms)
{
	return poll(&(struct pollfd) { card.fd, POLLIN }, 1, ms) > 0;
}

static struct drm_event_vblank flip(const struct buffer *buffer)
{
	if (card_flip(&card, buffer, 0) || !event_within(100000))
		errx(1, "no event came");
	return card_event(&card);
}

/* Straight after a tick, so that the next one is far away. */
static bool sent_before_the_tick(const struct buffer *buffer)
{
	unsigned long frames = counter("frames");
	bool early;

	card_flip(&card, buffer, 0);
	early = !event_within(500 / card.mode.vrefresh) && counter("frames") == frames + 1;
	return card_event(&card).base.type && early;
}

static long milliseconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* Each of the child's commits keeps the plane until its tick. The time is the emulator's. */
static bool console_is_never_held(const struct buffer *buffer)
{
	int console = open("/dev/tty1", O_WRONLY), status, commits = 12;
	pid_t child = fork();
	bool held = false;

	if (!child) {
		while (commits--)
			MUST_IOCTL(card.fd, DRM_IOCTL_MODE_DIRTYFB,
				   &(struct drm_mode_fb_dirty_cmd) { buffer->fb });
		_exit(0);
	}
	while (!waitpid(child, &status, WNOHANG)) {
		long began = milliseconds();

		if (write(console, "x", 1) != 1)
			err(1, "/dev/tty1");
		held |= milliseconds() - began > 250 / card.mode.vrefresh;
		usleep(10000);
	}
	return !held && !status;
}

int main(int argc, char **argv)
{
	unsigned long frames, dropped, count, i, arrived = 0, on_time = 0;
	struct drm_event_vblank last, event;
	struct buffer buffers[2];

	if (argc < 5)
		errx(2, "usage: pace CARD holds|capped|starved|failing COUNT PANEL [LOOK...]");
	card = card_open(argv[1], 0);
	count = strtoul(argv[3], NULL, 10);
	for (i = 0; i < 2; i++) {
		buffers[i] = card_buffer(&card, card.mode.hdisplay, card.mode.vdisplay,
					 DRM_FORMAT_XRGB8888, 0, 0);
		screen_scribble(&buffers[i].screen, 0, 0, card.mode.hdisplay, card.mode.vdisplay);
	}
	if (card_set(&card, buffers, 0, 0))
		err(1, "setting the mode");

	last = flip(buffers);
	frames = counter("frames");
	dropped = counter("dropped");
	for (i = 1; i <= count; i++, last = event) {
		event = flip(&buffers[i % 2]);
		arrived += counter("frames") == frames + i;
		on_time += event.sequence == last.sequence + 1;
	}

	printf("%lu of %lu flips were on time at %u Hz\n", on_time, count, card.mode.vrefresh);
	if (!strcmp(argv[2], "failing")) {
		verdict(counter("failing"), "events come while the bus is failing");
		return 0;
	}
	verdict(arrived == count, "each event comes after its frame");
	verdict(counter("dropped") == dropped, "no frame is lost");
	if (!strcmp(argv[2], "starved"))
		verdict(!on_time, "though none is on time");
	else
		verdict(on_time == count, "the bus holds the mode's rate");
	if (!strcmp(argv[2], "capped")) {
		verdict(sent_before_the_tick(&buffers[++count % 2]), "a flip is sent at once");
		verdict(console_is_never_held(&buffers[count % 2]),
			"slow commits do not hold the console up");
	}
	screen_expect(&buffers[count % 2].screen, argv[4], "the-last-frame-arrives", argv + 5);
	return 0;
}
