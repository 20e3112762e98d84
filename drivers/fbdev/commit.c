// SPDX-License-Identifier: GPL-2.0
/*
 * Commits a pan, a blank, and the return from another DRM client.
 *
 * The kernel asks for a pan or a blank with the lock of all consoles held, and a commit can
 * wait a second for the commit before it. So the request is only noted, a work item commits
 * it, and the caller waits later, when it holds no lock.
 */

#include <linux/console.h>

#include <drm/drm_drv.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_modes.h>
#include <drm/drm_print.h>

#include "fbdev.h"

/* Bits of monolcd_commit.flags */
enum { BLANKED, PANNED, FORCED };

static bool is_shown_already(struct monolcd_fbdev *fbdev, bool on)
{
	const struct drm_mode_set *wanted = fbdev->client.modesets;
	struct monolcd_device *lcd = fbdev->lcd;
	const struct drm_plane_state *plane;
	bool same;

	drm_modeset_lock_all(&lcd->drm);
	plane = lcd->plane.state;
	same = plane->fb == fbdev->fb && plane->visible && !plane->src.x1 &&
	       plane->src.y1 == wanted->y << 16 && lcd->crtc.state->active == on &&
	       drm_mode_equal(&lcd->crtc.state->mode, wanted->mode);
	drm_modeset_unlock_all(&lcd->drm);
	return same;
}

/* Shows the shadow buffer, or stays blank. Unless forced, a DRM master keeps the panel. */
static int commit_locked(struct monolcd_fbdev *fbdev)
{
	struct monolcd_commit *commit = &fbdev->commit;
	bool panned = test_and_clear_bit(PANNED, &commit->flags);
	bool forced = test_and_clear_bit(FORCED, &commit->flags);
	bool on = !test_bit(BLANKED, &commit->flags);
	struct drm_client_dev *client = &fbdev->client;
	int ret;

	mutex_lock(&client->modeset_mutex);
	client->modesets[0].y = READ_ONCE(commit->top);
	mutex_unlock(&client->modeset_mutex);

	if (!forced && monolcd_has_master(fbdev->lcd))
		return -EBUSY;
	/* Each commit sends a frame, so a needless one could exceed the cap on the frame rate. */
	if (!panned && is_shown_already(fbdev, on))
		return 0;

	monolcd_damage_forget(fbdev);
	if (forced && on)
		ret = drm_client_modeset_commit_locked(client);
	else
		ret = drm_client_modeset_dpms(client, on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF);
	if (ret)
		monolcd_damage_add(fbdev, 0, fbdev->fb->height, false);
	return ret;
}

/* The caller must not hold the console's lock. */
int monolcd_commit_now(struct monolcd_fbdev *fbdev, bool force)
{
	int ret, section;

	/* A late commit would take hold of the pipe again, after unbind has shut it down. */
	if (!drm_dev_enter(&fbdev->lcd->drm, &section))
		return -ENODEV;

	mutex_lock(&fbdev->commit.lock);
	if (force) {
		clear_bit(BLANKED, &fbdev->commit.flags);
		set_bit(FORCED, &fbdev->commit.flags);
	}
	ret = commit_locked(fbdev);
	mutex_unlock(&fbdev->commit.lock);
	drm_dev_exit(section);
	return ret;
}

static void commit_work(struct work_struct *work)
{
	struct monolcd_fbdev *fbdev = container_of(work, struct monolcd_fbdev, commit.work);
	struct drm_device *drm = &fbdev->lcd->drm;
	int ret = monolcd_commit_now(fbdev, false);

	if (ret && ret != -EBUSY && !drm_dev_is_unplugged(drm))
		drm_err_ratelimited(drm, "cannot pan or blank the fbdev device (%d)\n", ret);
}

static int commit_soon(struct monolcd_fbdev *fbdev, bool until_tick)
{
	schedule_work(&fbdev->commit.work);
	return monolcd_wait_on_return(fbdev, until_tick ? MONOLCD_UNTIL_TICK :
				      MONOLCD_UNTIL_COMMITTED);
}

/* An X server hands the console back before it gives up the card, so this commit is forced. */
int monolcd_commit_set_par(struct fb_info *info)
{
	struct monolcd_fbdev *fbdev = info->par;

	if ((info->var.activate & FB_ACTIVATE_KD_TEXT) && !oops_in_progress) {
		clear_bit(BLANKED, &fbdev->commit.flags);
		set_bit(FORCED, &fbdev->commit.flags);
		commit_soon(fbdev, false);
	}
	return 0;
}

/* A page flip. Its ioctl returns at the next tick, and the old page is then free to draw on. */
int monolcd_commit_pan(struct fb_var_screeninfo *var, struct fb_info *info)
{
	struct monolcd_fbdev *fbdev = info->par;
	struct monolcd_commit *commit = &fbdev->commit;
	/*
	 * A program with one page may pan to the same place, to pace its drawing. fbcon does
	 * so whenever the console is cleared, and nothing here tells the two apart. But while
	 * no program has the device open, such a pan needs neither a frame nor a wait.
	 */
	bool flips = var->yoffset != info->var.yoffset || atomic_read(&fbdev->sharing.programs);

	if (oops_in_progress || monolcd_has_master(fbdev->lcd)) {
		/* FBIOPUT_VSCREENINFO has stored its offset, whatever is returned here. */
		WRITE_ONCE(commit->top, info->var.yoffset);
		return -EBUSY;
	}

	/* The console and /dev/lcd draw on the first page only. */
	if (var->yoffset)
		WRITE_ONCE(fbdev->lcd->on_top, MONOLCD_BY_PROGRAM);
	WRITE_ONCE(commit->top, var->yoffset);
	/* Pairs with test_and_clear_bit(): whoever takes the bit sees the offset. */
	smp_mb__before_atomic();
	if (flips)
		set_bit(PANNED, &commit->flags);
	return commit_soon(fbdev, flips && !test_bit(BLANKED, &commit->flags));
}

/* Brings the first page back into view, if a program has left another there. */
void monolcd_commit_pan_home(struct monolcd_fbdev *fbdev)
{
	if (!READ_ONCE(fbdev->commit.top))
		return;

	console_lock();
	fbdev->info->var.yoffset = 0;
	WRITE_ONCE(fbdev->commit.top, 0);
	console_unlock();
	commit_soon(fbdev, false);
}

/* While a DRM master has the panel, the blank is remembered until that master leaves. */
int monolcd_commit_blank(int blank, struct fb_info *info)
{
	struct monolcd_fbdev *fbdev = info->par;

	if (oops_in_progress || !monolcd_sharing_may_blank(&fbdev->sharing))
		return -EBUSY;

	WRITE_ONCE(fbdev->commit.blanks, fbdev->commit.blanks + 1);
	assign_bit(BLANKED, &fbdev->commit.flags, blank != FB_BLANK_UNBLANK);
	return commit_soon(fbdev, false);
}

u32 monolcd_commit_last_blank(const struct monolcd_commit *commit)
{
	return test_bit(BLANKED, &commit->flags) ? READ_ONCE(commit->blanks) : 0;
}

void monolcd_commit_init(struct monolcd_commit *commit)
{
	mutex_init(&commit->lock);
	INIT_WORK(&commit->work, commit_work);
}
