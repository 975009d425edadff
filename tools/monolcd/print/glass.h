/* SPDX-License-Identifier: GPL-2.0-only */
/* Where print's cells or dots go: a panel, or the terminal in its place. */
#ifndef MONOLCD_PRINT_GLASS_H
#define MONOLCD_PRINT_GLASS_H

#include "monolcd/panel/panel.h"
#include "monolcd/print/face.h"

struct glass {
	const struct panel *panel;	/* NULL for a preview */
	bool graphic, ascii, drawn;
	struct grid *grid;
	bool *changed;			/* for each row of the grid */
};

/* Takes the panel of this @name, unless there is a size for a @preview. */
int glass_open(struct glass *glass, const char *name, const char *preview);
void glass_close(struct glass *glass);

/* Blanks rows of the grid, which the next glass_show() will send. */
void glass_erase(struct glass *glass, unsigned int top, unsigned int height);
/* Returns when the glass has them. Other rows are left to other programs. */
int glass_show(struct glass *glass);

int glass_save_png(const struct glass *glass, const char *path);

#endif
