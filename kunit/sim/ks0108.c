// SPDX-License-Identifier: GPL-2.0-only
#include "host.h"

static void set_selects(struct host *host, u32 levels)
{
	host->now += HOST_STEP_NS;
	host_set(host, 7 << SIM_CS1, levels << SIM_CS1);
}

static void bytes_are_columns_of_a_page(struct kunit *test)
{
	struct host *host = host_new(test, "agm12864a running");

	host_command(host, 0xb8 | 2, 0x40 | 63);
	host_data(host, 0x01, 0x80);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 63, 16));
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 0, 23));
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 2);

	host_command(host, 0xc0 | 17);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 63, 63));
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 0, 6));
	host_command(host, 0x3e);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
	EXPECT_COMPLAINTS(test, host, "");

	host_command(host, 0xb0);
	EXPECT_COMPLAINTS(test, host, "protocol: undefined instruction");
}

static void selects_choose_chips(struct kunit *test)
{
	static const struct {
		const char *panel;
		u8 levels, chips;
	} choices[] = {
		{ "agm12864a running", 1, 1 },
		{ "agm12864a running", 2, 2 },
		{ "agm12864a running", 3, 3 },
		{ "agm12864a running", 0, 0 },
		{ "wg12864b running", 1, 2 },
		{ "wg12864b running", 0, 3 },
		{ "wg12864b running", 3, 0 },
		{ "ks0108 192x64 cs=low running", 3, 4 },
		{ "ks0108 192x64 cs-codes=0,2,1 running", 0, 1 },
		{ "ks0108 192x64 cs-codes=0,2,1 running", 1, 4 },
		{ "ks0108 192x64 cs-codes=0,2,1 running", 3, 0 },
		{ "ks0108 64x64 data=0-7 e=8 rs=9 running", 0, 1 },
	};
	unsigned int i, chip;

	for (i = 0; i < ARRAY_SIZE(choices); i++) {
		struct host *host = host_new(test, choices[i].panel);
		u8 chips = 0;

		set_selects(host, choices[i].levels);
		host_data(host, 1);
		for (chip = 0; chip < 3; chip++)
			chips |= host_dots(host, chip * 64, 0, 1) << chip;
		KUNIT_EXPECT_EQ_MSG(test, chips, choices[i].chips, "row %u", i);
	}
}

static void each_chip_is_busy_alone(struct kunit *test)
{
	struct host *host = host_new(test, "agm12864a running");

	host_pulse(host, DATA, 1);
	set_selects(host, 2);
	host_pulse(host, DATA, 1);
	KUNIT_EXPECT_EQ(test, host_counters(host)->busy_ns, 40000);
	EXPECT_COMPLAINTS(test, host, "");
	set_selects(host, 1);
	host_pulse(host, DATA, 1);
	EXPECT_COMPLAINTS(test, host, "busy: execution time");
}

static void first_read_is_a_dummy(struct kunit *test)
{
	struct host *host = host_new(test, "wg12864b running");

	host_data(host, 0x12, 0x34);
	host_command(host, 0x40);
	KUNIT_EXPECT_NE(test, host_read(host, DATA), 0x12);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x12);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x34);
	EXPECT_COMPLAINTS(test, host, "");

	set_selects(host, 0);
	host_read(host, INSTRUCTION);
	EXPECT_COMPLAINTS(test, host, "contention: two chips read at once");
}

static void reset_turns_off_but_keeps_ram(struct kunit *test)
{
	struct host *host = host_new(test, "agm12864a running");

	host_data(host, 1);
	host_command(host, 0xc5);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0x00);
	host_pin(host, SIM_RESET, false);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0x30);
	host_command(host, 0x3f);
	EXPECT_COMPLAINTS(test, host, "protocol: access during reset");
	host_pin(host, SIM_RESET, true);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0x20);
	host_command(host, 0x3f);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(host->panel, 0, 0));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(bytes_are_columns_of_a_page),
	KUNIT_CASE(selects_choose_chips),
	KUNIT_CASE(each_chip_is_busy_alone),
	KUNIT_CASE(first_read_is_a_dummy),
	KUNIT_CASE(reset_turns_off_but_keeps_ram),
	{}
};

static struct kunit_suite suite = { .name = "sim-ks0108", .test_cases = cases };

kunit_test_suite(suite);
