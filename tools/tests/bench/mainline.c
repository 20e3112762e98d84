// SPDX-License-Identifier: GPL-2.0
/*
 * Calls mainline's conversion. The module calls the running kernel's own; what is
 * static there, and all of it for the program, bench.sh cuts out of Debian's source
 * package into the two included files. Around them stands only what they refer to.
 */

#include "environment.h"

#ifdef __KERNEL__
#include <linux/iosys-map.h>

#include <drm/drm_device.h>
#include <drm/drm_format_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_print.h>
#include <drm/drm_rect.h>
#else
#include "mainline-types.h"
#include "format-helper.inc"
#endif

struct ssd130x_device {
	struct drm_device drm;
	unsigned int height, page_offset, col_offset;
	bool page_address_mode;
};

/* The bus is left out. */
#define SSD130X_PAGE_HEIGHT			8
#define ssd130x_set_col_range(device, ...)	0
#define ssd130x_set_page_range(device, ...)	0
#define ssd130x_set_page_pos(device, ...)	0
#define ssd130x_write_data(device, ...)		0
#include "ssd130x.inc"

void mainline_to_mono(u8 *mono, const u8 *xrgb, unsigned int width, unsigned int height)
{
	static const struct drm_format_info format = { .format = DRM_FORMAT_XRGB8888,
						       .cpp = { 4 } };
	static struct drm_format_conv_state state;
	static struct drm_framebuffer fb = { .format = &format };
	struct iosys_map from = { .vaddr = (void *)xrgb }, to = { .vaddr = mono };

	fb.pitches[0] = 4 * width;
	drm_fb_xrgb8888_to_mono(&to, NULL, &from, &fb, &(struct drm_rect) { 0, 0, width, height },
				&state);
}

void mainline_to_pages(u8 *pages, u8 *mono, unsigned int width, unsigned int height)
{
	static struct ssd130x_device device;

	device.height = height;
	ssd130x_update_rect(&device, &(struct drm_rect) { 0, 0, width, height }, mono, pages);
}
