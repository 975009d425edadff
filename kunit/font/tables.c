// SPDX-License-Identifier: GPL-2.0-only
/* This module's own copy of the font, and tests of what look-ups rely on. */
#include <linux/module.h>

#include "font/common.h"
#include "text/font/font.c"

#define LONG_SLASH 0x338

static void characters_are_sorted(struct kunit *test)
{
	for (size_t i = 1; i < ARRAY_SIZE(characters); i++)
		KUNIT_ASSERT_LT(test, characters[i - 1].codepoint,
				characters[i].codepoint);
}

static void expect_in_order(struct kunit *test, const struct change *changes,
			    size_t count)
{
	for (size_t i = 1; i < count; i++)
		KUNIT_ASSERT_LT(test, changes[i - 1].character_and_cause,
				changes[i].character_and_cause);
}

static void changes_are_sorted(struct kunit *test)
{
	expect_in_order(test, compositions, ARRAY_SIZE(compositions));
	expect_in_order(test, stand_ins, ARRAY_SIZE(stand_ins));
}

static void expect_sorted(struct kunit *test,
			  const struct monolcd_range *ranges, size_t count)
{
	for (size_t i = 1; i < count; i++)
		KUNIT_EXPECT_LT(test, ranges[i - 1].last, ranges[i].first);
}

static void ranges_are_sorted(struct kunit *test)
{
	expect_sorted(test, combining, ARRAY_SIZE(combining));
	expect_sorted(test, invisible, ARRAY_SIZE(invisible));
}

static void every_character_is_found(struct kunit *test)
{
	for (size_t i = 0; i < ARRAY_SIZE(characters); i++)
		KUNIT_ASSERT_PTR_EQ(test, &characters[i],
				    find_character(characters[i].codepoint));
}

/* Two letters with the same dots could not be told apart on the glass. */
static void no_two_pictures_are_alike(struct kunit *test)
{
	for (size_t a = 0; a < ARRAY_SIZE(characters); a++) {
		const struct character *first = &characters[a];

		for (size_t b = 0; b < a && first->glyph != NO_GLYPH; b++) {
			const struct character *second = &characters[b];

			if (second->glyph != NO_GLYPH &&
			    second->glyph != first->glyph &&
			    !memcmp(glyphs[first->glyph], glyphs[second->glyph],
				    MONOLCD_FONT_HEIGHT))
				KUNIT_FAIL(test, "U+%04X looks like U+%04X",
					   first->codepoint, second->codepoint);
		}
	}
}

static void accents_compose_and_come_off(struct kunit *test)
{
	for (size_t i = 0; i < ARRAY_SIZE(compositions); i++) {
		u32 letter = compositions[i].character_and_cause >> 16;
		u32 accent = compositions[i].character_and_cause & 0xffff;
		u32 composed = monolcd_font_compose(letter, accent);

		KUNIT_ASSERT_EQ(test, composed, compositions[i].result);
		KUNIT_EXPECT_TRUE(test, monolcd_font_is_combining(accent));
		KUNIT_EXPECT_EQ(test, monolcd_font_fallback(composed),
				accent == LONG_SLASH ? 0 : letter);
	}
}

static struct kunit_case table_cases[] = {
	KUNIT_CASE(characters_are_sorted),
	KUNIT_CASE(changes_are_sorted),
	KUNIT_CASE(ranges_are_sorted),
	KUNIT_CASE(every_character_is_found),
	KUNIT_CASE(no_two_pictures_are_alike),
	KUNIT_CASE(accents_compose_and_come_off),
	{}
};

static struct kunit_suite table_suite = {
	.name = "monolcd-font-tables",
	.test_cases = table_cases,
};

kunit_test_suite(table_suite);

MODULE_DESCRIPTION("Tests of the monolcd font");
MODULE_LICENSE("GPL");
