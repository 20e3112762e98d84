// SPDX-License-Identifier: GPL-2.0
/* lcdctl menu */

#include <err.h>
#include <unistd.h>

#include "../escape.h"
#include "../screen/key-file.h"
#include "../screen/keys.h"
#include "../screen/menu-view.h"

/* A live screen needs a moment to let the keys go. */
#define KEYS_PATIENCE	(3 * SECOND)
#define EXIT_NO_CHOICE	3

struct settings {
	struct text_style style;
	const char *title, *start, *keys, *preview;
	int64_t timeout;
	bool number;
};

static const struct command_option options[] = {
	{ "title", "TEXT", "a heading above the items", SETS(text, title) },
	{ "start", "ITEM", "begin on this item", SETS(text, start) },
	{ "number", NULL, "print the item's number, from 1, instead of its text",
	  SETS(flag, number) },
	{ "timeout", "TIME", "give up when no key is pressed for so long, as in 30 or 5m",
	  SETS(duration, timeout) },
	{ "size", "DOTS", "the height of a line", SETS(number, style.size), 6, 640 },
	{ "font", "NAME", "an installed font, or a font file", SETS(text, style.font) },
	KEYS_OPTION(keys),
	{ "preview", "FILE", PREVIEW_HELP, SETS(text, preview) },
	{ }
};

enum outcome { UNDECIDED, CHOSEN, LEFT };

/* A key that is held down goes on moving, but chooses only once. */
static enum outcome obey(struct menu_view *view, const struct key_press *press)
{
	switch (press->code) {
	case KEY_UP:
	case KNOB_ANTICLOCKWISE:
		menu_view_choose(view, (view->chosen + view->count - 1) % view->count);
		return UNDECIDED;
	case KEY_DOWN:
	case KNOB_CLOCKWISE:
		menu_view_choose(view, (view->chosen + 1) % view->count);
		return UNDECIDED;
	case KEY_LEFT:
	case KEY_ESC:
	case KEY_BACK:
	case KEY_PROG2:
	case BTN_EAST:
		return press->is_repeat ? UNDECIDED : LEFT;
	default:
		return press->is_repeat ? UNDECIDED : CHOSEN;
	}
}

/* Returns why the menu cannot be worked, or NULL. */
static const char *lack_of_keys(const struct keys *keys, const struct care *care)
{
	if (care->display->custody.is_outranked ||
	    (keys->retry_at && !loop_has_reached(care->touched + KEYS_PATIENCE)))
		return NULL;
	if (keys->fault || keys->devices->len || keys->typed)
		return keys->fault;
	return format("%s has no keys; name a device with --keys: %s", care->display->panel->name,
		      keys_on_offer());
}

/* A preview keeps its last picture, which may be all that was wanted. */
static void leave_panel(struct care *care)
{
	if (!care->display->panel->preview)
		care_end(care);
}

static enum outcome take_turn(struct menu_view *view, struct keys *keys, struct care *care,
			      int64_t timeout)
{
	enum outcome outcome = UNDECIDED;
	bool was_typed = keys->typed;
	const char *fault;
	unsigned int i;

	care_poll(care);
	keys_poll(keys, !view->display->custody.is_outranked);
	for (i = 0; i < keys->presses->len && !outcome; i++) {
		care_touch(care);
		outcome = obey(view, &g_array_index(keys->presses, struct key_press, i));
	}
	if (outcome)
		return outcome;
	if (keys->presses->len)
		care_poll(care);
	menu_view_draw(view, care_is_watched(care));
	display_send(view->display);

	if ((was_typed && !keys->typed && !keys->devices->len) ||
	    (timeout && loop_has_reached(care->touched + timeout)))
		return LEFT;
	if (timeout)
		loop_wake_at(care->touched + timeout);
	fault = lack_of_keys(keys, care);
	if (!fault)
		return UNDECIDED;
	leave_panel(care);
	errx(1, "%s", fault);
}

static unsigned int first_choice(const struct invocation *call, const char *start)
{
	int i;

	for (i = 0; start && i < call->count; i++)
		if (!strcmp(call->arguments[i], start))
			return i;
	return 0;
}

static int run_menu(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct display *display = display_open(call->panel, settings->preview);
	struct care_rules rules = care_defaults(display->panel);
	struct keys *keys = keys_new(display->panel, settings->keys);
	struct menu_view view = { display, call->arguments, call->count };
	enum outcome outcome;
	struct care care;

	menu_view_open(&view, &settings->style, settings->title);
	menu_view_choose(&view, first_choice(call, settings->start));
	loop_start();
	care_start(&care, display, &rules, 0);
	do {
		outcome = take_turn(&view, keys, &care, settings->timeout);
	} while (!outcome && loop_wait() != LOOP_STOP);
	leave_panel(&care);

	if (!outcome)
		loop_end_by_signal();
	if (outcome != CHOSEN)
		return EXIT_NO_CHOICE;
	/* A script needs the item as it was given. Only a terminal is kept from its codes. */
	if (settings->number)
		printf("%u\n", view.chosen + 1);
	else
		fprintf(isatty(STDOUT_FILENO) ? stdout : raw_stdout(), "%s\n",
			call->arguments[view.chosen]);
	return 0;
}

const struct command menu_command = {
	"menu", "ITEM...", "let the user choose an item with the panel's keys, and print it",
	run_menu, 1, INT_MAX, options, sizeof(struct settings),
	.details =
		"Up, down and a knob move. Left, Esc and PROG2 leave with status 3, and print\n"
		"nothing. Any other key chooses.\n",
};
