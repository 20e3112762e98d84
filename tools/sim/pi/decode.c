// SPDX-License-Identifier: GPL-2.0
/*
 * Follows QEMU's log, in which GPIOs, SPI0 and I2C drive the models.
 * Writes to the UART are the console, where a line that starts with "@" is an order
 * to look at the glass at that moment:
 *
 *   @expect PANEL NAME DOTS    two dots a hex digit, row by row
 *   @text PANEL NAME ROWS      characters, with "|" after each row; "*" is a custom glyph
 *   @letters PANEL NAME ROWS   the same, but a reversed or underlined character counts as itself
 *   @reads PANEL NAME TEXT     the letters on any glass include these, spaces and rows aside
 *   @lacks PANEL NAME TEXT     they do not
 *   @state PANEL NAME WORD     on, off, lit, unlit, unpowered, asleep, reset, quiet or
 *                              unwritten; or an ST7565's ratio and volume, as 25,2a
 *   @contrast PANEL NAME N     its contrast register has that value, and it is on
 *   @same PANEL NAME OTHER     that panel has the same dots, characters and light
 *   @keep PANEL NAME           remembers the dots under that name
 *   @match PANEL NAME          the dots are those that were remembered
 *   @wire PANEL NAME           prints the I2C bytes and messages since the last time; with no
 *                              backpack, only the bytes that @mark leaves out
 *   @unplug PANEL NAME         takes its supply away for a moment
 *   @mark PANEL NAME           prints the bus's cycles and pin changes since the last mark
 *   @photo PANEL NAME          saves NAME.png
 *   @show PANEL NAME           the same, and draws it on the terminal
 *   @scramble PANEL NAME       wipes the chip
 *   @excuse PANEL NAME         forgets the noise that was on show so far; with "rules" after
 *                              the name, also the nonsense that a wiped chip has heard
 *   @release PANEL NAME        lets every GPIO go to its resting pull, as a Pi does at power-off
 *   @at-halt ORDER             obeys such orders, and ends, when the kernel powers down
 *   @at-panic ORDER            the same, at the end of a panic
 *   @print TEXT
 *   @end
 *
 * PANEL is a module's name, such as pg12864, or its node's, such as pe12864@1.
 * Results are "ok" and "not ok" lines.
 */

#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <search.h>
#include <stdlib.h>
#include <unistd.h>

#include "photo.h"
#include "qemu-trace.h"
#include "dtb.h"

#define MOST_KEPT	256

static struct wiring wiring;
static const char *folder;
static FILE *console;
static char *last_orders[16];
static unsigned int last_order_count;
static bool ended, panic_expected;

/* The counters at each panel's last mark. */
static struct {
	unsigned long cycles, pin_changes;
} marks[WIRING_MAX_PANELS];

static void save_photo(struct wired_panel *panel, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s.png", folder, name);
	photo_save_png(&panel->chip, panel->rotation, path);
}

static void report(struct wired_panel *panel, const char *name, const char *problem)
{
	struct sim_chip *chip = &panel->chip;

	if (!problem && chip->rule_faults)
		problem = chip->first_fault;
	if (!problem && chip->noisy_views)
		problem = "RAM that was never written was on show";
	chip->rule_faults = 0;
	chip->noisy_views = 0;

	if (problem)
		printf("not ok %s: %s\n", name, problem);
	else
		printf("ok %s\n", name);
}

static void expect_dots(struct wired_panel *panel, const char *name, const char *dots)
{
	unsigned int width = panel->chip.module.width, count = width * panel->chip.module.height;
	unsigned int wrong = 0, first = 0, i;
	char problem[80];

	save_photo(panel, name);
	if (strlen(dots) != (count + 1) / 2) {
		report(panel, name, "the picture is not the size of the glass");
		return;
	}

	for (i = count; i--;) {
		unsigned int digit = strtoul((char[]) { dots[i / 2], 0 }, NULL, 16);

		if (sim_darkness(&panel->chip, i % width, i / width) !=
		    (i % 2 ? digit & 3 : digit >> 2)) {
			wrong++;
			first = i;
		}
	}
	snprintf(problem, sizeof(problem), "%u dots differ, the first at (%u, %u)", wrong,
		 first % width, first / width);
	report(panel, name, wrong ? problem : NULL);
}

