// SPDX-License-Identifier: GPL-2.0
/* PAM, the one Netpbm format that gdk-pixbuf lacks: a few lines of text, then bare samples. */

#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define END_OF_HEADER	"\nENDHDR\n"

static uint64_t field(const char *bytes, const char *end, const char *name)
{
	const char *found = memmem(bytes, end - bytes, name, strlen(name));

	return found ? strtoull(found + strlen(name), NULL, 10) : 0;
}

static const uint8_t *read_pixel(uint8_t *rgba, const uint8_t *from, unsigned int depth,
				 unsigned int most)
{
	uint8_t samples[4];
	unsigned int i;

	for (i = 0; i < depth; i++) {
		unsigned int sample = *from++;

		if (most > 255)
			sample = sample << 8 | *from++;
		samples[i] = (MIN(sample, most) * 255 + most / 2) / most;
	}
	for (i = 0; i < 3; i++)
		rgba[i] = samples[depth < 3 ? 0 : i];
	rgba[3] = depth % 2 ? 255 : samples[depth - 1];
	return from;
}

bool pam_read(struct picture *picture, const struct format *format, const char *bytes, size_t size)
{
	const char *end = memmem(bytes, size, END_OF_HEADER, strlen(END_OF_HEADER));
	uint64_t width, height, depth, most, i;
	GdkPixbufSimpleAnim *still;
	const uint8_t *from;
	GdkPixbuf *pixels;
	uint8_t *rgba;

	if (!end)
		return picture_fail(picture, "broken PAM: the header has no end");
	width = field(bytes, end, "\nWIDTH");
	height = field(bytes, end, "\nHEIGHT");
	depth = field(bytes, end, "\nDEPTH");
	most = field(bytes, end, "\nMAXVAL");
	if (!format_allows(format, picture, width, height))
		return false;
	if (depth < 1 || depth > 4 || most < 1 || most > 65535)
		return picture_fail(picture, "broken PAM: DEPTH must be 1 to 4, MAXVAL 1 to 65535");

	from = (const uint8_t *)end + strlen(END_OF_HEADER);
	if (width * height * depth * (most > 255 ? 2 : 1) > size - ((const char *)from - bytes))
		return picture_fail(picture, "broken PAM: the file ends early");
	pixels = gdk_pixbuf_new(GDK_COLORSPACE_RGB, true, 8, width, height);
	if (!pixels)
		return picture_fail(picture, "there is not enough free memory for this PAM");

	rgba = gdk_pixbuf_get_pixels(pixels);
	for (i = 0; i < width * height; i++)
		from = read_pixel(rgba + 4 * i, from, depth, most);
	still = gdk_pixbuf_simple_anim_new(width, height, 1);
	gdk_pixbuf_simple_anim_add_frame(still, pixels);
	g_object_unref(pixels);
	picture->animation = GDK_PIXBUF_ANIMATION(still);
	return true;
}
