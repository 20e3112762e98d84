// SPDX-License-Identifier: GPL-2.0
/* Both conversion paths against the plain reference. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "rig.h"

#define FORMATS		(MONOLCD_R1 + 1)
#define ROUNDS		(FORMATS * 20)
#define MAX_SIZE	150

struct scene {
	struct monolcd_geometry glass;
	struct monolcd_source source;
	struct monolcd_dither_table dither_table;
	struct reference picture;
	unsigned int width, height;
	u8 *pixels, *frame;
	u32 seed;
};

struct layout_case {
	const char *name;
	enum monolcd_layout layout;
	enum monolcd_path path;
};

static const struct layout_case layouts[] = {
	{ "rows of 8, portable", MONOLCD_ROWS8, MONOLCD_PATH_PORTABLE },
	{ "rows of 6, portable", MONOLCD_ROWS6, MONOLCD_PATH_PORTABLE },
	{ "grey, portable", MONOLCD_GREY, MONOLCD_PATH_PORTABLE },
	{ "pages, portable", MONOLCD_PAGES, MONOLCD_PATH_PORTABLE },
#if defined(MONOLCD_HAVE_NEON) || defined(MONOLCD_HAVE_ARMV6)
	{ "rows of 8, SIMD", MONOLCD_ROWS8, MONOLCD_PATH_SIMD },
	{ "rows of 6, SIMD", MONOLCD_ROWS6, MONOLCD_PATH_SIMD },
	{ "grey, SIMD", MONOLCD_GREY, MONOLCD_PATH_SIMD },
	{ "pages, SIMD", MONOLCD_PAGES, MONOLCD_PATH_SIMD },
#endif
};

KUNIT_ARRAY_PARAM_DESC(layout, layouts, name);

static unsigned int pick(struct scene *scene, unsigned int below)
{
	return sim_next_random(&scene->seed) % below;
}

/* The buffers end exactly where the data does, so that KASAN sees one byte too far. */
static void stage(struct kunit *test, struct scene *scene,
		  const struct monolcd_dither_params *params)
{
	const struct monolcd_geometry *glass = &scene->glass;
	unsigned int bits = monolcd_pixel_bits(scene->source.format), skew = pick(scene, 4);
	size_t size, row_bytes, i;

	scene->width = monolcd_sideways(glass) ? glass->height : glass->width;
	scene->height = monolcd_sideways(glass) ? glass->width : glass->height;
	scene->source.skip = bits < 8 ? pick(scene, 8 / bits) : 0;
	row_bytes = DIV_ROUND_UP((scene->source.skip + scene->width) * bits, 8);
	scene->source.pitch = row_bytes + pick(scene, 8);
	size = skew + (scene->height - 1) * scene->source.pitch + row_bytes;

	scene->pixels = kunit_kzalloc(test, size, GFP_KERNEL);
	scene->frame = kunit_kzalloc(test, monolcd_frame_bytes(glass), GFP_KERNEL);
	KUNIT_ASSERT_TRUE(test, scene->pixels && scene->frame);
	for (i = 0; i < size; i++)
		scene->pixels[i] = pick(scene, 256);
	scene->source.pixels = scene->pixels + skew;

	monolcd_dither_table_init(&scene->dither_table, params, glass->layout == MONOLCD_GREY);
	scene->picture = (struct reference) {
		scene->source.pixels, scene->source.pitch, bits, glass->width, glass->height,
		glass->rotation, glass->layout == MONOLCD_GREY ? 4 : 2, params->threshold,
		params->ordered, params->invert, scene->source.skip,
	};
}

static bool is_damaged(const struct scene *scene, const struct monolcd_rect *damage, int x, int y)
{
	int from_right = scene->glass.width - 1 - x, from_bottom = scene->glass.height - 1 - y;
	const int columns[] = { x, y, from_right, from_bottom };
	const int rows[] = { y, from_right, from_bottom, x };
	int column = columns[scene->glass.rotation / 90], row = rows[scene->glass.rotation / 90];

	return column >= damage->x1 && column < damage->x2 && row >= damage->y1 && row < damage->y2;
}

/* A byte with a damaged dot is right as a whole; any other still holds @filler. */
static u8 expected_byte(const struct scene *scene, const struct monolcd_rect *damage,
			unsigned int line, unsigned int column, u8 filler)
{
	bool pages = scene->glass.layout == MONOLCD_PAGES, damaged = false;
	unsigned int dots = monolcd_dots_per_byte(scene->glass.layout), bits = dots == 4 ? 2 : 1;
	unsigned int nth, byte = 0;

	for (nth = 0; nth < dots; nth++) {
		unsigned int x = pages ? column : column * dots + nth;
		unsigned int y = pages ? line * dots + nth : line;

		if (x >= scene->glass.width || y >= scene->glass.height)
			continue;
		damaged |= is_damaged(scene, damage, x, y);
		byte |= (reference_dot(&scene->picture, x, y) & (BIT(bits) - 1)) <<
			bits * (pages ? nth : dots - 1 - nth);
	}
	return damaged ? byte : filler;
}

