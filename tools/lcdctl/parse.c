// SPDX-License-Identifier: GPL-2.0
/* The values of options. Each function exits with a message if it is given a bad one. */

#include <err.h>
#include <glib.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

unsigned int parse_number(const char *name, const char *text, unsigned int least, unsigned int most)
{
	char *end;
	unsigned long number = strtoul(text, &end, 10);

	if (*end || end == text || strchr(text, '-') || number < least || number > most)
		errx(EXIT_USAGE, "%s takes %u to %u, not '%s'", name, least, most, text);
	return number;
}

/* Returns its place in @words, which end in NULL. */
unsigned int parse_word(const char *name, const char *text, const char *const *words)
{
	const char *list = words[0];
	unsigned int i;

	for (i = 0; words[i]; i++)
		if (!strcasecmp(text, words[i]))
			return i;
	for (i = 1; words[i]; i++)
		list = format("%s%s%s", list, words[i + 1] ? ", " : " or ", words[i]);
	errx(EXIT_USAGE, "%s takes %s, not '%s'", name, list, text);
}

bool parse_switch(const char *name, const char *text)
{
	return parse_word(name, text, (const char *[]) { "off", "on", "0", "1", NULL }) % 2;
}

/* As X,Y,WIDTH,HEIGHT, or in X11's way, as WIDTHxHEIGHT+X+Y. */
struct box parse_region(const char *name, const char *text)
{
	unsigned int x, y, width, height;
	int length = 0;

	if (sscanf(text, "%5u ,%5u ,%5u ,%5u%n", &x, &y, &width, &height, &length) != 4 &&
	    sscanf(text, "%5ux%5u+%5u+%5u%n", &width, &height, &x, &y, &length) != 4)
		length = 0;
	if (!length || text[length] || strchr(text, '-') || !width || !height)
		errx(EXIT_USAGE, "%s takes X,Y,WIDTH,HEIGHT, such as 0,8,64,16, not '%s'", name,
		     text);
	return (struct box) { x, y, width, height };
}

/* As "right" or "bottom,left". "center" says nothing of the height. */
struct alignment_wish parse_alignment(const char *name, const char *text)
{
	static const char *const words[] = {
		"left", "center", "right", "top", "middle", "bottom", NULL
	};
	struct alignment_wish wish = { };
	char *rest = format("%s", text);

	while (rest) {
		const char *word = g_strstrip(strsep(&rest, ",-"));
		unsigned int place = parse_word(name, strcmp(word, "centre") ? word : "center",
						words);

		if (place <= PLACE_END)
			wish.across = 1 + place;
		else
			wish.down = 1 + place - 3;
	}
	return wish;
}

struct alignment alignment_or(struct alignment_wish wish, enum place otherwise)
{
	return (struct alignment) {
		wish.across ? wish.across - 1 : otherwise, wish.down ? wish.down - 1 : otherwise,
	};
}

/* Reads a number such as -1.5 or 1,5. Returns its end, which is @text if there is no number. */
const char *read_decimal(const char *text, double *number)
{
	char digits[64], *end;

	snprintf(digits, sizeof(digits), "%.*s", (int)strspn(text, "+-0123456789.,eE"), text);
	if (strchr(digits, ','))
		*strchr(digits, ',') = '.';
	*number = strtod(digits, &end);
	return isfinite(*number) ? text + (end - digits) : text;
}

/* Returns @text without its byte order mark and its last line end, which is cut off in place. */
char *without_wrapping(char *text)
{
	size_t length = strlen(text);

	if (length && text[length - 1] == '\n')
		text[--length] = 0;
	if (length && text[length - 1] == '\r')
		text[--length] = 0;
	return strncmp(text, "\ufeff", 3) ? text : text + 3;
}

/* Returns the modules and the boards, as in "a, b or c". */
const char *module_names(void)
{
	const struct lcd_module *module;
	const struct lcd_board *board;
	const char *names = "";

	for (module = lcd_modules; module; module = module->next)
		names = format("%s%s, ", names, module->name);
	for (board = lcd_boards; board[2].name; board++)
		names = format("%s%s, ", names, board->name);
	return format("%s%s or %s", names, board[0].name, board[1].name);
}
