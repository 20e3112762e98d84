// SPDX-License-Identifier: GPL-2.0
/* The rules of KMS that the IGT suite checks, which Debian does not package. */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "card.h"

#define FLIPS	20

static struct card card;
static struct buffer buffers[2];
static const char *panel;
static char **look;

static long long microseconds(const struct drm_event_vblank *event)
{
	return event->tv_sec * 1000000LL + event->tv_usec;
}

static struct drm_event_vblank next_vblank(void)
{
	union drm_wait_vblank wait = { .request = { _DRM_VBLANK_RELATIVE | _DRM_VBLANK_EVENT, 1 } };

	MUST_IOCTL(card.fd, DRM_IOCTL_WAIT_VBLANK, &wait);
	return card_event(&card);
}

/* Whether the two are as many refresh periods apart as their counters say. */
static bool on_the_beat(const struct drm_event_vblank *before, const struct drm_event_vblank *after)
{
	long long frames = after->sequence - before->sequence;
	long long error = microseconds(after) - microseconds(before) -
			  frames * 1000000 / card.mode.vrefresh;

	return frames > 0 && error >= -2 && error <= 2;
}

static int set_active(bool active, __u32 flags)
{
	struct commit commit = { };

	commit_add(&card, &commit, card.crtc, "ACTIVE", active);
	return commit_send(&card, &commit, DRM_MODE_ATOMIC_ALLOW_MODESET | flags);
}

static void check_vblanks(void)
{
	struct drm_event_vblank first = next_vblank(), second = next_vblank(), third;

	verdict(on_the_beat(&first, &second), "vblanks come at the mode's rate");
	sleep(7);
	third = next_vblank();
	verdict(on_the_beat(&second, &third), "the counter runs on while nobody listens");

	verdict(!set_active(false, DRM_MODE_PAGE_FLIP_EVENT) && card_event(&card).base.type,
		"switching off sends its event");
	verdict(card_flip(&card, buffers, 0) == EINVAL, "no flip while off");
	verdict(!set_active(true, DRM_MODE_PAGE_FLIP_EVENT) && card_event(&card).base.type,
		"switching on sends its event");
	first = next_vblank();
	verdict(first.sequence > third.sequence && microseconds(&first) > microseconds(&third),
		"counter and time rise across a blank");
}

static void check_flips(void)
{
	struct drm_event_vblank last = next_vblank(), event;
	unsigned int flip, good = 0;

	for (flip = 1; flip <= FLIPS; flip++, last = event) {
		if (card_flip(&card, &buffers[flip % 2], flip))
			break;
		event = card_event(&card);
		good += event.base.type == DRM_EVENT_FLIP_COMPLETE && event.user_data == flip &&
			event.crtc_id == card.crtc && on_the_beat(&last, &event);
	}
	verdict(good == FLIPS, "each flip gets its event, on a vblank of its own");
	verdict(!card_event(&card).base.type, "and no second one");
	screen_expect(&buffers[FLIPS % 2].screen, panel, "last-flip-arrives", look);

	card_flip(&card, &buffers[1], 1);
	verdict(!set_active(false, 0) && card_event(&card).user_data == 1,
		"a pending flip completes when the CRTC goes off");
	set_active(true, 0);
}

static int try_plane(const char *property, __u64 value, __u32 flags)
{
	struct commit commit = { };

	commit_add(&card, &commit, card.plane, property, value);
	return commit_send(&card, &commit, flags);
}

static void check_test_only(void)
{
	verdict(!try_plane("FB_ID", buffers[0].fb, DRM_MODE_ATOMIC_TEST_ONLY) &&
		!set_active(false, DRM_MODE_ATOMIC_TEST_ONLY), "test-only commits pass");
	verdict(try_plane("CRTC_X", 8, 0), "a moved plane is refused");
	verdict(try_plane("SRC_W", 8 << 16, 0), "a scaled plane is refused");
	screen_expect(&buffers[1].screen, panel, "tests-and-refusals-change-nothing", look);
}

/* A buffer for both eyes gets past the DRM core. */
static void check_stereo(void)
{
	unsigned int height = card.mode.vdisplay + card.mode.vtotal, layout, taken = 0;
	struct buffer tall = card_buffer(&card, card.mode.hdisplay, height, DRM_FORMAT_R8, 0, 0);

	for (layout = 1; layout <= 8; layout++) {
		struct card stereo = card;

		stereo.mode.flags |= layout * DRM_MODE_FLAG_3D_FRAME_PACKING;
		taken += card_set(&stereo, &tall, 0, 0) != EINVAL;
	}
	verdict(!taken, "every stereo layout is refused");
}

/* DRM would count each line twice, and so half of the vblanks that pass unheard. */
static void check_repeated_lines(void)
{
	struct drm_event_vblank before, after;
	struct card doubled = card;

	doubled.mode.vscan = 2;
	doubled.mode.clock *= 2;
	verdict(!card_set(&doubled, buffers, 0, 0), "a mode that repeats its lines is taken");
	before = next_vblank();
	sleep(7);
	after = next_vblank();
	verdict(on_the_beat(&before, &after), "and its vblanks are counted right");
	card_set(&card, &buffers[1], 0, 0);
}

