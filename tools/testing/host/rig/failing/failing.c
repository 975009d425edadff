// SPDX-License-Identifier: GPL-2.0-only
/* Each way to fail, so that the harness can be seen to notice it. */
#include <signal.h>

#include "e2e.h"

TEST(fails_a_check)
{
	CHECK_EQ(getuid(), 1);
}

TEST(fails_by_crashing)
{
	raise(SIGSEGV);
}

TEST(fails_by_hanging)
{
	test_time_limit(1);
	pause();
}

TEST(fails_by_leaving_early)
{
	exit(EXIT_SUCCESS);
}

TEST(fails_in_a_child)
{
	if (!spawn())
		CHECK_ERRNO(open("/nowhere", O_RDONLY), EPERM);
	sleep_ms(500);
}

TEST(fails_by_a_broken_limit)
{
	panel_print(panel_start("auxdisplay", "cfah2004a osc=10000"), "x");
}

TEST(passes_after_all_that)
{
	write_file("/dev/kmsg", "first needle\n");
	write_file("/dev/kmsg", "second needle, needle\n");
	CHECK_EQ(klog_count("needle"), 2);
	write_file("/out/file", "%s", output_of("echo sent home"));
}
