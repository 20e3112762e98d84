// SPDX-License-Identifier: GPL-2.0
/* lcdctl text */

#include <err.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../draw/writer.h"

/* Input that pauses this long is drawn; input that never does, at the longer period. */
#define PAUSE_MS	30
#define LONGEST_WAIT_MS	200

static bool more_is_coming(void)
{
	return poll(&(struct pollfd) { STDIN_FILENO, POLLIN }, 1, PAUSE_MS) > 0;
}

/* Only while it is not known to have ended, so that a finished text is drawn just once. */
static void follow_input(struct writer *writer)
{
	int64_t due = 0;
	char bytes[4096];
	ssize_t size;

	while ((size = read(STDIN_FILENO, bytes, sizeof(bytes))) > 0) {
		decode(&writer->decoder, &writer->page, bytes, size);
		due = due ?: g_get_monotonic_time() + 1000 * LONGEST_WAIT_MS;
		if (writer->page.scrolls && (g_get_monotonic_time() > due || !more_is_coming())) {
			writer_draw(writer);
			due = 0;
		}
	}
	if (size)
		err(1, "standard input");
}

static void take_arguments(struct writer *writer, const struct request *request)
{
	int i;

	for (i = 0; i < request->count; i++) {
		decode(&writer->decoder, &writer->page, request->arguments[i],
		       strlen(request->arguments[i]));
		decode(&writer->decoder, &writer->page, "\n", 1);
	}
}

static bool input_is_a_file(void)
{
	struct stat status;

	return !fstat(STDIN_FILENO, &status) && S_ISREG(status.st_mode);
}

int command_text(const struct request *request)
{
	bool reads = !request->count || (request->count == 1 && !request->literal &&
					 !strcmp(*request->arguments, "-"));
	bool from_pipe = reads && !input_is_a_file();
	struct writer writer;

	if (request->scroll && request->wrap)
		errx(EXIT_USAGE, "--scroll and --wrap both deal with long lines; give one of them");
	if (!request->scroll && (request->loop || request->speed))
		errx(EXIT_USAGE, "text does not take --%s without --scroll",
		     request->loop ? "loop" : "speed");

	writer = writer_open(request, from_pipe);
	if (!request->scroll || !from_pipe) {
		if (reads)
			follow_input(&writer);
		else
			take_arguments(&writer, request);
		decode_end(&writer.decoder, &writer.page);
	}
	if (request->scroll)
		scroll_sideways(&writer, request, from_pipe);
	else
		writer_draw(&writer);
	return 0;
}
