// SPDX-License-Identifier: GPL-2.0
/* The kernel's time, as the buses wait on it. */

#include <linux/cpufreq.h>
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/once.h>
#include <linux/timekeeping.h>
#include <linux/timex.h>

#include "bus.h"
#include "compat.h"

/* A shorter sleep costs about as much CPU time as it saves. */
#define LEAST_SLEEP_NS	(15 * NSEC_PER_USEC)
/* The most that a sleep is cut short, however late the others have ended. */
#define MOST_EARLY_NS	(200 * NSEC_PER_USEC)
/* Some architectures overflow in a longer ndelay(). */
#define LONGEST_SPIN_NS	(10 * NSEC_PER_USEC)

#define COUNT_SHIFT	20

/* A Zero's BCM2835 runs at 1000 MHz, and at 1200 when overclocked hard. */
#define BCM2835_MAX_MHZ	1300
#define COARSE_NS	500

/* A time stamp can be this much older than its event: 53 ns on a Pi 3, 1 us on a Zero. */
static u32 granule_ns;
/* Shifted by COUNT_SHIFT. Zero where the CPU has no counter of a known rate. */
static u32 ns_per_count;
/* How late sleeps end at present. All panels share it, and a lost update does no harm. */
static u32 lateness_ns;
/* Only on a BCM2835, where ndelay() is a loop that may miss a change of speed. */
static bool counts_cycles;

/* The bare counter, where there is one: ktime_get_ns() takes a third of a fast chip's strobe. */
static __always_inline u64 counter_now(struct monolcd_clock *clock)
{
	return mul_u64_u32_shr(get_cycles(), ns_per_count, COUNT_SHIFT);
}

static __always_inline u64 ktime_now(struct monolcd_clock *clock)
{
	return ktime_get_ns();
}

/*
 * Sleeps for all but the end of a wait, so that waking late does not slow the chip.
 * Beside a busy program a sleep loses the CPU for milliseconds. Short waits then
 * spin, until the memory of that has faded and one is tried again.
 */
static noinline void sleep_until(struct monolcd_clock *clock, u64 from, u64 deadline)
{
	u32 lateness = READ_ONCE(lateness_ns);
	unsigned long us;
	s64 overslept;

	if (deadline - from < lateness + LEAST_SLEEP_NS) {
		WRITE_ONCE(lateness_ns, lateness - lateness / 256);
		return;
	}

	us = div_u64(deadline - from - lateness, NSEC_PER_USEC);
	usleep_range(us, us + us / 64);
	overslept = clock->now(clock) - from - (u64)(us + us / 64) * NSEC_PER_USEC;
	WRITE_ONCE(lateness_ns, clamp_t(s64, overslept, lateness - lateness / 16, MOST_EARLY_NS));
}

static __always_inline void wait_until(struct monolcd_clock *clock, u64 deadline,
				       u64 (*read)(struct monolcd_clock *clock))
{
	u64 now = read(clock);

	deadline += granule_ns;
	if (deadline >= now + LEAST_SLEEP_NS)
		sleep_until(clock, now, deadline);
	while (now < deadline)
		now = read(clock);
}

static void counter_wait_until(struct monolcd_clock *clock, u64 deadline)
{
	wait_until(clock, deadline, counter_now);
}

static void ktime_wait_until(struct monolcd_clock *clock, u64 deadline)
{
	wait_until(clock, deadline, ktime_now);
}

/* Each step needs the last one's result, so no processor does two in a cycle. */
static __always_inline s32 count_down(s32 left, unsigned int steps)
{
#pragma GCC unroll 64
	while (steps--) {
		left--;
		OPTIMIZER_HIDE_VAR(left);
	}
	return left;
}

/*
 * Counts as many cycles as the fastest BCM2835 has in that time. A count that was
 * calibrated would fall short as soon as the governor or the firmware raised the speed.
 */
static void count_cycles(u32 ns)
{
	s32 left = (ns * DIV_ROUND_UP(BCM2835_MAX_MHZ << 10, 1000) + 1023) >> 10;

	while (left >= 64)
		left = count_down(left, 64);
	while (left > 0)
		left = count_down(left, 8);
}

/* To wait for the step after the deadline would lose most of a microsecond. */
static void coarse_wait_until(struct monolcd_clock *clock, u64 deadline)
{
	u64 now;

	ktime_wait_until(clock, deadline - min_t(u64, deadline, granule_ns - 1));
	now = ktime_get_ns();
	if (now < deadline + granule_ns)
		count_cycles(deadline + granule_ns - now);
}

static bool can_count_cycles(void)
{
	return of_machine_is_compatible("brcm,bcm2835") &&
	       cpufreq_quick_get_max(0) <= BCM2835_MAX_MHZ * 1000;
}

static u32 measure_granule(void)
{
	u64 least = U32_MAX, before, after;
	unsigned int round;

	for (round = 0; round < 8; round++) {
		before = ktime_get_ns();
		while ((after = ktime_get_ns()) == before)
			cpu_relax();
		least = min(least, after - before);
	}
	return least;
}

static void choose_source(struct monolcd_clock *clock)
{
	u32 hz = monolcd_counter_hz();

	if (hz < USEC_PER_SEC) {
		*clock = (struct monolcd_clock) { ktime_now, ktime_wait_until };
		granule_ns = measure_granule();
		counts_cycles = granule_ns >= COARSE_NS && can_count_cycles();
		if (counts_cycles)
			*clock = (struct monolcd_clock) {
				ktime_now, coarse_wait_until, count_cycles,
			};
		return;
	}

	*clock = (struct monolcd_clock) { counter_now, counter_wait_until };
	/* Rounded so that this clock never runs fast. A stamp loses its fraction too. */
	ns_per_count = div_u64((u64)NSEC_PER_SEC << COUNT_SHIFT, hz);
	granule_ns = DIV_ROUND_UP(NSEC_PER_SEC, hz) + 1;
}

struct monolcd_clock *monolcd_kernel_clock(void)
{
	static struct monolcd_clock clock;

	DO_ONCE_SLEEPABLE(choose_source, &clock);
	return &clock;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_kernel_clock);

/* It moves only by waiting, so it runs slow, which is safe, and needs no working timer. */
static u64 panic_ns;

static u64 panic_now(struct monolcd_clock *clock)
{
	return panic_ns;
}

static void panic_wait_until(struct monolcd_clock *clock, u64 deadline)
{
	while (panic_ns < deadline) {
		u32 ns = min_t(u64, deadline - panic_ns, LONGEST_SPIN_NS);

		/* A delay is rounded down to whole counts, and starts within one. */
		if (counts_cycles)
			count_cycles(ns);
		else
			ndelay(ns + 2 * granule_ns);
		panic_ns += ns;
	}
}

/* Goes on from the other clock's time, read in a way that cannot block. */
struct monolcd_clock *monolcd_panic_clock(void)
{
	static struct monolcd_clock clock = {
		.now = panic_now,
		.wait_until = panic_wait_until,
	};

	panic_ns = ns_per_count ? counter_now(&clock) : ktime_get_mono_fast_ns();
	return &clock;
}
EXPORT_SYMBOL_FOR_TESTS(monolcd_panic_clock);
