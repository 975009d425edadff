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
	  { 90, 10, 220, 20, 450, 450, 1000, 140 }, 20, 0 },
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

	for (round = 0; round < 40; round++) {
		picture_change(board);
		board_show(board);
	}
}

/* As after a reload or a reboot, which may have stopped it in mid-byte. */
static void starts_from_any_state(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	unsigned int rounds = board->lcd.glass.width ? 20 : 100;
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
		/* Half an instruction must be completed, whatever it makes. */
		KUNIT_ASSERT_LE(test, counters->violations,
				(u64)state.nibble_pending);
		KUNIT_ASSERT_EQ(test, counters->violations,
				counters->by_kind[SIM_PROTOCOL]);
	}
}

static void turns_off_and_comes_back(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	struct sim_state state;

	KUNIT_ASSERT_EQ(test, monolcd_lcd_show(&board->lcd, &board->frame, false),
			0);
	sim_panel_state(board->wires.panel, &state);
	KUNIT_EXPECT_FALSE(test, state.on);

	monolcd_lcd_doubt(&board->lcd, MONOLCD_SUSPECT);
	KUNIT_ASSERT_EQ(test, monolcd_lcd_show(&board->lcd, &board->frame, false),
			0);
	sim_panel_state(board->wires.panel, &state);
	KUNIT_EXPECT_FALSE(test, state.on);

	board_show(board);
}

static void a_needless_repair_is_not_seen(struct kunit *test)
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

static void st7920_reverses_rows(struct kunit *test)
{
	static const struct setup setup = {
		&monolcd_st7920, "st7920 128x32", WRITE_ONLY, 0, {
			PROPERTY_ENTRY_U32("monolcd,height", 32),
			PROPERTY_ENTRY_BOOL("monolcd,character-mode"),
		}
	};
	static const u8 steps[] = { 1, 3, 2, 0, 3 };
	struct board *board = board_showing_noise(test, &setup);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		board->frame.cells.reversed_rows = steps[i];
		board_show(board);
		monolcd_lcd_doubt(&board->lcd, MONOLCD_SUSPECT);
		board_show(board);
	}
}

static struct kunit_case controller_cases[] = {
	KUNIT_CASE_PARAM(tables_have_the_datasheets_figures,
			 datasheet_gen_params),
	KUNIT_CASE_PARAM(random_frames_arrive, setup_gen_params),
	KUNIT_CASE_PARAM(starts_from_any_state, setup_gen_params),
	KUNIT_CASE_PARAM(turns_off_and_comes_back, setup_gen_params),
	KUNIT_CASE_PARAM(a_needless_repair_is_not_seen, setup_gen_params),
	KUNIT_CASE(st7920_reverses_rows),
	{ }
};

static struct kunit_suite controller_suite = {
	.name = "monolcd-controllers",
	.test_cases = controller_cases,
};

kunit_test_suite(controller_suite);
