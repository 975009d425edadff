// SPDX-License-Identifier: GPL-2.0-only
/* Composition, zero width and fall-backs. */
#include "font/common.h"

#define LONGEST_CHAIN 8

static void letters_take_their_accents(struct kunit *test)
{
	static const u32 accents[] = {
		0x301, 0x30a, 0x327, 0x30c, 0x328, 0x326, 0x306, 0x308, 0x301,
		0x301, 0x301, 0x338,
	};
	const u32 *letters = decode(test, "eAczasиеωϊê=");
	const u32 *composed = decode(test, "éÅçžąșйёώΐế≠");

	for (size_t i = 0; i < ARRAY_SIZE(accents); i++)
		KUNIT_EXPECT_EQ(test, composed[i],
				monolcd_font_compose(letters[i], accents[i]));
}

static void other_pairs_do_not_compose(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, monolcd_font_compose('q', 0x301), 0);
	KUNIT_EXPECT_EQ(test, monolcd_font_compose(0x301, 'e'), 0);
	KUNIT_EXPECT_EQ(test, monolcd_font_compose(0x10000 + 'e', 0x301), 0);
	KUNIT_EXPECT_EQ(test, monolcd_font_compose('d', 0x10301), 0);
}

static void marks_take_no_cell(struct kunit *test)
{
	static const struct {
		u32 c;
		bool combining, zero_width;
	} rows[] = {
		{ 0x0300, true, true }, { 0x036f, true, true },
		{ 0x0483, true, true }, { 0xfe2f, true, true },
		{ 0x00ad, false, true }, { 0x200d, false, true },
		{ 0xfe0f, false, true }, { 0xfeff, false, true },
		{ 0x1f3fd, false, true }, { 0xe0067, false, true },
		{ 0x02ff }, { 0x0370 }, { 0x1f600 }, { U32_MAX },
	};

	for (size_t i = 0; i < ARRAY_SIZE(rows); i++) {
		KUNIT_EXPECT_EQ(test, monolcd_font_is_combining(rows[i].c),
				rows[i].combining);
		KUNIT_EXPECT_EQ(test, monolcd_font_is_zero_width(rows[i].c),
				rows[i].zero_width);
	}
}

static void spacing_ranges_reach_from_mark_to_mark(struct kunit *test)
{
	struct monolcd_range range;
	u32 c = 0;

	while (c < CODEPOINTS) {
		if (monolcd_font_is_zero_width(c)) {
			KUNIT_ASSERT_FALSE(test,
					   monolcd_font_spacing_range(c++, &range));
			continue;
		}

		KUNIT_ASSERT_TRUE(test, monolcd_font_spacing_range(c, &range));
		KUNIT_ASSERT_EQ(test, range.first, c);
		while (c < CODEPOINTS && !monolcd_font_is_zero_width(c))
			c++;
		if (c < CODEPOINTS)
			KUNIT_ASSERT_EQ(test, range.last, c - 1);
	}
}

static void glyphs_but_the_soft_hyphen_take_a_cell(struct kunit *test)
{
	for (u32 c = 0; c < CODEPOINTS; c++)
		if (monolcd_font_glyph(c) && c != 0xad)
			KUNIT_ASSERT_FALSE(test, monolcd_font_is_zero_width(c));
}

static u32 plainest(struct kunit *test, u32 c)
{
	for (int steps = 0; monolcd_font_fallback(c); steps++) {
		KUNIT_ASSERT_LT(test, steps, LONGEST_CHAIN);
		c = monolcd_font_fallback(c);
	}

	return c;
}

static void expect_plainest(struct kunit *test, const char *fancy,
			    const char *plain)
{
	const u32 *wanted = decode(test, plain);

	for (const u32 *c = decode(test, fancy); *c; c++)
		KUNIT_EXPECT_EQ(test, plainest(test, *c), *wanted++);
}

static void letters_fall_back_to_plain_ones(struct kunit *test)
{
	expect_plainest(test, "éÅçñŁłØøĐđıİșệǎ", "eAcnLlOoDdiIsea");
	expect_plainest(test, "ёйЎґїώΐΆ", "еиУгіωιΑ");
	expect_plainest(test, "“”‘’–×▁▇▏╔", "\"\"''-x_# +");
}

static void nothing_falls_back_to_another_meaning(struct kunit *test)
{
	for (const u32 *c = decode(test, "aZ ßæÆœþðжмЯλω²½€≠≤中"); *c; c++)
		KUNIT_EXPECT_EQ_MSG(test, monolcd_font_fallback(*c), 0,
				    "U+%04X", *c);
	KUNIT_EXPECT_EQ(test, monolcd_font_fallback(U32_MAX), 0);
}

static void every_chain_ends_in_a_glyph_or_a_stand_in(struct kunit *test)
{
	for (u32 c = 0; c < CODEPOINTS; c++) {
		u32 last = plainest(test, c);

		if (last != c && !monolcd_font_glyph(last))
			KUNIT_EXPECT_TRUE_MSG(test,
					      monolcd_font_stand_in(last, MONOLCD_LATIN),
					      "U+%04X", c);
	}
}

static struct kunit_case accent_cases[] = {
	KUNIT_CASE(letters_take_their_accents),
	KUNIT_CASE(other_pairs_do_not_compose),
	KUNIT_CASE(marks_take_no_cell),
	KUNIT_CASE(spacing_ranges_reach_from_mark_to_mark),
	KUNIT_CASE(glyphs_but_the_soft_hyphen_take_a_cell),
	KUNIT_CASE(letters_fall_back_to_plain_ones),
	KUNIT_CASE(nothing_falls_back_to_another_meaning),
	KUNIT_CASE(every_chain_ends_in_a_glyph_or_a_stand_in),
	{}
};

static struct kunit_suite accent_suite = {
	.name = "monolcd-font-accents",
	.test_cases = accent_cases,
};

kunit_test_suite(accent_suite);
