/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen's cells as dots, for a graphic panel. */
#ifndef MONOLCD_TEXT_DOTS_H
#define MONOLCD_TEXT_DOTS_H

#include "text/screen/screen.h"

/* The rows of a cell from the top; bit 0 is leftmost, as in a framebuffer. */
struct monolcd_dots {
	u8 rows[MONOLCD_CELL_HEIGHT];
};

void monolcd_dots_render(struct monolcd_dots *dots,
			 const struct monolcd_screen *screen, unsigned int x,
			 unsigned int y, bool blink_on);

#endif
