// SPDX-License-Identifier: GPL-2.0
/* Finds the command that lcdctl is to run. */

#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "escape.h"

#define HELP_COLUMNS	76

static const struct section {
	const char *heading;
	const struct command *commands[10];
} sections[] = {
	{ "Drawing",
	  { &text_command, &show_command, &bar_command, &graph_command, &qr_command,
	    &clear_command, &pattern_command } },
	{ "Keeping a screen", { &screen_command, &menu_command } },
	{ "Setting",
	  { &on_command, &off_command, &backlight_command, &set_command, &console_command,
	    &lcdproc_command, &run_command } },
	{ "Asking", { &list_command, &screenshot_command, &wiring_command, &doctor_command } },
};

static void print_indented(FILE *file, const char *words)
{
	int length;

	for (; *words; words += length + !!words[length]) {
		length = strnlen(words, HELP_COLUMNS);
		while (words[length] && words[length] != ' ')
			length--;
		fprintf(file, "  %.*s\n", length, words);
	}
}

static void print_help(FILE *file)
{
	const struct command *const *command;
	size_t i;

	fputs("Usage: lcdctl [-p PANEL] COMMAND [OPTION...] [ARGUMENT...]\n"
	      "Draw on, set and diagnose the panels of the monolcd drivers.\n"
	      "For a command's options, run lcdctl COMMAND --help.\n", file);
	for (i = 0; i < ARRAY_SIZE(sections); i++) {
		fprintf(file, "\n%s:\n", sections[i].heading);
		for (command = sections[i].commands; *command; command++)
			fprintf(file, "  %-11s %s\n", (*command)->name, (*command)->summary);
	}
	fprintf(file, "\n"
		"  -p, --panel PANEL   a name from \"list\", cardN or fbN; needed with several\n"
		"      --preview FILE  draw with no panel: to a .png or .pbm file, or with - here\n"
		"  -h, --help          print this text\n"
		"  -V, --version       print the version\n"
		"With --preview, -p is one of these modules:\n");
	print_indented(file, module_names());
	fprintf(file, "\n"
		"Examples:\n"
		"  lcdctl text \"Hello\" \"21.5 °C\"\n"
		"  lcdctl bar 75 --region 0,56,128,8\n"
		"  lcdctl -p ssd1306 --preview - show logo.png\n");
}

/* The command reads -p and --preview itself, so they are only stepped over here. */
static const char *command_name(int argc, char **argv)
{
	static const struct option options[] = {
		{ "panel", required_argument, NULL, 'p' },
		{ "preview", required_argument, NULL, 'p' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	int code;

	do {
		code = getopt_long(argc, argv, "+p:hV", options, NULL);
	} while (code == 'p');

	if (code == -1 && optind < argc)
		return argv[optind];
	if (code == '?')
		errx(EXIT_USAGE, "a command's own options come after its name; see lcdctl --help");
	if (code == 'V')
		puts("lcdctl " VERSION);
	else
		print_help(code == 'h' ? stdout : stderr);
	exit(code == -1 ? EXIT_USAGE : 0);
}

static const struct command *find_command(const char *name)
{
	const struct command *const *command;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(sections); i++)
		for (command = sections[i].commands; *command; command++)
			if (!strcmp(name, (*command)->name))
				return *command;
	errx(EXIT_USAGE, "'%s' is not a command; see lcdctl --help", name);
}

/* A full disk shows only when the buffer is written, which would be after the status is set. */
static void check_output(void)
{
	if (fflush(raw_stdout()) || ferror(raw_stdout())) {
		warn("cannot write to standard output");
		_exit(1);
	}
}

int main(int argc, char **argv)
{
	const struct command *command;
	struct invocation call;

	escape_output();
	atexit(check_output);
	command = find_command(command_name(argc, argv));
	call = read_command_line(command, argc, argv);
	return command->run(&call);
}
