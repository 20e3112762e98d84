// SPDX-License-Identifier: GPL-2.0
/* The supply and the backlight follow blanking. */

#include "rig.h"

#define BOTH	" +supply +backlight"

static const char *const modules[] = {
	"toshiba,t6963c 8080 monolcd,width=64 monolcd,height=16" BOTH,
	"epson,s1d13700 8080 monolcd,width=64 monolcd,height=16" BOTH,
	"samsung,ks0108 6800" BOTH,
	"sitronix,st7565 spi" BOTH,
	"powertip,pc2402 nibbles" BOTH,
	"powertip,pc2402 backpack +backlight",
};

RIG_PARAMS(module, modules);

static void expect_powered(struct rig *rig, bool on)
{
	KUNIT_EXPECT_EQ(rig->test, rig->levels[RIG_BACKLIGHT], on);
	KUNIT_EXPECT_EQ(rig->test, rig->levels[RIG_SUPPLY], on && rig->node.supply);
}

static void both_follow_blanking(struct kunit *test)
{
	struct rig *rig = rig_create(test, rig_param(test));
	unsigned int round;

	expect_powered(rig, false);
	rig_paint_card(rig);
	for (round = 0; round < 2; round++) {
		monolcd_ask_power(rig->panel, true);
		rig_show(rig);
		expect_powered(rig, true);

		monolcd_ask_power(rig->panel, false);
		rig_update(rig);
		expect_powered(rig, false);
	}

	monolcd_ask_power(rig->panel, true);
	rig_show(rig);
	rig_unbind(rig);
	expect_powered(rig, false);
}

static void st7565_is_in_reset_when_its_power_goes(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "sitronix,st7565 spi +supply");

	monolcd_ask_power(rig->panel, false);
	rig_update(rig);
	KUNIT_EXPECT_FALSE(test, sim_level(rig->chip, SIM_RESET));
}

static void backlight_waits_for_a_picture(struct kunit *test)
{
	struct rig *rig = rig_create(test, "sitronix,st7565 spi +backlight");

	rig->failures = 1;
	monolcd_ask_power(rig->panel, true);
	KUNIT_EXPECT_EQ(test, monolcd_update(rig->panel, false), -EIO);
	expect_powered(rig, false);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(both_follow_blanking, module_gen_params),
	KUNIT_CASE(st7565_is_in_reset_when_its_power_goes),
	KUNIT_CASE(backlight_waits_for_a_picture),
	{ }
};

static struct kunit_suite power_suite = { .name = "monolcd-power", .test_cases = cases };
kunit_test_suite(power_suite);
