// SPDX-License-Identifier: GPL-2.0-only
/* The core's sysfs files, the times that can be lengthened, and its last act. */
#include "e2e.h"

static struct glass wanted;

static const struct {
	const char *file, *initial, *lowest, *highest, *range;
	const char *refused[4];
} settings[] = {
	{ "exec_time_us", "62", "62", "10000", "62 to 10000",
	  { "61", "10001", "-1", "fast" } },
	{ "clear_time_us", "3000", "3000", "100000", "3000 to 100000",
	  { "2999", "100001", "3000 us", "\n" } },
	{ "refresh_interval_ms", "200", "0", "3600000", "100 to 3600000",
	  { "99", "3600001", "4294967396", "1e3" } },
	{ "max_frame_rate", "60", "0", "1000", "0 to 1000",
	  { "1001", "-1", "60.5", "x" } },
	{ "max_cpu_percent", "100", "1", "100", "1 to 100",
	  { "0", "101", "-1", "33%" } },
};

TEST_EACH(sysfs_range, settings, row)
{
	struct panel *panel = panel_start("auxdisplay", "cfah2004a warm");

	for (size_t i = 0; i < ARRAY_SIZE(row->refused); i++) {
		klog_forget();
		CHECK_EQ(panel_set(panel, row->file, "%s", row->refused[i]),
			 -EINVAL);
		CHECK_HAS(klog(), row->file);
		CHECK_HAS(klog(), row->range);
	}
	CHECK_STR(panel_get(panel, row->file), row->initial);

	CHECK_EQ(panel_set(panel, row->file, "%s\n", row->highest), 0);
	CHECK_STR(panel_get(panel, row->file), row->highest);
	CHECK_EQ(panel_set(panel, row->file, "%s", row->lowest), 0);
	CHECK_STR(panel_get(panel, row->file), row->lowest);
	CHECK(run("su nobody -c 'echo %s >%s/%s' 2>/dev/null", row->lowest,
		  panel->sysfs, row->file));
}

TEST(the_device_tree_lengthens_times)
{
	struct panel *panel = panel_start("slow",
					  "wg12864b warm osc=50000 PWEH=20000");

	glass_random(panel, &wanted);
	glass_draw(panel, &wanted);
	CHECK_GLASS(panel, &wanted);
}

TEST(sysfs_lengthens_the_execution_time)
{
	struct panel *panel = panel_start("lcd-agm12864a", "agm12864a warm");

	CHECK_STR(panel_get(panel, "label"), "agm12864a");
	CHECK_STR(panel_get(panel, "controller"), "ks0108");
	CHECK(!exists("%s/clear_time_us", panel->sysfs));

	/* Swap the glass for one with a clock of 10 kHz. */
	panel_detach(panel);
	panel_attach(panel, "agm12864a warm osc=10000");
	CHECK_EQ(panel_set(panel, "exec_time_us", "300"), 0);
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	glass_blank(panel, &wanted);
	CHECK_GLASS(panel, &wanted);
	CHECK_EQ(sim_state(panel, "on"), 1);
}

TEST(counters_count_frames_and_bytes)
{
	struct panel *panel = panel_start("lcd-agm12864a", "agm12864a warm");
	long long bytes = panel_get_number(panel, "counters/bytes");

	sim_control(panel, "reset");
	for (int frame = 0; frame < 3; frame++) {
		glass_random(panel, &wanted);
		glass_draw(panel, &wanted);
		glass_draw(panel, &wanted);
	}

	CHECK_EQ(panel_get_number(panel, "counters/frames"), 3);
	CHECK_EQ(panel_get_number(panel, "counters/bytes") - bytes,
		 sim_counter(panel, "instructions") +
		 sim_counter(panel, "data_bytes"));
	CHECK_EQ(panel_get_number(panel, "counters/errors"), 0);
}

/* However slow the guest is, a cap is an upper bound. */
TEST(fast_writers_are_merged_to_the_cap)
{
	struct panel *panel = panel_start("1-0027", "hd44780 warm");
	int fd = MUST(open(panel->text, O_WRONLY));
	long long frames;
	uint64_t began;

	CHECK_EQ(panel_set(panel, "max_frame_rate", "2"), 0);
	MUST(fsync(fd));
	began = now_ns();
	frames = panel_get_number(panel, "counters/frames");
	for (int i = 1; i <= 100; i++) {
		MUST(dprintf(fd, "\r%d", i));
		sleep_ms(5);
	}
	MUST(fsync(fd));

	CHECK_HAS(sim_read(panel, "text"), "100 ");
	CHECK_LE(panel_get_number(panel, "counters/frames") - frames,
		 1 + (now_ns() - began) / 500000000);
}

static struct panel *start_with_defaults(const char *device, const char *model)
{
	struct panel *panel = panel_find(device);

	panel_attach(panel, "%s warm", model);
	CHECK_EQ(panel_bind(panel), 0);

	return panel;
}

TEST(a_chosen_frame_rate_lifts_the_default_share)
{
	struct panel *panel = start_with_defaults("auxdisplay", "cfah2004a");

	CHECK_STR(panel_get(panel, "max_cpu_percent"), "33");
	CHECK_EQ(panel_set(panel, "max_frame_rate", "60"), 0);
	CHECK_STR(panel_get(panel, "max_cpu_percent"), "100");
	CHECK_EQ(panel_set(panel, "max_cpu_percent", "50"), 0);
	CHECK_EQ(panel_set(panel, "max_frame_rate", "30"), 0);
	CHECK_STR(panel_get(panel, "max_cpu_percent"), "50");
	panel_stop(panel);

	panel = start_with_defaults("rate", "cfah2004a");
	CHECK_STR(panel_get(panel, "max_cpu_percent"), "100");
	panel_stop(panel);

	panel = start_with_defaults("share", "cfah2004a");
	CHECK_STR(panel_get(panel, "max_cpu_percent"), "10");
}

/* Like a cap, a share is an upper bound however slow the guest is. */
TEST(the_thread_rests_and_the_last_frame_arrives)
{
	struct panel *panel = start_with_defaults("share", "cfah2004a");
	int fd = MUST(open(panel->text, O_WRONLY));
	uint64_t began, cpu, until_last;

	panel_print(panel, "\f");
	began = now_ns();
	cpu = panel_thread_ns(panel);
	for (int i = 0; i < 8; i++) {
		until_last = panel_thread_ns(panel) - cpu;
		for (int row = 0; row < 4; row++)
			MUST(dprintf(fd, "%s%.20s\n", row ? "" : "\033[H",
				     "abcdefghijklmnopqrstuvwxyz01" + i));
		MUST(fsync(fd));
	}

	CHECK_HAS(sim_read(panel, "text"), "hijklmnopqrstuvwxyz0\n");
	CHECK_LE(until_last * 10, now_ns() - began);
}

TEST(a_ws0010_is_refreshed_only_on_request)
{
	struct panel *panel = panel_start("oled", "hd44780 ws0010 warm");

	CHECK_STR(panel_get(panel, "refresh_interval_ms"), "0");
	panel_stop(panel);

	panel = panel_start("oled-refreshed", "hd44780 ws0010 warm");
	EVENTUALLY(panel_get_number(panel, "counters/refreshes"));
}

TEST(unbinding_leaves_the_bus_turned_to_write)
{
	struct panel *panel = panel_start("lcd-cfag16080a", "cfag16080a warm");

	panel_unbind(panel);
	CHECK_HAS(read_file(SIM_DIR "/boards/gpio0/lines"), "\n28 out 0\n");
}
