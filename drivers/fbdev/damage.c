// SPDX-License-Identifier: GPL-2.0
/*
 * Decides when drawing on the fbdev device is shown.
 *
 * Nothing tells the driver that a picture is finished, and a half-done scroll is costly to
 * send. So the driver waits half a refresh period for the drawing to end. The wait starts with
 * the drawing and not at a tick, so that the same drawing always costs the same.
 */

#include <linux/console.h>
#include <linux/minmax.h>
#include <linux/mm.h>

#include "fbdev.h"

/* A console that never pauses is shown after this many periods all the same. */
#define CONSOLE_PATIENCE	2
/* This is long enough for any drawing, however slow the refresh is. */
#define MOST_SETTLING_NS	(25 * NSEC_PER_MSEC)

/* Notes that the rows from @top up to @bottom have changed. It may be called in any context. */
void monolcd_damage_add(struct monolcd_fbdev *fbdev, unsigned int top, unsigned int bottom,
			bool by_console)
{
	struct monolcd_damage *damage = &fbdev->damage;
	u32 period = NSEC_PER_SEC / fbdev->lcd->panel.drawing_hz;
	ktime_t now = ktime_get(), settled = now + min_t(u32, period / 2, MOST_SETTLING_NS);
	unsigned long flags;

	spin_lock_irqsave(&damage->lock, flags);
	if (!damage->bottom) {
		/* If pans took earlier damage over, its unused slots must not delay this. */
		ktime_t slot = clamp(damage->next_slot, now, now + period);

		damage->top = top;
		damage->due = max(slot, settled);
		damage->latest = slot + CONSOLE_PATIENCE * period;
		damage->next_slot = slot + period;
		hrtimer_start(&damage->timer, damage->due, HRTIMER_MODE_ABS);
	} else if (by_console) {
		/* A line comes in pieces, and the cursor's blink may have started the wait. */
		damage->due = clamp(settled, damage->due, damage->latest);
	}
	damage->top = min(damage->top, top);
	damage->bottom = max(damage->bottom, bottom);
	damage->by_console |= by_console;
	spin_unlock_irqrestore(&damage->lock, flags);
}

/* Returns the time at which the damaged rows will be converted, or 0 if there are none. */
ktime_t monolcd_damage_due(struct monolcd_damage *damage)
{
	ktime_t due;

	spin_lock_irq(&damage->lock);
	due = damage->bottom ? damage->due : 0;
	spin_unlock_irq(&damage->lock);
	return due;
}

/* Makes the next touch of any mapped page a fault, which notes the page as damaged. */
static void unmap_all_pages(struct monolcd_fbdev *fbdev)
{
	struct monolcd_mapping *mapping;

	mutex_lock(&fbdev->mappings_lock);
	list_for_each_entry(mapping, &fbdev->mappings, link)
		unmap_mapping_range(mapping->space, 0, 0, false);
	mutex_unlock(&fbdev->mappings_lock);
}

/* Call this before a commit, which converts all that is in view anyway. */
void monolcd_damage_forget(struct monolcd_fbdev *fbdev)
{
	spin_lock_irq(&fbdev->damage.lock);
	fbdev->damage.bottom = 0;
	spin_unlock_irq(&fbdev->damage.lock);
	unmap_all_pages(fbdev);
}

static enum hrtimer_restart on_damage_timer(struct hrtimer *timer)
{
	schedule_work(&container_of(timer, struct monolcd_damage, timer)->work);
	return HRTIMER_NORESTART;
}

/* Returns false, and starts the timer again, if the rows are not due yet. */
static bool take_rows(struct monolcd_damage *damage, unsigned int *top, unsigned int *bottom)
{
	bool due;

	spin_lock_irq(&damage->lock);
	due = ktime_get() >= damage->due;
	if (due) {
		*top = damage->top;
		*bottom = damage->bottom;
		damage->bottom = 0;
		damage->by_console = false;
	} else {
		hrtimer_start(&damage->timer, damage->due, HRTIMER_MODE_ABS);
	}
	spin_unlock_irq(&damage->lock);
	return due;
}

/*
 * fbcon holds the console's lock through a whole scroll, so taking it avoids half a scroll.
 * But a DRM client may hold the plane's lock for a whole tick, and other consoles must not
 * wait for that. Returns false, with neither lock held, if the plane is busy.
 */
static bool lock_console_and_plane(struct drm_modeset_lock *plane)
{
	console_lock();
	if (ww_mutex_trylock(&plane->mutex, NULL))
		return true;
	console_unlock();
	return false;
}

static void convert_damage(struct work_struct *work)
{
	struct monolcd_fbdev *fbdev = container_of(work, struct monolcd_fbdev, damage.work);
	struct drm_modeset_lock *plane = &fbdev->lcd->plane.mutex;
	bool has_console = READ_ONCE(fbdev->damage.by_console) && lock_console_and_plane(plane);
	unsigned int top, bottom;

	if (!has_console)
		drm_modeset_lock(plane, NULL);

	if (take_rows(&fbdev->damage, &top, &bottom)) {
		/* This comes before the rows are read, so that any later store is noted. */
		unmap_all_pages(fbdev);
		monolcd_plane_draw_rows(fbdev->lcd, fbdev->fb, fbdev->map[0].vaddr, top, bottom);
	}

	drm_modeset_unlock(plane);
	if (has_console)
		console_unlock();
}

void monolcd_damage_init(struct monolcd_damage *damage)
{
	spin_lock_init(&damage->lock);
	monolcd_hrtimer_setup(&damage->timer, on_damage_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&damage->work, convert_damage);
}

/* Call this only when nothing can draw any more. */
void monolcd_damage_cancel(struct monolcd_damage *damage)
{
	/* Rows that are overdue keep the work item from starting the timer again. */
	spin_lock_irq(&damage->lock);
	damage->due = 0;
	spin_unlock_irq(&damage->lock);

	hrtimer_cancel(&damage->timer);
	cancel_work_sync(&damage->work);
}
