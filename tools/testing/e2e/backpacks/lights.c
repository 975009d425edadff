// SPDX-License-Identifier: GPL-2.0-only
/* Coloured and dimmed backlights. */
#include "backpacks.h"

enum { RED = 1, GREEN = 2, BLUE = 4, WHITE = 7 };

/* On A6, A7 and B0, where low is on. */
static unsigned int plate_colour(const struct panel *panel)
{
	return ~(board_counter(panel->board, "olat") |
		 board_counter(panel->board, "iodir")) >> 6 & WHITE;
}

static void set_led(const char *name, unsigned int brightness)
{
	write_file(str("/sys/class/leds/%s/brightness", name), "%u", brightness);
}

TEST(a_plates_colour_follows_the_escapes)
{
	struct panel *panel = panel_start("plate", "hd44780 warm");

	CHECK_EQ(plate_colour(panel), WHITE);
	set_led("plate:green:backlight", 0);
	EVENTUALLY(plate_colour(panel) == (RED | BLUE));
	set_led("plate:red:backlight", 0);
	EVENTUALLY(plate_colour(panel) == BLUE);
	show_random(panel);

	panel_print(panel, LIGHT_OFF);
	CHECK_EQ(plate_colour(panel), 0);
	set_led("plate:green:backlight", 1);
	show_random(panel);
	CHECK_EQ(plate_colour(panel), 0);
	panel_print(panel, LIGHT_ON);
	CHECK_EQ(plate_colour(panel), GREEN | BLUE);

	panel_unbind(panel);
	CHECK_EQ(plate_colour(panel), 0);
}

TEST(a_clone_lights_up_with_no_parameter)
{
	struct panel *panel = panel_start("plate", "hd44780 warm sainsmart");

	CHECK_EQ(sim_state(panel, "backlight"), 1);
}

TEST(a_clones_led_is_not_its_backlight)
{
	struct panel *panel = panel_start("clone", "hd44780 warm sainsmart");

	CHECK_EQ(plate_colour(panel), 0);
	set_led("clone:blue:indicator", 1);
	panel_print(panel, LIGHT_OFF);
	CHECK_EQ(plate_colour(panel), BLUE);
	CHECK_EQ(sim_state(panel, "backlight"), 0);
}

static unsigned int grove_colour(void)
{
	return board_counter("i2c1-62", "led2") << 16 |
	       board_counter("i2c1-62", "led1") << 8 |
	       board_counter("i2c1-62", "led0");
}

/* The LEDs' driver comes second, as it may at boot. */
TEST(a_groves_colour_follows_the_escapes)
{
	struct panel *panel, *leds;

	need_linux_6_12();
	panel = panel_start("grove", "aip31068 16x2 warm");
	leds = panel_find("1-0062");
	board_control("i2c1", "add pca9633 0x62");
	CHECK_EQ(panel_bind(leds), 0);
	EVENTUALLY(grove_colour() == 0xffffff);

	write_file(first_match("/sys/class/leds/*green:backlight/brightness"),
		   "128");
	EVENTUALLY(grove_colour() == 0xff80ff);
	panel_print(panel, LIGHT_OFF);
	EVENTUALLY(grove_colour() == 0);
	panel_print(panel, LIGHT_ON);
	EVENTUALLY(grove_colour() == 0xff80ff);

	panel_unbind(panel);
	EVENTUALLY(grove_colour() == 0);
	panel_unbind(leds);
	board_control("i2c1", "remove 0x62");
}

static bool dimmer_is_high(void)
{
	return strstr(read_file(SIM_DIR "/boards/gpio0/lines"), "\n18 out 1");
}

TEST(a_dimmed_backlight)
{
	struct panel *panel;
	char *brightness;

	need_linux_6_12();
	CHECK_EQ(panel_bind(panel_find("lcd-pwm@12")), 0);
	CHECK_EQ(panel_bind(panel_find("lcd-backlight@12")), 0);
	panel = panel_start("dimmed", "hd44780 warm");
	brightness = first_match("/sys/class/backlight/*/brightness");
	CHECK(!dimmer_is_high());

	write_file(brightness, "255");
	EVENTUALLY(dimmer_is_high());
	panel_print(panel, LIGHT_OFF);
	EVENTUALLY(!dimmer_is_high());

	write_file(brightness, "128");
	panel_print(panel, LIGHT_ON);
	for (int i = 0; i < 6; i++)
		EVENTUALLY(dimmer_is_high() == i % 2);
}
