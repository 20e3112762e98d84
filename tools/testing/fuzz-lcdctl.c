// SPDX-License-Identifier: GPL-2.0
/* A libFuzzer target: any bytes as a picture file, and as text. */

#include <stdlib.h>

#include "../lcdctl/layout.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
	struct canvas canvas = { image_new(40, 24), 4, size % 2 };
	struct decoding decoding = { .bytes = bytes, .size = size };

	layout_text(&canvas, (const char *)bytes, size, 1 + size % 3);
	if (image_decode(&decoding)) {
		image_fit(&canvas.image, &decoding.image);
		image_diffuse(&canvas.image, canvas.shades);
		free(decoding.image.luma);
	} else if (!decoding.error[0]) {
		abort();
	}
	free(canvas.image.luma);
	return 0;
}
