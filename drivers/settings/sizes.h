/* SPDX-License-Identifier: GPL-2.0-only */
/* The rules that tie a panel's sizes together, for drivers and the command. */
#ifndef MONOLCD_SETTINGS_SIZES_H
#define MONOLCD_SETTINGS_SIZES_H

#include "settings/settings.h"

#define HD44780_CELLS		80
#define HD44780_LINE		40
#define KS0108_COLUMNS		64
#define LC7981_CELL_WIDTH	6
#define LC7981_CELL_HEIGHT	8

static inline unsigned int hd44780_max_columns(unsigned int rows)
{
	return rows == 1 ? HD44780_CELLS : HD44780_LINE;
}

static inline unsigned int hd44780_chips(unsigned int columns, unsigned int rows)
{
	return rows > 2 && 2 * columns > HD44780_LINE ? 2 : 1;
}

/* The last place in their lines where rows 2 and 3 can start. */
static inline unsigned int hd44780_max_fold(unsigned int columns,
					    unsigned int rows)
{
	return rows > 2 && hd44780_chips(columns, rows) == 1 ?
	       HD44780_LINE - columns : HD44780_CELLS;
}

static inline unsigned int lc7981_frame_bytes(unsigned int width,
					      unsigned int height, bool cells)
{
	return cells ? (width / LC7981_CELL_WIDTH & ~1U) *
		       (height / LC7981_CELL_HEIGHT) : width / 8 * height;
}

/* It scans 32 lines, which only a 128x64 glass folds in two. */
static inline bool st7920_size_valid(unsigned int width, unsigned int height)
{
	return height == 32 || (width == 128 && height == 64);
}

#endif
