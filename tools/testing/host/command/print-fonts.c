// SPDX-License-Identifier: GPL-2.0-only
/* monolcd print in dots, with DejaVu and WenQuanYi, by its preview. */
#include "command.h"

#define WIDTH	96
#define HEIGHT	32
#define PRINT	"monolcd print --ascii --preview 96x32 "

struct box {
	int left, right, top, bottom;
};

static char *picture(const char *arguments)
{
	struct result result = shell(PRINT "%s", arguments);

	CHECK_STR(result.err, "");
	CHECK_HAS(result.out, "#");
	return result.out;
}

static bool dot(const char *dots, int x, int y)
{
	return dots[y * (WIDTH + 1) + x] == '#';
}

static struct box ink_of(const char *dots)
{
	struct box box = { WIDTH, -1, HEIGHT, -1 };

	for (int y = 0; y < HEIGHT; y++) {
		for (int x = 0; x < WIDTH; x++) {
			if (!dot(dots, x, y))
				continue;
			box.left = x < box.left ? x : box.left;
			box.right = x > box.right ? x : box.right;
			box.top = y < box.top ? y : box.top;
			box.bottom = y;
		}
	}
	return box;
}

static bool holds(const char *whole, const char *part)
{
	for (; *part; whole++, part++)
		if (*part == '#' && *whole != '#')
			return false;
	return true;
}

TEST(print_sets_hebrew_from_the_right)
{
	char *word = picture("שלום");

	CHECK_LE(WIDTH - 3, ink_of(word).right);
	CHECK(holds(word, picture("ש")));
	CHECK(!holds(word, picture("ם")));

	/* Only the letters turn round. */
	CHECK(holds(picture("'12 שלום ab' --right"), picture("'12 ש'")));
	CHECK(holds(picture("'ab שלום'"), picture("'ab ם'")));
}

/* Unicode has the joined forms as characters too. */
TEST(print_joins_arabic)
{
	CHECK_STR(picture("بيت"), picture("\ufe91\ufef4\ufe96"));
	CHECK(strcmp(picture("بيت"), picture("\ufe8f\ufef1\ufe95")));
}

TEST(print_finds_a_font_for_chinese)
{
	char *three = picture("三");
	struct box box = ink_of(three);
	int middle = (box.left + box.right) / 2, strokes = 0;

	for (int y = 0; y < HEIGHT - 1; y++)
		strokes += dot(three, middle, y) && !dot(three, middle, y + 1);
	CHECK_EQ(strokes, 3);
	CHECK_LE(9, box.right - box.left);
}

static const char *with_fonts_of(const char *folder, const char *arguments)
{
	write_file("fonts.conf", "<fontconfig><dir>%s</dir>%s</fontconfig>",
		   folder, "<cachedir prefix='cwd'>cache</cachedir>");
	return EXPECT(0, "FONTCONFIG_FILE=$PWD/fonts.conf " PRINT "%s", arguments);
}

TEST(print_spells_what_no_font_has)
{
	const char *dejavu = "/usr/share/fonts/truetype/dejavu";
	const char *said = with_fonts_of(dejavu, "三");

	CHECK_HAS(said, "no installed font has U+4E09");
	CHECK_HAS(said, with_fonts_of(dejavu, "san"));
	CHECK_STR(with_fonts_of("/absent", "abc"), picture("--font builtin abc"));
}

TEST(print_takes_a_font_and_size)
{
	char *bold = picture("--font 'DejaVu Serif Bold' Hg");

	CHECK(strcmp(bold, picture("--font 'dejavu serif' Hg")));
	CHECK_STR(bold, picture("--font /usr/share/fonts/truetype/dejavu/DejaVuSerif-Bold.ttf Hg"));
	CHECK_LE(ink_of(picture("--size 10 Hg")).bottom, 9);
	CHECK_LE(26, ink_of(picture("--size 32 Hg")).bottom);
	CHECK_LE(22, ink_of(picture("--font 'Sans 24' Hg")).bottom);
	CHECK_EQ(ink_of(picture("--font builtin --size 16 H")).right, 9);
}

TEST(print_places_dots)
{
	struct box box = ink_of(picture("--row 2 --center HÅgH"));

	CHECK_LE(16, box.top);
	CHECK_LE(abs(box.left - (WIDTH - 1 - box.right)), 2);
	CHECK_STR(picture("--wrap 'Sunday afternoon'"),
		  picture("Sunday afternoon"));

	box = ink_of(picture("--big 12"));
	CHECK_LE(HEIGHT - 3, box.bottom - box.top);
	box = ink_of(picture("--big 12:34:56"));
	CHECK_LE(WIDTH * 7 / 8, box.right - box.left);
}

TEST(print_draws_a_bar_of_dots)
{
	CHECK_HAS(picture("--bar 0"), "....#\n#.....");
	CHECK_LACKS(picture("--bar 0"), "\n#.#");
	CHECK_HAS(picture("--bar 1/4"), "\n#.#######################.....");
	CHECK_HAS(picture("--bar 100"), "####.#\n#.####");
}

/* The second picture is the first, moved by three quarters of a row's height. */
TEST(print_scrolls_dots_with_the_script)
{
	const size_t size = HEIGHT * (WIDTH + 1) + 1;
	char *latin = picture("--scroll 'A rather long title'");
	char *hebrew = picture("--scroll 'שיר ארוך מאוד על הים הגדול'");

	for (int y = 0; y < HEIGHT; y++) {
		for (int x = 12; x < WIDTH; x++) {
			CHECK_EQ(dot(latin + size, x - 12, y), dot(latin, x, y));
			CHECK_EQ(dot(hebrew + size, x, y),
				 dot(hebrew, x - 12, y));
		}
	}
}
