// SPDX-License-Identifier: GPL-2.0
/*
 * Prints a letter in every pair of colours with every attribute, a screen at a time.
 * What the glass should show is worked out from the console's font, palette and
 * attributes, with no look at the framebuffer.
 */

#include <err.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "surface.h"

/* None, bold, dim, italic, underline, blink, reverse, and two mixtures. */
static const char *const attributes[] = {
	"", ";1", ";2", ";3", ";4", ";5", ";7", ";1;4;7", ";2;5;7",
};

#define ATTRIBUTES	(sizeof(attributes) / sizeof(*attributes))
/* Eight backgrounds, each under the seven other colours. Bold and blink make the bright ones. */
#define SAMPLES		(8 * 7 * ATTRIBUTES)
#define GLYPH_PITCH	32

static __u8 glyphs[512][GLYPH_PITCH], palette[16][3];
static struct console_font_op font = { KD_FONT_OP_GET, 0, 8, GLYPH_PITCH, 512, *glyphs };
static struct winsize size;
static struct screen screen;
static bool grey;
static int tty;

/* No q: under the line that a one-bit console draws, it is a g. */
static char letter_of(unsigned int sample)
{
	return "abcdefghkmnoprstuvwxyzABCDEFGHKMN0123456789."[sample % 44];
}

static void print_samples(unsigned int first, unsigned int count)
{
	unsigned int cell;

	dprintf(tty, "\033[m\033[?7l\033[2J");
	for (cell = 0; cell < count; cell++) {
		unsigned int sample = first + cell, pair = sample / ATTRIBUTES % 56;

		dprintf(tty, "\033[%u;%uH\033[0;3%u;4%u%sm%c", cell / size.ws_col + 1,
			cell % size.ws_col + 1, (pair / 7 + 1 + pair % 7) % 8, pair / 7,
			attributes[sample % ATTRIBUTES], letter_of(sample));
	}
	dprintf(tty, "\033[m\033[?7h");
}

static __u8 nearest_shade(unsigned int vga_colour)
{
	/* The palette is in the terminal's order, where red and blue have changed places. */
	unsigned int colour = (vga_colour & 10) | (vga_colour & 1) << 2 | (vga_colour & 4) >> 2;
	const __u8 *rgb = palette[colour];
	unsigned int luma = (77 * rgb[0] + 150 * rgb[1] + 29 * rgb[2]) >> 8;

	return grey ? (luma + 42) / 85 * 85 : luma < 128 ? 0 : 255;
}

/* A console of one bit has no colours, and draws bold and underline into the glyph. */
static __u8 glyph_row(unsigned int character, unsigned int attribute, unsigned int y)
{
	__u8 row = glyphs[character][y];

	if (screen.pixel_bits > 1)
		return row;
	if ((attribute & 4) && y >= font.height - (font.height < 10 ? 1 : 2))
		row = 0xff;
	return attribute & 2 ? row | row >> 1 : row;
}

static void expect_dots(const char *panel, const char *name, char **look)
{
	struct screen want = { -1, calloc(screen.width, screen.height), screen.width, screen.height,
			       screen.width, 8 };
	int cells = open("/dev/vcsa1", O_RDONLY);
	unsigned int x, y;
	__u8 cell[2], row, ink, paper, *pixel;

	for (y = 0; y < size.ws_row * font.height; y++) {
		pixel = want.pixels + y * want.pitch;
		for (x = 0; x < size.ws_col * font.width; x++) {
			if (x % font.width == 0 &&
			    pread(cells, cell, 2,
				  4 + 2 * (y / font.height * size.ws_col + x / font.width)) != 2)
				err(1, "/dev/vcsa1");
			paper = screen.pixel_bits > 1 ? nearest_shade(cell[1] >> 4) :
				cell[1] & 8 ? 255 : 0;
			row = glyph_row(cell[0], cell[1], y % font.height);
			ink = paper < 128 ? 255 : 0;
			*pixel++ = row & 0x80 >> x % font.width ? ink : paper;
		}
	}
	screen_expect(&want, panel, name, look);
	free(want.pixels);
	close(cells);
}

static void expect_letters(const char *panel, const char *name, unsigned int first)
{
	unsigned int cell;

	sleep(1);
	printf("@letters %s %s ", panel, name);
	for (cell = 0; cell < size.ws_row * size.ws_col; cell++)
		printf("%c%s", letter_of(first + cell), (cell + 1) % size.ws_col ? "" : "|");
	putchar('\n');
	fflush(stdout);
	tcdrain(STDOUT_FILENO);
}

int main(int argc, char **argv)
{
	unsigned int first, cells;
	char name[32], **option;

	if (argc < 2)
		errx(2, "usage: colours PANEL [LOOK...]");
	screen = screen_open_fbdev("/dev/fb0");
	tty = open("/dev/tty1", O_RDWR);
	MUST_IOCTL(tty, KDFONTOP, &font);
	MUST_IOCTL(tty, GIO_CMAP, palette);
	MUST_IOCTL(tty, TIOCGWINSZ, &size);
	for (option = argv + 2; *option; option++)
		grey |= !strcmp(*option, "shades=4");

	cells = size.ws_row * size.ws_col;
	for (first = 0; first < SAMPLES; first += cells) {
		print_samples(first, cells);
		snprintf(name, sizeof(name), "colours-from-%u", first);
		if (!strcmp(argv[1], "pc2402"))
			expect_letters(argv[1], name, first);
		else
			expect_dots(argv[1], name, argv + 2);
	}
	return 0;
}
