// SPDX-License-Identifier: GPL-2.0
/*
 * A careless client of one panel: valid KMS and fbdev calls, most with a field or two
 * changed. The kernel's checkers judge. A seed always gives the same calls.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../../../../drivers/uapi.h"
#include "card.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define ANY(array)	(*({ __auto_type all = &(array); &(*all)[below(COUNT(*all))]; }))
#define POINTER(to)	((uintptr_t)(to))
/* Each framebuffer is this many screens across and down, to leave room for odd requests. */
#define ROOM		3

static const __u32 formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R8, DRM_FORMAT_R2,
	DRM_FORMAT_R1,
};

static const char *card_path;
static struct card card;
static struct drm_mode_modeinfo modes[CARD_MAX_MODES];
static unsigned int mode_count;
static struct buffer memory;
static __u32 framebuffers[4];
static struct screen fbdev;

static unsigned int below(unsigned int limit)
{
	return random() % limit;
}

/* Near the right value, or at an edge of the type. */
static __u32 odd_value(__u32 right)
{
	const __u32 choices[] = {
		0, 1, -1, right + 1, right - 1, right + below(16), right - below(16), 2 * right,
		right / 2, -right, right ^ 1U << below(32), right ^ 1U << below(16),
		right + (below(16) << 16), 1U << below(32), (1U << below(32)) - 1, random(),
	};

	return ANY(choices);
}

/* Changes up to two of the fields, @width bytes wide, from @first to @last. */
static void mutate(void *first, void *last, size_t width)
{
	unsigned int changes;

	for (changes = below(3); changes; changes--) {
		void *field = first + width * below((last - first) / width + 1);
		__u32 value = 0;

		memcpy(&value, field, width);
		value = odd_value(value);
		memcpy(field, &value, width);
	}
}

#define MUTATE(first, last)	mutate(&(first), &(last), sizeof(__u32))

static struct drm_mode_modeinfo some_mode(void)
{
	struct drm_mode_modeinfo mode = modes[below(mode_count)];

	switch (below(5)) {
	case 0:
		mutate(&mode.hdisplay, &mode.vscan, sizeof(mode.vscan));
		break;
	case 1:
		MUTATE(mode.clock, mode.type);
		break;
	case 2:
		/* A flag, or a value of the stereo or the aspect field. */
		mode.flags = below(2) ? 1U << below(14) : 1U << (14 + below(9));
		break;
	}
	return mode;
}

static int add_framebuffer(void)
{
	struct drm_mode_fb_cmd2 fb = {
		.width = ROOM * card.mode.hdisplay, .height = memory.screen.height,
		.pixel_format = ANY(formats), .handles = { memory.handle },
		.pitches = { memory.screen.pitch },
	};
	__u32 *slot = &ANY(framebuffers);

	if (below(2))
		MUTATE(fb.width, fb.flags);
	else if (below(2))
		MUTATE(fb.pitches[0], fb.pitches[0]);
	else if (below(2))
		MUTATE(fb.offsets[0], fb.offsets[0]);
	else
		MUTATE(fb.handles, fb.modifier[3]);
	if (ioctl(card.fd, DRM_IOCTL_MODE_ADDFB2, &fb))
		return -1;

	ioctl(card.fd, DRM_IOCTL_MODE_RMFB, slot);
	*slot = fb.fb_id;
	return 0;
}

static int set_crtc(void)
{
	struct drm_mode_crtc crtc = {
		.set_connectors_ptr = POINTER(&card.connector), .count_connectors = 1,
		.crtc_id = card.crtc, .fb_id = ANY(framebuffers), .mode_valid = 1,
		.mode = some_mode(),
	};

	if (below(2))
		MUTATE(crtc.fb_id, crtc.mode_valid);
	return ioctl(card.fd, DRM_IOCTL_MODE_SETCRTC, &crtc);
}

static int set_plane(void)
{
	unsigned int width = ROOM * card.mode.hdisplay / 2, height = memory.screen.height / 2;
	struct drm_mode_set_plane plane = {
		.plane_id = card.plane, .crtc_id = card.crtc, .fb_id = ANY(framebuffers),
		.crtc_x = -below(8), .crtc_y = -below(8), .crtc_w = width, .crtc_h = height,
		.src_x = below(8 << 16), .src_y = below(8 << 16),
		.src_w = width << 16, .src_h = height << 16,
	};

	MUTATE(plane.crtc_id, plane.src_w);
	return ioctl(card.fd, DRM_IOCTL_MODE_SETPLANE, &plane);
}

static int flip(void)
{
	struct drm_mode_crtc_page_flip flip = {
		card.crtc, ANY(framebuffers), DRM_MODE_PAGE_FLIP_EVENT,
	};

	if (below(2))
		MUTATE(flip.fb_id, flip.reserved);
	return ioctl(card.fd, DRM_IOCTL_MODE_PAGE_FLIP, &flip);
}

