// SPDX-License-Identifier: GPL-2.0-only
#include "host.h"

static void set(struct host *host, u8 code, u8 value)
{
	host_command(host, code);
	host_data(host, value);
}

static void set_cursor(struct host *host, u16 address)
{
	set(host, 0x0a, address);
	set(host, 0x0b, address >> 8);
}

static void poke(struct host *host, u16 address, u8 value)
{
	set_cursor(host, address);
	set(host, 0x0c, value);
}

static void graphic_mode_is_linear(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a");

	KUNIT_EXPECT_FALSE(test, host_state(host).on);
	set(host, 0x00, 0x32);
	set(host, 0x01, 0x07);
	set(host, 0x02, 19);
	set(host, 0x03, 79);
	set(host, 0x08, 0);
	set(host, 0x09, 0);
	poke(host, 79 * 20 + 18, 0x01);
	host_data(host, 0xc0);
	KUNIT_EXPECT_EQ(test, host_dots(host, 144, 79, 16), 0x8003);
	KUNIT_EXPECT_EQ(test, host_counters(host)->data_bytes, 2);

	set(host, 0x08, 260 & 0xff);
	set(host, 0x09, 260 >> 8);
	KUNIT_EXPECT_EQ(test, host_dots(host, 144, 66, 16), 0x8003);
	EXPECT_COMPLAINTS(test, host, "");
}

static void short_duty_leaves_rows_dark(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a running");

	poke(host, 63 * 20, 1);
	poke(host, 64 * 20, 1);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 2);
	set(host, 0x03, 63);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 1);
}

static void dual_scan_needs_half_the_duty(struct kunit *test)
{
	struct host *host = host_new(test,
				     "lc7981 240x128 dual-scan ram=8192 running");

	poke(host, 64 * 30, 1);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 0, 64));
	set(host, 0x03, 127);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
}

static void low_address_byte_carries(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a running");

	set_cursor(host, 0x80);
	set(host, 0x0a, 4);
	set(host, 0x0c, 1);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 0, 13));
}

static void ram_repeats_above_its_size(struct kunit *test)
{
	struct host *small = host_new(test, "cfag16080a running");
	struct host *large = host_new(test, "cfag16080a ram=4096 running");

	poke(small, 2048, 1);
	poke(large, 2048, 1);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(small->panel, 0, 0));
	KUNIT_EXPECT_EQ(test, host_lit_dots(large), 0);
}

static void bits_are_set_and_read_back(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a running");

	poke(host, 1, 0xff);
	set_cursor(host, 0);
	set(host, 0x0f, 6);
	set(host, 0x0e, 0);
	set_cursor(host, 0);
	host_command(host, 0x0d);
	KUNIT_EXPECT_NE(test, host_read(host, DATA), 0x40);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x40);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0xfe);
	EXPECT_COMPLAINTS(test, host, "");
}

static void selecting_a_register_takes_no_time(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a running");

	host_pulse(host, INSTRUCTION, 0x0c);
	host_pulse(host, DATA, 1);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 1);
	EXPECT_COMPLAINTS(test, host, "");
}

static void control_pins_work(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a running");

	poke(host, 0, 1);
	host_pin(host, SIM_CS1, true);
	poke(host, 1, 1);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 1);

	host_pin(host, SIM_DISOFF, false);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
	host_pin(host, SIM_DISOFF, true);
	KUNIT_EXPECT_TRUE(test, host_state(host).on);
	host_pin(host, SIM_RESET, false);
	KUNIT_EXPECT_FALSE(test, host_state(host).on);
	KUNIT_EXPECT_EQ(test, host_counters(host)->display_offs, 2);
}

static void character_mode_has_a_cursor(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a running");
	struct sim_state state;

	set(host, 0x00, 0x3c);
	set(host, 0x01, 0x75);
	set(host, 0x02, 25);
	set(host, 0x04, 7);
	poke(host, 27, 'T');
	state = host_state(host);
	KUNIT_EXPECT_EQ(test, state.cols, 26);
	KUNIT_EXPECT_EQ(test, state.rows, 10);
	KUNIT_EXPECT_TRUE(test, state.cursor && state.blink);
	KUNIT_EXPECT_EQ(test, state.cursor_col, 2);
	KUNIT_EXPECT_EQ(test, state.cursor_row, 1);
	KUNIT_EXPECT_EQ(test, sim_panel_cell(host->panel, 1, 1), 'T');
	KUNIT_EXPECT_EQ(test, host_dots(host, 6, 8, 6), 076);
	KUNIT_EXPECT_EQ(test, host_dots(host, 12, 15, 6), 077);
}

static void forbidden_values_are_reported(struct kunit *test)
{
	struct host *host = host_new(test, "cfag16080a running");

	set(host, 0x01, 4);
	EXPECT_COMPLAINTS(test, host, "protocol: pitch is not 6-8");
	set(host, 0x02, 20);
	EXPECT_COMPLAINTS(test, host, "protocol: odd bytes in a row");
	set(host, 0x0d, 0);
	EXPECT_COMPLAINTS(test, host, "protocol: no such register to write");
	host_command(host, 0x0c);
	host_read(host, DATA);
	EXPECT_COMPLAINTS(test, host, "protocol: read without instruction 0x0d");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(graphic_mode_is_linear),
	KUNIT_CASE(short_duty_leaves_rows_dark),
	KUNIT_CASE(dual_scan_needs_half_the_duty),
	KUNIT_CASE(low_address_byte_carries),
	KUNIT_CASE(ram_repeats_above_its_size),
	KUNIT_CASE(bits_are_set_and_read_back),
	KUNIT_CASE(selecting_a_register_takes_no_time),
	KUNIT_CASE(control_pins_work),
	KUNIT_CASE(character_mode_has_a_cursor),
	KUNIT_CASE(forbidden_values_are_reported),
	{}
};

static struct kunit_suite suite = { .name = "sim-lc7981", .test_cases = cases };

kunit_test_suite(suite);
