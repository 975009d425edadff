// SPDX-License-Identifier: GPL-2.0-only
#include <linux/prandom.h>

#include "host.h"

static void extra_pulse_repeats_a_write(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_fault(host, SIM_EXTRA_PULSE, 2, 0);
	host_print(host, "abc");
	host_fault(host, SIM_EXTRA_PULSE, 0, 0);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "abbcc");
	EXPECT_COMPLAINTS(test, host, "");
}

static void lost_pulse_swaps_the_nibbles(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 4bit running forgiving");

	host_fault(host, SIM_LOST_PULSE, 2, 0);
	host_data(host, 0x41, 0x44, 0x25);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "AB");
	KUNIT_EXPECT_TRUE(test, host_state(host).nibble_pending);
}

static void serial_clock_faults_spoil_one_frame(struct kunit *test)
{
	struct host *host = host_new(test, "cfag14432c serial running");

	host_fault(host, SIM_LOST_PULSE, 0, 0);
	host_print(host, "ab");
	host_fault(host, SIM_EXTRA_PULSE, 9, 0);
	host_print(host, "aa");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "b0a");
}

static void flips_change_one_bit(struct kunit *test)
{
	struct host *host = host_new(test, "agm12864a running");
	unsigned int seed, off = 0, scrolled = 0;

	for (seed = 0; seed < 40; seed++) {
		host_fault(host, SIM_FLIP_RAM, seed, 0);
		KUNIT_ASSERT_EQ(test, host_lit_dots(host), 1);
		host_fault(host, SIM_FLIP_RAM, seed, 0);

		host_fault(host, SIM_FLIP_REGISTER, seed, 0);
		off += !host_state(host).on;
		scrolled += hweight32(host_state(host).start) == 1;
		host_fault(host, SIM_FLIP_REGISTER, seed, 0);
		KUNIT_ASSERT_TRUE(test, host_state(host).on);
	}
	KUNIT_EXPECT_GT(test, off, 0);
	KUNIT_EXPECT_GT(test, scrolled, 0);
	KUNIT_EXPECT_EQ(test, host_counters(host)->display_offs, 0);
}

static void junk_follows_the_seed(struct kunit *test)
{
	const char *junk = host_row(host_new(test, "hd44780 seed=1"), 0);

	KUNIT_EXPECT_STREQ(test, host_row(host_new(test, "hd44780 seed=1"), 0),
			   junk);
	KUNIT_EXPECT_STRNEQ(test, host_row(host_new(test, "hd44780 seed=2"), 0),
			    junk);
}

static void power_cycle_starts_afresh(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 4bit running");

	host_print(host, "abc");
	host_fault(host, SIM_POWER_CYCLE, 0, 0);
	KUNIT_EXPECT_FALSE(test, host_state(host).on);
	KUNIT_EXPECT_FALSE(test, host_state(host).four_bit);
	KUNIT_EXPECT_STRNEQ(test, host_row(host, 0), "abc");
	host_pulse(host, INSTRUCTION, 0x30);
	EXPECT_COMPLAINTS(test, host, "power: power-on wait");
}

static void unplugged_panel_is_deaf(struct kunit *test)
{
	struct host *host = host_new(test, "ks0108 64x64 running");

	host_fault(host, SIM_UNPLUG, 0, 0);
	host_command(host, 0x3f);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0);
	KUNIT_EXPECT_EQ(test, host_counters(host)->instructions, 0);
	host_fault(host, SIM_REPLUG, 0, 0);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0x20);
	host_command(host, 0x3f);
	KUNIT_EXPECT_GT(test, host_lit_dots(host), 1000);
}

static void stuck_flag_leaves_the_chip_working(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_fault(host, SIM_STUCK_BUSY, 1, 0);
	host_print(host, "a");
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0x81);
	host_fault(host, SIM_MEND, 0, 0);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0x01);
}

