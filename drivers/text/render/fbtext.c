// SPDX-License-Identifier: GPL-2.0-only
/* Draws the changed cells of a screen into a framebuffer. */
#include <linux/string.h>

#include "text/render/fbtext.h"

/* The dots to the right of the last column, and below the last row. */
static void clear_margins(struct monolcd_surface *fb,
			  const struct monolcd_layout *layout)
{
	unsigned int right = layout->columns * MONOLCD_CELL_WIDTH;
	unsigned int bottom = layout->rows * MONOLCD_CELL_HEIGHT;
	unsigned int height = fb->height;
	unsigned int width = fb->width;
	static const u8 blank[256 / BITS_PER_BYTE];

	/* With a pitch of 0, one blank row serves for all. */
	fb->draw(fb, right, 0, width - right, height, blank, 0);
	fb->draw(fb, 0, bottom, width, height - bottom, blank, 0);
}

/*
 * Draws the cells that were written or look different, and leaves the others
 * alone: a caption may stand on a picture.
 */
void monolcd_fbtext_draw(struct monolcd_fbtext *fbtext,
			 const struct monolcd_screen *screen, bool blink_on)
{
	const struct monolcd_layout *layout = &screen->layout;
	/* A shift moves the written cells away from their marks. */
	bool all = screen->shift &&
		   !bitmap_empty(screen->touched, MONOLCD_MAX_CELLS);
	struct monolcd_surface *fb = fbtext->fb;
	struct monolcd_dots dots;
	unsigned int x, y, i = 0;

	fb->begin(fb);
	if (screen->events & MONOLCD_EVENT_CLEAR)
		clear_margins(fb, layout);

	for (y = 0; y < layout->rows; y++) {
		for (x = 0; x < layout->columns; x++, i++) {
			monolcd_dots_render(&dots, screen, x, y, blink_on);
			if (!all && !test_bit(i, screen->touched) &&
			    !memcmp(&dots, &fbtext->drawn[i], sizeof(dots)))
				continue;

			fbtext->drawn[i] = dots;
			fb->draw(fb, x * MONOLCD_CELL_WIDTH,
				 y * MONOLCD_CELL_HEIGHT, MONOLCD_CELL_WIDTH,
				 MONOLCD_CELL_HEIGHT, dots.rows, 1);
		}
	}
	fb->end(fb);
}
