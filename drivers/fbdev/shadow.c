// SPDX-License-Identifier: GPL-2.0
/* The shadow buffer, which holds the fbdev device's pixels and is a framebuffer for the plane. */

#include <linux/slab.h>

#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>

#include "fbdev.h"

/* A program can show one page while it draws on the other. */
#define PAGES	2

static const struct depth {
	unsigned int bpp;
	u32 format;
	struct fb_bitfield red, green, blue;
} depths[] = {
	{ 1, DRM_FORMAT_R1, { 0, 1 }, { 0, 1 }, { 0, 1 } },
	{ 8, DRM_FORMAT_R8, { 0, 8 }, { 0, 8 }, { 0, 8 } },
	{ 16, DRM_FORMAT_RGB565, { 11, 5 }, { 5, 6 }, { 0, 5 } },
	{ 32, DRM_FORMAT_XRGB8888, { 16, 8 }, { 8, 8 }, { 0, 8 } },
};

static const struct drm_framebuffer_funcs framebuffer_funcs = {
	.destroy = drm_gem_fb_destroy,
	.create_handle = drm_gem_fb_create_handle,
};

/* This is not a dumb buffer, because some kernels pad the rows of those or refuse grey formats. */
static struct drm_framebuffer *create_framebuffer(struct drm_device *drm, unsigned int width,
						  unsigned int height, u32 format)
{
	struct drm_gem_shmem_object *shmem;
	struct drm_framebuffer *fb;
	int ret;

	fb = kzalloc(sizeof(*fb), GFP_KERNEL);
	if (!fb)
		return ERR_PTR(-ENOMEM);

	fb->dev = drm;
	fb->format = drm_format_info(format);
	fb->width = width;
	fb->height = height;
	fb->pitches[0] = drm_format_info_min_pitch(fb->format, 0, width);

	shmem = drm_gem_shmem_create(drm, fb->pitches[0] * height);
	if (IS_ERR(shmem)) {
		ret = PTR_ERR(shmem);
		goto free_fb;
	}
	fb->obj[0] = &shmem->base;

	ret = drm_framebuffer_init(drm, fb, &framebuffer_funcs);
	if (ret)
		goto put_object;
	return fb;

put_object:
	drm_gem_object_put(&shmem->base);
free_fb:
	kfree(fb);
	return ERR_PTR(ret);
}

static void describe_shadow(struct fb_info *info, const struct drm_framebuffer *fb,
			    const struct depth *depth)
{
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.visual = depth->bpp == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = fb->pitches[0];
	/* Both pages count, as programs map the device before they ask for the second. */
	info->fix.smem_len = fb->pitches[0] * fb->height;
	info->fix.ypanstep = 1;

	info->var.xres = fb->width;
	info->var.xres_virtual = info->var.xres;
	info->var.bits_per_pixel = depth->bpp;
	info->var.grayscale = depth->bpp <= 8;
	info->var.red = depth->red;
	info->var.green = depth->green;
	info->var.blue = depth->blue;
}

/* @bpp is rounded up to a depth that exists. */
int monolcd_shadow_create(struct monolcd_fbdev *fbdev, unsigned int width, unsigned int height,
			  unsigned int bpp)
{
	struct drm_device *drm = &fbdev->lcd->drm;
	const struct depth *depth = depths;
	struct drm_framebuffer *fb;
	int ret;

	while (depth->bpp < bpp && depth < &depths[ARRAY_SIZE(depths) - 1])
		depth++;

	fb = create_framebuffer(drm, width, PAGES * height, depth->format);
	if (IS_ERR(fb))
		return PTR_ERR(fb);

	ret = drm_gem_fb_vmap(fb, fbdev->map, NULL);
	if (ret) {
		drm_framebuffer_put(fb);
		return ret;
	}

	fbdev->fb = fb;
	WRITE_ONCE(fbdev->lcd->shadow, fb);
	fbdev->info->screen_buffer = fbdev->map[0].vaddr;
	fbdev->info->var.yres = height;
	fbdev->info->var.yres_virtual = height;
	describe_shadow(fbdev->info, fb, depth);
	return 0;
}

void monolcd_shadow_destroy(struct monolcd_fbdev *fbdev)
{
	WRITE_ONCE(fbdev->lcd->shadow, NULL);
	drm_gem_fb_vunmap(fbdev->fb, fbdev->map);
	drm_framebuffer_put(fbdev->fb);
}
