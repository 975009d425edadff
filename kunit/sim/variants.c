// SPDX-License-Identifier: GPL-2.0-only
/* Each word for a way in which chips differ does what it says. */
#include <linux/prandom.h>

#include "host.h"

static void st7920_display_off_has_three_readings(struct kunit *test)
{
	/* Dots lit: one of graphics, and the five of an underscore doubled. */
	static const struct {
		const char *words;
		unsigned int after_off, after_extended_0c;
	} readings[] = {
		{ "st7920 running lit=either", 11, 11 },
		{ "st7920 running lit=layers", 1, 1 },
		{ "st7920 running lit=display", 0, 11 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(readings); i++) {
		struct host *host = host_new(test, readings[i].words);

		host_print(host, "_ ");
		host_command(host, 0x36, 0x80, 0x80);
		host_data(host, 0x80, 0);
		host_command(host, 0x30, 0x08);
		KUNIT_EXPECT_EQ(test, host_lit_dots(host), readings[i].after_off);
		host_command(host, 0x36, 0x0c);
		KUNIT_EXPECT_EQ(test, host_lit_dots(host),
				readings[i].after_extended_0c);
		host_command(host, 0x34, 0x30, 0x08);
		KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
	}
}

static struct sim_state after(struct kunit *test, const char *words,
			      const char *commands)
{
	struct host *host = host_new(test, words);

	host_write(host, INSTRUCTION, commands, strlen(commands));
	return host_state(host);
}

static void st7920_graphics_reverse_and_sleep(struct kunit *test)
{
	const char *two_lines = "\x34\x04\x05";

	KUNIT_EXPECT_TRUE(test, after(test, "st7920 running", "\x36").graphic);
	KUNIT_EXPECT_EQ(test, after(test, "st7920 running reverse=one",
				    two_lines).reversed, 0);
	KUNIT_EXPECT_EQ(test, after(test, "st7920 running reverse=each",
				    two_lines).reversed, 3);
	KUNIT_EXPECT_TRUE(test, after(test, "st7920 running no-sleep",
				      "\x34\x08").on);
	KUNIT_EXPECT_STREQ(test, host_row(host_new(test, "st7920"), 0), "");
	KUNIT_EXPECT_STRNEQ(test, host_row(host_new(test, "st7920 junk-text"), 0),
			    "");
}

static void open_pins_set_graphics_unless_grounded(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, after(test, "st7920 4bit warm", "\x30").graphic);
	KUNIT_EXPECT_FALSE(test, after(test, "st7920 4bit warm open=low",
				       "\x30").graphic);
}

static void clones_may_not_scroll(struct kunit *test)
{
	struct host *ks = host_new(test, "ks0108 running no-scroll");
	struct host *lc = host_new(test, "lc7981 running no-scroll");
	struct host *st = host_new(test, "st7920 running no-scroll");

	host_data(ks, 1);
	host_command(ks, 0xc9);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(ks->panel, 0, 0));

	host_command(lc, 0x0c);
	host_data(lc, 1);
	host_command(lc, 0x08);
	host_data(lc, 20);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(lc->panel, 0, 0));

	host_command(st, 0x36, 0x80, 0x80);
	host_data(st, 0x80, 0);
	host_command(st, 0x03, 0x49);
	KUNIT_EXPECT_TRUE(test, sim_panel_dot(st->panel, 0, 0));
}

static void cursor_shows_in_cgram_and_can_blink(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running blinked");

	host_command(host, 0x0e, 0x43);
	KUNIT_EXPECT_EQ(test, host_dots(host, 18, 7, 5), 0x1f);
	host_command(host, 0x0d);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 40);
}

static void nibbles(struct host *host, const char *digits)
{
	host->four_bit = false;
	for (; *digits; digits++)
		host_command(host, hex_to_bin(*digits) << 4);
	host->four_bit = true;
}

static void ws0010_awaits_a_lower_nibble_after_five_zeros(struct kunit *test)
{
	static const char *const syncs[] = { "00000", "800000", "0000000" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(syncs); i++) {
		struct host *host = host_new(test,
					     "hd44780 4bit ws0010 running restart=swap");

		host_print(host, "abc");
		nibbles(host, syncs[i]);
		KUNIT_EXPECT_TRUE(test, host_state(host).nibble_pending);
		nibbles(host, "228");
		host_print(host, "x");
		KUNIT_EXPECT_STREQ(test, host_row(host, 0), "xbc");
		EXPECT_COMPLAINTS(test, host, "");
	}
}