static void bad_wires_change_both_directions(struct kunit *test)
{
	static const struct {
		enum sim_fault fault;
		u32 a, b;
		u8 written, stored, read;
	} wires[] = {
		{ SIM_CUT, SIM_D1, 0, 0x41, 0x43, 0x41 },
		{ SIM_STUCK, SIM_D2, 1, 0x41, 0x45, 0x45 },
		{ SIM_STUCK, SIM_D0, 0, 0x41, 0x40, 0x40 },
		{ SIM_SHORT, SIM_D0, SIM_D1, 0x41, 0x40, 0x40 },
		{ SIM_SHORT, SIM_D0, SIM_D1, 0x43, 0x43, 0x43 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wires); i++) {
		struct host *host = host_new(test, "hd44780 running");

		host_fault(host, wires[i].fault, wires[i].a, wires[i].b);
		host_data(host, wires[i].written);
		host_fault(host, SIM_MEND, 0, 0);
		KUNIT_EXPECT_EQ(test, sim_panel_cell(host->panel, 0, 0),
				wires[i].stored);
		host_command(host, 0x80);
		host_fault(host, wires[i].fault, wires[i].a, wires[i].b);
		KUNIT_EXPECT_EQ(test, host_read(host, DATA), wires[i].read);
	}
}

static void cut_strobe_stops_everything(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");
	struct sim_panel *panel = host->panel;

	host_fault(host, SIM_CUT, SIM_E, 0);
	host_print(host, "a");
	KUNIT_EXPECT_EQ(test, host_counters(host)->pulses, 0);
	KUNIT_EXPECT_EQ(test, sim_panel_fault(panel, 0, SIM_CUT, SIM_PINS, 0),
			-EINVAL);
	KUNIT_EXPECT_EQ(test, sim_panel_fault(panel, 0, SIM_STUCK, SIM_E, 2),
			-EINVAL);
	KUNIT_EXPECT_EQ(test, sim_panel_fault(panel, 0, SIM_SHORT, 1, 1),
			-EINVAL);
}

static void shake(struct host *host, struct rnd_state *random)
{
	u32 dice = prandom_u32_state(random), levels = prandom_u32_state(random);

	host->now += dice >> 14;
	if (dice % 512 == 0)
		sim_panel_fault(host->panel, host->now, levels % (SIM_MEND + 1),
				(levels >> 8) % SIM_PINS, levels >> 16 & 1);
	host_set(host, SIM_ALL & ~SIM_BIT(SIM_RESET), levels);
	sim_panel_sense(host->panel, host->now, SIM_ALL);
}

/* A model must take any noise, since the fault campaign sends it some. */
static void noise_keeps_the_cursor_on_the_glass(struct kunit *test)
{
	static const char *const panels[] = {
		"cfah2004a", "hd44780 40x4 4bit", "hd44780 80x1 5x10 ws0010",
		"ks0108 192x64", "cfag16080a", "lc7981 16x2 dual-scan",
		"cfag14432c", "st7920 serial",
	};
	struct rnd_state random;
	struct sim_state state;
	unsigned int i, step;

	prandom_seed_state(&random, 1);
	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		struct host *host = host_new(test, panels[i]);
		unsigned int lit = 0;

		for (step = 1; step <= 50000; step++) {
			shake(host, &random);
			if (step % 500)
				continue;
			state = host_state(host);
			KUNIT_ASSERT_LT(test, state.cursor_col, (int)state.cols);
			KUNIT_ASSERT_LT(test, state.cursor_row, (int)state.rows);
			lit += host_lit_dots(host);
			host_fault(host, SIM_MEND, 0, 0);
			host_fault(host, SIM_REPLUG, 0, 0);
			host_fault(host, SIM_SCRAMBLE, step, 0);
		}
		KUNIT_EXPECT_GT(test, host_counters(host)->pulses, 1000);
		KUNIT_EXPECT_GT_MSG(test, lit, 0, "%s", panels[i]);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(extra_pulse_repeats_a_write),
	KUNIT_CASE(lost_pulse_swaps_the_nibbles),
	KUNIT_CASE(serial_clock_faults_spoil_one_frame),
	KUNIT_CASE(flips_change_one_bit),
	KUNIT_CASE(junk_follows_the_seed),
	KUNIT_CASE(power_cycle_starts_afresh),
	KUNIT_CASE(unplugged_panel_is_deaf),
	KUNIT_CASE(stuck_flag_leaves_the_chip_working),
	KUNIT_CASE(bad_wires_change_both_directions),
	KUNIT_CASE(cut_strobe_stops_everything),
	KUNIT_CASE(noise_keeps_the_cursor_on_the_glass),
	{}
};

static struct kunit_suite suite = { .name = "sim-faults", .test_cases = cases };

kunit_test_suite(suite);
