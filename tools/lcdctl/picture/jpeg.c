// SPDX-License-Identifier: GPL-2.0
/*
 * JPEG, straight from libjpeg. gdk-pixbuf reads no arithmetic coding, and over glycin it
 * would decode a camera's photo at its full size.
 */

#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

#include <jerror.h>

#include "picture.h"

#define EXIF_MARKER	(JPEG_APP0 + 1)
/* A progressive JPEG has a dozen. Thousands make a tiny file take minutes. */
#define MAX_SCANS	100
/* A larger one is decoded at a half, a quarter or an eighth of its size. */
#define ENOUGH_PIXELS	2500000

struct decoder {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	struct reading *reading;
	bool at_end;
	jmp_buf escape;
};

static void on_error(j_common_ptr jpeg)
{
	struct decoder *decoder = (struct decoder *)jpeg;
	int code = jpeg->err->msg_code;
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	if (code == JERR_OUT_OF_MEMORY || code == JERR_NO_BACKING_STORE)
		reading_lacks_memory(decoder->reading);
	else if (decoder->at_end)
		reading_ends_early(decoder->reading);
	else
		picture_fail(decoder->reading->picture, "broken JPEG: %s", message);
	longjmp(decoder->escape, 1);
}

/* The library paints the rest of a short file grey. Only a plain one tells if there is any. */
static void on_warning(j_common_ptr jpeg, int level)
{
	struct decoder *decoder = (struct decoder *)jpeg;
	int code = jpeg->err->msg_code;

	decoder->at_end |= code == JWRN_JPEG_EOF;
	if (decoder->at_end && (code == JWRN_HIT_MARKER || code == JWRN_MUST_RESYNC ||
				decoder->jpeg.arith_code || decoder->jpeg.progressive_mode ||
				decoder->jpeg.comps_in_scan < decoder->jpeg.num_components))
		on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
	struct decoder *decoder = (struct decoder *)jpeg;

	if (decoder->jpeg.input_scan_number > MAX_SCANS) {
		picture_fail(decoder->reading->picture, "broken JPEG: too many scans");
		longjmp(decoder->escape, 1);
	}
}

/* In place. Adobe's files store 255 for no ink. */
static void inks_to_rgba(uint8_t *pixel, size_t count, bool adobe)
{
	unsigned int flip = adobe ? 0 : 255, i;

	for (; count--; pixel += 4) {
		for (i = 0; i < 3; i++)
			pixel[i] = (pixel[i] ^ flip) * (pixel[3] ^ flip) / 255;
		pixel[3] = 255;
	}
}

static void choose_size(struct jpeg_decompress_struct *jpeg, const struct style *style)
{
	uint64_t pixels = (uint64_t)jpeg->image_width * jpeg->image_height;

	jpeg->scale_num = 1;
	jpeg->scale_denom = 1;
	while (style->fit != FIT_NONE && jpeg->scale_denom < 8 &&
	       pixels > (uint64_t)ENOUGH_PIXELS * jpeg->scale_denom * jpeg->scale_denom)
		jpeg->scale_denom *= 2;
}

static void decode(struct jpeg_decompress_struct *jpeg, struct reading *reading)
{
	jpeg_saved_marker_ptr marker;
	GdkPixbuf *pixels;
	bool inks;

	jpeg_save_markers(jpeg, EXIF_MARKER, UINT16_MAX);
	jpeg_read_header(jpeg, true);
	if (!reading_allows(reading, jpeg->image_width, jpeg->image_height))
		return;
	for (marker = jpeg->marker_list; marker; marker = marker->next)
		if (marker->data_length > 6 && !memcmp(marker->data, "Exif", 5))
			read_exif(reading->picture, marker->data, marker->data_length);

	inks = jpeg->num_components == 4;
	jpeg->out_color_space = inks ? JCS_CMYK : JCS_RGB;
	choose_size(jpeg, reading->style);
	jpeg_start_decompress(jpeg);
	pixels = reading_new_still(reading, jpeg->output_width, jpeg->output_height, inks);
	while (pixels && jpeg->output_scanline < jpeg->output_height) {
		uint8_t *row = gdk_pixbuf_get_pixels(pixels) +
			       (size_t)jpeg->output_scanline * gdk_pixbuf_get_rowstride(pixels);

		jpeg_read_scanlines(jpeg, &row, 1);
		if (inks)
			inks_to_rgba(row, jpeg->output_width, jpeg->saw_Adobe_marker);
	}
}

bool jpeg_read(struct reading *reading, FILE *file)
{
	struct decoder decoder = { .reading = reading, .progress.progress_monitor = on_progress };

	decoder.jpeg.err = jpeg_std_error(&decoder.errors);
	decoder.errors.error_exit = on_error;
	decoder.errors.emit_message = on_warning;
	if (!setjmp(decoder.escape)) {
		jpeg_create_decompress(&decoder.jpeg);
		decoder.jpeg.progress = &decoder.progress;
		jpeg_stdio_src(&decoder.jpeg, file);
		decode(&decoder.jpeg, reading);
	}
	jpeg_destroy_decompress(&decoder.jpeg);
	return !reading->picture->error[0];
}
