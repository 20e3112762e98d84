// SPDX-License-Identifier: GPL-2.0

#include "platform.h"

#define CELLS	"powertip,pc2402 nibbles"
#define SPI	"sitronix,st7565 spi monolcd,width=16"

static struct device_attribute *attribute_named(struct rig *rig, const char *name)
{
	struct attribute **attribute = rig_dev(rig)->driver->dev_groups[0]->attrs;

	while (strcmp((*attribute)->name, name))
		attribute++;
	return container_of(*attribute, struct device_attribute, attr);
}

static int store(struct rig *rig, const char *name, const char *text)
{
	struct device_attribute *attribute = attribute_named(rig, name);

	return min_t(int, attribute->store(rig_dev(rig), attribute, text, strlen(text)), 0);
}

static const char *show(struct rig *rig, const char *name)
{
	struct device_attribute *attribute = attribute_named(rig, name);
	char *page = kunit_kzalloc(rig->test, PAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, page);
	attribute->show(rig_dev(rig), attribute, page);
	return page;
}

static const struct setting {
	const char *name, *highest, *too_high, *too_low;
} settings[] = {
	{ "invert", "1\n", "2", "-1" },
	{ "dither", "1\n", "2", "-1" },
	{ "threshold", "255\n", "256", "0" },
	{ "contrast", "63\n", "64", "-1" },
	{ "refresh_ms", "3600000\n", "3600001", "99" },
};

KUNIT_ARRAY_PARAM_DESC(setting, settings, name);

static void junk_changes_nothing(struct kunit *test)
{
	static const char *const junk[] = {
		"", "\n", "on", "1 1", "1.5", "0x1", " 1", "\xff\xfe", "4294967297",
		"99999999999999999999999",
	};
	const struct setting *setting = test->param_value;
	struct rig *rig = rig_create(test, SPI);
	unsigned int i;

	KUNIT_EXPECT_EQ(test, store(rig, setting->name, setting->highest), 0);
	KUNIT_EXPECT_EQ(test, store(rig, setting->name, setting->too_high), -ERANGE);
	KUNIT_EXPECT_LT(test, store(rig, setting->name, setting->too_low), 0);
	for (i = 0; i < ARRAY_SIZE(junk); i++)
		KUNIT_EXPECT_LT_MSG(test, store(rig, setting->name, junk[i]), 0, "%s", junk[i]);
	KUNIT_EXPECT_STREQ(test, show(rig, setting->name), setting->highest);
}

static void contrast_stays_under_the_voltage_limit(struct kunit *test)
{
	struct rig *rig = rig_showing(test, SPI " sitronix,resistor-ratio=7");

	KUNIT_EXPECT_STREQ(test, show(rig, "max_contrast"), "57\n");
	KUNIT_EXPECT_EQ(test, store(rig, "contrast", "57"), 0);
	KUNIT_EXPECT_EQ(test, store(rig, "contrast", "58"), -ERANGE);
	rig_settle(rig, 100);
	KUNIT_EXPECT_EQ(test, rig->chip->st7565.volume, 57);
}

static void a_graphic_panel_says_what_it_is(struct kunit *test)
{
	struct rig *rig = rig_create(test, "powertip,pg320240 8080 epson,shades=4 rotation=90");

	KUNIT_EXPECT_STREQ(test, show(rig, "controller"), "s1d13700\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "width"), "240\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "height"), "320\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "shades"), "4\n");
}

static void a_character_module_says_what_it_is(struct kunit *test)
{
	struct rig *rig = rig_create(test, CELLS " hit,rom=a02 monolcd,preferred-mode=1");

	KUNIT_EXPECT_STREQ(test, show(rig, "width"), "120\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "shades"), "2\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "columns"), "24\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "rows"), "2\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "rom"), "a02\n");
	KUNIT_EXPECT_STREQ(test, show(rig, "cell"), "8x16\n");
}

static void reset_forces_a_set_up(struct kunit *test)
{
	struct rig *rig = rig_showing(test, SPI);

	sim_scramble(rig->chip);
	KUNIT_EXPECT_EQ(test, store(rig, "reset", "yes"), -EINVAL);
	KUNIT_EXPECT_EQ(test, store(rig, "reset", "1\n"), 0);
	rig_settle(rig, 100);
	rig_expect_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->chip->resets, 2);
}

static void new_period_applies_at_once(struct kunit *test)
{
	struct rig *rig = rig_showing(test, SPI);
	unsigned long cycles;

	KUNIT_EXPECT_EQ(test, store(rig, "refresh_ms", "3600000"), 0);
	rig_settle(rig, 100);
	sim_scramble(rig->chip);
	KUNIT_EXPECT_EQ(test, store(rig, "refresh_ms", "400"), 0);
	rig_settle(rig, 800);

	KUNIT_EXPECT_EQ(test, store(rig, "refresh_ms", "0"), 0);
	rig_settle(rig, 100);
	rig_forgive(rig);
	rig_expect_glass(rig);
	cycles = rig->chip->cycles;
	rig_settle(rig, 800);
	KUNIT_EXPECT_EQ(test, rig->chip->cycles, cycles);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(junk_changes_nothing, setting_gen_params),
	KUNIT_CASE(contrast_stays_under_the_voltage_limit),
	KUNIT_CASE(a_graphic_panel_says_what_it_is),
	KUNIT_CASE(a_character_module_says_what_it_is),
	KUNIT_CASE(reset_forces_a_set_up),
	KUNIT_CASE_SLOW(new_period_applies_at_once),
	{ }
};

static struct kunit_suite sysfs_suite = { .name = "monolcd-sysfs", .test_cases = cases };
kunit_test_suite(sysfs_suite);
