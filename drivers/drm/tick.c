// SPDX-License-Identifier: GPL-2.0
/*
 * The refresh tick: it sends clients their vblank events, and so sets their pace.
 *
 * Ticks lie on a fixed grid, so arming the timer twice is harmless, and DRM can
 * count the vblanks that passed while it was off.
 */

#include <linux/math64.h>

#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "kms.h"

static ktime_t last_tick(const struct monolcd_tick *tick)
{
	return div_u64(ktime_get_ns(), tick->period_ns) * tick->period_ns;
}

ktime_t monolcd_next_tick(const struct monolcd_tick *tick)
{
	return last_tick(tick) + tick->period_ns;
}

static void arm_tick(struct monolcd_tick *tick)
{
	/* A timer that is due but has not run yet must not be put off. */
	if (!hrtimer_is_queued(&tick->timer))
		hrtimer_start(&tick->timer, monolcd_next_tick(tick), HRTIMER_MODE_ABS);
}

static enum hrtimer_restart on_tick(struct hrtimer *timer)
{
	struct monolcd_device *lcd = container_of(timer, struct monolcd_device, tick.timer);

	if (READ_ONCE(lcd->tick.vblank_on)) {
		arm_tick(&lcd->tick);
		drm_crtc_handle_vblank(&lcd->crtc);
	}
	return HRTIMER_NORESTART;
}

int monolcd_enable_vblank(struct drm_crtc *crtc)
{
	struct monolcd_tick *tick = &to_monolcd(crtc->dev)->tick;

	WRITE_ONCE(tick->vblank_on, true);
	/* Either on_tick() sees the flag, or arm_tick() sees that the timer has fired. */
	smp_mb();
	arm_tick(tick);
	return 0;
}

/* This runs under locks that on_tick() takes, so it cannot wait for the timer. */
void monolcd_disable_vblank(struct drm_crtc *crtc)
{
	WRITE_ONCE(to_monolcd(crtc->dev)->tick.vblank_on, false);
}

bool monolcd_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time, bool in_irq)
{
	*max_error = 0;
	*time = last_tick(&to_monolcd(crtc->dev)->tick);
	return true;
}

static void cancel_tick(struct drm_device *drm, void *unused)
{
	struct monolcd_tick *tick = &to_monolcd(drm)->tick;

	WRITE_ONCE(tick->vblank_on, false);
	hrtimer_cancel(&tick->timer);
}

int monolcd_tick_init(struct monolcd_device *lcd)
{
	int ret;

	lcd->tick.period_ns = NSEC_PER_SEC / lcd->panel.refresh_hz;
	monolcd_hrtimer_setup(&lcd->tick.timer, on_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	lcd->drm.vblank_disable_immediate = true;

	ret = drm_vblank_init(&lcd->drm, 1);
	if (ret)
		return ret;
	return drmm_add_action_or_reset(&lcd->drm, cancel_tick, NULL);
}
