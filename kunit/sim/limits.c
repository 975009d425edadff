// SPDX-License-Identifier: GPL-2.0-only
/* Each limit is caught when it is missed by 1 ns, and not when it is met. */
#include "host.h"

/* A valid instruction for every controller, with bit 0 either way. */
#define HARMLESS	0x40

/* The oscillator is so fast that only the bus limits matter. */
static const struct bus_limits {
	const char *panel;
	u32 ns[SIM_LIMITS];
} bus_limits[] = {
	/* tAS tAH tDSW tDHW PWEH PWEHR PWEL tCYC tDDR tRESET */
	{ "hd44780",	{ 60, 20, 195, 10, 450, 450, 0, 1000, 360, 0 } },
	{ "hd44780 ws0010", { 60, 20, 195, 20, 450, 450, 0, 1000, 360, 0 } },
	{ "ks0108",	{ 140, 10, 200, 10, 450, 450, 450, 1000, 320, 1000 } },
	{ "lc7981",	{ 140, 10, 220, 20, 450, 450, 450, 1000, 140, 1000 } },
	{ "st7920",	{ 10, 20, 40, 20, 160, 320, 0, 1800, 260, 10000 } },
	{ "st7920 serial", { 60, 60, 40, 40, 0, 0, 0, 600, 0, 10000 } },
	{ "lc7981 tAS=700 PWEL=0",
			{ 700, 10, 220, 20, 450, 450, 0, 1000, 140, 1000 } },
};

