// SPDX-License-Identifier: GPL-2.0-only
/* The debugfs file that sends raw instructions. */
#include "content.h"

static char *command_file(const struct panel *panel)
{
	return str("/sys/kernel/debug/monolcd/%s/command", panel->name);
}

static char *ask(const struct panel *panel, const char *script)
{
	write_file(command_file(panel), "%s", script);
	return read_file("%s", command_file(panel));
}

TEST(commands_reach_the_glass_until_a_repair)
{
	struct panel *panel = panel_start("write-only", "cfah2004a warm");

	panel_print(panel, "\fdriver");
	CHECK_STR(ask(panel, "i 01\ni c0\nd 52\n\nd 0x61\nd 77"), "");
	CHECK(!strstr(sim_read(panel, "text"), "driver"));
	CHECK_HAS(sim_read(panel, "text"), "\nRaw ");

	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	CHECK_HAS(sim_read(panel, "text"), "driver");
	CHECK(!strstr(sim_read(panel, "text"), "Raw"));
}

TEST(commands_read_status_and_ram)
{
	struct panel *panel = panel_start("hd4", "cfah2004a warm");

	panel_print(panel, "\fAB");
	CHECK_STR(ask(panel, "i 80\nr\nr\ns\n"), "41\n42\n02\n");
}

TEST(commands_choose_a_chip)
{
	struct panel *panel = panel_start("ks", "wg12864b warm");
	static struct glass glass;

	glass_blank(panel, &glass);
	glass.dot[8][64 + 5] = true;
	ask(panel, "i b9 1\ni 45 1\nd 01 1\n");
	CHECK_GLASS(panel, &glass);
}

TEST(bad_commands_are_named)
{
	static const char *const scripts[][2] = {
		{ "x 01", "line 1: a line starts with" },
		{ "\ni", "line 2: i and d take a byte" },
		{ "d 100", "line 1: i and d take a byte" },
		{ "d 41 1", "line 1: no such chip" },
		{ "d 41 0 0", "line 1: too many words" },
		{ "s", "line 1: reading needs monolcd,busy-flag" },
	};
	struct panel *panel = panel_start("write-only", "cfah2004a warm");

	panel_print(panel, "\f");
	sim_control(panel, "reset");
	for (size_t i = 0; i < ARRAY_SIZE(scripts); i++) {
		klog_forget();
		CHECK_EQ(try_write(command_file(panel), "%s", scripts[i][0]),
			 -EINVAL);
		CHECK_HAS(klog(), scripts[i][1]);
	}
	CHECK_EQ(try_write(command_file(panel), "%5000s", ""), -E2BIG);
	CHECK_EQ(sim_counter(panel, "pulses"), 0);
}
