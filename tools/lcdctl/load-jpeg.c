// SPDX-License-Identifier: GPL-2.0

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#include <jerror.h>

#include "image.h"

#define EXIF_MARKER	(JPEG_APP0 + 1)
/* Real files have a dozen. Thousands make a tiny file take minutes. */
#define MAX_SCANS	100

struct reader {
	struct jpeg_decompress_struct jpeg;
	struct jpeg_error_mgr errors;
	struct jpeg_progress_mgr progress;
	struct decoding *decoding;
	jmp_buf escape;
};

static void give_up(struct reader *reader, const char *reason)
{
	snprintf(reader->decoding->error, IMAGE_ERROR_MAX, "broken JPEG: %s", reason);
	longjmp(reader->escape, 1);
}

static void on_error(j_common_ptr jpeg)
{
	char message[JMSG_LENGTH_MAX];

	jpeg->err->format_message(jpeg, message);
	give_up((struct reader *)jpeg, message);
}

/* The library only warns of lost data, and paints it grey. Cameras' padding is harmless. */
static void on_message(j_common_ptr jpeg, int level)
{
	int code = jpeg->err->msg_code;

	if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR &&
	    code != JWRN_NOT_SEQUENTIAL && code != JWRN_ADOBE_XFORM)
		on_error(jpeg);
}

static void on_progress(j_common_ptr jpeg)
{
	struct reader *reader = (struct reader *)jpeg;

	if (reader->jpeg.input_scan_number > MAX_SCANS)
		give_up(reader, "too many scans");
}

/* Adobe's files, the only CMYK ones in practice, store 255 for no ink. */
static uint8_t luma_of_inks(const JSAMPLE *cmyk, bool adobe)
{
	unsigned int flip = adobe ? 0 : 255;

	return luma_of(cmyk[0] ^ flip, cmyk[1] ^ flip, cmyk[2] ^ flip) * (cmyk[3] ^ flip) / 255;
}

static void read_picture(struct jpeg_decompress_struct *jpeg, struct decoding *decoding)
{
	jpeg_saved_marker_ptr marker;
	JSAMPARRAY row;
	bool inks;
	size_t x;

	jpeg_mem_src(jpeg, decoding->bytes, decoding->size);
	jpeg_save_markers(jpeg, EXIF_MARKER, 0xffff);
	jpeg_read_header(jpeg, TRUE);
	if (!decoding_allocate(decoding, jpeg->image_width, jpeg->image_height))
		return;

	for (marker = jpeg->marker_list; marker; marker = marker->next)
		if (marker->data_length > 6 && !memcmp(marker->data, "Exif\0", 6))
			decoding_read_exif(decoding, marker->data + 6, marker->data_length - 6);

	inks = jpeg->num_components == 4;
	jpeg->out_color_space = inks ? JCS_CMYK : JCS_GRAYSCALE;
	jpeg_start_decompress(jpeg);
	row = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, 4 * jpeg->output_width, 1);
	while (jpeg->output_scanline < jpeg->output_height) {
		uint8_t *luma =
			decoding->image.luma + (size_t)jpeg->output_scanline * jpeg->output_width;

		jpeg_read_scanlines(jpeg, row, 1);
		for (x = 0; x < jpeg->output_width; x++)
			luma[x] = inks ? luma_of_inks(*row + 4 * x, jpeg->saw_Adobe_marker) :
					 (*row)[x];
	}
}

bool decode_jpeg(struct decoding *decoding)
{
	struct reader reader = { .decoding = decoding, .progress.progress_monitor = on_progress };

	reader.jpeg.err = jpeg_std_error(&reader.errors);
	reader.errors.error_exit = on_error;
	reader.errors.emit_message = on_message;

	if (!setjmp(reader.escape)) {
		jpeg_create_decompress(&reader.jpeg);
		reader.jpeg.progress = &reader.progress;
		read_picture(&reader.jpeg, decoding);
	}
	jpeg_destroy_decompress(&reader.jpeg);
	return !decoding->error[0];
}