static void name_bus_limits(const struct bus_limits *limits, char *name)
{
	strscpy(name, limits->panel, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(bus_limits, bus_limits, name_bus_limits);

static void toggle(struct host *host, u32 after_ns, enum sim_pin pin)
{
	host->now += after_ns;
	host_set(host, SIM_BIT(pin), ~host->levels);
}

/* Two accesses in which only the interval that @limit rules is short. */
static void run_parallel(struct host *host, enum sim_limit limit, u32 ns)
{
	bool read = limit == SIM_T_HIGH_READ || limit == SIM_T_DDR;
	u32 high = limit == SIM_T_CYCLE ? 500 : HOST_STEP_NS;

	if (limit == SIM_T_HIGH || limit == SIM_T_HIGH_READ)
		high = ns;
	host_set(host, SIM_DATA, HARMLESS);
	host_turn(host, DATA, read);
	toggle(host, HOST_STEP_NS, SIM_RS);
	toggle(host, limit == SIM_T_AS ? ns : HOST_STEP_NS, SIM_E);
	if (limit == SIM_T_DDR)
		sim_panel_sense(host->panel, host->now + ns, SIM_DATA);
	if (limit == SIM_T_DSW)
		toggle(host, high, SIM_D0);
	toggle(host, limit == SIM_T_DSW ? ns : high, SIM_E);

	if (limit == SIM_T_AH || limit == SIM_T_DHW)
		toggle(host, ns, limit == SIM_T_AH ? SIM_RS : SIM_D0);
	if (limit == SIM_T_LOW || limit == SIM_T_CYCLE)
		toggle(host, limit == SIM_T_LOW ? ns : ns - high, SIM_E);
}

static void run_serial(struct host *host, enum sim_limit limit, u32 ns)
{
	toggle(host, 0, SIM_SCS);
	toggle(host, HOST_STEP_NS, SIM_SCS);
	if (limit == SIM_T_DSW)
		toggle(host, HOST_STEP_NS, SIM_SID);
	toggle(host, limit == SIM_T_AS || limit == SIM_T_DSW ? ns :
	       HOST_STEP_NS, SIM_SCLK);

	if (limit == SIM_T_AH || limit == SIM_T_DHW)
		toggle(host, ns, limit == SIM_T_AH ? SIM_SCS : SIM_SID);
	if (limit == SIM_T_CYCLE) {
		toggle(host, ns / 2, SIM_SCLK);
		toggle(host, ns - ns / 2, SIM_SCLK);
	}
}

static struct host *run(struct kunit *test, const char *panel,
			enum sim_limit limit, u32 ns)
{
	char description[SIM_TEXT_SIZE];
	struct host *host;

	snprintf(description, sizeof(description), "%s running osc=100000000",
		 panel);
	host = host_new(test, description);
	if (limit == SIM_T_RESET) {
		toggle(host, 0, SIM_RESET);
		toggle(host, ns, SIM_RESET);
	} else if (sim_panel_config(host->panel)->serial) {
		run_serial(host, limit, ns);
	} else {
		run_parallel(host, limit, ns);
	}
	return host;
}

static void bus_limit_is_exact(struct kunit *test)
{
	const struct bus_limits *limits = test->param_value;
	const struct sim_violation *violation;
	enum sim_limit limit;
	struct host *host;

	for (limit = 0; limit < SIM_LIMITS; limit++) {
		const char *name = sim_limit_name(limit);
		u32 ns = limits->ns[limit];

		if (!ns)
			continue;
		host = run(test, limits->panel, limit, ns);
		EXPECT_COMPLAINTS(test, host, "");

		host = run(test, limits->panel, limit, ns - 1);
		KUNIT_ASSERT_EQ_MSG(test, host_counters(host)->violations, 1,
				    "%s", name);
		KUNIT_EXPECT_EQ(test, host_counters(host)->by_limit[limit], 1);
		violation = sim_panel_violation(host->panel, 0);
		KUNIT_EXPECT_EQ(test, violation->kind, SIM_TIMING);
		KUNIT_EXPECT_STREQ(test, violation->name, name);
		KUNIT_EXPECT_EQ(test, violation->needed, ns);
		KUNIT_EXPECT_EQ(test, violation->measured, ns - 1);
	}
}

#define RAM(byte)	(0x100 | (byte))

/* After some bytes, the last of them at time 0, a write must wait @ns. */
static const struct wait {
	const char *panel;
	u16 bytes[3];
	u32 ns;
	enum sim_kind kind;
} waits[] = {
	{ "hd44780 running", { 0x80 }, 55422, SIM_BUSY },
	{ "hd44780 running", { RAM('a') }, 61106, SIM_BUSY },
	{ "hd44780 running", { 0x01 }, 2174211, SIM_BUSY },
	{ "hd44780 running", { 0x02 }, 2174211, SIM_BUSY },
	{ "hd44780 running osc=typical", { 0x38 }, 39000, SIM_BUSY },
	{ "hd44780 running ws0010", { 0x01 }, 6200000, SIM_BUSY },
	{ "hd44780", { }, 40000000, SIM_POWER },
	{ "hd44780 warm", { 0x30 }, 4100000, SIM_POWER },
	{ "hd44780 warm", { 0x30, 0x30 }, 100000, SIM_POWER },
	{ "hd44780 warm", { 0x30, 0x30, 0x30 }, 55422, SIM_BUSY },
	{ "ks0108", { 0x3f }, 20000, SIM_BUSY },
	{ "ks0108 osc=typical", { RAM(1) }, 12000, SIM_BUSY },
	{ "ks0108 osc=half", { RAM(1) }, 40000, SIM_BUSY },
	{ "ks0108 osc=half busy=shortest", { RAM(1) }, 13334, SIM_BUSY },
	{ "ks0108 osc=50000", { RAM(1) }, 60000, SIM_BUSY },
	{ "lc7981", { 0x0c, RAM(1) }, 20000, SIM_BUSY },
	{ "lc7981", { 0x0f, RAM(1) }, 72000, SIM_BUSY },
	{ "lc7981 osc=typical", { 0x0a, RAM(1) }, 10000, SIM_BUSY },
	{ "st7920 running", { 0x80 }, 82724, SIM_BUSY },
	{ "st7920 running osc=typical", { RAM(1), RAM(1) }, 72000,
	  SIM_BUSY },
	{ "st7920 running", { 0x01 }, 10000000, SIM_BUSY },
	{ "st7920 running", { 0x34, 0x01 }, 82724, SIM_BUSY },
	{ "st7920", { }, 40000000, SIM_POWER },
	{ "st7920 warm", { 0x30 }, 100000, SIM_POWER },
	{ "st7920 warm", { 0x30, 0x30 }, 82724, SIM_BUSY },
	{ "st7920 warm", { 0x30, 0x0c }, 100000, SIM_POWER },
};

static void name_wait(const struct wait *wait, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s, %x %x %x", wait->panel,
		 wait->bytes[0], wait->bytes[1], wait->bytes[2]);
}

KUNIT_ARRAY_PARAM(waits, waits, name_wait);

static struct host *start_wait(struct kunit *test, const struct wait *wait)
{
	struct host *host = host_new(test, wait->panel);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wait->bytes) && wait->bytes[i]; i++) {
		host->now += HOST_REST_NS;
		host_pulse(host, wait->bytes[i] >> 8, wait->bytes[i]);
	}
	EXPECT_COMPLAINTS(test, host, "");
	return host;
}

