// SPDX-License-Identifier: GPL-2.0

#include "rig.h"

#define POLLED	"toshiba,t6963c 8080 monolcd,width=64 monolcd,height=16 toshiba,status-reads " \
		"rd-gpios=!14"

static const char *const straps[] = {
	"powertip,pg24064 8080",
	"powertip,pg24064 8080 toshiba,dots-per-byte=8",
};

RIG_PARAMS(strap, straps);

static void two_dots_are_exactly_those(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));

	rig_paint_all(rig, RIG_WHITE);
	rig_paint_dot(rig, 6, 0, RIG_BLACK);
	rig_paint_dot(rig, 239, 63, RIG_BLACK);
	rig_show(rig);
	KUNIT_EXPECT_EQ(test, sim_dot(rig->chip, 6, 0), SIM_DARKEST);
	KUNIT_EXPECT_EQ(test, sim_dot(rig->chip, 239, 63), SIM_DARKEST);
}

static const char *const others[] = {
	"toshiba,t6963c 8080 monolcd,width=128",
	"toshiba,t6963c 8080 monolcd,width=160 monolcd,height=80",
	"toshiba,t6963c 8080 monolcd,height=128",
	"toshiba,t6963c 8080 monolcd,height=128 toshiba,dots-per-byte=8",
	"toshiba,t6963c 8080 monolcd,width=128 clock-frequency=1000000",
};

RIG_PARAMS(other, others);

static void other_modules_show_the_card(struct kunit *test)
{
	struct rig *rig = rig_showing(test, rig_param(test));

	KUNIT_EXPECT_EQ(test, rig->chip->t6963c.display, 0x08);
}

static void wired_read_line_stays_idle(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "toshiba,t6963c 8080 monolcd,height=16 rd-gpios=!14");

	KUNIT_EXPECT_FALSE(test, memchr(rig->inputs, true, sizeof(rig->inputs)));
	KUNIT_EXPECT_FALSE(test, rig->chip->t6963c.polled);
}

static void status_reads_lose_no_byte(struct kunit *test)
{
	struct rig *rig = rig_create(test, POLLED);
	unsigned int round;

	rig->chip->module.erratic = true;
	monolcd_ask_power(rig->panel, true);
	for (round = 0; round < 3; round++) {
		rig_paint_noise(rig, NULL);
		rig_show(rig);
		rig_paint_dot(rig, 9, 9, round % 2 ? RIG_WHITE : RIG_BLACK);
		rig_show(rig);
	}

	rig->chip->t6963c.auto_write = true;
	rig_repair_period(rig);
	rig_expect_glass(rig);
}

static void never_ready_times_out(struct kunit *test)
{
	struct rig *rig = rig_showing(test, POLLED);
	unsigned long cycles = rig->chip->cycles;
	u64 began = rig->now;

	rig->chip->module.never_ready = true;
	rig_paint_noise(rig, NULL);
	rig_draw(rig, NULL);
	KUNIT_EXPECT_EQ(test, monolcd_update(rig->panel, false), -ETIMEDOUT);
	KUNIT_EXPECT_LE(test, rig->now - began, 20000000);
	KUNIT_EXPECT_EQ(test, rig->chip->cycles, cycles);

	rig->chip->module.never_ready = false;
	rig_update(rig);
	rig_expect_glass(rig);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(two_dots_are_exactly_those, strap_gen_params),
	KUNIT_CASE_PARAM(other_modules_show_the_card, other_gen_params),
	KUNIT_CASE(wired_read_line_stays_idle),
	KUNIT_CASE(status_reads_lose_no_byte),
	KUNIT_CASE(never_ready_times_out),
	{ }
};

static struct kunit_suite t6963c_suite = { .name = "monolcd-t6963c", .test_cases = cases };
kunit_test_suite(t6963c_suite);
