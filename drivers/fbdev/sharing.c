// SPDX-License-Identifier: GPL-2.0
/*
 * The console and programs draw on one buffer. A driver cannot send fbcon away, and refusing
 * fbcon leaves other displays without a console too. So the driver mutes it instead.
 */

#include <linux/console.h>
#include <linux/sched.h>
#include <linux/uaccess.h>

#include "fbdev.h"
#include "uapi.h"

/* The console's text may stay in view, but the panel no longer counts as showing the console. */
static void console_leaves(struct monolcd_fbdev *fbdev)
{
	cmpxchg(&fbdev->lcd->on_top, MONOLCD_BY_CONSOLE, MONOLCD_BY_PROGRAM);
}

static void set_muted(struct monolcd_fbdev *fbdev, bool muted)
{
	struct monolcd_sharing *sharing = &fbdev->sharing;

	WRITE_ONCE(sharing->muted, muted);
	WRITE_ONCE(sharing->program_drew, false);
	WRITE_ONCE(sharing->overdrew, false);
	if (muted)
		console_leaves(fbdev);
}

/* Returns false if the console must not draw. It may be called in any context. */
bool monolcd_sharing_console_draws(struct monolcd_fbdev *fbdev)
{
	struct monolcd_sharing *sharing = &fbdev->sharing;

	if (READ_ONCE(sharing->muted))
		return false;
	if (READ_ONCE(sharing->program_drew))
		WRITE_ONCE(sharing->overdrew, true);
	/* Neither a panic's own message nor drawing on a hidden page puts the console in view. */
	if (!oops_in_progress && !READ_ONCE(fbdev->commit.top))
		WRITE_ONCE(fbdev->lcd->on_top, MONOLCD_BY_CONSOLE);
	return true;
}

void monolcd_sharing_program_draws(struct monolcd_fbdev *fbdev)
{
	WRITE_ONCE(fbdev->sharing.program_drew, true);
	WRITE_ONCE(fbdev->lcd->on_top, MONOLCD_BY_PROGRAM);
}

void monolcd_sharing_text_draws(struct monolcd_fbdev *fbdev, bool take_over)
{
	if (take_over) {
		/* The console may be in the middle of a line. */
		console_lock();
		set_muted(fbdev, true);
		console_unlock();
	}
	WRITE_ONCE(fbdev->sharing.program_drew, true);
	WRITE_ONCE(fbdev->lcd->on_top, MONOLCD_BY_TEXT_DEVICE);
}

/* fbcon's blanking timer and its deferred take-over are work items. */
static bool is_fbcons_own_doing(void)
{
	return current->flags & PF_KTHREAD;
}

bool monolcd_sharing_may_blank(const struct monolcd_sharing *sharing)
{
	return !READ_ONCE(sharing->muted) || !is_fbcons_own_doing();
}

/* A user who moves the console onto a picture, as con2fbmap does, wants to see the console. */
int monolcd_sharing_open(struct fb_info *info, int by_program)
{
	struct monolcd_fbdev *fbdev = info->par;

	if (by_program)
		atomic_inc(&fbdev->sharing.programs);
	else if (!is_fbcons_own_doing() && READ_ONCE(fbdev->sharing.program_drew))
		set_muted(fbdev, false);
	return 0;
}

int monolcd_sharing_release(struct fb_info *info, int by_program)
{
	struct monolcd_fbdev *fbdev = info->par;

	if (by_program)
		atomic_dec(&fbdev->sharing.programs);
	else
		console_leaves(fbdev);
	return 0;
}

int monolcd_sharing_ioctl(struct monolcd_fbdev *fbdev, unsigned int command, u32 __user *argument)
{
	const struct monolcd_sharing *sharing = &fbdev->sharing;
	u32 flags;

	switch (command) {
	case MONOLCD_FBIOGET_CONSOLE:
		flags = READ_ONCE(sharing->muted) ? MONOLCD_CONSOLE_MUTED : 0;
		if (READ_ONCE(sharing->overdrew))
			flags |= MONOLCD_CONSOLE_OVERDREW;
		return put_user(flags, argument);
	case MONOLCD_FBIOPUT_CONSOLE:
		if (get_user(flags, argument))
			return -EFAULT;
		if (flags & ~MONOLCD_CONSOLE_MUTED)
			return -EINVAL;
		set_muted(fbdev, flags);
		return 0;
	default:
		return -ENOTTY;
	}
}
