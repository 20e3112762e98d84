// SPDX-License-Identifier: GPL-2.0
/* Where a preview goes. A file has a pixel for each dot, and is the panel's memory too. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "canvas.h"
#include "../escape.h"
#include "../picture/picture.h"

static bool is_terminal(const struct screen *screen)
{
	return !strcmp(screen->preview, "-");
}

/* Until the write, as on a panel. The file itself is replaced, so it cannot hold the lock. */
static void lock_folder(struct screen *screen)
{
	char *folder = g_path_get_dirname(screen->preview);

	screen->fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	flock(screen->fd, LOCK_EX);
	g_free(folder);
}

void preview_read(struct screen *screen, struct image *image, bool needed)
{
	const struct classification as_it_is = { .background = CLEAR };
	struct picture picture;
	struct image before;

	image_fill(image, image_box(image), screen->bright ? DARK : CLEAR);
	if (is_terminal(screen))
		return;
	lock_folder(screen);
	if (!needed || access(screen->preview, F_OK))
		return;

	picture = picture_load(screen->preview, image, &(struct style) { FIT_NONE });
	before = picture_to_grey(&as_it_is, &picture,
				 gdk_pixbuf_animation_get_static_image(picture.animation));
	if (before.width != image->width || before.height != image->height)
		errx(1, "%s is %ux%u, so it is no preview of this %s; name another file",
		     screen->preview, before.width, before.height, screen->name);
	image_paste(image, &before, image_box(image));
	image_round(image, screen->shades);
	if (screen->inverted)
		image_invert(image);
	if (screen->characters)
		cells_as_asked(screen, image);
	free(before.luma);
	g_object_unref(picture.animation);
}

/*
 * Returns a copy in which the set dots are DARK. It has @gap dots between the cells of a
 * character module, whose letters would otherwise touch.
 */
static struct image set_dots_of(const struct screen *screen, const struct image *image,
				unsigned int gap)
{
	struct image dots = image_new(image->width + (image->width / CELL_WIDTH - 1) * gap,
				      image->height + (image->height / CELL_HEIGHT - 1) * gap);
	unsigned int x, y;

	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			*image_at(&dots, x + x / CELL_WIDTH * gap, y + y / CELL_HEIGHT * gap) =
				*image_at(image, x, y);
	if (screen->bright)
		image_invert(&dots);
	return dots;
}

/* On a terminal each picture replaces the last. A pipe gets plain text, with every dot. */
static void print(struct screen *screen, const struct image *image)
{
	struct module_glass look = module_look(screen->module, screen->bright);
	FILE *file = raw_stdout();
	struct terminal terminal = { file, UINT_MAX, UINT_MAX };
	unsigned int gap = 0;
	struct winsize size;
	struct image dots;

	if (!ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_col && size.ws_row > 1) {
		terminal = (struct terminal) {
			file, size.ws_col, size.ws_row - 1, look.dot, look.background,
		};
		if (screen->lines_printed)
			fprintf(file, "\033[%uF", screen->lines_printed);
		gap = screen->characters;
	}
	dots = set_dots_of(screen, image, gap);
	screen->lines_printed = terminal_print(&terminal, &dots);
	/* The message comes at exit. */
	if (fflush(file))
		exit(1);
	free(dots.luma);
}

void preview_put(struct screen *screen, const struct image *image)
{
	if (is_terminal(screen))
		print(screen, image);
	else
		image_save(image, screen->preview);
}

bool preview_write(struct screen *screen, struct image *image, struct box changed)
{
	if (screen->inverted)
		image_invert(image);
	if (screen->characters)
		cells_as_shown(screen, image);

	preview_put(screen, image);
	if (!is_terminal(screen))
		close(screen->fd);
	return true;
}