/* Returns the glass as @expect takes it. */
static char *present_dots(struct wired_panel *panel)
{
	unsigned int width = panel->chip.module.width, count = width * panel->chip.module.height, i;
	char *dots = calloc(count / 2 + 2, 1);

	for (i = 0; i < count; i += 2)
		sprintf(dots + i / 2, "%x", sim_darkness(&panel->chip, i % width, i / width) << 2 |
			sim_darkness(&panel->chip, (i + 1) % width, (i + 1) / width));
	return dots;
}

static void keep_dots(struct wired_panel *panel, const char *name)
{
	if (!hsearch((ENTRY) { strdup(name), present_dots(panel) }, ENTER))
		errx(2, "there are too many @keep orders");
}

static void match_dots(struct wired_panel *panel, const char *name)
{
	const ENTRY *kept = hsearch((ENTRY) { (char *)name }, FIND);

	if (kept)
		expect_dots(panel, name, kept->data);
	else
		report(panel, name, "no dots were kept under that name");
}

/* The ASCII character that a cell shows, perhaps reversed or underlined, or @otherwise. */
static char unstyled(struct sim_chip *chip, unsigned int column, unsigned int row, char otherwise)
{
	unsigned int code, dot, equal;

	for (code = ' '; code < 0x7f; code++) {
		for (dot = 0, equal = 0; dot < 35; dot++)
			equal += !!sim_dot(chip, 5 * column + dot % 5, 8 * row + dot / 5) ==
				 sim_hd44780_rom_dot(chip->module.rom, code, dot % 5, dot / 5);
		if (equal == 0 || equal == 35)
			return code;
	}
	return otherwise;
}

static void expect_text(struct wired_panel *panel, const char *name, const char *rows,
			bool any_style)
{
	struct sim_chip *chip = &panel->chip;
	char shown[256], *at = shown;
	unsigned int column, row;

	for (row = 0; row < chip->module.height / 8; row++) {
		for (column = 0; column < chip->module.width / 5; column++) {
			__u8 code = sim_is_on(chip) ? sim_hd44780_code(chip, column, row) : ' ';

			code = code < 16 ? '*' : code;
			*at++ = any_style ? unstyled(chip, column, row, code) : code;
		}
		while (at > shown && at[-1] == ' ')
			at--;
		*at++ = '|';
	}
	*at = 0;
	save_photo(panel, name);
	report(panel, name, strcmp(shown, rows) ? shown : NULL);
}

static char *without_spaces(char *text)
{
	char *from, *to = text;

	for (from = text; *from; from++)
		if (!isspace(*from))
			*to++ = *from;
	*to = 0;
	return text;
}

static void expect_words(struct wired_panel *panel, const char *name, char *words, bool wanted)
{
	char text[SIM_TEXT_BYTES];

	sim_read_text(&panel->chip, 0, text);
	save_photo(panel, name);
	/* A panic breaks in anywhere, so the chip may have seen half a command. */
	if (panic_expected) {
		panel->chip.rule_faults = 0;
		panel->chip.noisy_views = 0;
	}
	report(panel, name,
	       !!strstr(without_spaces(text), without_spaces(words)) == wanted ? NULL : text);
}

static bool is_asleep(const struct sim_chip *chip)
{
	const struct sim_model *model = chip->module.model;

	return model->is_asleep ? model->is_asleep(chip) : !sim_is_on(chip);
}

static void expect_state(struct wired_panel *panel, const char *name, const char *word)
{
	const struct sim_chip *chip = &panel->chip;
	char voltage[8];
	const struct {
		const char *word;
		bool holds;
	} states[] = {
		{ "on", sim_is_on(chip) },
		{ "off", !sim_is_on(chip) },
		{ "lit", panel->lit },
		{ "unlit", !panel->lit },
		{ "unpowered", chip->unpowered },
		{ "asleep", is_asleep(chip) },
		{ "reset", chip->resets && chip->cycles && !chip->cycles_before_reset },
		{ "quiet", chip->pin_changes == marks[panel - wiring.panels].pin_changes },
		{ "unwritten", !panel->expander.bytes_written && !chip->cycles },
		{ voltage, true },
		{ }
	}, *state;

	snprintf(voltage, sizeof(voltage), "%x,%x", 0x20 | chip->st7565.ratio, chip->st7565.volume);
	for (state = states; state->word && strcmp(state->word, word); state++)
		;
	report(panel, name, state->holds ? NULL : "the panel is in another state");
}

