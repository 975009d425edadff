/* SPDX-License-Identifier: GPL-2.0-only */
/* Dots to and from a panel's framebuffer, at any depth. */
#ifndef MONOLCD_FB_H
#define MONOLCD_FB_H

#include "monolcd/image/bitmap.h"
#include "monolcd/panel/panel.h"

/* @bitmap has the framebuffer's size. The driver may turn or invert it. */
int fb_draw(const struct panel *panel, const struct bitmap *bitmap);
/* The same for a band of rows, from @top. */
int fb_draw_rows(const struct panel *panel, const struct bitmap *bitmap,
		 unsigned int top);

/* The dots that are on, with the driver's threshold, dither and invert. */
int fb_capture(const struct panel *panel, struct bitmap **bitmap);

#endif
