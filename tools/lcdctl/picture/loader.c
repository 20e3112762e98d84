// SPDX-License-Identifier: GPL-2.0
/* Drives a loader of gdk-pixbuf, limits the size of its picture, and explains its errors. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

/* A drawing is rendered this many times finer than the canvas. */
#define OVERSAMPLING		4
/* A JPEG is halved until it has no more pixels than this. */
#define ENOUGH_PIXELS		2500000

/* Only the first reason is kept, as that is the cause. */
bool picture_fail(struct picture *picture, const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	if (!picture->error[0])
		vsnprintf(picture->error, sizeof(picture->error), pattern, args);
	va_end(args);
	return false;
}

bool reading_is(const struct reading *reading, const char *format)
{
	return !strcmp(reading->format, format);
}

bool reading_ends_early(struct reading *reading)
{
	return picture_fail(reading->picture, "broken %s: the file ends early", reading->format);
}

bool reading_lacks_memory(struct reading *reading)
{
	return picture_fail(reading->picture,
			    "there is not enough free memory for this %s; save it smaller%s",
			    *reading->format ? reading->format : "picture",
			    reading_is(reading, "JPEG") ? ", or as baseline, not progressive" : "");
}

static bool pass_on(struct reading *reading, GError *error)
{
	/* A loader that has failed once fails again in silence. */
	if (!error)
		return picture_fail(reading->picture, "broken %s", reading->format);
	if (error->code == GDK_PIXBUF_ERROR_INSUFFICIENT_MEMORY || memory_is_short())
		reading_lacks_memory(reading);
	else
		picture_fail(reading->picture, "broken %s: %s", reading->format,
			     g_strchomp(error->message));
	g_error_free(error);
	return false;
}

static double drawing_factor(const struct reading *reading, double width, double height)
{
	double factor = OVERSAMPLING * MAX(reading->canvas->width, reading->canvas->height) /
			MAX(width, height);

	if (reading->style->fit == FIT_NONE)
		return reading->style->scale ?: 1;
	/* A whole number keeps a drawing that was made for these dots sharp. */
	return factor < 1 ? factor : floor(factor);
}

/* libjpeg can leave out detail as it decodes, which saves most of the time and the memory. */
static double jpeg_factor(const struct reading *reading, double width, double height)
{
	double factor = 1;

	while (reading->style->fit != FIT_NONE && factor > 1.0 / 8 &&
	       width * factor * height * factor > ENOUGH_PIXELS)
		factor /= 2;
	return factor;
}

/* This comes with the header, so a huge picture is refused before it costs anything. */
static void on_size(GdkPixbufLoader *loader, int width, int height, struct reading *reading)
{
	bool jpeg = reading_is(reading, "JPEG");
	double factor = reading->picture->scaled ? drawing_factor(reading, width, height) : 1;
	double across = ceil(width * factor), down = ceil(height * factor);
	unsigned int megapixels = jpeg ? JPEG_MEGAPIXELS : OTHER_MEGAPIXELS;

	factor = jpeg ? jpeg_factor(reading, across, down) : 1;
	if (!across || !down || across * down > megapixels * 1e6) {
		picture_fail(reading->picture,
			     "the picture is %.0f x %.0f; a %s may have up to %u megapixels",
			     across, down, reading->format, megapixels);
		factor = 0;
	}
	gdk_pixbuf_loader_set_size(loader, ceil(across * factor), ceil(down * factor));
}

static void on_rows(GdkPixbufLoader *loader, int x, int y, int width, int height,
		    struct reading *reading)
{
	reading->rows_decoded += height;
}

/* The library logs what it then reports as an error, or ends the program for. */
static GLogWriterOutput drop_log(GLogLevelFlags level, const GLogField *fields, gsize count,
				 void *unused)
{
	return G_LOG_WRITER_HANDLED;
}

