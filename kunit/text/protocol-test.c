// SPDX-License-Identifier: GPL-2.0-only
/* Control characters and escapes: what is written, and what is then read. */
#include "fixture.h"
#include "text/render/dots.h"

#define FULL	"abcdefgh\nijklmnop"

/* On an 8x2 panel. A dot stands for a blank. */
static const struct example {
	const char *name;
	const char *input;
	const char *top, *bottom;
	bool terminal;
} examples[] = {
	{ "clips", "123456789\nx", "12345678", "x......." },
	{ "full rows skip none", FULL "\nq", "qbcdefgh", "ijklmnop" },
	{ "newline blanks", FULL "\nq\n", "q.......", "ijklmnop" },
	{ "return", "abc\rx", "xbc.....", "........" },
	{ "CRLF", FULL "\r\nq\r\nr\r\r\n", "q.......", "r......." },
	{ "colour in CRLF", "abc\r" CSI "0m\n", "abc.....", "........" },
	{ "return, text, newline", "abc\rx\n", "x.......", "........" },
	{ "backspace", "abc\b\bx", "ax......", "........" },
	{ "backspace at start", "abc\r\b", ".bc.....", "........" },
	{ "backspace at end", "abcdefghij\b\bx", "abcdefx.", "........" },
	{ "tab", "abc\r\tx", ".xc.....", "........" },
	{ "form feed", FULL "\fx", "x.......", "........" },
	{ "go to", L "x2y1;a" L "y0;b" L "x0;c", "c..b....", "..a....." },
	{ "last of each counts", L "x1y1x3;a", "........", "...a...." },
	{ "bad go to", "a" L "x;b" L "xy1;c" L "x1z;d", "abcd....",
	  "........" },
	{ "past the edges", L "x8;a" L "x0y2;b", "........", "........" },
	{ "rows count modulo 4", L "y5;a\nb", "b.......", "a......." },
	{ "huge number", L "x4294967297;a", "........", "........" },
	{ "endless escape", L "x000000000000000000000a", "a.......",
	  "........" },
	{ "steps", L "l" L "ra" L "l" L "lb", "ba......", "........" },
	{ "kill", FULL L "x3;" L "kx", "abcdefgh", "ijkx...." },
	{ "shift left", FULL L "L", "bcdefgh.", "jklmnop." },
	{ "shift right", FULL L "R", ".abcdefg", ".ijklmno" },
	{ "clear unshifts", L "L\fab", "ab......", "........" },
	{ "initialise", FULL L "Ix", "x.......", "........" },
	{ "newline ends an escape", "a" L "x1\nb", "a.......", "b......." },
	{ "escape ends an escape", L "x1" L "y1;a", "........", "a......." },
	{ "unknown escapes", L "za" CSI "5nb\033=c", "abc.....", "........" },
	{ "position", CSI "2;3Ha" CSI ";2fb" CSI "Hc", "cb......", "..a....." },
	{ "position stops", CSI "99999;99999Ha", "........", ".......a" },
	{ "arrows", CSI "B" CSI "3Ca" CSI "9A" CSI "2Db", "..b.....",
	  "...a...." },
	{ "lines", "a" CSI "Eb" CSI "Fc" CSI "5Gd" CSI "2de", "c...d...",
	  "b....e.." },
	{ "erase right", FULL CSI "1;3H" CSI "K", "ab......", "ijklmnop" },
	{ "erase left", FULL CSI "1;3H" CSI "1K", "...defgh", "ijklmnop" },
	{ "erase row", FULL CSI "2K", "abcdefgh", "........" },
	{ "erase on a full row", FULL CSI "K", "abcdefgh", "ijklmnop" },
	{ "erase down", FULL CSI "1;3H" CSI "J", "ab......", "........" },
	{ "erase up", FULL CSI "2;3H" CSI "1J", "........", "...lmnop" },
	{ "erase cells", FULL CSI "1;3H" CSI "2X", "ab..efgh", "ijklmnop" },
	{ "erase history", FULL CSI "3J", "abcdefgh", "ijklmnop" },
	{ "save", "a\0337\nb\0338c" CSI "s\n" CSI "ud", "acd.....",
	  "b......." },
	{ "clear(1)", FULL CSI "H" CSI "2J" CSI "3Jx", "x.......", "........" },
	{ "colours", CSI "01;34ma" CSI "38;2;1;2;3mb" CSI "4:3mc", "abc.....",
	  "........" },
	{ "tput sgr0", "a\033(B" CSI "mb" CSI "m\017c", "abc.....",
	  "........" },
	{ "titles and links", "\033]0;\303\251\aa\033]8;;x\033\\b", "ab......",
	  "........" },
	{ "private sequences", FULL CSI "?2J" CSI ">2J", "abcdefgh",
	  "ijklmnop" },
	{ "wraps", "123456789", "12345678", "9.......", true },
	{ "wraps late", "12345678\nx", "12345678", "x.......", true },
	{ "wraps late with CRLF", "12345678\r\nx", "12345678", "x.......",
	  true },
	{ "scrolls late", "a\nb\n", "a.......", "b.......", true },
	{ "scrolls", "a\nb\nc\n", "b.......", "c.......", true },
	{ "scrolls for an empty line", "a\nb\n\n", "b.......", "........",
	  true },
	{ "wrap scrolls", FULL "q", "ijklmnop", "q.......", true },
	{ "up after a newline", "a\nb\n" CSI "Ac", "c.......", "........",
	  true },
	{ "column after a newline", "a\nb\n" L "x2;c", "b.......", "..c.....",
	  true },
	{ "home cancels a scroll", "a\nb\n" CSI "Hc", "c.......", "b.......",
	  true },
	{ "so does a row", "a\nb\n" L "y1;c", "a.......", "c.......", true },
};