static int mark_dirty(void)
{
	struct drm_clip_rect clips[2] = { { 1, 2, 9, 7 }, { 0, 0, card.mode.hdisplay, 9 } };
	struct drm_mode_fb_dirty_cmd dirty = {
		.fb_id = ANY(framebuffers), .flags = below(3), .num_clips = below(3),
		.clips_ptr = POINTER(clips),
	};

	mutate(&clips[0].x1, &clips[1].y2, sizeof(clips->x1));
	return ioctl(card.fd, DRM_IOCTL_MODE_DIRTYFB, &dirty);
}

static __u32 some_blob(void)
{
	struct drm_mode_rect clips[2] = { { 3, 1, 12, 9 }, { 0, 5, card.mode.hdisplay, 6 } };
	struct drm_mode_modeinfo mode = some_mode();

	MUTATE(clips[0].x1, clips[1].y2);
	return below(2) ? card_blob(&card, &mode, sizeof(mode)) :
			  card_blob(&card, clips, sizeof(clips) - (below(8) ? 0 : below(20)));
}

/* Whichever the kernel offers, so that a new property is fuzzed too. */
static void add_some_property(struct commit *commit, __u32 blob)
{
	const __u32 objects[] = { card.plane, card.plane, card.crtc, card.connector };
	__u32 ids[32];
	__u64 values[32];
	struct drm_mode_obj_get_properties list = {
		POINTER(ids), POINTER(values), COUNT(ids), ANY(objects),
	};
	struct drm_mode_get_property property = { };
	unsigned int nth;

	MUST_IOCTL(card.fd, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list);
	nth = below(list.count_props);
	property.prop_id = ids[nth];
	MUST_IOCTL(card.fd, DRM_IOCTL_MODE_GETPROPERTY, &property);

	/* The kernel would write through that one. */
	if (!strcmp(property.name, "OUT_FENCE_PTR"))
		values[nth] = 0;
	else if (property.flags & DRM_MODE_PROP_BLOB)
		values[nth] = blob;
	else if (!strcmp(property.name, "FB_ID") && below(4))
		values[nth] = ANY(framebuffers);
	else
		values[nth] = (__s32)odd_value(values[nth]);

	commit->objects[commit->count] = list.obj_id;
	commit->counts[commit->count] = 1;
	commit->properties[commit->count] = ids[nth];
	commit->values[commit->count++] = values[nth];
}

static int commit_atomically(void)
{
	static const __u32 flags[] = {
		0, 0, DRM_MODE_ATOMIC_NONBLOCK, DRM_MODE_PAGE_FLIP_EVENT, DRM_MODE_PAGE_FLIP_ASYNC,
		DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT, DRM_MODE_ATOMIC_TEST_ONLY,
	};
	struct drm_mode_destroy_blob blob = { some_blob() };
	struct commit commit = { };
	int error;

	do
		add_some_property(&commit, blob.blob_id);
	while (commit.count < 4 && !below(3));
	error = commit_send(&card, &commit, ANY(flags) | DRM_MODE_ATOMIC_ALLOW_MODESET);
	MUST_IOCTL(card.fd, DRM_IOCTL_MODE_DESTROYPROPBLOB, &blob);
	return error;
}

static int set_property(void)
{
	struct commit one = { };

	add_some_property(&one, 0);
	return ioctl(card.fd, DRM_IOCTL_MODE_OBJ_SETPROPERTY, &(struct drm_mode_obj_set_property) {
		one.values[0], one.properties[0], one.objects[0],
	});
}

static int ask_for_vblank(void)
{
	struct drm_crtc_queue_sequence queue = { card.crtc, DRM_CRTC_SEQUENCE_RELATIVE, 1 };

	MUTATE(queue.crtc_id, queue.sequence);
	return ioctl(card.fd, DRM_IOCTL_CRTC_QUEUE_SEQUENCE, &queue);
}

static int change_master(void)
{
	return ioctl(card.fd, below(3) ? DRM_IOCTL_SET_MASTER : DRM_IOCTL_DROP_MASTER, 0);
}

static int change_var(unsigned long request)
{
	struct fb_var_screeninfo var;

	MUST_IOCTL(fbdev.fd, FBIOGET_VSCREENINFO, &var);
	if (request == FBIOPUT_VSCREENINFO)
		var.yres_virtual = var.yres + below(var.yres + 1);
	var.yoffset = below(var.yres_virtual - var.yres + 1);
	if (below(2))
		MUTATE(var.xres, var.grayscale);
	else
		MUTATE(var.red, var.colorspace);
	if (!below(8))
		var.vmode ^= FB_VMODE_YWRAP;
	return ioctl(fbdev.fd, request, &var);
}

static int put_var(void)
{
	return change_var(FBIOPUT_VSCREENINFO);
}

static int pan(void)
{
	return change_var(FBIOPAN_DISPLAY);
}

static int put_colours(void)
{
	static __u16 levels[256];
	struct fb_cmap map = { below(16), below(20), levels, levels, levels };

	ANY(levels) = random();
	MUTATE(map.start, map.start);
	return ioctl(fbdev.fd, FBIOPUTCMAP, &map);
}

