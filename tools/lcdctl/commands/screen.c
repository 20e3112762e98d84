// SPDX-License-Identifier: GPL-2.0
/* lcdctl screen */

#include <err.h>
#include <locale.h>
#include <signal.h>

#include "../screen/live.h"

struct settings {
	struct live_request request;
	bool once, check, print;
};

static const struct command_option options[] = {
	{ "once", NULL, "wait for each value, draw the first page, and end", SETS(flag, once) },
	{ "page", "N", "start with this page", SETS(number, request.page), 1, MAX_PAGES },
	{ "check", NULL, "only look for mistakes in the file", SETS(flag, check) },
	{ "print", NULL, "print the status screen as a file, to start your own from",
	  SETS(flag, print) },
	KEYS_OPTION(request.keys),
	{ "preview", "FILE", PREVIEW_HELP, SETS(text, request.preview) },
	{ }
};

/* A reload that is asked for while the file loads must wait, and not end the program. */
static void hold_back_reloads(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigprocmask(SIG_BLOCK, &signals, NULL);
}

static int run_screen(const struct invocation *call)
{
	const struct settings *settings = call->settings;
	struct live_request request = settings->request;
	off_t rank;
	const GString *inherited = reload_inherited_text(&rank);
	struct live *live;

	if (settings->once + settings->check + settings->print > 1)
		errx(EXIT_USAGE, "give only one of --once, --check and --print");
	if (settings->print && call->count)
		errx(EXIT_USAGE, "--print is for the status screen, and takes no file");
	if (settings->print) {
		fputs(status_screen_for(screen_open(call->panel, request.preview))->str, stdout);
		return 0;
	}

	hold_back_reloads();
	setlocale(LC_TIME, "");
	request.panel = call->panel;
	request.path = call->count ? *call->arguments : NULL;
	request.argv = call->argv;
	live = live_load(&request, inherited ?: request.path ? key_file_read(request.path) : NULL);
	if (settings->once)
		live_draw_once(live);
	else if (!settings->check)
		live_run(live, rank);
	return 0;
}

const struct command screen_command = {
	"screen", "[FILE]", "keep a status screen, or a screen of your own, up to date",
	run_screen, 0, 1, options, sizeof(struct settings),
	.details =
		"Each group of the FILE is a part with one of text, bar, graph, qr and show, and\n"
		"with the options of that command:\n"
		"  [clock]\n"
		"  region=0,0,128,20\n"
		"  text={time}\n"
		"  size=20\n"
		"SIGHUP reloads the file. \"man lcdctl\" lists all that it can hold.\n",
};
