// SPDX-License-Identifier: GPL-2.0-only
/*
 * The timing helper. Pin writes are free here, so nothing but the helper's own
 * waits can keep a limit.
 */

#include "wires.h"

#define CYCLES		200
#define SHORT_NS	50
#define LONG_NS		5000
#define EXEC_NS		20000

struct limit {
	const char *name;
	enum monolcd_limit ours;
	enum sim_limit judged_as;
};

static const struct limit limits[MONOLCD_LIMITS] = {
	{ "tAS", MONOLCD_ADDRESS_SETUP, SIM_T_AS },
	{ "tAH", MONOLCD_ADDRESS_HOLD, SIM_T_AH },
	{ "tDSW", MONOLCD_DATA_SETUP, SIM_T_DSW },
	{ "tDHW", MONOLCD_DATA_HOLD, SIM_T_DHW },
	{ "E high", MONOLCD_ENABLE_HIGH, SIM_T_HIGH },
	{ "E low", MONOLCD_ENABLE_LOW, SIM_T_LOW },
	{ "cycle", MONOLCD_CYCLE, SIM_T_CYCLE },
	{ "tDDR", MONOLCD_READ_DELAY, SIM_T_DDR },
};

KUNIT_ARRAY_PARAM_DESC(limit, limits, name);

struct bench {
	struct wires wires;
	struct monolcd_timing timing;
	u32 table[MONOLCD_LIMITS];
};

/* The panel gets the table as it is now; the helper sees later changes too. */
static void connect(struct kunit *test, struct bench *bench)
{
	struct sim_config *config = &bench->wires.config;
	unsigned int i;

	wires_describe(&bench->wires, test, "ks0108 64x64 running");
	config->wired |= SIM_BIT(SIM_DIR);
	for (i = 0; i < MONOLCD_LIMITS; i++)
		config->limit_ns[limits[i].judged_as] =
			bench->table[limits[i].ours];
	config->limit_ns[SIM_T_HIGH_READ] = config->limit_ns[SIM_T_HIGH];

	wires_power_on(&bench->wires);
	monolcd_timing_init(&bench->timing, &bench->wires.pins,
			    &bench->wires.clock, bench->table);
}

static struct bench *bench_with_one_long(struct kunit *test,
					 enum monolcd_limit limit)
{
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, bench);
	memset32(bench->table, SHORT_NS, MONOLCD_LIMITS);
	bench->table[limit] = LONG_NS;
	connect(test, bench);

	return bench;
}

/* Reads and writes back to back, so that each limit is at times the last. */
static int run_cycles(struct bench *bench)
{
	unsigned int i;
	u32 lines;
	int ret = 0;

	for (i = 0; ret >= 0 && i < CYCLES; i++) {
		lines = BIT(MONOLCD_E) | BIT(MONOLCD_CS1) |
			wires_random(&bench->wires, BIT(MONOLCD_RS + 1));
		if (wires_random(&bench->wires, 3))
			ret = monolcd_timing_write(&bench->timing, lines, 0);
		else
			ret = monolcd_timing_read(&bench->timing,
						  lines | MONOLCD_DATA_LINES, 0);
	}

	return min(ret, 0);
}

static void expect_limits_kept(struct kunit *test, struct bench *bench)
{
	const struct sim_counters *counters = wires_counters(&bench->wires);

	KUNIT_EXPECT_EQ(test, counters->by_kind[SIM_TIMING], 0);
	KUNIT_EXPECT_EQ(test, counters->by_kind[SIM_CONTENTION], 0);
}

static void keeps_each_limit(struct kunit *test)
{
	const struct limit *limit = test->param_value;
	struct bench *bench = bench_with_one_long(test, limit->ours);

	KUNIT_ASSERT_EQ(test, run_cycles(bench), 0);
	KUNIT_EXPECT_EQ(test, wires_counters(&bench->wires)->pulses, CYCLES);
	expect_limits_kept(test, bench);
}

