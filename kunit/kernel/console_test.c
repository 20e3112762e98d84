// SPDX-License-Identifier: GPL-2.0
/* What fbcon may ask of the fbdev device, though most kernels and fonts never make it. */

#include <linux/console.h>
#include <linux/fs.h>

#include "fbdev/fbdev.h"
#include "platform.h"

/* Rows of this width start anywhere in a word. */
#define GLASS	"sitronix,st7565 spi monolcd,width=101 monolcd,height=32"
#define BLACK	0
#define WHITE	15

static const char *const depths[] = {
	GLASS " monolcd,fbdev-bpp=1", GLASS " monolcd,fbdev-bpp=8",
	GLASS " monolcd,fbdev-bpp=16", GLASS " monolcd,fbdev-bpp=32",
};

RIG_PARAMS(depth, depths);

static void want_fbdev(struct kunit *test, const char *yes_or_no)
{
	struct file *parameter = filp_open("/sys/module/monolcd/parameters/fbdev", O_WRONLY, 0);

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, parameter);
	KUNIT_EXPECT_EQ(test, kernel_write(parameter, yes_or_no, 1, &(loff_t) { 0 }), 1);
	filp_close(parameter, NULL);
}

static u32 get_pixel(const struct fb_info *info, const u8 *page, unsigned int x, unsigned int y)
{
	const u8 *row = page + y * info->fix.line_length;
	unsigned int bytes = info->var.bits_per_pixel / 8;
	u32 pixel = 0;

	if (!bytes)
		return row[x / 8] >> (7 - x % 8) & 1;
	memcpy(&pixel, row + x * bytes, bytes);
	return pixel;
}

enum operation { COPY, FILL, BLIT, OPERATIONS };

/* An image's bits are taken from the start of @before. */
static void operate(struct fb_info *info, enum operation operation, const u8 *before,
		    const struct fb_copyarea *area)
{
	const struct fb_fillrect rect = { area->dx, area->dy, area->width, area->height, WHITE };
	const struct fb_image image = {
		area->dx, area->dy, area->width, area->height, WHITE, BLACK, 1, before,
	};

	if (operation == COPY)
		info->fbops->fb_copyarea(info, area);
	else if (operation == FILL)
		info->fbops->fb_fillrect(info, &rect);
	else
		info->fbops->fb_imageblit(info, &image);
}

static u32 right_pixel(const struct fb_info *info, enum operation operation, const u8 *before,
		       const struct fb_copyarea *area, unsigned int x, unsigned int y)
{
	u32 white = BIT(min(info->var.bits_per_pixel, 24U)) - 1;
	unsigned int across = x - area->dx, down = y - area->dy;

	if (across >= area->width || down >= area->height)
		return get_pixel(info, before, x, y);
	if (operation == COPY)
		return get_pixel(info, before, area->sx + across, area->sy + down);
	if (operation == FILL)
		return white;
	return before[down * DIV_ROUND_UP(area->width, 8) + across / 8] & 0x80 >> across % 8 ?
	       white : 0;
}

static struct fb_copyarea random_area(struct rig *rig, const struct fb_var_screeninfo *var)
{
	struct fb_copyarea area = {
		.width = 1 + rig_random(rig, var->xres), .height = 1 + rig_random(rig, var->yres),
	};

	area.sx = rig_random(rig, var->xres - area.width + 1);
	area.dx = rig_random(rig, var->xres - area.width + 1);
	area.sy = rig_random(rig, var->yres - area.height + 1);
	area.dy = rig_random(rig, 2) ? area.sy : rig_random(rig, var->yres - area.height + 1);
	return area;
}

static void any_area_is_copied_filled_and_blitted(struct kunit *test)
{
	unsigned int round, i, size, wrong[OPERATIONS] = { };
	struct fb_info *info;
	struct rig *rig;
	u8 *before;

	want_fbdev(test, "Y");
	rig = rig_create(test, rig_param(test));
	want_fbdev(test, "N");
	KUNIT_ASSERT_FALSE(test, list_empty(&rig_device(rig)->drm.clientlist));
	info = list_first_entry(&rig_device(rig)->drm.clientlist, struct monolcd_fbdev,
				client.list)->info;
	size = info->var.yres * info->fix.line_length;
	before = kunit_kmalloc(test, size, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, before);
	for (i = 0; i < size; i++)
		before[i] = rig_random(rig, 256);

	console_lock();
	info->fbops->fb_setcolreg(WHITE, 0xffff, 0xffff, 0xffff, 0, info);
	for (round = 0; round < 200 * OPERATIONS; round++) {
		struct fb_copyarea area = random_area(rig, &info->var);
		enum operation operation = round % OPERATIONS;
		bool right = true;

		memcpy(info->screen_buffer, before, size);
		operate(info, operation, before, &area);
		for (i = 0; i < info->var.xres * info->var.yres; i++) {
			unsigned int x = i % info->var.xres, y = i / info->var.xres;

			right &= get_pixel(info, info->screen_buffer, x, y) ==
				 right_pixel(info, operation, before, &area, x, y);
		}
		wrong[operation] += !right;
	}
	console_unlock();
	KUNIT_EXPECT_EQ(test, wrong[COPY], 0);
	KUNIT_EXPECT_EQ(test, wrong[FILL], 0);
	KUNIT_EXPECT_EQ(test, wrong[BLIT], 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(any_area_is_copied_filled_and_blitted, depth_gen_params),
	{ }
};

static struct kunit_suite console_suite = { .name = "monolcd-console", .test_cases = cases };
kunit_test_suite(console_suite);
