// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the controller's code for each cell of a screen. */
#include "text/font/font.h"
#include "text/render/cells.h"
#include "text/screen/visible.h"

/* Stands for a character that cannot be shown. Every ROM has it. */
#define MARK		'?'

#define CURSOR_HIDDEN	0xff

static u8 code_of(const struct monolcd_slots *slots, enum monolcd_rom rom,
		  u16 cell)
{
	u32 codepoint;
	int code;

	switch (cell & MONOLCD_CELL_KIND) {
	case MONOLCD_CELL_CODE:
	case MONOLCD_CELL_LEFT:
	case MONOLCD_CELL_RIGHT:
		return cell & 0xff;
	}
	if (cell == MONOLCD_CELL_BLANK)
		return ' ';

	for (codepoint = cell; codepoint;
	     codepoint = monolcd_font_fallback(codepoint)) {
		code = monolcd_rom_code(rom, codepoint);
		if (code < 0)
			code = monolcd_slots_code(slots, codepoint);
		if (code >= 0)
			return code;
	}

	return MARK;
}

/* @slots carries what the glyph memory holds from one call to the next. */
void monolcd_cells_render(struct monolcd_cells *cells,
			  struct monolcd_slots *slots,
			  const struct monolcd_screen *screen)
{
	const struct monolcd_layout *layout = &screen->layout;
	u8 *code = cells->codes;
	unsigned int x, y;

	monolcd_slots_assign(slots, screen);
	monolcd_slots_draw(slots, screen, cells->glyphs);

	for (y = 0; y < layout->rows; y++)
		for (x = 0; x < layout->columns; x++)
			*code++ = code_of(slots, layout->rom,
					  monolcd_visible_cell(screen, x, y));

	if (!monolcd_visible_cursor(screen, &x, &y)) {
		x = CURSOR_HIDDEN;
		y = CURSOR_HIDDEN;
	}
	cells->cursor_x = x;
	cells->cursor_y = y;
	cells->reversed_rows = screen->reversed_rows & 0xff;
	cells->cursor = screen->cursor;
	cells->blink = screen->blink;
	cells->one_line = screen->one_line;
	cells->large_font = screen->large_font;
}
