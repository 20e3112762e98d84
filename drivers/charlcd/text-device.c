// SPDX-License-Identifier: GPL-2.0
/* The file /dev/lcd: its name, its writers, and how their text reaches the panel. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include <drm/drm_drv.h>
#include <drm/drm_managed.h>

#include "codes.h"
#include "text-device.h"

#define CHUNK_BYTES	128

/* This lives as long as the DRM device, to which each open file holds a reference. */
struct text_device {
	struct monolcd_device *lcd;
	/* NULL if the panel has no fbdev device. */
	struct monolcd_fbdev *fbdev;
	struct monolcd_text_light *light;
	struct miscdevice misc;
	char name[16];
	/* The N of /dev/lcdN, or zero for /dev/lcd. */
	int number;

	/* Protects the rest, and keeps one write from mixing with another. */
	struct mutex lock;
	struct monolcd_charlcd charlcd;
	bool gone;
};

struct writer {
	struct text_device *text;
	struct monolcd_charlcd_code code;
	bool has_drawn;
};

static DEFINE_IDA(numbers);

/* Only the first text after the device is opened wakes the panel and hides the console. */
static void show_text(struct writer *writer)
{
	struct monolcd_device *lcd = writer->text->lcd;
	struct monolcd_text view;

	monolcd_charlcd_view(&writer->text->charlcd, &view);
	monolcd_set_text(&lcd->panel, &view);
	if (IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION) && writer->text->fbdev) {
		monolcd_text_draw_picture(writer->text->fbdev, &view, !writer->has_drawn);
	} else if (!monolcd_has_master(lcd)) {
		WRITE_ONCE(lcd->on_top, MONOLCD_BY_TEXT_DEVICE);
		monolcd_choose_text(&lcd->panel, true);
		monolcd_draw_black(&lcd->panel);
		monolcd_ask_power(&lcd->panel, true);
		monolcd_worker_wake(lcd);
	}
	writer->has_drawn = true;
}

/* Returns whether any of the bytes was for the screen. */
static bool obey_bytes(struct writer *writer, const u8 *bytes, size_t count)
{
	struct text_device *text = writer->text;
	bool drawn = false;

	while (count--) {
		unsigned int effects = monolcd_charlcd_put(&text->charlcd, &writer->code, *bytes++);

		if (effects & (CHARLCD_LIGHT_ON | CHARLCD_LIGHT_OFF | CHARLCD_LIGHT_FLASH))
			monolcd_text_light_obey(text->light, effects);
		drawn |= effects & CHARLCD_SCREEN;
	}
	return drawn;
}

static ssize_t write_locked(struct writer *writer, const char __user *from, size_t count)
{
	size_t done = 0, size;
	u8 chunk[CHUNK_BYTES];
	bool drawn = false;
	int ret = 0;

	for (; done < count && !(done && fatal_signal_pending(current)); done += size) {
		size = min(count - done, sizeof(chunk));
		if (copy_from_user(chunk, from + done, size)) {
			ret = -EFAULT;
			break;
		}
		drawn |= obey_bytes(writer, chunk, size);
		cond_resched();
	}
	if (drawn)
		show_text(writer);
	return done ?: ret;
}

static ssize_t text_write(struct file *file, const char __user *from, size_t count,
			  loff_t *position)
{
	struct writer *writer = file->private_data;
	struct text_device *text = writer->text;
	ssize_t ret;

	if (mutex_lock_killable(&text->lock))
		return -EINTR;
	ret = text->gone ? -ENODEV : write_locked(writer, from, count);
	mutex_unlock(&text->lock);
	return ret;
}

static int text_open(struct inode *inode, struct file *file)
{
	struct writer *writer = kzalloc(sizeof(*writer), GFP_KERNEL);

	if (!writer)
		return -ENOMEM;

	writer->text = container_of(file->private_data, struct text_device, misc);
	drm_dev_get(&writer->text->lcd->drm);
	file->private_data = writer;
	return stream_open(inode, file);
}

static int text_release(struct inode *inode, struct file *file)
{
	struct writer *writer = file->private_data;

	drm_dev_put(&writer->text->lcd->drm);
	kfree(writer);
	return 0;
}

static const struct file_operations text_fops = {
	.owner = THIS_MODULE,
	.open = text_open,
	.write = text_write,
	.release = text_release,
};

/* The kernel's hd44780 driver works only as /dev/lcd, and may be loaded after ours. */
static bool kernels_own_driver_wants_it(void)
{
	struct device_node *node;
	bool found = false;

	for_each_compatible_node(node, NULL, "hit,hd44780")
		found |= of_device_is_available(node);
	return found;
}

/*
 * Counts the character modules that were declared before this one. Each overlay's phandles
 * are higher than those before it, whereas the order of nodes and of probing varies.
 */
static unsigned int modules_before(struct device *dev)
{
	const struct device_node *ours = dev->of_node;
	struct device_node *node;
	unsigned int count = 0;
	bool passed = false;

	for_each_matching_node(node, dev->driver->of_match_table) {
		passed |= node == ours;
		if (of_device_is_available(node))
			count += node->phandle == ours->phandle ? !passed :
								  node->phandle < ours->phandle;
	}
	return count;
}

static int register_from(struct text_device *text, unsigned int lowest)
{
	int ret;

	text->number = ida_alloc_min(&numbers, lowest, GFP_KERNEL);
	if (text->number < 0)
		return text->number;

	snprintf(text->name, sizeof(text->name), "lcd%d", text->number);
	text->misc.name = text->number ? text->name : "lcd";
	text->misc.minor = text->number ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	ret = misc_register(&text->misc);
	if (ret)
		ida_free(&numbers, text->number);
	return ret;
}

static int register_misc(struct text_device *text)
{
	unsigned int place = kernels_own_driver_wants_it() + modules_before(text->misc.parent);
	int ret = register_from(text, place);

	/* A driver that needs no device tree may hold /dev/lcd. */
	return ret && !place ? register_from(text, 1) : ret;
}

static void remove_text_device(void *data)
{
	struct text_device *text = data;

	misc_deregister(&text->misc);
	ida_free(&numbers, text->number);

	mutex_lock(&text->lock);
	text->gone = true;
	mutex_unlock(&text->lock);
}

/* Call this once the card is registered, so that unbind removes /dev/lcd before @fbdev. */
int monolcd_text_device_create(struct monolcd_device *lcd, struct monolcd_fbdev *fbdev)
{
	struct text_device *text = drmm_kzalloc(&lcd->drm, sizeof(*text), GFP_KERNEL);

	if (!text)
		return -ENOMEM;

	text->light = monolcd_text_light_create(lcd);
	if (!text->light)
		return -ENOMEM;

	text->lcd = lcd;
	text->fbdev = fbdev;
	text->misc.fops = &text_fops;
	text->misc.parent = lcd->drm.dev;
	mutex_init(&text->lock);
	monolcd_charlcd_init(&text->charlcd, &lcd->panel.hw.grid);
	return register_misc(text) ?:
	       devm_add_action_or_reset(lcd->drm.dev, remove_text_device, text);
}
