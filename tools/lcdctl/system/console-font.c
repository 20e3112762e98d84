// SPDX-License-Identifier: GPL-2.0
/* The console's font: which suits a panel, and loading it. */

#include <err.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include "../lcdctl.h"
#include "../text/text.h"

/* The consoles that have a login prompt, and so get the font. */
#define LOGIN_CONSOLES	6
#define GLYPH_PITCH	32
#define FEWEST_ROWS	4

/* A character module's modes. */
enum cell { CELL_8X8, CELL_8X16, CELL_5X8 };

/* The kernel's fonts have this order too, so the map still holds when one comes back. */
static const wchar_t beyond_ascii[][17] = {
	L" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼",
	L"►◄↕‼¶§▬↨↑↓→←∟↔▲▼",
	L"ÇüéâäàåçêëèïîìÄÅ",
	L"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
	L"áíóúñÑªº¿⌐¬½¼¡«»",
	L"░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
	L"└┴┬├─┼╞╟╚╔╩╦╠═╬╧",
	L"╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀",
	L"αßΓπΣσµτΦΘΩδ∞φε∩",
	L"≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
};

static uint32_t code_point_at(unsigned int glyph)
{
	if (glyph >= 0x20 && glyph < 0x80)
		return glyph;
	return beyond_ascii[glyph / 16 - (glyph < 0x20 ? 0 : 6)][glyph % 16];
}

static void draw_small_font(uint8_t (*glyphs)[GLYPH_PITCH])
{
	unsigned int glyph, row;
	uint64_t dots;

	for (glyph = 0; glyph < 256; glyph++) {
		small_glyph(code_point_at(glyph), SMALL_GRAPHIC, &dots);
		for (row = 0; row < 8; row++, dots >>= 8)
			glyphs[glyph][row] = (dots & 0x3f) << 2;
	}
}

/* This uses X11's 4x6 font, which draws a stand-in for the few symbols that it lacks. */
static void draw_tiny_font(uint8_t (*glyphs)[GLYPH_PITCH])
{
	const struct font *font = font_choose(NULL, 6, 1);
	unsigned int glyph;

	for (glyph = 0; glyph < 256; glyph++)
		font_cell_rows(font, code_point_at(glyph), glyphs[glyph], 6);
}

/* console-setup may have left the map of another font. */
static int reset_map(int tty)
{
	struct unipair pairs[255];
	struct unimapdesc map = { ARRAY_SIZE(pairs), pairs };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++)
		pairs[i] = (struct unipair) { code_point_at(i + 1), i + 1 };
	return ioctl(tty, PIO_UNIMAPCLR, &(struct unimapinit) { }) || ioctl(tty, PIO_UNIMAP, &map);
}

/* @name is "6x8" or "4x6" for ours, a font of the kernel's, or NULL for its choice. */
void console_font_set(const char *name)
{
	uint8_t glyphs[256][GLYPH_PITCH] = { };
	unsigned int width, height, console;
	bool ours = name && sscanf(name, "%ux%u", &width, &height) == 2;

	if (ours)
		(width == 4 ? draw_tiny_font : draw_small_font)(glyphs);
	for (console = 1; console <= LOGIN_CONSOLES; console++) {
		struct console_font_op font = { KD_FONT_OP_SET_DEFAULT, .data = (uint8_t *)name };
		int tty = open_device("/dev/tty%u", console), mode = KD_TEXT;

		if (ours)
			font = (struct console_font_op) {
				KD_FONT_OP_SET, 0, width, height, 256, *glyphs
			};
		/* A console that a desktop draws on has no font. */
		ioctl(tty, KDGETMODE, &mode);
		if (mode == KD_TEXT && (ioctl(tty, KDFONTOP, &font) || reset_map(tty)))
			err(1, "cannot set the font of tty%u", console);
		close(tty);
	}
}

static enum cell cell_of(const struct panel *panel)
{
	const char *size = panel_fact_text(panel, "cell");

	return !strcmp(size, "5x8") ? CELL_5X8 : !strcmp(size, "8x16") ? CELL_8X16 : CELL_8X8;
}

const char *console_font_for(const struct panel *panel, const char *asked)
{
	int width = tree_number(panel->node, "monolcd,console-font-width", 6);

	if (asked && strcmp(asked, "4x6") && strcmp(asked, "6x8") && strcmp(asked, "8x8"))
		errx(EXIT_USAGE, "--font takes 4x6, 6x8 or 8x8, not '%s'", asked);
	width = asked ? atoi(asked) : width;
	if (!panel_is_characters(panel))
		return width == 8 ? "VGA8x8" : width == 4 ? "4x6" : "6x8";

	if (asked)
		errx(EXIT_USAGE, "%s has one character a cell, and no choice of font", panel->name);
	if (cell_of(panel) == CELL_5X8)
		errx(1, "%s has cell=5x8, which no console font fits", panel->name);
	return cell_of(panel) == CELL_8X16 ? "VGA8x16" : "VGA8x8";
}

/* The driver knows a character by its glyph in one of the kernel's fonts, and in no other. */
static bool is_kernels(const struct console_font_op *font, enum cell cell)
{
	static const uint32_t hash_of_ascii[] = {
		[CELL_8X8] = 0xd499241c, [CELL_8X16] = 0x8692e2de,
	};
	unsigned int glyph, row;
	uint32_t hash = 0;

	for (glyph = ' '; glyph <= '~'; glyph++)
		for (row = 0; row < font->height; row++)
			hash = hash * 31 + font->data[glyph * GLYPH_PITCH + row];
	return font->width == 8 && hash == hash_of_ascii[cell];
}

static unsigned int console_rows(int tty)
{
	struct winsize size = { };

	ioctl(tty, TIOCGWINSZ, &size);
	return size.ws_row;
}

/* Why the active console's font does not suit the panel. NULL if it does, or without root. */
const char *console_font_fault(const struct panel *panel)
{
	static uint8_t glyphs[512 * 4 * GLYPH_PITCH];
	struct console_font_op font = { KD_FONT_OP_GET, 0, 32, GLYPH_PITCH, 512, glyphs };
	int tty = open("/dev/tty0", O_RDONLY | O_NOCTTY | O_CLOEXEC);
	bool known = !ioctl(tty, KDFONTOP, &font);
	unsigned int rows = console_rows(tty);

	close(tty);
	if (!known || cell_of(panel) == CELL_5X8)
		return NULL;
	if (panel_is_characters(panel) && !is_kernels(&font, cell_of(panel)))
		return format("the console's %ux%u font is the wrong one, and garbles the text",
			      font.width, font.height);
	if (!panel_is_characters(panel) && font.height > 8 && rows < FEWEST_ROWS)
		return format("the console's %ux%u font is too large, and leaves %u rows",
			      font.width, font.height, rows);
	return NULL;
}
