// SPDX-License-Identifier: GPL-2.0
/* The language of /dev/lcd, down to the glass. The emulated Pi holds it against mainline's. */

#include "charlcd/codes.h"
#include "rig.h"

#define PC2402		"powertip,pc2402 nibbles"
#define LCD0802		PC2402 " display-width-chars=8"
#define ONE_ROW		PC2402 " display-width-chars=16 display-height-chars=1"
#define FOUR_ROWS	LCD0802 " display-height-chars=4"
#define TWO_CHIPS	PC2402 " display-width-chars=21 display-height-chars=4 enable-gpios=9,11"
#define L		"\033[L"
#define UTF8		L "U"

struct terminal {
	struct rig *rig;
	struct monolcd_charlcd charlcd;
	struct monolcd_charlcd_code code;
};

static struct terminal *open_terminal(struct kunit *test, const char *words)
{
	struct terminal *it = kunit_kzalloc(test, sizeof(*it), GFP_KERNEL);

	KUNIT_ASSERT_TRUE(test, it);
	it->rig = rig_showing(test, words);
	monolcd_charlcd_init(&it->charlcd, &it->rig->panel->hw.grid);
	return it;
}

/* Returns the bus cycles that it took. */
static unsigned long type(struct terminal *it, const char *bytes)
{
	struct monolcd_text text;
	unsigned long cycles;

	while (*bytes)
		monolcd_charlcd_put(&it->charlcd, &it->code, *bytes++);
	monolcd_charlcd_view(&it->charlcd, &text);
	monolcd_set_text(it->rig->panel, &text);
	monolcd_choose_text(it->rig->panel, true);
	rig_draw(it->rig, NULL);
	cycles = rig_update(it->rig);
	KUNIT_EXPECT_EQ_MSG(it->rig->test,
			    it->rig->chip->timing_faults + it->rig->chip->rule_faults, 0, "%s",
			    it->rig->chip->first_fault);
	return cycles;
}

/* Rows end in "|". A cursor's cell is "_", a blinking one "#", and one with no dot a space. */
static void expect_rows(struct rig *rig, const char *rows)
{
	char shown[2 * MONOLCD_MAX_CELLS + 5], *at = shown;
	unsigned int column, row, dot, dark;

	for (row = 0; row < rig->chip->module.height / 8; row++) {
		for (column = 0; column < rig->chip->module.width / 5; column++) {
			for (dot = 0, dark = 0; dot < 35; dot++)
				dark += !!sim_dot(rig->chip, 5 * column + dot % 5,
						  8 * row + dot / 5);
			*at++ = dark == 35 ? '#' :
				sim_dot(rig->chip, 5 * column, 8 * row + 7) ? '_' :
				dark ? sim_hd44780_code(rig->chip, column, row) : ' ';
		}
		while (at > shown && at[-1] == ' ')
			at--;
		*at++ = '|';
	}
	*at = 0;
	KUNIT_EXPECT_FALSE_MSG(rig->test, strcmp(shown, rows), "it shows %s", shown);
}

static const struct example {
	const char *name, *words, *bytes, *rows;
} examples[] = {
	{ "no wrap", LCD0802, "0123456789\na\tb", "01234567|a b|" },
	{ "newline erases and goes round", LCD0802, "abc\rx\ny\nz", "z|y|" },
	{ "backspace", LCD0802, "abc\b\bx", "ax||" },
	{ "clears", LCD0802, "a\fb\033[2Jcd\033[He", "ed||" },
	{ "position", FOUR_ROWS, L "x2y3;a" L "y2;b" L "x;c" L "x9;d", "||   bc|  a|" },
	{ "moves and kill", LCD0802, "abcde" L "l" L "l" L "l" L "r" L "k!", "abc!||" },
	{ "shifts", FOUR_ROWS, "ab\ncd\nef" L "L", "b      e|d|f||" },
	{ "display off", LCD0802, "a" L "d", "||" },
	{ "cursor", LCD0802, "a\nb" L "C", "a|b_|" },
	{ "cursor off the glass", LCD0802, "a" L "C" L "x20;", "a||" },
	{ "blink on the second chip", TWO_CHIPS, "\n\nab\nc" L "B", "||ab|c#|" },
	{ "cursor in the right half", ONE_ROW, "0123456789" L "C", "0123456789_|" },
	{ "one line", FOUR_ROWS, "a\nb\nc\nd" L "n", "a||c||" },
	{ "initialise", LCD0802, "abc" L "d" L "I", "#||" },
	{ "a newline ends any code", LCD0802, "\033[31mred\nok", "|ok|" },
	{ "so does its length", LCD0802, L "G000000000000000000000ok", "ok||" },
	{ "ROM codes and glyphs", LCD0802, L "G7011f;\007\017\xb1\\", "\007\017\xb1\\||" },
};

KUNIT_ARRAY_PARAM_DESC(example, examples, name);

static void bytes_give_this_screen(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct terminal *it = open_terminal(test, example->words);

	type(it, example->bytes);
	expect_rows(it->rig, example->rows);

	sim_scramble(it->rig->chip);
	monolcd_ask_set_up(it->rig->panel);
	rig_update(it->rig);
	rig_forgive(it->rig);
	expect_rows(it->rig, example->rows);

	/* A picture has none of the text's styles. */
	monolcd_choose_text(it->rig->panel, false);
	rig_show(it->rig);
}

