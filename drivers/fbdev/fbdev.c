// SPDX-License-Identifier: GPL-2.0
/* The life of the fbdev device, and its mode. */

#include <linux/module.h>
#include <linux/nospec.h>
#include <linux/uaccess.h>

#include <drm/drm_blend.h>
#include <drm/drm_drv.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_ioctl.h>
#include <drm/drm_managed.h>
#include <drm/drm_modes.h>

#include "fbdev.h"
#include "uapi.h"

static bool fbdev_wanted = true;
module_param_named(fbdev, fbdev_wanted, bool, 0644);
MODULE_PARM_DESC(fbdev, "Give each panel that is probed an fbdev device (default: true)");

static struct monolcd_fbdev *to_fbdev(struct drm_client_dev *client)
{
	return container_of(client, struct monolcd_fbdev, client);
}

/* Only the virtual height and the pan can change. A request for a smaller mode is rounded up. */
static int fbdev_check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct fb_var_screeninfo asked = *var;
	bool names_colours = var->red.length || var->green.length || var->blue.length;

	if (asked.xres > info->var.xres || asked.xres_virtual > info->var.xres ||
	    asked.yres > info->var.yres ||
	    asked.yres_virtual > info->fix.smem_len / info->fix.line_length ||
	    asked.bits_per_pixel > info->var.bits_per_pixel ||
	    (asked.bits_per_pixel < info->var.bits_per_pixel && names_colours))
		return -EINVAL;

	*var = info->var;
	var->activate = asked.activate;
	/* A pan to the top may have left this flag, which would make the next pan fail. */
	var->vmode &= ~FB_VMODE_YWRAP;
	var->yres_virtual = max(asked.yres_virtual, var->yres);
	var->yoffset = asked.yoffset <= var->yres_virtual - var->yres ? asked.yoffset : 0;
	return 0;
}

/* Runs one of the card's own ioctls. Their handlers know this caller by its lack of a DRM file. */
static int run_card_ioctl(struct drm_device *drm, unsigned int command, void __user *argument)
{
	unsigned int index = _IOC_NR(command) - DRM_COMMAND_BASE;
	const struct drm_ioctl_desc *ioctl;
	union {
		struct monolcd_screenshot shot;
		u32 level;
	} data;
	int ret;

	if (index >= drm->driver->num_ioctls)
		return -ENOTTY;
	ioctl = &drm->driver->ioctls[array_index_nospec(index, drm->driver->num_ioctls)];
	if (ioctl->cmd != command || _IOC_SIZE(command) > sizeof(data))
		return -ENOTTY;

	if (copy_from_user(&data, argument, _IOC_SIZE(command)))
		return -EFAULT;
	ret = ioctl->func(drm, &data, NULL);
	/* As in DRM, the data goes back after an error too: -ENOSPC comes with the size needed. */
	if ((command & IOC_OUT) && copy_to_user(argument, &data, _IOC_SIZE(command)))
		return -EFAULT;
	return ret;
}

static int fbdev_ioctl(struct fb_info *info, unsigned int command, unsigned long argument)
{
	void __user *data = (void __user *)argument;
	struct monolcd_fbdev *fbdev = info->par;

	if (command == FBIO_WAITFORVSYNC)
		return monolcd_wait_on_return(fbdev, MONOLCD_UNTIL_TICK);
	if (command == MONOLCD_FBIOGET_BLANK)
		return put_user(monolcd_commit_last_blank(&fbdev->commit), (u32 __user *)data);
	if (command == DRM_IOCTL_MONOLCD_SCREENSHOT)
		return run_card_ioctl(&fbdev->lcd->drm, command, data) ?:
		       monolcd_wait_on_return(fbdev, MONOLCD_UNTIL_SHOWN);
	if (_IOC_TYPE(command) == DRM_IOCTL_BASE)
		return run_card_ioctl(&fbdev->lcd->drm, command, data);
	return monolcd_sharing_ioctl(fbdev, command, data);
}

static void fbdev_destroy(struct fb_info *info)
{
	struct monolcd_fbdev *fbdev = info->par;
	struct drm_device *drm = &fbdev->lcd->drm;

	monolcd_lights_release(fbdev);
	cancel_work_sync(&fbdev->commit.work);
	monolcd_damage_cancel(&fbdev->damage);
	fb_dealloc_cmap(&info->cmap);
	monolcd_shadow_destroy(fbdev);
	/* The client is freed with the card, and Linux 6.1 reads it after its last put. */
	drm_dev_get(drm);
	drm_client_release(&fbdev->client);
	drm_dev_put(drm);
	framebuffer_release(info);
}

