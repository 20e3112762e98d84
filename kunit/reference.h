/* SPDX-License-Identifier: GPL-2.0 */
/* What a picture should look like on the glass, one dot at a time and with no tricks. */
#ifndef REFERENCE_H
#define REFERENCE_H

#include "../tools/sim/chips/sim.h"

struct reference {
	const __u8 *pixels;
	unsigned int pitch;
	/* 4 for XRGB8888, 2 for RGB565, 1 for R8 */
	unsigned int pixel_bytes;
	/* Of the glass */
	unsigned int width, height, rotation;
	unsigned int shades, threshold;
	bool dither, invert;
};

unsigned int reference_dot(const struct reference *picture, unsigned int x, unsigned int y);

#endif
