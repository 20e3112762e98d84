// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a program wait for the panel with no lock held. Each fbdev hook runs under the
 * console's lock, or under one that others wait for while they hold that, and there is
 * no hook after. But a file that is put in a system call is released on the way back
 * to user space, so the waiting is done in the release of a file made for the purpose.
 */

#include <linux/anon_inodes.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>

#include <drm/drm_drv.h>

#include "fbdev.h"

/* The file's position is the time to wait for. */
static int wait_and_release(struct inode *inode, struct file *file)
{
	struct monolcd_fbdev *fbdev = file->private_data;
	ktime_t until = file->f_pos;

	flush_work(&fbdev->commit.work);
	while (ktime_get() < until && !fatal_signal_pending(current)) {
		set_current_state(TASK_KILLABLE);
		schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
	}
	drm_dev_put(&fbdev->lcd->drm);
	return 0;
}

static const struct file_operations wait_fops = {
	.owner = THIS_MODULE,
	.release = wait_and_release,
};

/* The system call will return once all that was asked is committed, and perhaps at a tick. */
int monolcd_wait_on_return(struct monolcd_fbdev *fbdev, bool until_tick)
{
	struct file *file;

	if (current->flags & PF_KTHREAD)
		return 0;

	file = anon_inode_getfile("[monolcd]", &wait_fops, fbdev, O_RDONLY);
	if (IS_ERR(file))
		return PTR_ERR(file);

	drm_dev_get(&fbdev->lcd->drm);
	file->f_pos = until_tick ? monolcd_next_tick(&fbdev->lcd->tick) : 0;
	fput(file);
	return 0;
}
