// SPDX-License-Identifier: GPL-2.0
/*
 * Watches a PNG's chunks on their way to gdk-pixbuf, which shows a picture that lacks rows as if
 * it were whole, and ignores its EXIF orientation.
 */

#include <endian.h>
#include <zlib.h>

#include "picture.h"

#define PIECE_BYTES	65536

struct chunk {
	uint32_t length;
	char type[4];
};

struct header {
	uint32_t width, height;
	uint8_t depth, colour_type, compression, filter, interlace;
};

/*
 * Returns 0 for a picture that is not interlaced, as the loader's own count of rows will do there.
 * Each row of each pass starts with a byte that names its filter.
 */
static uint64_t interlaced_size(const struct header *header)
{
	static const struct pass { uint8_t x, y, across, down; } passes[] = {
		{ 0, 0, 8, 8 }, { 4, 0, 8, 8 }, { 0, 4, 4, 8 }, { 2, 0, 4, 4 }, { 0, 2, 2, 4 },
		{ 1, 0, 2, 2 }, { 0, 1, 1, 2 }, { }
	};
	static const uint8_t channels[8] = { 1, 0, 3, 1, 2, 0, 4 };
	uint64_t bits = header->depth * channels[header->colour_type % 8], size = 0, columns, rows;
	const struct pass *pass;

	for (pass = passes; header->interlace && pass->across; pass++) {
		columns = (be32toh(header->width) + pass->across - 1ULL - pass->x) / pass->across;
		rows = (be32toh(header->height) + pass->down - 1ULL - pass->y) / pass->down;
		size += columns ? rows * (1 + (columns * bits + 7) / 8) : 0;
	}
	return size;
}

/* Unpacks @bytes, and subtracts the size of the result from *@missing. */
static void count_rows(z_stream *stream, uint8_t *bytes, size_t size, uint64_t *missing)
{
	static uint8_t unpacked[PIECE_BYTES];
	int status;

	stream->next_in = bytes;
	stream->avail_in = size;
	do {
		stream->next_out = unpacked;
		stream->avail_out = sizeof(unpacked);
		status = inflate(stream, Z_NO_FLUSH);
		*missing -= MIN(*missing, sizeof(unpacked) - stream->avail_out);
	} while (status == Z_OK && *missing && !stream->avail_out);
}

/* Returns false if the file or its rows end early. */
bool inspect_png(struct reading *reading, FILE *file)
{
	static uint32_t piece[PIECE_BYTES / 4];
	struct chunk chunk = { };
	z_stream stream = { };
	uint64_t missing = 0;
	size_t rest, size;

	if (inflateInit(&stream))
		return reading_lacks_memory(reading);
	skip_bytes(file, 8);
	while (memcmp(chunk.type, "IEND", 4) && fread(&chunk, sizeof(chunk), 1, file)) {
		rest = be32toh(chunk.length);
		for (; (size = fread(piece, 1, MIN(rest, sizeof(piece)), file)); rest -= size) {
			if (!memcmp(chunk.type, "IDAT", 4) && missing)
				count_rows(&stream, (uint8_t *)piece, size, &missing);
			else if (!memcmp(chunk.type, "IHDR", 4))
				missing = interlaced_size((struct header *)piece);
			else if (!memcmp(chunk.type, "eXIf", 4) && rest == be32toh(chunk.length))
				read_exif(reading->picture, (uint8_t *)piece, size);
		}
		/* A checksum ends the chunk. */
		if (skip_bytes(file, 4) < 4)
			missing = 1;
	}
	inflateEnd(&stream);
	return !memcmp(chunk.type, "IEND", 4) && !missing;
}
