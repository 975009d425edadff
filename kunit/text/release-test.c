// SPDX-License-Identifier: GPL-2.0-only
/*
 * Programs see what the first release showed them, but for its question marks.
 * release-results.h was recorded by running make_screen() and digest() on it.
 */
#include "fixture.h"
#include "text/render/dots.h"

#define CELLS		16
#define PIECES		20
#define CHARSETS	3	/* auto, utf-8 and raw */

/*
 * struct result - the first cells of a screen
 * @free: bit n is set if cell n was a question mark, or had a slot beside one
 * @digest: of the other cells' pictures, and of all that a read gave
 */
static const struct result {
	u16 free;
	u32 digest;
} results[] = {
#include "release-results.h"
};

static const enum desk_panel panels[] = {
	DESK_8X2, DESK_8X2_A02, DESK_16X1_LARGE, DESK_8X2, DESK_LC7981,
	DESK_ST7920, DESK_128X64,
};

/* The starts of 64 characters: of each alphabet, then of each kind of sign. */
static const u16 runs[] = {
	0x00c0, 0x0100, 0x0140, 0x01c0, 0x1ea0, 0x0388, 0x0410, 0x0430, 0x0490,
	0x3041, 0x30a1, 0xff21, 0xff61, 0x00a0, 0x2010, 0x2190, 0x2500, 0x2570,
};

static u32 next_random(u32 *state)
{
	*state = *state * 1664525 + 1013904223;

	return *state >> 16;
}

static void make_screen(struct desk *desk, u32 number)
{
	u32 state = number * 2654435761U;
	u32 run = runs[next_random(&state) % ARRAY_SIZE(runs)];
	u32 letters = 2 + next_random(&state) % 6;

	desk_init(desk, panels[number % ARRAY_SIZE(panels)]);
	desk->screen.charset = number % 5 % CHARSETS;
	desk->screen.terminal = true;
	for (int i = 0; i < PIECES; i++) {
		u32 choice = next_random(&state) % 8;
		u32 detail = next_random(&state);
		char bytes[3] = { choice ? ' ' + detail % 95 : detail | 0x80 };

		if (desk->screen.x + desk->screen.y * 8 >= CELLS)
			break;
		desk_feed(desk, bytes, choice < 8 - letters ? 1 :
			  monolcd_utf8_encode(run + detail % 64, bytes));
	}
	desk_print(desk, "");
}

static u32 add_bytes(u32 digest, const void *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		digest = (digest ^ ((const u8 *)bytes)[i]) * 16777619;

	return digest;
}

static u32 digest(struct desk *desk, u16 free)
{
	const u8 *codes = desk_codes(desk);
	const char *text = desk_text(desk);
	u32 sum = add_bytes(1, text, strlen(text));
	struct monolcd_dots dots;

	for (int i = 0; i < CELLS; i++) {
		if (free >> i & 1)
			continue;
		if (desk->screen.layout.graphic) {
			monolcd_dots_render(&dots, &desk->screen, i, 0, true);
			sum = add_bytes(sum, &dots, sizeof(dots));
		} else if (codes[i] < MONOLCD_GLYPHS) {
			sum = add_bytes(sum, &desk->cells.glyphs[8 * codes[i]],
					8);
		} else {
			sum = add_bytes(sum, &codes[i], 1);
		}
	}

	return sum;
}

static void screens_are_as_released(struct kunit *test)
{
	struct desk *desk = test->priv;

	for (u32 i = 0; i < ARRAY_SIZE(results); i++) {
		make_screen(desk, i);
		KUNIT_EXPECT_EQ_MSG(test, digest(desk, results[i].free),
				    results[i].digest, "screen %u: %.48s", i,
				    desk->text);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(screens_are_as_released),
	{}
};

static struct kunit_suite suite = {
	.name = "text-release",
	.init = desk_for_test,
	.test_cases = cases,
};

kunit_test_suite(suite);
