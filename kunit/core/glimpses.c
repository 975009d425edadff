// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the glass shows between two pin changes. The thread may be preempted at
 * any of them, so whatever is there can be seen.
 */

#include "board.h"

#define ROUNDS		3

/**
 * struct watch - the pictures that may be seen
 * @board: whose glass it is
 * @size: bytes in a picture
 * @allowed: two pictures, which may be the same
 * @in_part: so is any part of them, as chips light one after the other
 * @seen: the last one rendered
 * @look: its fingerprint
 * @wrong: it is neither of those allowed
 * @glimpses: pin changes after which the glass was wrong
 * @pulses: the bus's pulses so far
 * @wrong_pulses: those that came while the glass was wrong
 */
struct watch {
	struct board *board;
	size_t size;
	u8 *allowed[2];
	bool in_part;
	u8 *seen;
	u64 look;
	bool wrong;
	unsigned int glimpses;
	u64 pulses;
	unsigned int wrong_pulses;
};

static bool is_allowed(const struct watch *watch)
{
	size_t i;

	if (!watch->in_part)
		return !memcmp(watch->seen, watch->allowed[0], watch->size) ||
		       !memcmp(watch->seen, watch->allowed[1], watch->size);

	for (i = 0; i < watch->size; i++)
		if (watch->seen[i] & ~(watch->allowed[0][i] |
				       watch->allowed[1][i]))
			return false;

	return true;
}

static void look_at_glass(void *context)
{
	struct watch *watch = context;
	struct wires *wires = &watch->board->wires;
	u64 look = sim_panel_look(wires->panel);

	if (watch->wrong)
		watch->wrong_pulses += wires_counters(wires)->pulses -
				       watch->pulses;
	watch->pulses = wires_counters(wires)->pulses;

	if (look != watch->look) {
		watch->look = look;
		sim_panel_picture(wires->panel, watch->seen);
		watch->wrong = !is_allowed(watch);
	}
	watch->glimpses += watch->wrong;
}

/* At first it allows only the dark. */
static struct watch *watch_new(struct board *board)
{
	struct kunit *test = board->wires.test;
	struct sim_state state;
	struct watch *watch;
	size_t size;

	sim_panel_state(board->wires.panel, &state);
	size = DIV_ROUND_UP(state.width, 8) * state.height;
	watch = kunit_kzalloc(test, sizeof(*watch) + 3 * size, GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, watch);

	watch->board = board;
	watch->size = size;
	watch->seen = (u8 *)(watch + 1);
	watch->allowed[0] = watch->seen + size;
	watch->allowed[1] = watch->seen + 2 * size;

	return watch;
}

/* Returns after how many pin changes the glass was wrong. */
static unsigned int watch_show(struct watch *watch, enum monolcd_doubt doubt,
			       bool on)
{
	struct board *board = watch->board;
	struct wires *wires = &board->wires;

	watch->look = ~sim_panel_look(wires->panel);
	watch->wrong = false;
	watch->glimpses = 0;
	watch->wrong_pulses = 0;
	wires->watch = look_at_glass;
	wires->watch_context = watch;

	monolcd_lcd_doubt(&board->lcd, doubt);
	KUNIT_ASSERT_EQ(wires->test, 0,
			monolcd_lcd_show(&board->lcd, &board->frame, on));
	wires->watch = NULL;
	wires_expect_no_violation(wires);

	return watch->glimpses;
}

/* Shows the frame, and allows it with its cursor and without. */
static void allow_frame(struct watch *watch)
{
	struct board *board = watch->board;
	struct monolcd_cells *cells = &board->frame.cells;
	bool cursor = cells->cursor, blink = cells->blink;

	if (board->lcd.glass.columns) {
		cells->cursor = false;
		cells->blink = false;
	}
	board_show(board);
	sim_panel_picture(board->wires.panel, watch->allowed[0]);

	if (board->lcd.glass.columns) {
		cells->cursor = cursor;
		cells->blink = blink;
	}
	board_show(board);
	sim_panel_picture(board->wires.panel, watch->allowed[1]);
}

