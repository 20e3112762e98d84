// SPDX-License-Identifier: GPL-2.0
/* Feeds a file to gdk-pixbuf, within limits that a Pi Zero can bear. */

#include <err.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define MAX_FILE_MIB	256
#define CHUNK_BYTES	4096
/* A progressive JPEG has a dozen. Thousands make a tiny file take minutes. */
#define MAX_PASSES	100
/* A larger JPEG is decoded at a half, a quarter or an eighth of its size. */
#define ENOUGH_PIXELS	2500000
/* A drawing is rendered this many times finer than the canvas. */
#define OVERSAMPLING	4

struct reading {
	struct picture *picture;
	const struct format *format;
	const struct image *canvas;
	const struct style *style;
	/* A PNM whose numbers are text. */
	bool plain;
	GdkPixbufLoader *loader;
	uint64_t height, rows;
};

/* The first reason is the cause. Returns false. */
bool picture_fail(struct picture *picture, const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	if (!picture->error[0])
		vsnprintf(picture->error, sizeof(picture->error), pattern, args);
	va_end(args);
	return false;
}

static bool is_a(const struct reading *reading, const char *name)
{
	return !strcmp(reading->format->name, name);
}

static bool ends_early(const struct reading *reading)
{
	return picture_fail(reading->picture, "broken %s: the file ends early",
			    reading->format->name);
}

static bool lacks_memory(const struct reading *reading)
{
	return picture_fail(reading->picture, "there is not enough free memory for this %s; %s",
			    reading->format->name, is_a(reading, "JPEG") ?
			    "save it smaller, or as baseline, not progressive" : "save it smaller");
}

static bool pass_on(const struct reading *reading, GError *error)
{
	/* A loader that has failed once fails again in silence. */
	if (!error)
		return picture_fail(reading->picture, "broken %s", reading->format->name);
	if (error->code == GDK_PIXBUF_ERROR_INSUFFICIENT_MEMORY ||
	    strstr(error->message, "Backing store"))
		lacks_memory(reading);
	else if (strstr(error->message, "Improper call"))
		ends_early(reading);
	else
		picture_fail(reading->picture, "broken %s: %s", reading->format->name,
			     g_strchomp(error->message));
	g_error_free(error);
	return false;
}

static double decoding_factor(const struct reading *reading, double width, double height)
{
	double factor = 1;

	if (reading->style->fit == FIT_NONE)
		return reading->picture->scaled ? reading->style->scale ?: 1 : 1;
	if (is_a(reading, "SVG")) {
		factor = OVERSAMPLING * MAX(reading->canvas->width, reading->canvas->height) /
			 MAX(width, height);
		/* A whole number keeps a drawing that was made for these dots sharp. */
		return factor < 1 ? factor : floor(factor);
	}
	while (is_a(reading, "JPEG") && factor > 1.0 / 8 &&
	       width * height * factor * factor > ENOUGH_PIXELS)
		factor /= 2;
	return factor;
}

/* This comes with the header, so a huge picture is refused before it costs anything. */
static void on_size(GdkPixbufLoader *loader, int width, int height, struct reading *reading)
{
	double factor = decoding_factor(reading, width, height);
	bool drawn = is_a(reading, "SVG");

	reading->height = ceil(height * factor);
	if (format_allows(reading->format, reading->picture, drawn ? ceil(width * factor) : width,
			  drawn ? reading->height : height))
		gdk_pixbuf_loader_set_size(loader, ceil(width * factor), reading->height);
	else
		gdk_pixbuf_loader_set_size(loader, 0, 0);
}

static void on_rows(GdkPixbufLoader *loader, int x, int y, int width, int height,
		    struct reading *reading)
{
	reading->rows += height;
	if (reading->format->counts_rows && reading->rows > MAX_PASSES * reading->height)
		picture_fail(reading->picture, "broken %s: too many scans", reading->format->name);
}

static bool feed(struct reading *reading, const void *bytes, size_t size)
{
	GError *error = NULL;

	if (!gdk_pixbuf_loader_write(reading->loader, bytes, size, &error))
		return pass_on(reading, error);
	return !reading->picture->error[0];
}

static bool start_loader(struct reading *reading)
{
	const struct format *format = reading->format;

	reading->loader = gdk_pixbuf_loader_new_with_type(format->loader, NULL);
	if (!reading->loader)
		return picture_fail(reading->picture, "to read %s files, install %s", format->name,
				    format->package);
	g_signal_connect(reading->loader, "size-prepared", G_CALLBACK(on_size), reading);
	g_signal_connect(reading->loader, "area-updated", G_CALLBACK(on_rows), reading);
	return true;
}

