// SPDX-License-Identifier: GPL-2.0
/* lcdctl's picture reading with no panel: prints a file as a PGM, or fitted and diffused. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "../lcdctl/image.h"

int main(int argc, char **argv)
{
	struct image image, canvas;

	if (argc != 2 && argc != 5)
		errx(2, "usage: lcdctl-parts FILE [WIDTH HEIGHT SHADES]");

	image = image_load(argv[1]);
	if (argc == 5) {
		canvas = image_new(atoi(argv[2]), atoi(argv[3]));
		image_fit(&canvas, &image);
		image_diffuse(&canvas, atoi(argv[4]));
		free(image.luma);
		image = canvas;
	}
	printf("P5\n%u %u\n255\n", image.width, image.height);
	fwrite(image.luma, image.width, image.height, stdout);
	free(image.luma);
	return 0;
}