static void expect_contrast(struct wired_panel *panel, const char *name, unsigned int wanted)
{
	const struct sim_chip *chip = &panel->chip;
	unsigned int contrast = chip->module.model->contrast(chip);
	char problem[40];

	snprintf(problem, sizeof(problem), "it is %s, at %u", sim_is_on(chip) ? "on" : "off",
		 contrast);
	report(panel, name, sim_is_on(chip) && contrast == wanted ? NULL : problem);
}

static void mark(struct wired_panel *panel, const char *name)
{
	unsigned int index = panel - wiring.panels;

	printf("count %s %lu %lu\n", name, panel->chip.wire_bytes - marks[index].cycles,
	       panel->chip.pin_changes - marks[index].pin_changes);
	marks[index].cycles = panel->chip.wire_bytes;
	marks[index].pin_changes = panel->chip.pin_changes;
}

static struct wired_panel *find_panel(const char *name)
{
	unsigned int i;

	for (i = 0; i < wiring.count; i++)
		if (!strcmp(name, wiring.panels[i].node_name))
			return &wiring.panels[i];
	for (i = 0; i < wiring.count; i++)
		if (!strncmp(name, wiring.panels[i].node_name, strlen(name)) &&
		    wiring.panels[i].node_name[strlen(name)] == '@')
			return &wiring.panels[i];
	for (i = 0; i < wiring.count; i++)
		if (!strcmp(name, wiring.panels[i].chip.module.description->name))
			return &wiring.panels[i];
	return NULL;
}

/* The models have no drawing of some characters, so their codes are compared too. */
static void expect_same(struct wired_panel *panel, const char *name, struct wired_panel *other)
{
	const char *problem = panel->lit == other->lit ? NULL : "the lights differ";
	unsigned int x, y;

	for (y = 0; y < panel->chip.module.height; y++) {
		for (x = 0; x < panel->chip.module.width; x++) {
			unsigned int dot = sim_dot(&panel->chip, x, y);

			if (dot != sim_dot(&other->chip, x, y) ||
			    (dot && sim_hd44780_code(&panel->chip, x / 5, y / 8) !=
				    sim_hd44780_code(&other->chip, x / 5, y / 8)))
				problem = "the screens differ";
		}
	}
	if (problem) {
		save_photo(panel, name);
		save_photo(other, "other");
	}
	report(panel, name, problem);
}

static void count_wire(struct wired_panel *panel, const char *name)
{
	bool direct = panel->chip.module.bus == SIM_I2C;
	unsigned long *bytes = direct ? &panel->chip.watch_bytes : &panel->expander.bytes;
	unsigned long *messages = direct ? &panel->chip.messages : &panel->expander.messages;

	printf("wire %s %lu %lu\n", name, *bytes, *messages);
	*bytes = 0;
	*messages = 0;
}

