// SPDX-License-Identifier: GPL-2.0-only
/* Runs the ANSI sequences that move the cursor and erase. */
#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "text/parser/ansi.h"

#define MODE_CURSOR	25

enum extent { TO_END, FROM_START, WHOLE };

/* Unlike charlcd's, these moves stop at the edges. */
static void move_within(struct monolcd_screen *screen, int x, int y)
{
	monolcd_screen_move(screen,
			    clamp(x, 0, (int)screen->layout.columns - 1),
			    clamp(y, 0, (int)screen->layout.rows - 1));
}

/* The cell that relative moves start from. */
static void locate(struct monolcd_screen *screen, int *x, int *y)
{
	monolcd_screen_settle(screen);
	*x = min(screen->x, screen->layout.columns - 1);
	*y = monolcd_screen_row(screen);
	if (*y < 0)
		*y = screen->layout.rows - 1;
}

static void move_from_here(struct monolcd_screen *screen, u8 final, int count)
{
	int x, y;

	locate(screen, &x, &y);
	switch (final) {
	case 'A':
		return move_within(screen, x, y - count);
	case 'B':
		return move_within(screen, x, y + count);
	case 'C':
		return move_within(screen, x + count, y);
	case 'D':
		return move_within(screen, x - count, y);
	case 'E':
		return move_within(screen, 0, y + count);
	case 'F':
		return move_within(screen, 0, y - count);
	case 'G':
		return move_within(screen, count - 1, y);
	case 'd':
		return move_within(screen, x, count - 1);
	}
}

static void erase_in_row(struct monolcd_screen *screen, unsigned int extent)
{
	unsigned int from = extent == TO_END ? screen->x : 0;
	unsigned int to = extent == FROM_START ? screen->x + 1 :
						 screen->layout.columns;

	if (extent <= WHOLE)
		monolcd_screen_erase_row(screen, from, to);
}

static void erase_in_screen(struct monolcd_screen *screen, unsigned int extent)
{
	unsigned int size = monolcd_screen_size(screen);
	unsigned int columns = screen->layout.columns;
	int row = monolcd_screen_row(screen);
	unsigned int start = row < 0 ? size : row * columns;

	switch (extent) {
	case TO_END:
		monolcd_screen_erase(screen, start + min(screen->x, columns),
				     size);
		/* Many a terminal's "clear" is home, then this. */
		if (!start && !screen->x)
			screen->events |= MONOLCD_EVENT_CLEAR;
		break;
	case FROM_START:
		monolcd_screen_erase(screen, 0, start);
		erase_in_row(screen, FROM_START);
		break;
	case WHOLE:
		/* charlcd also goes home. */
		monolcd_screen_clear(screen);
		break;
	}
}

static void set_modes(const struct monolcd_ansi *ansi,
		      struct monolcd_screen *screen, bool on)
{
	unsigned int i;

	for (i = 0; i < MONOLCD_ANSI_NUMBERS; i++) {
		if (ansi->numbers[i] != MODE_CURSOR)
			continue;
		screen->cursor = on;
		if (!on)
			screen->blink = false;
	}
}

static void run_sequence(const struct monolcd_ansi *ansi,
			 struct monolcd_screen *screen, u8 final)
{
	int count = ansi->numbers[0] ?: 1;

	switch (final) {
	case 'A' ... 'G':
	case 'd':
		move_from_here(screen, final, count);
		break;
	case 'H':
	case 'f':
		move_within(screen, ansi->numbers[1] - 1, count - 1);
		break;
	case 'J':
		erase_in_screen(screen, ansi->numbers[0]);
		break;
	case 'K':
		erase_in_row(screen, ansi->numbers[0]);
		break;
	case 'X':
		monolcd_screen_erase_row(screen, screen->x, screen->x + count);
		break;
	case 's':
		monolcd_ansi_escape(screen, '7');
		break;
	case 'u':
		monolcd_ansi_escape(screen, '8');
		break;
	}
}

static void add_parameter_byte(struct monolcd_ansi *ansi, u8 byte)
{
	if (byte == '?') {
		ansi->dec = true;
	} else if (byte != ';' && !isdigit(byte)) {
		ansi->foreign = true;
	} else if (ansi->index < MONOLCD_ANSI_NUMBERS) {
		u16 *number = &ansi->numbers[ansi->index];

		if (byte == ';')
			ansi->index++;
		else
			*number = min(*number * 10 + byte - '0',
				      MONOLCD_MAX_POSITION);
	}
}

/* Takes the next byte after ESC [, and returns true if it is the last. */
bool monolcd_ansi_feed(struct monolcd_ansi *ansi, struct monolcd_screen *screen,
		       u8 byte)
{
	if (byte < '@') {
		add_parameter_byte(ansi, byte);
		return false;
	}

	if (ansi->foreign)
		return true;

	if (!ansi->dec)
		run_sequence(ansi, screen, byte);
	else if (byte == 'h' || byte == 'l')
		set_modes(ansi, screen, byte == 'h');

	return true;
}

/* An escape of ESC and one byte. */
void monolcd_ansi_escape(struct monolcd_screen *screen, u8 byte)
{
	switch (byte) {
	case '7':
		monolcd_screen_settle(screen);
		screen->saved_x = screen->x;
		screen->saved_y = screen->y;
		break;
	case '8':
		monolcd_screen_move(screen, screen->saved_x, screen->saved_y);
		break;
	case 'c':
		monolcd_screen_reset(screen);
		memset(screen->glyphs, 0, sizeof(screen->glyphs));
		screen->defined_glyphs = 0;
		break;
	}
}