/* 0 for a good picture, 1 for swapped rows, 2 for garbage. */
static unsigned int restart(struct host *host)
{
	nibbles(host, "3332");
	host_command(host, 0x28, 0x0c, 0x01, 0x02);
	host_print(host, "ok");
	if (!strcmp(host_row(host, 0), "ok"))
		return 0;
	return strcmp(host_row(host, 1), "ok") ? 2 : 1;
}

static void ws0010_does_not_survive_a_restart(struct kunit *test)
{
	static const char *const outcomes[] = { "clean", "swap", "garble" };
	char words[SIM_TEXT_SIZE];
	unsigned int i, seen = 0;
	struct host *host;

	for (i = 0; i < ARRAY_SIZE(outcomes); i++) {
		snprintf(words, sizeof(words),
			 "hd44780 4bit ws0010 warm restart=%s", outcomes[i]);
		host = host_new(test, words);
		KUNIT_EXPECT_EQ(test, restart(host), 0);
		EXPECT_COMPLAINTS(test, host, "");
		host_print(host, "?");
		KUNIT_EXPECT_EQ(test, restart(host), i);
		KUNIT_EXPECT_EQ(test, !!host_counters(host)->violations, !!i);
	}
	for (i = 0; i < 20; i++) {
		snprintf(words, sizeof(words),
			 "hd44780 4bit ws0010 running restart=random seed=%u", i);
		seen |= BIT(restart(host_new(test, words)));
	}
	KUNIT_EXPECT_EQ(test, seen, 7);
}

static void ws0010_clear_and_graphic_reads(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 ws0010 running clear-homes");

	host_command(host, 0x85, 0x01);
	KUNIT_EXPECT_EQ(test, host_state(host).cursor_col, 0);

	host_command(host, 0x1f, 0x80 | 99, 0x41);
	host_data(host, 0x12, 0x34);
	host_command(host, 0x80 | 99);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x12);
	KUNIT_EXPECT_EQ(test, host_read(host, DATA), 0x34);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 3);
	host_command(host, 0x01);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
}

static void early_nibble_is_not_seen(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 4bit running");

	host_pulse(host, DATA, 0x60);
	host_pulse(host, DATA, 0x10);
	host_pulse(host, DATA, 0x70);
	KUNIT_EXPECT_FALSE(test, host_state(host).nibble_pending);
	EXPECT_COMPLAINTS(test, host, "busy: data time");
}

static u8 sense_later(struct host *host)
{
	host->now += HOST_REST_NS;
	return sim_panel_sense(host->panel, host->now, SIM_DATA);
}

static void flag_and_address_are_live_or_latched(struct kunit *test)
{
	unsigned int latched;

	for (latched = 0; latched <= 1; latched++) {
		struct host *host = host_new(test, latched ?
			"lc7981 running flag=latched address=latched" :
			"lc7981 running");

		host_command(host, 0x0c);
		host_pulse(host, DATA, 0);
		host->now += HOST_STEP_NS;
		host_turn(host, INSTRUCTION, true);
		host->now += HOST_STEP_NS;
		host_pin(host, SIM_E, true);
		KUNIT_EXPECT_EQ(test, sense_later(host) >> 7, latched);

		host_turn(host, DATA, true);
		host_pin(host, SIM_E, false);
		KUNIT_EXPECT_EQ(test, host_counters(host)->status_reads, latched);
	}
}

/* How long a data byte keeps the chip busy */
static u32 busy_time(struct host *host)
{
	sim_panel_reset_counters(host->panel);
	host_data(host, 0);
	return host_counters(host)->busy_ns;
}

