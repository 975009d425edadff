// SPDX-License-Identifier: GPL-2.0-only
/* R/W wired: the busy flag, and reading RAM back. */
#include "content.h"

static const struct {
	const char *device, *model;
	bool every_byte;
} readers[] = {
	{ "hd4", "cfah2004a", true },
	{ "hd8", "cfah2004a dir-low" },
	{ "hd40x4", "hd44780 40x4" },
	{ "ks", "wg12864b" },
	{ "lc", "cfag16080a", true },
	{ "st8", "cfag14432c" },
	{ "st4", "cfag14432c", true },
};

static void repair(struct panel *panel)
{
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
}

/* Flips bits of RAM until one of them shows. */
static void spoil(struct panel *panel, const struct glass *glass)
{
	for (unsigned int seed = 1; glass_shows(panel, glass); seed++) {
		CHECK_LE(seed, 200);
		sim_control(panel, "flip-ram %u", seed);
	}
}

/* The simulator reports any contention, and any read before tDDR. */
TEST_EACH(polls_and_reads_back, readers, row)
{
	struct panel *panel = panel_start(row->device, "%s warm", row->model);
	static struct glass glass;

	CHECK_NO_VIOLATION(panel);
	CHECK_LE(1, sim_counter(panel, "status_reads"));
	sim_control(panel, "reset");
	show_random(panel);
	if (row->every_byte)
		CHECK_LE(sim_counter(panel, "data_bytes"),
			 sim_counter(panel, "status_reads"));
	CHECK_NO_VIOLATION(panel);

	sim_control(panel, "reset");
	repair(panel);
	CHECK_LE(80, sim_counter(panel, "reads"));
	CHECK_EQ(panel_get_number(panel, "counters/repairs"), 0);

	glass_read(panel, &glass);
	spoil(panel, &glass);
	repair(panel);
	CHECK_GLASS(panel, &glass);
	CHECK_EQ(panel_get_number(panel, "counters/repairs"), 1);
	CHECK_EQ(klog_count("busy flag"), 0);
}

/* Timed waits would lose bytes on these, so only the flag can be at work. */
static const struct {
	const char *device, *model;
} sluggards[] = {
	{ "hd4", "cfah2004a osc=150000" },
	{ "ks", "wg12864b osc=50000" },
	{ "lc", "cfag16080a osc=100000" },
	{ "st8", "cfag14432c osc=400000" },
};

TEST_EACH(follows_a_slow_chip, sluggards, row)
{
	struct panel *panel = panel_start(row->device, "%s warm", row->model);

	show_random(panel);
}

TEST_EACH(a_stuck_flag_falls_back, readers, row)
{
	struct panel *panel = panel_start(row->device, "%s warm", row->model);

	sim_control(panel, "stuck-busy 1");
	show_random(panel);
	/* Between samples the flag is not looked at, but a repair polls it. */
	if (!row->every_byte)
		repair(panel);
	CHECK_NO_VIOLATION(panel);

	sim_control(panel, "reset");
	show_random(panel);
	CHECK_EQ(sim_counter(panel, "status_reads"), 0);

	repair(panel);
	CHECK_EQ(klog_count("the busy flag never clears"), 1);
}

TEST(a_flag_stuck_from_the_start_still_probes)
{
	struct panel *panel = panel_find("hd4");

	panel_attach(panel, "cfah2004a warm");
	sim_control(panel, "stuck-busy 1");
	CHECK_EQ(panel_bind(panel), 0);
	show_random(panel);
	CHECK_EQ(klog_count("the busy flag never clears"), 1);
}

TEST(reads_with_posted_writes)
{
	board_control("gpio2", "posted 20000");
	show_random(panel_start("hd4", "cfah2004a warm"));
	board_control("gpio2", "free");
}

TEST(nothing_is_read_unless_asked)
{
	struct panel *panel = panel_start("write-only", "cfah2004a warm");

	show_random(panel);
	repair(panel);
	CHECK_EQ(sim_counter(panel, "status_reads"), 0);
	CHECK_EQ(sim_counter(panel, "reads"), 0);
	CHECK_HAS(read_file(SIM_DIR "/boards/gpio0/lines"), "\n30 out 0\n");
}