static void obey(char *line)
{
	const char *order = strsep(&line, " "), *name;
	struct wired_panel *panel;

	if (!strcmp(order, "@end")) {
		ended = true;
		return;
	}
	if (!strcmp(order, "@at-halt") || !strcmp(order, "@at-panic")) {
		if (last_order_count == sizeof(last_orders) / sizeof(*last_orders))
			errx(2, "there are too many %s orders", order);
		last_orders[last_order_count++] = strdup(line ?: "");
		panic_expected = !strcmp(order, "@at-panic");
		return;
	}
	if (!strcmp(order, "@print")) {
		puts(line ?: "");
		return;
	}

	panel = find_panel(strsep(&line, " ") ?: "");
	name = strsep(&line, " ") ?: "";
	if (!panel) {
		printf("not ok %s: %s names no panel of the device tree\n", name, order);
	} else if (!strcmp(order, "@expect")) {
		expect_dots(panel, name, line ?: "");
	} else if (!strcmp(order, "@text") || !strcmp(order, "@letters")) {
		expect_text(panel, name, line ?: "", !strcmp(order, "@letters"));
	} else if ((!strcmp(order, "@reads") || !strcmp(order, "@lacks")) && line) {
		expect_words(panel, name, line, !strcmp(order, "@reads"));
	} else if (!strcmp(order, "@release")) {
		wiring_release_gpios(&wiring);
	} else if (!strcmp(order, "@state")) {
		expect_state(panel, name, line ?: "");
	} else if (!strcmp(order, "@contrast") && line) {
		expect_contrast(panel, name, atoi(line));
	} else if (!strcmp(order, "@same") && line && find_panel(line)) {
		expect_same(panel, name, find_panel(line));
	} else if (!strcmp(order, "@keep")) {
		keep_dots(panel, name);
	} else if (!strcmp(order, "@match")) {
		match_dots(panel, name);
	} else if (!strcmp(order, "@wire")) {
		count_wire(panel, name);
	} else if (!strcmp(order, "@unplug")) {
		sim_set_power(&panel->chip, false);
		sim_set_power(&panel->chip, true);
	} else if (!strcmp(order, "@mark")) {
		mark(panel, name);
	} else if (!strcmp(order, "@photo")) {
		save_photo(panel, name);
	} else if (!strcmp(order, "@show")) {
		save_photo(panel, name);
		photo_print(&panel->chip, panel->rotation,
			    strtoul(getenv("COLUMNS") ?: "0", NULL, 10), UINT_MAX, stdout);
	} else if (!strcmp(order, "@excuse")) {
		panel->chip.noisy_views = 0;
		if (line && !strcmp(line, "rules"))
			panel->chip.rule_faults = 0;
	} else if (!strcmp(order, "@scramble")) {
		sim_scramble(&panel->chip);
	} else {
		printf("not ok %s: %s is no order\n", name, order);
	}
}

static void obey_last_orders(void)
{
	unsigned int i;

	for (i = 0; i < last_order_count; i++)
		obey(last_orders[i]);
	ended = true;
}

static void console_byte(char byte)
{
	static char line[1 << 17];
	static size_t length;

	if (byte != '\n') {
		if (byte != '\r' && length < sizeof(line) - 1)
			line[length++] = byte;
		return;
	}

	line[length] = 0;
	length = 0;
	fprintf(console, "%.*s\n", line[0] == '@' ? 100 : INT_MAX, line);
	if (line[0] == '@')
		obey(line);
	else if (last_order_count &&
		 strstr(line, panic_expected ? "---[ end Kernel panic" : "reboot: "))
		obey_last_orders();
	else if (!panic_expected && strstr(line, "Call trace:"))
		printf("not ok kernel: there is a call trace in %s/console.log\n", folder);
	else if (strstr(line, "---[ end "))
		errx(1, "the emulated Pi's kernel broke; see %s/console.log", folder);
}

/* QEMU writes line by line, and waking for each would take a tenth of the processors' time. */
static ssize_t read_in_batches(void *unused, char *buffer, size_t size)
{
	ssize_t length = read(STDIN_FILENO, buffer, size);

	if (length > 0 && length < size)
		usleep(2000);
	return length;
}

int main(int argc, char **argv)
{
	FILE *trace = fopencookie(NULL, "r", (cookie_io_functions_t) { read_in_batches });
	char line[TRACE_LINE_MAX];

	if (argc != 3)
		errx(2, "usage: decode DEVICE-TREE OUTPUT-FOLDER <QEMU-TRACE");
	wiring_read(&wiring, tree_load(argv[1]));
	folder = argv[2];
	hcreate(MOST_KEPT);

	snprintf(line, sizeof(line), "%s/console.log", folder);
	console = fopen(line, "w");
	if (!console)
		err(2, "%s", line);
	setlinebuf(console);
	setlinebuf(stdout);
	fcntl(STDIN_FILENO, F_SETPIPE_SZ, 1 << 20);

	while (!ended && fgets(line, sizeof(line), trace)) {
		int byte = trace_follow(&wiring, line);

		if (byte >= 0)
			console_byte(byte);
	}
	if (!ended)
		errx(1, "the emulated Pi stopped early; see %s/console.log", folder);
	return 0;
}
