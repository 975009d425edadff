// SPDX-License-Identifier: GPL-2.0-only
/* Pixels to dots. */
#include "fb/dots.c"
#include "picture.h"

#define GREY(level)	((level) * 0x010101)

static const struct monolcd_look plain = { .threshold = 128 };
static const struct monolcd_look dithered = { .threshold = 128, .dither = 1 };

/* The dots that an 8x8 square of one colour becomes. */
static u64 square(u32 depth, u32 colour, const struct monolcd_look *look)
{
	u32 memory[8 * 8] = {};
	const struct monolcd_pixels picture = { (u8 *)memory, 8, 8, depth };
	u64 dots;

	for (u32 i = 0; i < 8 * 8; i++)
		picture_set(&picture, i % 8, i / 8, colour);
	monolcd_pixels_to_dots(&picture, look, (u8 *)&dots);
	return dots;
}

static void colours_have_their_luma(struct kunit *test)
{
	/* 255 x (0.299 R + 0.587 G + 0.114 B), give or take one */
	static const struct { u32 depth, colour, luma; } colours[] = {
		{ 32, 0xff0000, 76 }, { 32, 0x00ff00, 150 },
		{ 32, 0x0000ff, 29 }, { 32, 0xffff00, 226 },
		{ 32, 0xff404040, 64 }, { 16, 0xf800, 76 },
		{ 16, 0x07e0, 150 }, { 16, 0x001f, 29 }, { 16, 0x8410, 131 },
	};
	struct monolcd_look look = {};

	for (size_t i = 0; i < ARRAY_SIZE(colours); i++) {
		u32 depth = colours[i].depth, colour = colours[i].colour;

		look.threshold = colours[i].luma - 1;
		KUNIT_EXPECT_EQ_MSG(test, square(depth, colour, &look), U64_MAX,
				    "%#x", colour);
		look.threshold = colours[i].luma + 2;
		KUNIT_EXPECT_EQ_MSG(test, square(depth, colour, &look), 0,
				    "%#x", colour);
	}
}

static void threshold_is_the_least_grey_that_is_on(struct kunit *test)
{
	struct monolcd_look look = {};

	for (u32 level = 1; level <= 255; level++) {
		look.threshold = level;
		KUNIT_ASSERT_EQ(test, square(32, GREY(level), &look), U64_MAX);
		KUNIT_ASSERT_EQ(test, square(32, GREY(level - 1), &look), 0);
	}
}

static void black_and_white_are_solid_in_every_look(struct kunit *test)
{
	static const struct monolcd_look looks[] = {
		{ .threshold = 1 }, { .threshold = 255 }, { .dither = 1 },
		{ .rotation = 90, .threshold = 255 },
		{ .rotation = 180, .dither = 1 },
	};
	static const u32 depths[] = { 1, 16, 32 };

	for (size_t i = 0; i < ARRAY_SIZE(looks) * ARRAY_SIZE(depths); i++) {
		struct monolcd_look look = looks[i / ARRAY_SIZE(depths)];
		u32 depth = depths[i % ARRAY_SIZE(depths)];

		KUNIT_EXPECT_EQ(test, square(depth, 0, &look), 0);
		KUNIT_EXPECT_EQ(test, square(depth, ~0, &look), U64_MAX);
		look.invert = 1;
		KUNIT_EXPECT_EQ(test, square(depth, 0, &look), U64_MAX);
		KUNIT_EXPECT_EQ(test, square(depth, ~0, &look), 0);
	}
}

static void dither_adds_dots_in_step_with_grey(struct kunit *test)
{
	u64 darker = 0;

	for (int level = 0; level <= 255; level++) {
		u64 dots = square(32, GREY(level), &dithered);
		int count = hweight64(dots);

		KUNIT_ASSERT_LE(test, abs(count * 255 - level * 64), 255);
		KUNIT_ASSERT_EQ(test, darker & ~dots, 0);
		darker = dots;
	}
}

