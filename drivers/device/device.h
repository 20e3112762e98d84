/* SPDX-License-Identifier: GPL-2.0 */
/* The DRM device around a panel. */
#ifndef MONOLCD_DEVICE_H
#define MONOLCD_DEVICE_H

#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/mod_devicetable.h>
#include <linux/notifier.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_ioctl.h>
#include <drm/drm_plane.h>

#include "compat.h"
#include "core/engine.h"

#define MONOLCD_NAME_BYTES	64

struct drm_minor;
struct monolcd_fbdev;

/* The chips have no vblank line, so a timer stands in. It runs only while someone waits. */
struct monolcd_tick {
	struct hrtimer timer;
	u32 period_ns;
	bool vblank_on;
};

struct monolcd_worker {
	struct kthread_worker *thread;
	struct kthread_work send;
	struct kthread_delayed_work retry, repair, watch;
	/* Protects @stopped, so that nothing is queued once it is set. */
	spinlock_t lock;
	bool stopped;
	/* Zero while all is well. */
	unsigned int back_off_ms;
	struct ratelimit_state log_limit;
};

enum monolcd_author { MONOLCD_BY_PROGRAM, MONOLCD_BY_CONSOLE, MONOLCD_BY_TEXT_DEVICE };

struct monolcd_device {
	struct drm_device drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct monolcd_tick tick;
	struct monolcd_worker worker;
	struct notifier_block panic;
	/* The fbdev device's framebuffer, or NULL. Only ever compared. */
	const struct drm_framebuffer *shadow;
	/* NULL if there is none. */
	struct monolcd_fbdev *fbdev;
	/* Who drew last on the part of @shadow that is in view. */
	enum monolcd_author on_top;
	/* Zero unless /dev/lcd is flashing the backlight. */
	int flash_brightness;
	struct monolcd_panel panel;
};

static inline struct monolcd_device *to_monolcd(struct drm_device *drm)
{
	return container_of(drm, struct monolcd_device, drm);
}

/* This may be out of date at once, but takes no lock. */
static inline bool monolcd_has_master(const struct monolcd_device *lcd)
{
	return READ_ONCE(lcd->drm.master);
}

/* backpack-light.c */
int monolcd_backpack_light_init(struct monolcd_panel *panel);

/* controls.c */
#define MONOLCD_IOCTL_COUNT	3

extern const struct drm_ioctl_desc monolcd_ioctls[MONOLCD_IOCTL_COUNT];
int monolcd_control_ioctl(struct monolcd_device *lcd, unsigned int command, void __user *argument);

/* device.c */
int monolcd_probe(struct device *dev, const struct monolcd_transport *transport,
		  int connector_type);
void monolcd_shutdown(struct device *dev);
int monolcd_suspend(struct device *dev);
int monolcd_resume(struct device *dev);

/* fbdev.c */
int monolcd_fbdev_create(struct monolcd_device *lcd);

/* fbdev-text.c */
void monolcd_fbdev_draw_text(struct monolcd_fbdev *fbdev, const struct monolcd_text *text,
			     bool take_over);

/* kms.c */
int monolcd_kms_init(struct monolcd_device *lcd, int connector_type);

/* light.c */
int monolcd_backlight_claim(struct device *dev, struct backlight_device *light);
void monolcd_backlight_show_flash(struct monolcd_device *lcd);

/* modes.c */
bool monolcd_find_mode(const struct monolcd_panel *panel, unsigned int width, unsigned int height,
		       unsigned int *index);
enum drm_mode_status monolcd_mode_valid(struct drm_crtc *crtc, const struct drm_display_mode *mode);
bool monolcd_mode_fixup(struct drm_crtc *crtc, const struct drm_display_mode *mode,
			struct drm_display_mode *adjusted);
int monolcd_get_modes(struct drm_connector *connector);
void monolcd_list_modes(struct drm_connector *connector);

/* names.c */
void monolcd_get_name(struct device *dev, char *name);
int monolcd_name_init(struct device *dev);

/* panic-notifier.c */
int monolcd_panic_init(struct monolcd_device *lcd);

/* pin-users.c */
int monolcd_check_pin_users(struct device *dev);

/* plane.c */
int monolcd_plane_init(struct monolcd_device *lcd);
int monolcd_plane_redraw(struct monolcd_device *lcd);
void monolcd_plane_draw_rows(struct monolcd_device *lcd, const struct drm_framebuffer *fb,
			     const u8 *pixels, int top, int bottom);

/* text-device.c */
int monolcd_text_device_create(struct monolcd_device *lcd);

/* tick.c */
int monolcd_tick_init(struct monolcd_device *lcd);
ktime_t monolcd_next_tick(const struct monolcd_tick *tick);
int monolcd_enable_vblank(struct drm_crtc *crtc);
void monolcd_disable_vblank(struct drm_crtc *crtc);
bool monolcd_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq);

/* worker.c */
int monolcd_worker_init(struct monolcd_device *lcd);
void monolcd_worker_wake(struct monolcd_device *lcd);
void monolcd_worker_flush(struct monolcd_device *lcd);
void monolcd_worker_reschedule_repair(struct monolcd_device *lcd);
void monolcd_worker_stop(struct monolcd_device *lcd);
void monolcd_worker_finish(struct monolcd_device *lcd);
void monolcd_worker_start(struct monolcd_device *lcd);

/* sysfs.c */
extern const struct attribute_group *monolcd_groups[];

/* debugfs.c */
void monolcd_debugfs_init(struct drm_minor *minor);

#endif