static void check_modes(void)
{
	struct card odd[4] = { card, card, card, card };

	odd[0].mode.hdisplay -= 8;
	odd[1].mode.clock *= 2;
	odd[1].mode.vrefresh *= 2;
	odd[2].mode.vdisplay = 0;
	odd[3].mode.flags |= DRM_MODE_FLAG_INTERLACE;
	verdict(card_set(&odd[0], buffers, 0, 0) == EINVAL, "another size is refused");
	verdict(card_set(&odd[1], buffers, 0, 0) == EINVAL, "another rate is refused");
	verdict(card_set(&odd[2], buffers, 0, 0) == EINVAL, "an empty mode is refused");
	verdict(card_set(&odd[3], buffers, 0, 0) == EINVAL, "interlace is refused");
	verdict(card_set(&card, buffers, 1, 0) == ENOSPC, "panning off the framebuffer is refused");
}

static bool crtc_is_on(void)
{
	struct drm_mode_crtc crtc = { .crtc_id = card.crtc };

	MUST_IOCTL(card.fd, DRM_IOCTL_MODE_GETCRTC, &crtc);
	return crtc.mode_valid && next_vblank().base.type;
}

/* By the old call, and by an atomic commit that may not set a mode. */
static void check_plane_off(void)
{
	struct drm_mode_set_plane off = { .plane_id = card.plane };
	struct buffer black = card_buffer(&card, card.mode.hdisplay, card.mode.vdisplay,
					  DRM_FORMAT_R8, 0, 0);
	struct commit commit = { };

	verdict(!ioctl(card.fd, DRM_IOCTL_MODE_SETPLANE, &off) && crtc_is_on(),
		"the plane goes off while the CRTC stays on");
	screen_expect(&black.screen, panel, "no-plane-is-black", (char *[]) { "flat", NULL });
	verdict(!set_active(false, 0) && !set_active(true, 0) && crtc_is_on(),
		"the CRTC comes on with no plane");
	card_set(&card, &buffers[1], 0, 0);
	screen_expect(&buffers[1].screen, panel, "the-plane-comes-back", look);

	commit_add(&card, &commit, card.plane, "FB_ID", 0);
	commit_add(&card, &commit, card.plane, "CRTC_ID", 0);
	verdict(!commit_send(&card, &commit, DRM_MODE_PAGE_FLIP_EVENT) &&
		card_event(&card).base.type && crtc_is_on(),
		"an atomic commit takes the plane off");
	screen_expect(&black.screen, panel, "black-again", (char *[]) { "flat", NULL });
	card_set(&card, &buffers[1], 0, 0);

	commit = (struct commit) { };
	commit_add(&card, &commit, card.crtc, "ACTIVE", 0);
	commit_add(&card, &commit, card.crtc, "MODE_ID", 0);
	commit_add(&card, &commit, card.connector, "CRTC_ID", 0);
	verdict(!commit_send(&card, &commit, DRM_MODE_ATOMIC_ALLOW_MODESET),
		"the plane may stay while the CRTC goes");
	card_set(&card, &buffers[1], 0, 0);
	screen_expect(&buffers[1].screen, panel, "both-come-back", look);
}

/* The second commit names no CRTC, and so has only the plane to tell it what to wait for. */
static void check_plane_after_unbind(void)
{
	struct pollfd readable = { card.fd, POLLIN };
	struct commit off = { };
	unsigned int round, good = 0;

	commit_add(&card, &off, card.plane, "FB_ID", 0);
	commit_add(&card, &off, card.plane, "CRTC_ID", 0);
	for (round = 0; round < FLIPS; round++) {
		if (commit_send(&card, &off, DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT) ||
		    commit_send(&card, &off, 0))
			break;
		good += poll(&readable, 1, 0) == 1;
		card_event(&card);
		card_set(&card, &buffers[1], 0, 0);
	}
	verdict(good == FLIPS, "a blocking commit returns after the event of the one before");
}

static void check_removal(void)
{
	const struct screen *screen = &buffers[1].screen;

	verdict(!try_plane("CRTC_X", 1000, 0), "a plane may leave the screen");
	memset(screen->pixels, 0, screen->pitch * screen->height);
	screen_expect(screen, panel, "plane-off-screen-leaves-black", (char *[]) { "flat", NULL });

	screen_scribble(screen, 0, 0, screen->width, screen->height);
	verdict(!try_plane("CRTC_X", 0, 0), "and come back");
	screen_expect(screen, panel, "whole", look);

	MUST_IOCTL(card.fd, DRM_IOCTL_MODE_RMFB, &buffers[1].fb);
	memset(screen->pixels, 0, screen->pitch * screen->height);
	screen_expect(screen, panel, "removed-framebuffer-leaves-black",
		      (char *[]){ "flat", NULL });

	verdict(!card_set(&card, buffers, 0, 0), "a new framebuffer is taken");
	screen_expect(&buffers[0].screen, panel, "and-shown", look);
}

int main(int argc, char **argv)
{
	unsigned int i;

	if (argc < 3)
		errx(2, "usage: kms-rules CARD PANEL [LOOK...]");
	card = card_open(argv[1], 0);
	panel = argv[2];
	look = argv + 3;

	for (i = 0; i < 2; i++) {
		buffers[i] = card_buffer(&card, card.mode.hdisplay, card.mode.vdisplay,
					 DRM_FORMAT_XRGB8888, 0, 0);
		screen_scribble(&buffers[i].screen, 0, 0, card.mode.hdisplay, card.mode.vdisplay);
	}
	verdict(!card_set(&card, buffers, 0, 0), "the mode is taken");

	check_vblanks();
	check_flips();
	check_test_only();
	check_modes();
	check_stereo();
	check_repeated_lines();
	check_plane_off();
	check_plane_after_unbind();
	check_removal();
	return 0;
}
