/* SPDX-License-Identifier: GPL-2.0 */
/* What differs between the conversion benchmark as a module and as a program. */
#ifndef BENCH_ENVIRONMENT_H
#define BENCH_ENVIRONMENT_H

#ifdef __KERNEL__
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

#ifdef CONFIG_ARM64
#define MACHINE		"arm64"
#else
#define MACHINE		"armel"
#endif
#define ROUNDS		5
#define now_ns		ktime_get_ns
#define report		pr_info
#else
#include <time.h>

#define MACHINE		"host"
#define ROUNDS		500
#define report		printf
#define host_allocate(size)	calloc(1, size)

static inline u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}
#endif

void mainline_to_mono(u8 *mono, const u8 *xrgb, unsigned int width, unsigned int height);
void mainline_to_pages(u8 *pages, u8 *mono, unsigned int width, unsigned int height);

#endif
