// SPDX-License-Identifier: GPL-2.0-only
/* Contention, the PCF8574, and what the models tell of the traffic. */
#include "host.h"

static void raise_e(struct host *host)
{
	host->now += HOST_STEP_NS;
	host_pin(host, SIM_E, true);
	host->now += HOST_STEP_NS;
}

static void host_must_let_go_for_a_read(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_pin(host, SIM_RW, true);
	raise_e(host);
	EXPECT_COMPLAINTS(test, host,
			  "contention: host and module both drive data");
}

static void shifter_must_point_the_right_way(struct kunit *test)
{
	struct host *host = host_new(test,
				     "hd44780 running data=0-7 e=8 rs=9 rw=10 dir=11");

	host_command(host, 0x85);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0);
	EXPECT_COMPLAINTS(test, host,
			  "contention: level shifter and module both drive data");

	host_pin(host, SIM_DIR, true);
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 5);
	EXPECT_COMPLAINTS(test, host, "");
	host_turn(host, INSTRUCTION, false);
	EXPECT_COMPLAINTS(test, host,
			  "contention: host and level shifter both drive data");
}

static void address_must_hold_while_e_is_high(struct kunit *test)
{
	struct host *host = host_new(test, "agm12864a running");

	raise_e(host);
	host_pin(host, SIM_CS2, true);
	EXPECT_COMPLAINTS(test, host,
			  "timing: RS, R/W or CS changed while E was high");
}

static void data_is_latched_as_e_falls(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_turn(host, DATA, false);
	raise_e(host);
	host_set(host, SIM_DATA, 'a');
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "");
	host->now += HOST_STEP_NS;
	host_set(host, SIM_DATA | SIM_BIT(SIM_E), 'b');
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "a");
	EXPECT_COMPLAINTS(test, host, "timing: tDHW");
}

static void data_is_wrong_before_tddr(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_turn(host, INSTRUCTION, true);
	host->now += HOST_STEP_NS;
	host_pin(host, SIM_E, true);
	KUNIT_EXPECT_EQ(test, sim_panel_sense(host->panel, host->now,
					      SIM_BIT(SIM_E)), SIM_BIT(SIM_E));
	EXPECT_COMPLAINTS(test, host, "");
	KUNIT_EXPECT_EQ(test, sim_panel_sense(host->panel, host->now + 359,
					      SIM_DATA), 0xff);
	KUNIT_EXPECT_EQ(test, sim_panel_sense(host->panel, host->now + 360,
					      SIM_DATA), 0);
}

static void backlight_follows_its_pin(struct kunit *test)
{
	struct host *high = host_new(test, "hd44780");
	struct host *low = host_new(test, "hd44780 bl-low");

	KUNIT_EXPECT_FALSE(test, host_state(high).backlight);
	KUNIT_EXPECT_TRUE(test, host_state(low).backlight);
	host_pin(high, SIM_BL, true);
	KUNIT_EXPECT_TRUE(test, host_state(high).backlight);
}

static void pcf_write(struct host *host, struct sim_pcf8574 *pcf, u8 byte)
{
	host->now += 90000;
	sim_pcf8574_write(pcf, host->now, byte);
}

static void pcf8574_writes_and_reads(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 mjkdz running");
	static const u8 bytes[] = { 0x40, 0x56, 0x46, 0x51, 0x41,
				    0x2f, 0x3f, 0x2f, 0x3f };
	struct sim_pcf8574 pcf;
	unsigned int i;

	sim_pcf8574_init(&pcf, host->panel);
	KUNIT_EXPECT_FALSE(test, host_state(host).backlight);
	for (i = 0; i < ARRAY_SIZE(bytes); i++)
		pcf_write(host, &pcf, bytes[i]);
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "a");
	KUNIT_EXPECT_TRUE(test, host_state(host).backlight);
	KUNIT_EXPECT_EQ(test, sim_pcf8574_read(&pcf, host->now + 90000), 0x31);
	EXPECT_COMPLAINTS(test, host, "");

	/* RS cannot change in the byte that raises E. */
	pcf_write(host, &pcf, 0x2f);
	pcf_write(host, &pcf, 0x50);
	EXPECT_COMPLAINTS(test, host, "timing: tAS");
}

