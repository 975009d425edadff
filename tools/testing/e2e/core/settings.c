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

TEST(unbinding_leaves_the_bus_turned_to_write)
{
	struct panel *panel = panel_start("lcd-cfag16080a", "cfag16080a warm");

	panel_unbind(panel);
	CHECK_HAS(read_file(SIM_DIR "/boards/gpio0/lines"), "\n28 out 0\n");
}
