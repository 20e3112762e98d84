/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd, through which a character module takes text and the kernel's charlcd codes. */
#ifndef MONOLCD_TEXT_DEVICE_H
#define MONOLCD_TEXT_DEVICE_H

#include "fbdev/fbdev.h"

struct monolcd_text_light;

/* text-device.c */
int monolcd_text_device_create(struct monolcd_device *lcd, struct monolcd_fbdev *fbdev);

/* text-light.c */
struct monolcd_text_light *monolcd_text_light_create(struct monolcd_device *lcd);
void monolcd_text_light_obey(struct monolcd_text_light *light, unsigned int effects);

/* text-picture.c */
void monolcd_text_draw_picture(struct monolcd_fbdev *fbdev, const struct monolcd_text *text,
			       bool take_over);

#endif
