// SPDX-License-Identifier: GPL-2.0
/* The fixed pipe behind the plane: CRTC, encoder and connector. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "kms.h"

/* This leaves room for clients that pan over a larger picture. */
#define MAX_FRAMEBUFFER_SIZE	4096

static void deliver_event(struct drm_crtc *crtc, struct drm_crtc_state *state, bool at_tick)
{
	spin_lock_irq(&crtc->dev->event_lock);
	if (state->event && state->active && at_tick && !drm_crtc_vblank_get(crtc))
		drm_crtc_arm_vblank_event(crtc, state->event);
	else if (state->event)
		drm_crtc_send_vblank_event(crtc, state->event);
	state->event = NULL;
	spin_unlock_irq(&crtc->dev->event_lock);
}

static void crtc_atomic_enable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	drm_crtc_vblank_on(crtc);
}

static void crtc_atomic_disable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	drm_crtc_vblank_off(crtc);
	monolcd_ask_power(&to_monolcd(crtc->dev)->panel, false);
}

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.mode_valid = monolcd_mode_valid,
	.mode_fixup = monolcd_mode_fixup,
	.atomic_enable = crtc_atomic_enable,
	.atomic_disable = crtc_atomic_disable,
};

static const struct drm_crtc_funcs crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = monolcd_enable_vblank,
	.disable_vblank = monolcd_disable_vblank,
	.get_vblank_timestamp = monolcd_vblank_timestamp,
};

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = monolcd_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.destroy = drm_connector_cleanup,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

/* The helpers add an event of their own to every commit that has none. */
static bool client_awaits_event(const struct drm_crtc_state *state)
{
	return state->event && (state->event->base.file_priv || state->event->base.fence);
}

/* A blocking commit holds DRM's locks until its event, so fbdev's commits wait for no tick. */
static bool is_fbdevs_own(struct monolcd_device *lcd, struct drm_atomic_state *state)
{
	const struct drm_plane_state *plane = drm_atomic_get_new_plane_state(state, &lcd->plane);

	return plane && plane->fb && plane->fb == READ_ONCE(lcd->shadow);
}

/* Once the device is unplugged, its worker puts the panel to sleep whatever is asked. */
static void ask_for_panel(struct monolcd_device *lcd, const struct drm_crtc_state *state)
{
	int section;

	if (!drm_dev_enter(&lcd->drm, &section))
		return;

	monolcd_ask_power(&lcd->panel, state->active);
	/*
	 * An event says that the chip has the frame. Until hw_done, the next commit
	 * waits with no time-out, so this may take as long as the bus needs.
	 */
	if (client_awaits_event(state))
		monolcd_worker_flush(lcd);
	else
		monolcd_worker_wake(lcd);
	drm_dev_exit(section);
}

/* The panel is woken only after the picture is converted, so it never shows an old picture. */
static void commit_tail(struct drm_atomic_state *state)
{
	struct drm_device *drm = state->dev;
	struct monolcd_device *lcd = to_monolcd(drm);
	struct drm_crtc_state *crtc_state = drm_atomic_get_new_crtc_state(state, &lcd->crtc);

	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, 0);

	if (crtc_state) {
		ask_for_panel(lcd, crtc_state);
		deliver_event(&lcd->crtc, crtc_state,
			      client_awaits_event(crtc_state) || !is_fbdevs_own(lcd, state));
	}

	/* Nothing scans the old framebuffer out, but a blocking commit sets the client's pace. */
	drm_atomic_helper_commit_hw_done(state);
	drm_atomic_helper_wait_for_flip_done(drm, state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_helper_funcs mode_config_helper_funcs = {
	.atomic_commit_tail = commit_tail,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

int monolcd_kms_init(struct monolcd_device *lcd, int connector_type)
{
	struct drm_device *drm = &lcd->drm;
	int ret;

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = MAX_FRAMEBUFFER_SIZE;
	drm->mode_config.max_height = MAX_FRAMEBUFFER_SIZE;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &mode_config_funcs;
	drm->mode_config.helper_private = &mode_config_helper_funcs;

	ret = monolcd_plane_init(lcd);
	if (ret)
		return ret;
	ret = drm_crtc_init_with_planes(drm, &lcd->crtc, &lcd->plane, NULL, &crtc_funcs, NULL);
	if (ret)
		return ret;
	ret = drm_encoder_init(drm, &lcd->encoder, &encoder_funcs, DRM_MODE_ENCODER_NONE, NULL);
	if (ret)
		return ret;
	ret = drm_connector_init(drm, &lcd->connector, &connector_funcs, connector_type);
	if (ret)
		return ret;
	ret = drm_connector_attach_encoder(&lcd->connector, &lcd->encoder);
	if (ret)
		return ret;
	ret = monolcd_tick_init(lcd);
	if (ret)
		return ret;

	drm_crtc_helper_add(&lcd->crtc, &crtc_helper_funcs);
	drm_connector_helper_add(&lcd->connector, &connector_helper_funcs);
	lcd->encoder.possible_crtcs = drm_crtc_mask(&lcd->crtc);

	/* The resets allocate, and have no way to say that they failed. */
	drm_mode_config_reset(drm);
	return lcd->plane.state && lcd->crtc.state && lcd->connector.state ? 0 : -ENOMEM;
}
