// SPDX-License-Identifier: GPL-2.0
/* The character module: set-up, text, and the eight custom glyphs. */

#include "rig.h"

#define PC2402	"powertip,pc2402 nibbles"
#define TWO_CHIPS " display-width-chars=40 display-height-chars=4 enable-gpios=9,11"
#define ONE_ROW	PC2402 " display-width-chars=16 display-height-chars=1"

static const char *const modules[] = {
	PC2402,
	"powertip,pc2402 6800",
	"powertip,pc2402 backpack",
	"powertip,pc2402 mcp23008",
	"powertip,pc2402 backpack +gpio-driver display-width-chars=8",
	"powertip,pc2402 mcp23008 +gpio-driver display-width-chars=8",
	PC2402 " display-width-chars=16",
	PC2402 " display-width-chars=20 display-height-chars=4",
	PC2402 " display-width-chars=40 clock-frequency=125000",
	PC2402 TWO_CHIPS,
	"powertip,pc2402 6800 +posted" TWO_CHIPS " display-width-chars=27",
	ONE_ROW,
	ONE_ROW " hit,single-run",
	PC2402 " display-width-chars=8 display-height-chars=1",
};

RIG_PARAMS(module, modules);

static u8 code_at(struct rig *rig, unsigned int cell)
{
	unsigned int columns = rig->chip->module.width / 5;

	return sim_hd44780_code(rig->chip, cell % columns, cell / columns);
}

static u64 dots_at(struct rig *rig, unsigned int cell)
{
	unsigned int columns = rig->chip->module.width / 5, x, y;
	u64 dots = 0;

	for (y = 0; y < 8; y++)
		for (x = 0; x < 5; x++)
			if (sim_dot(rig->chip, cell % columns * 5 + x, cell / columns * 8 + y))
				dots |= 1ULL << (8 * y + 4 - x);
	return dots;
}

static unsigned long show_text(struct rig *rig, unsigned int mode, const char *text)
{
	unsigned long cycles;

	rig_set_mode(rig, mode);
	rig_paint_text(rig, text);
	rig_draw(rig, NULL);
	cycles = rig_update(rig);
	KUNIT_EXPECT_EQ_MSG(rig->test, rig->chip->timing_faults + rig->chip->rule_faults, 0, "%s",
			    rig->chip->first_fault);
	return cycles;
}

static void every_cell_shows_its_character(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_param(test));
	unsigned int count = rig->width * rig->height / 40, mode, cell;
	char text[2 * MONOLCD_MAX_CELLS + 1] = { };

	monolcd_ask_power(rig->panel, true);
	for (mode = 0; mode < 2; mode++) {
		for (cell = 0; cell < count; cell++) {
			text[cell] = ' ' + (cell + 47 * mode) % ('z' - ' ' + 1);
			text[cell] = text[cell] == '\\' ? '/' : text[cell];
		}
		show_text(rig, mode, text);
		for (cell = 0; cell < count; cell++)
			KUNIT_EXPECT_EQ(test, code_at(rig, cell), text[cell]);
	}

	rig_set_mode(rig, RIG_MODE_5X8);
	rig_paint_card(rig);
	rig_show(rig);
}

static void sets_up_from_any_state(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));
	unsigned int round;

	for (round = 0; round < 12; round++) {
		sim_scramble(rig->chip);
		/* Among them a half-sent byte that the first strobe turns into "home". */
		if (!round)
			rig->chip->hd44780[0] =
				(struct sim_hd44780) { .four_bits = 1, .half_done = 1 };
		monolcd_ask_set_up(rig->panel);
		rig_update(rig);
		rig_forgive(rig);
		rig_expect_glass(rig);
	}
}

