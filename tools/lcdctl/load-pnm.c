// SPDX-License-Identifier: GPL-2.0

#include <netpbm/pam.h>
#include <stdio.h>
#include <string.h>

#include "image.h"

/* libnetpbm's error handler is global, and takes no context. */
static struct decoding *current_decoding;

static void on_error(const char *message)
{
	snprintf(current_decoding->error, IMAGE_ERROR_MAX, "broken PNM: %s", message);
}

static uint8_t luma_of_tuple(const struct pam *pam, const sample *samples)
{
	unsigned int values[4], i, colours = pam->depth < 3 ? 1 : 3;

	values[colours] = 255;
	for (i = 0; i < pam->depth; i++)
		values[i] = pnm_scalesample(samples[i], pam->maxval, 255);
	return over_white(colours == 1 ? values[0] : luma_of(values[0], values[1], values[2]),
			  values[colours]);
}

static void read_picture(FILE *file, struct decoding *decoding)
{
	struct pam pam = { };
	tuple *row;
	int x, y;

	pnm_readpaminit(file, &pam, sizeof(pam));
	if (pam.depth > 4)
		pm_error("%u channels are more than colour and alpha", pam.depth);
	/* A row costs the library up to 40 bytes a pixel. */
	if (pam.width > 1000000)
		pm_error("%d pixels is too wide", pam.width);
	if (!decoding_allocate(decoding, pam.width, pam.height))
		return;

	row = pnm_allocpamrow(&pam);
	decoding->scratch = row;
	for (y = 0; y < pam.height; y++) {
		pnm_readpamrow(&pam, row);
		for (x = 0; x < pam.width; x++)
			decoding->image.luma[(size_t)y * pam.width + x] =
				luma_of_tuple(&pam, row[x]);
	}
}

bool decode_pnm(struct decoding *decoding)
{
	/* The library wants white space after a plain file's last number; editors drop it. */
	FILE *file = fmemopen(NULL, decoding->size + 2, "w+");
	jmp_buf escape;

	if (!file) {
		strcpy(decoding->error, "out of memory");
		return false;
	}
	fwrite(decoding->bytes, 1, decoding->size, file);
	if (decoding->bytes[1] <= '3')
		fputc('\n', file);
	rewind(file);

	current_decoding = decoding;
	pm_init("lcdctl", 0);
	pm_setusererrormsgfn(on_error);
	if (!setjmp(escape)) {
		pm_setjmpbuf(&escape);
		read_picture(file, decoding);
	}
	pm_setjmpbuf(NULL);
	fclose(file);
	return !decoding->error[0];
}
