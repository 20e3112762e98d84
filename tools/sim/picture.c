// SPDX-License-Identifier: GPL-2.0
/* The demo's picture as raw XRGB8888, sized for the first panel in a device tree. */

#include <err.h>
#include <math.h>
#include <stdlib.h>

#include "../lcdctl/image.h"
#include "tree.h"
#include "wiring.h"

static struct wiring wiring;

/* A lit ball on the right, with room for the console's text on the left. */
static void draw_ball(struct image *canvas)
{
	double radius = fmin(canvas->height / 2.0, canvas->width / 4.0) - 2;
	unsigned int x, y;

	for (y = 0; y < canvas->height; y++) {
		for (x = 0; x < canvas->width; x++) {
			double right = (x - (canvas->width - radius - 3)) / radius;
			double down = (y + 0.5 - canvas->height / 2.0) / radius;
			double depth = 1 - right * right - down * down;
			double light = depth < 0 ? 1 : 0.45 * (-right - down) + 0.77 * sqrt(depth);

			canvas->luma[y * canvas->width + x] =
				255 * pow(fmin(fmax(light, 0), 1), 1.3);
		}
	}
}

int main(int argc, char **argv)
{
	const struct wired_panel *panel = wiring.panels;
	const struct sim_module *module = &panel->chip.module;
	struct image canvas, image;
	unsigned int flip = 0, i;

	if (argc < 2 || argc > 3)
		errx(2, "usage: picture DEVICE-TREE [IMAGE] >RAW");
	wiring_read(&wiring, tree_load(argv[1]));
	if (!wiring.count)
		errx(2, "%s has no panel", argv[1]);

	canvas = panel->sideways ? image_new(module->height, module->width) :
				   image_new(module->width, module->height);
	/* The console's mode, where a bright pixel is a dark dot. */
	if (module->model == &sim_hd44780) {
		canvas = image_new(module->width / 5 * 8, module->height);
		flip = 255;
	}
	if (argc == 3) {
		image = image_load(argv[2]);
		image_fit(&canvas, &image);
	} else {
		draw_ball(&canvas);
	}
	image_diffuse(&canvas, panel->shades);

	for (i = 0; i < canvas.width * canvas.height; i++)
		fwrite(&(uint32_t) { (canvas.luma[i] ^ flip) * 0x010101 }, 4, 1, stdout);
	return 0;
}
