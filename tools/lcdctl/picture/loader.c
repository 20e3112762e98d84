// SPDX-License-Identifier: GPL-2.0
/* Feeds gdk-pixbuf, which decodes all but JPEG and PNM, and puts its errors in plain words. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"

/* A drawing is rendered this many times finer than the canvas. */
#define OVERSAMPLING	4

static bool pass_on(struct reading *reading, GError *error)
{
	/* A loader that has failed once fails again in silence. */
	if (!error)
		return picture_fail(reading->picture, "broken %s", reading->format->name);
	if (error->code == GDK_PIXBUF_ERROR_INSUFFICIENT_MEMORY || memory_is_short())
		reading_lacks_memory(reading);
	else
		picture_fail(reading->picture, "broken %s: %s", reading->format->name,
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

/* This comes with the header, so a huge picture is refused before it costs anything. */
static void on_size(GdkPixbufLoader *loader, int width, int height, struct reading *reading)
{
	double factor = reading->picture->scaled ? drawing_factor(reading, width, height) : 1;

	if (reading_allows(reading, ceil(width * factor), ceil(height * factor)))
		gdk_pixbuf_loader_set_size(loader, ceil(width * factor), ceil(height * factor));
	else
		gdk_pixbuf_loader_set_size(loader, 0, 0);
}

/* The library logs what it then reports as an error, or ends the program for. */
static GLogWriterOutput drop_log(GLogLevelFlags level, const GLogField *fields, gsize count,
				 void *unused)
{
	return G_LOG_WRITER_HANDLED;
}

bool loader_start(struct reading *reading)
{
	const struct format *format = reading->format;
	static bool log_is_dropped;
	GError *error = NULL;

	if (!log_is_dropped)
		g_log_set_writer_func(drop_log, NULL, NULL);
	log_is_dropped = true;

	reading->loader = gdk_pixbuf_loader_new_with_type(format->loader, &error);
	if (reading->loader)
		return g_signal_connect(reading->loader, "size-prepared", G_CALLBACK(on_size),
					reading);
	if (memory_is_short() || strstr(error->message, "failed to map"))
		return reading_lacks_memory(reading);
	if (error->code == GDK_PIXBUF_ERROR_UNKNOWN_TYPE || strstr(error->message, "No such file"))
		return picture_fail(reading->picture, "to read %s files, install %s", format->name,
				    format->package);
	return picture_fail(reading->picture, "%s", error->message);
}

bool loader_feed(struct reading *reading, const void *bytes, size_t size)
{
	GError *error = NULL;

	if (!gdk_pixbuf_loader_write(reading->loader, bytes, size, &error))
		return pass_on(reading, error);
	return !reading->picture->error[0];
}

void loader_finish(struct reading *reading)
{
	struct picture *picture = reading->picture;
	GdkPixbufAnimation *animation;
	GError *error = NULL;
	const char *tag;

	if (!gdk_pixbuf_loader_close(reading->loader, &error))
		pass_on(reading, error);

	animation = gdk_pixbuf_loader_get_animation(reading->loader);
	if (!picture->error[0] && animation && gdk_pixbuf_animation_get_static_image(animation)) {
		picture->animation = g_object_ref(animation);
		tag = gdk_pixbuf_get_option(gdk_pixbuf_animation_get_static_image(animation),
					    "orientation");
		picture->exif_orientation = tag ? atoi(tag) : picture->exif_orientation;
	} else if (memory_is_short()) {
		reading_lacks_memory(reading);
	} else {
		picture_fail(picture, "broken %s: it holds no picture", reading->format->name);
	}
	g_object_unref(reading->loader);
}
