// SPDX-License-Identifier: GPL-2.0
/* The primary plane: a commit converts the damage, and does no more. */

#include <linux/dma-direction.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_print.h>

#include "kms.h"

/* Setting up a conversion costs about as much as this many pixels. */
#define RECT_OVERHEAD_PIXELS	256

/* There is nothing behind the plane, so alpha is ignored. */
static const u32 formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R8,
	DRM_FORMAT_ARGB8888, DRM_FORMAT_R2, DRM_FORMAT_R1,
};

static const u64 modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };

static enum monolcd_format source_format(const struct drm_framebuffer *fb)
{
	switch (fb->format->format) {
	case DRM_FORMAT_RGB565:
		return MONOLCD_RGB565;
	case DRM_FORMAT_R8:
		return MONOLCD_R8;
	case DRM_FORMAT_R2:
		return MONOLCD_R2;
	case DRM_FORMAT_R1:
		return MONOLCD_R1;
	default:
		return MONOLCD_XRGB8888;
	}
}

/* Returns the part of the framebuffer that is on show. */
static struct monolcd_source source_of(const struct drm_plane_state *state, const u8 *pixels)
{
	const struct monolcd_source all = {
		.pixels = pixels,
		.pitch = state->fb->pitches[0],
		.format = source_format(state->fb),
	};

	return monolcd_source_from(&all, state->src.x1 >> 16, state->src.y1 >> 16);
}

/* A plane that is visible covers its CRTC, so its size tells the mode. */
static bool find_mode(const struct drm_plane_state *state, unsigned int *mode)
{
	return monolcd_find_mode(&to_monolcd(state->plane->dev)->panel, drm_rect_width(&state->dst),
				 drm_rect_height(&state->dst), mode);
}

static int plane_atomic_check(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc_state =
		new->crtc ? drm_atomic_get_new_crtc_state(state, new->crtc) : NULL;
	unsigned int mode;
	int ret;

	ret = drm_atomic_helper_check_plane_state(new, crtc_state, DRM_PLANE_NO_SCALING,
						  DRM_PLANE_NO_SCALING, false, true);
	if (ret)
		return ret;
	return !new->visible || find_mode(new, &mode) ? 0 : -EINVAL;
}

/* Clips may overlap and come in thousands, and converting the whole frame may then cost less. */
static bool cheaper_whole(const struct drm_plane_state *old, const struct drm_plane_state *new)
{
	int budget = drm_rect_width(&new->dst) * drm_rect_height(&new->dst);
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	drm_atomic_helper_damage_iter_init(&iter, old, new);
	drm_atomic_for_each_plane_damage(&iter, &clip) {
		budget -= drm_rect_width(&clip) * drm_rect_height(&clip) + RECT_OVERHEAD_PIXELS;
		if (budget < 0)
			return true;
	}
	return false;
}

static void draw_damage(struct monolcd_panel *panel, const struct drm_plane_state *old,
			const struct drm_plane_state *new, const u8 *pixels)
{
	int x = new->src.x1 >> 16, y = new->src.y1 >> 16;
	const struct monolcd_source source = source_of(new, pixels);
	struct drm_atomic_helper_damage_iter iter;
	struct drm_rect clip;

	if (panel->stale || !old->visible || cheaper_whole(old, new)) {
		monolcd_draw(panel, &source, NULL);
		return;
	}

	drm_atomic_helper_damage_iter_init(&iter, old, new);
	drm_atomic_for_each_plane_damage(&iter, &clip) {
		const struct monolcd_rect damage = {
			clip.x1 - x, clip.y1 - y, clip.x2 - x, clip.y2 - y,
		};

		monolcd_draw(panel, &source, &damage);
	}
}

static void draw_frame(struct monolcd_panel *panel, const struct drm_plane_state *old,
		       struct drm_plane_state *new, unsigned int mode)
{
	const struct iosys_map *map = &to_drm_shadow_plane_state(new)->data[0];

	if (map->is_iomem || drm_gem_fb_begin_cpu_access(new->fb, DMA_FROM_DEVICE)) {
		drm_err_ratelimited(new->plane->dev,
				    "cannot read the imported buffer; frame skipped\n");
		monolcd_draw_skipped(panel);
		return;
	}

