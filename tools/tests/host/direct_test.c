// SPDX-License-Identifier: GPL-2.0
/* The path straight to the GPIO registers: when it is taken, and what it costs. */

#include "rig.h"

#define SMALL	" monolcd,width=64 monolcd,height=16"

static const char *const blocks[] = {
	"host,bcm2835", "host,bcm2711 +posted", "host,bcm2835 host,first-pin=32",
	"host,rp1 +posted",
};

RIG_PARAMS(block, blocks);

static const struct {
	const char *words;
	unsigned int writes_a_byte;
} buses[] = {
	{ "toshiba,t6963c 8080 rd-gpios=!14" SMALL, 4 },
	{ "epson,s1d13700 8080" SMALL, 5 },
	{ "epson,s1d13700 6800 -cs-gpios" SMALL, 4 },
	{ "samsung,ks0108 6800 monolcd,width=192 monolcd,height=8 cs-gpios=10,11,12", 4 },
	{ "sitronix,st7565 6800 rw-gpios=14" SMALL, 4 },
	{ "powertip,pc2402 6800", 4 },
	{ "powertip,pc2402 nibbles", 8 },
};

static void few_writes_on_any_pins_and_polarities(struct kunit *test)
{
	unsigned int seed;

	for (seed = 1; seed <= 56; seed++) {
		char *words = kunit_kzalloc(test, 200, GFP_KERNEL);
		unsigned int bus = seed % ARRAY_SIZE(buses);
		unsigned long writes, bytes;
		struct rig *rig;

		snprintf(words, 200, "%s %s host,seed=%u", buses[bus].words, rig_param(test), seed);
		rig = rig_showing(test, words);
		KUNIT_ASSERT_TRUE_MSG(test, rig->panel->hw.bus->direct.lines, "%s", words);

		writes = rig->register_writes;
		bytes = rig->panel->stats.bytes;
		rig_paint_noise(rig, NULL);
		rig_show(rig);
		writes = rig->register_writes - writes;
		bytes = rig->panel->stats.bytes - bytes;
		KUNIT_EXPECT_LE(test, 2 * bytes, writes);
		/* The select is released at the end. */
		KUNIT_EXPECT_LE(test, writes, buses[bus].writes_a_byte * bytes + 1);
		rig_unbind(rig);
	}
}

static const struct doubt {
	const char *words, *logged;
	unsigned int writes;
} doubts[] = {
	{ "host,bcm2835 monolcd,no-direct" },
	{ "host,bcm2835 monolcd,no-read-back" },
	{ "host,bcm2835 +sleeps" },
	{ "host,bcm2835 host,first-pin=18" },
	{ "host,rp1 host,first-pin=32" },
	{ "host,bcm2835 host,other-chip=3" },
	{ "host,bcm2835 host,other-chip=9" },
	{ "host,bcm2835 host,open-drain=9" },
	{ "host,bcm2835 host,stuck-level=7", "data-gpios: entry 7 does not read back" },
	{ "host,rp1 host,stuck-level=9", "wr-gpios: entry 0 does not read back" },
	{ "host,rp1 host,deaf", "dc-gpios: entry 0 does not read back", 2 },
};

KUNIT_ARRAY_PARAM_DESC(doubt, doubts, words);

static void on_any_doubt_gpiolib_serves(struct kunit *test)
{
	const struct doubt *doubt = test->param_value;
	char *words = kunit_kzalloc(test, 200, GFP_KERNEL);
	struct rig *rig;

	snprintf(words, 200, "sitronix,st7565 8080" SMALL " %s", doubt->words);
	rig = rig_create(test, words);
	KUNIT_EXPECT_FALSE(test, rig->panel->hw.bus->direct.lines);
	KUNIT_EXPECT_FALSE(test, memchr(rig->levels, true, SIM_STROBE));

	rig_paint_noise(rig, NULL);
	monolcd_ask_power(rig->panel, true);
	rig_show(rig);
	KUNIT_EXPECT_EQ(test, rig->register_writes, doubt->writes);
	KUNIT_EXPECT_EQ(test, rig_logged(rig, doubt->logged ?: "gpiolib"), !!doubt->logged);
}

static void reset_may_be_elsewhere(struct kunit *test)
{
	struct rig *rig = rig_showing(test, "samsung,ks0108 6800 host,rp1 host,other-chip=13");

	KUNIT_EXPECT_TRUE(test, rig->panel->hw.bus->direct.lines);
	KUNIT_EXPECT_EQ(test, rig->chip->resets, 1);
}

static void unwired_line_has_no_edge(struct kunit *test)
{
	static const char *const paths[] = {
		"samsung,ks0108 6800 host,bcm2835", "samsung,ks0108 6800 monolcd,no-direct",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(paths); i++) {
		struct rig *rig = rig_showing(test, paths[i]);
		struct monolcd_bus *bus = rig->panel->hw.bus;
		unsigned long writes = rig->register_writes + rig->pin_writes;
		u64 due = rig->now + 1000;

		KUNIT_EXPECT_EQ(test, monolcd_line_edge(bus, bus->lines[MONOLCD_RD].bit, true, due),
				due);
		KUNIT_EXPECT_EQ(test, rig->register_writes + rig->pin_writes, writes);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(few_writes_on_any_pins_and_polarities, block_gen_params),
	KUNIT_CASE_PARAM(on_any_doubt_gpiolib_serves, doubt_gen_params),
	KUNIT_CASE(reset_may_be_elsewhere),
	KUNIT_CASE(unwired_line_has_no_edge),
	{ }
};

static struct kunit_suite direct_suite = { .name = "monolcd-direct", .test_cases = cases };
kunit_test_suite(direct_suite);
