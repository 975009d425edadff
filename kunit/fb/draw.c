// SPDX-License-Identifier: GPL-2.0-only
/* Random drawing, against the same drawing done a pixel at a time. */
#include "fb/draw.c"
#include "picture.h"

#define ROUNDS		150
#define STENCIL_PITCH	32

/* Rows of 18 and 30 bytes, and a turned glass whose rows end in mid-byte. */
static const struct monolcd_pixels shapes[] = {
	{ NULL, 128, 16, 1 }, { NULL, 144, 32, 1 }, { NULL, 240, 16, 1 },
	{ NULL, 13, 48, 1 }, { NULL, 144, 16, 16 }, { NULL, 13, 48, 16 },
	{ NULL, 240, 8, 32 }, { NULL, 13, 48, 32 },
};

static void name_shape(const struct monolcd_pixels *shape, char *name)
{
	sprintf(name, "%ux%ux%u", shape->width, shape->height, shape->depth);
}

KUNIT_ARRAY_PARAM(shape, shapes, name_shape);

struct canvas {
	struct monolcd_pixels drawn;
	struct monolcd_pixels wanted;
	struct monolcd_pixels before;
	struct rnd_state random;
};

static u32 below(struct canvas *canvas, u32 limit)
{
	return prandom_u32_state(&canvas->random) % limit;
}

/* Often over an edge or outside, and often on a byte boundary. */
static struct monolcd_rect random_area(struct canvas *canvas)
{
	struct monolcd_rect area;

	area.x = below(canvas, canvas->drawn.width + 4);
	area.y = below(canvas, canvas->drawn.height + 2);
	area.width = below(canvas, canvas->drawn.width + 1);
	area.height = below(canvas, canvas->drawn.height + 1);
	if (!below(canvas, 3))
		area.x &= ~7;
	return area;
}

static bool inside(struct canvas *canvas, u32 x, u32 y)
{
	return x < canvas->drawn.width && y < canvas->drawn.height;
}

static void want(struct canvas *canvas, u32 x, u32 y, u32 colour)
{
	if (inside(canvas, x, y))
		picture_set(&canvas->wanted, x, y, colour);
}

static void run_rounds(struct kunit *test, void (*draw)(struct canvas *))
{
	const struct monolcd_pixels *shape = test->param_value;
	u32 width = shape->width, height = shape->height;
	struct canvas canvas = {
		.drawn = picture_new(test, width, height, shape->depth),
		.wanted = picture_new(test, width, height, shape->depth),
		.before = picture_new(test, width, height, shape->depth),
	};
	u32 size = monolcd_pixels_size(shape);

	prandom_seed_state(&canvas.random, 1);
	for (int round = 0; round < ROUNDS; round++) {
		picture_scramble(&canvas.before, &canvas.random);
		memcpy(canvas.drawn.data, canvas.before.data, size);
		memcpy(canvas.wanted.data, canvas.before.data, size);
		draw(&canvas);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(canvas.drawn.data,
						 canvas.wanted.data, size),
				    0, "round %d", round);
	}
	picture_check_guard(test, &canvas.drawn);
}

static void random_fill(struct canvas *canvas)
{
	struct monolcd_rect area = random_area(canvas);
	u32 colour = below(canvas, U32_MAX);

	monolcd_pixels_fill(&canvas->drawn, area, colour);
	for (u32 y = 0; y < area.height; y++)
		for (u32 x = 0; x < area.width; x++)
			want(canvas, area.x + x, area.y + y, colour);
}

static void random_paint(struct canvas *canvas)
{
	static u8 bits[48 * STENCIL_PITCH];
	struct monolcd_rect area = random_area(canvas);
	struct monolcd_stencil stencil = { bits, STENCIL_PITCH };

	stencil.ink = below(canvas, U32_MAX);
	stencil.paper = below(canvas, U32_MAX);
	stencil.msb_first = below(canvas, 2);
	prandom_bytes_state(&canvas->random, bits, sizeof(bits));

	monolcd_pixels_paint(&canvas->drawn, area, &stencil);
	for (u32 y = 0; y < area.height; y++) {
		for (u32 x = 0; x < area.width; x++) {
			u32 bit = stencil.msb_first ? 7 - x % 8 : x % 8;
			bool set = bits[y * STENCIL_PITCH + x / 8] & BIT(bit);

			want(canvas, area.x + x, area.y + y,
			     set ? stencil.ink : stencil.paper);
		}
	}
}

static void random_move(struct canvas *canvas)
{
	struct monolcd_rect from = random_area(canvas);
	struct monolcd_rect to = random_area(canvas);

	if (!below(canvas, 3))
		to.y = from.y;

	monolcd_pixels_move(&canvas->drawn, from, to.x, to.y);
	for (u32 y = 0; y < from.height; y++)
		for (u32 x = 0; x < from.width; x++)
			if (inside(canvas, from.x + x, from.y + y))
				want(canvas, to.x + x, to.y + y,
				     picture_get(&canvas->before, from.x + x,
						 from.y + y));
}

static void fill_changes_its_area_alone(struct kunit *test)
{
	run_rounds(test, random_fill);
}

static void paint_follows_the_stencil(struct kunit *test)
{
	run_rounds(test, random_paint);
}

static void move_copes_with_overlap(struct kunit *test)
{
	run_rounds(test, random_move);
}

static void huge_areas_do_not_wrap_round(struct kunit *test)
{
	struct monolcd_pixels picture = picture_new(test, 16, 2, 1);
	const struct monolcd_rect endless = { 12, 1, U32_MAX, U32_MAX };
	const struct monolcd_rect far_off = { U32_MAX, U32_MAX, 9, 9 };
	const u8 wanted[] = { 0, 0, 0, 0xf0 };

	monolcd_pixels_fill(&picture, endless, MONOLCD_WHITE);
	monolcd_pixels_fill(&picture, far_off, MONOLCD_WHITE);
	monolcd_pixels_move(&picture, endless, U32_MAX, 0);
	KUNIT_EXPECT_MEMEQ(test, picture.data, wanted, sizeof(wanted));
	picture_check_guard(test, &picture);
}

static struct kunit_case draw_cases[] = {
	KUNIT_CASE_PARAM(fill_changes_its_area_alone, shape_gen_params),
	KUNIT_CASE_PARAM(paint_follows_the_stencil, shape_gen_params),
	KUNIT_CASE_PARAM(move_copes_with_overlap, shape_gen_params),
	KUNIT_CASE(huge_areas_do_not_wrap_round),
	{}
};

static struct kunit_suite draw_suite = {
	.name = "monolcd-fb-draw",
	.test_cases = draw_cases,
};

kunit_test_suite(draw_suite);
