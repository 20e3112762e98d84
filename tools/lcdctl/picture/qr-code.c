// SPDX-License-Identifier: GPL-2.0
/* Finds an upright QR code in a picture, as a scanner does: by the eyes in three of its corners. */

#include <math.h>

#include "picture.h"

#define MAX_EYES	64
/* A code that spans less of the picture's shorter side is only a detail, and is ignored. */
#define LEAST_SHARE	(1.0 / 3)

/* In pixels. */
struct eye {
	double x, y, size;
};

static bool is_dark(const struct image *image, unsigned int threshold, size_t x, size_t y)
{
	return *image_at(image, x, y) < threshold;
}

/* A line through the middle of an eye crosses runs of 1, 1, 3, 1 and 1 squares. */
static int size_if_eye(const int *runs)
{
	int size = runs[0] + runs[1] + runs[2] + runs[3] + runs[4], i;

	for (i = 0; i < 5; i++)
		if (!runs[i] || abs(QR_EYE * runs[i] - size * (i == 2 ? 3 : 1)) > size * 0.6)
			return 0;
	return size;
}

/* @eye has been seen along row @y. Returns whether its column agrees, and then completes it. */
static bool crosses_downwards(const struct image *image, unsigned int threshold, int y,
			      struct eye *eye)
{
	bool middle = is_dark(image, threshold, eye->x, y);
	int runs[5] = { }, top = y, bottom = y + 1, size, ring;

	for (ring = 0; ring < 3; ring++) {
		bool dark = middle != (ring == 1);

		for (; top >= 0 && y - top < eye->size &&
		     is_dark(image, threshold, eye->x, top) == dark; top--)
			runs[2 - ring]++;
		for (; bottom < image->height && bottom - y < eye->size &&
		     is_dark(image, threshold, eye->x, bottom) == dark; bottom++)
			runs[2 + ring]++;
	}
	size = size_if_eye(runs);
	eye->y = (top + 1 + bottom) / 2.0;
	return fabs(size - eye->size) <= eye->size / QR_EYE;
}

static bool is_near(double a, double b, const struct eye *eye)
{
	return fabs(a - b) <= eye->size / QR_EYE;
}

static const struct eye *eye_at(const struct eye *eyes, int count, double x, double y)
{
	while (count--)
		if (is_near(eyes[count].x, x, &eyes[count]) &&
		    is_near(eyes[count].y, y, &eyes[count]))
			return &eyes[count];
	return NULL;
}

/* Adds the eyes that row @y crosses to @eyes, and returns the new count. */
static int find_eyes(const struct image *image, unsigned int threshold, int y, struct eye *eyes,
		     int count)
{
	int runs[5] = { }, x;
	struct eye eye;

	for (x = 1; x <= image->width && count < MAX_EYES; x++) {
		runs[4]++;
		if (x < image->width &&
		    is_dark(image, threshold, x, y) == is_dark(image, threshold, x - 1, y))
			continue;
		eye.size = size_if_eye(runs);
		eye.x = x - eye.size / 2;
		if (eye.size && crosses_downwards(image, threshold, y, &eye) &&
		    !eye_at(eyes, count, eye.x, eye.y))
			eyes[count++] = eye;
		memmove(runs, runs + 1, 4 * sizeof(*runs));
		runs[4] = 0;
	}
	return count;
}

/* The result has 0 squares if there is no code. A real code has 21, 25, 29 and so on. */
struct qr_code qr_code_find(const struct image *image, unsigned int threshold)
{
	double least = LEAST_SHARE * MIN(image->width, image->height), apart, size;
	struct eye eyes[MAX_EYES];
	const struct eye *left, *right, *lower;
	struct qr_code code = { };
	int count = 0, y;

	for (y = 0; y < image->height; y++)
		count = find_eyes(image, threshold, y, eyes, count);
	for (left = eyes; left < eyes + count; left++) {
		for (right = eyes; right < eyes + count; right++) {
			apart = right->x - left->x;
			lower = eye_at(eyes, count, left->x, left->y + apart);
			if (!lower || apart < 1.9 * left->size ||
			    !is_near(left->y, right->y, left) ||
			    !is_near(left->size, right->size, left) ||
			    !is_near(left->size, lower->size, left))
				continue;
			size = (left->size + right->size + lower->size) / 3;
			if (apart + size < MAX(least, code.box.width))
				continue;
			code.squares = SMALLEST_QR +
				       4 * lround(((apart / size + 1) * QR_EYE - SMALLEST_QR) / 4);
			code.box = (struct box) {
				lround(left->x - size / 2), lround(left->y - size / 2),
				lround(apart + size), lround(apart + size),
			};
		}
	}
	return code;
}
