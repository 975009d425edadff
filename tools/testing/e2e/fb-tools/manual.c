// SPDX-License-Identifier: GPL-2.0-only
#include "manual.h"

struct panel *manual_panel(void)
{
	struct panel *panel;

	panel_start("serial", "st7920 128x32 warm");
	panel = panel_start("lcd-agm12864a", "agm12864a warm");
	CHECK_STR(panel->fb, "/dev/fb1");
	MUST(chdir("/tmp"));
	return panel;
}

void manual_run(const char *start)
{
	char *line = strstr(read_file("/etc/framebuffer.md"),
			    str("\n    %s", start));
	bool local;

	if (!line)
		FAIL("the manual has no command \"%s\"", start);

	/* By its path, or the shell would run an applet of its own. */
	line = strtok(line + strlen("\n    "), "\n");
	local = exists("/usr/local/bin/%.*s", (int)strcspn(line, " "), line);
	CHECK_EQ(run("/usr/%sbin/%s </dev/null", local ? "local/" : "", line),
		 0);
}
