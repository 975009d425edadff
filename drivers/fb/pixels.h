/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture in memory: drawing into it, and turning it into dots. */
#ifndef MONOLCD_FB_PIXELS_H
#define MONOLCD_FB_PIXELS_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/types.h>

#define MONOLCD_MAX_DEPTH	32
#define MONOLCD_BLACK		0
#define MONOLCD_WHITE		0xffffffff	/* at every depth */

/**
 * struct monolcd_pixels - a picture with unpadded rows
 * @data: the first row
 * @width: pixels across
 * @height: pixels down
 * @depth: 1 (bit 0 leftmost), 16 (RGB565) or 32 (XRGB8888)
 */
struct monolcd_pixels {
	u8 *data;
	u32 width;
	u32 height;
	u32 depth;
};

struct monolcd_rect {
	u32 x;
	u32 y;
	u32 width;
	u32 height;
};

/**
 * struct monolcd_stencil - a bitmap, and the colours to paint it in
 * @bits: the first row
 * @pitch: bytes from one row to the next
 * @ink: the colour of a 1
 * @paper: the colour of a 0
 * @msb_first: bit 7 is leftmost, as in the console's fonts
 */
struct monolcd_stencil {
	const u8 *bits;
	u32 pitch;
	u32 ink;
	u32 paper;
	bool msb_first;
};

/**
 * struct monolcd_look - how pixels become dots
 * @rotation: degrees that the picture turns clockwise on the glass
 * @threshold: the least brightness, 1 to 255, that turns a dot on
 * @dither: 1 to use an ordered dither in place of @threshold
 * @invert: 1 to swap on and off
 */
struct monolcd_look {
	u32 rotation;
	u32 threshold;
	u32 dither;
	u32 invert;
};

static inline u32 monolcd_pixels_pitch(const struct monolcd_pixels *pixels)
{
	return DIV_ROUND_UP(pixels->width * pixels->depth, 8);
}

static inline u32 monolcd_pixels_size(const struct monolcd_pixels *pixels)
{
	return monolcd_pixels_pitch(pixels) * pixels->height;
}

static inline void *monolcd_pixels_row(const struct monolcd_pixels *pixels,
				       u32 y)
{
	return pixels->data + y * monolcd_pixels_pitch(pixels);
}

static inline u32 monolcd_row_pixel(const void *row, u32 depth, u32 x)
{
	if (depth == 32)
		return ((const u32 *)row)[x];
	if (depth == 16)
		return ((const u16 *)row)[x];
	return ((const u8 *)row)[x / 8] >> (x % 8) & 1;
}

/* These clip to the picture, and are safe in atomic context. */
void monolcd_pixels_paint(const struct monolcd_pixels *pixels,
			  struct monolcd_rect area,
			  const struct monolcd_stencil *stencil);
void monolcd_pixels_fill(const struct monolcd_pixels *pixels,
			 struct monolcd_rect area, u32 colour);
void monolcd_pixels_move(const struct monolcd_pixels *pixels,
			 struct monolcd_rect from, u32 to_x, u32 to_y);

/* Fills @dots as a picture of depth 1, turned by the look's rotation. */
void monolcd_pixels_to_dots(const struct monolcd_pixels *pixels,
			    const struct monolcd_look *look, u8 *dots);

#endif
