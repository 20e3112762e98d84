// SPDX-License-Identifier: GPL-2.0
/*
 * Interprets the codes of /dev/lcd as the kernel's hd44780 driver does, oddities included.
 *
 * That driver counts columns and rows, while the chip counts addresses. The two counts differ
 * in the last column, off the screen, and after the code that initialises the chip. So this
 * file keeps both.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "codes.h"
#include "compat.h"

#define ESCAPE		0x1b
#define LINE_LENGTH	40
#define SECOND_LINE	0x40
/* The length of the line when the chip drives only one. */
#define LONG_LINE	80

static bool has_two_chips(const struct monolcd_charlcd *lcd)
{
	return lcd->columns * lcd->rows > MONOLCD_MAX_CELLS;
}

static bool has_one_line(const struct monolcd_charlcd *lcd)
{
	return (lcd->rows == 1) != lcd->style.other_lines;
}

/* Returns how much of a chip's line belongs to one row. Four rows on one chip share two lines. */
static unsigned int row_length(const struct monolcd_charlcd *lcd)
{
	return lcd->rows > 2 && !has_two_chips(lcd) ? lcd->columns : LINE_LENGTH;
}

/* Sets the chip's address from the writer's column and row. */
static void seek_address(struct monolcd_charlcd *lcd)
{
	unsigned int address = min_t(unsigned long, lcd->x, row_length(lcd) - 1);
	bool lower_half = lcd->y & 2;

	lcd->chip = lower_half && has_two_chips(lcd);
	if (lower_half && !lcd->chip)
		address += row_length(lcd);
	lcd->address = (address + lcd->y % 2 * SECOND_LINE) % CHARLCD_ADDRESSES;
}

static void step_address(struct monolcd_charlcd *lcd, bool right)
{
	unsigned int line = lcd->address & SECOND_LINE, place = lcd->address - line;

	if (has_one_line(lcd) && lcd->address < LONG_LINE)
		lcd->address = (lcd->address + (right ? 1 : LONG_LINE - 1)) % LONG_LINE;
	else if (has_one_line(lcd))
		lcd->address = (lcd->address + (right ? 1 : -1)) % CHARLCD_ADDRESSES;
	else if (right)
		lcd->address = place < LINE_LENGTH - 1 ? lcd->address + 1 : line ^ SECOND_LINE;
	else if (place)
		lcd->address = line + min_t(unsigned int, place, LINE_LENGTH) - 1;
	else
		lcd->address = (line ^ SECOND_LINE) + LINE_LENGTH - 1;
}

static void store_character(struct monolcd_charlcd *lcd, u16 character)
{
	lcd->ram[lcd->chip][lcd->address] = character;
	step_address(lcd, true);
}

/* A row does not wrap. Once it is full, the cursor stays on its last character. */
static void print_character(struct monolcd_charlcd *lcd, u16 character)
{
	if (lcd->x >= lcd->columns)
		return;

	store_character(lcd, character);
	if (lcd->x == lcd->columns - 1)
		seek_address(lcd);
	lcd->x++;
}

static void move_left(struct monolcd_charlcd *lcd)
{
	if (lcd->x && lcd->x-- < row_length(lcd))
		step_address(lcd, false);
}

static void move_right(struct monolcd_charlcd *lcd)
{
	if (lcd->x < lcd->columns && ++lcd->x < row_length(lcd))
		step_address(lcd, true);
}

static void move_to(struct monolcd_charlcd *lcd, unsigned long x, unsigned long y)
{
	lcd->x = x;
	lcd->y = y;
	seek_address(lcd);
}

static void erase_rest_of_row(struct monolcd_charlcd *lcd)
{
	unsigned long x;

	for (x = lcd->x; x < lcd->columns; x++)
		store_character(lcd, ' ');
	seek_address(lcd);
}

static void clear_chips(struct monolcd_charlcd *lcd)
{
	unsigned int chip;

	for (chip = 0; chip < MONOLCD_MAX_BANDS; chip++)
		memset16(lcd->ram[chip], ' ', CHARLCD_ADDRESSES);
	lcd->chip = 0;
	lcd->address = 0;
	lcd->shift = 0;
}

