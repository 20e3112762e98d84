/* SPDX-License-Identifier: GPL-2.0 */
/* What each file in this folder gives to main.c: a command, with its options and its help. */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include "../lcdctl.h"

struct command_option;

/* Exits if @text is bad, with a message that calls the option @name. Otherwise it fills @field. */
typedef void option_parser(const struct command_option *option, const char *name, const char *text,
			   void *field);

struct command_option {
	/* @value names what the option takes, as the help shows it. It is NULL for a flag. */
	const char *name, *value, *help;
	option_parser *parse;
	/* This is the place of the option's field in the settings. */
	size_t offset;
	unsigned int least, most;
};

/* The rest of an option's entry, for a field of the "struct settings" of the command's file. */
#define SETS(parser, field) \
	.parse = parse_##parser##_option, .offset = offsetof(struct settings, field)

#define PREVIEW_HELP	"draw with no panel: to a .png or .pbm file, or with - here"
#define PREVIEW_OPTION	{ "preview", "FILE", PREVIEW_HELP, SETS(text, place.preview) }
#define KEYS_OPTION(field) \
	{ "keys", "DEVICES", "input devices to take, by name or path; - reads keys' names here", \
	  SETS(text, field) }
#define REGION_OPTION \
	{ "region", "X,Y,WIDTH,HEIGHT", "draw only there, and keep the rest of the screen", \
	  SETS(region, place.region) }
#define INVERT_OPTION	{ "invert", NULL, "swap dark and clear", SETS(flag, place.invert) }
#define ALIGN_OPTION \
	{ "align", "WHERE", "left, center or right; top, middle or bottom; or both, as top,right", \
	  SETS(align, align) }

/* Where a command draws. A region with no width is the whole screen. */
struct place_settings {
	const char *preview;
	struct box region;
	bool invert;
};

struct invocation {
	/* The value of -p, or NULL. */
	const char *panel;
	/* The command's own "struct settings", which starts out zeroed. */
	const void *settings;
	char **arguments;
	int count;
	/* The last argument came after "--". */
	bool literal;
	/* The whole command line. */
	char **argv;
};

struct command {
	const char *name, *usage, *summary;
	int (*run)(const struct invocation *call);
	int least_arguments, most_arguments;
	/* The list ends with an entry that has no name. It is NULL if there is no option. */
	const struct command_option *options;
	size_t settings_size;
	/* The end of its --help, or NULL. */
	const char *details;
	/* A command that has this can be a part of a screen file. */
	const struct painter *painter;
};

extern const struct command backlight_command, bar_command, clear_command, console_command,
	doctor_command, graph_command, lcdproc_command, list_command, menu_command, off_command,
	on_command, pattern_command, qr_command, run_command, screen_command, screenshot_command,
	set_command, show_command, text_command, wiring_command;

/* options.c */
option_parser parse_flag_option, parse_text_option, parse_number_option, parse_word_option,
	parse_region_option, parse_align_option;

struct invocation read_command_line(const struct command *command, int argc, char **argv);
struct canvas open_place(const struct invocation *call, const struct place_settings *place);

/* stream-pace.c */
bool input_is_worth_drawing(int64_t *due);

/* set.c */
extern const char *const setting_names[];

#endif
