// SPDX-License-Identifier: GPL-2.0
/* Writes to the pins, the chip's least time and memory of each module, on the tests' rig. */

#include "rig.h"

#define FRAMES	20

static const struct module {
	const char *name, *words;
} modules[] = {
	{ "pg24064", "powertip,pg24064 8080" },
	{ "pg320240", "powertip,pg320240 8080" },
	{ "pg12864", "powertip,pg12864 6800" },
	{ "pe12864", "powertip,pe12864 8080" },
};

static void print_figure(const struct module *module, const char *name, double value)
{
	printf("figure rig.%s.%s %.3f\n", module->name, name, value);
}

static void measure(struct kunit *test)
{
	const struct module *module = test->param_value;
	size_t allocated = host_allocated, allocations;
	struct rig *rig = rig_showing(test, module->words);
	unsigned long cycles = 0, pin_writes = rig->pin_writes;
	u64 least = 0;
	unsigned int i;

	print_figure(module, "memory", host_allocated - allocated);
	print_figure(module, "frame_bytes", monolcd_frame_bytes(&rig->panel->hw.glass));
	allocations = host_allocations;

	memset(rig->chip->least_ns, 0, sizeof(rig->chip->least_ns));
	for (i = 0; i < FRAMES; i++) {
		rig_paint_noise(rig, NULL);
		cycles += rig_show(rig);
	}
	for (i = 0; i < SIM_UNITS; i++)
		least = max(least, rig->chip->least_ns[i]);

	print_figure(module, "pin_writes", (double)(rig->pin_writes - pin_writes) / cycles);
	print_figure(module, "least_ms", least / 1e6 / FRAMES);
	print_figure(module, "allocations", host_allocations - allocations);
}

static void count_register_writes(struct kunit *test)
{
	const struct module *module = test->param_value;
	unsigned long cycles = 0, writes;
	struct rig *rig;
	char words[80];
	unsigned int i;

	snprintf(words, sizeof(words), "%s host,bcm2835", module->words);
	rig = rig_showing(test, words);
	writes = rig->register_writes;
	for (i = 0; i < FRAMES; i++) {
		rig_paint_noise(rig, NULL);
		cycles += rig_show(rig);
	}
	print_figure(module, "register_writes", (double)(rig->register_writes - writes) / cycles);
}

int main(void)
{
	const struct kunit_case bench = KUNIT_CASE(measure);
	const struct kunit_case direct = KUNIT_CASE(count_register_writes);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(modules); i++)
		if (!kunit_run(&bench, &modules[i]) || !kunit_run(&direct, &modules[i]))
			return 1;
	return 0;
}
