/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The fbdev device. The kernel's helpers for it differ from one version to the next, and none
 * knows that a panel has two shades, so this is a DRM client of our own.
 *
 * All drawing goes to a shadow buffer of two pages, and notes the rows that it touched. A
 * little later those rows are converted, if the plane shows that buffer. Only a pan, a blank
 * and the return from another client are atomic commits. Nothing waits for the panel under the
 * console's lock.
 */
#ifndef MONOLCD_FBDEV_H
#define MONOLCD_FBDEV_H

#include <linux/fb.h>
#include <linux/iosys-map.h>
#include <linux/workqueue.h>

#include <drm/drm_client.h>
#include <drm/drm_fourcc.h>

#include "drm/kms.h"

#define MONOLCD_CONSOLE_COLOURS	16

/**
 * struct monolcd_damage - the rows that await conversion
 * @lock: protects the fields up to @next_slot; fbcon draws in any context
 * @top: the first damaged row
 * @bottom: the row after the last; zero if there are none
 * @by_console: fbcon drew some of these rows
 * @due: when to convert them
 * @latest: the latest time to which console output may move @due
 * @next_slot: the earliest time for the next conversion, which keeps to the mode's rate
 * @timer: fires at or before @due
 * @work: converts the rows
 */
struct monolcd_damage {
	spinlock_t lock; /* innermost */
	unsigned int top, bottom;
	bool by_console;
	ktime_t due, latest, next_slot;
	struct hrtimer timer;
	struct work_struct work;
};

/**
 * struct monolcd_commit - what the fbdev device was last asked to show
 * @flags: whether the device is blanked, and which requests are pending
 * @top: the first row in view
 * @blanks: counts the requests to blank and to unblank
 * @work: commits those requests
 * @lock: allows one commit at a time
 */
struct monolcd_commit {
	unsigned long flags;
	unsigned int top, blanks;
	struct work_struct work;
	struct mutex lock; /* never inside the console's lock; outside DRM's */
};

/* One mmap(), with the pieces and copies that munmap() and fork() make of it. */
struct monolcd_mapping {
	struct list_head link;
	struct monolcd_fbdev *fbdev;
	struct address_space *space;
	refcount_t areas;
};

/**
 * struct monolcd_sharing - how the console and programs share the buffer
 * @programs: how many times programs have the device open
 * @muted: the console's drawing is dropped
 * @program_drew: a program has drawn since @muted was last set or cleared
 * @overdrew: the console has drawn after that program
 */
struct monolcd_sharing {
	atomic_t programs;
	bool muted, program_drew, overdrew;
};

/**
 * struct monolcd_fbdev - the fbdev device, which lives as long as the DRM device
 * @info: the device as the fbdev core knows it
 * @lcd: the DRM device, which @client keeps alive
 * @client: sets the mode
 * @fb: the shadow buffer, as the plane knows it
 * @map: the shadow buffer's pixels
 * @commit: the pan and the blank that were last asked for
 * @sharing: whether the console may draw
 * @damage: the rows that have been drawn on
 * @blanks: keeps a blank from the lights of other displays
 * @mappings_lock: protects @mappings
 * @mappings: a &struct monolcd_mapping for each mmap()
 * @shade_of_colour: the nearest shade to each console colour, from 0 for black to 3
 */
struct monolcd_fbdev {
	struct fb_info *info;
	struct monolcd_device *lcd;
	struct drm_client_dev client;
	struct drm_framebuffer *fb;
	struct iosys_map map[DRM_FORMAT_MAX_PLANES];

	struct monolcd_commit commit;
	struct monolcd_sharing sharing;
	struct monolcd_damage damage;
	struct notifier_block blanks;
	struct mutex mappings_lock; /* inside a process's mmap lock */
	struct list_head mappings;

	u8 shade_of_colour[MONOLCD_CONSOLE_COLOURS];
};

/* commit.c */
void monolcd_commit_init(struct monolcd_commit *commit);
int monolcd_commit_now(struct monolcd_fbdev *fbdev, bool force);
int monolcd_commit_set_par(struct fb_info *info);
int monolcd_commit_pan(struct fb_var_screeninfo *var, struct fb_info *info);
void monolcd_commit_pan_home(struct monolcd_fbdev *fbdev);
int monolcd_commit_blank(int blank, struct fb_info *info);
u32 monolcd_commit_last_blank(const struct monolcd_commit *commit);

/* console-drawing.c */
void monolcd_console_init(struct monolcd_fbdev *fbdev);
int monolcd_console_setcolreg(unsigned int colour, unsigned int red, unsigned int green,
			      unsigned int blue, unsigned int alpha, struct fb_info *info);
void monolcd_console_fillrect(struct fb_info *info, const struct fb_fillrect *rect);
void monolcd_console_copyarea(struct fb_info *info, const struct fb_copyarea *area);
void monolcd_console_imageblit(struct fb_info *info, const struct fb_image *image);
void monolcd_console_blit_bright(struct fb_info *info, const struct fb_image *image);

/* damage.c */
void monolcd_damage_init(struct monolcd_damage *damage);
void monolcd_damage_add(struct monolcd_fbdev *fbdev, unsigned int top, unsigned int bottom,
			bool by_console);
ktime_t monolcd_damage_due(struct monolcd_damage *damage);
void monolcd_damage_forget(struct monolcd_fbdev *fbdev);
void monolcd_damage_cancel(struct monolcd_damage *damage);

/* fbdev.c */
int monolcd_fbdev_create(struct monolcd_device *lcd, struct monolcd_fbdev **result);

/* file.c */
ssize_t monolcd_fbdev_read(struct fb_info *info, char __user *to, size_t count, loff_t *position);
ssize_t monolcd_fbdev_write(struct fb_info *info, const char __user *from, size_t count,
			    loff_t *position);
int monolcd_fbdev_mmap(struct fb_info *info, struct vm_area_struct *vma);

/* blank-events.c */
void monolcd_lights_isolate(struct monolcd_fbdev *fbdev);
void monolcd_lights_release(struct monolcd_fbdev *fbdev);

/* shadow.c */
int monolcd_shadow_create(struct monolcd_fbdev *fbdev, unsigned int width, unsigned int height,
			  unsigned int bpp);
void monolcd_shadow_destroy(struct monolcd_fbdev *fbdev);

/* sharing.c */
bool monolcd_sharing_console_draws(struct monolcd_fbdev *fbdev);
void monolcd_sharing_program_draws(struct monolcd_fbdev *fbdev);
void monolcd_sharing_text_draws(struct monolcd_fbdev *fbdev, bool take_over);
bool monolcd_sharing_may_blank(const struct monolcd_sharing *sharing);
int monolcd_sharing_open(struct fb_info *info, int by_program);
int monolcd_sharing_release(struct fb_info *info, int by_program);
int monolcd_sharing_ioctl(struct monolcd_fbdev *fbdev, unsigned int command, u32 __user *argument);

/* wait.c */
enum monolcd_wait { MONOLCD_UNTIL_COMMITTED, MONOLCD_UNTIL_TICK, MONOLCD_UNTIL_SHOWN };

int monolcd_wait_on_return(struct monolcd_fbdev *fbdev, enum monolcd_wait until);

#endif