static void describe(const struct example *example, char *text)
{
	strscpy(text, example->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(example, examples, describe);

static void example_reads_back(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct desk *desk = test->priv;
	char wanted[32];

	snprintf(wanted, sizeof(wanted), "%s\n%s\n", example->top,
		 example->bottom);
	strreplace(wanted, '.', ' ');

	desk->screen.terminal = example->terminal;
	desk_print(desk, example->input);
	KUNIT_EXPECT_STREQ(test, desk_text(desk), wanted);
}

static void shift_joins_rows_that_share_a_line(struct kunit *test)
{
	struct desk *desk = test->priv;

	desk_init(desk, DESK_20X4);
	desk_print(desk, "a\nb\nc\nd" L "L");
	KUNIT_EXPECT_STREQ(test, desk_text(desk),
			   "                   c\n                   d\n"
			   "                   a\n                   b\n");

	desk_init(desk, DESK_40X4);
	desk_print(desk, "a\nb\nc\nd" L "L");
	KUNIT_EXPECT_EQ(test, desk_codes(desk)[39], 'a');
	KUNIT_EXPECT_EQ(test, desk_codes(desk)[159], 'd');
}

static void expect_cursor(struct kunit *test, const char *input, int x, int y)
{
	struct desk *desk = test->priv;

	desk_print(desk, input);
	desk_codes(desk);
	KUNIT_EXPECT_EQ_MSG(test, desk->cells.cursor_x, x, "%s", input);
	KUNIT_EXPECT_EQ_MSG(test, desk->cells.cursor_y, y, "%s", input);
}

static void cursor_is_where_it_is_seen(struct kunit *test)
{
	expect_cursor(test, "\nab", 2, 1);
	expect_cursor(test, "cdefghij", 7, 1);
	expect_cursor(test, L "L", 6, 1);
	expect_cursor(test, "\r", 0xff, 0xff);
	expect_cursor(test, "\f" L "y2;", 0xff, 0xff);
}

static void ansi_hides_and_shows_the_cursor(struct kunit *test)
{
	struct desk *desk = test->priv;

	desk_print(desk, L "C" L "B" CSI "?25l");
	KUNIT_EXPECT_FALSE(test, desk->screen.cursor || desk->screen.blink);
	desk_print(desk, CSI "?7h" CSI "25h");
	KUNIT_EXPECT_FALSE(test, desk->screen.cursor);
	desk_print(desk, CSI "?12;25h");
	KUNIT_EXPECT_TRUE(test, desk->screen.cursor);
}

static u64 dots_at(struct desk *desk, unsigned int x, unsigned int y,
		   bool blink)
{
	struct monolcd_dots dots;
	unsigned int i;
	u64 rows = 0;

	monolcd_dots_render(&dots, &desk->screen, x, y, blink);
	for (i = 0; i < MONOLCD_CELL_HEIGHT; i++)
		rows = rows << 8 | dots.rows[i];

	return rows;
}

static void dots_have_glyphs_cursor_and_reverse(struct kunit *test)
{
	struct desk *desk = test->priv;

	desk_init(desk, DESK_128X64);
	desk_print(desk, L "G110080402011f0000;\1" L "l");
	KUNIT_EXPECT_EQ(test, dots_at(desk, 0, 0, true), 0x01020408101f0000);
	desk_print(desk, L "C" L "B");
	KUNIT_EXPECT_EQ(test, dots_at(desk, 0, 0, false), 0x01020408101f001f);
	KUNIT_EXPECT_EQ(test, dots_at(desk, 0, 0, true), 0x1f1f1f1f1f1f1f1f);
	KUNIT_EXPECT_EQ(test, dots_at(desk, 1, 0, true), 0);
	desk_print(desk, L "V");
	KUNIT_EXPECT_EQ(test, dots_at(desk, 1, 0, true), 0x3f3f3f3f3f3f3f3f);
	KUNIT_EXPECT_EQ(test, dots_at(desk, 1, 1, true), 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(example_reads_back, example_gen_params),
	KUNIT_CASE(shift_joins_rows_that_share_a_line),
	KUNIT_CASE(cursor_is_where_it_is_seen),
	KUNIT_CASE(ansi_hides_and_shows_the_cursor),
	KUNIT_CASE(dots_have_glyphs_cursor_and_reverse),
	{}
};

static struct kunit_suite suite = {
	.name = "text-protocol",
	.init = desk_for_test,
	.test_cases = cases,
};

kunit_test_suite(suite);
