// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the controller's code for each cell of a screen. */
#include "text/font/font.h"
#include "text/render/cells.h"
#include "text/screen/visible.h"

/* Stands for a character that cannot be shown. Every ROM has it. */
#define MARK		'?'

#define CURSOR_HIDDEN	0xff

static bool is_code(u16 cell)
{
	u16 kind = cell & MONOLCD_CELL_KIND;

	return kind == MONOLCD_CELL_CODE || kind == MONOLCD_CELL_LEFT ||
	       kind == MONOLCD_CELL_RIGHT;
}

/* The code of the best form that the ROM or a slot has, and that form. */
static u8 spell(const struct monolcd_slots *slots, enum monolcd_rom rom,
		u32 codepoint, u32 *shown)
{
	struct monolcd_form form = monolcd_form_first(codepoint);
	int code;

	do {
		code = monolcd_rom_code(rom, form.codepoint);
		if (code < 0)
			code = monolcd_slots_code(slots, form.codepoint);
		if (code >= 0) {
			*shown = form.codepoint;
			return code;
		}
	} while (monolcd_form_next(&form));
	*shown = MARK;

	return MARK;
}

static u8 code_of(const struct monolcd_slots *slots, enum monolcd_rom rom,
		  u16 cell)
{
	u32 shown;

	if (is_code(cell) || cell == MONOLCD_CELL_BLANK)
		return cell & 0xff;

	return spell(slots, rom, cell, &shown);
}

/*
 * The character that each cell gets on the glass. Which letters have a slot
 * depends on the screen alone, so the slots in use need not be asked.
 */
void monolcd_cells_characters(u32 *characters,
			      const struct monolcd_screen *screen)
{
	const struct monolcd_layout *layout = &screen->layout;
	struct monolcd_slots slots = {};
	unsigned int x, y;

	monolcd_slots_assign(&slots, screen);

	for (y = 0; y < layout->rows; y++) {
		for (x = 0; x < layout->columns; x++, characters++) {
			u16 cell = monolcd_visible_cell(screen, x, y);

			*characters = monolcd_visible_codepoint(layout, cell);
			if (!is_code(cell))
				spell(&slots, layout->rom, cell, characters);
		}
	}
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
