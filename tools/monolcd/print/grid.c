// SPDX-License-Identifier: GPL-2.0-only
/* Rectangles of cells or dots. */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "monolcd/print/face.h"

struct grid *grid_new(unsigned int width, unsigned int height)
{
	struct grid *grid;

	width = MIN(width, GRID_WIDTH_MAX);
	grid = zeroed(1, sizeof(*grid) + sizeof(*grid->at) * width * height);
	grid->width = width;
	grid->height = height;
	return grid;
}

void grid_free(struct grid *grid)
{
	for (struct grid *next; grid; grid = next) {
		next = grid->next;
		free(grid);
	}
}

void grid_put(struct grid *grid, int x, int y, uint32_t value)
{
	if ((unsigned int)x < grid->width && (unsigned int)y < grid->height)
		grid->at[y * grid->width + x] = value;
}

void grid_copy(struct grid *to, int left, int top, const struct grid *from)
{
	int first = MAX(left, 0);
	int count = MIN(left + (int)from->width, (int)to->width) - first;

	for (unsigned int y = 0; y < from->height && count > 0; y++)
		if (top + y < to->height)
			memcpy(&to->at[(top + y) * to->width + first],
			       &from->at[y * from->width + first - left],
			       count * sizeof(*to->at));
}
