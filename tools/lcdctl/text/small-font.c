// SPDX-License-Identifier: GPL-2.0
/*
 * The character modules' letters, which the driver must find dot for dot to use the ROM.
 * All others come from X11's 6x10 font, whose letters are as large, less two spare rows.
 */

#include <err.h>
#include <wchar.h>

#include "text.h"

#define TALL_FONT	FONT_DIR "/6x10.pcf.gz"
#define TALL_ROWS	10
#define SOLID_CELL	0x3f3f3f3f3f3f3f3fULL
#define EMPTY_FRAME	0x003e22222222223eULL

/* What has no likeness in ASCII becomes a question mark, which misleads less than a guess. */
static uint32_t plain_letter(uint32_t code_point)
{
	gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH], capital;
	static const wchar_t not_in_every_rom[] = L"\\{|}~°¥·";
	const wchar_t *odd = wcschr(not_in_every_rom, code_point);
	char utf8[8] = { }, *ascii;

	if (odd)
		return "/(!)-oY."[odd - not_in_every_rom];
	if (icon_plain(code_point))
		return icon_plain(code_point);
	g_unichar_fully_decompose(code_point, true, parts, G_N_ELEMENTS(parts));
	code_point = monolcd_look_alike(parts[0]);
	capital = monolcd_look_alike(g_unichar_toupper(parts[0]));
	g_unichar_to_utf8(code_point, utf8);
	ascii = g_str_to_ascii(utf8, "C");
	if (*ascii && *ascii != '?')
		code_point = *ascii;
	else if (!is_line_or_block(code_point))
		code_point = capital <= 'Z' ? capital : '?';
	g_free(ascii);
	return code_point;
}

static bool read_tall(uint32_t code_point, uint8_t *rows)
{
	static const struct font *font;
	static bool opened;
	unsigned int i;

	if (!opened) {
		font = font_from_file(TALL_FONT, 0, 0, false, NULL);
		if (!font)
			warnx("cannot read %s; install xfonts-base", TALL_FONT);
		opened = true;
	}
	if (!font || !font_has(font, code_point))
		return false;

	font_cell_rows(font, code_point, rows, TALL_ROWS);
	/* The small font has its left dot in bit 5. */
	for (i = 0; i < TALL_ROWS; i++)
		rows[i] >>= 2;
	return true;
}

/* Least for a row that repeats, then for an empty one. */
static int worth_of_row(const uint8_t *rows, int row)
{
	if (rows[row] && rows[row] == rows[row - 1])
		return 0;
	if (!rows[row])
		return 1;
	return 1 + MIN(__builtin_popcount(rows[row] ^ rows[row - 1]),
		       __builtin_popcount(rows[row] ^ rows[row + 1]));
}

static void drop_a_row(uint8_t *rows, int first, int last)
{
	int least = last, row;

	for (row = last; row >= first; row--)
		if (worth_of_row(rows, row) < worth_of_row(rows, least))
			least = row;
	memmove(rows + least, rows + least + 1, TALL_ROWS - 1 - least);
}

static uint64_t glyph_of_rows(const uint8_t *rows)
{
	uint64_t dots;

	memcpy(&dots, rows, sizeof(dots));
	return GUINT64_FROM_LE(dots);
}

static bool is_another_letter(uint32_t code_point, uint64_t dots)
{
	gunichar lower = g_unichar_tolower(code_point);
	uint64_t other;

	return monolcd_rom_find(MONOLCD_ROM_A02, monolcd_rom_align(MONOLCD_ROM_A02, dots >> 1)) ||
	       (lower != code_point && small_glyph(lower, SMALL_GRAPHIC, &other) && other == dots);
}

static bool shortened_glyph(uint32_t code_point, uint64_t *dots)
{
	uint8_t rows[TALL_ROWS];
	uint64_t lowered;

	if (!read_tall(code_point, rows))
		return false;
	if (rows[9] && !is_line_or_block(code_point))
		drop_a_row(rows, 3, 8);
	if (!rows[0] || is_line_or_block(code_point)) {
		*dots = glyph_of_rows(rows + 1);
		return true;
	}

	/* Ć would turn into ć, so it keeps its rows and stands one lower. */
	lowered = rows[8] ? 0 : glyph_of_rows(rows);
	drop_a_row(rows, 1, 7);
	*dots = glyph_of_rows(rows);
	if (lowered && is_another_letter(code_point, *dots))
		*dots = lowered;
	return true;
}