/* Scrolled, or with a line and then a block for a cursor, and a row reversed. */
static void dress_frame(struct board *board, unsigned int round)
{
	struct monolcd_cells *cells = &board->frame.cells;

	if (board->lcd.glass.width) {
		picture_scroll(board, 5 * round);
		return;
	}

	picture_fill(board);
	cells->cursor_x %= board->lcd.glass.columns;
	cells->cursor = round == 1;
	cells->blink = round == 2;
	if (board->setup->controller == &monolcd_st7920)
		cells->reversed_rows = round;
}

static void a_repair_is_not_seen(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	struct watch *watch = watch_new(board);
	unsigned int round;

	for (round = 0; round < ROUNDS; round++) {
		dress_frame(board, round);
		allow_frame(watch);

		KUNIT_EXPECT_EQ(test, 0, watch_show(watch, MONOLCD_SUSPECT, true));
		KUNIT_EXPECT_TRUE(test, picture_is_shown(board));
		KUNIT_EXPECT_EQ(test, 0, watch_show(watch, MONOLCD_LOST, true));
		KUNIT_EXPECT_TRUE(test, picture_is_shown(board));
	}
}

static void dark_stays_dark(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	struct watch *watch = watch_new(board);
	struct sim_state state;
	unsigned int round;

	for (round = 0; round < ROUNDS; round++) {
		dress_frame(board, round);
		board_show(board);
		watch_show(watch, MONOLCD_SOUND, false);
		KUNIT_EXPECT_FALSE(test, watch->wrong);
		sim_panel_state(board->wires.panel, &state);
		KUNIT_EXPECT_FALSE(test, state.on);

		picture_change(board);
		KUNIT_EXPECT_EQ(test, 0, watch_show(watch, MONOLCD_SOUND, false));
		KUNIT_EXPECT_EQ(test, 0,
				watch_show(watch, MONOLCD_SUSPECT, false));
		KUNIT_EXPECT_EQ(test, 0, watch_show(watch, MONOLCD_LOST, false));
	}
	board_show(board);
}

/*
 * A chip wakes in 8-bit mode, where open DB0-3 are ones. So the nibble that
 * takes an ST7920 to four bits also turns its graphics on, until the next
 * instruction; and a WS0010's five zeros turn it on, until its function set,
 * one more nibble and Display Off are in.
 */
static unsigned int unavoidable_pulses(const struct board *board)
{
	const struct sim_config *config = &board->wires.config;

	if (!board->lcd.bus->four_bit || config->open_low)
		return 0;
	if (config->ws0010)
		return 9;

	return config->controller == SIM_ST7920 && !config->graphic_twice ? 2 : 0;
}

static void power_on_junk_is_not_seen(struct kunit *test)
{
	struct board *board = board_showing_noise(test, test->param_value);
	struct watch *watch = watch_new(board);

	allow_frame(watch);
	watch->in_part = true;
	wires_fault(&board->wires, SIM_POWER_CYCLE, 0);

	watch_show(watch, MONOLCD_COLD, true);
	KUNIT_EXPECT_LE(test, watch->wrong_pulses, unavoidable_pulses(board));
	KUNIT_EXPECT_TRUE(test, picture_is_shown(board));
}

static struct kunit_case glimpse_cases[] = {
	KUNIT_CASE_PARAM(a_repair_is_not_seen, behaviour_gen_params),
	KUNIT_CASE_PARAM(dark_stays_dark, behaviour_gen_params),
	KUNIT_CASE_PARAM(power_on_junk_is_not_seen, behaviour_gen_params),
	{ }
};

static struct kunit_suite glimpse_suite = {
	.name = "monolcd-glimpses",
	.test_cases = glimpse_cases,
	.attr.speed = KUNIT_SPEED_SLOW,
};

kunit_test_suite(glimpse_suite);