static enum monolcd_path convert_and_check(struct kunit *test, struct scene *scene,
					   const struct monolcd_rect *damage,
					   enum monolcd_path best)
{
	unsigned int line_bytes = monolcd_line_bytes(&scene->glass), at;
	u8 filler = pick(scene, 256);
	enum monolcd_path path;

	memset(scene->frame, filler, monolcd_frame_bytes(&scene->glass));
	path = monolcd_convert(scene->frame, &scene->glass, &scene->dither_table, &scene->source,
			       damage,
			       best);
	for (at = 0; at < monolcd_frame_bytes(&scene->glass); at++) {
		u8 expected =
			expected_byte(scene, damage, at / line_bytes, at % line_bytes, filler);

		if (scene->frame[at] != expected)
			KUNIT_ASSERT_EQ_MSG(test, scene->frame[at], expected,
					    "byte %u of %ux%u turned by %u, format %d", at,
					    scene->glass.width, scene->glass.height,
					    scene->glass.rotation, scene->source.format);
	}
	return path;
}

static void random_rectangles(struct kunit *test)
{
	const struct layout_case *layout = test->param_value;
	struct scene *scene = kunit_kzalloc(test, sizeof(*scene), GFP_KERNEL);
	unsigned int round, on_path = 0;

	KUNIT_ASSERT_TRUE(test, scene);
	scene->seed = layout - layouts;
	for (round = 0; round < ROUNDS; round++) {
		const struct monolcd_dither_params params = {
			round < 4 * FORMATS ? 128 : 1 + pick(scene, 255), round >= 8 * FORMATS,
			pick(scene, 2),
		};
		struct monolcd_rect damage = { 0, 0, MAX_SIZE, MAX_SIZE };

		scene->glass = (struct monolcd_geometry) {
			layout->layout, 64 + pick(scene, MAX_SIZE - 64), 64 + pick(scene, 24),
			round % 4 * 90,
		};
		scene->source.format = round % FORMATS;
		stage(test, scene, &params);
		on_path += convert_and_check(test, scene, &damage, layout->path) ==
			   (monolcd_is_packed(scene->source.format) ? MONOLCD_PATH_PORTABLE :
								      layout->path);

		damage.x1 = pick(scene, scene->width / 2) - 4;
		damage.y1 = pick(scene, scene->height) - 4;
		damage.x2 = damage.x1 + pick(scene, round % 7 ? scene->width : 12);
		damage.y2 = damage.y1 + pick(scene, scene->height);
		convert_and_check(test, scene, &damage, layout->path);
	}
	KUNIT_EXPECT_EQ(test, on_path, ROUNDS);
}

/* Greys and pure colours on both sides of the threshold, with junk in the unused byte. */
static void luma_is_exact(struct kunit *test)
{
	static const u8 pixels[8][4] = {
		{ 127, 127, 127, 0xff }, { 128, 128, 128, 0x00 }, { 0, 218, 0, 0xff },
		{ 0, 219, 0, 0x55 }, { 255, 0, 255, 0xff }, { 0, 87, 255, 0xaa },
		{ 0, 88, 255, 0x00 }, { 255, 255, 255, 0xff },
	};
	const struct monolcd_geometry glass = { MONOLCD_ROWS8, 8, 1 };
	const struct monolcd_source source = { pixels[0], 32, MONOLCD_XRGB8888 };
	struct monolcd_dither_table *table = kunit_kzalloc(test, sizeof(*table), GFP_KERNEL);
	u8 byte = 0;

	KUNIT_ASSERT_TRUE(test, table);
	monolcd_dither_table_init(table, &(struct monolcd_dither_params) { .threshold = 128 },
				  false);
	monolcd_convert(&byte, &glass, table, &source, &(struct monolcd_rect) { 0, 0, 8, 1 },
			MONOLCD_PATH_SIMD);
	KUNIT_EXPECT_EQ(test, byte, 0xac);
}

static void odd_rectangles_stay_out_of_simd(struct kunit *test)
{
	static const struct monolcd_rect rectangles[] = {
		{ 8, 8, 16, 16 }, { 0, 0, 128, 1 }, { 5, 5, 5, 9 }, { 9, 9, 3, 3 },
		{ 128, 0, 200, 64 }, { -9, -9, 0, 0 }, { INT_MIN, INT_MIN, 1, 1 },
		{ 127, 63, INT_MAX, INT_MAX },
	};
	struct scene *scene = kunit_kzalloc(test, sizeof(*scene), GFP_KERNEL);
	unsigned int i;

	KUNIT_ASSERT_TRUE(test, scene);
	scene->glass = (struct monolcd_geometry) { MONOLCD_ROWS8, 128, 64, 180 };
	stage(test, scene, &(struct monolcd_dither_params) { .threshold = 128 });
	for (i = 0; i < ARRAY_SIZE(rectangles); i++)
		KUNIT_EXPECT_EQ(test,
				convert_and_check(test, scene, &rectangles[i], MONOLCD_PATH_SIMD),
				MONOLCD_PATH_PORTABLE);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(random_rectangles, layout_gen_params),
	KUNIT_CASE(luma_is_exact),
	KUNIT_CASE(odd_rectangles_stay_out_of_simd),
	{ }
};

static struct kunit_suite convert_suite = { .name = "monolcd-convert", .test_cases = cases };
kunit_test_suite(convert_suite);
