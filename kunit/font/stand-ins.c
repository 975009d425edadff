// SPDX-License-Identifier: GPL-2.0-only
/* What is shown for a letter that neither the ROM nor a slot has. */
#include "font/common.h"

/*
 * The letters of Latin, Greek, Cyrillic and kana in the first plane of
 * Unicode 14, and the full-width forms.
 */
static const struct monolcd_range letters[] = {
	{ 0x0041, 0x005a }, { 0x0061, 0x007a }, { 0x00aa, 0x00aa },
	{ 0x00b5, 0x00b5 }, { 0x00ba, 0x00ba }, { 0x00c0, 0x00d6 },
	{ 0x00d8, 0x00f6 }, { 0x00f8, 0x02b8 }, { 0x02e0, 0x02e4 },
	{ 0x0370, 0x0374 }, { 0x0376, 0x0377 }, { 0x037a, 0x037d },
	{ 0x037f, 0x037f }, { 0x0386, 0x0386 }, { 0x0388, 0x038a },
	{ 0x038c, 0x038c }, { 0x038e, 0x03a1 }, { 0x03a3, 0x03e1 },
	{ 0x03f0, 0x03f5 }, { 0x03f7, 0x0481 }, { 0x048a, 0x052f },
	{ 0x1c80, 0x1c88 }, { 0x1d00, 0x1dbf }, { 0x1e00, 0x1f15 },
	{ 0x1f18, 0x1f1d }, { 0x1f20, 0x1f45 }, { 0x1f48, 0x1f4d },
	{ 0x1f50, 0x1f57 }, { 0x1f59, 0x1f59 }, { 0x1f5b, 0x1f5b },
	{ 0x1f5d, 0x1f5d }, { 0x1f5f, 0x1f7d }, { 0x1f80, 0x1fb4 },
	{ 0x1fb6, 0x1fbc }, { 0x1fbe, 0x1fbe }, { 0x1fc2, 0x1fc4 },
	{ 0x1fc6, 0x1fcc }, { 0x1fd0, 0x1fd3 }, { 0x1fd6, 0x1fdb },
	{ 0x1fe0, 0x1fec }, { 0x1ff2, 0x1ff4 }, { 0x1ff6, 0x1ffc },
	{ 0x2071, 0x2071 }, { 0x207f, 0x207f }, { 0x2090, 0x209c },
	{ 0x2126, 0x2126 }, { 0x212a, 0x212b }, { 0x2132, 0x2132 },
	{ 0x214e, 0x214e }, { 0x2183, 0x2184 }, { 0x2c60, 0x2c7f },
	{ 0x3041, 0x3096 }, { 0x309d, 0x309f }, { 0x30a1, 0x30fa },
	{ 0x30fc, 0x30ff }, { 0x31f0, 0x31ff }, { 0xa640, 0xa66e },
	{ 0xa67f, 0xa69d }, { 0xa722, 0xa788 }, { 0xa78b, 0xa7ca },
	{ 0xa7d0, 0xa7d1 }, { 0xa7d3, 0xa7d3 }, { 0xa7d5, 0xa7d9 },
	{ 0xa7f2, 0xa7ff }, { 0xab30, 0xab5a }, { 0xab5c, 0xab69 },
	{ 0xfb00, 0xfb06 }, { 0xff01, 0xff9f }, { 0xffe0, 0xffe6 },
};

static u32 best_in(enum monolcd_rom rom, u32 c)
{
	struct monolcd_form form = monolcd_form_first(c);

	do {
		if (monolcd_rom_code(rom, form.codepoint) >= 0)
			break;
	} while (monolcd_form_next(&form));

	return form.codepoint;
}

static void every_rom_has_something_for_every_letter(struct kunit *test)
{
	for (enum monolcd_rom rom = 0; rom <= LAST_ROM; rom++)
		for (size_t i = 0; i < ARRAY_SIZE(letters); i++)
			for (u32 c = letters[i].first; c <= letters[i].last; c++)
				KUNIT_EXPECT_TRUE_MSG(test, best_in(rom, c),
						      "U+%04X, ROM %d", c, rom);
}

static void expect_best(struct kunit *test, enum monolcd_rom rom,
			const char *text, const char *shown)
{
	const u32 *wanted = decode(test, shown);

	for (const u32 *c = decode(test, text); *c; c++)
		KUNIT_EXPECT_EQ_MSG(test,
				    monolcd_rom_code(rom, best_in(rom, *c)),
				    monolcd_rom_code(rom, *wanted++),
				    "U+%04X", *c);
}

static void case_comes_before_looks_and_looks_before_latin(struct kunit *test)
{
	expect_best(test, MONOLCD_ROM_A02, "бвдзийпя", "БВДЗИЙПЯ");
	expect_best(test, MONOLCD_ROM_A00, "бвдзийпя", "6Bd3uunR");
	expect_best(test, MONOLCD_ROM_A00, "ßΠςλ", "βπcl");
	expect_best(test, MONOLCD_ROM_ASCII, "ßæœÞάὦǆ", "saoTAwd");
}

static void kana_and_wide_forms_fold(struct kunit *test)
{
	expect_best(test, MONOLCD_ROM_A00, "がぱゔっヱゞ", "カハウッエー");
	expect_best(test, MONOLCD_ROM_A00, "！Ａｚ９｝￥", "!Az9}¥");
	expect_best(test, MONOLCD_ROM_A02, "さクラﾁ", "skrc");
}

static void other_scripts_have_nothing(struct kunit *test)
{
	for (const u32 *c = decode(test, "中אبก€≠"); *c; c++)
		KUNIT_EXPECT_EQ(test, best_in(MONOLCD_ROM_ASCII, *c), 0);
	KUNIT_EXPECT_EQ(test, best_in(MONOLCD_ROM_A00, U32_MAX), 0);
}

static struct kunit_case stand_in_cases[] = {
	KUNIT_CASE(every_rom_has_something_for_every_letter),
	KUNIT_CASE(case_comes_before_looks_and_looks_before_latin),
	KUNIT_CASE(kana_and_wide_forms_fold),
	KUNIT_CASE(other_scripts_have_nothing),
	{}
};

static struct kunit_suite stand_in_suite = {
	.name = "monolcd-font-stand-ins",
	.test_cases = stand_in_cases,
};

kunit_test_suite(stand_in_suite);
