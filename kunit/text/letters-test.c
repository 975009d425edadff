// SPDX-License-Identifier: GPL-2.0-only
/* From bytes to the codes and glyphs that a controller gets. */
#include "fixture.h"
#include "text/font/font.h"

#define AUTO	MONOLCD_CHARSET_AUTO
#define STRICT	MONOLCD_CHARSET_UTF8
#define RAW	MONOLCD_CHARSET_RAW
#define LATIN1	MONOLCD_CHARSET_LATIN1

#define BOX	"1f1111111111111f;"

/* The codes are those at the start of the screen, which a blank follows. */
static const struct spelling {
	const char *name;
	enum desk_panel panel;
	enum monolcd_charset charset;
	const char *input;
	char codes[24];
} spellings[] = {
	{ "A00", DESK_8X2, AUTO, "°äµΩ→█", "\xdf\xe1\xe4\xf4\x7e\xff" },
	{ "A02", DESK_8X2_A02, AUTO, "°äÄЖ→ÿ", "\xb0\xe4\xc4\x82\x1a\xff" },
	{ "same shape", DESK_8X2, AUTO, "АΒС", "ABC" },
	{ "old client", DESK_8X2, AUTO, "5\337C\341\\~", "5\337C\341\\~" },
	{ "code before a letter", DESK_8X2, AUTO, "\341ä", "\341\341" },
	{ "code at the end", DESK_8X2, AUTO, "5\337", "5\337" },
	{ "code before an escape", DESK_8X2, AUTO, "\337" CSI "m\245",
	  "\337\245" },
	{ "overlong", DESK_8X2, AUTO, "\300\257\340\200\257",
	  "\300\257\340\200\257" },
	{ "surrogate", DESK_8X2, STRICT, "\355\240\200", "???" },
	{ "too high", DESK_8X2, STRICT, "\364\220\200\200", "????" },
	{ "long overlong", DESK_8X2, STRICT, "\360\217\277\277", "????" },
	{ "cut short", DESK_8X2, STRICT, "\342\202a\377", "?a?" },
	{ "byte-order mark", DESK_8X2, AUTO, "\357\273\277a", "a" },
	{ "combining", DESK_8X2, AUTO, "a\314\210b", "\341b" },
	{ "accent the font lacks", DESK_8X2, AUTO, "q\314\210b", "qb" },
	{ "accent alone", DESK_8X2, AUTO, "a\r\314\210", "a" },
	{ "accent on a clipped letter", DESK_8X2, AUTO, "aaaaaaaaa\314\210",
	  "aaaaaaaa" },
	{ "not in the font", DESK_8X2, AUTO, "a猫😀b", "a??b" },
	{ "raw", DESK_8X2, RAW, "ä", "\303\244" },
	{ "strict", DESK_8X2, STRICT, "\\~\177\21", "\7\6" },
	{ "strict A02", DESK_8X2_A02, STRICT, "\\~", "\\~" },
	{ "direct zone", DESK_8X2, STRICT, "\357\203\237", "\337" },
	{ "one slot a letter", DESK_8X2, AUTO, "żżóż", "\7\7\6\7" },
	{ "out of slots", DESK_20X4, AUTO, "ąćęłńóśźżÉ", "\7\6\5\4\3\2\1\0zE" },
	{ "the needy first", DESK_20X4, AUTO, "ąćęłńóśźж",
	  "\6\5\4\3\2\1\0z\7" },
	{ "defined glyph", DESK_8X2, AUTO, L "G7" BOX "ż", "\6" },
	{ "printed glyph", DESK_8X2, AUTO, "ż\17", "\6\17" },
	{ "reset frees glyphs", DESK_8X2, AUTO, L "G7" BOX "\033cż", "\7" },
	{ "large font", DESK_16X1_LARGE, AUTO, L "G5" BOX "ąćęł", "\6\2\0l" },
	{ "large font stays", DESK_16X1_LARGE, AUTO, L "Ną", "\6" },
	{ "no slots", DESK_LC7981, AUTO, "żж€", "zz?" },
	{ "six slots", DESK_SIX_GLYPHS, AUTO, "ąćęłńśź", "\5\4\3\2\1\0z" },
	{ "no CGRAM", DESK_NO_GLYPHS, AUTO, "ą{ж|", "a(zI" },
	{ "Cyrillic ROM", DESK_CYRILLIC, AUTO, "Жф|\377", "\243\344\7\377" },
	{ "Cyrillic ROM, raw", DESK_CYRILLIC, RAW, "|", "|" },
	{ "katakana", DESK_8X2, AUTO, "ガンダム", "\266\335\300\321" },
	{ "hiragana", DESK_8X2, AUTO, "さくら", "\273\270\327" },
	{ "full width", DESK_8X2, AUTO, "ＡＢＣ１２３", "ABC123" },
	{ "half lines", DESK_8X2, AUTO, "╺╸╻╹", "--||" },
	{ "Latin-1", DESK_20X4, LATIN1, "K\366ln 21\260C", "K\357ln 21\337C" },
	{ "Latin-1 is not UTF-8", DESK_8X2_A02, LATIN1, "\303\244\255\205\1~",
	  "\303\244-?\1~" },
	{ "writer chooses UTF-8", DESK_8X2, RAW, "\033%Gä~\033%@ä",
	  "\341\7\303\244" },
	{ "reset forgets the choice", DESK_8X2, LATIN1, "\033%G\033c\344",
	  "\341" },
	{ "other escapes with %", DESK_8X2, RAW, "\033%/G\033%8ä", "\303\244" },
	{ "GB", DESK_ST7920, RAW, "\304\343a\272\303", "\304\343a \272\303" },
	{ "BIG5", DESK_ST7920, RAW, "\247Aa", "\247Aa" },
	{ "GB that is not UTF-8", DESK_ST7920, AUTO, "\304\343\272\303",
	  "\304\343\272\303" },
	{ "half a code", DESK_ST7920, RAW, "\3041\200\304", "?1??" },
	{ "left half lost", DESK_ST7920, RAW, "\304\343\ra", "a" },
	{ "right half lost", DESK_ST7920, RAW, "\304\343\ba", " a" },
	{ "no room for a pair", DESK_ST7920, RAW, "12345678901234567\304\343",
	  "12345678901234567 " },
	{ "shift by pairs", DESK_ST7920, RAW, "ab\304\343" L "L", "\304\343" },
};