static const struct fb_ops fbdev_ops = {
	.owner = THIS_MODULE,
	.fb_open = monolcd_sharing_open,
	.fb_release = monolcd_sharing_release,
	.fb_read = monolcd_fbdev_read,
	.fb_write = monolcd_fbdev_write,
	.fb_mmap = monolcd_fbdev_mmap,
	.fb_check_var = fbdev_check_var,
	.fb_set_par = monolcd_commit_set_par,
	.fb_pan_display = monolcd_commit_pan,
	.fb_blank = monolcd_commit_blank,
	.fb_ioctl = fbdev_ioctl,
	.fb_compat_ioctl = fbdev_ioctl,
	.fb_setcolreg = monolcd_console_setcolreg,
	.fb_fillrect = monolcd_console_fillrect,
	.fb_copyarea = monolcd_console_copyarea,
	.fb_imageblit = monolcd_console_imageblit,
	.fb_destroy = fbdev_destroy,
};

static void client_unregister(struct drm_client_dev *client)
{
	unregister_framebuffer(to_fbdev(client)->info);
}

static int client_restore(struct drm_client_dev *client, bool force)
{
	return monolcd_commit_now(to_fbdev(client), force);
}

static int client_restore_unforced(struct drm_client_dev *client)
{
	return client_restore(client, false);
}

static const struct drm_client_funcs client_funcs = {
	.owner = THIS_MODULE,
	.unregister = client_unregister,
	.restore = MONOLCD_RESTORE_HOOK(client_restore, client_restore_unforced),
};

static int console_rotation(struct drm_mode_set *modeset)
{
	unsigned int rotation = DRM_MODE_ROTATE_0;

	drm_client_rotation(modeset, &rotation);
	switch (rotation & DRM_MODE_ROTATE_MASK) {
	case DRM_MODE_ROTATE_90:
		return FB_ROTATE_CCW;
	case DRM_MODE_ROTATE_180:
		return FB_ROTATE_UD;
	case DRM_MODE_ROTATE_270:
		return FB_ROTATE_CW;
	default:
		return FB_ROTATE_UR;
	}
}

/* The kernel argument video= may choose the mode, the depth and the console's rotation. */
static int create_screen(struct monolcd_fbdev *fbdev)
{
	const struct drm_cmdline_mode *video = &fbdev->lcd->connector.cmdline_mode;
	const struct monolcd_panel *panel = &fbdev->lcd->panel;
	struct drm_mode_set *modeset = fbdev->client.modesets;
	struct fb_info *info = fbdev->info;
	int ret;

	ret = drm_client_modeset_probe(&fbdev->client, 0, 0);
	if (ret)
		return ret;
	if (!modeset->mode)
		return -ENODEV;

	ret = monolcd_shadow_create(fbdev, modeset->mode->hdisplay, modeset->mode->vdisplay,
				    video->bpp_specified ? video->bpp : panel->fbdev_bpp);
	if (ret)
		return ret;

	modeset->fb = fbdev->fb;
	info->fbops = &fbdev_ops;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->fbcon_rotate_hint = console_rotation(modeset);
	strscpy(info->fix.id, "monolcddrmfb", sizeof(info->fix.id));
	info->var.width = panel->hw.size_mm.width;
	info->var.height = panel->hw.size_mm.height;
	info->var.accel_flags = FB_ACCELF_TEXT;
	fbdev->sharing.muted = panel->no_console;
	monolcd_console_init(fbdev);
	return 0;
}

/* Sets @result only if there is now an fbdev device. DRM removes it together with the card. */
int monolcd_fbdev_create(struct monolcd_device *lcd, struct monolcd_fbdev **result)
{
	struct monolcd_fbdev *fbdev;
	struct fb_info *info;
	int ret;

	if (!fbdev_wanted)
		return 0;

	fbdev = drmm_kzalloc(&lcd->drm, sizeof(*fbdev), GFP_KERNEL);
	if (!fbdev)
		return -ENOMEM;
	info = framebuffer_alloc(0, lcd->drm.dev);
	if (!info)
		return -ENOMEM;

	info->par = fbdev;
	fbdev->info = info;
	fbdev->lcd = lcd;
	monolcd_commit_init(&fbdev->commit);
	mutex_init(&fbdev->mappings_lock);
	INIT_LIST_HEAD(&fbdev->mappings);
	monolcd_damage_init(&fbdev->damage);

	ret = drm_client_init(&lcd->drm, &fbdev->client, "fbdev", &client_funcs);
	if (ret)
		goto release_info;
	ret = create_screen(fbdev);
	if (ret)
		goto release_client;
	ret = fb_alloc_cmap(&info->cmap, 256, 0);
	if (ret)
		goto destroy_shadow;
	monolcd_lights_isolate(fbdev);
	ret = register_framebuffer(info);
	if (ret)
		goto release_lights;

	drm_client_register(&fbdev->client);
	*result = fbdev;
	/* Without this only fbcon would set a mode, and beside HDMI fbcon is not on the panel. */
	client_restore_unforced(&fbdev->client);
	return 0;

release_lights:
	monolcd_lights_release(fbdev);
	fb_dealloc_cmap(&info->cmap);
destroy_shadow:
	monolcd_shadow_destroy(fbdev);
release_client:
	drm_client_release(&fbdev->client);
release_info:
	framebuffer_release(info);
	return ret;
}
