// SPDX-License-Identifier: GPL-2.0-only
/* From pixels to dots: brightness, threshold or dither, rotation, invert. */
#include <linux/string.h>

#include "fb/pixels.h"

#define DITHER_SIZE	8

/* Luma with the weights of BT.601. A grey keeps its value. */
static u32 brightness(u32 pixel, u32 depth)
{
	u32 red, green, blue;

	if (depth == 1)
		return pixel ? 255 : 0;

	if (depth == 16) {
		/* Repeat the top bits, so that full scale becomes 255. */
		red = (pixel >> 11) * 33 >> 2;
		green = (pixel >> 5 & 0x3f) * 65 >> 4;
		blue = (pixel & 0x1f) * 33 >> 2;
	} else {
		red = pixel >> 16 & 0xff;
		green = pixel >> 8 & 0xff;
		blue = pixel & 0xff;
	}
	return (77 * red + 150 * green + 29 * blue + 128) >> 8;
}

/*
 * Bayer's matrix, as thresholds from 2 to 254. It depends on the position
 * alone, so a still area stays still, and black and white stay solid.
 */
static u8 dither_threshold(u32 x, u32 y)
{
	u32 rank = 0;

	for (u32 bit = 1; bit < DITHER_SIZE; bit <<= 1)
		rank = rank << 2 | ((x ^ y) & bit ? 2 : 0) | (y & bit ? 1 : 0);
	return rank * 4 + 2;
}

/* Where a row starts on the glass, and where each next pixel is, in bits. */
static u32 row_start(const struct monolcd_pixels *pixels, u32 rotation, u32 y,
		     int *step)
{
	int line = round_up(rotation % 180 ? pixels->height : pixels->width, 8);

	switch (rotation) {
	case 90:
		*step = line;
		return pixels->height - 1 - y;
	case 180:
		*step = -1;
		return (pixels->height - 1 - y) * line + pixels->width - 1;
	case 270:
		*step = -line;
		return (pixels->width - 1) * line + y;
	default:
		*step = 1;
		return y * line;
	}
}

static void convert_row(const struct monolcd_pixels *pixels,
			const struct monolcd_look *look, u32 y, u8 *dots)
{
	const void *row = monolcd_pixels_row(pixels, y);
	u32 width = pixels->width, depth = pixels->depth;
	u8 thresholds[DITHER_SIZE];
	int step;
	u32 at = row_start(pixels, look->rotation, y, &step);

	for (u32 x = 0; x < DITHER_SIZE; x++)
		thresholds[x] = look->dither ? dither_threshold(x, y) :
					       look->threshold;

	for (u32 x = 0; x < width; x++, at += step)
		if (brightness(monolcd_row_pixel(row, depth, x), depth) >=
		    thresholds[x % DITHER_SIZE])
			dots[at / 8] |= BIT(at % 8);
}

void monolcd_pixels_to_dots(const struct monolcd_pixels *pixels,
			    const struct monolcd_look *look, u8 *dots)
{
	bool sideways = look->rotation % 180;
	const struct monolcd_pixels glass = {
		.width = sideways ? pixels->height : pixels->width,
		.height = sideways ? pixels->width : pixels->height,
		.depth = 1,
	};
	u32 size = monolcd_pixels_size(&glass);

	if (pixels->depth == 1 && !look->rotation) {
		memcpy(dots, pixels->data, size);
	} else {
		memset(dots, 0, size);
		for (u32 y = 0; y < pixels->height; y++)
			convert_row(pixels, look, y, dots);
	}

	if (look->invert)
		for (u32 i = 0; i < size; i++)
			dots[i] = ~dots[i];
}