static void describe(const struct spelling *spelling, char *text)
{
	strscpy(text, spelling->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(spelling, spellings, describe);

static void bytes_become_codes(struct kunit *test)
{
	const struct spelling *spelling = test->param_value;
	struct desk *desk = test->priv;
	size_t count = sizeof(spelling->codes);
	const u8 *codes;

	/* Code 0 may be among them, but not last. */
	while (!spelling->codes[count - 1])
		count--;

	desk_init(desk, spelling->panel);
	desk->screen.charset = spelling->charset;
	desk_print(desk, spelling->input);

	codes = desk_codes(desk);
	KUNIT_EXPECT_MEMEQ(test, codes, spelling->codes, count);
	KUNIT_EXPECT_EQ(test, codes[count], ' ');
}

static void expect_glyph(struct kunit *test, unsigned int cell, u32 codepoint)
{
	struct desk *desk = test->priv;
	u8 code = desk_codes(desk)[cell];

	KUNIT_ASSERT_LT(test, code, MONOLCD_GLYPHS);
	KUNIT_EXPECT_MEMEQ(test, &desk->cells.glyphs[8 * code],
			   monolcd_font_glyph(codepoint), 8);
}

static void expect_shown(struct kunit *test, enum desk_panel panel,
			 const char *input, const char *shown)
{
	struct desk *desk = test->priv;
	char *end = desk->text;

	desk_init(desk, panel);
	desk->screen.terminal = true;
	desk_print(desk, input);
	monolcd_cells_characters(desk->characters, &desk->screen);
	for (int i = 0; i < monolcd_screen_size(&desk->screen); i++)
		end += monolcd_utf8_encode(desk->characters[i], end);
	*end = '\0';

	KUNIT_EXPECT_STREQ(test, strim(desk->text), shown);
}

static void slots_go_where_the_stand_in_is_worst(struct kunit *test)
{
	/* The other case is better than a look-alike, and that than Latin. */
	expect_shown(test, DESK_20X4, "вкмнтбгзджлфцыюэ",
		     "ВКМНТ6r3джлфцыюэ");
	expect_shown(test, DESK_20X4, "вкмнтбгзипчшя", "ВКМНТбгзипчшя");
	expect_shown(test, DESK_20X4, "бгзипчшьяя", "бгзипчшbяя");
	/* A sign with no stand-in comes first, and an accent last. */
	expect_shown(test, DESK_20X4, "éджлфцыюэ€", "eджлфцыюe€");
	/* A slot serves both cases. */
	expect_shown(test, DESK_20X4, "дДжЖлфцыюэ", "дджжлфцыюэ");
	expect_shown(test, DESK_20X4_A02, "бгджзилпцчшф", "бгджзилПЦЧШф");
}

static void letter_keeps_its_slot(struct kunit *test)
{
	struct desk *desk = test->priv;
	u8 code;

	desk_print(desk, "ąż");
	code = desk_codes(desk)[1];
	desk_print(desk, "\fćęż");
	KUNIT_EXPECT_EQ(test, desk_codes(desk)[2], code);
	expect_glyph(test, 2, 0x17c);
}

/* Or the old letter's cell would show the new letter for a moment. */
static void slot_on_the_glass_is_reused_last(struct kunit *test)
{
	struct desk *desk = test->priv;
	u8 code;

	desk_print(desk, "ąćęłńóśź");
	desk_codes(desk);
	desk_print(desk, "\fą");
	code = desk_codes(desk)[0];
	desk_print(desk, "\f ż");
	KUNIT_EXPECT_NE(test, desk_codes(desk)[1], code);
	expect_glyph(test, 1, 0x17c);
}

static void letter_gets_a_slot_that_comes_free(struct kunit *test)
{
	struct desk *desk = test->priv;

	desk_print(desk, "ąćęłńóśź\nż");
	KUNIT_EXPECT_EQ(test, desk_codes(desk)[8], 'z');
	desk_print(desk, CSI "Ha");
	expect_glyph(test, 8, 0x17c);
}

static void user_takes_a_lent_slot(struct kunit *test)
{
	struct desk *desk = test->priv;

	desk_print(desk, "ż");
	KUNIT_EXPECT_EQ(test, desk_codes(desk)[0], 7);
	desk_print(desk, L "G7" BOX L "G70A;" L "G8" BOX);
	expect_glyph(test, 0, 0x17c);
	KUNIT_EXPECT_MEMEQ(test, &desk->cells.glyphs[56],
			   "\x0a\x11\x11\x11\x11\x11\x11\x1f\0", 9);
}

static void wide_glyphs(struct kunit *test)
{
	struct desk *desk = test->priv;
	const u8 *glyphs = desk->cells.glyphs;

	desk_init(desk, DESK_ST7920);
	desk_print(desk, L "G380010000000000000000000000000000");
	desk_print(desk, "0000000000000000000000000000abcd;" L "G111;a\3");
	KUNIT_EXPECT_MEMEQ(test, desk_codes(desk), "a \0\6 ", 5);
	KUNIT_EXPECT_MEMEQ(test, &glyphs[96], "\x80\x01", 2);
	KUNIT_EXPECT_MEMEQ(test, &glyphs[126], "\xab\xcd", 2);
	KUNIT_EXPECT_MEMEQ(test, &glyphs[32], "\x18\x18\x18\x18\0\0", 6);
}

static void reading_gives_characters(struct kunit *test)
{
	struct desk *desk = test->priv;

	desk_print(desk, "e\314\201ж\337\\\1😀 .\n       .");
	KUNIT_EXPECT_STREQ(test, desk_text(desk),
			   "éж°¥\357\200\201\357\277\275 .\n       .\n");

	desk_init(desk, DESK_32X256);
	desk_print(desk, "\\~\337 .");
	KUNIT_EXPECT_MEMEQ(test, desk_text(desk), "\\~° .\n", 7);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(bytes_become_codes, spelling_gen_params),
	KUNIT_CASE(slots_go_where_the_stand_in_is_worst),
	KUNIT_CASE(letter_keeps_its_slot),
	KUNIT_CASE(slot_on_the_glass_is_reused_last),
	KUNIT_CASE(letter_gets_a_slot_that_comes_free),
	KUNIT_CASE(user_takes_a_lent_slot),
	KUNIT_CASE(wide_glyphs),
	KUNIT_CASE(reading_gives_characters),
	{}
};

static struct kunit_suite suite = {
	.name = "text-letters",
	.init = desk_for_test,
	.test_cases = cases,
};

kunit_test_suite(suite);
