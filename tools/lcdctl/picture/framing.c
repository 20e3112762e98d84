// SPDX-License-Identifier: GPL-2.0
/*
 * Makes up for what gdk-pixbuf gets wrong in ordinary files. It shows a WebP or an icon that is
 * cut short as if it were whole, and ignores the EXIF orientation of a WebP. It also skips a
 * WebP's frames of no duration, and refuses an icon that holds only PNGs.
 */

#include <endian.h>
#include <libexif/exif-data.h>
#include <string.h>

#include "picture.h"

#define MAX_EXIF_BYTES		65536

static uint32_t word_at(const uint8_t *bytes)
{
	uint32_t word;

	memcpy(&word, bytes, sizeof(word));
	return word;
}

void read_exif(struct picture *picture, const uint8_t *tiff, size_t size)
{
	static uint8_t block[6 + MAX_EXIF_BYTES] = "Exif\0";
	/* Some writers keep the signature that it has in a JPEG. */
	size_t skip = size >= 6 && !memcmp(tiff, block, 6) ? 6 : 0;
	ExifEntry *entry;
	ExifData *exif;

	size = MIN(size - skip, MAX_EXIF_BYTES);
	memcpy(block + 6, tiff + skip, size);
	exif = exif_data_new_from_data(block, 6 + size);
	if (!exif)
		return;

	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		picture->exif_orientation = exif_get_short(entry->data,
							   exif_data_get_byte_order(exif));
	exif_data_unref(exif);
}

/* A frame of no time could never be stepped to. Browsers too show such a one for 100 ms. */
static void lengthen_frame(uint8_t *duration)
{
	if (duration[0] <= 10 && !duration[1] && !duration[2])
		duration[0] = 100;
}

/* A chunk is a type, a length and the data, which is padded to an even length. */
bool mend_webp(struct reading *reading, char **file, size_t *size)
{
	struct picture *picture = reading->picture;
	uint8_t *bytes = (uint8_t *)*file;
	size_t end = le32toh(word_at(bytes + 4)), at, length;

	if (end > *size - 8)
		return false;
	for (at = 12; at <= end; at += 8 + length + length % 2) {
		length = le32toh(word_at(bytes + at + 4));
		if (length > end - at)
			return false;
		if (!memcmp(bytes + at, "EXIF", 4))
			read_exif(picture, bytes + at + 8, length);
		if (!memcmp(bytes + at, "ANMF", 4) && length >= 16) {
			picture->frame_count++;
			lengthen_frame(bytes + at + 8 + 12);
		}
	}
	return true;
}

/* Each entry of the directory ends with its icon's size and offset. */
static bool ico_is_whole(const uint8_t *bytes, size_t size)
{
	size_t at;

	if (size < 6 || size < 6 + 16U * bytes[4])
		return false;
	for (at = 6; at < 6 + 16U * bytes[4]; at += 16)
		if ((uint64_t)le32toh(word_at(bytes + at + 8)) +
		    le32toh(word_at(bytes + at + 12)) > size)
			return false;
	return true;
}

/* gdk-pixbuf reads no PNG inside an icon. If there is nothing else, this gives the longest. */
static bool ico_only_png(char **bytes, size_t *size)
{
	const uint8_t *file = (uint8_t *)*bytes;
	size_t best_start = 0, best_length = 0, at;

	for (at = 6; at < 6 + 16U * file[4]; at += 16) {
		size_t length = le32toh(word_at(file + at + 8));
		size_t start = le32toh(word_at(file + at + 12));

		if (length < 4 || memcmp(file + start, "\x89PNG", 4))
			return false;
		if (length > best_length) {
			best_start = start;
			best_length = length;
		}
	}
	*bytes += best_start;
	*size = best_length ?: *size;
	return best_length;
}

bool mend_ico(struct reading *reading, char **bytes, size_t *size)
{
	FILE *png;
	bool whole;

	if (!ico_is_whole((uint8_t *)*bytes, *size))
		return false;
	if (!ico_only_png(bytes, size))
		return true;

	if (!loader_start(reading, "image/png"))
		return false;
	png = fmemopen(*bytes, *size, "r");
	if (!png)
		return reading_lacks_memory(reading);
	whole = inspect_png(reading, png);
	fclose(png);
	return whole;
}
