// SPDX-License-Identifier: GPL-2.0-only
/* monolcd print in cells: layout, encodings and escapes, by its preview. */
#include "command.h"

#define PRINT	"monolcd print --ascii --preview "
/* Rows end in '|', and pictures in a blank. */
#define FLAT	" | sed 's/.$/&|/; s/^$/ /' | tr -d '\\n'"

static const struct layout {
	const char *label, *command, *rows;
} layouts[] = {
	{ "a row each", PRINT "6x3 one 'a  b'", "one   |a  b  |      |" },
	{ "newlines", PRINT "4x3 'a\n\nb\n'", "a   |    |b   |" },
	{ "nothing", PRINT "2x2 ''", "  |  |" },
	{ "empty pipe", "true | " PRINT "2x1", "  |" },
	{ "row", PRINT "2x4 --row 2 a b", "  |a |b |  |" },
	{ "centred", PRINT "6x2 --center 'ab  ' äöü", "  ab  | äöü  |" },
	{ "right", PRINT "4x1 --right -- -5°", " -5°|" },
	{ "wrapped", PRINT "7x4 --wrap 'one two  three-four -5'",
	  "one two|three- |four -5|       |" },
	{ "long word", PRINT "4x3 -w -c 'abcdef g'", "abcd|ef g|    |" },
	{ "wrapped from a row", PRINT "3x3 -w -r 2 'one two'", "   |one|two|" },
	{ "pipe keeps the last", "seq 100000 | " PRINT "6x2", "99999 |100000|" },
	{ "pipe in a row", "seq 3 | " PRINT "1x3 --row 2 -", " |3| |" },
	{ "pipe in rows", "seq 3 | " PRINT "1x4 --row 2-3", " |2|3| |" },
	{ "pipe, wrapped", "printf 'a b\\nc d' | " PRINT "1x3 -w", "b|c|d|" },
	{ "progress meter", "printf '\\r1%%\\r2%%' | " PRINT "2x1", "2%|" },
	{ "scrolled", PRINT "3x2 --scroll ab wxyz",
	  "ab |wxy| ab |xyz| ab |yz | ab |z  | ab |   | ab |  w| ab | wx| ab |wxy|" },
	{ "too short to scroll", PRINT "3x1 --scroll abc", "abc|" },
	{ "bar", PRINT "4x4 --bar 0 45% 3/8 '100 %'", "    |█▊  |█▌  |████|" },
	{ "bar with a label", PRINT "6x2 --bar Title 'V: 40,0'", "Title |V: █▏ |" },
	{ "bar from a pipe", "printf '5\\n104\\n' | " PRINT "2x2 --bar", "██|  |" },
	{ "big", PRINT "15x2 --big 12:34",
	  "⎺█  〓〓█•〓〓█ █▂█|▂█▂ █▂▂•▂▂█   █|" },
	{ "big, three rows", PRINT "9x4 --big --row 2 50°",
	  "         |▄▄▄ ▄▄▄° |█▄▄ █ █  |▄▄█ █▄█  |" },
	{ "accents", PRINT "4x1 'e\u0301o\u0308\u200b!'", "éö! |" },
	{ "kana", PRINT "6x1 'ガンパ'", "カﾞンハﾟ |" },
	{ "chinese", PRINT "10x1 '你好 Bob'", "ni hao Bob|" },
	{ "hebrew, arabic, korean", PRINT "5x3 דג باب 한글", "dg   |bab  |hange|" },
	{ "kanji are not chinese", PRINT "4x1 東京ソ", "??ソ |" },
	{ "signs", "LC_ALL=C " PRINT "9x1 'ﬁ ㎡ 👩‍🔬'", "fi m^2 ? |" },
	{ "rom codes", PRINT "3x1 'a\uf000b'", "a?b|" },
};

TEST_EACH(print_lays_out, layouts, layout)
{
	CHECK_STR(shell("%s" FLAT, layout->command).out, layout->rows);
}

static const struct layout cuts[] = {
	{ "wide", PRINT "2x1 abc", "ab|too wide" },
	{ "long", PRINT "1x2 a b c", "a|b|too many rows" },
	{ "file", "seq 3 >f; " PRINT "1x2 --file f", "1|2|too many rows" },
	{ "wrapped", "echo a b c | " PRINT "1x2 --wrap", "a|b|too many rows" },
};

TEST_EACH(print_says_what_is_cut, cuts, cut)
{
	struct result result = shell("%s" FLAT, cut->command);
	const char *message = strrchr(cut->rows, '|') + 1;

	CHECK_STR(str("%s%s", result.out, message), cut->rows);
	CHECK_EQ(occurrences(result.err, message), 1);
}

/* Each digit differs, and all of them with a bar fit the eight glyph slots. */
TEST(print_big_digits_need_few_glyphs)
{
	static const char *const blocks[] = {
		"█", "▀", "▄", "⎺", "▂", "〓", "•", "▖"
	};

	for (int rows = 2; rows <= 4; rows++) {
		char *all = EXPECT(0, PRINT "63x%d -b -- -0123456789:.", rows);
		size_t used = 0, bytes = 0, wide = 0;

		for (size_t i = 0; i < ARRAY_SIZE(blocks); i++) {
			used += !!strstr(all, blocks[i]);
			bytes += occurrences(all, blocks[i]) * strlen(blocks[i]);
		}
		for (const char *c = all; *c; c++)
			wide += *c != ' ' && *c != '\n';
		CHECK_EQ(wide, bytes);
		CHECK_LE(used, 6);
		CHECK_STR(EXPECT(0, "for d in $(seq 0 9); do " PRINT
				 "3x%d -b $d | md5sum; done | sort -u | wc -l",
				 rows), "10\n");
	}
}

