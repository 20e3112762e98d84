// SPDX-License-Identifier: GPL-2.0
/* Bytes to characters, as they arrive. The locale has no say: cron and systemd set none. */

#include "text.h"

#define REPLACEMENT	0xfffd
#define HIGH_SURROGATE	0xd800

static enum encoding encoding_of(const GString *start, bool complete)
{
	const uint8_t *bytes = (const uint8_t *)start->str;

	if (start->len < 2)
		return complete || (bytes[0] && bytes[0] < 0xfe) ? UTF_8 : NOT_YET_KNOWN;
	/* Text has no zero, so without a mark, half of an ASCII character gives UTF-16 away. */
	if ((bytes[0] == 0xff && bytes[1] == 0xfe) ||
	    (start->len >= 4 && bytes[0] && !bytes[1] && bytes[3] < '\t'))
		return UTF_16_LITTLE;
	if ((bytes[0] == 0xfe && bytes[1] == 0xff) ||
	    (start->len >= 4 && bytes[1] && !bytes[0] && bytes[2] < '\t'))
		return UTF_16_BIG;
	return UTF_8;
}

/* Each of these returns the bytes that it took, or 0 if the character is not all there. */
static size_t take_utf8(const char *bytes, size_t size, gunichar *character)
{
	*character = *bytes ? g_utf8_get_char_validated(bytes, size) : 0;
	if (*character == (gunichar)-2 && size < 4)
		return 0;
	return *character && g_unichar_validate(*character) ? g_utf8_skip[(uint8_t)*bytes] : 1;
}

static size_t take_utf16(const char *bytes, size_t size, bool big_endian, gunichar *character)
{
	gunichar2 units[2] = { };
	gunichar *converted;
	size_t count, i;

	memcpy(units, bytes, MIN(size, sizeof(units)));
	for (i = 0; i < 2; i++)
		units[i] = big_endian ? GUINT16_FROM_BE(units[i]) : GUINT16_FROM_LE(units[i]);
	count = units[0] >> 10 == HIGH_SURROGATE >> 10 ? 2 : 1;
	if (size < 2 * count)
		return 0;

	converted = g_utf16_to_ucs4(units, count, NULL, NULL, NULL);
	*character = converted ? *converted : 0;
	g_free(converted);
	return *character ? 2 * count : 2;
}

/* What may be the start of a character stays pending. */
static void convert(struct decoder *decoder, struct page *page, bool complete)
{
	const GString *pending = decoder->pending;
	size_t at, taken;
	gunichar character;

	decoder->encoding = decoder->encoding ?: encoding_of(pending, complete);
	for (at = 0; decoder->encoding && at < pending->len; at += taken) {
		if (decoder->encoding == UTF_8)
			taken = take_utf8(pending->str + at, pending->len - at, &character);
		else
			taken = take_utf16(pending->str + at, pending->len - at,
					   decoder->encoding == UTF_16_BIG, &character);
		if (!taken && !complete)
			break;

		if (!taken || !character || !g_unichar_validate(character)) {
			decoder->bad_line = decoder->bad_line ?: decoder->newlines + 1;
			character = REPLACEMENT;
			taken = taken ?: pending->len - at;
		}
		decoder->newlines += character == '\n';
		page_put(page, character);
	}
	g_string_erase(decoder->pending, 0, at);
}

void decode(struct decoder *decoder, struct page *page, const char *bytes, size_t size)
{
	if (!decoder->pending)
		decoder->pending = g_string_new(NULL);
	g_string_append_len(decoder->pending, bytes, size);
	convert(decoder, page, false);
}

void decode_end(struct decoder *decoder, struct page *page)
{
	if (decoder->pending)
		convert(decoder, page, true);
	page_end(page);
}
