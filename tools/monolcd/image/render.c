// SPDX-License-Identifier: GPL-2.0-only
/* Turns, scales and dithers a picture. */
#include <stdlib.h>
#include <sys/param.h>

#include "monolcd/image/picture.h"

/* How the upright picture lies along one side of the glass. */
struct axis {
	int64_t cells;		/* of the grid */
	int64_t dots;		/* that they cover */
	int64_t offset;		/* of the first dot; negative if cropped */
};

static bool is_turned(const struct picture *picture)
{
	return picture->orientation >= 5;
}

static const struct cell *upright_cell(const struct picture *picture,
				       unsigned int x, unsigned int y)
{
	unsigned int column = is_turned(picture) ? y : x;
	unsigned int row = is_turned(picture) ? x : y;
	unsigned int o = picture->orientation;

	if (o == 2 || o == 3 || o == 7 || o == 8)
		column = picture->columns - 1 - column;
	if (o == 3 || o == 4 || o == 6 || o == 7)
		row = picture->rows - 1 - row;
	return &picture->cells[row * picture->columns + column];
}

static void place(const struct picture *picture, enum fit fit,
		  const struct bitmap *bitmap, struct axis *x, struct axis *y)
{
	int64_t width = is_turned(picture) ? picture->height : picture->width;
	int64_t height = is_turned(picture) ? picture->width : picture->height;
	bool wider = width * bitmap->height > height * bitmap->width;

	x->cells = is_turned(picture) ? picture->rows : picture->columns;
	y->cells = is_turned(picture) ? picture->columns : picture->rows;
	x->dots = fit == FIT_NONE ? width : bitmap->width;
	y->dots = fit == FIT_NONE ? height : bitmap->height;
	if (fit == FIT_INSIDE || fit == FIT_FILL) {
		if (fit == FIT_INSIDE ? wider : !wider)
			y->dots = (height * x->dots + width / 2) / width ?: 1;
		else
			x->dots = (width * y->dots + height / 2) / height ?: 1;
	}
	x->offset = (bitmap->width - x->dots) / 2;
	y->offset = (bitmap->height - y->dots) / 2;
}

/*
 * The part of the grid under a dot, in 1/dots of a cell. An enlarged picture
 * takes the nearest cell, which keeps its edges sharp.
 */
static bool span(const struct axis *axis, int64_t dot, int64_t *from,
		 int64_t *to)
{
	dot -= axis->offset;
	*from = dot * axis->cells;
	*to = *from + axis->cells;
	if (axis->dots > axis->cells) {
		*from += axis->cells / 2;
		*to = *from + 1;
	}
	return dot >= 0 && dot < axis->dots;
}

static int64_t overlap(const struct axis *axis, int64_t cell, int64_t from,
		       int64_t to)
{
	return MIN(to, (cell + 1) * axis->dots) - MAX(from, cell * axis->dots);
}

static unsigned int level_of(const struct cell *cell, bool invert)
{
	uint32_t sum = invert ? cell->opacity - cell->light : cell->light;

	return cell->pixels ? (sum + cell->pixels / 2) / cell->pixels : 0;
}

/* -1 outside the picture. */
static int level_at(const struct picture *picture, bool invert,
		    const struct axis *x, const struct axis *y, int column,
		    int row)
{
	int64_t left, right, top, bottom, sum = 0, area;

	if (!span(x, column, &left, &right) || !span(y, row, &top, &bottom))
		return -1;

	for (int64_t j = top / y->dots; j * y->dots < bottom; j++)
		for (int64_t i = left / x->dots; i * x->dots < right; i++)
			sum += level_of(upright_cell(picture, i, j), invert) *
			       overlap(x, i, left, right) *
			       overlap(y, j, top, bottom);
	area = (right - left) * (bottom - top);
	return (sum + area / 2) / area;
}

int bayer_threshold(unsigned int x, unsigned int y)
{
	int rank = 0;

	for (int bit = 0; bit < 3; bit++)
		rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
	return 4 * rank + 2;
}

/* Floyd and Steinberg's weights, in sixteenths. */
static void diffuse(int *here, size_t stride, int error)
{
	here[1] += 7 * error;
	here[stride - 1] += 3 * error;
	here[stride] += 5 * error;
	here[stride + 1] += error;
}

static bool dither(const struct rendering *rendering, int level, int *error,
		   size_t stride, unsigned int x, unsigned int y)
{
	/* Black and white stay so: no specks around line art or in margins. */
	if (level == 0 || level == 255)
		return level;

	level += 128 - (int)rendering->threshold;
	if (rendering->dither == DITHER_ORDERED)
		level += 128 - bayer_threshold(x, y);
	if (rendering->dither == DITHER_DIFFUSE) {
		level = MAX(0, MIN(level, 255)) + *error / 16;
		diffuse(error, stride, level >= 128 ? level - 255 : level);
	}
	return level >= 128;
}

static void expose(struct exposure *exposure, unsigned int level, bool on)
{
	exposure->any_on |= on;
	exposure->any_off |= !on;
	exposure->most_light = MAX(exposure->most_light, level);
	exposure->most_dark = MAX(exposure->most_dark, 255 - level);
}

void picture_render(const struct picture *picture,
		    const struct rendering *rendering, struct bitmap *bitmap,
		    struct exposure *exposure)
{
	size_t stride = bitmap->width + 2;
	int *errors = zeroed(stride * (bitmap->height + 1), sizeof(*errors));
	struct axis across, down;

	place(picture, rendering->fit, bitmap, &across, &down);
	for (unsigned int y = 0; y < bitmap->height; y++) {
		for (unsigned int x = 0; x < bitmap->width; x++) {
			int level = level_at(picture, rendering->invert,
					     &across, &down, x, y);
			int *error = errors + y * stride + x + 1;
			bool on = level >= 0 &&
				  dither(rendering, level, error, stride, x, y);

			bitmap_set(bitmap, x, y, on);
			if (level >= 0)
				expose(exposure, level, on);
		}
	}
	free(errors);
}
