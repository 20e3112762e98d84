// SPDX-License-Identifier: GPL-2.0
/*
 * The drivers' own clock, on a model of a Pi Zero: a timer that steps by a microsecond,
 * and a processor whose speed changes unannounced. Only the timer's reads and the counted
 * steps take time, so no other instruction can hide a wait that is short.
 */

#include "rig.h"

#define FASTEST_MHZ	1300

static struct zero {
	struct rig *rig;
	/* The speed stays between these. */
	unsigned int least_mhz, most_mhz, mhz;
	unsigned int governor_khz;
	unsigned int picoseconds;
	u32 seed;
} zero;

static void spend_cycles(unsigned int cycles)
{
	u32 chance = sim_next_random(&zero.seed);

	if (!(chance % 4096))
		zero.mhz = chance & 4096 ? zero.most_mhz : zero.least_mhz;
	zero.picoseconds += DIV_ROUND_UP(cycles * 1000000ULL, zero.mhz);
	zero.rig->now += zero.picoseconds / 1000;
	zero.picoseconds %= 1000;
}

static u64 ktime_get_ns(void)
{
	spend_cycles(1 + sim_next_random(&zero.seed) % 200);
	return zero.rig->now - zero.rig->now % 1000;
}

#undef OPTIMIZER_HIDE_VAR
#define OPTIMIZER_HIDE_VAR(...)		spend_cycles(1)
#define usleep_range(us, ...)		(zero.rig->now += (us) * NSEC_PER_USEC)
#define cpufreq_quick_get_max(...)	zero.governor_khz
#define of_machine_is_compatible(name)	(!strcmp(name, "brcm,bcm2835"))
#define monolcd_kernel_clock		unused_kernel_clock
#define monolcd_panic_clock		zero_panic_clock
/* What that machine does not use, or not in these tests */
#define ktime_get_mono_fast_ns		ktime_get_ns
#define get_cycles()			0
#define mul_u64_u32_shr(...)		0
#define ndelay(...)			((void)0)
#define cpu_relax()
#define _LINUX_TIMEX_H
#define DO_ONCE_SLEEPABLE(...)
#include "bus/clock.c"

static struct rig *on_zero(struct kunit *test, const char *words, unsigned int least_mhz,
			   unsigned int most_mhz, unsigned int governor_mhz)
{
	char *on_bcm2835 = kunit_kzalloc(test, RIG_WORDS_SIZE + 16, GFP_KERNEL);
	struct rig *rig;

	sprintf(on_bcm2835, "%s host,bcm2835", words);
	rig = rig_prepare(test, on_bcm2835);
	/* It boots at its slowest, which would mislead any calibration. */
	zero = (struct zero) { rig, least_mhz, most_mhz, least_mhz, governor_mhz * 1000, 0, 1 };
	choose_source(&rig->clock);
	rig_probe(rig);
	monolcd_ask_power(rig->panel, true);
	return rig;
}

static const char *const modules[] = {
	"each-bus glass=64x16",
	"each-bus:parallel glass=64x16 +posted +supply",
	"each:parallel glass=64x16 +posted monolcd,no-direct",
	"powertip,pg24064 8080 glass=64x16 toshiba,status-reads rd-gpios=!14",
	"powertip,pg24064 8080 glass=64x16 clock-frequency=5500000",
	"powertip,pg320240 8080 glass=64x16 epson,staggered-select",
	"powertip,pg320240 8080 glass=320x40 epson,shades=4 clock-frequency=4000000 epson,clock-divider=4",
	"powertip,pc2402 nibbles display-width-chars=40 display-height-chars=4 enable-gpios=9,11",
};

RIG_PARAMS(module, modules);

static void show_frames_and_a_blank(struct rig *rig)
{
	unsigned int frame;

	for (frame = 0; frame < 6; frame++) {
		if (monolcd_is_text(rig->panel))
			rig_paint_card(rig);
		else
			rig_paint_noise(rig, NULL);
		rig_show(rig);
		monolcd_ask_power(rig->panel, frame != 3);
		rig_update(rig);
		monolcd_ask_power(rig->panel, true);
	}
}

static void no_wait_is_short_at_any_speed(struct kunit *test)
{
	static const unsigned int least_mhz[] = { FASTEST_MHZ, 250 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(least_mhz); i++) {
		struct rig *rig = on_zero(test, rig_param(test), least_mhz[i], FASTEST_MHZ, 0);

		KUNIT_EXPECT_TRUE(test, rig->clock.spin);
		show_frames_and_a_blank(rig);
		rig_unbind(rig);
	}
}

static void a_faster_processor_does_not_count(struct kunit *test)
{
	show_frames_and_a_blank(on_zero(test, "powertip,pe12864 8080", 700, 2000, 2000));
}

/* Here ndelay() takes no time at all. */
static void a_panic_counts_too(struct kunit *test)
{
	struct rig *rig = on_zero(test, "powertip,pe12864 8080", FASTEST_MHZ, FASTEST_MHZ, 0);
	struct monolcd_clock *clock = zero_panic_clock();
	u64 deadline = clock->now(clock) + 64000, began = rig->now;

	clock->wait_until(clock, deadline);
	KUNIT_EXPECT_LE(test, began + 64000, rig->now);
}

static void the_models_would_notice(struct kunit *test)
{
	struct rig *rig = on_zero(test, "powertip,pe12864 8080", 1500, 1500, 0);

	rig_update(rig);
	KUNIT_EXPECT_LE(test, 1, rig->chip->timing_faults);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(no_wait_is_short_at_any_speed, module_gen_params),
	KUNIT_CASE(a_faster_processor_does_not_count),
	KUNIT_CASE(a_panic_counts_too),
	KUNIT_CASE(the_models_would_notice),
	{ }
};

static struct kunit_suite zero_suite = { .name = "monolcd-zero", .test_cases = cases };
kunit_test_suite(zero_suite);
