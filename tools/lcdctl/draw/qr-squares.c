// SPDX-License-Identifier: GPL-2.0
/* Draws a text as a QR code, which is dark on light on every kind of panel. */

#include <glib.h>
#include <qrencode.h>

#include "canvas.h"

/* In squares. The standard asks for the wider margin, and scanners do with the narrower. */
#define QUIET_ZONE	4
#define LEAST_MARGIN	1

/* Returns the smallest code that holds @text, with as much error correction as fits into it. */
static QRcode *encode(const char *text)
{
	QRcode *code = QRcode_encodeString(text, 0, QR_ECLEVEL_L, QR_MODE_8, true), *safer;
	QRecLevel level;

	for (level = QR_ECLEVEL_M; code && level <= QR_ECLEVEL_H; level++) {
		safer = QRcode_encodeString(text, 0, level, QR_MODE_8, true);
		if (!safer || safer->width > code->width) {
			QRcode_free(safer);
			break;
		}
		QRcode_free(code);
		code = safer;
	}
	return code;
}

static void draw_squares(struct canvas *canvas, const QRcode *code, int64_t scale,
			 struct alignment alignment)
{
	struct image *image = &canvas->image;
	int64_t side = code->width * scale, left, top, i;
	int64_t margin = MIN((MIN(image->width, image->height) - side) / 2, QUIET_ZONE * scale);
	struct box paper = { .width = side + 2 * margin, .height = side + 2 * margin };

	paper.x = (image->width - paper.width) * alignment.across / 2;
	paper.y = (image->height - paper.height) * alignment.down / 2;
	image_fill(image, image_box(image), canvas->screen->bright ? DARK : CLEAR);
	image_fill(image, paper, CLEAR);

	left = paper.x + margin;
	top = paper.y + margin;
	for (i = 0; i < code->width * code->width; i++)
		if (code->data[i] & 1)
			image_fill(image, (struct box) {
				left + i % code->width * scale, top + i / code->width * scale,
				scale, scale,
			}, DARK);
	canvas->holds_picture = true;
	canvas_show(canvas);
}

/* Returns NULL, or the reason why nothing was drawn. The caller frees the reason. */
char *draw_qr_code(struct canvas *canvas, const char *text, struct alignment alignment)
{
	const struct image *image = &canvas->image;
	QRcode *code = encode(text);
	unsigned int least;
	char *fault = NULL;

	if (!code)
		return format(*text ? "the text is too long for any QR code" :
				      "a QR code cannot be empty");
	least = code->width + 2 * LEAST_MARGIN;
	if (least > MIN(image->width, image->height))
		fault = format("the QR code does not fit %ux%u dots; it needs %ux%u, or less text",
			       image->width, image->height, least, least);
	else
		draw_squares(canvas, code, MIN(image->width, image->height) / least, alignment);
	QRcode_free(code);
	return fault;
}