/* Shows both that the test above can fail and that no time is wasted. */
static void one_nanosecond_less_breaks_it(struct kunit *test)
{
	const struct limit *limit = test->param_value;
	struct bench *bench = bench_with_one_long(test, limit->ours);

	bench->table[limit->ours]--;
	KUNIT_ASSERT_EQ(test, run_cycles(bench), 0);
	KUNIT_EXPECT_GT(test,
			wires_counters(&bench->wires)->by_limit[limit->judged_as],
			0);
}

static void keeps_any_table_at_any_pin_speed(struct kunit *test)
{
	struct bench *bench = bench_with_one_long(test, MONOLCD_CYCLE);
	struct rnd_state random = bench->wires.random;
	unsigned int round, i;

	for (round = 0; round < 100; round++) {
		for (i = 0; i < MONOLCD_LIMITS; i++)
			bench->table[i] = 1 + prandom_u32_state(&random) % 2000;
		connect(test, bench);
		bench->wires.jitter_ns = round % 2 ? round * 10 : 0;

		KUNIT_ASSERT_EQ(test, run_cycles(bench), 0);
		expect_limits_kept(test, bench);
	}
}

static void keeps_limits_after_a_failed_pin_write(struct kunit *test)
{
	struct bench *bench = bench_with_one_long(test, MONOLCD_ADDRESS_HOLD);
	unsigned int access;

	for (access = 1; access < 200; access++) {
		bench->wires.fail_in = access;
		KUNIT_ASSERT_EQ(test, run_cycles(bench), -EIO);
		KUNIT_ASSERT_EQ(test, monolcd_timing_end_cycle(&bench->timing),
				0);
	}
	KUNIT_ASSERT_EQ(test, run_cycles(bench), 0);
	expect_limits_kept(test, bench);
}

static void time_already_spent_counts(struct kunit *test)
{
	struct bench *bench = bench_with_one_long(test, MONOLCD_ENABLE_LOW);
	struct monolcd_timing *timing = &bench->timing;
	u64 fell;

	monolcd_timing_write(timing, BIT(MONOLCD_E), 0);
	fell = bench->wires.now;
	bench->wires.now += LONG_NS / 2;
	monolcd_timing_write(timing, BIT(MONOLCD_E), 0);

	KUNIT_EXPECT_EQ(test, bench->wires.now, fell + LONG_NS + SHORT_NS);
}

static void only_e_is_left_when_the_chip_is_ready(struct kunit *test)
{
	struct bench *bench = bench_with_one_long(test, MONOLCD_ADDRESS_SETUP);
	u64 ready = bench->wires.now + EXEC_NS;

	monolcd_timing_write(&bench->timing,
			     BIT(MONOLCD_E) | BIT(MONOLCD_RS) | 0x55, ready);

	KUNIT_EXPECT_EQ(test, bench->wires.now, ready + SHORT_NS);
}

static void unchanged_pins_are_not_written(struct kunit *test)
{
	struct bench *bench = bench_with_one_long(test, MONOLCD_CYCLE);
	u32 lines = BIT(MONOLCD_E) | BIT(MONOLCD_RS) | 0x55;

	monolcd_timing_write(&bench->timing, lines, 0);
	/* One data line and the two edges of E; a fourth write would fail. */
	bench->wires.fail_in = 4;

	KUNIT_EXPECT_EQ(test, monolcd_timing_write(&bench->timing, lines ^ 1, 0),
			0);
}

static struct kunit_case timing_cases[] = {
	KUNIT_CASE_PARAM(keeps_each_limit, limit_gen_params),
	KUNIT_CASE_PARAM(one_nanosecond_less_breaks_it, limit_gen_params),
	KUNIT_CASE(keeps_any_table_at_any_pin_speed),
	KUNIT_CASE(keeps_limits_after_a_failed_pin_write),
	KUNIT_CASE(time_already_spent_counts),
	KUNIT_CASE(only_e_is_left_when_the_chip_is_ready),
	KUNIT_CASE(unchanged_pins_are_not_written),
	{ }
};

static struct kunit_suite timing_suite = {
	.name = "monolcd-timing",
	.test_cases = timing_cases,
};

kunit_test_suite(timing_suite);
