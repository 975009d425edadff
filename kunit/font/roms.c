// SPDX-License-Identifier: GPL-2.0-only
/* The ROMs' tables, against their charts and each other. */
#include "font/common.h"

/* @text is at consecutive codes from @code on. */
static void expect_run(struct kunit *test, enum monolcd_rom rom, int code,
		       const char *text)
{
	for (const u32 *c = decode(test, text); *c; c++)
		KUNIT_EXPECT_EQ_MSG(test, monolcd_rom_code(rom, *c), code++,
				    "U+%04X", *c);
}

static void expect_absent(struct kunit *test, enum monolcd_rom rom,
			  const char *text)
{
	for (const u32 *c = decode(test, text); *c; c++)
		KUNIT_EXPECT_EQ_MSG(test, monolcd_rom_code(rom, *c), -1,
				    "U+%04X", *c);
}

static void ascii_is_in_its_place(struct kunit *test)
{
	static const char *const lacking[LAST_ROM + 1] = {
		[MONOLCD_ROM_A00] = "\\~",
		[MONOLCD_ROM_CYRILLIC] = "\\{|}~",
		[MONOLCD_ROM_ST7032] = "\\~",
		[MONOLCD_ROM_WS0010_EUROPEAN] = "~",
		[MONOLCD_ROM_ASCII] = "\\{|}~",
		[MONOLCD_ROM_LC7981] = "\\~",
	};

	for (enum monolcd_rom rom = 0; rom <= LAST_ROM; rom++) {
		for (int c = ' '; c <= '~'; c++) {
			int code = strchr(lacking[rom] ?: "", c) ? -1 : c;

			if (rom == MONOLCD_ROM_WS0010_EUROPEAN && c == '\\')
				code = 0xda;
			KUNIT_EXPECT_EQ(test, monolcd_rom_code(rom, c), code);
		}
	}
}

static void ascii_rom_is_what_all_share(struct kunit *test)
{
	for (int code = 0; code <= 0xff; code++) {
		u32 shared = monolcd_rom_codepoint(MONOLCD_ROM_A00, code);

		for (enum monolcd_rom rom = 0; rom < MONOLCD_ROM_ASCII; rom++)
			if (monolcd_rom_codepoint(rom, code) != shared)
				shared = 0;
		KUNIT_EXPECT_EQ(test, shared,
				monolcd_rom_codepoint(MONOLCD_ROM_ASCII, code));
	}
}

static void a00_follows_its_chart(struct kunit *test)
{
	expect_run(test, MONOLCD_ROM_A00, 0x5c, "¥");
	expect_run(test, MONOLCD_ROM_A00, 0x7e, "→←");
	expect_run(test, MONOLCD_ROM_A00, 0xa5, "·");
	expect_run(test, MONOLCD_ROM_A00, 0xb1, "アイウエオ");
	expect_run(test, MONOLCD_ROM_A00, 0xdf, "°αäβεµσρ");
	expect_run(test, MONOLCD_ROM_A00, 0xec, "¢£ñö");
	expect_run(test, MONOLCD_ROM_A00, 0xf2, "θ∞ΩüΣπ");
	expect_run(test, MONOLCD_ROM_A00, 0xfa, "千万円÷");
	expect_run(test, MONOLCD_ROM_A00, 0xff, "█");
	for (u32 c = 0xff61; c <= 0xff9f; c++)
		KUNIT_EXPECT_EQ(test, monolcd_rom_code(MONOLCD_ROM_A00, c),
				c - 0xff61 + 0xa1);
}

static void a02_follows_its_chart(struct kunit *test)
{
	expect_run(test, MONOLCD_ROM_A02, 0x10, "▶◀“”⏫⏬●↵");
	expect_run(test, MONOLCD_ROM_A02, 0x18, "↑↓→←≤≥▲▼");
	expect_run(test, MONOLCD_ROM_A02, 0x7f, "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭ");
	expect_run(test, MONOLCD_ROM_A02, 0x90, "α♪ГπΣσ♬τ🔔ΘΩδ∞♥ε∩");
	expect_run(test, MONOLCD_ROM_A02, 0xa8, "ƒ©ª«ЮЯ®‘°±²³₧μ¶·ω");
	expect_absent(test, MONOLCD_ROM_A02, "¨¬¯´¸█");
	for (u32 c = 0xb9; c <= 0xff; c++)
		KUNIT_EXPECT_EQ(test, monolcd_rom_code(MONOLCD_ROM_A02, c), c);
}

