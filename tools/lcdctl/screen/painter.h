/* SPDX-License-Identifier: GPL-2.0 */
/* What a drawing command provides, so that a screen file can use it as a part. */
#ifndef LCDCTL_PAINTER_H
#define LCDCTL_PAINTER_H

#include "../draw/writer.h"
#include "../picture/style.h"
#include "loop.h"

struct painting {
	/* The command's own "struct settings", and whatever its painter keeps. */
	const void *settings;
	void *state;
	struct canvas canvas;
	/* Relative names of files start here. */
	const char *folder;
	/* This is the part's text with its values filled in, and dashes for a missing one. */
	const char *value;
	bool is_whole;
	/* The value never changes, so a fault in it is a mistake in the file. */
	bool is_fixed;
	/* Its page has just come up; or it is the only picture that there will be. */
	bool is_fresh, is_final;
	/* The painter sets these: it has to be drawn again, or it is still preparing its value. */
	bool has_changed, is_busy;
	struct complaint complaint;
};

struct painter {
	/* Exits if the settings do not suit the canvas. It may be NULL. */
	void (*open)(struct painting *painting);
	/* Returns false, and leaves the canvas unshown, if the value is to show as missing. */
	bool (*draw)(struct painting *painting);
	/* This gets every value, even a repeated one or on a hidden page. It may be NULL. */
	void (*take)(struct painting *painting);
	/* This gets a turn after each wait while the part can be seen. It may be NULL. */
	void (*advance)(struct painting *painting);
	/* This gets a turn after each wait while the painting is busy. */
	void (*collect)(struct painting *painting);
	/* A graph cannot tell which of two sources a new column is for. */
	bool takes_one_value;
	/* The key "every" is of use even with no source. */
	bool rereads;
};

/* part.c */
void painting_fail(struct painting *painting, const char *pattern, ...) FORMAT(2, 3);

/* text-part.c */
void text_part_open(struct painting *painting, const struct text_style *style, bool scrolls,
		    unsigned int speed);
bool text_part_draw(struct painting *painting);
void text_part_advance(struct painting *painting);
struct writer *text_part_writer(struct painting *painting);

/* picture-part.c */
void picture_part_open(struct painting *painting, const struct style *style, bool loops);
void picture_part_take(struct painting *painting);
void picture_part_collect(struct painting *painting);
bool picture_part_draw(struct painting *painting);
void picture_part_advance(struct painting *painting);

/* slides.c: a picture's frames, rendered for one canvas by another process */
struct slide {
	unsigned int delay_ms;
	bool holds_picture;
	uint8_t luma[];
};

struct slides {
	struct child child;
	/* The child writes this file, and it is then mapped as @frames. */
	int file;
	GMappedFile *frames;
	unsigned int count;
};

void slides_start(struct slides *slides, const struct canvas *canvas, const char *path,
		  const struct style *style, bool is_quiet);
void slides_finish(struct slides *slides, const struct canvas *canvas);
const struct slide *slides_at(const struct slides *slides, const struct canvas *canvas,
			      unsigned int index);

#endif
