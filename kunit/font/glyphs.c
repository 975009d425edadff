// SPDX-License-Identifier: GPL-2.0-only
#include <linux/bitops.h>

#include "font/common.h"

static const u8 *expect_glyph(struct kunit *test, u32 c)
{
	const u8 *rows = monolcd_font_glyph(c);

	KUNIT_ASSERT_NOT_NULL_MSG(test, rows, "U+%04X", c);

	return rows;
}

static unsigned int count_dots(const u8 *rows)
{
	unsigned int dots = 0;

	for (int y = 0; y < MONOLCD_FONT_HEIGHT; y++)
		dots += hweight8(rows[y]);

	return dots;
}

static void blocks_of_unicode_are_whole(struct kunit *test)
{
	static const u32 blocks[][2] = {
		{ 0x0021, 0x007e },	/* ASCII */
		{ 0x00a1, 0x017f },	/* Latin-1, Latin Extended-A */
		{ 0x0391, 0x03a1 },	/* Greek */
		{ 0x03a3, 0x03ce },
		{ 0x0400, 0x045f },	/* Cyrillic */
		{ 0x2190, 0x2199 },	/* arrows */
		{ 0x2580, 0x259f },	/* block elements */
		{ 0xff61, 0xff9f },	/* katakana */
	};

	for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
		for (u32 c = blocks[i][0]; c <= blocks[i][1]; c++)
			KUNIT_EXPECT_GT(test, count_dots(expect_glyph(test, c)),
					0);
}

static void expect_drawn(struct kunit *test, const char *text)
{
	for (const u32 *c = decode(test, text); *c; c++)
		KUNIT_EXPECT_GT(test, count_dots(expect_glyph(test, *c)), 0);
}

static void other_letters_and_signs_are_there(struct kunit *test)
{
	expect_drawn(test, "ҐґȘșȚț");
	expect_drawn(test, "ΆΈΉΊΌΎΏΐ");
	expect_drawn(test, "€‘’‚“”„–—…•‰™№✓✗�");
	expect_drawn(test, "≤≥≠≈∞√−");
	expect_drawn(test, "─│┌┐└┘├┤┬┴┼═║╔╗╚╝");
}

static void spaces_are_blank(struct kunit *test)
{
	static const u32 spaces[] = { ' ', 0xa0, 0x2009, 0x202f };

	for (size_t i = 0; i < ARRAY_SIZE(spaces); i++)
		KUNIT_EXPECT_EQ(test, count_dots(expect_glyph(test, spaces[i])),
				0);
}

static void controls_and_strangers_have_no_glyph(struct kunit *test)
{
	static const u32 none[] = {
		0, '\n', 0x1f, 0x7f, 0x80, 0x9f, 0x301, 0x4e2d, 0xd800,
		0x10000 + 'A', 0x110000, U32_MAX,
	};

	for (size_t i = 0; i < ARRAY_SIZE(none); i++)
		KUNIT_EXPECT_NULL(test, monolcd_font_glyph(none[i]));
}

static void rows_are_laid_out_as_cgram(struct kunit *test)
{
	static const u8 ell[] = { 16, 16, 16, 16, 16, 16, 31, 0 };

	KUNIT_EXPECT_MEMEQ(test, expect_glyph(test, 'L'), ell, sizeof(ell));
}

/* These are a space, a hyphen and a capital eth. */
static bool is_own_shape(u32 c)
{
	return monolcd_font_glyph(c) && c != 0xa0 && c != 0xad && c != 0x110;
}

static void expect_distinct(struct kunit *test, u32 first, u32 last)
{
	for (u32 a = first; a <= last; a++)
		for (u32 b = first; b < a && is_own_shape(a); b++)
			if (is_own_shape(b) &&
			    !memcmp(monolcd_font_glyph(a), monolcd_font_glyph(b),
				    MONOLCD_FONT_HEIGHT))
				KUNIT_FAIL(test, "U+%04X is like U+%04X", a, b);
}

/* Twins are for letters of different alphabets. */
static void letters_of_an_alphabet_are_distinct(struct kunit *test)
{
	expect_distinct(test, 0x000, 0x24f);
	expect_distinct(test, 0x370, 0x3ff);
	expect_distinct(test, 0x400, 0x4ff);
}

static void twins_share_their_rows(struct kunit *test)
{
	KUNIT_EXPECT_PTR_EQ(test, expect_glyph(test, *decode(test, "П")),
			    expect_glyph(test, *decode(test, "Π")));
}

static void bars_grow_from_the_bottom(struct kunit *test)
{
	const u32 *bars = decode(test, " ▁▂▃▄▅▆▇█");

	for (int eighths = 0; eighths <= 8; eighths++) {
		const u8 *rows = expect_glyph(test, bars[eighths]);

		for (int y = 0; y < MONOLCD_FONT_HEIGHT; y++)
			KUNIT_EXPECT_EQ(test, rows[y], y < 8 - eighths ? 0 : 31);
	}
}

static void bars_grow_from_the_left(struct kunit *test)
{
	const u32 *bars = decode(test, " ▏▎▍▌▋▊▉█");

	for (int eighths = 0; eighths <= 8; eighths++) {
		const u8 *rows = expect_glyph(test, bars[eighths]);
		int width = DIV_ROUND_CLOSEST(eighths * MONOLCD_FONT_WIDTH, 8);

		for (int y = 0; y < MONOLCD_FONT_HEIGHT; y++)
			KUNIT_EXPECT_EQ(test, rows[y], 31 & ~(31 >> width));
	}
}

static struct kunit_case glyph_cases[] = {
	KUNIT_CASE(blocks_of_unicode_are_whole),
	KUNIT_CASE(other_letters_and_signs_are_there),
	KUNIT_CASE(spaces_are_blank),
	KUNIT_CASE(controls_and_strangers_have_no_glyph),
	KUNIT_CASE(rows_are_laid_out_as_cgram),
	KUNIT_CASE(letters_of_an_alphabet_are_distinct),
	KUNIT_CASE(twins_share_their_rows),
	KUNIT_CASE(bars_grow_from_the_bottom),
	KUNIT_CASE(bars_grow_from_the_left),
	{}
};

static struct kunit_suite glyph_suite = {
	.name = "monolcd-font-glyphs",
	.test_cases = glyph_cases,
};

kunit_test_suite(glyph_suite);
