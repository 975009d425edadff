/* SPDX-License-Identifier: GPL-2.0-only */
/* A typeface sets a line of text, in a character panel's cells or in dots. */
#ifndef MONOLCD_PRINT_FACE_H
#define MONOLCD_PRINT_FACE_H

#include "monolcd/base/status.h"

#define GRID_WIDTH_MAX 32768

/* Row by row: a character for each cell, or 1 for each dot on. 0 is blank. */
struct grid {
	unsigned int width, height;
	bool right_to_left;
	struct grid *next;	/* the rest of a line that was wrapped */
	uint32_t at[];
};

struct grid *grid_new(unsigned int width, unsigned int height);
/* With the grids that follow it. */
void grid_free(struct grid *grid);
/* What falls outside is left out. */
void grid_put(struct grid *grid, int x, int y, uint32_t value);
void grid_copy(struct grid *to, int left, int top, const struct grid *from);

struct face {
	unsigned int row_height;
	/* Wraps at @width, unless that is 0. */
	struct grid *(*set)(struct face *face, const char *text,
			    unsigned int width);
	/* As large as fits; a @width of 0 is no limit. */
	struct grid *(*set_big)(struct face *face, const char *text,
				unsigned int width, unsigned int height);
};

/* A character panel's own letters. */
struct face *cell_face(void);
/* The same as dots, in rows of @size. 0 is the usual size, here and below. */
struct face *builtin_face(unsigned int size);

/*
 * An installed font, by name or file. With no @name it is the usual one, and
 * @face is NULL if there is none.
 */
int font_face(const char *name, unsigned int size, struct face **face);

/* Digits that are @rows cells high. */
struct grid *big_digits(const struct grid *cells, unsigned int rows);

/* Filled to @part, from 0 to 1. */
struct grid *cell_bar(unsigned int width, double part);
struct grid *dot_bar(unsigned int width, unsigned int height, double part);

/* Spells in Latin letters what cannot be shown, or else as '?'. */
char *transliterate(const char *text, bool (*can_show)(uint32_t codepoint));

#endif
