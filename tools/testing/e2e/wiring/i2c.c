// SPDX-License-Identifier: GPL-2.0-only
/* Backpacks and other expanders. */
#include "content.h"

static void check_backlight(struct panel *panel)
{
	panel_print(panel, "\033[L-");
	CHECK_EQ(sim_state(panel, "backlight"), 0);
	show_random(panel);
	CHECK_EQ(sim_state(panel, "backlight"), 0);

	panel_print(panel, "\033[L+");
	CHECK_EQ(sim_state(panel, "backlight"), 1);
	show_random(panel);
	CHECK_EQ(sim_state(panel, "backlight"), 1);
}

static const struct {
	const char *label, *device, *wiring;
} backpacks[] = {
	{ "ywrobot", "1-0027", "ywrobot" },
	{ "lcm1602", "1-0026", "lcm1602" },
	{ "mjkdz", "1-0025", "mjkdz" },
	{ "lcdxio", "1-0024", "lcdxio" },
	{ "own", "1-003f", "data=3,2,1,0 rs=7 rw=6 e=5 bl=4 bl-low" },
};

TEST_EACH(backpack, backpacks, row)
{
	struct panel *panel = panel_start(row->device, "hd44780 warm %s",
					  row->wiring);

	CHECK_EQ(sim_state(panel, "backlight"), 1);
	check_backlight(panel);
}

static const struct {
	const char *label, *device, *adapter;
} clocks[] = {
	{ "100kHz", "2-0027", "i2c2" },
	{ "400kHz", "3-0027", "i2c3" },
};

TEST_EACH(a_full_screen, clocks, row)
{
	struct panel *panel = panel_start(row->device, "cfah2004a warm");

	show_random(panel);
	board_control(row->adapter, "reset");
	show_random(panel);
	test_note("%lld bytes", board_counter(row->adapter, "bytes"));
	CHECK_LE(board_counter(row->adapter, "bytes"), 400);
}

TEST(an_mcp23008_through_its_own_driver)
{
	struct panel *panel = panel_find("lcd-mcp23008");

	need_linux_6_12();
	board_control("i2c1", "add mcp23008 0x20");
	CHECK_EQ(panel_bind(panel_find("1-0020")), 0);
	panel_attach_to(panel, "i2c1-20", "cfah2004a warm adafruit");
	CHECK_EQ(panel_bind(panel), 0);
	check_backlight(panel);

	panel_stop(panel);
	panel_unbind(panel_find("1-0020"));
	board_control("i2c1", "remove 0x20");
}
