/* SPDX-License-Identifier: GPL-2.0-only */
/* A graphic panel's picture: the framebuffer offers it, and text draws on it. */
#ifndef MONOLCD_CORE_SURFACE_H
#define MONOLCD_CORE_SURFACE_H

#include <linux/types.h>

struct monolcd_panel;

/**
 * struct monolcd_surface - valid while the device is bound; all calls may sleep
 * @width: dots across, as programs see them
 * @height: dots down
 * @begin: all that is drawn from here to @end reaches the glass in one frame
 * @draw: in its bits, bit 0 is leftmost, 1 is a dot on, and a row takes as many
 *	bytes as its pitch
 * @end: see @begin
 */
struct monolcd_surface {
	unsigned int width;
	unsigned int height;
	void (*begin)(struct monolcd_surface *surface);
	void (*draw)(struct monolcd_surface *surface, unsigned int x,
		     unsigned int y, unsigned int width, unsigned int height,
		     const u8 *bits, unsigned int pitch);
	void (*end)(struct monolcd_surface *surface);
};

/* Gives a panel its surface, or returns an error pointer. */
typedef struct monolcd_surface *(*monolcd_surface_fn)(struct monolcd_panel *panel);

#endif
