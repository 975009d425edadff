/* SPDX-License-Identifier: GPL-2.0-only */
/* What the glass should show: made by a face, sent by a controller. */
#ifndef MONOLCD_CORE_FRAME_H
#define MONOLCD_CORE_FRAME_H

#include <linux/types.h>

#include "settings/choices.h"

#define MONOLCD_MAX_CELLS	(40 * 16)
#define MONOLCD_MAX_DOT_BYTES	(240 * 128 / 8)
#define MONOLCD_GLYPH_BYTES	128

/**
 * struct monolcd_glass - the size and kind of a panel, fixed at probe
 * @width: dots across, a multiple of 8; 0 in a character mode
 * @height: dots down; 0 in a character mode
 * @columns: cells across; 0 in a graphic mode
 * @rows: cells down; 0 in a graphic mode
 * @width_mm: width of the active area, or 0 if unknown
 * @height_mm: height of the active area, or 0 if unknown
 * @line_cells: HD44780 only: cells in a line of display RAM
 * @missing_glyphs: HD44780 only: how many of the last user glyphs it lacks
 * @rom: the character generator, in a character mode
 * @large_font: HD44780 only: the glass is made for the 5x10 font
 */
struct monolcd_glass {
	u32 width;
	u32 height;
	u32 columns;
	u32 rows;
	u32 width_mm;
	u32 height_mm;
	u32 line_cells;
	u32 missing_glyphs;
	enum monolcd_rom rom;
	bool large_font;
};

/**
 * struct monolcd_cells - a screen in a controller's character mode
 * @codes: display RAM bytes of the visible cells, row after row
 * @glyphs: glyph RAM as the controller addresses it: 64 bytes on the HD44780,
 *	128 on the ST7920, none on the LC7981
 * @cursor_x: column of the cursor; off the glass, no cursor is shown
 * @cursor_y: row of the cursor
 * @reversed_rows: ST7920 only: bit n reverses row n
 * @cursor: underline the cursor's cell
 * @blink: blink the cursor's cell
 * @one_line: HD44780 only: drive the first line alone
 * @large_font: HD44780 only: use the 5x10 font when one line is driven
 */
struct monolcd_cells {
	u8 codes[MONOLCD_MAX_CELLS];
	u8 glyphs[MONOLCD_GLYPH_BYTES];
	u8 cursor_x;
	u8 cursor_y;
	u8 reversed_rows;
	bool cursor;
	bool blink;
	bool one_line;
	bool large_font;
};

/**
 * struct monolcd_frame - one consistent copy of the wanted picture
 * @dots: in a graphic mode: unpadded rows, bit 0 leftmost, 1 is a dot on
 * @cells: in a character mode
 */
struct monolcd_frame {
	union {
		u8 dots[MONOLCD_MAX_DOT_BYTES];
		struct monolcd_cells cells;
	};
};

#endif
