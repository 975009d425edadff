// SPDX-License-Identifier: GPL-2.0-only
/* Only what has changed goes out. */

#include "board.h"

#define TEXT_LINE_DOTS	8

static struct board *board_without_cursor(struct kunit *test,
					  const struct setup *setup)
{
	struct board *board = board_showing_noise(test, setup);

	if (board->lcd.glass.columns) {
		board->frame.cells.cursor = false;
		board->frame.cells.blink = false;
		board_show(board);
	}

	return board;
}

static void the_same_frame_moves_no_pin(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);

	KUNIT_EXPECT_EQ(test, board_measure(board)->pin_changes, 0);
	KUNIT_EXPECT_EQ(test, board->i2c_bytes, 0);
}

static void one_dot_takes_an_address_and_its_byte(struct kunit *test)
{
	struct board *board = board_without_cursor(test, test->param_value);
	const struct monolcd_controller *controller = board->setup->controller;
	unsigned int unit = controller == &monolcd_st7920 ? 2 : 1;
	/* The LC7981 picks a register before each of its bytes. */
	unsigned int address = controller->chip == MONOLCD_HD44780 ? 1 :
			       controller == &monolcd_lc7981 ? 5 : 2;
	const struct monolcd_glass *glass = &board->lcd.glass;
	unsigned int size = glass->width / 8 * glass->height +
			    glass->columns * glass->rows, round;
	unsigned long bytes;

	for (round = 0; round < 50; round++) {
		bytes = board->lcd.bytes;
		board->frame.dots[wires_random(&board->wires, size)] ^= 0x10;

		KUNIT_EXPECT_EQ(test, board_measure(board)->data_bytes, unit);
		KUNIT_EXPECT_LE(test, board->lcd.bytes - bytes, address + unit);
	}
}

struct gap {
	const char *name;
	struct setup setup;
	unsigned int unit;
	/* The most unchanged units that are quicker to write than to skip. */
	unsigned int longest;
};

static const struct gap gaps[] = {
	{ "HD44780", { &monolcd_hd44780, "hd44780" }, 1, 0 },
	{ "HD44780 on I2C",
	  { &monolcd_hd44780, "hd44780 ywrobot", ON_I2C, 100000 }, 1, 1 },
	{ "LC7981", { &monolcd_lc7981, "lc7981" }, 1, 2 },
	{ "ST7920", { &monolcd_st7920, "st7920" }, 2, 0 },
	{ "ST7920 with fast timing",
	  { &monolcd_st7920, "st7920 osc=1300000", WRITE_ONLY, 0,
	    { PROPERTY_ENTRY_BOOL("monolcd,fast-timing") } }, 2, 2 },
};

KUNIT_ARRAY_PARAM_DESC(gap, gaps, name);

static void gaps_are_written_where_that_is_quicker(struct kunit *test)
{
	const struct gap *gap = test->param_value;
	struct board *board = board_without_cursor(test, &gap->setup);
	unsigned int units;

	for (units = 1; units < 5; units++) {
		board->frame.dots[0] ^= 1;
		board->frame.dots[(units + 1) * gap->unit] ^= 1;

		KUNIT_EXPECT_EQ(test, board_measure(board)->data_bytes,
				(units > gap->longest ? 2 : units + 2) *
				gap->unit);
	}
}

static const struct setup scrollers[] = {
	{ &monolcd_ks0108, "ks0108" },
	{ &monolcd_lc7981, "lc7981 ram=8192", WRITE_ONLY, 0, {
		PROPERTY_ENTRY_U32("monolcd,ram-size", 8192) } },
	{ &monolcd_lc7981, "lc7981 ram=2048", WRITE_ONLY, 0, {
		PROPERTY_ENTRY_U32("monolcd,ram-size", 65536) } },
	{ &monolcd_st7920, "st7920 128x32", WRITE_ONLY, 0, {
		PROPERTY_ENTRY_U32("monolcd,height", 32) } },
};

KUNIT_ARRAY_PARAM_DESC(scroller, scrollers, model);

static void a_scrolled_line_costs_one_line(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	unsigned int line = board->lcd.glass.width / 8 * TEXT_LINE_DOTS, round;

	/* Chance likenesses in these must not move the start line. */
	for (round = 0; round < 100; round++) {
		picture_fill(board);
		monolcd_lcd_show(&board->lcd, &board->frame, true);
	}

	for (round = 0; round < 40; round++) {
		picture_scroll(board, round < 30 ? TEXT_LINE_DOTS :
						   -TEXT_LINE_DOTS);
		KUNIT_EXPECT_LE(test, board_measure(board)->data_bytes, line);
	}
}

static void ks0108_chips_work_side_by_side(struct kunit *test)
{
	struct board *board = board_showing_noise(test, &scrollers[0]);
	const struct sim_counters *counters;

	picture_fill(board);
	counters = board_measure(board);

	KUNIT_EXPECT_LT(test, counters->last_change - counters->first_change,
			counters->busy_ns * 55 / 100);
}

static const struct setup backpacks[] = {
	{ &monolcd_hd44780, "cfah2004a ywrobot", ON_I2C, 100000, {
		PROPERTY_ENTRY_STRING("compatible", "crystalfontz,cfah2004a") } },
	{ &monolcd_hd44780, "hd44780 20x4 ywrobot", ON_I2C, 400000, {
		PROPERTY_ENTRY_STRING("compatible", "crystalfontz,cfah2004a") } },
};

KUNIT_ARRAY_PARAM_DESC(backpack, backpacks, model);

static void a_screen_on_i2c_takes_400_bytes_at_most(struct kunit *test)
{
	struct board *board = board_without_cursor(test, test->param_value);
	u8 *codes = board->frame.cells.codes;
	unsigned int round, i;

	/* First after an instruction, then with the counter anywhere. */
	for (round = 0; round < 20; round++) {
		for (i = 0; i < 80; i++)
			codes[i]++;
		KUNIT_EXPECT_EQ(test, board_measure(board)->data_bytes, 80);
		KUNIT_EXPECT_LE(test, board->i2c_bytes, 400);

		codes[wires_random(&board->wires, 80)]++;
		board_show(board);
	}
}

static struct kunit_case traffic_cases[] = {
	KUNIT_CASE_PARAM(the_same_frame_moves_no_pin, setup_gen_params),
	KUNIT_CASE_PARAM(one_dot_takes_an_address_and_its_byte, bus_gen_params),
	KUNIT_CASE_PARAM(gaps_are_written_where_that_is_quicker, gap_gen_params),
	KUNIT_CASE_PARAM(a_scrolled_line_costs_one_line, scroller_gen_params),
	KUNIT_CASE(ks0108_chips_work_side_by_side),
	KUNIT_CASE_PARAM(a_screen_on_i2c_takes_400_bytes_at_most,
			 backpack_gen_params),
	{ }
};

static struct kunit_suite traffic_suite = {
	.name = "monolcd-traffic",
	.test_cases = traffic_cases,
};

kunit_test_suite(traffic_suite);