static void dither_makes_mid_grey_a_chequerboard(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, square(32, GREY(128), &dithered),
			0xaa55aa55aa55aa55);
}

static void dither_leaves_other_pixels_still(struct kunit *test)
{
	struct monolcd_pixels picture = picture_new(test, 32, 16, 16);
	struct monolcd_pixels before = picture_new(test, 32, 16, 1);
	struct monolcd_pixels after = picture_new(test, 32, 16, 1);
	struct rnd_state random;

	prandom_seed_state(&random, 2);
	picture_scramble(&picture, &random);
	for (u32 i = 0; i < 32 * 16; i++) {
		u32 x = i % 32, y = i / 32, was;

		monolcd_pixels_to_dots(&picture, &dithered, before.data);
		was = picture_get(&before, x, y);
		picture_set(&picture, x, y, was ? 0 : 0xffff);
		monolcd_pixels_to_dots(&picture, &dithered, after.data);
		picture_set(&before, x, y, !was);
		KUNIT_ASSERT_EQ(test, memcmp(before.data, after.data, 64), 0);
	}
}

static struct monolcd_pixels turn_clockwise(struct kunit *test,
					    struct monolcd_pixels from)
{
	struct monolcd_pixels to = picture_new(test, from.height, from.width,
					       from.depth);

	/* The left column, read upwards, becomes the top row. */
	for (u32 y = 0; y < to.height; y++)
		for (u32 x = 0; x < to.width; x++)
			picture_set(&to, x, y,
				    picture_get(&from, y, from.height - 1 - x));
	return to;
}

static void check_rotation(struct kunit *test, u32 width, u32 height,
			   u32 depth, u32 rotation)
{
	struct monolcd_pixels glass = picture_new(test, width, height, 1);
	struct monolcd_pixels picture, wanted;
	struct monolcd_look look = plain;
	struct rnd_state random;

	if (rotation % 180)
		swap(width, height);
	picture = picture_new(test, width, height, depth);
	wanted = picture_new(test, width, height, 1);
	prandom_seed_state(&random, 3);
	picture_scramble(&wanted, &random);
	for (u32 i = 0; i < width * height; i++)
		picture_set(&picture, i % width, i / width,
			    -picture_get(&wanted, i % width, i / width));

	for (; look.rotation < rotation; look.rotation += 90)
		wanted = turn_clockwise(test, wanted);
	memset(glass.data, 0xa5, monolcd_pixels_size(&glass));
	monolcd_pixels_to_dots(&picture, &look, glass.data);

	KUNIT_EXPECT_EQ_MSG(test, memcmp(glass.data, wanted.data,
					 monolcd_pixels_size(&glass)),
			    0, "%ux%ux%u at %u", width, height, depth,
			    rotation);
	picture_check_guard(test, &glass);
}

static void rotation_turns_the_picture_clockwise(struct kunit *test)
{
	for (u32 rotation = 0; rotation < 360; rotation += 90) {
		check_rotation(test, 144, 32, 1, rotation);
		check_rotation(test, 240, 128, 1, rotation);
		check_rotation(test, 160, 80, 16, rotation);
		check_rotation(test, 128, 64, 32, rotation);
		check_rotation(test, 16, 13, 1, rotation);
		check_rotation(test, 16, 13, 32, rotation);
	}
}

static struct kunit_case dots_cases[] = {
	KUNIT_CASE(colours_have_their_luma),
	KUNIT_CASE(threshold_is_the_least_grey_that_is_on),
	KUNIT_CASE(black_and_white_are_solid_in_every_look),
	KUNIT_CASE(dither_adds_dots_in_step_with_grey),
	KUNIT_CASE(dither_makes_mid_grey_a_chequerboard),
	KUNIT_CASE(dither_leaves_other_pixels_still),
	KUNIT_CASE(rotation_turns_the_picture_clockwise),
	{}
};

static struct kunit_suite dots_suite = {
	.name = "monolcd-fb-dots",
	.test_cases = dots_cases,
};

kunit_test_suite(dots_suite);