static void finish_loader(struct reading *reading)
{
	struct picture *picture = reading->picture;
	GdkPixbufAnimation *animation;
	GError *error = NULL;
	const char *tag;

	/* The loader wants white space after a plain file's last number; editors drop it. */
	if (is_a(reading, "PNM") && !picture->error[0] && reading->rows + 1 == reading->height &&
	    reading->plain)
		feed(reading, "\n", 1);
	if (reading->format->counts_rows && reading->rows < reading->height)
		ends_early(reading);
	if (!gdk_pixbuf_loader_close(reading->loader, &error))
		pass_on(reading, error);

	animation = gdk_pixbuf_loader_get_animation(reading->loader);
	if (!picture->error[0] && animation && gdk_pixbuf_animation_get_static_image(animation)) {
		picture->animation = g_object_ref(animation);
		tag = gdk_pixbuf_get_option(gdk_pixbuf_animation_get_static_image(animation),
					    "orientation");
		picture->exif_orientation = tag ? atoi(tag) : picture->exif_orientation;
	} else {
		picture_fail(picture, "broken %s: it holds no picture, or memory ran out",
			     reading->format->name);
	}
	g_object_unref(reading->loader);
}

static void use_whole(struct reading *reading, char *bytes, size_t size)
{
	if (!reading->format->loader) {
		pam_read(reading->picture, reading->format, bytes, size);
	} else if (!reading->format->inspect(reading->picture, (uint8_t *)bytes, size)) {
		ends_early(reading);
	} else if (is_a(reading, "ICO") && ico_only_png(&bytes, &size)) {
		reading->format = format_of(bytes, size);
		use_whole(reading, bytes, size);
	} else if (!reading->loader && start_loader(reading)) {
		feed(reading, bytes, size);
	}
}

/* A JPEG is never held whole: a phone's is as large as all the memory that we may use. */
static void read_rest(struct reading *reading, FILE *file, char *chunk, size_t size)
{
	bool keep = reading->format->inspect || !reading->format->loader, good = true;
	size_t total = 0, kept_size = 0;
	char *kept = NULL;
	FILE *copy = open_memstream(&kept, &kept_size);

	for (; good && size; size = fread(chunk, 1, CHUNK_BYTES, file)) {
		total += size;
		if (total > MAX_FILE_MIB << 20)
			good = picture_fail(reading->picture, "larger than the limit of %d MiB",
					    MAX_FILE_MIB);
		else if (!copy || (keep && fwrite(chunk, 1, size, copy) != size))
			good = lacks_memory(reading);
		else if (reading->loader)
			good = feed(reading, chunk, size);
	}
	if (ferror(file))
		good = picture_fail(reading->picture, "%s", strerror(errno));
	if (copy && fclose(copy))
		good = lacks_memory(reading);

	if (good && keep)
		use_whole(reading, kept, kept_size);
	free(kept);
}

/* The library logs what it then reports as an error. */
static GLogWriterOutput drop_log(GLogLevelFlags level, const GLogField *fields, gsize count,
				 void *unused)
{
	return level & G_LOG_LEVEL_ERROR ? g_log_writer_default(level, fields, count, unused) :
					   G_LOG_WRITER_HANDLED;
}

/* Returns false with a reason in picture->error. */
bool picture_read(struct picture *picture, FILE *file, const struct image *canvas,
		  const struct style *style)
{
	struct reading reading = { picture, NULL, canvas, style };
	static bool log_is_dropped;
	char chunk[CHUNK_BYTES];
	size_t size = fread(chunk, 1, sizeof(chunk), file);

	if (!log_is_dropped)
		g_log_set_writer_func(drop_log, NULL, NULL);
	log_is_dropped = true;

	if (!size)
		return picture_fail(picture, "%s",
				    ferror(file) ? strerror(errno) : "the file is empty");
	/* Some formats are text, and may have been through an editor. */
	if (size > 3 && !memcmp(chunk, "\xef\xbb\xbf", 3))
		memmove(chunk, chunk + 3, size -= 3);

	reading.format = format_of(chunk, size);
	if (!reading.format)
		return picture_fail(picture,
				    "not a PNG, JPEG, PNM, BMP, GIF, XBM, XPM, ICO, TIFF, WebP or SVG file");
	reading.plain = chunk[1] <= '3';
	picture->scaled = is_a(&reading, "SVG");
	if (reading.format->loader && !reading.format->mends && !start_loader(&reading))
		return false;
	read_rest(&reading, file, chunk, size);
	if (reading.loader)
		finish_loader(&reading);
	return !picture->error[0];
}

/* "-" is standard input. Exits with a message if there is no picture to be had. */
struct picture picture_load(const char *path, const struct image *canvas, const struct style *style)
{
	bool piped = !strcmp(path, "-");
	FILE *file = piped ? stdin : fopen(path, "rb");
	struct picture picture = { };

	if (!file)
		err(1, "%s", path);
	limit_to_free_memory();
	if (!picture_read(&picture, file, canvas, style))
		errx(1, "%s: %s", piped ? "standard input" : path, picture.error);
	fclose(file);
	return picture;
}