static void one_row_is_two_halves_or_one_run(struct kunit *test)
{
	struct rig *halves = rig_showing(test, ONE_ROW);
	struct rig *run = rig_showing(test, ONE_ROW " hit,single-run");

	show_text(halves, 0, "Tank level: 72 %");
	KUNIT_EXPECT_EQ(test, memcmp(halves->chip->ram, "Tank lev", 8), 0);
	KUNIT_EXPECT_EQ(test, memcmp(halves->chip->ram + 0x40, "el: 72 %", 8), 0);
	show_text(run, 0, "Tank level: 72 %");
	KUNIT_EXPECT_EQ(test, memcmp(run->chip->ram, "Tank level: 72 %", 16), 0);
}

static void missing_characters_get_a_glyph(struct kunit *test)
{
	/* Backslash, tilde, e acute, a umlaut, yen, full block */
	static const char text[] = "\\~\x82\x84\x9d\xdb";
	struct rig *rig = rig_showing(test, PC2402 " hit,rom=a00");

	show_text(rig, 0, text);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), 0x0000010204081000);
	KUNIT_EXPECT_TRUE(test, code_at(rig, 0) < 8 && code_at(rig, 1) < 8 && code_at(rig, 2) < 8);
	KUNIT_EXPECT_TRUE(test, dots_at(rig, 1) && dots_at(rig, 2));
	KUNIT_EXPECT_EQ(test, code_at(rig, 3), 0xe1);
	KUNIT_EXPECT_EQ(test, code_at(rig, 4), 0x5c);
	KUNIT_EXPECT_EQ(test, code_at(rig, 5), 0xff);

	rig = rig_showing(test, PC2402 " hit,rom=a02");
	show_text(rig, 1, text);
	KUNIT_EXPECT_EQ(test, code_at(rig, 0), '\\');
	KUNIT_EXPECT_EQ(test, code_at(rig, 1), '~');
	KUNIT_EXPECT_EQ(test, code_at(rig, 2), 0xe9);
	KUNIT_EXPECT_EQ(test, code_at(rig, 3), 0xe4);
	KUNIT_EXPECT_EQ(test, code_at(rig, 4), 0xa5);
	KUNIT_EXPECT_TRUE(test, code_at(rig, 5) < 8);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 5), MONOLCD_ALL_DOTS);
}

static u64 dots_of(unsigned int code_point, enum monolcd_rom rom)
{
	return monolcd_character_dots(monolcd_character_of(code_point), rom);
}

static void show_cells(struct rig *rig, const u64 *dots, unsigned int count)
{
	rig_paint_all(rig, RIG_BLACK);
	while (count--)
		rig_paint_cell(rig, count, dots[count]);
	rig_draw(rig, NULL);
	rig_update(rig);
}

static void default_suits_both_likely_roms(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "powertip,pc2402 6800");
	const struct monolcd_character *character = monolcd_character_of(' ');

	/* The space is the table's first. */
	for (; character->code_point; character++) {
		u64 dots = monolcd_character_dots(character, MONOLCD_ROM_UNKNOWN);
		unsigned int code_point = character->code_point;
		bool agreed = (code_point <= 'z' && code_point != '\\') || dots == MONOLCD_ALL_DOTS;

		show_cells(rig, &dots, 1);
		KUNIT_EXPECT_EQ_MSG(test, code_at(rig, 0) >= MONOLCD_SLOTS, agreed, "U+%04X",
				    code_point);
		rig->chip->module.rom = SIM_A00;
		KUNIT_EXPECT_EQ(test, dots_at(rig, 0), dots);
		rig->chip->module.rom = SIM_CYRILLIC;
		KUNIT_EXPECT_EQ(test, dots_at(rig, 0), dots);
	}
}

/* Twelve different letters, which custom glyphs could not show. */
static void cyrillic_rom_has_its_letters(struct kunit *test)
{
	static const u16 letters[] = {
		0x411, 0x414, 0x416, 0x42f, 0x431, 0x434, 0x436, 0x438, 0x43b, 0x444, 0x449, 0x44f,
	};
	struct rig *rig = rig_showing(test, PC2402 " hit,rom=cyrillic");
	u64 dots[ARRAY_SIZE(letters)];
	unsigned int cell;

	for (cell = 0; cell < ARRAY_SIZE(letters); cell++)
		dots[cell] = dots_of(letters[cell], MONOLCD_ROM_CYRILLIC);
	show_cells(rig, dots, ARRAY_SIZE(letters));
	rig_expect_glass(rig);
	KUNIT_EXPECT_EQ(test, code_at(rig, 0), 0xa0);
	KUNIT_EXPECT_EQ(test, code_at(rig, 11), 0xc7);
}

