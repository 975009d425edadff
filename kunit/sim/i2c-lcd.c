// SPDX-License-Identifier: GPL-2.0-only
/* The AiP31068 and the ST7032, which have I2C built in. */
#include "host.h"

#define MS	1000000

static void control_byte_takes_one_byte_or_a_stream(struct kunit *test)
{
	struct host *host = host_behind(test, "aip31068", "aip31068");

	host_bus(host, 0x80, 0x28);
	EXPECT_COMPLAINTS(test, host, "power: power-on wait");
	host->now += 15 * MS;
	host_bus(host, 0x00, 0x28, 0x0c, 0x01);
	host->now += 3 * MS;
	host_bus(host, 0xc0, 'a', 0x80, 0xc1, 0x40, 'b', 0x80, 'c');
	KUNIT_EXPECT_TRUE(test, host_state(host).on);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "a");
	KUNIT_EXPECT_STREQ(test, host_row(host, 1), " b\200c");
	EXPECT_COMPLAINTS(test, host, "");

	host_i2c_read(host);
	EXPECT_COMPLAINTS(test, host,
			  "protocol: read from a write-only I2C controller");
	host_bus(host, 0x41);
	EXPECT_COMPLAINTS(test, host, "protocol: stray bits in a control byte");
}

static void stream_has_a_top_speed(struct kunit *test)
{
	static const struct {
		const char *chip, *words, *row;
		u32 hz;
	} speeds[] = {
		{ "aip31068", "aip31068 running", "abc", 147000 },
		{ "aip31068", "aip31068 running", "ac", 148000 },
		{ "aip31068", "aip31068 running osc=typical", "abc", 209000 },
		{ "st7032", "st7032 running", "abc", 315000 },
		{ "st7032", "st7032 running", "ac", 316000 },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(speeds); i++) {
		struct host *host = host_behind(test, speeds[i].chip,
						speeds[i].words);

		host->hz = speeds[i].hz;
		host_bus(host, 0x40, 'a', 'b', 'c');
		KUNIT_EXPECT_STREQ(test, host_row(host, 0), speeds[i].row);
		EXPECT_COMPLAINTS(test, host,
				  speeds[i].row[2] ? "" : "busy: data time");
	}
}

static void st7032_is_blank_without_its_voltage(struct kunit *test)
{
	struct host *host = host_behind(test, "st7032", "st7032 8x2 warm");

	host_bus(host, 0x00, 0x38, 0x0c, 0x06);
	KUNIT_EXPECT_EQ(test, host_lit_dots(host), 0);
	host_bus(host, 0x00, 0x39, 0x14, 0x70, 0x52, 0x6c);
	KUNIT_EXPECT_EQ(test, host_state(host).v0_mv, 3300);
	KUNIT_EXPECT_FALSE(test, host_state(host).on);
	host_bus(host, 0x00, 0x56);
	KUNIT_EXPECT_EQ(test, host_state(host).contrast, 32);
	KUNIT_EXPECT_EQ(test, host_state(host).v0_mv, 4488);
	KUNIT_EXPECT_GT(test, host_lit_dots(host), 0);
	EXPECT_COMPLAINTS(test, host, "");

	host_bus(host, 0x00, 0x0c);
	EXPECT_COMPLAINTS(test, host, "power: follower's wait");
	host->now += 200 * MS;
	host_bus(host, 0x00, 0x6c, 0x0c);
	EXPECT_COMPLAINTS(test, host, "");
}

static void st7032_reports_what_harms_or_is_forbidden(struct kunit *test)
{
	static const struct {
		const char *words;
		u8 byte;
		const char *complaint;
	} sins[] = {
		{ "st7032 running supply=3500", 0x56, "" },
		{ "st7032 running supply=5000", 0x56,
		  "harm: booster on above 3.5 V" },
		{ "st7032 running", 0x6e, "" },
		{ "st7032 running", 0x6f, "harm: V0 set above 7 V" },
		{ "st7032 running", 0x28, "protocol: 4-bit mode on I2C" },
		{ "st7032 running", 0x3a, "protocol: the test bit is set" },
		{ "st7032 running", 0x3c,
		  "protocol: double height with two lines" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sins); i++) {
		struct host *host = host_behind(test, "st7032", sins[i].words);

		host_bus(host, 0x00, 0x39, sins[i].byte);
		EXPECT_COMPLAINTS(test, host, sins[i].complaint);
	}
}

static void st7032_second_table_hides_cgram_and_shift(struct kunit *test)
{
	struct host *host = host_behind(test, "st7032", "st7032 running");

	host_bus(host, 0x80, 0x39, 0x80, 0x18, 0x80, 0x40, 0x40, 0x1f);
	KUNIT_EXPECT_EQ(test, host_state(host).shift, 0);
	KUNIT_EXPECT_EQ(test, sim_panel_glyphs(host->panel, 0)[0], 0);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "");

	/* That 0x18 has slowed the oscillator to two thirds. */
	host->hz = 300000;
	host_bus(host, 0x80, 0x80, 0x40, 'a', 'b');
	EXPECT_COMPLAINTS(test, host, "busy: data time");

	host->hz = 100000;
	host_bus(host, 0x00, 0x34);
	KUNIT_EXPECT_EQ(test, host_dots(host, 0, 4, 5), 0x0f);
	KUNIT_EXPECT_EQ(test, host_dots(host, 0, 13, 5), 0x0d);
}

static void st7032_has_as_many_glyphs_as_its_maker_chose(struct kunit *test)
{
	static const u8 counts[] = { 16, 8, 6, 0 };
	char words[SIM_TEXT_SIZE];
	unsigned int i;
	u8 code;

	for (i = 0; i < ARRAY_SIZE(counts); i++) {
		struct host *host;

		snprintf(words, sizeof(words), "st7032 running glyphs=%u",
			 counts[i]);
		host = host_behind(test, "st7032", words);
		for (code = 0; code < 16; code++) {
			host_bus(host, 0x80, 0x47 | code % 8 << 3, 0x40, 0x1b);
			host_bus(host, 0x80, 0x80, 0x40, code);
			KUNIT_EXPECT_EQ(test, host_dots(host, 0, 7, 5) == 0x1b,
					code < counts[i]);
		}
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(control_byte_takes_one_byte_or_a_stream),
	KUNIT_CASE(stream_has_a_top_speed),
	KUNIT_CASE(st7032_is_blank_without_its_voltage),
	KUNIT_CASE(st7032_reports_what_harms_or_is_forbidden),
	KUNIT_CASE(st7032_second_table_hides_cgram_and_shift),
	KUNIT_CASE(st7032_has_as_many_glyphs_as_its_maker_chose),
	{}
};

static struct kunit_suite suite = {
	.name = "sim-i2c-lcd",
	.test_cases = cases,
};

kunit_test_suite(suite);
