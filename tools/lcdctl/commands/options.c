// SPDX-License-Identifier: GPL-2.0
/* Reads a command's options into its settings, and prints its help from the same table. */

#include <err.h>
#include <getopt.h>
#include <glib.h>

#include "../draw/canvas.h"
#include "command.h"

/* Arguments come in their order, and one such as "-5 °C" is not an option. */
#define SHORT_OPTIONS	"-:p:h0::1::2::3::4::5::6::7::8::9::"
/* What getopt_long() returns for the first of the command's own options. */
#define FIRST_OWN	256

void parse_flag_option(const struct command_option *option, const char *name,
		       const char *text, void *field)
{
	*(bool *)field = true;
}

void parse_text_option(const struct command_option *option, const char *name,
		       const char *text, void *field)
{
	*(const char **)field = text;
}

void parse_number_option(const struct command_option *option, const char *name,
			 const char *text, void *field)
{
	*(unsigned int *)field = parse_number(name, text, option->least, option->most);
}

/* The field is an enum, with 0 for "auto" and then the words of the option's value. */
void parse_word_option(const struct command_option *option, const char *name,
		       const char *text, void *field)
{
	char **words = g_strsplit(format("auto|%s", option->value), "|", 0);

	*(unsigned int *)field = parse_word(name, text, (const char **)words);
}

void parse_region_option(const struct command_option *option, const char *name,
			 const char *text, void *field)
{
	*(struct box *)field = parse_region(name, text);
}

void parse_align_option(const struct command_option *option, const char *name,
			const char *text, void *field)
{
	*(struct alignment_wish *)field = parse_alignment(name, text);
}

static void print_command_help(const struct command *command)
{
	const struct command_option *option;

	printf("Usage: lcdctl [-p PANEL] %s%s%s%s\n%c%s.\n", command->name,
	       command->options ? " [OPTION...]" : "", *command->usage ? " " : "", command->usage,
	       g_ascii_toupper(*command->summary), command->summary + 1);
	if (command->options)
		putchar('\n');
	for (option = command->options; option && option->name; option++) {
		printf("  --%s%s%s\n      %s", option->name, option->value ? " " : "",
		       option->value ?: "", option->help);
		if (option->most)
			printf(" (%u to %u)", option->least, option->most);
		putchar('\n');
	}
	if (command->details)
		printf("\n%s", command->details);
}

static struct option *long_options_of(const struct command *command)
{
	static const struct option common[] = {
		{ "panel", required_argument, NULL, 'p' }, { "help", no_argument, NULL, 'h' },
	};
	GArray *all = g_array_new(true, true, sizeof(struct option));
	int i;

	g_array_append_vals(all, common, ARRAY_SIZE(common));
	for (i = 0; command->options && command->options[i].name; i++)
		g_array_append_vals(all, &(struct option) {
			command->options[i].name, !!command->options[i].value, NULL, FIRST_OWN + i,
		}, 1);
	return (struct option *)g_array_free(all, false);
}

/* Exits after --help, and with a message if anything is wrong. */
struct invocation read_command_line(const struct command *command, int argc, char **argv)
{
	const struct option *long_options = long_options_of(command);
	char *settings = g_malloc0(command->settings_size);
	struct invocation call = { NULL, settings, g_new0(char *, argc), .argv = argv };
	int code, next;

	optind = 0;
	for (next = 1; (code = getopt_long(argc, argv, SHORT_OPTIONS, long_options, NULL)) != -1;
	     next = optind) {
		if (code >= FIRST_OWN) {
			const struct command_option *option = &command->options[code - FIRST_OWN];

			option->parse(option, format("--%s", option->name), optarg,
				      settings + option->offset);
		} else if (code == 1 || g_ascii_isdigit(code)) {
			call.arguments[call.count++] = argv[next];
		} else if (code == 'p') {
			call.panel = optarg;
		} else if (code == 'h') {
			print_command_help(command);
			exit(0);
		} else if (code == ':') {
			errx(EXIT_USAGE, "%s needs a value", argv[next]);
		} else {
			errx(EXIT_USAGE, "%s does not take %s; see lcdctl %s --help", command->name,
			     argv[next], command->name);
		}
	}
	call.literal = optind < argc;
	while (optind < argc)
		call.arguments[call.count++] = argv[optind++];

	/* The first is the command's own name. */
	call.arguments++;
	call.count--;
	if (call.count < command->least_arguments || call.count > command->most_arguments)
		errx(EXIT_USAGE, "too %s arguments for %s; see lcdctl %s --help",
		     call.count < command->least_arguments ? "few" : "many", command->name,
		     command->name);
	return call;
}

struct canvas open_place(const struct invocation *call, const struct place_settings *place)
{
	return canvas_on(screen_open(call->panel, place->preview), place->region, place->invert);
}
