// SPDX-License-Identifier: GPL-2.0-only
/* A thread that flushes whenever it may keeps to its share of every second. */

#include <kunit/test.h>
#include <linux/math64.h>
#include <linux/prandom.h>

#include "core/share.h"

#define FLUSHES		2000

struct load {
	const char *name;
	u32 percent;
	u32 least_us;
	u32 most_us;
};

static const struct load loads[] = {
	{ "a KS0108 that spins", 33, 11700, 11700 },
	{ "an LC7981 that spins", 33, 35500, 35500 },
	{ "the largest glass", 33, 85000, 85000 },
	{ "ticks among frames", 33, 100, 35500 },
	{ "a small share", 5, 1000, 20000 },
	{ "a large share", 90, 1000, 85000 },
};

KUNIT_ARRAY_PARAM_DESC(load, loads, name);

struct flush {
	u64 began;
	u64 ended;
};

/* The busiest second starts with a flush, since each is all CPU time. */
static u64 busiest_second(const struct flush *flushes)
{
	u64 busiest = 0, used, end;
	unsigned int first, i;

	for (first = 0; first < FLUSHES; first++) {
		end = flushes[first].began + NSEC_PER_SEC;
		used = 0;
		for (i = first; i < FLUSHES && flushes[i].began < end; i++)
			used += min(flushes[i].ended, end) - flushes[i].began;
		busiest = max(busiest, used);
	}

	return busiest;
}

static void no_second_is_over_the_share(struct kunit *test)
{
	const struct load *load = test->param_value;
	u64 allowed = (u64)load->percent * (NSEC_PER_SEC / 100);
	struct monolcd_share share = { };
	u64 now = 0, cpu = 0, cost;
	struct rnd_state random;
	struct flush *flushes;
	unsigned int i;

	flushes = kunit_kcalloc(test, FLUSHES, sizeof(*flushes), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, flushes);
	prandom_seed_state(&random, 1);

	for (i = 0; i < FLUSHES; i++) {
		cost = i && prandom_u32_state(&random) % 4 ? load->least_us :
							     load->most_us;
		cost *= NSEC_PER_USEC;
		cpu += cost;
		flushes[i] = (struct flush) { now, now + cost };
		now += max(cost, monolcd_share_bill(&share, cpu, load->percent));
	}

	KUNIT_EXPECT_LE(test, busiest_second(flushes), allowed);
	/* Nor is more held back than the dearest flush. */
	KUNIT_EXPECT_GE(test, div64_u64(cpu * MSEC_PER_SEC, now) + 1,
			load->percent * 10 - load->most_us / USEC_PER_MSEC - 1);
}

static void a_whole_cpu_needs_no_rest(struct kunit *test)
{
	struct monolcd_share share = { };

	KUNIT_EXPECT_EQ(test, monolcd_share_bill(&share, NSEC_PER_SEC, 100), 0);
}

static struct kunit_case share_cases[] = {
	KUNIT_CASE_PARAM(no_second_is_over_the_share, load_gen_params),
	KUNIT_CASE(a_whole_cpu_needs_no_rest),
	{ }
};

static struct kunit_suite share_suite = {
	.name = "monolcd-share",
	.test_cases = share_cases,
};

kunit_test_suite(share_suite);
