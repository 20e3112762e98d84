/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The driver's own ioctls. They are not sysfs files, which only root may write, so that
 * whoever may draw a picture may also protect it, read it back and light it.
 */
#ifndef MONOLCD_UAPI_H
#define MONOLCD_UAPI_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* What fbcon draws is dropped. It is not redrawn when that ends. */
#define MONOLCD_CONSOLE_MUTED		0x1
/* Read only: since the last PUT, fbcon has drawn over what a program drew. */
#define MONOLCD_CONSOLE_OVERDREW	0x2

/* On the fbdev device. */
#define MONOLCD_FBIOGET_CONSOLE		_IOR('F', 0xb0, __u32)
#define MONOLCD_FBIOPUT_CONSOLE		_IOW('F', 0xb1, __u32)
/*
 * Returns 0 while the device is not blanked, and otherwise a number that changes with each request
 * to blank it. The number tells a program whether another has blanked the device since it did.
 */
#define MONOLCD_FBIOGET_BLANK		_IOR('F', 0xb2, __u32)

#define MONOLCD_DARKEST	3

/**
 * struct monolcd_screenshot - what the glass shows
 * @content: gets a byte for each dot of the upright picture, from 0 for clear or lit to
 *	MONOLCD_DARKEST; on a character module, a &struct monolcd_cell for each cell
 * @size: the room at @content, and then the bytes needed. With 0 nothing is copied, but the
 *	call still waits until the chip has what was drawn so far: make such a call first.
 * @width: returns the dots or cells across
 * @height: and down
 * @shades: returns 2 or 4
 *
 * A picture that a DRM master drew is for the current master and CAP_SYS_ADMIN. Others get EACCES.
 */
struct monolcd_screenshot {
	__u64 content;
	__u32 size, width, height, shades;
};

/**
 * struct monolcd_cell - one character on the glass
 * @code: in the chip's ROM, or below 16 for a custom glyph
 * @underline: the cursor is here, as a line
 * @blink: it is here, as a blinking block
 * @glyph: its rows from the top, with the left dot in bit 4. They are empty for a character of
 *	the ROM that the driver has no drawing of.
 */
struct monolcd_cell {
	__u8 code, underline, blink;
	__u8 glyph[8];
};

/* On the fbdev device and on the card. The levels are those of the sysfs files. */
#define DRM_IOCTL_MONOLCD_SCREENSHOT	_IOWR('d', 0x40, struct monolcd_screenshot)
#define DRM_IOCTL_MONOLCD_CONTRAST	_IOW('d', 0x41, __u32)
#define DRM_IOCTL_MONOLCD_BRIGHTNESS	_IOW('d', 0x42, __u32)

#endif
