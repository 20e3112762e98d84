// SPDX-License-Identifier: GPL-2.0

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

static void on_error(png_struct *png, const char *message)
{
	struct decoding *decoding = png_get_error_ptr(png);

	snprintf(decoding->error, IMAGE_ERROR_MAX, "broken PNG: %s", message);
	png_longjmp(png, 1);
}

/* Warnings are about chunks that do not change the picture. */
static void on_warning(png_struct *png, const char *message)
{
}

static void read_bytes(png_struct *png, png_byte *buffer, size_t size)
{
	struct decoding *decoding = png_get_io_ptr(png);

	if (size > decoding->size)
		png_error(png, "the file ends early");
	memcpy(buffer, decoding->bytes, size);
	decoding->bytes += size;
	decoding->size -= size;
}

/* Each pass of an interlaced picture is a small picture of its own, so one row will do. */
static void read_pass(png_struct *png, struct decoding *decoding, bool interlaced, int pass)
{
	const struct image *image = &decoding->image;
	size_t left = interlaced ? PNG_PASS_START_COL(pass) : 0, x;
	size_t y = interlaced ? PNG_PASS_START_ROW(pass) : 0;

	for (; left < image->width && y < image->height;
	     y += interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1) {
		uint8_t *rgba = decoding->scratch;

		png_read_row(png, rgba, NULL);
		for (x = left; x < image->width;
		     x += interlaced ? PNG_PASS_COL_OFFSET(pass) : 1, rgba += 4)
			image->luma[y * image->width + x] =
				over_white(luma_of(rgba[0], rgba[1], rgba[2]), rgba[3]);
	}
}

static void read_picture(png_struct *png, png_info *info, struct decoding *decoding)
{
	png_uint_32 exif_size;
	png_byte *exif;
	bool interlaced;
	int pass;

	png_set_read_fn(png, decoding, read_bytes);
	png_read_info(png, info);
	if (!decoding_allocate(decoding, png_get_image_width(png, info),
			       png_get_image_height(png, info)))
		return;

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 255, PNG_FILLER_AFTER);
	png_read_update_info(png, info);
	decoding->scratch = malloc(png_get_rowbytes(png, info));
	if (!decoding->scratch)
		png_error(png, "out of memory");

	interlaced = png_get_interlace_type(png, info) != PNG_INTERLACE_NONE;
	for (pass = 0; pass < (interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++)
		read_pass(png, decoding, interlaced, pass);

	png_read_end(png, info);
	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		decoding_read_exif(decoding, exif, exif_size);
}

bool decode_png(struct decoding *decoding)
{
	png_struct *png = png_create_read_struct(PNG_LIBPNG_VER_STRING, decoding, on_error,
						 on_warning);
	png_info *info = png_create_info_struct(png);

	if (!info)
		strcpy(decoding->error, "out of memory");
	else if (!setjmp(png_jmpbuf(png)))
		read_picture(png, info, decoding);

	png_destroy_read_struct(&png, &info, NULL);
	return !decoding->error[0];
}
