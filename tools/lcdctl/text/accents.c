// SPDX-License-Identifier: GPL-2.0
/* Puts together the accented letters that X11's 6x10 font lacks, such as those of Vietnamese. */

#include <wchar.h>

#include "font.h"

#define DOT_BELOW	0x323
#define HORN		0x31b
#define ACCENT_ROWS	2
#define BOTTOM_ROW	(CELL_HEIGHT - 1)

/* An accent has two rows, with the top row in the high byte. Two accents stand side by side. */
static const struct accent {
	const wchar_t *marks;
	uint16_t rows;
} accents[] = {
	{ L"", 0 },
	{ L"\u0300", 0x0804 }, { L"\u0301", 0x0204 }, { L"\u0302", 0x040a }, { L"\u0303", 0x0d12 },
	{ L"\u0304", 0x0e00 }, { L"\u0306", 0x110e }, { L"\u0307", 0x0400 }, { L"\u0308", 0x0a00 },
	{ L"\u0309", 0x0c04 }, { L"\u030c", 0x0a04 },
	{ L"\u0302\u0300", 0x120d }, { L"\u0302\u0301", 0x0916 }, { L"\u0302\u0303", 0x1f0a },
	{ L"\u0302\u0309", 0x0b15 },
	{ L"\u0306\u0300", 0x190e }, { L"\u0306\u0301", 0x130e }, { L"\u0306\u0303", 0x1f0e },
	{ L"\u0306\u0309", 0x150e },
};

/* The letter is narrower, to leave room for the horn. A byte a row, top row highest. */
static uint64_t horned_letter(gunichar letter)
{
	static const uint64_t drawings[] = {
		0x00010d1212120c00, 0x0001131212120e00, 0x0d13121212120c00, 0x1313121212120c00,
	};
	const wchar_t *letters = L"ouOU", *found = wcschr(letters, letter);

	return found ? GUINT64_SWAP_LE_BE(drawings[found - letters]) : 0;
}

/* Takes out the lowest row that repeats the one above it, and lowers all that is higher. */
static bool shorten(uint8_t *rows)
{
	int row;

	for (row = BOTTOM_ROW; row > 0; row--) {
		if (rows[row] && rows[row] == rows[row - 1]) {
			memmove(rows + 1, rows, row);
			rows[0] = 0;
			return true;
		}
	}
	return false;
}

/* A tall letter stands a row lower if it can, or a capital would turn into its small letter. */
static bool clear_top(uint8_t *rows)
{
	if (rows[0] && !rows[BOTTOM_ROW]) {
		memmove(rows + 1, rows, BOTTOM_ROW);
		rows[0] = 0;
	}
	while (rows[0] || rows[1])
		if (!shorten(rows))
			return false;
	return true;
}

/* Returns the dots in the driver's format, or 0 if the letter cannot be put together. */
uint64_t accented_dots(uint32_t code_point)
{
	gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
	size_t count = g_unichar_fully_decompose(code_point, false, parts, G_N_ELEMENTS(parts));
	const struct accent *accent = accents;
	wchar_t above[G_N_ELEMENTS(parts)] = { };
	union { uint64_t word; uint8_t rows[CELL_HEIGHT]; } letter;
	bool has_dot = false;
	uint64_t dots;
	size_t i;

	if (count < 2 || !g_unichar_isalpha(parts[0]) || !small_glyph(parts[0], SMALL_CELLS, &dots))
		return 0;
	dots >>= 1;
	for (i = 1; i < count; i++) {
		if (parts[i] == HORN)
			dots = horned_letter(parts[0]);
		else if (parts[i] == DOT_BELOW)
			has_dot = true;
		else
			above[wcslen(above)] = parts[i];
	}
	while (wcscmp(accent->marks, above))
		if (++accent == accents + G_N_ELEMENTS(accents))
			return 0;

	letter.word = GUINT64_TO_LE(dots);
	if (!dots || (has_dot && letter.rows[BOTTOM_ROW]))
		return 0;
	letter.rows[BOTTOM_ROW] |= has_dot ? 0x04 : 0;
	/* An accent takes the place of the dot of an i, and of the tip of a horn. */
	if (*above && parts[0] < 0x80 && strchr("ijou", parts[0]))
		memset(letter.rows, 0, ACCENT_ROWS);
	if (*above && !clear_top(letter.rows))
		return 0;
	letter.rows[0] |= accent->rows >> 8;
	letter.rows[1] |= accent->rows;
	return GUINT64_FROM_LE(letter.word);
}
