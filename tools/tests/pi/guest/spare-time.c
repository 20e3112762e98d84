// SPDX-License-Identifier: GPL-2.0
/*
 * spare-time SECONDS: counts how much work a loop of the lowest priority gets done. What it loses
 * is what everything else takes, interrupts included. It prints its rounds and its microseconds.
 *
 * It runs around each full second, when a status screen does its work, and then rests for a random
 * time. So the load that the screen shows keeps changing, and its graph keeps moving.
 */

#include <err.h>
#include <sched.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#define SECOND		1000000
#define STARTS_AT	900000
#define SHORTEST_RUN	600000
#define LONGEST_RUN	950000
#define ROUND_STEPS	20000

static int64_t microseconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return (int64_t)now.tv_sec * SECOND + now.tv_nsec / 1000;
}

int main(int argc, char **argv)
{
	int64_t rounds = 0, spent = 0, start, now, length;
	int seconds = argc == 2 ? atoi(argv[1]) : 0, i;

	if (!seconds || sched_setscheduler(0, SCHED_IDLE, &(struct sched_param) { }))
		errx(2, "usage: spare-time SECONDS");
	while (seconds--) {
		usleep((SECOND + STARTS_AT - microseconds() % SECOND) % SECOND);
		length = SHORTEST_RUN + rand() % (LONGEST_RUN - SHORTEST_RUN);
		for (start = microseconds(), now = start; now < start + length; rounds++) {
			for (i = 0; i < ROUND_STEPS; i++)
				asm volatile("");
			now = microseconds();
		}
		spent += now - start;
	}
	printf("%lld %lld\n", (long long)rounds, (long long)spent);
	return 0;
}