static void clear_screen(struct monolcd_charlcd *lcd)
{
	clear_chips(lcd);
	move_to(lcd, 0, 0);
}

/* The code is like "x12y3;", with any number of x and y parts. A malformed one does nothing. */
static void obey_position(struct monolcd_charlcd *lcd, const char *at)
{
	unsigned long x = lcd->x, y = lcd->y;

	while ((*at == 'x' || *at == 'y') && isdigit(at[1])) {
		unsigned long *number = *at++ == 'x' ? &x : &y;

		for (*number = 0; isdigit(*at); at++)
			*number = 10 * *number + *at - '0';
	}
	if (*at == ';')
		move_to(lcd, x, y);
}

/*
 * The code has the digit of a slot, and then up to eight rows of two hex digits each. A bad
 * first digit counts as 0. After a bad second digit, the first one is carried over to the next
 * pair.
 */
static void obey_glyph(struct monolcd_charlcd *lcd, const char *at)
{
	unsigned int slot = (u8)*at++ - '0', row = 0, high = 0;

	if (slot >= MONOLCD_SLOTS)
		return;

	for (; at[0] && at[1] && row < 8; at += 2) {
		high |= isxdigit(at[0]) ? hex_to_bin(at[0]) : 0;
		if (isxdigit(at[1])) {
			lcd->glyphs[slot][row++] = high << 4 | hex_to_bin(at[1]);
			high = 0;
		}
	}
	seek_address(lcd);
}

/* Obeys a code that starts with "[L". Returns its effects, or 0 if it has not ended yet. */
static unsigned int obey_letter(struct monolcd_charlcd *lcd, struct monolcd_charlcd_code *code)
{
	const char *letter = code->text + 2;
	bool capital = isupper(*letter);

	switch (*letter) {
	case '+':
		return CHARLCD_LIGHT_ON;
	case '-':
		return CHARLCD_LIGHT_OFF;
	case '*':
		return CHARLCD_LIGHT_FLASH;
	case 'U':
	case 'u':
	case 'A':
		code->in_utf8 = capital;
		code->assumes_a00 = *letter == 'A';
		return CHARLCD_ENCODING;
	case 'D':
	case 'd':
		lcd->style.hidden = !capital;
		break;
	case 'C':
	case 'c':
		lcd->style.underline = capital;
		break;
	case 'B':
	case 'b':
		lcd->style.blink = capital;
		break;
	case 'F':
	case 'f':
		lcd->style.tall = capital;
		break;
	case 'N':
	case 'n':
		lcd->style.other_lines = capital == (lcd->rows == 1);
		break;
	case 'l':
		move_left(lcd);
		break;
	case 'r':
		move_right(lcd);
		break;
	case 'L':
	case 'R':
		lcd->shift = (lcd->shift + (*letter == 'L' ? 1 : LONG_LINE - 1)) % LONG_LINE;
		break;
	case 'k':
		erase_rest_of_row(lcd);
		break;
	case 'I':
		clear_chips(lcd);
		lcd->style = (struct monolcd_style) { .underline = true, .blink = true };
		return CHARLCD_SCREEN | CHARLCD_LIGHT_OFF;
	case 'x':
	case 'y':
		if (code->text[code->length - 1] != ';')
			return 0;
		obey_position(lcd, letter);
		break;
	case 'G':
		if (!strchr(letter, ';'))
			return 0;
		obey_glyph(lcd, letter + 1);
		break;
	default:
		return 0;
	}
	return CHARLCD_SCREEN;
}

static unsigned int obey_code(struct monolcd_charlcd *lcd, struct monolcd_charlcd_code *code)
{
	if (!strncmp(code->text, "[L", 2))
		return obey_letter(lcd, code);

	if (!strcmp(code->text, "[2J"))
		clear_screen(lcd);
	else if (!strcmp(code->text, "[H"))
		move_to(lcd, 0, 0);
	else
		return 0;
	return CHARLCD_SCREEN;
}

