// SPDX-License-Identifier: GPL-2.0
/* The modes that a panel offers, and those that it takes. */

#include <drm/drm_modes.h>
#include <drm/drm_probe_helper.h>

#include "device.h"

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
	return hz == panel->refresh_hz || hz == panel->nominal_hz ? MODE_OK : MODE_VSYNC;
}

static struct drm_display_mode mode_at(const struct monolcd_panel *panel, unsigned int width,
				       unsigned int height, unsigned int hz)
{
	struct drm_display_mode mode = {
		DRM_SIMPLE_MODE(width, height, panel->hw.size_mm.width, panel->hw.size_mm.height),
	};

	/* The clock is in kHz: pad the totals, so that the rate comes out exact. */
	mode.htotal = roundup(width, 100);
	mode.vtotal = roundup(height, 10);
	mode.clock = mode.htotal * mode.vtotal / 1000 * hz;
	drm_mode_set_name(&mode);
	return mode;
}

/* DRM counts vblanks by the adjusted mode, so of the client's only the size goes into it. */
bool monolcd_mode_fixup(struct drm_crtc *crtc, const struct drm_display_mode *mode,
			struct drm_display_mode *adjusted)
{
	const struct monolcd_panel *panel = &to_monolcd(crtc->dev)->panel;
	struct drm_display_mode real = mode_at(panel, mode->hdisplay, mode->vdisplay,
					       panel->refresh_hz);

	drm_mode_copy(adjusted, &real);
	drm_mode_set_crtcinfo(adjusted, 0);
	return true;
}

static int add_modes(struct drm_connector *connector, unsigned int hz)
{
	const struct monolcd_panel *panel = &to_monolcd(connector->dev)->panel;
	unsigned int i;

	for (i = 0; i < panel->mode_count; i++) {
		const struct monolcd_size *size = &panel->modes[i];
		struct drm_display_mode fixed = mode_at(panel, size->width, size->height, hz);
		struct drm_display_mode *mode = drm_mode_duplicate(connector->dev, &fixed);

		if (!mode)
			break;
		if (i == panel->hw.preferred_mode && hz == panel->refresh_hz)
			mode->type |= DRM_MODE_TYPE_PREFERRED;
		drm_mode_probed_add(connector, mode);
	}
	return i;
}

/* Programs name a mode by the data sheet's rate too. It ticks at the real one all the same. */
int monolcd_get_modes(struct drm_connector *connector)
{
	const struct monolcd_panel *panel = &to_monolcd(connector->dev)->panel;
	int count;

	connector->display_info.width_mm = panel->hw.size_mm.width;
	connector->display_info.height_mm = panel->hw.size_mm.height;
	count = add_modes(connector, panel->refresh_hz);
	if (panel->nominal_hz != panel->refresh_hz)
		count += add_modes(connector, panel->nominal_hz);
	return count;
}

/* The helper sorts by size and rate. The real modes must come first, by size and by number. */
int monolcd_fill_modes(struct drm_connector *connector, u32 max_width, u32 max_height)
{
	int count = drm_helper_probe_single_connector_modes(connector, max_width, max_height);
	struct drm_display_mode *mode, *next;
	LIST_HEAD(nominal);

	list_for_each_entry_safe(mode, next, &connector->modes, head)
		if (drm_mode_vrefresh(mode) != to_monolcd(connector->dev)->panel.refresh_hz)
			list_move_tail(&mode->head, &nominal);
	list_splice_tail(&nominal, &connector->modes);
	return count;
}

/* Otherwise the connector's file "modes" is empty until a client has asked for them. */
void monolcd_list_modes(struct drm_connector *connector)
{
	struct drm_mode_config *config = &connector->dev->mode_config;

	mutex_lock(&config->mutex);
	monolcd_fill_modes(connector, config->max_width, config->max_height);
	mutex_unlock(&config->mutex);
}
