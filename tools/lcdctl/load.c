// SPDX-License-Identifier: GPL-2.0
/* Reads a picture file and hands it to the decoder that its first bytes call for. */

#include <err.h>
#include <libexif/exif-data.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

/* Room for any camera's picture, within the memory of a Pi Zero. */
#define MAX_FILE_MIB	64
#define MAX_MEGAPIXELS	64

/* Called as soon as the header is read, so that a huge picture is refused at once. */
bool decoding_allocate(struct decoding *decoding, unsigned long width, unsigned long height)
{
	if (!width || !height || width > MAX_MEGAPIXELS * 1000000UL / height) {
		snprintf(decoding->error, IMAGE_ERROR_MAX,
			 "the picture is %lux%lu; it must have 1 pixel to %d megapixels",
			 width, height, MAX_MEGAPIXELS);
		return false;
	}
	decoding->image = image_new(width, height);
	return true;
}

void decoding_read_exif(struct decoding *decoding, const uint8_t *tiff, size_t size)
{
	static const char signature[6] = "Exif\0";
	uint8_t *block = malloc(sizeof(signature) + size);
	ExifEntry *entry;
	ExifData *exif;

	if (!block)
		return;
	memcpy(block, signature, sizeof(signature));
	memcpy(block + sizeof(signature), tiff, size);
	exif = exif_data_new_from_data(block, sizeof(signature) + size);
	free(block);
	if (!exif)
		return;

	entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION);
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		decoding->orientation = exif_get_short(entry->data, exif_data_get_byte_order(exif));
	exif_data_unref(exif);
}

static bool starts_with(const struct decoding *decoding, const char *magic)
{
	return decoding->size >= strlen(magic) && !memcmp(decoding->bytes, magic, strlen(magic));
}

static bool run_decoder(struct decoding *decoding)
{
	if (starts_with(decoding, "\x89PNG"))
		return decode_png(decoding);
	if (starts_with(decoding, "\xff\xd8"))
		return decode_jpeg(decoding);

	/* A plain PNM is text, and may have been through an editor. */
	if (starts_with(decoding, "\xef\xbb\xbfP")) {
		decoding->bytes += 3;
		decoding->size -= 3;
	}
	if (decoding->size > 1 && decoding->bytes[0] == 'P' &&
	    decoding->bytes[1] >= '1' && decoding->bytes[1] <= '7')
		return decode_pnm(decoding);

	strcpy(decoding->error,
	       decoding->size ? "not a PNG, JPEG or PNM file" : "the file is empty");
	return false;
}

bool image_decode(struct decoding *decoding)
{
	bool decoded = run_decoder(decoding);

	free(decoding->scratch);
	if (decoded)
		image_turn_upright(&decoding->image, decoding->orientation);
	else
		free(decoding->image.luma);
	return decoded;
}

/* "-" is standard input. Exits with a message if there is no picture to be had. */
struct image image_load(const char *path)
{
	const size_t limit = MAX_FILE_MIB << 20;
	bool piped = !strcmp(path, "-");
	FILE *file = piped ? stdin : fopen(path, "rb");
	uint8_t *bytes = malloc(limit + 1);
	struct decoding decoding = { .bytes = bytes };

	if (piped)
		path = "standard input";
	if (!file || !bytes)
		err(1, "%s", path);
	decoding.size = fread(bytes, 1, limit + 1, file);
	if (ferror(file))
		err(1, "%s", path);
	fclose(file);

	if (decoding.size > limit)
		errx(1, "%s: larger than the limit of %d MiB", path, MAX_FILE_MIB);
	if (!image_decode(&decoding))
		errx(1, "%s: %s", path, decoding.error);
	free(bytes);
	return decoding.image;
}
