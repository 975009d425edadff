// SPDX-License-Identifier: GPL-2.0-only
/* Draws one cell from the font, with its cursor and reverse. */
#include <linux/bitrev.h>
#include <linux/bits.h>

#include "text/font/font.h"
#include "text/render/dots.h"
#include "text/screen/visible.h"

#define GLYPH_DOTS	(BIT(MONOLCD_FONT_WIDTH) - 1)
#define CELL_DOTS	(BIT(MONOLCD_CELL_WIDTH) - 1)

static const u8 *glyph_of(const struct monolcd_screen *screen, u16 cell)
{
	unsigned int code = cell ^ MONOLCD_CELL_CODE;
	struct monolcd_form form;
	const u8 *glyph;

	if (code < MONOLCD_GLYPH_CODES)
		return &screen->glyphs[code % MONOLCD_GLYPHS *
				       MONOLCD_GLYPH_ROWS];

	form = monolcd_form_first(monolcd_visible_codepoint(&screen->layout,
							    cell));
	do {
		glyph = monolcd_font_glyph(form.codepoint);
		if (glyph)
			return glyph;
	} while (monolcd_form_next(&form));

	return monolcd_font_glyph(MONOLCD_CELL_UNKNOWN);
}

static bool has_cursor(const struct monolcd_screen *screen, unsigned int x,
		       unsigned int y)
{
	unsigned int cursor_x, cursor_y;

	return (screen->cursor || screen->blink) &&
	       monolcd_visible_cursor(screen, &cursor_x, &cursor_y) &&
	       cursor_x == x && cursor_y == y;
}

/* The cursor looks as on an HD44780: an underline, or a block that blinks. */
void monolcd_dots_render(struct monolcd_dots *dots,
			 const struct monolcd_screen *screen, unsigned int x,
			 unsigned int y, bool blink_on)
{
	const u8 *glyph = glyph_of(screen, monolcd_visible_cell(screen, x, y));
	u8 reverse = screen->reversed_rows & BIT(y) ? CELL_DOTS : 0;
	bool cursor = has_cursor(screen, x, y);
	bool block = cursor && screen->blink && blink_on;
	bool underline = cursor && screen->cursor;
	unsigned int i;

	for (i = 0; i < MONOLCD_CELL_HEIGHT; i++) {
		u8 row = bitrev8(glyph[i]) >> (8 - MONOLCD_FONT_WIDTH);

		if (block || (underline && i == MONOLCD_CELL_HEIGHT - 1))
			row = GLYPH_DOTS;
		dots->rows[i] = row ^ reverse;
	}
}
