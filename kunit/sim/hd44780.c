// SPDX-License-Identifier: GPL-2.0-only
#include "host.h"

static void start_by_instruction(struct host *host)
{
	host->four_bit = false;
	host_command(host, 0x30, 0x30, 0x30, 0x20);
	host->four_bit = true;
	host_command(host, 0x28, 0x08, 0x01, 0x06, 0x0c);
}

static void starts_from_power_on(struct kunit *test)
{
	struct host *host = host_new(test, "cfah2004a 4bit warm");

	KUNIT_EXPECT_FALSE(test, host_state(host).on);
	KUNIT_EXPECT_STRNEQ(test, host_row(host, 0), "");
	start_by_instruction(host);
	host_print(host, "Hello");
	KUNIT_EXPECT_TRUE(test, host_state(host).on);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "Hello");
	KUNIT_EXPECT_EQ(test, host_counters(host)->clears, 1);
	EXPECT_COMPLAINTS(test, host, "");
}

static void resync_recovers_every_state(struct kunit *test)
{
	struct host *host = host_new(test, "cfah2004a 4bit warm");
	unsigned int seed, seen = 0;

	for (seed = 0; seed < 100; seed++) {
		host_fault(host, SIM_SCRAMBLE, seed, 0);
		seen |= BIT(host_state(host).four_bit +
			    host_state(host).nibble_pending);
		start_by_instruction(host);
		host_print(host, "ok");
		KUNIT_ASSERT_STREQ(test, host_row(host, 0), "ok");
	}
	KUNIT_EXPECT_EQ(test, seen, 7);
	EXPECT_COMPLAINTS(test, host, "");
}

static void open_low_pins_read_as_ones(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 4bit warm");

	host_command(host, 0x00);
	KUNIT_EXPECT_TRUE(test, host_state(host).on);
	KUNIT_EXPECT_TRUE(test, host_state(host).cursor);
	KUNIT_EXPECT_TRUE(test, host_state(host).blink);
}

static void addresses_reach_their_cells(struct kunit *test)
{
	static const struct {
		const char *panel;
		u8 address, col, row;
	} places[] = {
		{ "cfah2004a running", 0x40, 0, 1 },
		{ "cfah2004a running", 0x14, 0, 2 },
		{ "cfah2004a running", 0x67, 19, 3 },
		{ "hd44780 16x4 running", 0x10, 0, 2 },
		{ "hd44780 16x4 running", 0x50, 0, 3 },
		{ "hd44780 40x2 running", 0x67, 39, 1 },
		{ "hd44780 8x2 running", 0x47, 7, 1 },
		{ "hd44780 16x1 running", 0x08, 8, 0 },
		{ "hd44780 16x1 split running", 0x40, 8, 0 },
		{ "hd44780 80x1 running", 0x4f, 79, 0 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(places); i++) {
		struct host *host = host_new(test, places[i].panel);
		unsigned int col = places[i].col, row = places[i].row;

		host_command(host, 0x80 | places[i].address);
		KUNIT_EXPECT_EQ(test, host_state(host).cursor_col, col);
		KUNIT_EXPECT_EQ(test, host_state(host).cursor_row, row);
		host_print(host, "x");
		KUNIT_EXPECT_EQ(test, sim_panel_cell(host->panel, col, row),
				'x');
	}
}

static void address_wraps_between_lines(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_command(host, 0x80 | 0x27);
	host_print(host, "-a");
	host_command(host, 0x80 | 0x67);
	host_print(host, "-b");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "b");
	KUNIT_EXPECT_STREQ(test, host_row(host, 1), "a");
	host_command(host, 0x80, 0x10);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0x67);
	EXPECT_COMPLAINTS(test, host, "");

	host_command(host, 0x80 | 0x28);
	host_print(host, "cd");
	KUNIT_EXPECT_STREQ(test, host_row(host, 1), "cd");
	EXPECT_COMPLAINTS(test, host, "protocol: no DDRAM at this address");
}

static void one_line_mode_leaves_a_row_dark(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 8x2 running");

	host_command(host, 0x30);
	KUNIT_EXPECT_STREQ(test, host_row(host, 1), "________");
}

static void second_strobe_reaches_the_lower_half(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 40x4 running");

	host_print(host, "a");
	host_set(host, SIM_DATA, 'b');
	host_pin(host, SIM_E2, true);
	host->now += HOST_STEP_NS;
	host_pin(host, SIM_E2, false);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "a");
	KUNIT_EXPECT_STREQ(test, host_row(host, 2), "b");
	EXPECT_COMPLAINTS(test, host, "");

	host->now += HOST_STEP_NS;
	host_turn(host, INSTRUCTION, true);
	host->now += HOST_STEP_NS;
	host_set(host, SIM_BIT(SIM_E) | SIM_BIT(SIM_E2), SIM_ALL);
	EXPECT_COMPLAINTS(test, host, "contention: two chips read at once");
}

static void shifts_and_entry_modes(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_print(host, "abc");
	host_command(host, 0x18);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "bc");
	host_command(host, 0x1c, 0x1c);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), " abc");
	KUNIT_EXPECT_EQ(test, host_state(host).shift, 39);

	host_command(host, 0x02, 0x14, 0x04);
	host_print(host, "xy");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "yxc");

	host_command(host, 0x07, 0x83);
	host_print(host, "d");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "xcd");

	/* Clear also undoes the shift and the decrement. */
	host_command(host, 0x04, 0x01);
	host_print(host, "ef");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "ef");
}

