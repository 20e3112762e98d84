// SPDX-License-Identifier: GPL-2.0
/* One pass through a picture's frames. gdk-pixbuf steps only by time, so the time is made up. */

/* The type of that time is deprecated, and the library has no other. */
#define GLIB_DISABLE_DEPRECATION_WARNINGS

#include "picture.h"

static void advance(struct frame *frame, const struct picture *picture)
{
	/* A little into the frame: loaders disagree about whose its first instant is. */
	uint64_t ms = frame->time_ms + 1;
	GTimeVal start = { 1 }, now = { 1 + ms / 1000, ms % 1000 * 1000 };
	int delay;

	frame->number++;
	if (!frame->position)
		frame->position = gdk_pixbuf_animation_get_iter(picture->animation, &start);
	gdk_pixbuf_animation_iter_advance(frame->position, &now);
	frame->pixels = gdk_pixbuf_animation_iter_get_pixbuf(frame->position);
	if (!frame->pixels)
		give_up_on_picture();
	delay = gdk_pixbuf_animation_iter_get_delay_time(frame->position);

	/* What a GIF's loader calls the frame that is still loading is the last one. */
	frame->last = delay < 0 || (picture->frame_count ? frame->number == picture->frame_count :
		gdk_pixbuf_animation_iter_on_currently_loading_frame(frame->position));
	frame->delay_ms = MAX(delay, 1);
	frame->time_ms += frame->delay_ms;
}

/* @frame starts out zeroed. Its pixels last until the next call. */
bool frame_next(struct frame *frame, const struct picture *picture, uint64_t pixel_budget)
{
	uint64_t area = (uint64_t)gdk_pixbuf_animation_get_width(picture->animation) *
			gdk_pixbuf_animation_get_height(picture->animation);

	if (frame->last || frame->number * area >= pixel_budget) {
		frame->pixels = NULL;
	} else if (gdk_pixbuf_animation_is_static_image(picture->animation)) {
		frame->pixels = gdk_pixbuf_animation_get_static_image(picture->animation);
		frame->last = true;
	} else {
		advance(frame, picture);
	}

	if (!frame->pixels && frame->position)
		g_object_unref(frame->position);
	return frame->pixels;
}
