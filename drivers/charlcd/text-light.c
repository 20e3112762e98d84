// SPDX-License-Identifier: GPL-2.0
/* Obeys the codes of /dev/lcd that switch the backlight on or off, or flash it. */

#include <linux/backlight.h>
#include <linux/workqueue.h>

#include "codes.h"
#include "text-device.h"

#define FLASH_MS	4000

struct monolcd_text_light {
	struct monolcd_device *lcd;
	struct backlight_device *backlight;
	struct notifier_block panel_lit;
	struct delayed_work end_of_flash;

	/* Protects the rest. It is taken outside the backlight's own lock. */
	struct mutex lock;
	/* The last brightness that was not zero, for the light to come back to. */
	int brightness;
	bool flashing;
};

/*
 * A flash shows in place of a brightness of zero, but is never stored as the brightness.
 * So whatever a user sets during a flash holds afterwards.
 */
static void show_flash_state(struct monolcd_text_light *light)
{
	struct backlight_device *backlight = light->backlight;
	int brightness;

	mutex_lock(&backlight->ops_lock);
	brightness = backlight->props.brightness;
	if (!brightness && light->flashing)
		backlight->props.brightness = light->brightness;
	backlight_update_status(backlight);
	backlight->props.brightness = brightness;
	mutex_unlock(&backlight->ops_lock);
}

void monolcd_text_light_obey(struct monolcd_text_light *light, unsigned int effects)
{
	struct backlight_device *backlight = light->backlight;
	bool on = effects & CHARLCD_LIGHT_ON;
	int level;

	if (!IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) || !backlight)
		return;

	mutex_lock(&light->lock);
	level = READ_ONCE(backlight->props.brightness);
	light->brightness = level ?: light->brightness ?: backlight->props.max_brightness;
	if (effects & CHARLCD_LIGHT_FLASH) {
		light->flashing = true;
		mod_delayed_work(system_long_wq, &light->end_of_flash, msecs_to_jiffies(FLASH_MS));
	} else if (on != !!level) {
		backlight_device_set_brightness(backlight, on ? light->brightness : 0);
	}
	if (light->flashing)
		show_flash_state(light);
	mutex_unlock(&light->lock);
}

static void end_flash(struct work_struct *work)
{
	struct monolcd_text_light *light = container_of(work, typeof(*light), end_of_flash.work);

	mutex_lock(&light->lock);
	if (!delayed_work_pending(&light->end_of_flash)) {
		light->flashing = false;
		show_flash_state(light);
	}
	mutex_unlock(&light->lock);
}

/* A panel that wakes during a flash gets its stored brightness, which may be zero. */
static int resume_flash(struct notifier_block *block, unsigned long event, void *unused)
{
	struct monolcd_text_light *light = container_of(block, typeof(*light), panel_lit);

	mutex_lock(&light->lock);
	if (light->flashing)
		show_flash_state(light);
	mutex_unlock(&light->lock);
	return NOTIFY_OK;
}

static void remove_text_light(void *data)
{
	struct monolcd_text_light *light = data;

	blocking_notifier_chain_unregister(&light->lcd->worker.light_listeners, &light->panel_lit);
	cancel_delayed_work_sync(&light->end_of_flash);
}

/* The result is freed at unbind. Returns NULL if there is no memory. */
struct monolcd_text_light *monolcd_text_light_create(struct monolcd_device *lcd)
{
	struct monolcd_text_light *light = devm_kzalloc(lcd->drm.dev, sizeof(*light), GFP_KERNEL);

	if (!light)
		return NULL;

	light->lcd = lcd;
	light->backlight = lcd->panel.backlight;
	light->panel_lit.notifier_call = resume_flash;
	mutex_init(&light->lock);
	INIT_DELAYED_WORK(&light->end_of_flash, end_flash);
	blocking_notifier_chain_register(&lcd->worker.light_listeners, &light->panel_lit);
	return devm_add_action_or_reset(lcd->drm.dev, remove_text_light, light) ? NULL : light;
}
