/* SPDX-License-Identifier: GPL-2.0 */
/* What the drawing commands draw on: a panel or a preview of one, whole or in part. */
#ifndef LCDCTL_CANVAS_H
#define LCDCTL_CANVAS_H

#include "driver-types.h"
#include "../lcdctl.h"
#include "../text/small-font.h"

/* Sizes are in dots, upright, also on a character module. */
struct screen {
	const char *name;
	unsigned int width, height, shades;
	bool characters;
	enum monolcd_rom rom;
	/* A set dot is bright, so text is light and an empty screen is dark. */
	bool bright;

	/*
	 * Each change is a read into @whole, and then a write of it with @changed drawn on.
	 * A read may leave out what the write does not need. A write returns false, with the
	 * reason in errno, if the panel has gone.
	 */
	struct image whole;
	void (*read)(struct screen *screen, struct image *image, bool needed);
	bool (*write)(struct screen *screen, struct image *image, struct box changed);

	struct panel panel;
	int fd;
	bool claimed;

	const char *preview;
	const struct lcd_module *module;
	bool inverted;
	unsigned int lines_printed;
};

struct canvas {
	/* Several canvases may share it. */
	struct screen *screen;
	struct box region;
	/* Of the region. @plain may hold simpler letters for a character module to fall back on. */
	struct image image, plain;
	/* DARK in @image is a set dot, unless it holds a picture, whose shades are kept. */
	bool holds_picture;
	bool invert, warned_of_glyphs;
};

/* canvas.c */
struct screen *screen_open(const char *panel, const char *preview);
struct canvas canvas_on(struct screen *screen, struct box region, bool invert);
enum small_style canvas_small_style(const struct canvas *canvas);
bool canvas_glyphs_suffice(const struct canvas *canvas);
void canvas_show(struct canvas *canvas);

/* filled-bar.c and qr-squares.c */
void draw_bar(struct canvas *canvas, double share);
char *draw_qr_code(struct canvas *canvas, const char *text, struct alignment alignment);

/* system/fbdev-screen.c, preview.c and preview-file.c */
enum monolcd_rom rom_of_panel(const struct panel *panel);
struct screen screen_of_panel(const char *wanted);
struct screen screen_of_preview(const char *overlay, const char *path);
void check_picture_name(const struct screen *screen, const char *option, const char *path);
void preview_read(struct screen *screen, struct image *image, bool needed);
void preview_put(struct screen *screen, const struct image *image);
bool preview_write(struct screen *screen, struct image *image, struct box changed);

/* character-cells.c */
bool rom_named(const char *name, enum monolcd_rom *rom);
const struct monolcd_character *rom_character(enum monolcd_rom rom, uint8_t code);
bool rom_dots(enum monolcd_rom rom, uint8_t code, uint64_t *dots);
bool cells_ration(const struct canvas *canvas, struct image *whole);
void cells_as_shown(const struct screen *screen, struct image *whole);
void cells_as_asked(const struct screen *screen, struct image *whole);

#endif
