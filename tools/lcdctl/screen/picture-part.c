// SPDX-License-Identifier: GPL-2.0
/* A picture as a part of a live screen. It is read again when its name or its file changes. */

#include <errno.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "painter.h"

struct picture_part {
	struct style style;
	bool loops;
	struct slides slides;
	/* This names the file that the slides are of, with its size and time; or it is NULL. */
	char *version;
	unsigned int frame;
	int64_t due;
	/* The time until which a picture that fails does so in silence. */
	int64_t quiet_until;
};

void picture_part_open(struct painting *painting, const struct style *style, bool loops)
{
	struct picture_part part = { *style, loops };

	painting->state = g_memdup2(&part, sizeof(part));
}

static void finish_reading(struct painting *painting)
{
	struct picture_part *part = painting->state;

	slides_finish(&part->slides, &painting->canvas);
	if (!part->slides.count && loop_now() >= part->quiet_until)
		part->quiet_until = loop_now() + MINUTE;
	painting->is_busy = false;
	painting->is_fresh = true;
	painting->has_changed = true;
}

/* Returns NULL if there is no such file. */
static char *version_of(struct painting *painting, const char *path)
{
	struct stat status;

	if (!stat(path, &status))
		return format("%s %ju %jd %jd.%ld", path, (uintmax_t)status.st_ino,
			      (intmax_t)status.st_size, (intmax_t)status.st_ctim.tv_sec,
			      (long)status.st_ctim.tv_nsec);
	painting_fail(painting, "%s: %s", path, strerror(errno));
	return NULL;
}

/* A value that comes while a picture is being read is taken when that has ended. */
void picture_part_take(struct painting *painting)
{
	g_autofree char *path = path_from(painting->folder, painting->value);
	struct picture_part *part = painting->state;
	g_autofree char *before = NULL;

	if (painting->is_busy)
		return;
	before = part->version;
	part->version = painting->is_whole ? version_of(painting, path) : NULL;
	if (!g_strcmp0(before, part->version))
		return;
	painting->has_changed = true;
	if (!part->version) {
		part->slides.count = 0;
		return;
	}

	slides_start(&part->slides, &painting->canvas, path, &part->style,
		     loop_now() < part->quiet_until);
	painting->is_busy = true;
	if (!painting->is_fixed)
		return;
	child_wait(&part->slides.child);
	finish_reading(painting);
	if (!part->slides.count && WIFSIGNALED(part->slides.child.status))
		painting_fail(painting, "the decoder of %s has crashed", path);
	if (!part->slides.count)
		exit(EXIT_USAGE);
}

void picture_part_collect(struct painting *painting)
{
	const struct picture_part *part = painting->state;

	if (part->slides.child.pid)
		return;
	finish_reading(painting);
	picture_part_take(painting);
}

static const struct slide *present_slide(const struct painting *painting)
{
	const struct picture_part *part = painting->state;

	return slides_at(&part->slides, &painting->canvas, part->frame);
}

bool picture_part_draw(struct painting *painting)
{
	struct picture_part *part = painting->state;
	struct canvas *canvas = &painting->canvas;

	if (!painting->is_whole || !part->slides.count)
		return false;
	if (painting->is_fresh) {
		part->frame = painting->is_final ? part->slides.count - 1 : 0;
		part->due = loop_now() + present_slide(painting)->delay_ms * MILLISECOND;
	}
	canvas->holds_picture = present_slide(painting)->holds_picture;
	memcpy(canvas->image.luma, present_slide(painting)->luma, image_area(&canvas->image));
	canvas_show(canvas);
	return true;
}

void picture_part_advance(struct painting *painting)
{
	struct picture_part *part = painting->state;

	if (part->slides.count < 2 || (!part->loops && part->frame + 1 == part->slides.count))
		return;
	if (loop_has_reached(part->due)) {
		part->frame = (part->frame + 1) % part->slides.count;
		part->due = MAX(part->due + present_slide(painting)->delay_ms * MILLISECOND,
				loop_now() + 10 * MILLISECOND);
		painting->has_changed = true;
	}
	loop_wake_at(part->due);
}
