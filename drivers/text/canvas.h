/* SPDX-License-Identifier: GPL-2.0-only */
/* Text in a graphic panel's framebuffer, which programs draw in too. */
#ifndef MONOLCD_TEXT_CANVAS_H
#define MONOLCD_TEXT_CANVAS_H

#include "text/dots.h"

struct monolcd_fb;

/**
 * struct monolcd_canvas - a framebuffer, and the text drawn in it so far
 * @fb: the framebuffer
 * @drawn: each cell as last drawn
 */
struct monolcd_canvas {
	struct monolcd_fb *fb;
	struct monolcd_dots drawn[MONOLCD_MAX_CELLS];
};

void monolcd_canvas_draw(struct monolcd_canvas *canvas,
			 const struct monolcd_screen *screen, bool blink_on);

#endif
