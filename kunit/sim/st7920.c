// SPDX-License-Identifier: GPL-2.0-only
#include "host.h"

static struct host *graphic_host(struct kunit *test, const char *description)
{
	struct host *host = host_new(test, description);
	u8 basic = host->four_bit ? 0x20 : 0x30;

	host_command(host, basic | 4, basic | 6);
	return host;
}

static void poke(struct host *host, u8 x, u8 y, u16 word)
{
	host_command(host, 0x80 | y, 0x80 | x);
	host_data(host, word >> 8, word);
}

static void every_bus_reaches_graphic_ram(struct kunit *test)
{
	static const char *const panels[] = {
		"cfag14432c running", "cfag14432c 4bit running",
		"cfag14432c serial running",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		struct host *host = graphic_host(test, panels[i]);

		poke(host, 8, 31, 0x80f1);
		KUNIT_EXPECT_EQ(test, host_dots(host, 128, 31, 16), 0x80f1);
		KUNIT_EXPECT_EQ(test, host_lit_dots(host), 6);
		EXPECT_COMPLAINTS(test, host, "");
	}
}

static void tall_glass_is_folded(struct kunit *test)
{
	struct host *host = graphic_host(test, "st7920 128x64 running");

	/* The column wraps, and the row stays. */
	poke(host, 15, 3, 0x1234);
	host_data(host, 0x56, 0x78);
	KUNIT_EXPECT_EQ(test, host_dots(host, 112, 35, 16), 0x1234);
	KUNIT_EXPECT_EQ(test, host_dots(host, 0, 3, 16), 0x5678);

	host_command(host, 0x30, 0x88);
	host_print(host, "ab");
	host_command(host, 0x90);
	host_print(host, "cd");
	KUNIT_EXPECT_STREQ(test, host_row(host, 2), "ab");
	KUNIT_EXPECT_STREQ(test, host_row(host, 1), "cd");
}

static void datasheet_4bit_start_up_is_clean(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c 4bit warm");

	host->four_bit = true;
	host_command(host, 0x20, 0x20, 0x0c, 0x01, 0x06);
	host_print(host, "ok");
	KUNIT_EXPECT_TRUE(test, host_state(host).on);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "ok");
	EXPECT_COMPLAINTS(test, host, "");
}

static void resync_lands_in_the_extended_set(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c 4bit running");
	unsigned int seed;

	for (seed = 0; seed < 100; seed++) {
		host_fault(host, SIM_SCRAMBLE, seed, 0);
		host->four_bit = false;
		host_command(host, 0x30, 0x30, 0x30, 0x20);
		host->four_bit = true;
		sim_panel_reset_counters(host->panel);
		host_command(host, 0x01);
		KUNIT_ASSERT_EQ(test, host_counters(host)->clears, 0);
		host_command(host, 0x20, 0x01);
		KUNIT_ASSERT_EQ(test, host_counters(host)->clears, 1);
		EXPECT_COMPLAINTS(test, host, "");
	}
}

static void function_set_changes_one_thing(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c running graphic=twice");

	host_command(host, 0x36);
	KUNIT_EXPECT_FALSE(test, host_state(host).graphic);
	host_command(host, 0x36, 0x30);
	KUNIT_EXPECT_TRUE(test, host_state(host).graphic);
	host_command(host, 0x34, 0x34);
	KUNIT_EXPECT_FALSE(test, host_state(host).graphic);
	EXPECT_COMPLAINTS(test, host, "");

	host_command(host, 0x20);
	KUNIT_EXPECT_TRUE(test, host_state(host).four_bit);
	EXPECT_COMPLAINTS(test, host, "protocol: DL and RE changed together");
}

static void text_is_xored_with_graphics(struct kunit *test)
{
	struct host *host = graphic_host(test, "cfag14432c running");

	poke(host, 1, 18, 0xff00);
	host_command(host, 0x30, 0x40 | 16 | 2);
	host_data(host, 0x0f, 0xf0);
	host_command(host, 0x91);
	host_data(host, 0, 2);
	KUNIT_EXPECT_EQ(test, sim_panel_glyphs(host->panel, 0)[36], 0x0f);
	KUNIT_EXPECT_EQ(test, host_dots(host, 16, 18, 16), 0xf0f0);

	/* Clear is for text only. */
	host_command(host, 0x01);
	KUNIT_EXPECT_EQ(test, host_dots(host, 16, 18, 16), 0xff00);
}

static void wide_codes_need_a_whole_word(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c running");

	host_data(host, 0xb0, 0xa1, ' ', 0xb0, 'T', ' ');
	KUNIT_EXPECT_EQ(test, host_dots(host, 0, 0, 16), 0xfffe);
	KUNIT_EXPECT_EQ(test, host_dots(host, 16, 0, 8), 0);
	KUNIT_EXPECT_EQ(test, host_dots(host, 32, 1, 16), 0x7c00);
	KUNIT_EXPECT_EQ(test, sim_panel_cell(host->panel, 1, 0), 0xa1);

	host_data(host, 'a');
	host_command(host, 0x80);
	EXPECT_COMPLAINTS(test, host, "protocol: only half a word was written");
}

