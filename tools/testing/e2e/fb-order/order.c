// SPDX-License-Identifier: GPL-2.0-only
/* The lasting cure that doctor gives for a panel at fb0, with the real kmod. */
#include "e2e.h"

TEST(softdep_puts_the_monitor_first)
{
	CHECK(!exists("/sys/module/monolcd_fb"));
	CHECK_EQ(run("mkdir -p /etc/modprobe.d && ln -s /bin/kmod /tmp/modprobe"),
		 0);
	write_file("/etc/modprobe.d/monolcd.conf",
		   "softdep monolcd-fb pre: monolcd-sim-monitor\n");
	CHECK_EQ(run("/tmp/modprobe monolcd-ks0108"), 0);

	CHECK_STR(panel_start("panel", "ks0108 warm")->fb, "/dev/fb1");
	CHECK_STR(read_file("/sys/class/graphics/fb0/name"), "monitor\n");
	CHECK_STR(read_file("/sys/class/vtconsole/vtcon1/bind"), "1\n");
	CHECK_EQ(run("rmmod monolcd_sim_monitor"), 0);
}
