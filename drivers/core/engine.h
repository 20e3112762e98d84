/* SPDX-License-Identifier: GPL-2.0 */
/* A panel, as the DRM side and the worker drive it. */
#ifndef MONOLCD_ENGINE_H
#define MONOLCD_ENGINE_H

#include "blit/panic-screen.h"
#include "panel.h"

/* The self-repair rewrites the RAM in this many steps. */
#define MONOLCD_SLICES		8
#define MONOLCD_MIN_REFRESH_MS	100
#define MONOLCD_MAX_REFRESH_MS	3600000
/* A character module's mode that is dot for dot. */
#define MONOLCD_MODE_5X8	2

/* panel.c */
int monolcd_panel_init(struct monolcd_panel *panel, struct device *dev,
		       const struct monolcd_variant *variant, enum monolcd_attachment attachment);
void monolcd_panel_release(struct monolcd_panel *panel);

/* properties.c */
void monolcd_read_common(struct monolcd_panel *panel);

/* rate.c */
int monolcd_rate_init(struct monolcd_panel *panel);

/* request.c: called by clients; none of these touches the bus */
void monolcd_apply_dither(struct monolcd_panel *panel);
void monolcd_apply_mode(struct monolcd_panel *panel);
void monolcd_draw_begin(struct monolcd_panel *panel, unsigned int mode);
void monolcd_draw(struct monolcd_panel *panel, const struct monolcd_source *source,
		  const struct monolcd_rect *damage);
void monolcd_draw_end(struct monolcd_panel *panel);
void monolcd_draw_skipped(struct monolcd_panel *panel);
void monolcd_draw_black(struct monolcd_panel *panel);
void monolcd_set_text(struct monolcd_panel *panel, const struct monolcd_text *text);
void monolcd_choose_text(struct monolcd_panel *panel, bool as_text);
void monolcd_settings_begin(struct monolcd_panel *panel, struct monolcd_settings *settings);
void monolcd_settings_end(struct monolcd_panel *panel, const struct monolcd_settings *settings);
void monolcd_ask_power(struct monolcd_panel *panel, bool on);
void monolcd_ask_set_up(struct monolcd_panel *panel);

/* update.c: called by one thread at a time */
void monolcd_watch(struct monolcd_panel *panel);
int monolcd_update(struct monolcd_panel *panel, bool repair);
int monolcd_start_afresh(struct monolcd_panel *panel);
int monolcd_power_down(struct monolcd_panel *panel);

/* panic.c: these neither sleep nor allocate, and nothing may use the panel afterwards */
bool monolcd_panic_begin(struct monolcd_panel *panel, struct monolcd_clock *clock,
			 struct monolcd_panic_screen *screen, const char *reason);
void monolcd_panic_send(struct monolcd_panel *panel, const struct monolcd_panic_screen *screen);

/* read-back.c */
int monolcd_screenshot(struct monolcd_panel *panel, void *content, bool may_see_private);

/* send-graphic.c */
void monolcd_graphic_send(struct monolcd_panel *panel, unsigned int invalid_slices);

/* send-text.c */
void monolcd_text_describe(struct monolcd_panel *panel);
void monolcd_text_send(struct monolcd_panel *panel, unsigned int invalid_slices);

/* power.c */
int monolcd_power_init(struct monolcd_panel *panel);
int monolcd_power_rest(struct monolcd_panel *panel);
int monolcd_backlight_init(struct monolcd_panel *panel);
int monolcd_power_supply(struct monolcd_panel *panel, bool on);
int monolcd_power_light(struct monolcd_panel *panel, bool on);

#endif
