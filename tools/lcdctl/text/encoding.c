// SPDX-License-Identifier: GPL-2.0
/* Decodes UTF-8 as it arrives. The locale has no say, because cron and systemd set none. */

#include <err.h>

#include "text.h"

#define REPLACEMENT	0xfffd
#define INCOMPLETE	(G_MAXUINT32 - 1)

static void put_bad_character(struct decoder *decoder, struct page *page)
{
	if (!decoder->line_is_bad)
		warnx("line %u is not UTF-8; convert the text with iconv", decoder->newlines + 1);
	if (!decoder->is_stream)
		exit(1);
	decoder->line_is_bad = true;
	page_put(page, REPLACEMENT);
}

static void decode_byte(struct decoder *decoder, struct page *page, char byte)
{
	size_t length = decoder->held_length + 1;
	gunichar character;

	decoder->held[length - 1] = byte;
	character = g_utf8_get_char_validated(decoder->held, length);
	decoder->held_length = character == INCOMPLETE && byte ? length : 0;
	if (decoder->held_length)
		return;

	if (!g_unichar_validate(character)) {
		put_bad_character(decoder, page);
		/* The byte that broke the character off may begin the next one. */
		if (length > 1)
			decode_byte(decoder, page, byte);
		return;
	}
	if (character == '\n') {
		decoder->newlines++;
		decoder->line_is_bad = false;
	}
	page_put(page, character);
}

void decode(struct decoder *decoder, struct page *page, const char *bytes, size_t size)
{
	while (size--)
		decode_byte(decoder, page, *bytes++);
}

void decode_end(struct decoder *decoder, struct page *page)
{
	if (decoder->held_length)
		put_bad_character(decoder, page);
	decoder->held_length = 0;
	page_end(page);
}