static int small_ioctl(void)
{
	static const unsigned long requests[] = {
		FBIO_WAITFORVSYNC, MONOLCD_FBIOGET_CONSOLE, MONOLCD_FBIOPUT_CONSOLE, FBIOGET_VBLANK,
		MONOLCD_FBIOGET_BLANK, DRM_IOCTL_MONOLCD_CONTRAST, DRM_IOCTL_MONOLCD_BRIGHTNESS,
	};

	if (below(2))
		return ioctl(fbdev.fd, FBIOBLANK, below(2) * below(7));
	return ioctl(below(4) ? fbdev.fd : card.fd, ANY(requests),
		     below(8) ? &(__u32) { below(2) ? below(3) : odd_value(63) } : NULL);
}

static int take_screenshot(void)
{
	static __u8 content[1 << 17];
	struct monolcd_screenshot shot = { below(8) ? POINTER(content) : 0, sizeof(content) };

	MUTATE(shot.size, shot.shades);
	return ioctl(below(2) ? card.fd : fbdev.fd, DRM_IOCTL_MONOLCD_SCREENSHOT, &shot);
}

static int use_as_a_file(void)
{
	size_t size = fbdev.pitch * fbdev.height, count = below(size);
	off_t at = below(2) ? below(2 * size) : odd_value(2 * size);
	__u8 *map;

	if (below(3))
		return (below(2) ? pread(fbdev.fd, fbdev.pixels, count, at) :
				   pwrite(fbdev.fd, fbdev.pixels, count, at)) < 0;

	map = mmap(NULL, 2 * size, PROT_WRITE, below(4) ? MAP_SHARED : MAP_PRIVATE, fbdev.fd, 0);
	if (map == MAP_FAILED)
		err(1, "mmap");
	map[below(2 * size)] = random();
	return munmap(map, 2 * size);
}

static void open_card(void)
{
	unsigned int i, height = 0;

	card = card_open(card_path, 0);
	fcntl(card.fd, F_SETFL, O_NONBLOCK);
	ioctl(card.fd, DRM_IOCTL_SET_CLIENT_CAP,
	      &(struct drm_set_client_cap) { DRM_CLIENT_CAP_STEREO_3D, below(2) });
	mode_count = card_modes(&card, modes);
	for (i = 0; i < mode_count; i++)
		height = modes[i].vtotal > height ? modes[i].vtotal : height;

	memory = card_buffer(&card, ROOM * card.mode.hdisplay, ROOM * height, DRM_FORMAT_XRGB8888,
			     below(8), 0);
	screen_scribble(&memory.screen, 0, 0, memory.screen.width, memory.screen.height);
	for (i = 0; i < COUNT(framebuffers); i++) {
		card_add_fb(&card, &memory, ANY(formats), 0);
		framebuffers[i] = memory.fb;
	}
}

static void close_card(void)
{
	munmap(memory.screen.pixels, memory.screen.pitch * memory.screen.height);
	close(card.fd);
}

static struct call {
	const char *name;
	int (*make)(void);
	unsigned int taken, refused;
} calls[] = {
	{ "ADDFB2", add_framebuffer }, { "SETCRTC", set_crtc }, { "SETPLANE", set_plane },
	{ "PAGE_FLIP", flip }, { "DIRTYFB", mark_dirty }, { "ATOMIC", commit_atomically },
	{ "OBJ_SETPROPERTY", set_property }, { "QUEUE_SEQUENCE", ask_for_vblank },
	{ "SET_MASTER and DROP_MASTER", change_master }, { "FBIOPUT_VSCREENINFO", put_var },
	{ "FBIOPAN_DISPLAY", pan }, { "FBIOPUTCMAP", put_colours },
	{ "the small fbdev ioctls", small_ioctl }, { "read, write and mmap", use_as_a_file },
	{ "SCREENSHOT", take_screenshot },
};

int main(int argc, char **argv)
{
	char events[1024], name[80];
	unsigned long left;
	struct call *call;

	if (argc != 5)
		errx(2, "usage: fuzz-ioctls CARD /dev/fbN SEED CALLS");
	card_path = argv[1];
	fbdev = screen_open_fbdev(argv[2]);
	srandom(strtoul(argv[3], NULL, 10));

	open_card();
	for (left = strtoul(argv[4], NULL, 10); left; left--) {
		call = &ANY(calls);
		if (call->make())
			call->refused++;
		else
			call->taken++;

		while (read(card.fd, events, sizeof(events)) > 0)
			;
		if (!below(200)) {
			close_card();
			open_card();
		}
	}
	close_card();

	/* One that always failed would have tested nothing of the driver. */
	for (call = calls; call < calls + COUNT(calls); call++) {
		printf("%s: %u taken, %u refused\n", call->name, call->taken, call->refused);
		snprintf(name, sizeof(name), "%s was taken", call->name);
		verdict(call->taken, name);
	}
	return 0;
}
