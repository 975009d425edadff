// SPDX-License-Identifier: GPL-2.0-only
/*
 * Big digits and bars. In cells they are block characters, for which the driver
 * finds glyph slots: at most six for digits, and two for a bar.
 */
#include <sys/param.h>

#include "monolcd/print/face.h"
#include "text/font/font.h"

#define DIGIT_WIDTH	3
#define DIGIT_ROWS_MAX	4

enum segment {
	TOP = 1, MIDDLE = 2, BOTTOM = 4,
	UPPER_LEFT = 8, LOWER_LEFT = 16, UPPER_RIGHT = 32, LOWER_RIGHT = 64,
	BARS = TOP | MIDDLE | BOTTOM,
	LEFT = UPPER_LEFT | LOWER_LEFT,
	RIGHT = UPPER_RIGHT | LOWER_RIGHT,
	STEM = 128,
};

static unsigned int segments_of(uint32_t c)
{
	static const uint8_t digits[] = {
		TOP | BOTTOM | LEFT | RIGHT,
		STEM | BOTTOM,
		BARS | UPPER_RIGHT | LOWER_LEFT,
		BARS | RIGHT,
		MIDDLE | UPPER_LEFT | RIGHT,
		BARS | UPPER_LEFT | LOWER_RIGHT,
		BARS | LEFT | LOWER_RIGHT,
		TOP | RIGHT,
		BARS | LEFT | RIGHT,
		BARS | UPPER_LEFT | RIGHT,
	};

	if (c == '-' || c == L'−')
		return MIDDLE;
	return c >= '0' && c <= '9' ? digits[c - '0'] : 0;
}

/* The uprights in a column of a digit, as UPPER_LEFT and LOWER_LEFT. */
static unsigned int uprights(unsigned int segments, unsigned int x)
{
	if (x == 1)
		return segments & STEM ? LEFT : 0;
	return (x ? segments / (UPPER_RIGHT / UPPER_LEFT) : segments) & LEFT;
}

static unsigned int bars(unsigned int segments, unsigned int x)
{
	return (segments & BARS) | (segments & STEM && !x ? TOP : 0);
}

/* Two rows are too few for halves: the upper one holds two thin bars. */
static uint32_t low_cell(unsigned int segments, unsigned int x, unsigned int y)
{
	static const uint32_t upper[] = { 0, L'⎺', L'▂', L'〓' };

	if (uprights(segments, x) & (y ? LOWER_LEFT : UPPER_LEFT))
		return L'█';
	if (y)
		return segments & BOTTOM ? L'▂' : 0;
	return upper[bars(segments, x) & (TOP | MIDDLE)];
}

static bool half_is_on(unsigned int segments, unsigned int x, unsigned int half,
		       unsigned int rows)
{
	unsigned int middle = rows - 1, bottom = 2 * middle;
	unsigned int here = !half ? TOP : half == middle ? MIDDLE :
			    half == bottom ? BOTTOM : 0;

	if (half <= middle)
		here |= UPPER_LEFT;
	if (half >= middle && half <= bottom)
		here |= LOWER_LEFT;
	return here & (bars(segments, x) | uprights(segments, x));
}

/* The first half stays blank, so that digits stand on the line of the text. */
static uint32_t tall_cell(unsigned int segments, unsigned int x, unsigned int y,
			  unsigned int rows)
{
	static const uint32_t halves[] = { 0, L'▀', L'▄', L'█' };

	return halves[(y && half_is_on(segments, x, 2 * y - 1, rows)) +
		      2 * half_is_on(segments, x, 2 * y, rows)];
}

static void put_sign(struct grid *grid, unsigned int x, uint32_t c)
{
	unsigned int last = grid->height - 1;

	if (c == ':') {
		grid_put(grid, x, last / 2, L'•');
		grid_put(grid, x, last / 2 + 1, L'•');
	} else if (c == '.' || c == ',') {
		grid_put(grid, x, last, L'▖');
	} else {
		grid_put(grid, x, c == L'°' ? 0 : last, c);
	}
}

/* Draws in @grid what fits, and returns the width. */
static unsigned int draw(struct grid *grid, const struct grid *cells)
{
	unsigned int left = 0, rows = grid->height;

	for (unsigned int i = 0; i < cells->width; i++) {
		unsigned int segments = segments_of(cells->at[i]);
		unsigned int width = segments == MIDDLE ? 2 : DIGIT_WIDTH;

		if (!segments) {
			put_sign(grid, left++, cells->at[i]);
			continue;
		}
		left += i && segments_of(cells->at[i - 1]);
		for (unsigned int x = 0; x < width; x++)
			for (unsigned int y = 0; y < rows; y++)
				grid_put(grid, left + x, y,
					 rows == 2 ? low_cell(segments, x, y) :
					 tall_cell(segments, x, y, rows));
		left += width;
	}
	return left;
}

struct grid *big_digits(const struct grid *cells, unsigned int rows)
{
	struct grid nowhere = { .height = MIN(rows, DIGIT_ROWS_MAX) };
	struct grid *grid = grid_new(draw(&nowhere, cells), nowhere.height);

	draw(grid, cells);
	return grid;
}

struct grid *cell_bar(unsigned int width, double part)
{
	static const uint32_t filled[] = { 0, L'▏', L'▍', L'▌', L'▊', L'█' };
	int dots = part * width * MONOLCD_FONT_WIDTH + 0.5;
	struct grid *grid = grid_new(width, 1);

	for (int x = 0; dots > 0; x++, dots -= MONOLCD_FONT_WIDTH)
		grid_put(grid, x, 0, filled[MIN(dots, MONOLCD_FONT_WIDTH)]);
	return grid;
}

/* In a frame, with a margin that parts it from the next row. */
struct grid *dot_bar(unsigned int width, unsigned int height, double part)
{
	int top = height / 8, bottom = height - 1 - MAX(top, 1);
	int right = width - 1, end = 2 + part * (right - 3) + 0.5;
	struct grid *grid = grid_new(width, height);

	for (int y = top; y <= bottom; y++)
		for (int x = 0; x <= right; x++)
			grid_put(grid, x, y,
				 y == top || y == bottom || !x || x == right ||
				 (y > top + 1 && y < bottom - 1 && x > 1 &&
				  x < end));
	return grid;
}
