// SPDX-License-Identifier: GPL-2.0
/*
 * Every way to draw on an fbdev device. The glass is compared with what this program
 * meant to draw, not with what the device reads back.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../../../../drivers/uapi.h"
#include "surface.h"

static struct screen screen;
static size_t page_bytes;
static const char *panel;
static char **look;

static void put(size_t first, size_t count)
{
	if (pwrite(screen.fd, screen.pixels + first, count, first) != count)
		err(1, "writing %zu bytes at %zu", count, first);
}

static void turn_over(__u8 *pixels, size_t first, size_t count)
{
	while (count--)
		pixels[first++] ^= 0xff;
}

static void change(size_t first, size_t count, const char *name)
{
	turn_over(screen.pixels, first, count);
	put(first, count);
	screen_expect(&screen, panel, name, look);
}

static long sleeps(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);
	return usage.ru_nvcsw;
}

static void put_in_pieces(size_t piece)
{
	size_t at;

	screen_scribble(&screen, 0, 0, screen.width, screen.height);
	for (at = 0; at < page_bytes; at += piece)
		put(at, at + piece < page_bytes ? piece : page_bytes - at);
}

static void check_writes(void)
{
	size_t pixel = (screen.pixel_bits + 7) / 8, pitch = screen.pitch;
	long before = sleeps();

	put_in_pieces(pitch);
	/* PREEMPT_RT makes a sleep of any lock that is met. */
	verdict(sleeps() - before <= 2, "no write waits");
	screen_expect(&screen, panel, "row-by-row", look);
	put_in_pieces(pitch + pitch / 3 + 1);
	screen_expect(&screen, panel, "in-pieces", look);

	/* White, so that a pixel that is turned over changes under any look. */
	memset(screen.pixels, 0xff, page_bytes);
	put(0, page_bytes);
	sleep(1);
	change(3 * pitch, pitch, "one-row");
	/* Eight rows are converted together, so this is where one could be missed. */
	change(8 * pitch - 3 * pixel, 5 * pixel, "straddling-two-rows");
	change(9 * pitch - pixel, pixel, "last-pixel-of-a-row");
	change(page_bytes - pixel, pixel, "last-pixel-of-all");

	verdict(pwrite(screen.fd, "x", 1, 2 * page_bytes) < 0 && errno == ENOSPC,
		"a write past the end is refused");
}

static __u8 *map_pages(int flags)
{
	__u8 *map = mmap(NULL, 2 * page_bytes, PROT_READ | PROT_WRITE, flags, screen.fd, 0);

	if (map == MAP_FAILED)
		err(1, "mmap");
	return map;
}

static void check_reads(void)
{
	struct fb_fix_screeninfo fix;
	__u8 *map = map_pages(MAP_SHARED), *copy;

	MUST_IOCTL(screen.fd, FBIOGET_FSCREENINFO, &fix);
	copy = malloc(fix.smem_len + 1);
	map[fix.smem_len - 1] = 0x5a;
	verdict(pread(screen.fd, copy, fix.smem_len + 1, 0) == fix.smem_len &&
		!memcmp(copy, map, fix.smem_len), "the file is smem_len long");
	verdict(pread(screen.fd, copy, 2, fix.smem_len - 1) == 1 && *copy == 0x5a,
		"a read across the end gets the last byte");
	verdict(!pread(screen.fd, copy, 1, fix.smem_len), "a read at the end gets none");
	munmap(map, 2 * page_bytes);
	free(copy);
}

static void check_mmap(void)
{
	__u8 *map = map_pages(MAP_SHARED), *copy = map_pages(MAP_PRIVATE);
	size_t part = page_bytes / 5;

	screen_scribble(&screen, 0, 0, screen.width, screen.height);
	memcpy(map, screen.pixels, page_bytes);
	screen_expect(&screen, panel, "mmap", look);

	/* A read maps the page, and the store that follows must still be noticed. */
	verdict(!memcmp(map, screen.pixels, page_bytes), "the mmap reads back");
	turn_over(map, part, part);
	turn_over(screen.pixels, part, part);
	screen_expect(&screen, panel, "mmap-again", look);

	if (!fork()) {
		turn_over(map, 3 * part, part);
		_exit(0);
	}
	wait(NULL);
	turn_over(screen.pixels, 3 * part, part);
	verdict(!memcmp(copy, screen.pixels, page_bytes), "so does a private one");
	turn_over(copy, 0, part);
	screen_expect(&screen, panel, "a-childs-store-shows-and-a-private-one-does-not", look);

	mprotect(map, page_bytes, PROT_READ);
	verdict(!memcmp(map, screen.pixels, page_bytes), "a read-only mapping reads back");
	sleep(1);
	mprotect(map, page_bytes, PROT_READ | PROT_WRITE);
	turn_over(map, 0, part);
	turn_over(screen.pixels, 0, part);
	screen_expect(&screen, panel, "a-mapping-that-becomes-writable-draws", look);
	munmap(map, 2 * page_bytes);
	munmap(copy, 2 * page_bytes);
}

