// SPDX-License-Identifier: GPL-2.0-only
/* With the busy flag, most bytes go at a measured pace, and none too soon. */

#include <kunit/device.h>

#include "board.h"

/* Enough for a KS0108's longest time to have been seen and confirmed. */
#define LEARNING_BYTES	12000
#define PREEMPTED_NS	(3 * NSEC_PER_MSEC)

struct chip {
	const struct monolcd_controller *controller;
	const char *model;
};

static const struct chip chips[] = {
	{ &monolcd_hd44780, "hd44780 4bit" },
	{ &monolcd_hd44780, "hd44780 flag=latched" },
	{ &monolcd_ks0108, "ks0108" },
	{ &monolcd_ks0108, "ks0108 busy=shortest" },
	{ &monolcd_ks0108, "ks0108 busy=random" },
	{ &monolcd_ks0108, "ks0108 busy=rare" },
	{ &monolcd_lc7981, "lc7981" },
	{ &monolcd_st7920, "st7920" },
	{ &monolcd_st7920, "st7920 4bit flag=latched" },
};

KUNIT_ARRAY_PARAM_DESC(chip, chips, model);

static struct board *board_of(struct kunit *test, const char *words,
			      const char *flag)
{
	struct setup *setup = kunit_kzalloc(test, sizeof(*setup), GFP_KERNEL);
	char *model = kunit_kzalloc(test, SIM_TEXT_SIZE, GFP_KERNEL);
	const struct chip *chip = test->param_value;

	KUNIT_ASSERT_TRUE(test, setup && model);
	snprintf(model, SIM_TEXT_SIZE, "%s %s", chip->model, words);
	*setup = (struct setup) { chip->controller, model, BUSY_FLAG };
	if (flag)
		setup->properties[0] = PROPERTY_ENTRY_BOOL(flag);

	return board_new(test, setup);
}

/* Frees the device's name for the next board. */
static void board_end(struct board *board)
{
	kunit_device_unregister(board->wires.test, board->lcd.dev);
}

static const struct sim_counters *new_frame(struct board *board)
{
	picture_fill(board);

	return board_measure(board);
}

static void learn(struct board *board)
{
	unsigned long until = board->lcd.bytes + LEARNING_BYTES;

	if (!board->lcd.interface.varying_ns)
		until = board->lcd.bytes + 1000;
	while (board->lcd.bytes < until)
		new_frame(board);
}

static bool polls_few(struct board *board)
{
	const struct sim_counters *counters = new_frame(board);

	return counters->status_reads < counters->data_bytes / 4;
}

static void repair(struct board *board)
{
	monolcd_lcd_doubt(&board->lcd, MONOLCD_SUSPECT);
	board_measure(board);
}

static void any_oscillator_is_safe_and_sampled(struct kunit *test)
{
	static const char *const speeds[] = {
		"osc=half", "osc=slowest", "osc=typical", "osc=fastest",
	};
	struct board *board;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(speeds); i++) {
		board = board_of(test, speeds[i], NULL);
		learn(board);
		KUNIT_EXPECT_TRUE_MSG(test, polls_few(board), "%s", speeds[i]);
		repair(board);
		new_frame(board);
		board_end(board);
	}
}

/* With no repair to measure afresh: frames for a minute, or a minute's pause. */
static void a_drifting_clock_is_followed(struct kunit *test)
{
	static const char *const drifts[] = {
		"osc=half drift=-10", "osc=typical drift=-10",
		"osc=typical drift=+10",
	};
	unsigned int i, round;
	struct board *board;

	for (i = 0; i < ARRAY_SIZE(drifts); i++) {
		board = board_of(test, drifts[i], NULL);
		learn(board);
		for (round = 0; round < 22; round++) {
			board->wires.now += (round < 20 ? 3ULL : 60) * NSEC_PER_SEC;
			new_frame(board);
		}
		board_end(board);
	}
}

/* Far beyond any margin, so only the polls that fall due can keep up. */
static void a_clock_that_keeps_slowing_is_followed(struct kunit *test)
{
	struct board *board = board_of(test, "osc=typical", NULL);
	u32 hz = board->wires.config.osc_hz;
	unsigned int round;

	if (board->wires.config.busy_time == SIM_BUSY_RARE)
		kunit_skip(test, "only the polls of a repair meet so rare a time");

	learn(board);
	for (round = 0; round < 40; round++) {
		board->wires.now += 10ULL * NSEC_PER_SEC;
		hz -= hz / 60;
		wires_fault(&board->wires, SIM_OSCILLATOR, hz);
		new_frame(board);
	}
}