	monolcd_draw_begin(panel, mode);
	draw_damage(panel, old, new, map->vaddr);
	panel->wanted_is_private = new->fb != READ_ONCE(to_monolcd(new->plane->dev)->shadow);
	monolcd_draw_end(panel);

	drm_gem_fb_end_cpu_access(new->fb, DMA_FROM_DEVICE);
}

/* With no fbdev device @shadow is NULL, so /dev/lcd shows while the plane has no framebuffer. */
static void choose_text(struct monolcd_device *lcd, const struct drm_framebuffer *fb)
{
	if (monolcd_is_text(&lcd->panel))
		monolcd_choose_text(&lcd->panel, fb == READ_ONCE(lcd->shadow) &&
				    READ_ONCE(lcd->on_top) == MONOLCD_BY_TEXT_DEVICE);
}

/* DRM also calls this for a plane that is being switched off. */
static void plane_atomic_update(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct monolcd_panel *panel = &to_monolcd(plane->dev)->panel;
	unsigned int mode;
	int section;

	if (!drm_dev_enter(plane->dev, &section))
		return;

	choose_text(to_monolcd(plane->dev), new->fb);
	if (new->visible && find_mode(new, &mode))
		draw_frame(panel, drm_atomic_get_old_plane_state(state, plane), new, mode);
	else
		monolcd_draw_black(panel);
	drm_dev_exit(section);
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = plane_atomic_check,
	.atomic_update = plane_atomic_update,
};

static const struct drm_plane_funcs plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	DRM_GEM_SHADOW_PLANE_FUNCS,
};

/* Commits the framebuffer that is on show once more, so that a new dither needs no client. */
int monolcd_plane_redraw(struct monolcd_device *lcd)
{
	struct drm_framebuffer *fb;
	int ret;

	drm_modeset_lock(&lcd->plane.mutex, NULL);
	fb = lcd->plane.state->fb;
	if (fb)
		drm_framebuffer_get(fb);
	else
		monolcd_draw_black(&lcd->panel);
	drm_modeset_unlock(&lcd->plane.mutex);

	if (!fb)
		return 0;

	ret = drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, NULL, 0);
	drm_framebuffer_put(fb);
	return ret;
}

/*
 * Shows rows of @fb that have changed, if they are in view, without making a commit. The
 * caller holds the plane's lock, so no commit can replace @fb meanwhile.
 */
void monolcd_plane_draw_rows(struct monolcd_device *lcd, const struct drm_framebuffer *fb,
			     const u8 *pixels, int top, int bottom)
{
	const struct drm_plane_state *state;
	struct monolcd_rect damage;
	unsigned int mode;
	int section;

	if (!drm_dev_enter(&lcd->drm, &section))
		return;

	drm_modeset_lock_assert_held(&lcd->plane.mutex);
	state = lcd->plane.state;
	damage = (struct monolcd_rect) {
		0, top - (state->src.y1 >> 16), INT_MAX, bottom - (state->src.y1 >> 16),
	};
	if (state->fb == fb && state->visible && find_mode(state, &mode) &&
	    damage.y2 > 0 && damage.y1 < drm_rect_height(&state->dst)) {
		const struct monolcd_source source = source_of(state, pixels);

		choose_text(lcd, fb);
		monolcd_draw_begin(&lcd->panel, mode);
		monolcd_draw(&lcd->panel, &source, &damage);
		monolcd_draw_end(&lcd->panel);
		monolcd_worker_wake(lcd);
	}
	drm_dev_exit(section);
}

int monolcd_plane_init(struct monolcd_device *lcd)
{
	int ret;

	ret = drm_universal_plane_init(&lcd->drm, &lcd->plane, 0, &plane_funcs, formats,
				       ARRAY_SIZE(formats), modifiers, DRM_PLANE_TYPE_PRIMARY,
				       NULL);
	if (ret)
		return ret;

	/* With only black behind the plane, these two modes give the same picture. */
	ret = drm_plane_create_blend_mode_property(&lcd->plane, BIT(DRM_MODE_BLEND_PIXEL_NONE) |
						   BIT(DRM_MODE_BLEND_PREMULTI));
	if (ret)
		return ret;

	drm_plane_helper_add(&lcd->plane, &plane_helper_funcs);
	drm_plane_enable_fb_damage_clips(&lcd->plane);
	monolcd_draw_black(&lcd->panel);
	return 0;
}