static int ask(unsigned long request, unsigned int virtual_height, unsigned int top)
{
	struct fb_var_screeninfo var;

	MUST_IOCTL(screen.fd, FBIOGET_VSCREENINFO, &var);
	var.yres_virtual = virtual_height;
	var.yoffset = top;
	return ioctl(screen.fd, request, &var) ? errno : 0;
}

static void pan_and_expect(const struct screen *pages, unsigned int top, const char *name)
{
	struct screen view = screen;

	if (ask(FBIOPAN_DISPLAY, 0, top))
		err(1, "%s", name);
	view.pixels = pages->pixels + top * pages->pitch;
	screen_expect(&view, panel, name, look);
}

/* Once a pan has returned, nothing that is drawn on the page that it left may show. */
static void check_flip_back(const struct screen *pages)
{
	unsigned int height = screen.height, row;

	if (ask(FBIOPAN_DISPLAY, 0, height) || ask(FBIOPAN_DISPLAY, 0, 0))
		err(1, "two pans");
	for (row = height; row < 2 * height; row++) {
		screen_scribble(pages, 0, row, screen.width, row + 1);
		usleep(1000);
	}
	screen_expect(pages, panel, "the-page-that-was-left-does-not-tear-in", look);
}

static void check_double_buffering(void)
{
	unsigned int height = screen.height;
	struct screen pages = screen;

	pages.pixels = map_pages(MAP_SHARED);
	verdict(ask(FBIOPAN_DISPLAY, 0, height) == EINVAL, "no pan before asking for room");
	verdict(ask(FBIOPUT_VSCREENINFO, 3 * height, 0) == EINVAL, "three pages are refused");
	verdict(!ask(FBIOPUT_VSCREENINFO, 2 * height, 0), "two are taken");

	put(0, page_bytes);
	sleep(1);
	screen_scribble(&pages, 0, height, screen.width, 2 * height);
	screen_expect(&screen, panel, "the-hidden-page-is-hidden", look);
	pan_and_expect(&pages, height, "second-page");
	screen_scribble(&pages, 0, 2 * height - 5, screen.width, 2 * height);
	pages.pixels += page_bytes;
	screen_expect(&pages, panel, "drawing-on-the-second-page", look);
	pages.pixels -= page_bytes;
	pan_and_expect(&pages, 0, "first-page");
	check_flip_back(&pages);
	pan_and_expect(&pages, 5, "between-the-pages");
	verdict(ask(FBIOPAN_DISPLAY, 0, height + 1) == EINVAL, "a pan past the end is refused");
	verdict(!ask(FBIOPUT_VSCREENINFO, height, 0), "back to one page");
}

static __u32 last_blank(void)
{
	__u32 number;

	MUST_IOCTL(screen.fd, MONOLCD_FBIOGET_BLANK, &number);
	return number;
}

static void check_blank(void)
{
	__u32 first;

	MUST_IOCTL(screen.fd, FBIOBLANK, (void *)FB_BLANK_POWERDOWN);
	first = last_blank();
	verdict(first && last_blank() == first, "a blank has a number");
	MUST_IOCTL(screen.fd, FBIOBLANK, (void *)FB_BLANK_POWERDOWN);
	verdict(last_blank() && last_blank() != first, "a second blank has another");
	put_in_pieces(page_bytes);
	verdict(!ask(FBIOPAN_DISPLAY, 0, 0) && !ioctl(screen.fd, FBIO_WAITFORVSYNC, &(int) { 0 }),
		"a blanked panel takes a pan and a wait");
	close(open("/dev/dri/card0", O_RDWR));
	sleep(1);
	printf("@state %s drawing-and-opening-the-card-leave-it-asleep asleep\n", panel);
	fflush(stdout);
	sleep(1);
	MUST_IOCTL(screen.fd, FBIOBLANK, (void *)FB_BLANK_UNBLANK);
	verdict(!last_blank(), "a panel that is awake has none");
	put(0, page_bytes);
	screen_expect(&screen, panel, "unblanked", look);
}

static void check_screenshot_room(void)
{
	__u8 dot;
	struct monolcd_screenshot shot = { (uintptr_t)&dot, sizeof(dot) };

	verdict(ioctl(screen.fd, DRM_IOCTL_MONOLCD_SCREENSHOT, &shot) && errno == ENOSPC &&
		shot.size == screen.width * screen.height,
		"a screenshot with too little room returns the size that it needs");
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: fbdev-rules /dev/fbN PANEL [LOOK...]");
	screen = screen_open_fbdev(argv[1]);
	page_bytes = screen.pitch * screen.height;
	panel = argv[2];
	look = argv + 3;

	verdict(screen.pitch == (screen.width * screen.pixel_bits + 7) / 8, "rows are not padded");
	check_writes();
	check_reads();
	check_mmap();
	check_double_buffering();
	check_blank();
	check_screenshot_room();
	return 0;
}
