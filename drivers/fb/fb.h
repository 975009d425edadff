/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * /dev/fbN, as the core and the text face see it. All these calls may sleep,
 * and stay safe after the device has gone.
 */
#ifndef MONOLCD_FB_FB_H
#define MONOLCD_FB_FB_H

#include <linux/types.h>

struct monolcd_fb;
struct monolcd_panel;

int devm_monolcd_fb_add(struct monolcd_panel *panel);

/* For use during probe. NULL if the panel has no framebuffer. */
struct monolcd_fb *monolcd_fb_get(struct monolcd_panel *panel);
void monolcd_fb_put(struct monolcd_fb *fb);

/* The size that programs see, which is fixed at probe. */
unsigned int monolcd_fb_width(const struct monolcd_fb *fb);
unsigned int monolcd_fb_height(const struct monolcd_fb *fb);

/*
 * All that is drawn between begin and end reaches the glass in one frame.
 * In @bits, bit 0 is leftmost, 1 is a dot on, and a row takes @pitch bytes.
 */
void monolcd_fb_begin(struct monolcd_fb *fb);
void monolcd_fb_draw(struct monolcd_fb *fb, unsigned int x, unsigned int y,
		     unsigned int width, unsigned int height,
		     const u8 *bits, unsigned int pitch);
void monolcd_fb_end(struct monolcd_fb *fb);

#endif
