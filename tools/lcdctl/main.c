// SPDX-License-Identifier: GPL-2.0
/* lcdctl's command line. */

#include <err.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "escape.h"
#include "lcdctl.h"

static const char help_start[] =
	"Usage: lcdctl [-p PANEL] COMMAND [OPTION...] [ARGUMENT...]\n"
	"Draw on, set and diagnose the LCD panels of the monolcd drivers.\n"
	"\n"
	"Drawing:\n"
	"  text [LINE...]             with no LINE, or -, standard input as it arrives\n"
	"      --size DOTS, --scale N, --font NAME|FILE, --align WHERE, --wrap,\n"
	"      --scroll [--speed N] [--loop], which moves long lines sideways\n"
	"  show [FILE]                a picture or an animation; standard input if no FILE\n"
	"      --fit contain|cover|stretch|none, --scale N, --align WHERE, --loop,\n"
	"      --dither on|off, --threshold 1-255, --background dark|clear\n"
	"  bar PERCENT                a bar that is filled so far\n"
	"  clear                      an empty screen\n"
	"      these four take --region X,Y,WIDTH,HEIGHT, which keeps the rest, and --invert\n"
	"  pattern                    a test pattern that shows wrong wiring and settings\n"
	"\n"
	"Setting:\n"
	"  on                         wake the panel\n"
	"  off                        put it to sleep; it keeps its picture\n"
	"  backlight [on|off|PERCENT] switch or dim it; +10 and -10 are steps\n"
	"  set NAME=VALUE...          contrast, invert, dither, threshold, refresh_ms, reset;\n"
	"                             contrast=+1 is a step\n"
	"  console on|off [--font 6x8|8x8]\n"
	"                             give the panel to the Linux console, or take it back\n"
	"  console auto               put the console where the overlay says; run at boot\n"
	"  lcdproc [FILE]             run LCDproc's server on a character module\n"
	"  run -- PROGRAM...          let kmscon, or the like, find a panel beside a desktop\n"
	"\n"
	"Asking:\n"
	"  list [--json]              panels, their devices, sizes and settings\n"
	"  screenshot [FILE] [--text] what the panel shows: to a .png or .pbm file, or with - here;\n"
	"                             --text prints a character module's rows\n"
	"  wiring [MODULE]            pins and parts: of the live panels, or of any MODULE,\n"
	"                             such as pg12864 or pc2402,backpack\n"
	"  doctor                     why the screen is blank, and what to do\n"
	"\n"
	"  -p, --panel PANEL          a name from \"list\", cardN or fbN; needed with several panels\n"
	"      --preview FILE         draw with no panel: to a .png or .pbm file, or with - here;\n"
	"                             -p is then ";

static const char help_end[] =
	"  -h, --help                 this text\n"
	"  -V, --version\n"
	"WHERE is left, center or right; top, middle or bottom; or one of each, as top,right.\n"
	"\n"
	"Examples:\n"
	"  lcdctl text \"Hello\" \"21.5 °C\"\n"
	"  while date +%T; do sleep 1; done | lcdctl text\n"
	"  lcdctl bar 75 --region 0,56,128,8\n"
	"  lcdctl -p pg12864 --preview - show logo.png\n";

static void print_help(FILE *file)
{
	fprintf(file, "%s%s\n%s", help_start, module_names(), help_end);
}

static const struct command {
	const char *name;
	int (*run)(const struct request *request);
	int least, most;
	/* Letters of the options that it takes, beside -p. */
	const char *options;
} commands[] = {
	{ "list", command_list, 0, 0, "j" },
	{ "show", command_show, 0, 1, "PriasFdtbl" },
	{ "text", command_text, 0, INT_MAX, "PriasfSwcvl" },
	{ "bar", command_bar, 1, 1, "Pri" },
	{ "clear", command_clear, 0, 0, "Pri" },
	{ "pattern", command_pattern, 0, 0, "P" },
	{ "screenshot", command_screenshot, 0, 1, "T" },
	{ "on", command_on, 0, 0, "" },
	{ "off", command_off, 0, 0, "" },
	{ "backlight", command_backlight, 0, 1, "" },
	{ "set", command_set, 1, INT_MAX, "" },
	{ "console", command_console, 1, 1, "f" },
	{ "lcdproc", command_lcdproc, 0, 1, "" },
	{ "run", command_run, 1, INT_MAX, "" },
	{ "wiring", command_wiring, 0, 1, "" },
	{ "doctor", command_doctor, 0, 0, "" },
};

