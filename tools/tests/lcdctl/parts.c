// SPDX-License-Identifier: GPL-2.0
/* Prints a file as lcdctl reads it, as a PGM: before any dithering, and perhaps scaled to fit. */

#include <err.h>
#include <stdlib.h>

#include "../../lcdctl/picture/picture.h"

int main(int argc, char **argv)
{
	const struct classification over_white = { .background = CLEAR };
	struct style style = { argc == 4 ? FIT_CONTAIN : FIT_NONE, DITHER_OFF };
	struct rendering rendering = { .style = &style, .shades = 256, .class = over_white };
	struct picture picture;
	struct image image;

	if (argc != 2 && argc != 4)
		errx(2, "usage: lcdctl-parts FILE [WIDTH HEIGHT]");

	image = argc == 4 ? image_new(atoi(argv[2]), atoi(argv[3])) : image_new(1, 1);
	style.alignment = (struct alignment) { PLACE_MIDDLE, PLACE_MIDDLE };
	picture = picture_load(argv[1], &image, &style);
	rendering.picture = &picture;
	for_each_frame(&picture, 1) {
		if (argc == 4)
			render_frame(&rendering, frame.pixels, &image);
		else
			image = picture_to_grey(&over_white, &picture, frame.pixels);
	}
	printf("P5\n%u %u\n255\n", image.width, image.height);
	fwrite(image.luma, image.width, image.height, stdout);
	return 0;
}
