// SPDX-License-Identifier: GPL-2.0
/* Reads a file as a stream, within limits that a Pi Zero can bear, for its format's decoder. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define MAX_FILE_MIB	256
#define CHUNK_BYTES	4096

/* The file from its start, though its head has been read. What passes goes to any loader too. */
struct stream {
	struct reading *reading;
	FILE *file;
	const char *head;
	size_t head_size, position;
};

/* The first reason is the cause. Returns false, as the next three do on failure. */
bool picture_fail(struct picture *picture, const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	if (!picture->error[0])
		vsnprintf(picture->error, sizeof(picture->error), pattern, args);
	va_end(args);
	return false;
}

bool reading_ends_early(struct reading *reading)
{
	return picture_fail(reading->picture, "broken %s: the file ends early",
			    reading->format->name);
}

bool reading_lacks_memory(struct reading *reading)
{
	return picture_fail(reading->picture, "there is not enough free memory for this %s; %s",
			    reading->format->name, reading->format->decode == jpeg_read ?
			    "save it smaller, or as baseline, not progressive" : "save it smaller");
}

bool reading_allows(struct reading *reading, uint64_t width, uint64_t height)
{
	const struct format *format = reading->format;

	if (width && height && width <= format->max_megapixels * 1000000ULL / height)
		return true;
	return picture_fail(reading->picture,
			    "the picture is %ju x %ju; a %s may have up to %u megapixels",
			    (uintmax_t)width, (uintmax_t)height, format->name,
			    format->max_megapixels);
}

/* Returns the picture's one frame, for a decoder to fill; or NULL. */
GdkPixbuf *reading_new_still(struct reading *reading, int width, int height, bool has_alpha)
{
	GdkPixbuf *pixels = gdk_pixbuf_new(GDK_COLORSPACE_RGB, has_alpha, 8, width, height);
	GdkPixbufSimpleAnim *still;

	if (!pixels) {
		reading_lacks_memory(reading);
		return NULL;
	}
	still = gdk_pixbuf_simple_anim_new(width, height, 1);
	gdk_pixbuf_simple_anim_add_frame(still, pixels);
	g_object_unref(pixels);
	reading->picture->animation = GDK_PIXBUF_ANIMATION(still);
	return pixels;
}

/* It ends at the first failure of any kind. */
static ssize_t stream_read(void *cookie, char *bytes, size_t size)
{
	struct stream *stream = cookie;
	struct picture *picture = stream->reading->picture;

	if (picture->error[0])
		return 0;
	if (stream->position < stream->head_size) {
		size = MIN(size, stream->head_size - stream->position);
		memcpy(bytes, stream->head + stream->position, size);
	} else {
		size = fread(bytes, 1, MIN(size, CHUNK_BYTES), stream->file);
	}
	stream->position += size;

	if (ferror(stream->file))
		picture_fail(picture, "%s", strerror(errno));
	else if (stream->position > MAX_FILE_MIB << 20)
		picture_fail(picture, "larger than the limit of %d MiB", MAX_FILE_MIB);
	else if (size && stream->reading->loader)
		loader_feed(stream->reading, bytes, size);
	return size;
}

/* Returns how many bytes there were, up to @most. */
uint64_t skip_bytes(FILE *file, uint64_t most)
{
	char chunk[CHUNK_BYTES];
	uint64_t total = 0;
	size_t size;

	while ((size = fread(chunk, 1, MIN(most - total, sizeof(chunk)), file)))
		total += size;
	return total;
}

static void read_and_mend(struct reading *reading, FILE *file)
{
	char chunk[CHUNK_BYTES], *whole = NULL, *bytes;
	size_t size = 0, more;
	FILE *copy = open_memstream(&whole, &size);
	bool held = copy;

	while (held && (more = fread(chunk, 1, sizeof(chunk), file)))
		held = fwrite(chunk, 1, more, copy) == more;
	if ((copy && fclose(copy)) || !held)
		reading_lacks_memory(reading);

	bytes = whole;
	if (!reading->picture->error[0] && !reading->format->mend(reading, &bytes, &size))
		reading_ends_early(reading);
	if (!reading->picture->error[0] && loader_start(reading))
		loader_feed(reading, bytes, size);
	free(whole);
}

static void decode(struct reading *reading, FILE *file)
{
	const struct format *format = reading->format;

	if (format->decode)
		format->decode(reading, file);
	else if (format->mend)
		read_and_mend(reading, file);
	else if (loader_start(reading) && format->inspect && !format->inspect(reading, file))
		reading_ends_early(reading);

	/* A program that writes into a pipe fails unless all is read. */
	skip_bytes(file, UINT64_MAX);
	if (reading->loader)
		loader_finish(reading);
}

/* Returns false with a reason in picture->error. */
bool picture_read(struct picture *picture, FILE *file, const struct image *canvas,
		  const struct style *style)
{
	struct reading reading = { picture, NULL, canvas, style };
	char head[CHUNK_BYTES];
	struct stream stream = { &reading, file, head, fread(head, 1, sizeof(head), file) };

	if (!stream.head_size)
		return picture_fail(picture, "%s",
				    ferror(file) ? strerror(errno) : "the file is empty");
	/* Some formats are text, and may have been through an editor. */
	if (stream.head_size > 3 && !memcmp(head, "\xef\xbb\xbf", 3))
		memmove(head, head + 3, stream.head_size -= 3);

	reading.format = format_of(head, stream.head_size);
	if (!reading.format)
		return picture_fail(picture, "not a " FORMAT_NAMES " file");
	if (!reading.format->max_megapixels)
		return picture_fail(picture, "%s files cannot be read; save it as a PNG or JPEG",
				    reading.format->name);
	picture->scaled = !strcmp(reading.format->name, "SVG");

	file = fopencookie(&stream, "r", (cookie_io_functions_t) { stream_read });
	if (!file)
		return reading_lacks_memory(&reading);
	decode(&reading, file);
	fclose(file);
	return !picture->error[0];
}

/* "-" is standard input. Exits with a message if there is no picture to be had. */
struct picture picture_load(const char *path, const struct image *canvas, const struct style *style)
{
	bool piped = !strcmp(path, "-");
	FILE *file = piped ? stdin : fopen(path, "rb");
	const char *name = piped ? "standard input" : path;
	struct picture picture = { };

	if (!file)
		err(1, "%s", path);
	limit_to_free_memory();
	explain_crashes(name);
	if (!picture_read(&picture, file, canvas, style))
		errx(1, "%s: %s", name, picture.error);
	fclose(file);
	return picture;
}
