// SPDX-License-Identifier: GPL-2.0-only
/* What setup accepts, the driver must accept, and the other way round. */
#include "testing/host/command/command.h"

TEST(setup_and_the_drivers_agree)
{
	char *lines = read_file("/cases"), *line;
	int accepted = 0, refused = 0;

	while (*(line = strsep(&lines, "\n"))) {
		struct panel *panel = panel_find(strstr(line, "node=") + 5);
		struct result result = shell("monolcd pins --overlays /overlays %s",
					     line);
		int error = panel_bind(panel);

		if (!error != !result.status)
			FAIL("%s: the probe gave %d, but the command %d\n%s",
			     line, error, result.status, result.err);
		if (!error)
			panel_unbind(panel);
		accepted += !error;
		refused += !!error;
		test_time_limit(180);
	}
	CHECK_LE(40, accepted);
	CHECK_LE(40, refused);
}