static void oscillator_drifts_and_jumps(struct kunit *test)
{
	struct host *slower = host_new(test, "ks0108 osc=typical drift=-10");
	struct host *faster = host_new(test, "ks0108 osc=typical drift=+10");
	struct host *lc = host_new(test, "lc7981 running osc=fastest");

	KUNIT_EXPECT_EQ(test, busy_time(slower), 12000);
	slower->now = 60ULL * NSEC_PER_SEC;
	faster->now = slower->now;
	KUNIT_EXPECT_EQ(test, busy_time(slower), 13333);
	KUNIT_EXPECT_EQ(test, busy_time(faster), 10909);
	slower->now = 90ULL * NSEC_PER_SEC;
	KUNIT_EXPECT_EQ(test, busy_time(slower), 12631);

	KUNIT_EXPECT_EQ(test, busy_time(lc), 6000);
	host_fault(lc, SIM_OSCILLATOR, 250000, 0);
	KUNIT_EXPECT_EQ(test, busy_time(lc), 40000);
	KUNIT_EXPECT_EQ(test, sim_panel_fault(lc->panel, 0, SIM_OSCILLATOR, 0, 0),
			-EINVAL);
}

static void ks0108_takes_one_to_three_clocks(struct kunit *test)
{
	struct host *random = host_new(test, "ks0108 osc=typical busy=random");
	struct host *rare = host_new(test, "ks0108 osc=typical busy=rare");
	u32 least = U32_MAX, most = 0, ns, i, long_ones = 0;

	for (i = 0; i < 2000; i++) {
		ns = busy_time(random);
		least = min(least, ns);
		most = max(most, ns);
		ns = busy_time(rare);
		long_ones += ns == 12000;
		KUNIT_ASSERT_TRUE(test, ns == 4000 || ns == 12000);
	}
	KUNIT_EXPECT_TRUE(test, least >= 4000 && least < 4100);
	KUNIT_EXPECT_TRUE(test, most > 11900 && most <= 12000);
	KUNIT_EXPECT_TRUE(test, long_ones > 0 && long_ones < 20);
}

static void look_changes_whenever_a_dot_does(struct kunit *test)
{
	static const char *const panels[] = {
		"hd44780 8x2 running blinked", "hd44780 8x2 running ws0010",
		"ks0108 64x64 running", "lc7981 32x16 running blinked",
		"st7920 32x32 running blinked lit=layers",
	};
	u8 *was = kunit_kzalloc(test, 1024, GFP_KERNEL), *is = was + 512;
	struct rnd_state random;
	unsigned int i, step;

	KUNIT_ASSERT_NOT_NULL(test, was);
	prandom_seed_state(&random, 1);
	for (i = 0; i < ARRAY_SIZE(panels); i++) {
		struct host *host = host_new(test, panels[i]);
		unsigned int changes = 0, stills = 0;
		u64 look = 0;

		for (step = 0; step < 1500; step++) {
			u32 dice = prandom_u32_state(&random);

			if (dice % 32 == 0)
				host_fault(host, SIM_SCRAMBLE, dice, 0);
			else if (dice % 32 == 1)
				host_fault(host, SIM_FLIP_RAM, dice, 0);
			else
				host_send(host, dice & 0x100,
					  (dice >> 24) >> (dice >> 9 & 3));
			sim_panel_picture(host->panel, is);
			if (look == sim_panel_look(host->panel)) {
				KUNIT_ASSERT_EQ_MSG(test, memcmp(was, is, 512), 0,
						    "%s", panels[i]);
				stills++;
			}
			changes += !!memcmp(was, is, 512);
			memcpy(was, is, 512);
			look = sim_panel_look(host->panel);
		}
		KUNIT_EXPECT_GT(test, changes, 20);
		KUNIT_EXPECT_GT(test, stills, 20);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(st7920_display_off_has_three_readings),
	KUNIT_CASE(st7920_graphics_reverse_and_sleep),
	KUNIT_CASE(open_pins_set_graphics_unless_grounded),
	KUNIT_CASE(clones_may_not_scroll),
	KUNIT_CASE(cursor_shows_in_cgram_and_can_blink),
	KUNIT_CASE(ws0010_awaits_a_lower_nibble_after_five_zeros),
	KUNIT_CASE(ws0010_does_not_survive_a_restart),
	KUNIT_CASE(ws0010_clear_and_graphic_reads),
	KUNIT_CASE(early_nibble_is_not_seen),
	KUNIT_CASE(flag_and_address_are_live_or_latched),
	KUNIT_CASE(oscillator_drifts_and_jumps),
	KUNIT_CASE(ks0108_takes_one_to_three_clocks),
	KUNIT_CASE(look_changes_whenever_a_dot_does),
	{}
};

static struct kunit_suite suite = {
	.name = "sim-variants",
	.test_cases = cases,
};

kunit_test_suite(suite);
