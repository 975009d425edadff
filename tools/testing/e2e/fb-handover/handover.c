// SPDX-License-Identifier: GPL-2.0-only
/* A machine whose firmware has found a monitor, before its driver is there. */
#include "e2e.h"

TEST(panel_leaves_fb0_to_the_monitor)
{
	CHECK(!exists("/dev/fb0"));
	CHECK_STR(panel_start("plain", "ks0108 warm")->fb, "/dev/fb1");
}

TEST(panel_with_the_console_takes_fb0)
{
	CHECK_STR(panel_start("console", "ks0108 warm")->fb, "/dev/fb0");
}
