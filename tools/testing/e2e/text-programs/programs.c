// SPDX-License-Identifier: GPL-2.0-only
/* Debian's LCDproc, lcd4linux and Pillow, set up as the manual says. */
#include <netinet/in.h>

#include "e2e.h"

#define LCDD_PORT	13666

/* The fenced block of curses.md that starts with @start. */
static char *block(const char *start)
{
	char *text = strstr(read_file("/etc/curses.md"), str("\n%s", start));

	CHECK(text);
	*strstr(text, "```") = '\0';
	return text + 1;
}

/* The variables of the service that has TERM=@term. */
static char *variables(const char *term)
{
	return strtok(block(str("Environment=TERM=%s ", term)) +
		      strlen("Environment="), "\n");
}

/* It is killed when the test ends. */
static void start_service(const char *variables, const char *command)
{
	CHECK_EQ(run("%s %s </dev/null >/dev/lcd &", variables, command), 0);
}

/* Returns a connection to it, on the loopback interface. */
static int start_lcdd(const char *variables, const char *size)
{
	struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(LCDD_PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	int fd = MUST(socket(AF_INET, SOCK_STREAM, 0));

	CHECK_EQ(run("ip link set lo up"), 0);
	CHECK_EQ(run("cat >/etc/LCDd.conf <<E\n%sE\n", block("[server]")), 0);
	CHECK_EQ(run("sed -i s/20x4/%s/ /etc/LCDd.conf", size), 0);
	start_service(variables, "/usr/sbin/LCDd -s 1 -f -c /etc/LCDd.conf");
	EVENTUALLY(!connect(fd, (void *)&address, sizeof(address)));
	return fd;
}

static void add_screen(int lcdd, unsigned int rows)
{
	dprintf(lcdd, "hello\nscreen_add s\n");
	dprintf(lcdd, "screen_set s -priority alert -heartbeat off\n");
	for (unsigned int y = 0; y < rows; y++)
		dprintf(lcdd, "widget_add s row%u string\n", y);
}

static void set_row(int lcdd, unsigned int y, int length, const char *text)
{
	dprintf(lcdd, "widget_set s row%u 1 %u \"%.*s\"\n", y, y + 1, length,
		text);
}

static bool has(const struct panel *panel, const char *text)
{
	return strstr(sim_read(panel, "unicode"), text);
}

TEST(lcdproc_and_its_client)
{
	struct panel *panel = panel_start("20x4", "cfah2004a warm");
	int lcdd = start_lcdd(variables("monolcd"), "20x4");

	EVENTUALLY(has(panel, "LCDproc Server"));
	start_service("", "/usr/bin/lcdproc -f -s 127.0.0.1 -c /dev/null M");
	EVENTUALLY(has(panel, "Totl") && has(panel, "Free"));
	CHECK(!has(panel, "Server"));
	test_note("%s", sim_read(panel, "unicode"));

	add_screen(lcdd, 1);
	set_row(lcdd, 0, 20, "K\366ln 21\260C");
	EVENTUALLY(has(panel, "Köln 21") && sim_cell(panel, 7, 0) == 0xdf);
	CHECK_HAS(sim_read(panel, "cells"), "4b ef 6c 6e 20 32 31 df 43 20");
}

static const struct {
	const char *size, *model;
} panels[] = {
	{ "8x1", "hd44780 8x1" }, { "16x2", "hd44780 16x2" },
	{ "20x4", "cfah2004a" }, { "40x4", "hd44780 40x4" },
	{ "26x10", "cfag16080a" },
};

/* Changes a few cells or most, so that curses moves, erases and overwrites. */
static void change(char *lines)
{
	unsigned int share = 1 + random_below(10), blanks = random_below(4);

	for (; *lines; lines++)
		if (*lines != '\n' && random_below(10) < share)
			*lines = random_below(3) < blanks ? ' ' :
				 'a' + random_below(26);
}

TEST_EACH(curses_draws_every_cell, panels, row)
{
	struct panel *panel = panel_start(row->size, "%s warm", row->model);
	unsigned int columns = panel_get_number(panel, "columns");
	unsigned int rows = panel_get_number(panel, "rows");
	int lcdd = start_lcdd(str("TERM=monolcd LINES=%u COLUMNS=%u", rows,
				  columns), row->size);
	char *lines = "";

	add_screen(lcdd, rows);
	for (unsigned int y = 0; y < rows; y++)
		lines = str("%s%0*d\n", lines, columns, 0);

	for (int round = 0; round < 12; round++, change(lines)) {
		for (unsigned int y = 0; y < rows; y++)
			set_row(lcdd, y, columns, lines + y * (columns + 1));
		EVENTUALLY(has(panel, lines));
	}
}

static void start_lcd4linux(const char *configuration)
{
	char *command = strtok(block("ExecStart=/"), "\n");

	CHECK_EQ(run("cat >/etc/lcd4linux.conf <<E\n%sE\n", configuration), 0);
	CHECK_EQ(run("chmod 600 /etc/lcd4linux.conf"), 0);
	start_service(variables("monolcd-framed"), strchr(command, '/'));
}

TEST(lcd4linux_example)
{
	struct panel *panel = panel_start("20x4", "cfah2004a warm");

	start_lcd4linux(block("Display Panel"));
	EVENTUALLY(has(panel, str("%-20s\n%20s\n%20s\n%20s\n", "Linux", "", "",
				  "")));
}

TEST(lcd4linux_draws_every_cell)
{
	struct panel *panel = panel_start("20x4", "cfah2004a warm");
	char *lines = "", *widgets = "", *layout = "";

	for (int y = 1; y <= 4; y++) {
		lines = str("%s%020d\n", lines, 0);
		layout = str("%sRow%d.Col1 'W%d'\n", layout, y, y);
		widgets = str("%sWidget W%d {\nclass 'Text'\nwidth 20\n%s%d)\n%s",
			      widgets, y, "expression file::readline('/tmp/rows', ",
			      y, "update 100\n}\n");
	}

	for (int round = 0; round < 12; round++, change(lines)) {
		CHECK_EQ(run("printf '%s' >/tmp/new; mv /tmp/new /tmp/rows",
			     lines), 0);
		if (!round)
			start_lcd4linux(str("%s%sLayout Default {\n%s}\n%s",
					    "Display Panel {\nDriver 'Curses'\n}\n",
					    widgets, layout,
					    block("Display 'Panel'")));
		EVENTUALLY(has(panel, lines));
	}
}

/* The picture is a dot at the top left, which a mirrored byte would move. */
TEST(pillow)
{
	struct panel *panel = panel_start("graphic", "agm12864a warm");
	char *line = strstr(read_file("/etc/framebuffer.md"), "python3 -c");
	static struct glass wanted;

	CHECK(line);
	glass_blank(panel, &wanted);
	wanted.dot[0][0] = true;
	CHECK_EQ(run("cd /tmp; { printf 'P5 128 64 255 \\377'; %s; } >%s",
		     "head -c 8191 /dev/zero", "picture.png"), 0);
	*strstr(line, " >/dev/fb1") = '\0';
	CHECK_EQ(run("cd /tmp; %s >%s", line, panel->fb), 0);
	EVENTUALLY(glass_shows(panel, &wanted));
}
