// SPDX-License-Identifier: GPL-2.0
/* lcdctl pattern */

#include <string.h>
#include <sys/param.h>

#include "../draw/canvas.h"
#include "command.h"

struct settings {
	struct place_settings place;
};

static const struct command_option options[] = {
	PREVIEW_OPTION,
	{ }
};

static void fill(struct canvas *canvas, int x, int y, int width, int height, uint8_t luma)
{
	image_fill(&canvas->image, (struct box) { x, y, width, height }, luma);
}

static void label(struct canvas *canvas, int x, int y, unsigned int scale, const char *text)
{
	uint64_t dots;

	for (; *text; text++, x += 6 * scale) {
		small_glyph(*text, SMALL_GRAPHIC, &dots);
		small_glyph_draw(&canvas->image, x, y, scale, dots);
	}
}

/* Crossed data lines break the diagonals; an offset or a mirror moves the border and the F. */
static void draw_pattern(struct canvas *canvas)
{
	int width = canvas->image.width, height = canvas->image.height, at;
	int size = width > height ? height - 16 : width / 2, scale = 1 + size / 40;
	bool narrow = width < 72;

	fill(canvas, 0, 0, width, height, 0);
	fill(canvas, 1, 1, width - 2, height - 2, 255);
	for (at = 0; at < width; at += 8)
		fill(canvas, at, 0, 1, at % 64 ? 3 : 6, 0);
	for (at = 0; at < height; at += 8)
		fill(canvas, 0, at, 3, 1, 0);

	label(canvas, 6, MIN(6, height / 2 - 4), scale, "F");
	if (height >= 24) {
		label(canvas, 6, height - 10, 1, narrow ? "L" : "LEFT");
		label(canvas, width - (narrow ? 9 : 33), height - 10, 1, narrow ? "R" : "RIGHT");
	}
	for (at = 0; at < size; at++) {
		fill(canvas, (width - size) / 2 + at, 6 + at, 1, 1, 0);
		fill(canvas, (width + size) / 2 - 1 - at, 6 + at, 1, 1, 0);
	}
	for (at = 0; at < size - 4; at++)
		fill(canvas, width - 4 - 4 * scale, 6 + at, 4 * scale, 1, at * 255 / size);
	image_diffuse(&canvas->image, canvas->screen->shades);
}

/* Counting shows crossed data lines as wrong characters. Each row starts with its number. */
static void write_pattern(struct canvas *canvas)
{
	unsigned int columns = canvas->image.width / 5, row, column;
	uint64_t dots;

	for (row = 0; row < canvas->image.height / 8; row++) {
		for (column = 0; column < columns; column++) {
			small_glyph(!column ? '1' + row : column == columns - 1 ? '|' :
				    (row % 2 ? 'a' : 'A') + (column - 1) % 26,
				    canvas_small_style(canvas), &dots);
			small_glyph_draw(&canvas->image, 5 * column, 8 * row, 1, dots);
		}
	}
}

/* Each ROM has other characters at these codes. They go before the last bar. */
static void write_rom_codes(struct canvas *canvas)
{
	static const uint8_t codes[] = { 0x5c, 0x7e, 0xe0 };
	int x = canvas->image.width - 5 * (ARRAY_SIZE(codes) + 1), y = canvas->image.height - 8;
	size_t i;

	fill(canvas, x, y, 5 * ARRAY_SIZE(codes), 8, 255);
	for (i = 0; i < ARRAY_SIZE(codes); i++)
		small_glyph_draw(&canvas->image, x + 5 * i, y, 1,
				 monolcd_escape_dots(codes[i]) << 1);
}

static const char rom_legend[] =
	"The three characters before the last | tell which ROM the module has:\n"
	"  ¥ → α   yen, arrow, alpha             add rom=a00 to the overlay line\n"
	"  \\ ~ à   backslash, tilde, a           add rom=a02\n"
	"  ¢ ↵ Д   cent, return, Cyrillic De     add rom=cyrillic\n"
	"For any others, add nothing.\n";

/* The legend names no side, because which side is missing depends on the rotation. */
#define OLED_LEGEND(chip, overlay) \
	"The frame should be whole. If one side is missing, the chip is an " chip ":\n" \
	"use monolcd-" overlay " in config.txt, and reboot.\n"

/* Returns what the pattern can tell of the module's chip. */
static const char *legend_for(const struct screen *screen)
{
	const char *controller = panel_fact_text(&screen->panel, "controller");

	if (!strcmp(controller, "hd44780") || !strcmp(controller, "aip31068"))
		return rom_legend;
	if (MAX(screen->width, screen->height) != 128 || panel_board(&screen->panel))
		return "";
	if (!strcmp(controller, "ssd1306"))
		return OLED_LEGEND("SH1106", "sh1106");
	return !strcmp(controller, "sh1106") ? OLED_LEGEND("SSD1306", "ssd1306") : "";
}

static int run_pattern(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct canvas canvas = open_place(call, &settings->place);

	if (canvas.screen->characters) {
		write_pattern(&canvas);
		write_rom_codes(&canvas);
	} else {
		draw_pattern(&canvas);
	}
	canvas_show(&canvas);
	if (!settings->place.preview)
		fputs(legend_for(canvas.screen), stdout);
	return 0;
}

const struct command pattern_command = {
	"pattern", "", "draw a test pattern that shows wrong wiring and settings",
	run_pattern, 0, 0, options, sizeof(struct settings),
};
