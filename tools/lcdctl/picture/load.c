// SPDX-License-Identifier: GPL-2.0
/* Streams a picture file into gdk-pixbuf, within limits that a Pi Zero can bear. */

#include <err.h>
#include <errno.h>
#include <gio/gio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define MAX_FILE_MIB	256
#define CHUNK_BYTES	4096
#define C_ARRAY_TYPE	"image/x-xbitmap"

/* Gives the file from its start, though its head has been read already. */
struct stream {
	struct reading *reading;
	FILE *file;
	const char *head;
	size_t head_size, position;
};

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
	else if (size && stream->reading->feeding)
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
	if (!reading->picture->error[0] &&
	    !(reading_is(reading, "ICO") ? mend_ico : mend_webp)(reading, &bytes, &size))
		reading_ends_early(reading);
	if (!reading->picture->error[0])
		loader_feed(reading, bytes, size);
	free(whole);
}

static void decode(struct reading *reading, FILE *file, const char *head)
{
	reading->feeding = !reading_is(reading, "ICO") && !reading_is(reading, "WEBP");
	if (!reading->feeding)
		read_and_mend(reading, file);
	else if (reading_is(reading, "PNG") && !inspect_png(reading, file))
		reading_ends_early(reading);

	/* A program that writes into a pipe fails unless all is read. */
	skip_bytes(file, UINT64_MAX);
	/* The loader takes the last number of a plain PNM only if something follows it. */
	if (reading_is(reading, "PNM") && head[1] <= '3' && !reading->picture->error[0])
		loader_feed(reading, "\n", 1);
}

/*
 * The content counts before the name, as a browser may save a WebP as "photo.jpg". GIO's answer
 * would get some ordinary files refused. It takes an XBM for C source, and an SVG that is packed
 * or starts with a long comment for gzip or HTML. It also has a type of its own for animated PNGs.
 * Any text with a brace goes to the reader of C arrays, which can say what the file lacks.
 */
static char *mime_type_of(const char *name, const char *head, size_t size)
{
	g_autofree char *type = g_content_type_guess(NULL, (const guchar *)head, size, NULL);
	bool is_text = g_content_type_is_a(type, "text/plain");

	if (g_content_type_is_a(type, "image/png"))
		return g_strdup("image/png");
	if (g_content_type_is_a(type, "application/gzip") ||
	    (is_text && memmem(head, size, "<svg", 4)))
		return g_strdup("image/svg+xml");
	if (g_str_has_prefix(type, "text/") &&
	    (g_str_has_prefix(type, "text/x-c") || memmem(head, size, "#define", 7) ||
	     memchr(head, '{', size)))
		return g_strdup(C_ARRAY_TYPE);
	/* Most kinds of TGA have no signature. */
	if (g_content_type_is_unknown(type))
		return g_content_type_guess(name, NULL, 0, NULL);
	return g_steal_pointer(&type);
}

/* Returns false with a reason in picture->error. */
bool picture_read(struct picture *picture, FILE *file, const char *name,
		  const struct image *canvas, const struct style *style)
{
	struct reading reading = { picture, canvas, style };
	char head[CHUNK_BYTES];
	struct stream stream = { &reading, file, head, fread(head, 1, sizeof(head), file) };
	g_autofree char *mime_type = NULL;

	if (!stream.head_size)
		return picture_fail(picture, "%s",
				    ferror(file) ? strerror(errno) : "the file is empty");
	/* Some formats are text, and an editor may have added a byte order mark. */
	if (stream.head_size > 3 && !memcmp(head, "\xef\xbb\xbf", 3))
		memmove(head, head + 3, stream.head_size -= 3);

	mime_type = mime_type_of(name, head, stream.head_size);
	file = fopencookie(&stream, "r", (cookie_io_functions_t) { stream_read });
	if (!file)
		return reading_lacks_memory(&reading);

	if (!strcmp(mime_type, C_ARRAY_TYPE)) {
		read_c_bitmap(picture, file);
	} else if (loader_start(&reading, mime_type)) {
		decode(&reading, file, head);
		loader_finish(&reading);
	}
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
	if (!picture_read(&picture, file, name, canvas, style))
		errx(1, "%s: %s", name, picture.error);
	if (picture.warning)
		warnx("%s: %s", name, picture.warning);
	fclose(file);
	return picture;
}
