// SPDX-License-Identifier: GPL-2.0
/*
 * Decodes a picture in a child, which hands back the finished dots. A slow or broken picture so
 * holds up nothing, and the memory of decoding does not stay with the screen.
 */

#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "../picture/picture.h"
#include "painter.h"

#define MAX_SLIDES_MIB	4
#define LONGEST_SECONDS	120

static size_t slide_size(const struct canvas *canvas)
{
	return roundup(sizeof(struct slide) + image_area(&canvas->image), sizeof(int));
}

static void write_slides(int file, const struct canvas *canvas, const char *path,
			 const struct style *style)
{
	struct slide *slide = g_malloc0(slide_size(canvas));
	struct image image = { canvas->image.width, canvas->image.height, slide->luma };
	struct picture picture = picture_load(path, &image, style);
	struct rendering rendering = rendering_for(&picture, style, &image, canvas->screen->shades);

	rendering_check_qr_code(&rendering, &image);
	slide->holds_picture = !picture.of_set_dots;
	for_each_frame(&picture, UINT64_MAX) {
		if (frame.number * slide_size(canvas) > MAX_SLIDES_MIB << 20)
			errx(1, "%s has more than the limit of %u frames for a region of this size",
			     path, frame.number - 1);
		slide->delay_ms = frame.delay_ms;
		render_frame(&rendering, frame.pixels, &image);
		if (write(file, slide, slide_size(canvas)) != (ssize_t)slide_size(canvas))
			err(1, "%s", path);
	}
}

static void give_up_waiting(int number)
{
	warnx("the picture could not be read within %d seconds", LONGEST_SECONDS);
	_exit(1);
}

/* The child says why it fails, unless it @is_quiet. The old frames stay until it has ended. */
void slides_start(struct slides *slides, const struct canvas *canvas, const char *path,
		  const struct style *style, bool is_quiet)
{
	slides->file = memfd_create("slides", MFD_CLOEXEC);
	if (!child_fork(&slides->child))
		return;
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	signal(SIGALRM, give_up_waiting);
	alarm(LONGEST_SECONDS);
	if (is_quiet)
		dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
	write_slides(slides->file, canvas, path, style);
	_exit(0);
}

/* Call this once the child has ended. There are then no frames if it has failed. */
void slides_finish(struct slides *slides, const struct canvas *canvas)
{
	g_clear_pointer(&slides->frames, g_mapped_file_unref);
	if (!slides->child.status)
		slides->frames = g_mapped_file_new_from_fd(slides->file, false, NULL);
	slides->count = slides->frames ? g_mapped_file_get_length(slides->frames) /
					 slide_size(canvas) : 0;
	close(slides->file);
}

const struct slide *slides_at(const struct slides *slides, const struct canvas *canvas,
			      unsigned int index)
{
	return (void *)g_mapped_file_get_contents(slides->frames) + index * slide_size(canvas);
}
