// SPDX-License-Identifier: GPL-2.0-only
/* How text is laid out on each kind of panel. */
#include <linux/minmax.h>

#include "text/screen/screen.h"

/* Marquees count on the HD44780's ring, so other panels get it too. */
#define LINE_CELLS	40U

#define MAX_ROWS	32U	/* one bit each in reversed_rows */

void monolcd_layout_for_cells(struct monolcd_layout *layout,
			      const struct monolcd_glass *glass)
{
	*layout = (struct monolcd_layout) {
		.columns = glass->columns,
		.rows = glass->rows,
		.line_cells = max(glass->line_cells ?: LINE_CELLS,
				  glass->columns),
		.rom = glass->rom,
		.glyphs = glass->line_cells ?
			  MONOLCD_GLYPHS - glass->missing_glyphs : 0,
		.odd_ascii = glass->rom == MONOLCD_ROM_CYRILLIC ||
			     glass->rom == MONOLCD_ROM_ASCII,
		.pairs = glass->rom == MONOLCD_ROM_ST7920,
		.one_line = glass->line_cells > LINE_CELLS,
		.large_font = glass->large_font,
	};

	/* Four rows too long to share two lines have a second controller. */
	if (glass->rows > 2 && 2 * glass->columns <= glass->line_cells)
		layout->fold = glass->columns;
}

void monolcd_layout_for_dots(struct monolcd_layout *layout, unsigned int width,
			     unsigned int height)
{
	unsigned int columns = width / MONOLCD_CELL_WIDTH;

	*layout = (struct monolcd_layout) {
		.columns = columns,
		.rows = min(height / MONOLCD_CELL_HEIGHT, MAX_ROWS),
		.line_cells = max(columns, LINE_CELLS),
		.rom = MONOLCD_ROM_A00,
		.graphic = true,
	};
}