static void counters_tell_the_traffic(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running osc=typical");
	const struct sim_counters *counters = host_counters(host);

	host_command(host, 0x80);
	host_data(host, 0x81);
	KUNIT_EXPECT_EQ(test, counters->pin_changes, 7);
	KUNIT_EXPECT_EQ(test, counters->first_change, HOST_STEP_NS);
	KUNIT_EXPECT_EQ(test, counters->last_change, host->now - HOST_REST_NS);
	host_read(host, DATA);
	host_read(host, INSTRUCTION);
	KUNIT_EXPECT_EQ(test, counters->pulses, 4);
	KUNIT_EXPECT_EQ(test, counters->instructions, 1);
	KUNIT_EXPECT_EQ(test, counters->data_bytes, 1);
	KUNIT_EXPECT_EQ(test, counters->reads, 1);
	KUNIT_EXPECT_EQ(test, counters->status_reads, 1);
	KUNIT_EXPECT_EQ(test, counters->busy_ns, 39000 + 2 * 43000);
}

static void only_the_first_violations_are_kept(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780");
	unsigned int i;

	for (i = 0; i < 40; i++)
		host_pulse(host, DATA, 0);
	KUNIT_EXPECT_EQ(test, host_counters(host)->by_kind[SIM_POWER], 40);
	KUNIT_EXPECT_NOT_NULL(test, sim_panel_violation(host->panel, 31));
	KUNIT_EXPECT_NULL(test, sim_panel_violation(host->panel, 32));
}

struct heard {
	char event[SIM_TEXT_SIZE], violation[SIM_TEXT_SIZE];
};

static void hear_event(void *context, const struct sim_event *event)
{
	sim_event_format(event, ((struct heard *)context)->event, SIM_TEXT_SIZE);
}

static void hear_violation(void *context, const struct sim_violation *violation)
{
	sim_violation_format(violation, ((struct heard *)context)->violation,
			     SIM_TEXT_SIZE);
}

static void listener_hears_names_and_figures(struct kunit *test)
{
	struct host *host = host_new(test, "ks0108");
	struct heard heard = { };
	struct sim_listener listener = { hear_event, hear_violation, &heard };

	sim_panel_listen(host->panel, &listener);
	host_pulse(host, INSTRUCTION, 0xb9);
	KUNIT_EXPECT_STREQ(test, heard.event, "6000 chip 0 0xb9 set page");
	host_pulse(host, DATA, 7);
	KUNIT_EXPECT_STREQ(test, heard.event,
			   "12000 chip 0 0x07 write data (dropped)");
	KUNIT_EXPECT_STREQ(test, heard.violation,
			   "12000 busy: execution time needs 20000 ns, measured 6000 ns");
}

static void picture_is_packed_like_a_pbm(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 2x1 running");
	u8 bits[2 * 8];

	host_print(host, "T\xff");
	sim_panel_picture(host->panel, bits);
	KUNIT_EXPECT_EQ(test, bits[0] << 8 | bits[1], 0xfbe0);
	KUNIT_EXPECT_EQ(test, bits[14] << 8 | bits[15], 0x03e0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(host_must_let_go_for_a_read),
	KUNIT_CASE(shifter_must_point_the_right_way),
	KUNIT_CASE(address_must_hold_while_e_is_high),
	KUNIT_CASE(data_is_latched_as_e_falls),
	KUNIT_CASE(data_is_wrong_before_tddr),
	KUNIT_CASE(backlight_follows_its_pin),
	KUNIT_CASE(pcf8574_writes_and_reads),
	KUNIT_CASE(counters_tell_the_traffic),
	KUNIT_CASE(only_the_first_violations_are_kept),
	KUNIT_CASE(listener_hears_names_and_figures),
	KUNIT_CASE(picture_is_packed_like_a_pbm),
	{}
};

static struct kunit_suite suite = { .name = "sim-wires", .test_cases = cases };

kunit_test_suite(suite);
