// SPDX-License-Identifier: GPL-2.0-only
/* Each controller against its model, at the slowest oscillator. */

#include <kunit/device.h>

#include "board.h"

struct datasheet {
	const char *name;
	const struct monolcd_controller *controller;
	u32 limit_ns[MONOLCD_LIMITS];
	u32 exec_us;
	u32 clear_us;
};

/* tAS, tAH, tDSW, tDHW, E high, E low, cycle, tDDR: the longest of all sheets. */
static const struct datasheet datasheets[] = {
	{ "HD44780", &monolcd_hd44780,
	  { 60, 20, 195, 20, 450, 450, 1200, 360 }, 62, 3000 },
	{ "KS0108", &monolcd_ks0108,
	  { 140, 10, 200, 10, 450, 450, 1000, 320 }, 20, 0 },
	{ "LC7981", &monolcd_lc7981,
	  { 140, 10, 220, 20, 450, 450, 1000, 140 }, 20, 0 },
	{ "ST7920", &monolcd_st7920,
	  { 10, 20, 40, 20, 320, 320, 1800, 260 }, 83, 10000 },
};

KUNIT_ARRAY_PARAM_DESC(datasheet, datasheets, name);

/* On the wires a short tDSW would hide behind the longer E pulse. */
static void tables_have_the_datasheets_figures(struct kunit *test)
{
	const struct datasheet *sheet = test->param_value;
	struct device *dev = kunit_device_register(test, "plain");
	struct monolcd_lcd *lcd = kunit_kzalloc(test, sizeof(*lcd), GFP_KERNEL);

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	KUNIT_ASSERT_NOT_NULL(test, lcd);
	KUNIT_ASSERT_EQ(test, 0, devm_monolcd_lcd_configure(lcd, dev,
							    sheet->controller));
	KUNIT_EXPECT_MEMEQ(test, lcd->interface.limit_ns, sheet->limit_ns,
			   sizeof(sheet->limit_ns));
	KUNIT_EXPECT_EQ(test, lcd->exec_us, sheet->exec_us);
	KUNIT_EXPECT_EQ(test, lcd->clear_us, sheet->clear_us);
}

static void random_frames_arrive(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	unsigned int round;

	for (round = 0; round < 20; round++) {
		picture_change(board);
		board_show(board);
	}
}

/*
 * Half an instruction must be completed, whatever it makes. And grounded DB0-3
 * take an 8-bit ST7920 out of the extended set with its first function set.
 */
static bool first_byte_is_blind(const struct board *board,
				const struct sim_state *state)
{
	return state->nibble_pending ||
	       (board->setup->controller == &monolcd_st7920 &&
		board->wires.config.open_low && board->lcd.bus->four_bit &&
		!state->four_bit);
}

/* As after a reload or a reboot, which may have stopped it in mid-byte. */
static void starts_from_any_state(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	unsigned int rounds = board->lcd.glass.width ? 10 : 50;
	const struct sim_counters *counters = wires_counters(&board->wires);
	struct sim_state state;

	while (rounds--) {
		wires_fault(&board->wires, SIM_SCRAMBLE,
			    wires_random(&board->wires, U32_MAX));
		sim_panel_state(board->wires.panel, &state);
		sim_panel_reset_counters(board->wires.panel);
		monolcd_lcd_doubt(&board->lcd, MONOLCD_COLD);

		KUNIT_ASSERT_EQ(test, 0, monolcd_lcd_show(&board->lcd,
							  &board->frame, true));
		KUNIT_ASSERT_TRUE(test, picture_is_shown(board));
		KUNIT_ASSERT_LE(test, counters->violations,
				(u64)first_byte_is_blind(board, &state));
		KUNIT_ASSERT_EQ(test, counters->violations,
				counters->by_kind[SIM_PROTOCOL]);
	}
}

static void a_needless_repair_finds_nothing(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	const struct sim_counters *counters;

	monolcd_lcd_doubt(&board->lcd, MONOLCD_SUSPECT);
	counters = board_measure(board);

	KUNIT_EXPECT_EQ(test, counters->clears, 0);
	KUNIT_EXPECT_EQ(test, counters->display_offs, 0);
	KUNIT_EXPECT_EQ(test, board->lcd.refreshes, 1);
	KUNIT_EXPECT_EQ(test, board->lcd.repairs, 0);
	if (board->setup->wiring == BUSY_FLAG)
		KUNIT_EXPECT_EQ(test, counters->data_bytes, 0);
}

static const struct setup reversers[] = {
	{ &monolcd_st7920, "st7920 reverse=one", WRITE_ONLY, 0, {
		PROPERTY_ENTRY_BOOL("monolcd,character-mode") } },
	{ &monolcd_st7920, "st7920 reverse=each", WRITE_ONLY, 0, {
		PROPERTY_ENTRY_BOOL("monolcd,character-mode") } },
};

KUNIT_ARRAY_PARAM_DESC(reverser, reversers, model);

static void st7920_reverses_one_line(struct kunit *test)
{
	/* The rows that are asked for, and the line that they give. */
	static const u8 steps[][2] = {
		{ 1, 1 }, { 3, 1 }, { 2, 2 }, { 1, 1 }, { 0, 0 }, { 6, 2 },
		{ 4, 1 }, { 8, 2 }, { 15, 1 },
	};
	struct board *board = board_showing_noise(test, test->param_value);
	struct sim_state state;
	unsigned int i;

	for (i = 0; i < 2 * ARRAY_SIZE(steps); i++) {
		board->frame.cells.reversed_rows = steps[i / 2][0];
		if (i % 2)
			monolcd_lcd_doubt(&board->lcd, MONOLCD_SUSPECT);
		KUNIT_ASSERT_EQ(test, 0, monolcd_lcd_show(&board->lcd,
							  &board->frame, true));
		sim_panel_state(board->wires.panel, &state);
		KUNIT_EXPECT_EQ(test, state.reversed, steps[i / 2][1]);
	}
	wires_expect_no_violation(&board->wires);
}

static struct kunit_case controller_cases[] = {
	KUNIT_CASE_PARAM(tables_have_the_datasheets_figures,
			 datasheet_gen_params),
	KUNIT_CASE_PARAM(random_frames_arrive, behaviour_gen_params),
	KUNIT_CASE_PARAM(starts_from_any_state, behaviour_gen_params),
	KUNIT_CASE_PARAM(a_needless_repair_finds_nothing, setup_gen_params),
	KUNIT_CASE_PARAM(st7920_reverses_one_line, reverser_gen_params),
	{ }
};

static struct kunit_suite controller_suite = {
	.name = "monolcd-controllers",
	.test_cases = controller_cases,
};

kunit_test_suite(controller_suite);