static void st7920_has_signs_below_ascii(struct kunit *test)
{
	expect_run(test, MONOLCD_ROM_ST7920, 0x03, "♥♦♣♠");
	expect_run(test, MONOLCD_ROM_ST7920, 0x18, "↑↓→←");
}

/* The ST7920 would take a higher code for half of a Chinese character. */
static void graphic_controllers_claim_seven_bits(struct kunit *test)
{
	for (int code = 0x7f; code <= 0xff; code++) {
		KUNIT_EXPECT_EQ(test, 0,
				monolcd_rom_codepoint(MONOLCD_ROM_ST7920, code));
		KUNIT_EXPECT_EQ(test, 0,
				monolcd_rom_codepoint(MONOLCD_ROM_LC7981, code));
	}
}

static void cgram_codes_show_no_character(struct kunit *test)
{
	for (int code = 0; code < 0x10; code++) {
		KUNIT_EXPECT_EQ(test, 0,
				monolcd_rom_codepoint(MONOLCD_ROM_A00, code));
		KUNIT_EXPECT_EQ(test, 0,
				monolcd_rom_codepoint(MONOLCD_ROM_A02, code));
	}
}

static void expect_latin(struct kunit *test, const char *text,
			 const char *latin)
{
	const u32 *other = decode(test, text);

	for (enum monolcd_rom rom = 0; rom <= LAST_ROM; rom++)
		for (int i = 0; latin[i]; i++)
			KUNIT_EXPECT_EQ(test, monolcd_rom_code(rom, other[i]),
					latin[i]);
}

static void letters_of_latin_shape_use_the_rom(struct kunit *test)
{
	expect_latin(test, "АВЕКМНОРСТХЅІЈаеорсух", "ABEKMHOPCTXSIJaeopcyx");
	expect_latin(test, "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo");
}

static void a_likeness_is_not_enough(struct kunit *test)
{
	expect_absent(test, MONOLCD_ROM_A00, "ßУЗИЯЬбгкнпьνυχΘÄé");
	expect_absent(test, MONOLCD_ROM_A02, "βФΦφЬбгкнпьνυχθ");
}

static void every_code_is_found_again(struct kunit *test)
{
	for (enum monolcd_rom rom = 0; rom <= LAST_ROM; rom++) {
		for (int code = 0; code <= 0xff; code++) {
			u32 c = monolcd_rom_codepoint(rom, code);

			/* Some letters, and ¥ and °, are there a second time. */
			if (c && monolcd_rom_code(rom, c) != code)
				KUNIT_EXPECT_TRUE(test, code >= 0xe0 &&
						  c <= 0xb0);
		}
	}
}

static void a_code_shows_the_shape_asked_for(struct kunit *test)
{
	for (enum monolcd_rom rom = 0; rom <= LAST_ROM; rom++) {
		for (u32 c = 0; c < CODEPOINTS; c++) {
			int code = monolcd_rom_code(rom, c);
			const u8 *shown;

			if (code < 0)
				continue;
			shown = monolcd_font_glyph(monolcd_rom_codepoint(rom,
									 code));
			KUNIT_ASSERT_NOT_NULL(test, shown);
			KUNIT_ASSERT_PTR_EQ(test, shown, monolcd_font_glyph(c));
		}
	}
}

static void an_unknown_rom_is_empty(struct kunit *test)
{
	expect_absent(test, MONOLCD_ROM_ST7920 + 1, "A");
	KUNIT_EXPECT_EQ(test, monolcd_rom_codepoint(-1, 'A'), 0);
}

static struct kunit_case rom_cases[] = {
	KUNIT_CASE(ascii_is_in_its_place),
	KUNIT_CASE(ascii_rom_is_what_all_share),
	KUNIT_CASE(a00_follows_its_chart),
	KUNIT_CASE(a02_follows_its_chart),
	KUNIT_CASE(st7920_has_signs_below_ascii),
	KUNIT_CASE(graphic_controllers_claim_seven_bits),
	KUNIT_CASE(cgram_codes_show_no_character),
	KUNIT_CASE(letters_of_latin_shape_use_the_rom),
	KUNIT_CASE(a_likeness_is_not_enough),
	KUNIT_CASE(every_code_is_found_again),
	KUNIT_CASE(a_code_shows_the_shape_asked_for),
	KUNIT_CASE(an_unknown_rom_is_empty),
	{}
};

static struct kunit_suite rom_suite = {
	.name = "monolcd-font-roms",
	.test_cases = rom_cases,
};

kunit_test_suite(rom_suite);
