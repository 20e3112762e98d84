// SPDX-License-Identifier: GPL-2.0
/* Probe under failing allocations, suspend, power-off and unbind. */

#include <linux/delay.h>
#include <linux/sched.h>

#include <drm/drm_client.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_modes.h>

#include "platform.h"

#define SMALL	" glass=16x16"

static const char *const modules[] = {
	"each" SMALL,
	"sitronix,st7565 spi +backlight +supply" SMALL,
};

RIG_PARAMS(module, modules);

struct client {
	struct drm_client_dev drm;
	struct drm_client_buffer *buffer;
};

static void remove_client(void *data)
{
	struct client *client = data;

	drm_client_framebuffer_delete(client->buffer);
	drm_client_release(&client->drm);
}

/* A real commit, of a black picture in the preferred mode. */
static struct client *add_client(struct rig *rig)
{
	struct client *client = kunit_kzalloc(rig->test, sizeof(*client), GFP_KERNEL);
	const struct monolcd_size *size = &rig->panel->modes[0];

	KUNIT_ASSERT_NOT_NULL(rig->test, client);
	KUNIT_ASSERT_EQ(rig->test,
			drm_client_init(&rig_device(rig)->drm, &client->drm, "rig", NULL), 0);
	KUNIT_ASSERT_EQ(rig->test, kunit_add_action_or_reset(rig->test, remove_client, client), 0);
	KUNIT_ASSERT_EQ(rig->test,
			drm_client_modeset_probe(&client->drm, size->width, size->height), 0);
	client->buffer = drm_client_framebuffer_create(&client->drm, size->width, size->height,
						       DRM_FORMAT_XRGB8888);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, client->buffer);
	client->drm.modesets[0].fb = client->buffer->fb;
	KUNIT_ASSERT_EQ(rig->test, drm_client_modeset_commit(&client->drm), 0);

	rig_settle(rig, 100);
	rig_expect_glass(rig);
	return client;
}

static void resume_sets_a_wiped_chip_up(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_param(test));

	add_client(rig);
	KUNIT_ASSERT_EQ(test, rig_dev(rig)->driver->pm->suspend(rig_dev(rig)), 0);
	KUNIT_EXPECT_FALSE(test, sim_is_on(rig->chip));
	KUNIT_EXPECT_FALSE(test, rig->levels[RIG_BACKLIGHT] || rig->levels[RIG_SUPPLY]);

	sim_scramble(rig->chip);
	KUNIT_ASSERT_EQ(test, rig_dev(rig)->driver->pm->resume(rig_dev(rig)), 0);
	rig_settle(rig, 100);
	rig_forgive(rig);
	rig_expect_glass(rig);
}

/* A client's commit that was already on its way is played by committing afterwards. */
static void expect_quiet_after(struct kunit *test, void (*event)(struct device *dev), int result)
{
	struct rig *rig = rig_create(test, rig_param(test));
	struct client *client = add_client(rig);
	unsigned long pin_changes;

	event(rig_dev(rig));
	KUNIT_EXPECT_FALSE(test, sim_is_on(rig->chip));
	pin_changes = rig->chip->pin_changes;

	KUNIT_EXPECT_EQ(test, drm_client_modeset_commit(&client->drm), result);
	msleep(200);
	KUNIT_EXPECT_EQ(test, rig->chip->pin_changes, pin_changes);
}

static void power_off(struct device *dev)
{
	dev->bus->shutdown ? dev->bus->shutdown(dev) : dev->driver->shutdown(dev);
}

static void no_pin_moves_after_power_off(struct kunit *test)
{
	expect_quiet_after(test, power_off, 0);
}

static void no_pin_moves_after_unbind(struct kunit *test)
{
	expect_quiet_after(test, device_release_driver, -EINVAL);
}

/* The scenario lets failslab fail allocations that may sleep. kmemleak judges the result. */
static void fail_allocations(struct kunit *test, const char *words, unsigned int most)
{
	struct rig *rig = rig_create(test, words);
	struct device *dev = rig_dev(rig);
	const struct device_driver *driver = dev->driver;
	unsigned int nth, failed = 0;
	bool reached = true;

	/* As in rig_bind(), which ends this. */
	rig->chip->module.untimed = true;
	for (nth = 1; reached && nth <= most; nth++) {
		device_release_driver(dev);
		WRITE_ONCE(current->fail_nth, nth);
		failed += !!device_driver_attach(driver, dev);
		reached = !READ_ONCE(current->fail_nth);
		WRITE_ONCE(current->fail_nth, 0);
	}
	kunit_info(test, "%u probes, of which %u failed\n", nth - 1, failed);
	KUNIT_EXPECT_GE(test, failed, 30);

	rig_probe(rig);
	add_client(rig);
}

static void probe_survives_each_failed_allocation(struct kunit *test)
{
	fail_allocations(test, "sitronix,st7565 spi +backlight +supply" SMALL, UINT_MAX);
}

/* The later ones are the DRM core's, and the same on every bus. */
static void parallel_probe_survives_the_first_ones(struct kunit *test)
{
	fail_allocations(test, "powertip,pc2402 nibbles", 200);
}

static void parallel_probe_survives_them_all(struct kunit *test)
{
	fail_allocations(test, "powertip,pc2402 nibbles", UINT_MAX);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(resume_sets_a_wiped_chip_up, module_gen_params),
	KUNIT_CASE_PARAM(no_pin_moves_after_power_off, module_gen_params),
	KUNIT_CASE_PARAM(no_pin_moves_after_unbind, module_gen_params),
	KUNIT_CASE(probe_survives_each_failed_allocation),
	KUNIT_CASE(parallel_probe_survives_the_first_ones),
	KUNIT_CASE_ATTR(parallel_probe_survives_them_all, { .speed = KUNIT_SPEED_VERY_SLOW }),
	{ }
};

static struct kunit_suite device_suite = { .name = "monolcd-device", .test_cases = cases };
kunit_test_suite(device_suite);
