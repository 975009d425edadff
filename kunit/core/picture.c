// SPDX-License-Identifier: GPL-2.0-only
/* Random frames, and whether a simulated panel shows one. */

#include "board.h"

static u8 *picture_bytes(struct board *board, unsigned int *size)
{
	const struct monolcd_glass *glass = &board->lcd.glass;

	*size = glass->width / 8 * glass->height + glass->columns * glass->rows;

	return glass->width ? board->frame.dots : board->frame.cells.codes;
}

static void move_cursor(struct board *board)
{
	struct monolcd_cells *cells = &board->frame.cells;
	struct wires *wires = &board->wires;

	cells->cursor_x = wires_random(wires, board->lcd.glass.columns + 1);
	cells->cursor_y = wires_random(wires, board->lcd.glass.rows);
	cells->cursor = wires_random(wires, 2);
	cells->blink = wires_random(wires, 2);
}

void picture_fill(struct board *board)
{
	struct monolcd_cells *cells = &board->frame.cells;
	struct rnd_state *random = &board->wires.random;
	unsigned int size;
	u8 *bytes = picture_bytes(board, &size);

	prandom_bytes_state(random, bytes, size);
	if (board->lcd.glass.columns) {
		prandom_bytes_state(random, cells->glyphs, MONOLCD_GLYPH_BYTES);
		cells->large_font = board->lcd.glass.large_font;
		move_cursor(board);
	}
}

/* Fills the rows that come into view with noise. */
void picture_scroll(struct board *board, int rows)
{
	unsigned int fresh = abs(rows) * board->lcd.glass.width / 8, size;
	u8 *dots = picture_bytes(board, &size);

	if (rows > 0)
		memmove(dots, dots + fresh, size - fresh);
	else
		memmove(dots + fresh, dots, size - fresh);
	prandom_bytes_state(&board->wires.random,
			    rows > 0 ? dots + size - fresh : dots, fresh);
}

/* One of the things that programs do: all anew, a scroll, or a few bytes. */
void picture_change(struct board *board)
{
	struct wires *wires = &board->wires;
	unsigned int size, at, count;
	u8 *bytes = picture_bytes(board, &size);

	switch (wires_random(wires, 4)) {
	case 0:
		picture_fill(board);
		break;
	case 1:
		if (board->lcd.glass.width) {
			picture_scroll(board, (int)wires_random(wires, 24) - 8);
			break;
		}
		board->frame.cells.glyphs[wires_random(wires, 64)] ^= 1;
		move_cursor(board);
		break;
	default:
		at = wires_random(wires, size);
		for (count = wires_random(wires, 20); count; count--) {
			at = (at + wires_random(wires, 6)) % size;
			bytes[at] ^= BIT(wires_random(wires, 8));
		}
	}
}

static bool dots_are_shown(struct board *board, const struct sim_state *state)
{
	const struct monolcd_glass *glass = &board->lcd.glass;
	unsigned int i;

	if (state->width != glass->width || state->height != glass->height)
		return false;

	for (i = 0; i < glass->width * glass->height; i++)
		if (sim_panel_dot(board->wires.panel, i % glass->width,
				  i / glass->width) !=
		    (board->frame.dots[i / 8] >> i % 8 & 1))
			return false;

	return true;
}

static bool glyphs_are_shown(struct board *board)
{
	bool hd44780 = board->setup->controller->chip == MONOLCD_HD44780;
	unsigned int size = hd44780 ? 64 : MONOLCD_GLYPH_BYTES, chip, i;
	u8 dots = hd44780 ? 0x1f : 0xff;
	const u8 *glyphs;

	for (chip = 0; chip < board->lcd.interface.chips; chip++) {
		glyphs = sim_panel_glyphs(board->wires.panel, chip);
		for (i = 0; glyphs && i < size; i++)
			if ((glyphs[i] ^ board->frame.cells.glyphs[i]) & dots)
				return false;
	}

	return true;
}

static bool cursor_is_shown(struct board *board, const struct sim_state *state)
{
	unsigned int width = board->setup->controller == &monolcd_st7920 ? 2 : 1;
	const struct monolcd_cells *cells = &board->frame.cells;

	if (cells->cursor_x >= state->cols || !(cells->cursor || cells->blink))
		return !state->cursor && !state->blink;

	return state->cursor == cells->cursor && state->blink == cells->blink &&
	       state->cursor_col == round_down(cells->cursor_x, width) &&
	       state->cursor_row == cells->cursor_y;
}

static bool cells_are_shown(struct board *board, const struct sim_state *state)
{
	const struct monolcd_glass *glass = &board->lcd.glass;
	unsigned int i;

	if (state->cols != glass->columns || state->rows != glass->rows ||
	    state->graphic)
		return false;

	for (i = 0; i < glass->columns * glass->rows; i++)
		if (sim_panel_cell(board->wires.panel, i % glass->columns,
				   i / glass->columns) !=
		    board->frame.cells.codes[i])
			return false;

	return glyphs_are_shown(board) && cursor_is_shown(board, state) &&
	       (state->reversed & 3) == board->frame.cells.reversed_rows;
}

bool picture_is_shown(struct board *board)
{
	struct sim_state state;

	sim_panel_state(board->wires.panel, &state);
	if (!state.on)
		return false;

	return board->lcd.glass.width ? dots_are_shown(board, &state) :
					cells_are_shown(board, &state);
}