static void glyphs_and_cursor_are_drawn(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_command(host, 0x40 | 8);
	host_data(host, 0xf1, 0x02);
	host_command(host, 0xc1);
	host_data(host, 1, 9);
	KUNIT_EXPECT_EQ(test, sim_panel_glyphs(host->panel, 0)[8], 0xf1);
	KUNIT_EXPECT_EQ(test, host_dots(host, 6, 9, 12), 04242);
	KUNIT_EXPECT_EQ(test, host_dots(host, 6, 10, 12), 00404);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 6);

	host_command(host, 0x0e);
	KUNIT_EXPECT_EQ(test, host_dots(host, 18, 16, 6), 076);
	host_command(host, 0x0a);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
	KUNIT_EXPECT_EQ(test, host_counters(host)->display_offs, 1);
}

static void tall_font_has_four_glyphs(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 16x1 5x10 running");

	host_command(host, 0x40 | 16 | 9);
	host_data(host, 0x13);
	host_command(host, 0x80);
	host_data(host, 2, 3);
	host_command(host, 0x0e);
	KUNIT_EXPECT_EQ(test, host_state(host).height, 11);
	KUNIT_EXPECT_EQ(test, host_dots(host, 0, 9, 12), 04646);
	KUNIT_EXPECT_EQ(test, host_dots(host, 12, 10, 6), 076);
}

static u64 shape_of(struct host *host, u8 code)
{
	unsigned int y;
	u64 shape = 0;

	host_command(host, 0x80);
	host_data(host, code);
	for (y = 0; y < 8; y++)
		shape = shape << 5 | host_dots(host, 0, y, 5);
	return shape;
}

static void rom_codes_all_look_different(struct kunit *test)
{
	struct host *a00 = host_new(test, "hd44780 running");
	struct host *a02 = host_new(test, "hd44780 running a02");
	u64 *shapes = kunit_kcalloc(test, 256, sizeof(*shapes), GFP_KERNEL);
	unsigned int code, other;

	KUNIT_ASSERT_NOT_NULL(test, shapes);
	for (code = 0x10; code < 256; code++) {
		shapes[code] = shape_of(a02, code);
		for (other = 0x10; other < code; other++)
			KUNIT_ASSERT_NE(test, shapes[code], shapes[other]);
	}
	KUNIT_EXPECT_EQ(test, shape_of(a00, 'A'), shapes['A']);
	KUNIT_EXPECT_EQ(test, shape_of(a00, 0x5c), shapes[0xa5]);
	KUNIT_EXPECT_EQ(test, shape_of(a00, 0xdf), shapes[0xb0]);
	KUNIT_EXPECT_EQ(test, shape_of(a00, 0x90), 0);
	KUNIT_EXPECT_EQ(test, shape_of(a00, 0xff), BIT_ULL(40) - 1);
}

static void reads_need_an_address_but_no_dummy(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 4bit running");

	host_print(host, "abc");
	KUNIT_EXPECT_NE(test, host_read(host, DATA), ' ');
	host_command(host, 0x81);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 'b');
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 'c');
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 3);
	EXPECT_COMPLAINTS(test, host, "");
}

static void address_lags_the_busy_flag(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_pulse(host, DATA, 'a');
	host->now += 61106 - HOST_STEP_NS;
	KUNIT_EXPECT_EQ(test, host_read_pulse(host, INSTRUCTION), 0);
	KUNIT_EXPECT_EQ(test, host_read_pulse(host, INSTRUCTION), 1);
}

static void nibbles_must_match(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 4bit running");

	host_pulse(host, INSTRUCTION, 0x40);
	host_pulse(host, DATA, 0x10);
	EXPECT_COMPLAINTS(test, host,
			  "protocol: RS or R/W differs between nibbles");
}

static void ws0010_has_its_own_start_up(struct kunit *test)
{
	struct host *host = host_new(test,
				     "hd44780 4bit ws0010 warm needs-power restart=clean");
	unsigned int seed;

	for (seed = 0; seed < 50; seed++) {
		host->four_bit = false;
		host_command(host, 0, 0, 0, 0, 0, 0x20);
		host->four_bit = true;
		host_command(host, 0x28, 0x0c, 0x06);
		if (!seed)
			KUNIT_EXPECT_FALSE(test, host_state(host).on);
		host_command(host, 0x17, 0x82, 0x01);
		host_print(host, "ok");
		KUNIT_ASSERT_TRUE(test, host_state(host).on);
		KUNIT_ASSERT_STREQ(test, host_row(host, 0), "  ok");
		host_fault(host, SIM_SCRAMBLE, seed, 0);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(starts_from_power_on),
	KUNIT_CASE(resync_recovers_every_state),
	KUNIT_CASE(open_low_pins_read_as_ones),
	KUNIT_CASE(addresses_reach_their_cells),
	KUNIT_CASE(address_wraps_between_lines),
	KUNIT_CASE(one_line_mode_leaves_a_row_dark),
	KUNIT_CASE(second_strobe_reaches_the_lower_half),
	KUNIT_CASE(shifts_and_entry_modes),
	KUNIT_CASE(glyphs_and_cursor_are_drawn),
	KUNIT_CASE(tall_font_has_four_glyphs),
	KUNIT_CASE(rom_codes_all_look_different),
	KUNIT_CASE(reads_need_an_address_but_no_dummy),
	KUNIT_CASE(address_lags_the_busy_flag),
	KUNIT_CASE(nibbles_must_match),
	KUNIT_CASE(ws0010_has_its_own_start_up),
	{}
};

static struct kunit_suite suite = {
	.name = "sim-hd44780",
	.test_cases = cases,
};

kunit_test_suite(suite);
