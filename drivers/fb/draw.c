// SPDX-License-Identifier: GPL-2.0-only
/*
 * Drawing at every depth. The kernel's sys_imageblit() and its kin work on
 * whole words, and misdraw 1 bpp rows of 18 or 30 bytes.
 */
#include <linux/bitrev.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "fb/pixels.h"

static bool clip(const struct monolcd_pixels *pixels, struct monolcd_rect *area)
{
	if (area->x >= pixels->width || area->y >= pixels->height)
		return false;

	area->width = min(area->width, pixels->width - area->x);
	area->height = min(area->height, pixels->height - area->y);
	return true;
}

/* Paints @count pixels, at most 8, from the low end of @bits. */
static __always_inline void paint_run(void *row, u32 depth, u32 x, u32 count,
				      u32 bits, u32 ink, u32 paper)
{
	u8 *byte = row + x / 8;
	u32 mask;

	if (depth == 32) {
		for (; count--; bits >>= 1)
			((u32 *)row)[x++] = bits & 1 ? ink : paper;
		return;
	}
	if (depth == 16) {
		for (; count--; bits >>= 1)
			((u16 *)row)[x++] = bits & 1 ? ink : paper;
		return;
	}

	mask = (BIT(count) - 1) << (x % 8);
	bits = (ink & 1 ? bits : 0) | (paper & 1 ? ~bits : 0);
	bits = bits << (x % 8) & mask;
	byte[0] = (byte[0] & ~mask) | bits;
	if (mask >> 8)
		byte[1] = (byte[1] & ~(mask >> 8)) | bits >> 8;
}

static void paint_row(void *row, u32 depth, u32 x, u32 width, const u8 *bits,
		      struct monolcd_stencil stencil)
{
	u32 done = 0;

	if (depth == 1 && x % 8 == 0 && !stencil.msb_first &&
	    (stencil.ink & ~stencil.paper & 1)) {
		memcpy(row + x / 8, bits, width / 8);
		done = round_down(width, 8);
	}

	for (; done < width; done += 8) {
		u8 run = bits[done / 8];

		paint_run(row, depth, x + done, min(width - done, 8U),
			  stencil.msb_first ? bitrev8(run) : run,
			  stencil.ink, stencil.paper);
	}
}

void monolcd_pixels_paint(const struct monolcd_pixels *pixels,
			  struct monolcd_rect area,
			  const struct monolcd_stencil *stencil)
{
	if (!clip(pixels, &area))
		return;

	for (u32 y = 0; y < area.height; y++)
		paint_row(monolcd_pixels_row(pixels, area.y + y), pixels->depth,
			  area.x, area.width,
			  stencil->bits + y * stencil->pitch, *stencil);
}

void monolcd_pixels_fill(const struct monolcd_pixels *pixels,
			 struct monolcd_rect area, u32 colour)
{
	if (!clip(pixels, &area))
		return;

	for (u32 y = 0; y < area.height; y++) {
		void *row = monolcd_pixels_row(pixels, area.y + y);

		for (u32 x = 0; x < area.width; x += 8)
			paint_run(row, pixels->depth, area.x + x,
				  min(area.width - x, 8U), 0, colour, colour);
	}
}

void monolcd_pixels_move(const struct monolcd_pixels *pixels,
			 struct monolcd_rect from, u32 to_x, u32 to_y)
{
	struct monolcd_rect to = { to_x, to_y };

	if (!clip(pixels, &from))
		return;
	to.width = from.width;
	to.height = from.height;
	if (!clip(pixels, &to))
		return;

	/* The areas may overlap, so start at the end that leads. */
	for (u32 down = 0; down < to.height; down++) {
		u32 y = to.y > from.y ? to.height - 1 - down : down;
		void *source = monolcd_pixels_row(pixels, from.y + y);
		void *target = monolcd_pixels_row(pixels, to.y + y);

		for (u32 across = 0; across < to.width; across++) {
			u32 x = to.x > from.x ? to.width - 1 - across : across;
			u32 colour = monolcd_row_pixel(source, pixels->depth,
						       from.x + x);

			paint_run(target, pixels->depth, to.x + x, 1, 0,
				  colour, colour);
		}
	}
}