static void a02_sits_a_row_lower(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402 " hit,rom=a02");
	u64 letter = dots_of('E', MONOLCD_ROM_A00), dash = dots_of('-', MONOLCD_ROM_A00);

	show_cells(rig, (u64[]) { letter << 8, dash << 8, dash }, 3);
	rig_expect_glass(rig);
	KUNIT_EXPECT_TRUE(test, code_at(rig, 0) == 'E' && code_at(rig, 1) == '-');

	show_cells(rig, &letter, 1);
	KUNIT_EXPECT_EQ(test, code_at(rig, 0), 'E');

	rig_set_dither(rig, &(struct monolcd_dither_params) { .threshold = 128, .invert = true });
	show_text(rig, 0, "E");
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), letter << 8 ^ MONOLCD_ALL_DOTS);
}

/* As a program that knows no ROM draws them, and with every slot taken. */
static void a02_reads_marks_at_either_height(struct kunit *test)
{
	static const char marks[] = "-=:.+%";
	struct rig *rig = rig_showing(test, PC2402 " hit,rom=a02");
	u64 dots[MONOLCD_SLOTS + sizeof(marks)];
	unsigned int i;

	for (i = 0; i < MONOLCD_SLOTS; i++)
		dots[i] = 0x1100000000000000ULL | i;
	for (i = 0; marks[i]; i++)
		dots[MONOLCD_SLOTS + i] = dots_of(marks[i], MONOLCD_ROM_A00);
	dots[ARRAY_SIZE(dots) - 1] = dots_of(0xd7, MONOLCD_ROM_A02);
	show_cells(rig, dots, ARRAY_SIZE(dots));

	for (i = 0; marks[i]; i++)
		KUNIT_EXPECT_EQ(test, code_at(rig, MONOLCD_SLOTS + i), marks[i]);
	KUNIT_EXPECT_EQ(test, code_at(rig, ARRAY_SIZE(dots) - 1), 0xd7);
}

static void a02_underlines_below_the_letter(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402 " hit,rom=a02");

	show_text(rig, 1, "F");
	rig_paint(rig, &(struct monolcd_rect) { 0, 14, 8, 16 }, RIG_WHITE);
	rig_draw(rig, NULL);
	rig_update(rig);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), dots_of('F', MONOLCD_ROM_A00) | 0x1fULL << 56);
}

static void escape_asks_for_any_code_of_the_rom(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402);
	const u64 dots[] = { 0x010b0a1b041b0a15, 0x010b0a1b041b0a15 ^ MONOLCD_ALL_DOTS,
			     0x09000a1b041b0a15 };

	show_cells(rig, dots, ARRAY_SIZE(dots));
	KUNIT_EXPECT_EQ(test, code_at(rig, 0), 0xb1);
	KUNIT_EXPECT_EQ(test, code_at(rig, 1), 0xb1);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 2), dots[2]);
}

/* As lcdctl draws them. */
static void inverted_dots_keep_their_letters(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402 " monolcd,invert");
	unsigned int cell, reversed = 0;
	u64 dots[20];

	for (cell = 0; cell < ARRAY_SIZE(dots); cell++)
		dots[cell] = dots_of('a' + cell, MONOLCD_ROM_UNKNOWN);
	show_cells(rig, dots, ARRAY_SIZE(dots));

	for (cell = 0; cell < ARRAY_SIZE(dots); cell++) {
		if (dots_at(rig, cell) == (dots[cell] ^ MONOLCD_ALL_DOTS))
			reversed++;
		else
			KUNIT_EXPECT_EQ(test, code_at(rig, cell), 'a' + cell);
	}
	KUNIT_EXPECT_EQ(test, reversed, MONOLCD_SLOTS);
}

