// SPDX-License-Identifier: GPL-2.0

#include "rig.h"

static const char *const modules[] = {
	"powertip,pg12864 6800",
	"samsung,ks0108 6800 clock-frequency=250000",
	"samsung,ks0108 6800 monolcd,width=192 cs-gpios=10,11,12",
	"samsung,ks0108 6800 monolcd,width=64 monolcd,height=32 cs-gpios=10",
};

RIG_PARAMS(module, modules);

/* While one chip works the others are written, so a frame takes one chip's time. */
static void chips_take_turns(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));
	u64 began = rig->now, least = rig->chip->least_ns[0];

	rig_paint_noise(rig, NULL);
	rig_show(rig);
	KUNIT_EXPECT_LE(test, 10 * (rig->now - began), 11 * (rig->chip->least_ns[0] - least));
}

static void selects_may_be_active_low(struct kunit *test)
{
	struct rig *rig = rig_prepare(test, "powertip,pg12864 6800 cs-gpios=!10,!11");

	rig->chip->module.selects_active_low = true;
	rig_probe(rig);
	rig_paint_card(rig);
	monolcd_ask_power(rig->panel, true);
	rig_show(rig);
}

static void a_hundred_frames_break_no_timing(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "powertip,pg12864 6800");
	int frame;

	for (frame = 0; frame < 100; frame++) {
		const struct monolcd_rect damage = { frame, frame % 50, frame + 28,
						     frame % 50 + 14 };

		rig_paint_noise(rig, &damage);
		rig_draw(rig, &damage);
		rig_update(rig);
	}
	rig_expect_glass(rig);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(chips_take_turns, module_gen_params),
	KUNIT_CASE(selects_may_be_active_low),
	KUNIT_CASE(a_hundred_frames_break_no_timing),
	{ }
};

static struct kunit_suite ks0108_suite = { .name = "monolcd-ks0108", .test_cases = cases };
kunit_test_suite(ks0108_suite);