static bool refuse_type(struct reading *reading, const char *mime_type, const GError *error)
{
	if (memory_is_short() || strstr(error->message, "failed to map"))
		return reading_lacks_memory(reading);
	if (error->code != GDK_PIXBUF_ERROR_UNKNOWN_TYPE)
		return picture_fail(reading->picture, "%s", error->message);
	if (strstr(mime_type, "svg"))
		return picture_fail(reading->picture, "to read SVG files, install librsvg2-common");
	if (strstr(mime_type, "webp"))
		return picture_fail(reading->picture,
				    "to read WebP files, install webp-pixbuf-loader");
	return picture_fail(reading->picture, "it is %s, not a %s file", mime_type,
			    "PNG, JPEG, PNM, BMP, GIF, XBM, XPM, ICO, TGA, TIFF, WebP or SVG");
}

/* Replaces the loader, if there is one that has not been fed yet. */
bool loader_start(struct reading *reading, const char *mime_type)
{
	g_autofree char *name = NULL, *capitals = NULL;
	static bool log_is_dropped;
	GdkPixbufLoader *loader;
	GError *error = NULL;

	if (!log_is_dropped)
		g_log_set_writer_func(drop_log, NULL, NULL);
	log_is_dropped = true;

	loader = gdk_pixbuf_loader_new_with_mime_type(mime_type, &error);
	if (!loader) {
		refuse_type(reading, mime_type, error);
		g_error_free(error);
		return false;
	}
	if (reading->loader) {
		gdk_pixbuf_loader_close(reading->loader, NULL);
		g_object_unref(reading->loader);
	}

	name = gdk_pixbuf_format_get_name(gdk_pixbuf_loader_get_format(loader));
	capitals = g_ascii_strup(name, -1);
	g_strlcpy(reading->format, capitals, sizeof(reading->format));
	reading->picture->scaled = reading_is(reading, "SVG");
	reading->loader = loader;
	g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size), reading);
	g_signal_connect(loader, "area-updated", G_CALLBACK(on_rows), reading);
	return true;
}

bool loader_feed(struct reading *reading, const void *bytes, size_t size)
{
	GError *error = NULL;

	if (!gdk_pixbuf_loader_write(reading->loader, bytes, size, &error))
		return pass_on(reading, error);
	return !reading->picture->error[0];
}

/* These four loaders leave the rest of a short file blank, and report no error. */
static bool lacks_rows(const struct reading *reading)
{
	GdkPixbuf *pixels = gdk_pixbuf_loader_get_pixbuf(reading->loader);

	return (reading_is(reading, "JPEG") || reading_is(reading, "PNM") ||
		reading_is(reading, "BMP") || reading_is(reading, "PNG")) &&
	       pixels && reading->rows_decoded < gdk_pixbuf_get_height(pixels);
}

void loader_finish(struct reading *reading)
{
	struct picture *picture = reading->picture;
	GdkPixbufAnimation *animation;
	GError *error = NULL;
	const char *tag;

	if (lacks_rows(reading))
		reading_ends_early(reading);
	if (!gdk_pixbuf_loader_close(reading->loader, &error)) {
		/* libjpeg's own words for a progressive file that lacks scans are cryptic. */
		if (reading_is(reading, "JPEG") && !memory_is_short())
			reading_ends_early(reading);
		pass_on(reading, error);
	}

	animation = gdk_pixbuf_loader_get_animation(reading->loader);
	if (!picture->error[0] && animation && gdk_pixbuf_animation_get_static_image(animation)) {
		picture->animation = g_object_ref(animation);
		tag = gdk_pixbuf_get_option(gdk_pixbuf_animation_get_static_image(animation),
					    "orientation");
		picture->exif_orientation = tag ? atoi(tag) : picture->exif_orientation;
	} else if (memory_is_short()) {
		reading_lacks_memory(reading);
	} else {
		picture_fail(picture, "broken %s: it holds no picture", reading->format);
	}
	g_object_unref(reading->loader);
}
