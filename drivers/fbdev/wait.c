// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a program wait for the panel with no lock held.
 *
 * Each fbdev hook runs under the console's lock, or under a lock that a holder of the
 * console's may wait for. No hook runs after those are released. But when a system call drops
 * the last reference to a file, the file is released on the way back to user space. So the
 * wait takes place in the release function of a file that is made for the purpose.
 */

#include <linux/anon_inodes.h>
#include <linux/file.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>

#include <drm/drm_drv.h>

#include "fbdev.h"

static void wait_for_commit_and_time(struct monolcd_fbdev *fbdev, ktime_t until)
{
	flush_work(&fbdev->commit.work);
	while (ktime_get() < until && !fatal_signal_pending(current)) {
		set_current_state(TASK_KILLABLE);
		schedule_hrtimeout(&until, HRTIMER_MODE_ABS);
	}
}

/* The file's position is the time to wait for. */
static int wait_and_release(struct inode *inode, struct file *file)
{
	struct monolcd_fbdev *fbdev = file->private_data;

	wait_for_commit_and_time(fbdev, file->f_pos);
	drm_dev_put(&fbdev->lcd->drm);
	return 0;
}

static int show_and_release(struct inode *inode, struct file *file)
{
	struct monolcd_fbdev *fbdev = file->private_data;
	int section;

	wait_for_commit_and_time(fbdev, monolcd_damage_due(&fbdev->damage));
	if (drm_dev_enter(&fbdev->lcd->drm, &section)) {
		/* The damage's own timer may fire a little later than ours. */
		schedule_work(&fbdev->damage.work);
		flush_work(&fbdev->damage.work);
		monolcd_worker_flush(fbdev->lcd);
		drm_dev_exit(section);
	}
	drm_dev_put(&fbdev->lcd->drm);
	return 0;
}

static const struct file_operations wait_fops = {
	.owner = THIS_MODULE,
	.release = wait_and_release,
};

static const struct file_operations show_fops = {
	.owner = THIS_MODULE,
	.release = show_and_release,
};

/* Delays the return of the current system call until the moment that @until names. */
int monolcd_wait_on_return(struct monolcd_fbdev *fbdev, enum monolcd_wait until)
{
	const struct file_operations *fops = until == MONOLCD_UNTIL_SHOWN ? &show_fops : &wait_fops;
	struct file *file;

	if (current->flags & PF_KTHREAD)
		return 0;

	file = anon_inode_getfile("[monolcd]", fops, fbdev, O_RDONLY);
	if (IS_ERR(file))
		return PTR_ERR(file);

	drm_dev_get(&fbdev->lcd->drm);
	file->f_pos = until == MONOLCD_UNTIL_TICK ? monolcd_next_tick(&fbdev->lcd->tick) : 0;
	fput(file);
	return 0;
}
