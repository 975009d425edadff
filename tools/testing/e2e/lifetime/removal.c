// SPDX-License-Identifier: GPL-2.0-only
/* A panel, or something that it needs, goes while it is in full use. */
#include <signal.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "users.h"

static const struct {
	const char *device, *model, *module;
} panels[] = {
	{ "hd44780", "cfah2004a", "monolcd_hd44780" },
	{ "ks0108", "ks0108 64x64", "monolcd_ks0108" },
	{ "lc7981", "lc7981 64x32", "monolcd_lc7981" },
	{ "st7920", "st7920 128x32", "monolcd_st7920" },
	{ "i2c", "hd44780", "monolcd_hd44780_i2c" },
	{ "spi", "st7920 128x32", "monolcd_st7920_spi" },
};

TEST_EACH(unbind_in_use, panels, row)
{
	struct panel *panel = panel_start(row->device, "%s", row->model);
	struct users *users = users_start(panel);

	panel_unbind(panel);
	CHECK_EQ(sim_state(panel, "on"), 0);
	users_check_cut_off(users);

	/* The old files and mapping must not reach the new device. */
	CHECK_EQ(panel_bind(panel), 0);
	users_check_cut_off(users);
	check_works(panel);
	users_close(users);
	check_works(panel);
}

TEST_EACH(rmmod_in_use, panels, row)
{
	struct panel *panel;
	struct users *users;

	check_unloads();
	panel = panel_start(row->device, "%s", row->model);
	users = users_start(panel);
	unload(row->module);
	CHECK(!panel_is_bound(panel));
	users_check_cut_off(users);
	CHECK_ERRNO(syscall(SYS_delete_module, "monolcd_core", O_NONBLOCK),
		    EWOULDBLOCK);
	users_close(users);
	check_unloads();
}

/* The overlay lasts as long as the process whose id this returns. */
static pid_t apply_overlay(void)
{
	size_t size;
	void *dtbo = read_bytes("/etc/late.dtbo", &size);
	pid_t holder = spawn();

	if (!holder) {
		int fd = MUST(open(SYSTEM_DIR "/overlay", O_WRONLY));

		CHECK_EQ(MUST(write(fd, dtbo, size)), size);
		pause();
	}
	EVENTUALLY(exists("/sys/bus/platform/devices/late-text") &&
		   exists("/sys/bus/platform/devices/late-graphic"));
	return holder;
}

TEST(overlay_removal_in_use)
{
	struct users *users[2];
	pid_t holder;

	if (!exists(SYSTEM_DIR "/overlay"))
		test_skip("this kernel has no run-time overlays");

	holder = apply_overlay();
	users[0] = users_start(panel_start("late-text", "hd44780"));
	users[1] = users_start(panel_start("late-graphic", "lc7981 64x32"));

	MUST(kill(holder, SIGKILL));
	MUST(waitpid(holder, NULL, 0));
	CHECK(!exists("/proc/device-tree/late-text"));
	for (int i = 0; i < 2; i++)
		users_check_cut_off(users[i]);
	for (int i = 0; i < 2; i++)
		users_close(users[i]);
	CHECK_EQ(klog_count("memory leak"), 0);
	check_unloads();
}

static const struct {
	const char *device, *model;
} consumers[] = {
	{ "linked-text", "hd44780" },
	{ "linked-graphic", "lc7981 64x32" },
	{ "loose-text", "hd44780" },
	{ "loose-graphic", "lc7981 64x32" },
};

TEST_EACH(gpio_chip_goes_first, consumers, row)
{
	struct panel *chip = panel_find("sim-gpio1"), *lamp = panel_find("lamp");
	struct panel *panel;
	struct users *users;

	CHECK_EQ(panel_bind(lamp), 0);
	panel = panel_start(row->device, "%s", row->model);
	users = users_start(panel);

	panel_unbind(chip);
	CHECK(!panel_is_bound(panel));
	users_check_cut_off(users);
	users_close(users);

	if (exists(SIM_DIR "/panels/%s", panel->name))
		panel_detach(panel);
	CHECK_EQ(panel_bind(chip), 0);
	check_works(panel_start(row->device, "%s", row->model));
}

TEST(backlight_goes_first)
{
	struct panel *lamp = panel_find("lamp"), *panel;

	CHECK_EQ(panel_bind(lamp), 0);
	panel = panel_start("loose-graphic", "lc7981 64x32");
	panel_unbind(lamp);
	CHECK(panel_is_bound(panel));

	panel_print(panel, "\e[L-");
	panel_print(panel, "\e[L+");
	check_works(panel);
}
