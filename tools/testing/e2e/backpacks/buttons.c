// SPDX-License-Identifier: GPL-2.0-only
/* The buttons of plates. */
#include <linux/input.h>
#include <poll.h>

#include "backpacks.h"

#define MANY_POLLS_MS	200

static const struct plate {
	const char *label, *model;
	unsigned int codes[9];
} plates[] = {
	{ "plate", "hd44780",
	  { BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP,
	    BTN_DPAD_LEFT } },
	{ "clone", "hd44780 sainsmart",
	  { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT } },
	{ "piface", "hd44780",
	  { BTN_0, BTN_1, BTN_2, BTN_3, BTN_4, BTN_SELECT, BTN_DPAD_LEFT,
	    BTN_DPAD_RIGHT } },
};

static int open_buttons(const struct panel *panel)
{
	char *event;

	CHECK_EQ(run("modprobe evdev"), 0);
	event = first_match("%s/input/input*/event*", panel->sysfs);
	CHECK(event);
	return MUST(open(str("/dev/input%s", strrchr(event, '/')), O_RDONLY));
}

static void expect_key(int fd, unsigned int code, int value)
{
	struct input_event event;

	do
		CHECK_EQ(read(fd, &event, sizeof(event)), sizeof(event));
	while (event.type != EV_KEY || event.value > 1);
	CHECK_EQ(event.code, code);
	CHECK_EQ(event.value, value);
}

TEST_EACH(buttons, plates, plate)
{
	struct panel *panel = panel_start(plate->label, "%s warm", plate->model);
	int fd = open_buttons(panel);

	for (int line = 0; plate->codes[line]; line++) {
		board_control(panel->board, "press %d", line);
		expect_key(fd, plate->codes[line], 1);
		show_random(panel);
		board_control(panel->board, "release %d", line);
		expect_key(fd, plate->codes[line], 0);
	}
}

static long long transfers_while_idle(const struct panel *panel)
{
	board_control(panel->board, "reset");
	sleep_ms(MANY_POLLS_MS);
	return board_counter(panel->board, "transfers");
}

TEST(buttons_are_polled_only_while_open)
{
	struct panel *panel = panel_start("plate", "hd44780 warm");
	int fd;

	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "0"), 0);
	show_random(panel);
	CHECK_EQ(transfers_while_idle(panel), 0);
	fd = open_buttons(panel);
	EVENTUALLY(transfers_while_idle(panel));
	MUST(close(fd));
	CHECK_EQ(transfers_while_idle(panel), 0);
}

TEST(a_reset_presses_no_button)
{
	struct panel *panel = panel_start("plate", "hd44780 warm");
	struct pollfd buttons = { open_buttons(panel), POLLIN };

	CHECK_EQ(panel_set(panel, "refresh_interval_ms", "0"), 0);
	board_control(panel->board, "power-cycle");
	EVENTUALLY(transfers_while_idle(panel) > 4);
	CHECK_EQ(poll(&buttons, 1, 0), 0);

	CHECK_EQ(panel_set(panel, "repair", "1"), 0);
	board_control(panel->board, "press 3");
	expect_key(buttons.fd, BTN_DPAD_UP, 1);
	sim_control(panel, "reset");
}
