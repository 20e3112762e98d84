// SPDX-License-Identifier: GPL-2.0
/* The modes that a panel offers, and those that it takes. */

#include <drm/drm_modes.h>
#include <drm/drm_probe_helper.h>

#include "kms.h"

/* Returns false if the panel has no mode of that size. */
bool monolcd_find_mode(const struct monolcd_panel *panel, unsigned int width, unsigned int height,
		       unsigned int *index)
{
	for (*index = 0; *index < panel->mode_count; ++*index)
		if (width == panel->modes[*index].width && height == panel->modes[*index].height)
			return true;
	return false;
}

enum drm_mode_status monolcd_mode_valid(struct drm_crtc *crtc, const struct drm_display_mode *mode)
{
	const struct monolcd_panel *panel = &to_monolcd(crtc->dev)->panel;
	unsigned int hz = drm_mode_vrefresh(mode), index;

	if (!monolcd_find_mode(panel, mode->hdisplay, mode->vdisplay, &index))
		return MODE_PANEL;
	if (mode->flags & DRM_MODE_FLAG_3D_MASK)
		return MODE_NO_STEREO;
	if (mode->flags & (DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_DBLSCAN))
		return MODE_BAD;
	return hz == panel->refresh_hz ? MODE_OK : MODE_VSYNC;
}

static struct drm_display_mode mode_of_size(const struct monolcd_panel *panel, unsigned int width,
					    unsigned int height)
{
	struct drm_display_mode mode = {
		DRM_SIMPLE_MODE(width, height, panel->hw.size_mm.width, panel->hw.size_mm.height),
	};

	/* The clock is in kHz, so the totals are padded to make the rate come out exact. */
	mode.htotal = roundup(width, 100);
	mode.vtotal = roundup(height, 10);
	mode.clock = mode.htotal * mode.vtotal / 1000 * panel->refresh_hz;
	drm_mode_set_name(&mode);
	return mode;
}

/* DRM counts vblanks by the adjusted mode, so that takes only its size from the client's mode. */
bool monolcd_mode_fixup(struct drm_crtc *crtc, const struct drm_display_mode *mode,
			struct drm_display_mode *adjusted)
{
	const struct monolcd_panel *panel = &to_monolcd(crtc->dev)->panel;
	struct drm_display_mode real = mode_of_size(panel, mode->hdisplay, mode->vdisplay);

	drm_mode_copy(adjusted, &real);
	drm_mode_set_crtcinfo(adjusted, 0);
	return true;
}

int monolcd_get_modes(struct drm_connector *connector)
{
	const struct monolcd_panel *panel = &to_monolcd(connector->dev)->panel;
	unsigned int i;

	connector->display_info.width_mm = panel->hw.size_mm.width;
	connector->display_info.height_mm = panel->hw.size_mm.height;
	for (i = 0; i < panel->mode_count; i++) {
		const struct monolcd_size *size = &panel->modes[i];
		struct drm_display_mode fixed = mode_of_size(panel, size->width, size->height);
		struct drm_display_mode *mode = drm_mode_duplicate(connector->dev, &fixed);

		if (!mode)
			break;
		if (i == panel->hw.preferred_mode)
			mode->type |= DRM_MODE_TYPE_PREFERRED;
		drm_mode_probed_add(connector, mode);
	}
	return i;
}

/* Without this, the connector's file "modes" is empty until a client has asked for the modes. */
void monolcd_list_modes(struct drm_connector *connector)
{
	struct drm_mode_config *config = &connector->dev->mode_config;

	mutex_lock(&config->mutex);
	drm_helper_probe_single_connector_modes(connector, config->max_width, config->max_height);
	mutex_unlock(&config->mutex);
}