static void only_changes_are_sent(struct kunit *test)
{
	struct terminal *it = open_terminal(test, "powertip,pc2402 6800");

	type(it, "\f12:34\n" L "G10000000000000001;\001");
	KUNIT_EXPECT_EQ(test, type(it, "\f12:34\n\001"), 0);
	KUNIT_EXPECT_EQ(test, type(it, "\f12:35\n\001"), 2);
	/* The cell stays on its glyph, which changes in one row. */
	KUNIT_EXPECT_EQ(test, type(it, L "G10000000000000003;"), 2);
	type(it, L "C");
	KUNIT_EXPECT_EQ(test, type(it, L "C"), 0);
}

/* In @codes, the digits 0 to 7 stand for the custom glyphs. */
static const struct spelling {
	const char *name, *words, *bytes, *codes;
} spellings[] = {
	{ "bytes until it is asked for", PC2402, "°" UTF8 "°" L "u°", "\302\2600\302\260" },
	{ "A00", PC2402 " hit,rom=a00", UTF8 "°μü→ｱβ円—\\",
	  "\xdf\xe4\xf5\x7e\xb1\xe2\xfc-0" },
	{ "A02", PC2402 " hit,rom=a02", UTF8 "°Ø½♥←“Я\\¬",
	  "\xb0\xd8\xbd\x9d\x1b\x12\xad\\?" },
	{ "Cyrillic", PC2402 " hit,rom=cyrillic", UTF8 "Привет", "\250p\270\263e\277" },
	{ "an unknown ROM", PC2402, UTF8 "°ü°ｱ█", "010?\xff" },
	{ "which a writer knows", PC2402, L "A°ｱ" UTF8 "°", "\337\2610" },
	{ "but the device tree knows better", PC2402 " hit,rom=a02", L "A°", "\260" },
	{ "glyphs in view are not borrowed", PC2402, UTF8 "°\001ü", "012" },
	{ "too many to draw", PC2402, UTF8 "àáâäåèéêë°à", "01234567e?0" },
	{ "no drawing", PC2402, UTF8 "Łódź 😀", "L0dz ?" },
	{ "marks take no cell", PC2402, UTF8 "\ufeffe\u0301\u200d!\ufe0f", "e!" },
	{ "direct codes", PC2402, UTF8 "\uf0df\uf01b\uf003", "\337\0333" },
	{ "Latin-1 and broken bytes", PC2402, UTF8 "\xe9t\xb0\xe2\x82" L "r\xff!", "?t?? ?!" },
};

KUNIT_ARRAY_PARAM_DESC(spelling, spellings, name);

static void utf8_gives_these_codes(struct kunit *test)
{
	const struct spelling *spelling = test->param_value;
	struct terminal *it = open_terminal(test, spelling->words);
	unsigned int column;

	type(it, spelling->bytes);
	for (column = 0; column <= strlen(spelling->codes); column++) {
		u8 code = sim_hd44780_code(it->rig->chip, column, 0);

		KUNIT_EXPECT_EQ_MSG(test, code < MONOLCD_SLOTS ? '0' + code : code,
				    (u8)spelling->codes[column] ?: ' ', "in column %u", column);
	}
}

static void a_borrowed_glyph_is_given_back(struct kunit *test)
{
	struct terminal *it = open_terminal(test, PC2402);

	type(it, L "G00000000000000001;" UTF8 "\xc2");
	type(it, "\xb0");
	KUNIT_EXPECT_TRUE(test, sim_dot(it->rig->chip, 0, 0) && !sim_dot(it->rig->chip, 4, 7));
	type(it, "\uf000");
	KUNIT_EXPECT_TRUE(test, sim_dot(it->rig->chip, 0, 0) && !sim_dot(it->rig->chip, 4, 7));
	KUNIT_EXPECT_TRUE(test, !sim_dot(it->rig->chip, 5, 0) && sim_dot(it->rig->chip, 9, 7));
}

static void second_line_outlasts_one_line_mode(struct kunit *test)
{
	struct terminal *it = open_terminal(test, FOUR_ROWS);

	type(it, "a\nb\nc\nold");
	type(it, L "n\r" L "k");
	type(it, L "N");
	expect_rows(it->rig, "a|b|c||");
}

static const char *const sizes[] = { LCD0802, ONE_ROW, FOUR_ROWS, TWO_CHIPS };

RIG_PARAMS(size, sizes);

static void junk_breaks_no_rule(struct kunit *test)
{
	static const char *const pieces[] = {
		L, L, L "x", L "y", L "G", "\033[", "\n", ";", "9", UTF8, "é",
	};
	struct terminal *it = open_terminal(test, rig_param(test));
	unsigned int round;

	for (round = 0; round < rig_effort(); round++) {
		type(it, pieces[rig_random(it->rig, ARRAY_SIZE(pieces))]);
		type(it, (char[]) { 1 + rig_random(it->rig, round % 2 ? 255 : 127), 0 });
	}
	type(it, "\n" L "I" L "b" L "c\fok");
	KUNIT_EXPECT_EQ(test, sim_hd44780_code(it->rig->chip, 1, 0), 'k');
}

static struct kunit_case cases[] = {
	RIG_SWEEP(bytes_give_this_screen, example_gen_params),
	KUNIT_CASE(only_changes_are_sent),
	RIG_SWEEP(utf8_gives_these_codes, spelling_gen_params),
	KUNIT_CASE(a_borrowed_glyph_is_given_back),
	KUNIT_CASE(second_line_outlasts_one_line_mode),
	RIG_SWEEP(junk_breaks_no_rule, size_gen_params),
	{ }
};

static struct kunit_suite charlcd_suite = { .name = "monolcd-charlcd", .test_cases = cases };
kunit_test_suite(charlcd_suite);
