// SPDX-License-Identifier: GPL-2.0
/*
 * The cost of conversion and planning, beside mainline's. It builds twice: as a module,
 * where QEMU makes a nanosecond of each instruction, and as a program, for wall time.
 * Each figure is the least of several runs, in thousandths of a nanosecond a pixel.
 */

#include "blit/ram-cache.h"
#include "environment.h"

#ifdef __KERNEL__
#include "drm/kms.h"
#endif

struct bench {
	struct monolcd_geometry glass;
	struct monolcd_source source;
	struct monolcd_rect damage;
	struct monolcd_dither_table dither_table;
	struct monolcd_ram_cache ram_cache;
	enum monolcd_path path;
	u8 *frame, *other_frame;
};

static const struct {
	const char *name;
	struct monolcd_geometry glass;
} layouts[] = {
	{ "rows8", { MONOLCD_ROWS8, 240, 64 } },
	{ "rows6", { MONOLCD_ROWS6, 240, 64 } },
	{ "grey", { MONOLCD_GREY, 320, 240 } },
	{ "pages", { MONOLCD_PAGES, 128, 64 } },
};

/* Ten times the pixels of the largest glass, and a byte for each. */
#define MAX_PIXELS	(320 * 240 * 10)

static void convert(struct bench *bench)
{
	monolcd_convert(bench->frame, &bench->glass, &bench->dither_table, &bench->source,
			&bench->damage,
			bench->path);
}

static void convert_as_mainline(struct bench *bench)
{
	mainline_to_mono(bench->frame, bench->source.pixels, bench->glass.width,
			 bench->glass.height);
	if (bench->glass.layout == MONOLCD_PAGES)
		mainline_to_pages(bench->other_frame, bench->frame, bench->glass.width,
				  bench->glass.height);
}

/* The dearest case: a scroll is searched for, found and priced. */
static void plan(struct bench *bench)
{
	unsigned int start = monolcd_scroll_choose(&bench->ram_cache, bench->frame);

	monolcd_ram_cache_diff(&bench->ram_cache, bench->frame, start);
	monolcd_plan_cost(&bench->ram_cache.delta);
}

static void measure(struct bench *bench, void (*work)(struct bench *), const char *layout,
		    const char *variant)
{
	unsigned int pixels = bench->damage.x2 * bench->damage.y2, round;
	u64 least = ~0ULL;

	for (round = 0; round < ROUNDS; round++) {
		u64 began = now_ns();

		work(bench);
		least = min(least, now_ns() - began);
	}
	report("figure " MACHINE ".%s.%s %llu\n", layout, variant, div_u64(least * 1000, pixels));
}

static void stage(struct bench *bench, const struct monolcd_geometry *glass, unsigned int rotation,
		  enum monolcd_format format, bool dither)
{
	bench->glass = *glass;
	bench->glass.rotation = rotation;
	bench->damage.x2 = rotation % 180 ? glass->height : glass->width;
	bench->damage.y2 = rotation % 180 ? glass->width : glass->height;
	bench->source.format = format;
	bench->source.pitch = bench->damage.x2 * monolcd_pixel_bytes(format);
	bench->path = MONOLCD_PATH_SIMD;
	monolcd_dither_table_init(&bench->dither_table,
				  &(struct monolcd_dither_params) { 128, dither },
				  glass->layout == MONOLCD_GREY);
}

static void measure_layout(struct bench *bench, const char *name,
			   const struct monolcd_geometry *glass)
{
	static const char *const turned[] = { "plain", "turned90", "turned180", "turned270" };
	unsigned int turns;

	for (turns = 0; turns < 4; turns++) {
		stage(bench, glass, 90 * turns, MONOLCD_XRGB8888, false);
		measure(bench, convert, name, turned[turns]);
	}
	stage(bench, glass, 0, MONOLCD_RGB565, false);
	measure(bench, convert, name, "rgb565");
	stage(bench, glass, 0, MONOLCD_R8, false);
	measure(bench, convert, name, "r8");
	stage(bench, glass, 0, MONOLCD_XRGB8888, true);
	measure(bench, convert, name, "dithered");

	stage(bench, glass, 0, MONOLCD_XRGB8888, false);
	measure(bench, convert_as_mainline, name, "mainline");
	bench->path = MONOLCD_PATH_PORTABLE;
	measure(bench, convert, name, "portable");

	bench->path = MONOLCD_PATH_SIMD;
	bench->damage = (struct monolcd_rect) { 0, 0, 8, 8 };
	measure(bench, convert, name, "letter");
}

static void measure_growth(struct bench *bench, const char *name, unsigned int width,
			   unsigned int height)
{
	static const struct monolcd_costs costs = { .linear = true, .set_column = 4, .scroll = 1 };
	const struct monolcd_geometry glass = { MONOLCD_ROWS8, width, height };
	unsigned int line = monolcd_line_bytes(&glass), size = monolcd_frame_bytes(&glass);

	stage(bench, &glass, 0, MONOLCD_XRGB8888, false);
	measure(bench, convert, name, "convert");

	monolcd_ram_cache_init(&bench->ram_cache, bench->other_frame, &bench->glass, &costs,
			       2 * size);
	memcpy(bench->ram_cache.shown + 8 * line, bench->frame, size - 8 * line);
	measure(bench, plan, name, "plan");
}

static int run_bench(void)
{
	static struct bench bench;
	u8 *memory = kvzalloc(6 * MAX_PIXELS, GFP_KERNEL);
	u32 noise = 1, i;

	if (!memory)
		return -ENOMEM;
	for (i = 0; i < 4 * MAX_PIXELS; i++) {
		noise = noise * 1664525 + 1013904223;
		memory[i] = noise >> 24;
	}
	bench.source.pixels = memory;
	bench.frame = memory + 4 * MAX_PIXELS;
	bench.other_frame = memory + 5 * MAX_PIXELS;

	for (i = 0; i < ARRAY_SIZE(layouts); i++)
		measure_layout(&bench, layouts[i].name, &layouts[i].glass);
	measure_growth(&bench, "once", 320, 240);
	measure_growth(&bench, "tenfold", 640, 1200);

#ifdef __KERNEL__
	report("figure " MACHINE ".device_bytes %zu\n", sizeof(struct monolcd_device));
#endif
	kvfree(memory);
	return 0;
}

#ifdef __KERNEL__
module_init(run_bench);
MODULE_DESCRIPTION("Instruction counts of the monolcd blit");
MODULE_LICENSE("GPL");
#else
int main(void)
{
	return !!run_bench();
}
#endif