#define LOCALE(name, charset) \
	"localedef -f " charset " -i " name " ./locale; cat >in; " \
	"<in LOCPATH=. LC_ALL=locale"

static const struct form {
	const char *label, *filter, *options;
} forms[] = {
	{ "utf-8", "", "" },
	{ "c locale", "LC_ALL=C", "" },
	{ "crlf", "sed 's/$/\\r/' |", "" },
	{ "cr", "tr '\\n' '\\r' |", "" },
	{ "no last newline", "head -c -1 |", "" },
	{ "marked", "sed '1s/^/\\xef\\xbb\\xbf/' |", "" },
	{ "utf-16", "sed 's/$/\\r/' | iconv -t UTF-16 |", "" },
	{ "utf-16be", "(printf '\\376\\377'; iconv -t UTF-16BE) |", "" },
	{ "utf-32", "iconv -t UTF-32 |", "" },
	{ "byte by byte", "iconv -t UTF-16 | dd bs=1 status=none |", "" },
	{ "named", "iconv -t CP1251 |", "--encoding cp1251" },
	{ "named utf-16", "iconv -t UTF-16BE |", "--encoding utf-16be" },
	{ "mark over name", "iconv -t UTF-16 |", "--encoding latin-1" },
	{ "locale", "iconv -t CP1251 | { " LOCALE("POSIX", "CP1251"), "; }" },
	{ "utf-8 in that locale", "{ " LOCALE("POSIX", "CP1251"), "; }" },
};

/* In UTF-16, Њ holds the byte of a newline. */
TEST_EACH(print_reads, forms, form)
{
	write_file("text", "Њего 21°\nЗвезда 1\n");
	CHECK_STR(shell("cat text | %s " PRINT "8x2 %s", form->filter,
			form->options).out, "Њего 21°\nЗвезда 1\n");
}

static const struct layout escapes[] = {
	{ "colours", "\\033[1;31ma\\033[mb", "ab  |" },
	{ "clear", "a\\033[2J\\f\\033cb", "ab  |" },
	{ "title", "a\\033]0;title\\007b\\033]8;;x\\033\\\\c", "abc |" },
	{ "charlcd's", "a\\033[L-", "a-  |" },
	{ "glyphs and controls", "a\\001\\b\\177b\\tc", "ab c|" },
	{ "c1", "a\\302\\2332Jb\\302\\205c", "abc |" },
	{ "unfinished", "a\\033[12", "a   |" },
};

TEST_EACH(print_drops, escapes, escape)
{
	CHECK_STR(EXPECT(0, "printf '%s' | " PRINT "4x1" FLAT, escape->command),
		  escape->rows);
}

static const struct refusal {
	const char *label, *command;
	int status;
	const char *message;
} refusals[] = {
	{ "code page", "printf 'a\\nK\\366ln' | " PRINT "8x2", 3,
	  "line 2: byte 0xf6 is not UTF-8 or in the locale's encoding; name" },
	{ "argument", PRINT "8x2 \"$(printf '\\260')\"", 3, "byte 0xb0" },
	{ "unmarked utf-16", "echo a | iconv -t UTF-16LE | " PRINT "8x2", 3,
	  "--encoding UTF-16LE" },
	{ "half a pair", "printf '\\377\\376\\0\\330a\\0' | " PRINT "8x2", 3,
	  "is not UTF-16LE" },
	{ "endless line", "yes | tr -d '\\n' | " PRINT "8x2", 3, "over 1 MiB" },
	{ "encoding", PRINT "8x2 --encoding morse a", 2, "\"morse\"" },
	{ "no file", PRINT "8x2 --file absent", 4, "absent: No such" },
	{ "folder", PRINT "8x2 --file .", 3, "Is a directory" },
	{ "file and text", PRINT "8x2 -f x a", 2, "does not go with" },
	{ "row 0", PRINT "8x2 --row 0 a", 2, "from 1 to 2" },
	{ "rows backwards", PRINT "8x4 --row 3-2 a", 2, "from 3 to 4" },
	{ "big in a row", PRINT "8x2 --row 2 --big 1", 2, "two rows" },
	{ "bar of words", PRINT "8x2 --bar half", 2, "as in 42%" },
	{ "bar too long", PRINT "8x2 --bar 5/4", 2, "not to 5/4" },
	{ "wrap and scroll", PRINT "8x2 -w -s a", 2, "does not go with" },
	{ "font", PRINT "128x64 --font 'Comic Suns' a", 4, "\"Comic Suns\"" },
	{ "font file", "echo >f; " PRINT "128x64 --font ./f a", 3, "not a font" },
	{ "size", PRINT "144x32 --size 33 a", 2, "to 32" },
};

TEST_EACH(print_refuses, refusals, refusal)
{
	struct result result = shell("%s", refusal->command);

	CHECK_HAS(result.err, refusal->message);
	CHECK_STR(result.out, "");
	CHECK_EQ(result.status, refusal->status);
}

TEST(print_goes_on_in_a_named_encoding)
{
	CHECK_STR(EXPECT(0, "printf 'a\\377b' | " PRINT "3x1 --encoding UTF-8"),
		  "a\ufffdb\n");
}
