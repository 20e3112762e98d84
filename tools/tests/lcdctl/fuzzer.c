// SPDX-License-Identifier: GPL-2.0
/* A libFuzzer target: any bytes as a picture file, as text, and as a bitmap font. */

#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../../lcdctl/picture/picture.h"
#include "../../lcdctl/text/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void as_text(const uint8_t *bytes, size_t size, struct image *canvas)
{
	static struct font *fonts[4];
	struct page page = page_new(3, size % 3, size % 5 < 2);
	struct layout layout = { NULL, { size % 3, size % 7 % 3 } };
	struct decoder decoder = { .is_stream = true };

	fonts[size % 4] = fonts[size % 4] ?: font_small(size % 4, 1);
	layout.font = fonts[size % 4];
	decode(&decoder, &page, (const char *)bytes, size / 2);
	decode(&decoder, &page, (const char *)bytes + size / 2, size - size / 2);
	decode_end(&decoder, &page);
	layout_page(&layout, &page, image_box(canvas));
	layout_draw(&layout, NULL, canvas);
	layout_free(&layout);
	g_ptr_array_unref(page.lines);
}

static void as_picture(const uint8_t *bytes, size_t size, struct image *canvas)
{
	struct style style = { size % 2 ? FIT_AUTO : size % 5 };
	FILE *file = fmemopen((void *)bytes, size, "r");
	struct rendering rendering;
	struct picture picture = { };

	if (!picture_read(&picture, file, "", canvas, &style)) {
		if (!picture.error[0])
			abort();
	} else if (gdk_pixbuf_animation_get_width(picture.animation) < 500 &&
		   gdk_pixbuf_animation_get_height(picture.animation) < 500) {
		rendering = rendering_for(&picture, &style, canvas, 4);
		for_each_frame(&picture, SAMPLED_PIXELS)
			render_frame(&rendering, frame.pixels, canvas);
	}
	if (picture.animation)
		g_object_unref(picture.animation);
	fclose(file);
}

static void as_font(const uint8_t *bytes, size_t size)
{
	int fd = memfd_create("font", 0);
	const struct glyph_place *place;
	struct font font = { };
	unsigned int i;
	char path[32];

	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);
	if (write(fd, bytes, size) > 0 && !font_file_open(&font, path, 0) && font.glyphs) {
		for (i = 0; i < MIN(font.glyphs->places->len, 8); i++) {
			place = &g_array_index(font.glyphs->places, struct glyph_place, i);
			gzseek(font.glyphs->file, place->offset, SEEK_SET);
			g_free(font.glyphs->read_glyph(font.glyphs));
		}
	}
	font_file_close(&font);
	close(fd);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
	struct image canvas = image_new(40, 24);

	/* Text is slow where each odd character sends for a font. */
	as_text(bytes, MIN(size, 64), &canvas);
	if (size)
		as_picture(bytes, size, &canvas);
	if (size && (*bytes == 0x72 || *bytes == 'S'))
		as_font(bytes, size);
	free(canvas.luma);
	return 0;
}
