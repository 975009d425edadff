// SPDX-License-Identifier: GPL-2.0-only
/* The choice of a number, against the rule of a Raspberry Pi kernel's fbdev. */
#include <kunit/test.h>

#include "fb/number.c"

struct machine {
	DECLARE_BITMAP(taken, FB_MAX);
	struct ida held;
	int given, attempts, error;
};

/* A request is granted if it is free; otherwise the lowest free is given. */
static int attempt(void *context, unsigned int number)
{
	struct machine *machine = context;

	machine->attempts++;
	if (machine->error)
		return machine->error;

	machine->given = number;
	if (test_bit(number, machine->taken))
		machine->given = find_first_zero_bit(machine->taken, FB_MAX);
	if (number && !machine->given)
		return -EAGAIN;

	__set_bit(machine->given, machine->taken);
	return 0;
}

static int add_panel(struct machine *machine, unsigned int first)
{
	int asked = monolcd_fb_find_number(&machine->held, first, attempt,
					   machine);

	return asked < 0 ? asked : machine->given;
}

static void panels_count_from_1_at_the_first_attempt(struct kunit *test)
{
	struct machine *machine = test->priv;

	for (int number = 1; number <= 3; number++)
		KUNIT_EXPECT_EQ(test, add_panel(machine, 1), number);
	KUNIT_EXPECT_EQ(test, machine->attempts, 3);
	KUNIT_EXPECT_EQ(test, add_panel(machine, 7), 7);
	KUNIT_EXPECT_EQ(test, add_panel(machine, 0), 0);
}

/* Every way in which other drivers can hold fb0 to fb5. */
static void panels_get_the_lowest_free_from_1(struct kunit *test)
{
	struct machine *machine = test->priv;

	for (unsigned long others = 0; others < BIT(6); others++) {
		machine->taken[0] = others;
		ida_destroy(&machine->held);
		for (int panel = 0; panel < 3; panel++) {
			int wanted = find_next_zero_bit(machine->taken, FB_MAX, 1);

			KUNIT_ASSERT_EQ(test, add_panel(machine, 1), wanted);
		}
	}
}

static void fb0_is_the_last_resort(struct kunit *test)
{
	struct machine *machine = test->priv;

	bitmap_set(machine->taken, 1, FB_MAX - 1);
	KUNIT_EXPECT_EQ(test, add_panel(machine, 1), 0);
}

static void a_failure_holds_no_number(struct kunit *test)
{
	struct machine *machine = test->priv;

	machine->error = -ENOMEM;
	KUNIT_EXPECT_EQ(test, add_panel(machine, 1), -ENOMEM);
	KUNIT_EXPECT_TRUE(test, ida_is_empty(&machine->held));
}

static int number_init(struct kunit *test)
{
	struct machine *machine = kunit_kzalloc(test, sizeof(*machine),
						GFP_KERNEL);

	if (!machine)
		return -ENOMEM;

	ida_init(&machine->held);
	test->priv = machine;
	return 0;
}

static void number_exit(struct kunit *test)
{
	struct machine *machine = test->priv;

	if (machine)
		ida_destroy(&machine->held);
}

static struct kunit_case number_cases[] = {
	KUNIT_CASE(panels_count_from_1_at_the_first_attempt),
	KUNIT_CASE(panels_get_the_lowest_free_from_1),
	KUNIT_CASE(fb0_is_the_last_resort),
	KUNIT_CASE(a_failure_holds_no_number),
	{}
};

static struct kunit_suite number_suite = {
	.name = "monolcd-fb-number",
	.init = number_init,
	.exit = number_exit,
	.test_cases = number_cases,
};

kunit_test_suite(number_suite);
