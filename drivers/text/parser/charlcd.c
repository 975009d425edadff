// SPDX-License-Identifier: GPL-2.0-only
/* Runs charlcd's escapes, with its quirks. */
#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compat/text.h"
#include "text/parser/charlcd.h"

/* charlcd gives up on an escape that is this long after ESC [ L. */
#define CHARLCD_LIMIT	22

/* "x3y1;", in any order and number. If malformed, the cursor stays. */
static void go_to(struct monolcd_screen *screen, const char *text)
{
	unsigned int x = screen->x, y = screen->y;

	while (*text != ';') {
		unsigned int *value = *text == 'x' ? &x : &y;

		if ((*text != 'x' && *text != 'y') || !isdigit(text[1]))
			return;

		for (*value = 0, text++; isdigit(*text); text++)
			*value = min_t(unsigned int, *value * 10 + *text - '0',
				       MONOLCD_MAX_POSITION);
	}

	if (y == screen->y) {
		monolcd_screen_settle(screen);
		y = screen->y;
	}
	monolcd_screen_move(screen, x, y);
}

/* Reads pairs of hex digits, up to the first that is none. */
static unsigned int read_hex(const char *text, u8 *bytes, unsigned int size)
{
	unsigned int count;

	for (count = 0; count < size; count++, text += 2)
		if (hex2bin(&bytes[count], text, 1))
			break;

	return count;
}

/* A 5x8 glyph at twice its size, in the middle of a 16x16 one. */
static void enlarge(u8 *glyph, const u8 *rows, unsigned int count)
{
	unsigned int y, x;

	for (y = 0; y < 2 * count; y++) {
		u16 dots = 0;

		for (x = 0; x < 5; x++)
			if (rows[y / 2] & BIT(x))
				dots |= 3 << (2 * x + 3);
		glyph[2 * y] = dots >> 8;
		glyph[2 * y + 1] = dots & 0xff;
	}
}

/* A digit, then the rows from the top. Rows left out keep their dots. */
static void define_glyph(struct monolcd_screen *screen, const char *text)
{
	bool wide = screen->layout.pairs;
	unsigned int size, count, index = *text - '0';
	u8 rows[MONOLCD_WIDE_GLYPH_BYTES];
	u8 *glyph;

	if (index >= (wide ? MONOLCD_WIDE_GLYPHS : MONOLCD_GLYPHS))
		return;

	size = wide ? MONOLCD_WIDE_GLYPH_BYTES : MONOLCD_GLYPH_ROWS;
	glyph = &screen->glyphs[index * size];
	count = read_hex(text + 1, rows, size);
	if (wide && count <= MONOLCD_GLYPH_ROWS)
		enlarge(glyph, rows, count);
	else
		memcpy(glyph, rows, count);

	if (count)
		screen->defined_glyphs |= BIT(index);
}

static void shift_display(struct monolcd_screen *screen, bool left)
{
	unsigned int ring = screen->layout.line_cells;
	unsigned int step = screen->layout.pairs ? 2 : 1;

	screen->shift = (screen->shift + (left ? step : ring - step)) % ring;
}

static void step_cursor(struct monolcd_screen *screen, bool left)
{
	unsigned int x = screen->x;

	if (left ? x == 0 : x >= screen->layout.columns)
		return;

	monolcd_screen_settle(screen);
	monolcd_screen_move(screen, left ? x - 1 : x + 1, screen->y);
}

static void reverse_row(struct monolcd_screen *screen, bool on)
{
	int row;

	monolcd_screen_settle(screen);
	row = monolcd_screen_row(screen);
	if (row < 0)
		return;

	if (on)
		screen->reversed_rows |= BIT(row);
	else
		screen->reversed_rows &= ~BIT(row);
}

/* As with charlcd: cursor and blink come on, and the backlight goes off. */
static void initialise(struct monolcd_screen *screen)
{
	monolcd_screen_reset(screen);
	screen->cursor = true;
	screen->blink = true;
	screen->backlight = false;
	screen->events |= MONOLCD_EVENT_BACKLIGHT | MONOLCD_EVENT_REPAIR;
}

static void run_letter(struct monolcd_screen *screen, char letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		screen->display = letter == 'D';
		screen->events |= MONOLCD_EVENT_DISPLAY;
		break;
	case 'C':
	case 'c':
		screen->cursor = letter == 'C';
		break;
	case 'B':
	case 'b':
		screen->blink = letter == 'B';
		break;
	case '+':
	case '-':
		screen->backlight = letter == '+';
		screen->events |= MONOLCD_EVENT_BACKLIGHT;
		break;
	case '*':
		screen->events |= MONOLCD_EVENT_FLASH;
		break;
	case 'F':
	case 'f':
		screen->large_font = letter == 'F';
		break;
	case 'N':
	case 'n':
		screen->one_line = letter == 'n' || screen->layout.one_line;
		break;
	case 'l':
	case 'r':
		step_cursor(screen, letter == 'l');
		break;
	case 'L':
	case 'R':
		shift_display(screen, letter == 'L');
		break;
	case 'V':
	case 'v':
		reverse_row(screen, letter == 'V');
		break;
	case 'k':
		monolcd_screen_erase_row(screen, screen->x,
					 screen->layout.columns);
		break;
	case 'I':
		initialise(screen);
		break;
	}
}

/* Takes the next byte of an escape, and returns true if that ends it. */
bool monolcd_charlcd_feed(struct monolcd_charlcd *escape,
			  struct monolcd_screen *screen, u8 byte)
{
	unsigned int limit = CHARLCD_LIMIT;
	const char *command = escape->command;

	escape->command[escape->length++] = byte;

	switch (command[0]) {
	case 'x':
	case 'y':
		if (byte == ';')
			go_to(screen, command);
		break;
	case 'G':
		if (byte == ';')
			define_glyph(screen, command + 1);
		if (screen->layout.pairs)
			limit = MONOLCD_CHARLCD_BYTES;
		break;
	default:
		run_letter(screen, byte);
		return true;
	}

	return byte == ';' || escape->length >= limit;
}
