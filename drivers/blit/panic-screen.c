// SPDX-License-Identifier: GPL-2.0
/* Lays the panic screen out in the character module's letters, which every kernel has. */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compat.h"
#include "panic-screen.h"

#define HEADING		"Panic:"
#define BLANKS		"\n "
#define SEPARATOR	" | "

static void put_letter(const struct monolcd_panic_screen *screen, unsigned int cell, u8 letter)
{
	unsigned int left = cell % screen->columns * screen->cell_width, x, y;
	u8 *row = screen->pixels + cell / screen->columns * 8 * screen->pitch;
	u64 dots;

	letter = letter > '~' ? '?' : max_t(u8, letter, ' ');
	dots = monolcd_character_dots(monolcd_character_of(letter), screen->rom);
	for (y = 0; y < 8; y++, dots >>= 8, row += screen->pitch)
		for (x = left; x < left + 5; x++)
			if (dots & BIT(left + 4 - x))
				row[x / 8] |= 0x80 >> x % 8;
}

/* Stops before the cell @end. Returns the cell after the last letter. */
static unsigned int put_text(const struct monolcd_panic_screen *screen, unsigned int cell,
			     unsigned int end, const char *text, size_t length)
{
	while (length-- && cell < end)
		put_letter(screen, cell++, *text++);
	return cell;
}

/* A word moves to the next row if that saves breaking it, and there is a next row. */
static unsigned int put_words(const struct monolcd_panic_screen *screen, unsigned int cell,
			      unsigned int end, const char *text)
{
	while (*(text += strspn(text, BLANKS))) {
		unsigned int length = strcspn(text, BLANKS), left;

		cell += !!(cell % screen->columns);
		left = screen->columns - cell % screen->columns;
		if (length > left && length <= screen->columns && cell + left < end)
			cell += left;
		cell = put_text(screen, cell, end, text, length);
		text += length;
	}
	return min(cell, end);
}

/*
 * Clears @pixels. The reason may take half of the rows, or two if that is more.
 * @grid is NULL for a graphic module.
 */
void monolcd_panic_screen_begin(struct monolcd_panic_screen *screen, u8 *pixels, unsigned int width,
				unsigned int height, const struct monolcd_grid *grid,
				const char *reason)
{
	/* The glass of a character module has the gaps between letters built in. */
	unsigned int cell_width = grid ? 5 : 6;
	unsigned int end;

	*screen = (struct monolcd_panic_screen) {
		.pixels = pixels,
		.pitch = DIV_ROUND_UP(width, 8),
		.cell_width = cell_width,
		.rom = grid ? grid->rom : MONOLCD_ROM_UNKNOWN,
		.columns = width / cell_width,
		.rows = height / 8,
		.log_top = height / 8,
	};
	memset(pixels, 0, screen->pitch * height);

	end = screen->columns * min(screen->rows, max(screen->rows / 2, 2U));
	screen->reason_end = put_words(screen, put_words(screen, 0, end, HEADING), end, reason);
}

/* With no row left for the log, its last line shares the reason's. */
static void add_beside_reason(const struct monolcd_panic_screen *screen, const char *line)
{
	unsigned int end = screen->rows * screen->columns, cell = screen->reason_end;

	if (cell + 2 * strlen(SEPARATOR) > end)
		return;
	cell = put_text(screen, cell, end, SEPARATOR, strlen(SEPARATOR));
	put_text(screen, cell, end, line, strlen(line));
}

/* Takes the log from its last line backwards. Returns whether there is room for more. */
bool monolcd_panic_screen_prepend(struct monolcd_panic_screen *screen, const char *line)
{
	unsigned int room = screen->log_top - DIV_ROUND_UP(screen->reason_end, screen->columns);
	unsigned int length = strlen(line), end = screen->log_top * screen->columns, rows;

	if (!room) {
		add_beside_reason(screen, line);
		return false;
	}

	rows = min(room, DIV_ROUND_UP(length, screen->columns));
	screen->log_top -= rows;
	put_text(screen, screen->log_top * screen->columns, end, line, length);
	return rows < room;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_panic_screen_prepend);
