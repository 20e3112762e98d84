// SPDX-License-Identifier: GPL-2.0
/* The PNG writer, for previews and for the pictures of emulated panels. */

#include <err.h>
#include <gdk-pixbuf/gdk-pixbuf.h>

#include "image.h"

/* @rgb has three bytes a pixel. The caller frees the file's bytes. */
char *png_encode(const uint8_t *rgb, unsigned int width, unsigned int height, size_t *size)
{
	GdkPixbuf *pixels = gdk_pixbuf_new_from_data(rgb, GDK_COLORSPACE_RGB, false, 8, width,
						     height, 3 * width, NULL, NULL);
	GError *error = NULL;
	char *bytes;

	if (!gdk_pixbuf_save_to_buffer(pixels, &bytes, size, "png", &error, NULL))
		errx(1, "%s", error->message);
	g_object_unref(pixels);
	return bytes;
}
