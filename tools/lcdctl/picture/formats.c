// SPDX-License-Identifier: GPL-2.0
/*
 * Tells a file's format, and checks its framing. gdk-pixbuf shows half a file
 * without a word, and reads the EXIF of neither PNG nor WebP.
 */

#include <endian.h>
#include <libexif/exif-data.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

/* A JPEG is decoded at an eighth of its size. The others cost up to 5 bytes a pixel. */
#define JPEG_MEGAPIXELS		210
#define OTHER_MEGAPIXELS	70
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

/* A chunk is a length, a type, the data and a checksum. */
static bool inspect_png(struct reading *reading, FILE *file)
{
	static uint8_t exif[MAX_EXIF_BYTES];
	uint8_t chunk[8];

	skip_bytes(file, 8);
	while (fread(chunk, sizeof(chunk), 1, file)) {
		uint64_t rest = be32toh(word_at(chunk)) + 4ULL;
		size_t size;

		if (!memcmp(chunk + 4, "eXIf", 4)) {
			size = fread(exif, 1, MIN(rest - 4, sizeof(exif)), file);
			read_exif(reading->picture, exif, size);
			rest -= size;
		}
		if (skip_bytes(file, rest) == rest && !memcmp(chunk + 4, "IEND", 4))
			return true;
	}
	return false;
}

/* A frame of no time could never be stepped to. Browsers too show such a one for 100 ms. */
static void lengthen_frame(uint8_t *duration)
{
	if (duration[0] <= 10 && !duration[1] && !duration[2])
		duration[0] = 100;
}

/* A chunk is a type, a length and the data, which is padded to an even length. */
static bool mend_webp(struct reading *reading, char **file, size_t *size)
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

/* The size in the header is often wrong, so it is worked out unless the rows are compressed. */
static bool inspect_bmp(struct reading *reading, FILE *file)
{
	uint64_t size, start, width, rows, bits, compression;
	uint8_t bytes[38];

	size = fread(bytes, 1, sizeof(bytes), file);
	size += skip_bytes(file, UINT64_MAX);
	if (size < sizeof(bytes) || le32toh(word_at(bytes + 14)) < 40)
		return size >= 26 && le32toh(word_at(bytes + 2)) <= size;

	start = le32toh(word_at(bytes + 10));
	width = le32toh(word_at(bytes + 18));
	rows = llabs((int32_t)le32toh(word_at(bytes + 22)));
	bits = bytes[28];
	compression = le32toh(word_at(bytes + 30));
	if (compression == 1 || compression == 2)
		return start + le32toh(word_at(bytes + 34)) <= size;
	return start <= size && (!rows || (width * bits + 31) / 32 * 4 <= (size - start) / rows);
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

static bool mend_ico(struct reading *reading, char **bytes, size_t *size)
{
	FILE *png;
	bool whole;

	if (!ico_is_whole((uint8_t *)*bytes, *size))
		return false;
	if (!ico_only_png(bytes, size))
		return true;

	reading->format = format_of(*bytes, *size);
	png = fmemopen(*bytes, *size, "r");
	if (!png)
		return reading_lacks_memory(reading);
	whole = inspect_png(reading, png);
	fclose(png);
	return whole;
}

#define BUILT_IN	"libgdk-pixbuf-2.0-0"

static const struct {
	/* A regular expression for the first bytes. */
	const char *signature;
	struct format format;
} formats[] = {
	{ "^\\x89PNG", { "PNG", OTHER_MEGAPIXELS, "png", BUILT_IN, inspect_png } },
	{ "^\\xff\\xd8", { "JPEG", JPEG_MEGAPIXELS, .decode = jpeg_read } },
	{ "^P[1-7][\\s#\\d]", { "PNM", OTHER_MEGAPIXELS, .decode = pnm_read } },
	{ "^GIF8", { "GIF", OTHER_MEGAPIXELS, "gif", BUILT_IN } },
	{ "^BM", { "BMP", OTHER_MEGAPIXELS, "bmp", BUILT_IN, inspect_bmp } },
	/* A TGA may start like this too, but then has zeros where the icons are counted. */
	{ "^\\x00\\x00[\\x01\\x02]\\x00[^\\x00]",
	  { "ICO", OTHER_MEGAPIXELS, "ico", BUILT_IN, .mend = mend_ico } },
	{ "^(II[*+]\\x00|MM\\x00[*+])", { "TIFF", OTHER_MEGAPIXELS, "tiff", BUILT_IN } },
	{ "^RIFF....WEBP",
	  { "WebP", OTHER_MEGAPIXELS, "webp", "webp-pixbuf-loader", .mend = mend_webp } },
	{ "^\\s*/\\* XPM \\*/", { "XPM", OTHER_MEGAPIXELS, "xpm", BUILT_IN } },
	{ "^\\x1f\\x8b|^\\s*<(svg|.*<svg|!DOCTYPE svg)",
	  { "SVG", OTHER_MEGAPIXELS, "svg", "librsvg2-common" } },
	{ "#define\\s+\\S*width\\s", { "XBM", OTHER_MEGAPIXELS, "xbm", BUILT_IN } },
	{ "^....ftyp(hei|mif1)", { "HEIC" } },
	{ "^....ftypavi", { "AVIF" } },
	{ "^\\xff\\x0a|^....JXL ", { "JPEG XL" } },
	{ "^%PDF", { "PDF" } },
	{ "^8BPS", { "Photoshop" } },
	{ "^qoif", { "QOI" } },
	/* It has no signature, but few values that its kind and depth may have. */
	{ "^.[\\x00\\x01][\\x01-\\x03\\x09-\\x0b].{13}[\\x08\\x0f\\x10\\x18\\x20]",
	  { "TGA", OTHER_MEGAPIXELS, "tga", BUILT_IN } },
};

/* gdk-pixbuf could guess, but would first load the desktop's whole database of file types. */
const struct format *format_of(const char *head, size_t size)
{
	size_t i;

	for (i = 0; i < G_N_ELEMENTS(formats); i++) {
		GRegex *regex = g_regex_new(formats[i].signature, G_REGEX_RAW | G_REGEX_DOTALL, 0,
					    NULL);
		bool matches = g_regex_match_full(regex, head, size, 0, 0, NULL, NULL);

		g_regex_unref(regex);
		if (matches)
			return &formats[i].format;
	}
	return NULL;
}