/* The 6x10 font's blocks come in tenths, and a character module lacks that font's last column. */
static uint64_t block_dots(uint32_t code_point, enum small_style style)
{
	if (code_point >= L'▁' && code_point <= L'█')
		return SOLID_CELL << 8 * (L'█' - code_point);
	if (code_point == L'▔')
		return SOLID_CELL & 0xff;
	return code_point == L'▕' && style != SMALL_GRAPHIC ? 0x0202020202020202ULL : 0;
}

/* A graphic module takes katakana from the installed fonts. */
static uint64_t kana_dots(uint32_t code_point, enum small_style style)
{
	uint8_t code = monolcd_katakana_code(code_point);

	if (!code || style == SMALL_GRAPHIC)
		return 0;
	return (style == SMALL_CELLS_A00 ? monolcd_escape_dots(code) : katakana_dots(code)) << 1;
}

static enum small_fit find_dots(uint32_t code_point, enum small_style style, uint64_t *dots)
{
	const struct monolcd_character *character = monolcd_character_of(code_point);

	*dots = block_dots(code_point, style) ?: kana_dots(code_point, style) ?:
		icon_dots(code_point) << 1;
	if (character && !*dots)
		*dots = monolcd_character_dots(character, MONOLCD_ROM_UNKNOWN) << 1;
	if (character || *dots)
		return SMALL_EXACT;
	/* The 6x10 font's marks stand beside a letter, and its horns touch the next letter. */
	if (!g_unichar_ismark(code_point) && !wcschr(L"ơưƠƯ", code_point) &&
	    shortened_glyph(code_point, dots))
		return SMALL_EXACT;
	*dots = accented_dots(code_point) << 1 ?: EMPTY_FRAME;
	return *dots == EMPTY_FRAME ? SMALL_MISSING : SMALL_SQUEEZED;
}

/* Gives an empty frame for a character that the font lacks. */
enum small_fit small_glyph(uint32_t code_point, enum small_style style, uint64_t *dots)
{
	enum small_fit fit;

	code_point = style == SMALL_CELLS_PLAIN ? plain_letter(code_point) :
						  monolcd_look_alike(code_point);
	fit = find_dots(code_point, style, dots);
	/* A cell has no sixth column, where a letter may have its tail. */
	if (style != SMALL_GRAPHIC && g_unichar_isalpha(code_point))
		*dots |= (*dots & 0x0101010101010101ULL) << 1;
	if (style != SMALL_GRAPHIC)
		*dots &= MONOLCD_ALL_DOTS << 1;
	if (style == SMALL_CELLS_A02 && !is_line_or_block(code_point))
		*dots = monolcd_rom_align(MONOLCD_ROM_A02, *dots);
	return fit;
}

/* The character that has these dots on a character module, perhaps in reverse; or 0. */
uint32_t small_character_of(uint64_t dots, enum small_style style)
{
	/* Of two that look alike, the likelier comes first. */
	static const uint32_t ranges[][2] = {
		{ 0x20, 0x7e }, { 0xa1, 0x17f }, { L'▶', L'▶' }, { L'◀', L'◀' },
		{ 0x400, 0x4ff }, { 0x370, 0x3ff }, { 0x2010, 0x2b50 }, { 0xff61, 0xff9f },
		{ 0x1f300, 0x1f64f }, { 0x1a0, 0x1dc }, { 0x1ea0, 0x1ef9 },
	};
	uint32_t code_point, reversed = 0;
	uint64_t other;
	size_t i;

	for (i = 0; i < G_N_ELEMENTS(ranges); i++) {
		for (code_point = ranges[i][0]; code_point <= ranges[i][1]; code_point++) {
			if (!small_glyph(code_point, style, &other))
				continue;
			if (other == dots)
				return code_point;
			if (!reversed && (other ^ MONOLCD_ALL_DOTS << 1) == dots)
				reversed = code_point;
		}
	}
	return reversed;
}

void small_glyph_draw(struct image *image, int x, int y, unsigned int scale, uint64_t dots)
{
	int64_t column, row;

	for (row = 0; row < CELL_HEIGHT; row++) {
		for (column = 0; column <= CELL_WIDTH; column++) {
			struct box dot = { x + column * scale, y + row * scale, scale, scale };

			if (dots >> (8 * row + CELL_WIDTH - column) & 1)
				image_fill(image, dot, DARK);
		}
	}
}