static const struct option options[] = {
	{ "json", no_argument, NULL, 'j' },
	{ "preview", required_argument, NULL, 'P' },
	{ "region", required_argument, NULL, 'r' },
	{ "invert", no_argument, NULL, 'i' },
	{ "align", required_argument, NULL, 'a' },
	{ "scale", required_argument, NULL, 's' },
	{ "size", required_argument, NULL, 'S' },
	{ "font", required_argument, NULL, 'f' },
	{ "wrap", no_argument, NULL, 'w' },
	{ "scroll", no_argument, NULL, 'c' },
	{ "speed", required_argument, NULL, 'v' },
	{ "fit", required_argument, NULL, 'F' },
	{ "dither", required_argument, NULL, 'd' },
	{ "threshold", required_argument, NULL, 't' },
	{ "background", required_argument, NULL, 'b' },
	{ "loop", no_argument, NULL, 'l' },
	{ "text", no_argument, NULL, 'T' },
	{ "panel", required_argument, NULL, 'p' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

/* Arguments come in their order, and one such as "-5 °C" is no option. */
#define SHORT_OPTIONS	"-p:hV0::1::2::3::4::5::6::7::8::9::"
#define WORDS(...)	((const char *[]) { "auto", __VA_ARGS__, NULL })

static void take_option(struct request *request, int option, char *word)
{
	struct style *style = &request->style;

	switch (option) {
	case 1:
	case '0' ... '9':
		request->arguments[request->count++] = word;
		break;
	case 'p':
		request->panel = optarg;
		break;
	case 'j':
		request->json = true;
		break;
	case 'P':
		request->preview = optarg;
		break;
	case 'r':
		request->region = parse_region(optarg);
		break;
	case 'i':
		request->invert = true;
		break;
	case 'a':
		request->align = optarg;
		break;
	case 's':
		style->scale = parse_number("--scale", optarg, 1, 30);
		break;
	case 'S':
		request->size = parse_number("--size", optarg, 6, 640);
		break;
	case 'f':
		request->font = optarg;
		break;
	case 'w':
		request->wrap = true;
		break;
	case 'c':
		request->scroll = true;
		break;
	case 'v':
		request->speed = parse_number("--speed", optarg, 1, 30);
		break;
	case 'F':
		style->fit = parse_word("--fit", optarg,
					WORDS("contain", "cover", "stretch", "none"));
		break;
	case 'd':
		style->dither = parse_word("--dither", optarg, WORDS("on", "off"));
		break;
	case 't':
		style->threshold = parse_number("--threshold", optarg, 1, 255);
		break;
	case 'b':
		style->background = parse_word("--background", optarg, WORDS("dark", "clear"));
		break;
	case 'l':
		request->loop = true;
		break;
	case 'T':
		request->as_text = true;
		break;
	case 'h':
		print_help(stdout);
		exit(0);
	case 'V':
		puts("lcdctl " VERSION);
		exit(0);
	default:
		errx(EXIT_USAGE, "see lcdctl --help; put -- before text that starts with a dash");
	}
}

static const struct command *find_command(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	errx(EXIT_USAGE, "'%s' is not a command; see lcdctl --help", name);
}

static void check_usage(const struct command *command, const struct request *request,
			const bool *given)
{
	const struct option *option;

	for (option = options; option->name; option++)
		if (given[option->val] && option->val != 'p' &&
		    !strchr(command->options, option->val))
			errx(EXIT_USAGE, "%s does not take --%s", command->name, option->name);
	if (request->count < command->least || request->count > command->most)
		errx(EXIT_USAGE, "too %s arguments for %s; see lcdctl --help",
		     request->count < command->least ? "few" : "many", command->name);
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
	struct request request = { .arguments = calloc(argc, sizeof(*argv)) };
	const struct command *command;
	bool given[UCHAR_MAX + 1] = { };
	int option;

	escape_output();
	atexit(check_output);
	while ((option = getopt_long(argc, argv, SHORT_OPTIONS, options, NULL)) != -1) {
		take_option(&request, option, argv[optind - 1]);
		given[option] = true;
	}
	request.literal = optind < argc;
	while (optind < argc)
		request.arguments[request.count++] = argv[optind++];
	if (!request.count) {
		print_help(stderr);
		return EXIT_USAGE;
	}

	command = find_command(*request.arguments++);
	request.count--;
	check_usage(command, &request, given);
	return command->run(&request);
}