static void other_cells_are_reduced(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402);
	u64 letter;

	show_text(rig, 1, "A");
	letter = dots_at(rig, 0);

	/* A thin corner, in the second cell. */
	rig_paint(rig, &(struct monolcd_rect) { 8, 0, 9, 16 }, RIG_WHITE);
	rig_paint(rig, &(struct monolcd_rect) { 8, 15, 16, 16 }, RIG_WHITE);
	rig_draw(rig, NULL);
	rig_update(rig);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 1), 0x1f10101010101010);

	rig_set_dither(rig, &(struct monolcd_dither_params) { .threshold = 128, .invert = true });
	rig_draw(rig, NULL);
	rig_update(rig);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 1), 0x1f10101010101010 ^ MONOLCD_ALL_DOTS);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), letter ^ MONOLCD_ALL_DOTS);

	/* The very same pixels mean something else when the picture is not inverted. */
	rig_set_dither(rig, &(struct monolcd_dither_params) { .threshold = 128 });
	rig_paint(rig, &(struct monolcd_rect) { 8, 0, 16, 16 }, RIG_BLACK);
	rig_paint(rig, &(struct monolcd_rect) { 9, 0, 16, 15 }, RIG_WHITE);
	rig_draw(rig, NULL);
	rig_update(rig);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 1), MONOLCD_ALL_DOTS);
}

static void reverse_video_gives_way(struct kunit *test)
{
	static const char text[] = "abcdefghijklmnopqrst\\";
	struct rig *rig = rig_showing(test, PC2402);
	unsigned int cell, reversed = 0;
	u64 plain[20];

	show_text(rig, 0, text);
	for (cell = 0; cell < 20; cell++)
		plain[cell] = dots_at(rig, cell);

	/* The letters have every slot before the backslash comes. */
	rig_set_dither(rig, &(struct monolcd_dither_params) { .threshold = 128, .invert = true });
	show_text(rig, 0, "abcdefgh");
	show_text(rig, 0, text);

	KUNIT_EXPECT_EQ(test, dots_at(rig, 20), 0x0000010204081000 ^ MONOLCD_ALL_DOTS);
	for (cell = 0; cell < 20; cell++) {
		if (dots_at(rig, cell) == (plain[cell] ^ MONOLCD_ALL_DOTS))
			reversed++;
		else
			KUNIT_EXPECT_EQ(test, code_at(rig, cell), text[cell]);
	}
	KUNIT_EXPECT_EQ(test, reversed, MONOLCD_SLOTS - 1);
}

/* As fbcon draws them at one bit a pixel. */
static void bold_and_underlined_letters_are_read(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402);
	unsigned int mode;
	u64 letter;
	int x, y;

	for (mode = 0; mode < 2; mode++) {
		int height = 8 << mode;

		show_text(rig, mode, "AA");
		letter = dots_at(rig, 0);
		for (y = 0; y < height; y++)
			for (x = 6; x >= 0; x--)
				if (rig->source.pixels[y * rig->source.pitch + 4 * x])
					rig_paint_dot(rig, x + 1, y, RIG_WHITE);
		rig_paint(rig, &(struct monolcd_rect) { 8, height * 7 / 8, 16, height }, RIG_WHITE);
		rig_draw(rig, NULL);
		rig_update(rig);

		KUNIT_EXPECT_EQ(test, code_at(rig, 0), 'A');
		KUNIT_EXPECT_EQ(test, dots_at(rig, 1), letter | 0x1fULL << 56);
	}
}

static void only_changed_cells_are_sent(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "powertip,pc2402 6800");

	show_text(rig, 0, "12:34:59");
	KUNIT_EXPECT_EQ(test, show_text(rig, 0, "12:34:59"), 0);
	KUNIT_EXPECT_EQ(test, show_text(rig, 0, "12:35:00"), 2 + 3);

	/* A glyph that has left the glass is still loaded when it comes back. */
	show_text(rig, 0, "~");
	show_text(rig, 0, "a");
	KUNIT_EXPECT_EQ(test, show_text(rig, 0, "~"), 2);
}

