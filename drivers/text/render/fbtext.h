/* SPDX-License-Identifier: GPL-2.0-only */
/* Text in a graphic panel's framebuffer, which programs draw in too. */
#ifndef MONOLCD_TEXT_FBTEXT_H
#define MONOLCD_TEXT_FBTEXT_H

#include "core/surface.h"
#include "text/render/dots.h"

/**
 * struct monolcd_fbtext - a framebuffer, and the text drawn in it so far
 * @fb: the framebuffer
 * @drawn: each cell as last drawn
 */
struct monolcd_fbtext {
	struct monolcd_surface *fb;
	struct monolcd_dots drawn[MONOLCD_MAX_CELLS];
};

void monolcd_fbtext_draw(struct monolcd_fbtext *fbtext,
			 const struct monolcd_screen *screen, bool blink_on);

#endif
