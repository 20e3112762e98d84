// SPDX-License-Identifier: GPL-2.0
/* Gathers what the parts draw, and sends the panel only the dots that differ. */

#include "display.h"

/* The picture takes three places across and three down. */
#define MOST_SHIFT	2

static uint8_t background_of(const struct display *display)
{
	return display->draft.bright ? DARK : CLEAR;
}

static void draft_read(struct screen *draft, struct image *image, bool needed)
{
}

static bool draft_write(struct screen *draft, struct image *image, struct box changed)
{
	struct display *display = (struct display *)draft;

	display->drawn = box_union(display->drawn, changed);
	display->drawings++;
	return true;
}

/* This only finds the panel, and changes nothing on it. */
struct display *display_open(const char *panel, const char *preview)
{
	struct display *display = g_new0(struct display, 1);
	struct screen *draft = &display->draft;

	display->panel = screen_open(panel, preview);
	*draft = *display->panel;
	draft->read = draft_read;
	draft->write = draft_write;
	draft->whole = image_new(draft->width, draft->height);
	display->sent = image_new(draft->width, draft->height);
	display->sends_all = true;
	display_clear(display);
	return display;
}

void display_clear(struct display *display)
{
	display->drawn = image_box(&display->draft.whole);
	display->ink = (struct box) { };
	image_fill(&display->draft.whole, display->drawn, background_of(display));
}

static bool holds(struct box outer, struct box inner)
{
	struct box both = box_union(outer, inner);

	return !memcmp(&both, &outer, sizeof(both));
}

/* The box only grows while a page is on show, so that changing values do not shake the picture. */
static void note_ink(struct display *display)
{
	struct box box = display->drawn, row;
	uint8_t background = background_of(display);
	const uint8_t *dots;

	for (row.y = box.y, row.height = 1; row.y < box.y + box.height; row.y++) {
		int64_t left = box.x, right = box.x + box.width;

		dots = image_at(&display->draft.whole, 0, row.y);
		while (left < right && dots[left] == background)
			left++;
		while (left < right && dots[right - 1] == background)
			right--;
		row.x = left;
		row.width = right - left;
		display->ink = box_union(display->ink, row);
	}
}

/* Step 0 is no shift. @before and @after are the empty dots on the two sides. */
static int64_t shift_within(int64_t before, int64_t after, unsigned int step)
{
	int64_t most = MIN(after, MOST_SHIFT), least = MAX(-before, most - MOST_SHIFT);

	return least + (step - least) % (most - least + 1);
}

static void choose_offset(struct display *display)
{
	const struct screen *draft = &display->draft;
	unsigned int step = display->shift_step;
	struct box offset = { 0, 0, draft->width, draft->height }, *ink = &display->ink;

	if (display->shifts) {
		if (!holds(*ink, display->drawn))
			note_ink(display);
		offset.x = shift_within(ink->x, draft->width - ink->x - ink->width, step);
		offset.y = shift_within(ink->y, draft->height - ink->y - ink->height,
					step / (MOST_SHIFT + 1));
	}
	display->sends_all |= offset.x != display->offset.x || offset.y != display->offset.y;
	display->offset = offset;
}

/* Copies what was drawn into the picture that was sent, and returns the rows that differed. */
static struct box take_changes(struct display *display)
{
	struct box box = display->drawn, offset = display->offset, changed = { };
	const uint8_t *from;
	uint8_t *to;
	int64_t y;

	box.x += offset.x;
	box.y += offset.y;
	box = image_clip(&display->sent, box);
	for (y = box.y; y < box.y + box.height; y++) {
		from = image_at(&display->draft.whole, box.x - offset.x, y - offset.y);
		to = image_at(&display->sent, box.x, y);
		if (!memcmp(to, from, box.width))
			continue;
		memcpy(to, from, box.width);
		changed = box_union(changed, (struct box) { box.x, y, box.width, 1 });
	}
	return changed;
}

static struct box take_all(struct display *display)
{
	struct box all = image_box(&display->sent);

	image_fill(&display->sent, all, background_of(display));
	if (!display->shows_nothing)
		image_paste(&display->sent, &display->draft.whole, display->offset);
	return all;
}

/* This draws as a command does: it wakes a panel, and fails if it cannot draw. */
void display_send_once(struct display *display)
{
	struct canvas canvas = canvas_on(display->panel, (struct box) { }, false);

	canvas.holds_picture = true;
	image_paste(&canvas.image, &display->draft.whole, canvas.region);
	canvas_show(&canvas);
}

void display_send(struct display *display)
{
	struct custody *custody = &display->custody;
	struct screen *panel = display->panel;
	struct box changed = { };

	if (custody->panel && !custody_may_draw(custody))
		return;
	choose_offset(display);
	if (display->sends_all || custody->is_spoilt)
		changed = take_all(display);
	else if (!display->shows_nothing)
		changed = take_changes(display);
	display->drawn = (struct box) { };
	display->sends_all = false;
	if (!changed.width)
		return;

	if (custody->panel) {
		custody_write(custody, &display->sent, changed);
		return;
	}
	/* A preview changes the image that it is given. */
	panel->read(panel, &panel->whole, false);
	image_paste(&panel->whole, &display->sent, image_box(&panel->whole));
	panel->write(panel, &panel->whole, changed);
}
