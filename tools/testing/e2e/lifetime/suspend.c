// SPDX-License-Identifier: GPL-2.0-only
#include "users.h"

static const struct {
	const char *device, *model;
} panels[] = {
	{ "ks0108", "ks0108 64x64" },
	{ "lc7981", "lc7981 64x32" },
	{ "st7920", "st7920 128x32" },
};

TEST_EACH(suspend_in_mid_frame, panels, row)
{
	struct screen *screen = screen_start(row->device, row->model);
	struct panel *panel = screen->panel;
	struct glass picture;
	pid_t waiter;

	CHECK_EQ(run("printf '\\033[?25l' >/dev/tty1"), 0);
	CHECK_EQ(panel_set(panel, "exec_time_us", "4000"), 0);
	MUST(ioctl(screen->fd, FBIO_WAITFORVSYNC, NULL));
	sim_control(panel, "reset");
	screen_random(screen, &picture);
	screen_write(screen, &picture);
	waiter = spawn();
	if (!waiter)
		exit(fsync(screen->fd));

	EVENTUALLY(sim_counter(panel, "data_bytes"));
	CHECK(!glass_shows(panel, &picture));
	system_sleep();
	CHECK(sim_counter(panel, "display_offs"));
	join(waiter);
	MUST(fsync(screen->fd));
	CHECK_GLASS(panel, &picture);
}

TEST(suspend_with_writers_running)
{
	struct panel *text = panel_start("hd44780", "cfah2004a");
	struct panel *graphic = panel_start("ks0108", "ks0108 64x64");
	struct users *users[] = { users_start(text), users_start(graphic) };

	for (int round = 0; round < 3; round++) {
		system_sleep();
		EVENTUALLY(sim_state(text, "on") && sim_state(graphic, "on"));
	}
	panel_unbind(text);
	panel_unbind(graphic);
	users_check_cut_off(users[0]);
	users_check_cut_off(users[1]);
}