static void cursor_and_shift_move_by_words(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c running");

	host_print(host, "abcd");
	host_command(host, 0x0e, 0x14);
	KUNIT_EXPECT_EQ(test, host_state(host).cursor_col, 6);
	KUNIT_EXPECT_EQ(test, host_dots(host, 48, 15, 16), 0xffff);
	host_command(host, 0x18);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "cd");

	host_command(host, 0x02, 0x04, 0x81);
	host_print(host, "1234");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "3412");
	host_command(host, 0x07, 0x82);
	host_print(host, "56");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "1256");
}

static void scroll_shows_hidden_rows(struct kunit *test)
{
	struct host *host = graphic_host(test, "st7920 256x32 running");

	poke(host, 15, 40, 1);
	host_command(host, 0x40 | 9);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
	host_command(host, 0x03, 0x40 | 9);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 255, 31));

	host_command(host, 0x30, 0x40);
	EXPECT_COMPLAINTS(test, host, "protocol: CGRAM address while SR is set");
}

static void reverse_standby_and_sleep(struct kunit *test)
{
	struct host *host = graphic_host(test, "cfag14432c running");

	host_command(host, 0x05);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 144 * 16);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 0, 16));
	host_command(host, 0x01);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
	host_command(host, 0x05);
	KUNIT_EXPECT_TRUE(test, host_state(host).on);
	KUNIT_EXPECT_EQ(test, host_state(host).reversed, 0);

	host_command(host, 0x08, 0x36);
	KUNIT_EXPECT_FALSE(test, host_state(host).on);
	host_command(host, 0x0c);
	KUNIT_EXPECT_TRUE(test, host_state(host).on);
}

static void reads_need_a_dummy(struct kunit *test)
{
	struct host *host = graphic_host(test, "cfag14432c 4bit running");

	poke(host, 2, 5, 0x1234);
	host_data(host, 0x56, 0x78);
	host_command(host, 0x85, 0x82);
	KUNIT_EXPECT_NE(test, host_read(host, DATA), 0x12);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x12);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x34);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 3);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x56);
	EXPECT_COMPLAINTS(test, host, "");
}

static void reset_returns_to_8_bits(struct kunit *test)
{
	struct host *host = graphic_host(test, "st7920 4bit running");
	struct sim_state state;

	host_pin(host, SIM_RESET, false);
	state = host_state(host);
	KUNIT_EXPECT_FALSE(test, state.on || state.graphic || state.four_bit);
}

static void serial_frames_regain_sync(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c serial running");

	/* One start byte may carry many bytes. */
	host_data(host, 'a');
	host_serial(host, 0x6020, 16);
	host->now += HOST_REST_NS;

	/* Five ones, or CS going low, end half a byte. */
	host_serial(host, 0x30, 7);
	host_print(host, "c");
	host_serial(host, 0x60, 8);
	host->now += HOST_STEP_NS;
	host_pin(host, SIM_SCS, false);
	host_pin(host, SIM_SCS, true);
	host_serial(host, 0x50, 8);
	host_print(host, "d");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "abcd");
	EXPECT_COMPLAINTS(test, host, "");
}

static void bad_serial_frames_are_reported(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c serial running");

	host_serial(host, 0xfc, 8);
	EXPECT_COMPLAINTS(test, host, "protocol: serial mode cannot read");
	host_serial(host, 0xf9 << 1, 9);
	EXPECT_COMPLAINTS(test, host, "protocol: start byte does not end in 0");
	host_serial(host, 0xfa4210, 24);
	EXPECT_COMPLAINTS(test, host, "protocol: serial padding is not 0");
	host->now += HOST_STEP_NS;
	host_pin(host, SIM_SCS, false);
	host_serial(host, 0, 1);
	EXPECT_COMPLAINTS(test, host, "protocol: clock while CS is low");
}

static struct kunit_case cases[] = {
	KUNIT_CASE(every_bus_reaches_graphic_ram),
	KUNIT_CASE(tall_glass_is_folded),
	KUNIT_CASE(datasheet_4bit_start_up_is_clean),
	KUNIT_CASE(resync_lands_in_the_extended_set),
	KUNIT_CASE(function_set_changes_one_thing),
	KUNIT_CASE(text_is_xored_with_graphics),
	KUNIT_CASE(wide_codes_need_a_whole_word),
	KUNIT_CASE(cursor_and_shift_move_by_words),
	KUNIT_CASE(scroll_shows_hidden_rows),
	KUNIT_CASE(reverse_standby_and_sleep),
	KUNIT_CASE(reads_need_a_dummy),
	KUNIT_CASE(reset_returns_to_8_bits),
	KUNIT_CASE(serial_frames_regain_sync),
	KUNIT_CASE(bad_serial_frames_are_reported),
	{}
};

static struct kunit_suite suite = { .name = "sim-st7920", .test_cases = cases };

kunit_test_suite(suite);
