// SPDX-License-Identifier: GPL-2.0-only
/* The choice between writing through a gap and setting a new address. */

#include <kunit/test.h>

#include "core/shadow.h"

#define UNITS	9

static const struct monolcd_costs prices[] = {
	{ 1, 64400, 64400 },	/* HD44780 */
	{ 1, 422000, 602000 },	/* the same on I2C */
	{ 1, 21000, 45000 },	/* LC7981 */
	{ 2, 169600, 169600 },	/* ST7920 */
	{ 2, 63600, 169600 },	/* the same with fast timing */
	{ 1, 10, 55 },
	{ 2, 10, 1 },
};

static u32 cost_of_writing(const struct monolcd_costs *costs, u32 written)
{
	return hweight32(written) * costs->unit_ns +
	       hweight32(written & ~(written << 1)) * costs->seek_ns;
}

static u32 least_cost(const struct monolcd_costs *costs, u32 changed)
{
	u32 least = U32_MAX, written;

	for (written = 0; written < BIT(UNITS); written++)
		if ((written & changed) == changed)
			least = min(least, cost_of_writing(costs, written));

	return least;
}

static u32 planned_cost(struct kunit *test, const struct monolcd_costs *costs,
			u32 changed)
{
	unsigned int unit = costs->unit, i;
	struct monolcd_run run = { };
	s16 have[2 * UNITS] = { };
	u8 want[2 * UNITS] = { };
	struct monolcd_shadow shadow = { want, have, unit * UNITS };
	u32 cost = 0;

	/* Of a word, now the first byte differs and now the second. */
	for (i = 0; i < UNITS; i++)
		want[i * unit + (changed + i) % unit] = changed >> i & 1;

	while (monolcd_shadow_next_run(&shadow, costs, shadow.size, &run)) {
		KUNIT_ASSERT_EQ(test, run.start % unit + run.end % unit, 0);
		cost += costs->seek_ns +
			(run.end - run.start) / unit * costs->unit_ns;
		for (i = run.start; i < run.end; i++)
			have[i] = want[i];
	}
	for (i = 0; i < shadow.size; i++)
		KUNIT_ASSERT_EQ(test, have[i], want[i]);

	return cost;
}

static void runs_cost_what_brute_force_finds(struct kunit *test)
{
	const struct monolcd_costs *costs;
	u32 changed;

	for (costs = prices; costs < prices + ARRAY_SIZE(prices); costs++)
		for (changed = 0; changed < BIT(UNITS); changed++)
			KUNIT_ASSERT_EQ_MSG(test,
					    planned_cost(test, costs, changed),
					    least_cost(costs, changed),
					    "prices %td, changes %#x",
					    costs - prices, changed);
}

static struct kunit_case shadow_cases[] = {
	KUNIT_CASE(runs_cost_what_brute_force_finds),
	{ }
};

static struct kunit_suite shadow_suite = {
	.name = "monolcd-shadow",
	.test_cases = shadow_cases,
};

kunit_test_suite(shadow_suite);
