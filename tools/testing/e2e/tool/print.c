// SPDX-License-Identifier: GPL-2.0-only
/* print in the built-in font, and what moves, to the simulated glass. */
#include <signal.h>
#include <sys/wait.h>

#include "tool.h"

#define FOUR_ROWS "%-20s\n%-20s\n%-20s\n%-20s\n"

static pid_t start(const char *command)
{
	pid_t child = spawn();

	if (!child)
		MUST(execl("/bin/sh", "sh", "-c", str("exec %s", command), NULL));
	return child;
}

static bool shows(const struct panel *panel, const char *text)
{
	return strstr(sim_read(panel, "text"), text);
}

TEST(print_leaves_other_rows_and_the_cursor)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");
	struct panel *dots = panel_start("lcd-agm12864a", "agm12864a warm");

	CHECK(!panel_set(panel, "terminal", "1"));
	panel_print(panel, "\fone\ntwo");
	EXPECT(0, "monolcd print --row 4 --right \"$(printf '%s')\"",
	       "\\033[2J\\f\\033[Hend");
	panel_print(panel, "!");
	CHECK_STR(sim_read(panel, "text"),
		  str(FOUR_ROWS, "one", "two!", "", str("%20s", "end")));
	CHECK_LACKS(dots_of(dots), "#");

	panel_print(panel, "\033[LL");
	EXPECT(0, "monolcd print all");
	CHECK_STR(sim_read(panel, "text"), str(FOUR_ROWS, "all", "", "", ""));
}

static const char *const charsets[] = { "auto", "raw", "latin-1" };

TEST_EACH(print_ignores_the_charset, charsets, charset)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	CHECK(!panel_set(panel, "charset", "%s", *charset));
	EXPECT(0, "monolcd print '%s'", "Köln ~\\ Жук");
	CHECK_HAS(read_file("%s", panel->text), "Köln ~\\ Ж");
	CHECK_EQ(sim_cell(panel, 1, 0), 0xef);
	CHECK_LE(sim_cell(panel, 5, 0), 15);
}

static const struct figure {
	const char *label, *arguments;
} figures[] = {
	{ "four rows", "--big 12:3.4" },
	{ "two rows", "--big -- 12:3.4 -56789" },
	{ "bars", "--bar 31 32 33 34" },
};

/* The glass has no margin; the picture has one of a dot, and 4 pixels a dot. */
TEST_EACH(print_figures_reach_the_glass, figures, figure)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");
	char *wanted;
	struct glass glass;

	EXPECT(0, "monolcd print --preview 20x4 --png /tmp/p %s",
	       figure->arguments);
	wanted = EXPECT(0, "monolcd show --ascii --preview 121x37 /tmp/p");
	CHECK_LE(500, occurrences(wanted, "#"));

	EXPECT(0, "monolcd print %s", figure->arguments);
	glass_read(panel, &glass);
	for (unsigned int y = 0; y < glass.height; y++)
		for (unsigned int x = 0; x < glass.width; x++)
			CHECK_EQ(glass.dot[y][x],
				 wanted[(y + 1) * 122 + x + 1] == '#');
}

TEST(print_follows_a_pipe_and_scrolls)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");
	pid_t child;
	int pipe;

	panel_print(panel, "\fabove\n\nbelow");
	EXPECT(0, "rm -f /tmp/pipe; mkfifo /tmp/pipe");
	child = start("monolcd print --row 2 --scroll --speed 8 </tmp/pipe");
	pipe = MUST(open("/tmp/pipe", O_WRONLY));

	dprintf(pipe, "first\nhalf a");
	EVENTUALLY(shows(panel, "\nfirst "));
	dprintf(pipe, " line, and then the rest of it\n");
	EVENTUALLY(shows(panel, "the rest of it"));
	CHECK(shows(panel, "above ") && shows(panel, "\nbelow "));

	/* A row that another program writes meanwhile stays too. */
	panel_print(panel, "\033[4Hlater");
	dprintf(pipe, "last\n");
	close(pipe);
	join(child);
	CHECK_STR(sim_read(panel, "text"),
		  str(FOUR_ROWS, "above", "last", "below", "later"));
}

TEST(print_refuses_before_it_draws)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	panel_print(panel, "\fkept");
	write_file("/tmp/text", "good\nK\366ln\n");
	EXPECT(3, "monolcd print --file /tmp/text");
	CHECK(shows(panel, "kept "));
}

TEST(print_leaves_other_dots)
{
	struct panel *panel = panel_start("depth16", "wg12864b warm");
	const char *text = "--font builtin --row 3 --once --speed 50 'Longer than the glass is'";
	char *row = EXPECT(0, "monolcd print -a --preview 128x64 %s | tail -n 48 | head -n 8",
			   text);
	char *wanted;

	EXPECT(0, "monolcd test checker");
	wanted = dots_of(panel);
	memcpy(wanted + 16 * 129, row, 8 * 129);
	CHECK_HAS(row, "#####");
	EXPECT(0, "monolcd print %s", text);
	CHECK_STR(dots_of(panel), wanted);
}

/* Two frames of one dot, white and black, each for 0.3 s. */
#define FRAME(code) "!\\371\\4\\4\\36\\0\\0\\0,\\0\\0\\0\\0\\1\\0\\1\\0\\0\\2\\2" code "\\1\\0"

TEST(show_plays_on_the_glass)
{
	struct panel *panel = panel_start("lcd-agm12864a", "agm12864a warm");
	pid_t child;

	EXPECT(0, "printf 'GIF89a\\1\\0\\1\\0\\200\\0\\0\\0\\0\\0\\377\\377\\377%s%s;' >/tmp/gif",
	       FRAME("L"), FRAME("D"));
	child = start("monolcd show --fit stretch --loop 0 /tmp/gif");
	for (int round = 0; round < 2; round++) {
		EVENTUALLY(!strchr(dots_of(panel), '.'));
		EVENTUALLY(!strchr(dots_of(panel), '#'));
	}
	MUST(kill(child, SIGKILL));
	MUST(waitpid(child, NULL, 0));
}
