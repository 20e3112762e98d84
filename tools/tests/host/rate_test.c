// SPDX-License-Identifier: GPL-2.0
/* The mode's refresh rate against what the bus delivers, where a probe runs on the rig's clock. */

#include "rig.h"

static const char *const modules[] = {
	"each",
	"powertip,pg24064 8080 clock-frequency=400000",
	"powertip,pg24064 8080 +slow toshiba,status-reads rd-gpios=!14 monolcd,height=16",
	"powertip,pg320240 8080 epson,shades=4 clock-frequency=4000000 epson,clock-divider=4",
	"powertip,pg320240 8080 +slow monolcd,no-direct monolcd,height=16",
	"powertip,pg320240 8080 +slow monolcd,no-direct monolcd,height=8 epson,staggered-select",
	"powertip,pg12864 6800 +slow +sleeps",
	"powertip,pg12864 6800 monolcd,width=192 cs-gpios=10,11,12 clock-frequency=50000",
	"powertip,pe12864 spi spi-max-frequency=100000",
	"powertip,pe12864 6800 +slow monolcd,no-direct",
	"powertip,pc2402 nibbles display-width-chars=40 display-height-chars=4 enable-gpios=9,11",
	"powertip,pc2402 nibbles +slow +sleeps",
};

RIG_PARAMS(module, modules);

static void rate_is_held_and_not_needlessly_low(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));
	u64 period = NSEC_PER_SEC / rig->panel->refresh_hz, longest = 0;
	unsigned int frame;

	for (frame = 0; frame < (monolcd_is_text(rig->panel) ? 30 : 3); frame++) {
		u64 began = rig->now;

		rig_paint_noise(rig, NULL);
		rig_show(rig);
		longest = max(longest, rig->now - began);
	}
	KUNIT_EXPECT_LE(test, longest, period);
	if (rig->panel->refresh_hz < 60)
		KUNIT_EXPECT_LE(test, period * 7 / 10, longest);
}

static unsigned int rate_of(struct kunit *test, const char *words)
{
	return rig_create(test, words)->panel->refresh_hz;
}

static void cap_only_lowers_it(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, rate_of(test, "powertip,pe12864 spi monolcd,max-fps=37"), 37);
	KUNIT_EXPECT_EQ(test, rate_of(test, "powertip,pe12864 spi monolcd,max-fps=100"), 60);
	KUNIT_EXPECT_EQ(test, rate_of(test, "powertip,pg24064 8080 monolcd,max-fps=50"),
			rate_of(test, "powertip,pg24064 8080"));
}

static void only_the_cap_slows_drawing(struct kunit *test)
{
	struct rig *slow = rig_create(test, "powertip,pe12864 spi spi-max-frequency=50000");
	struct rig *capped = rig_create(test, "powertip,pc2402 nibbles monolcd,max-fps=3");

	KUNIT_EXPECT_LE(test, slow->panel->refresh_hz, 19);
	KUNIT_EXPECT_EQ(test, slow->panel->drawing_hz, 20);
	KUNIT_EXPECT_EQ(test, capped->panel->drawing_hz, 3);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(rate_is_held_and_not_needlessly_low, module_gen_params),
	KUNIT_CASE(cap_only_lowers_it),
	KUNIT_CASE(only_the_cap_slows_drawing),
	{ }
};

static struct kunit_suite rate_suite = { .name = "monolcd-rate", .test_cases = cases };
kunit_test_suite(rate_suite);
