/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines of text, laid out on some rows of the glass. */
#ifndef MONOLCD_PRINT_PAGE_H
#define MONOLCD_PRINT_PAGE_H

#include "monolcd/print/glass.h"

#define PAGE_ROWS_MAX 256

struct row {
	struct grid *grid;
	unsigned int offset, rest;	/* of scrolling; @rest is in steps */
	bool went_round;
};

/* Sizes are in the glass's cells or dots. */
struct page {
	struct glass *glass;
	struct face *face;
	unsigned int top, height;
	bool center, right, wrap, scroll, big, bar;
	unsigned int step, rest_steps;	/* of scrolling */

	/* How many lines it holds, and whether a new one pushes out the oldest. */
	unsigned int capacity;
	bool follows;

	char *lines[PAGE_ROWS_MAX];
	unsigned int line_count;
	struct row rows[PAGE_ROWS_MAX];
	unsigned int row_count;
	bool stale, too_long, too_wide;
};

/* Takes the line. This suits struct input. */
void page_add(void *page, char *line);
void page_free(struct page *page);

/* These two draw in the glass's grid. */
void page_lay_out(struct page *page);
void page_scroll(struct page *page);

/* Whether a row scrolls; with @once, one that has not yet gone round. */
bool page_moves(const struct page *page, bool once);

/* Finds "42", "42.5 %" or "3/8" at the end of @line; NULL if there is none. */
const char *find_amount(const char *line, double *part);

#endif