static u64 odd_glyph(unsigned int nth)
{
	return 0x1100000000000000ULL | 0x1fULL << 8 * (nth % 7) |
	       (u64)(nth / 7) << 8 * ((nth + 3) % 7);
}

static void ninth_glyph_degrades_alone(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402);
	unsigned int cell;

	rig_paint_all(rig, RIG_BLACK);
	for (cell = 1; cell <= 8; cell++)
		rig_paint_cell(rig, cell, odd_glyph(cell));
	rig_show(rig);

	/* It comes first on the glass, and is one dot away from the third. */
	rig_paint_cell(rig, 0, odd_glyph(3) | 0x0400000000000000);
	rig_draw(rig, NULL);
	rig_update(rig);
	KUNIT_EXPECT_EQ(test, rig_wrong_dots(rig), 1);
	KUNIT_EXPECT_EQ(test, dots_at(rig, 0), odd_glyph(3));

	for (cell = 0; cell < 48; cell++)
		rig_paint_cell(rig, cell, odd_glyph(20));
	rig_show(rig);
}

static void each_chip_has_eight_glyphs(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402 TWO_CHIPS);
	unsigned int cell;

	for (cell = 0; cell < 160; cell++)
		rig_paint_cell(rig, cell, odd_glyph(cell / 80 * 8 + cell % 8));
	rig_show(rig);

	monolcd_ask_power(rig->panel, false);
	rig_update(rig);
	KUNIT_EXPECT_FALSE(test, sim_is_on(rig->chip));
}

static void bar_graph_is_exact(struct kunit *test)
{
	struct rig *rig = rig_showing(test, PC2402);
	int length;

	for (length = 0; length <= 120; length += 7) {
		rig_paint_all(rig, RIG_BLACK);
		rig_paint(rig, &(struct monolcd_rect) { 0, 0, length, 8 }, RIG_WHITE);
		rig_paint(rig, &(struct monolcd_rect) { 0, 9, 120 - length, 15 }, RIG_WHITE);
		rig_show(rig);
	}
}

static void slot_in_view_is_not_redefined(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "powertip,pc2402 6800");
	unsigned int round;

	for (round = 0; round < 20; round++) {
		rig_paint_noise(rig, NULL);
		rig_show(rig);
	}
	KUNIT_EXPECT_EQ(test, rig->chip->hd44780[0].redefined_in_view, 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(every_cell_shows_its_character, module_gen_params),
	KUNIT_CASE_PARAM(sets_up_from_any_state, module_gen_params),
	KUNIT_CASE(one_row_is_two_halves_or_one_run),
	KUNIT_CASE(missing_characters_get_a_glyph),
	KUNIT_CASE(default_suits_both_likely_roms),
	KUNIT_CASE(cyrillic_rom_has_its_letters),
	KUNIT_CASE(a02_sits_a_row_lower),
	KUNIT_CASE(a02_reads_marks_at_either_height),
	KUNIT_CASE(a02_underlines_below_the_letter),
	KUNIT_CASE(escape_asks_for_any_code_of_the_rom),
	KUNIT_CASE(inverted_dots_keep_their_letters),
	KUNIT_CASE(other_cells_are_reduced),
	KUNIT_CASE(reverse_video_gives_way),
	KUNIT_CASE(bold_and_underlined_letters_are_read),
	KUNIT_CASE(only_changed_cells_are_sent),
	KUNIT_CASE(ninth_glyph_degrades_alone),
	KUNIT_CASE(each_chip_has_eight_glyphs),
	KUNIT_CASE(bar_graph_is_exact),
	KUNIT_CASE(slot_in_view_is_not_redefined),
	{ }
};

static struct kunit_suite hd44780_suite = { .name = "monolcd-hd44780", .test_cases = cases };
kunit_test_suite(hd44780_suite);
