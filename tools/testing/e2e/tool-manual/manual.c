// SPDX-License-Identifier: GPL-2.0-only
/* Runs the commands that the manual shows. */
#include "testing/host/command/command.h"

static const struct page {
	const char *name;
	const char *commands;
} pages[] = {
	{ "command.md", "/^```sh/,/^```$/ { /^```/d; p; }" },
	{ "troubleshooting.md", "/^```sh/,/^```$/ { /^```/d; p; }" },
	{ "monolcd.1", "/^.nf/,/^.fi/ { /^[.]/d; s/\\\\//g; p; }" },
};

TEST_EACH(manual, pages, page)
{
	struct panel *text = panel_start("auxdisplay", "cfah2004a warm");
	struct panel *dots = panel_start("lcd-agm12864a", "agm12864a warm");
	char *lines = EXPECT(0, "sed -n '%s' /manual/%s", page->commands,
			     page->name), *line;

	MUST(chdir("/manual"));
	write_file("/boot/firmware/config.txt", "[all]\n");
	sim_control(text, "trace on");
	panel_print(text, "\fHello");
	EXPECT(0, "cat " SIM_DIR "/panels/auxdisplay/vcd >capture.sr");

	board_control("i2c1", "add pcf8574 0x27");
	write_file(SIM_DIR "/attach", "backpack i2c1-27 hd44780 ywrobot warm");

	CHECK_LE(4, occurrences(lines, "monolcd"));
	while (*(line = strsep(&lines, "\n")))
		EXPECT(0, "%s%s", strstr(line, " detect 0x") ? "echo y | " : "",
		       line);

	write_file(SIM_DIR "/detach", "backpack");
	board_control("i2c1", "remove 0x27");

	/* A walk raises E for no reason that a datasheet knows. */
	panel_detach(dots);
}
