// SPDX-License-Identifier: GPL-2.0-only
/* The host's clock. Only lower bounds: a busy machine may always be late. */

#include <kunit/test.h>
#include <linux/sched/signal.h>
#include <linux/timekeeping.h>

#include "bus/clock.h"

static const u32 waits_ns[] = { 1, 60, 450, 4000, 20000, 62000, 3000000 };
#define FIRST_SLEEP	4

static void expect_whole_waits(struct kunit *test, struct monolcd_clock *clock,
			       unsigned int first, u32 margin_ns)
{
	unsigned int i;
	u64 began;

	for (i = 4 * first; i < 4 * ARRAY_SIZE(waits_ns); i++) {
		began = ktime_get_raw_ns();
		clock->wait_until(clock, clock->now(clock) + waits_ns[i / 4]);
		KUNIT_EXPECT_GE(test, ktime_get_raw_ns() - began,
				waits_ns[i / 4] + margin_ns);
	}
}

static void a_wait_allows_for_the_clocks_step(struct kunit *test)
{
	struct monolcd_clock clock;

	monolcd_clock_init_with_tick(&clock, 2000);
	expect_whole_waits(test, &clock, 0, 2000);
}

static void a_coarse_clock_gets_no_credit(struct kunit *test)
{
	struct monolcd_clock clock;
	u64 before;

	monolcd_clock_init_with_tick(&clock, 10 * NSEC_PER_MSEC);
	/* Shorter ones are a delay loop, which UML cannot calibrate. */
	expect_whole_waits(test, &clock, FIRST_SLEEP, 0);

	before = clock.now(&clock);
	schedule_timeout_uninterruptible(1);
	KUNIT_EXPECT_EQ(test, clock.now(&clock), before);
}

static void a_signal_neither_ends_a_wait_nor_stops_its_sleep(struct kunit *test)
{
	unsigned long sleeps = current->nvcsw;
	struct monolcd_clock clock;
	u64 began;

	monolcd_clock_init(&clock);
	allow_signal(SIGUSR1);
	send_sig(SIGUSR1, current, 1);
	KUNIT_ASSERT_TRUE(test, signal_pending(current));

	expect_whole_waits(test, &clock, 0, 0);
	began = ktime_get_raw_ns();
	clock.wait_until(&clock, clock.now(&clock) + 200 * NSEC_PER_MSEC);
	KUNIT_EXPECT_GE(test, ktime_get_raw_ns() - began, 200 * NSEC_PER_MSEC);
	KUNIT_EXPECT_GT(test, current->nvcsw, sleeps);

	flush_signals(current);
}

static struct kunit_case clock_cases[] = {
	KUNIT_CASE(a_wait_allows_for_the_clocks_step),
	KUNIT_CASE(a_coarse_clock_gets_no_credit),
	KUNIT_CASE(a_signal_neither_ends_a_wait_nor_stops_its_sleep),
	{ }
};

static struct kunit_suite clock_suite = {
	.name = "monolcd-clock",
	.test_cases = clock_cases,
};

kunit_test_suite(clock_suite);