static void early_write_is_dropped(struct kunit *test)
{
	const struct wait *wait = test->param_value;
	const struct sim_violation *violation;
	unsigned int early;

	for (early = 0; early <= 1; early++) {
		struct host *host = start_wait(test, wait);

		host->now += wait->ns - early - 3 * HOST_STEP_NS;
		host_pulse(host, INSTRUCTION, HARMLESS);
		KUNIT_EXPECT_EQ(test, host_counters(host)->instructions, !early);
		KUNIT_ASSERT_EQ(test, host_counters(host)->violations, early);
		if (!early)
			continue;
		violation = sim_panel_violation(host->panel, 0);
		KUNIT_EXPECT_EQ(test, violation->kind, wait->kind);
		KUNIT_EXPECT_EQ(test, violation->time, host->now);
		KUNIT_EXPECT_EQ(test, violation->needed, wait->ns);
		KUNIT_EXPECT_EQ(test, violation->measured, wait->ns - 1);
	}
}

static void flag_clears_on_time(struct kunit *test)
{
	const struct wait *wait = test->param_value;
	unsigned int early;

	for (early = 0; early <= 1; early++) {
		struct host *host = start_wait(test, wait);

		host->now += wait->ns - early - 3 * HOST_STEP_NS;
		KUNIT_EXPECT_EQ(test, host_read_pulse(host, INSTRUCTION) >> 7,
				early);
		EXPECT_COMPLAINTS(test, host, "");
	}
}

static void serial_byte_waits_for_the_last(struct kunit *test)
{
	unsigned int early;

	for (early = 0; early <= 1; early++) {
		struct host *host = host_new(test, "st7920 serial running");
		unsigned int edge;
		u64 latched;

		host_serial(host, 0xfa4010, 24);
		latched = host->now;
		for (edge = 0; edge < 31; edge++)
			toggle(host, 1000, SIM_SCLK);
		host->now = latched + 82724 - early;
		toggle(host, 0, SIM_SCLK);
		KUNIT_EXPECT_EQ(test, host_counters(host)->data_bytes,
				2 - early);
		EXPECT_COMPLAINTS(test, host,
				  early ? "busy: execution time" : "");
	}
}

static void early_nibble_spoils_its_byte(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 4bit running early=counted");

	host_pulse(host, DATA, 'a');
	host_pulse(host, DATA, ('a' & 0xf) << 4);
	host_pulse(host, DATA, 'b');
	host->now += HOST_REST_NS;
	host_pulse(host, DATA, ('b' & 0xf) << 4);
	host_print(host, "c");
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "ac");
	EXPECT_COMPLAINTS(test, host, "busy: data time");
}

static void early_ram_read_is_wrong(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running");

	host_pulse(host, INSTRUCTION, 0x80);
	KUNIT_EXPECT_NE(test, host_read(host, DATA), ' ');
	KUNIT_EXPECT_EQ(test, host_read(host, INSTRUCTION), 0);
	EXPECT_COMPLAINTS(test, host, "busy: instruction time");
}

static void forgiving_panel_obeys_and_reports(struct kunit *test)
{
	struct host *host = host_new(test, "hd44780 running forgiving");

	host_pulse(host, DATA, 'a');
	host_pulse(host, DATA, 'b');
	KUNIT_EXPECT_STREQ(test, host_row(host, 0), "ab");
	EXPECT_COMPLAINTS(test, host, "busy: data time");
}

static void sample_period_excuses_what_it_hides(struct kunit *test)
{
	struct host *host = run(test, "hd44780 sample=100", SIM_T_HIGH, 351);

	KUNIT_EXPECT_EQ(test, host_counters(host)->unjudged, 1);
	EXPECT_COMPLAINTS(test, host, "");
	host = run(test, "hd44780 sample=100", SIM_T_HIGH, 350);
	EXPECT_COMPLAINTS(test, host, "timing: PWEH");
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(bus_limit_is_exact, bus_limits_gen_params),
	KUNIT_CASE_PARAM(early_write_is_dropped, waits_gen_params),
	KUNIT_CASE_PARAM(flag_clears_on_time, waits_gen_params),
	KUNIT_CASE(serial_byte_waits_for_the_last),
	KUNIT_CASE(early_nibble_spoils_its_byte),
	KUNIT_CASE(early_ram_read_is_wrong),
	KUNIT_CASE(forgiving_panel_obeys_and_reports),
	KUNIT_CASE(sample_period_excuses_what_it_hides),
	{}
};

static struct kunit_suite suite = { .name = "sim-limits", .test_cases = cases };

kunit_test_suite(suite);
