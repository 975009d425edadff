/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen as it is seen: after the display shift. */
#ifndef MONOLCD_TEXT_VISIBLE_H
#define MONOLCD_TEXT_VISIBLE_H

#include "text/screen/screen.h"

/* Room for any screen as text: three bytes a cell, and rows of one cell. */
#define MONOLCD_VISIBLE_TEXT_BYTES	(4 * MONOLCD_MAX_CELLS)

u16 monolcd_visible_cell(const struct monolcd_screen *screen, unsigned int x,
			 unsigned int y);
bool monolcd_visible_cursor(const struct monolcd_screen *screen,
			    unsigned int *x, unsigned int *y);
u32 monolcd_visible_codepoint(const struct monolcd_layout *layout, u16 cell);
size_t monolcd_visible_text(const struct monolcd_screen *screen, char *text);

#endif