static void print_unicode(struct monolcd_charlcd *lcd, const struct monolcd_charlcd_code *code,
			  unsigned int code_point)
{
	bool assumed = code->assumes_a00 && lcd->rom == MONOLCD_ROM_UNKNOWN;
	enum monolcd_rom rom = assumed ? MONOLCD_ROM_A00 : lcd->rom;

	if (monolcd_utf8_takes_a_cell(code_point))
		print_character(lcd, monolcd_utf8_cell(rom, code_point));
}

static void obey_character(struct monolcd_charlcd *lcd, const struct monolcd_charlcd_code *code,
			   u8 byte)
{
	switch (byte) {
	case '\b':
		move_left(lcd);
		print_character(lcd, ' ');
		move_left(lcd);
		break;
	case '\f':
		clear_screen(lcd);
		break;
	case '\n':
		erase_rest_of_row(lcd);
		move_to(lcd, 0, (lcd->y + 1) % lcd->rows);
		break;
	case '\r':
		move_to(lcd, 0, lcd->y);
		break;
	case '\t':
		print_character(lcd, ' ');
		break;
	default:
		if (code->in_utf8)
			print_unicode(lcd, code, byte);
		else
			print_character(lcd, byte);
	}
}

/* Returns a set of enum monolcd_charlcd_effect. */
unsigned int monolcd_charlcd_put(struct monolcd_charlcd *lcd, struct monolcd_charlcd_code *code,
				 u8 byte)
{
	unsigned int effects = 0, code_point;

	/* Only a newline can break off a code that has begun. */
	if (code->begun && byte != '\n') {
		code->text[code->length++] = byte;
		code->text[code->length] = 0;
		effects = obey_code(lcd, code);
		code->begun = !effects && code->length < CHARLCD_LONGEST_CODE;
		return effects;
	}

	if (monolcd_utf8_breaks_off(&code->utf8, byte)) {
		print_character(lcd, '?');
		effects = CHARLCD_SCREEN;
	}

	code->begun = byte == ESCAPE;
	code->length = 0;
	if (code->begun)
		return effects;

	if (!code->in_utf8 || isascii(byte))
		obey_character(lcd, code, byte);
	else if (monolcd_utf8_decode(&code->utf8, byte, &code_point))
		print_unicode(lcd, code, code_point);
	return CHARLCD_SCREEN;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_charlcd_put);

/* Fills @text with the part of the chips' memory that is on the screen. */
void monolcd_charlcd_view(const struct monolcd_charlcd *lcd, struct monolcd_text *text)
{
	unsigned int line_length = has_one_line(lcd) ? LONG_LINE : LINE_LENGTH, cell;
	u16 cells[ARRAY_SIZE(text->codes)];

	*text = (struct monolcd_text) { .style = lcd->style };
	memcpy(text->glyphs, lcd->glyphs, sizeof(text->glyphs));
	text->style.underline = false;
	text->style.blink = false;

	for (cell = 0; cell < lcd->columns * lcd->rows; cell++) {
		unsigned int row = cell / lcd->columns, chip = has_two_chips(lcd) ? row / 2 : 0;
		unsigned int place = cell % lcd->columns + (row / 2 - chip) * lcd->columns;
		unsigned int address = row % 2 * SECOND_LINE + (place + lcd->shift) % line_length;

		if (row % 2 && has_one_line(lcd)) {
			cells[cell] = ' ';
			continue;
		}
		cells[cell] = lcd->ram[chip][address];
		if (chip == lcd->chip && address == lcd->address &&
		    (lcd->style.underline || lcd->style.blink)) {
			text->style = lcd->style;
			text->style.cursor = cell;
		}
	}
	monolcd_utf8_choose_codes(lcd->rom, cells, lcd->columns * lcd->rows, text);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_charlcd_view);

void monolcd_charlcd_init(struct monolcd_charlcd *lcd, const struct monolcd_grid *grid)
{
	*lcd = (struct monolcd_charlcd) {
		.columns = grid->columns, .rows = grid->rows, .rom = grid->rom,
	};
	clear_screen(lcd);
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_charlcd_init);
