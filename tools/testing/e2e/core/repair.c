// SPDX-License-Identifier: GPL-2.0-only
/* The worker repairs the glass, and tries a failed transfer again. */
#include "e2e.h"

static struct glass wanted;

static long long counter(const struct panel *panel, const char *name)
{
	return panel_get_number(panel, str("counters/%s", name));
}

static void show_something(struct panel *panel)
{
	if (panel->fb[0]) {
		glass_random(panel, &wanted);
		glass_draw(panel, &wanted);
	} else {
		panel_print(panel, "\f\033[LG0040e1f0e04000a15;%u \b%c",
			    random_u32(), 'x');
		glass_read(panel, &wanted);
	}
}

static const struct {
	const char *model, *device;
} unaided[] = {
	{ "cfah2004a", "auxdisplay" },
	{ "cfag14432c", "lcd-cfag14432c" },
};

TEST_EACH(garbage_goes_by_itself, unaided, row)
{
	struct panel *panel = panel_start(row->device, "%s warm", row->model);

	klog_forget();
	show_something(panel);
	for (int round = 0; round < 3; round++) {
		sim_control(panel, "scramble %u", random_u32());
		EVENTUALLY(glass_shows(panel, &wanted));
	}
	sim_control(panel, "power-cycle");
	EVENTUALLY(glass_shows(panel, &wanted));

	CHECK_EQ(sim_counter(panel, "timing"), 0);
	CHECK_EQ(klog_count(panel->name), 0);
	panel_unbind(panel);
	panel_detach(panel);
}

TEST(with_refresh_off_only_sysfs_repairs)
{
	struct panel *panel = panel_start("lcd-agm12864a", "agm12864a warm");

	show_something(panel);
	sim_control(panel, "scramble 1");
	sim_control(panel, "reset");
	sleep_ms(500);
	CHECK_EQ(sim_counter(panel, "pin_changes"), 0);
	CHECK(!glass_shows(panel, &wanted));

	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	CHECK_GLASS(panel, &wanted);
	CHECK_EQ(sim_counter(panel, "display_offs"), 0);
	CHECK_EQ(counter(panel, "refreshes"), 1);

	sim_control(panel, "scramble 2");
	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "100"), 0);
	EVENTUALLY(glass_shows(panel, &wanted));
}

TEST(read_back_counts_what_it_mends)
{
	struct panel *panel = panel_start("lcd-cfag16080a", "cfag16080a warm");

	show_something(panel);
	sim_control(panel, "reset");
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	CHECK_EQ(sim_counter(panel, "data_bytes"), 0);
	CHECK_EQ(counter(panel, "repairs"), 0);

	while (glass_shows(panel, &wanted))
		sim_control(panel, "flip-ram %u", random_u32());
	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	CHECK_GLASS(panel, &wanted);
	CHECK_EQ(sim_counter(panel, "data_bytes"), 1);
	CHECK_EQ(counter(panel, "repairs"), 1);
}

static const struct {
	const char *board, *device, *model;
} serial_buses[] = {
	{ "i2c1", "1-0027", "hd44780" },
	{ "spi0", "spi0.0", "st7920" },
};

TEST_EACH(a_failed_transfer_is_reported_and_retried, serial_buses, row)
{
	struct panel *panel = panel_start(row->device, "%s warm", row->model);
	int fd = MUST(open(panel->text, O_WRONLY));

	panel_print(panel, "\fwhole");
	glass_read(panel, &wanted);
	panel_print(panel, "\f");

	board_control(row->board, "fail 1000000 7");
	CHECK_EQ(write(fd, "whole", 5), 5);
	for (int i = 0; i < 4; i++)
		CHECK_ERRNO(fsync(fd), EIO);
	CHECK_LE(4, counter(panel, "errors"));

	/* Nobody asks again. */
	board_control(row->board, "fail 0");
	EVENTUALLY(glass_shows(panel, &wanted));
	MUST(fsync(fd));
	CHECK_EQ(counter(panel, "repairs"), 1);
	CHECK_EQ(klog_count("; retrying"), 1);

	MUST(close(fd));
	panel_unbind(panel);
	panel_detach(panel);
}

TEST(a_loose_wire_does_not_flood_the_log)
{
	struct panel *panel = panel_start("1-0027", "hd44780 warm");

	for (int round = 1; round <= 10; round++) {
		board_control("i2c1", "fail 1");
		write_file(panel->text, "\f%d", round);
		EVENTUALLY(counter(panel, "repairs") == round);
	}
	CHECK_HAS(sim_read(panel, "text"), "10 ");
	CHECK_EQ(klog_count("; retrying"), 3);
}