static void preempt_at_times(void *context)
{
	struct wires *wires = context;

	if (!wires_random(wires, 200))
		wires->now += wires_random(wires, PREEMPTED_NS);
}

static void slow_pins_and_preemption_do_not_mislead(struct kunit *test)
{
	static const u32 jitters_ns[] = { 0, 300, 3000, 100000 };
	struct board *board;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(jitters_ns); i++) {
		board = board_of(test, "osc=half", NULL);
		board->wires.jitter_ns = jitters_ns[i];
		board->wires.watch = preempt_at_times;
		board->wires.watch_context = &board->wires;
		learn(board);
		repair(board);
		new_frame(board);
		board_end(board);
	}
}

static void a_sudden_slowing_is_mended_by_the_next_repair(struct kunit *test)
{
	struct board *board = board_of(test, "osc=typical", NULL);

	learn(board);
	wires_fault(&board->wires, SIM_OSCILLATOR,
		    board->wires.config.osc_hz / 2);
	picture_fill(board);
	KUNIT_ASSERT_EQ(test, monolcd_lcd_show(&board->lcd, &board->frame, true),
			0);

	board->wires.now += NSEC_PER_SEC;
	monolcd_lcd_doubt(&board->lcd, MONOLCD_SUSPECT);
	KUNIT_ASSERT_EQ(test, monolcd_lcd_show(&board->lcd, &board->frame, true),
			0);
	KUNIT_EXPECT_TRUE(test, picture_is_shown(board));
	learn(board);
}

static u64 byte_ns(struct board *board)
{
	const struct sim_counters *counters = new_frame(board);

	return div_u64(counters->last_change - counters->first_change,
		       counters->data_bytes);
}

static void damage(struct board *board)
{
	unsigned long repairs = board->lcd.repairs;

	while (board->lcd.repairs == repairs) {
		wires_fault(&board->wires, SIM_FLIP_RAM,
			    wires_random(&board->wires, U32_MAX));
		repair(board);
	}
}

static void damage_lengthens_the_wait_and_at_last_ends_sampling(struct kunit *test)
{
	struct board *board = board_of(test, "", NULL);
	const struct sim_counters *counters;
	unsigned int round;
	u64 before;

	learn(board);
	before = byte_ns(board);
	for (round = 0; round < 2; round++)
		damage(board);
	learn(board);
	KUNIT_EXPECT_GT(test, byte_ns(board), before + before / 16);
	KUNIT_EXPECT_TRUE(test, polls_few(board));

	for (round = 0; round < 2; round++)
		damage(board);
	learn(board);
	counters = new_frame(board);
	KUNIT_EXPECT_GE(test, counters->status_reads, counters->data_bytes);
}

static void every_byte_is_polled_on_request(struct kunit *test)
{
	struct board *board = board_of(test, "", "monolcd,poll-every-byte");
	const struct sim_counters *counters;

	learn(board);
	wires_fault(&board->wires, SIM_OSCILLATOR,
		    board->wires.config.osc_hz / 2);
	counters = new_frame(board);
	KUNIT_EXPECT_GE(test, counters->status_reads, counters->data_bytes);
}

static struct kunit_case sampling_cases[] = {
	KUNIT_CASE_PARAM(any_oscillator_is_safe_and_sampled, chip_gen_params),
	KUNIT_CASE_PARAM(a_drifting_clock_is_followed, chip_gen_params),
	KUNIT_CASE_PARAM(a_clock_that_keeps_slowing_is_followed, chip_gen_params),
	KUNIT_CASE_PARAM(slow_pins_and_preemption_do_not_mislead,
			 chip_gen_params),
	KUNIT_CASE_PARAM(a_sudden_slowing_is_mended_by_the_next_repair,
			 chip_gen_params),
	KUNIT_CASE_PARAM(damage_lengthens_the_wait_and_at_last_ends_sampling,
			 chip_gen_params),
	KUNIT_CASE_PARAM(every_byte_is_polled_on_request, chip_gen_params),
	{ }
};

static struct kunit_suite sampling_suite = {
	.name = "monolcd-sampling",
	.test_cases = sampling_cases,
};

kunit_test_suite(sampling_suite);
