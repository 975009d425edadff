/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture of dots. */
#ifndef MONOLCD_IMAGE_BITMAP_H
#define MONOLCD_IMAGE_BITMAP_H

#include <stdio.h>

#include "monolcd/base/status.h"

struct bitmap {
	unsigned int width, height;
	bool dots[];
};

/* All dots off. Release it with free(). */
struct bitmap *bitmap_new(unsigned int width, unsigned int height);

/* Beyond the edges, dots are off and stay off. */
bool bitmap_get(const struct bitmap *bitmap, unsigned int x, unsigned int y);
void bitmap_set(struct bitmap *bitmap, unsigned int x, unsigned int y, bool on);

bool bitmap_is_blank(const struct bitmap *bitmap);

/* A character's cell, with its gaps. */
#define CELL_WIDTH	6
#define CELL_HEIGHT	9

/* Draws UTF-8 lines in the drivers' font, each dot @scale dots wide. */
void bitmap_text(struct bitmap *bitmap, unsigned int x, unsigned int y,
		 unsigned int scale, const char *text);

/* Half blocks in a frame, or else rows of '#' and '.'. */
void bitmap_print(const struct bitmap *bitmap, bool ascii);

/* White is a dot that is on. The path "-" is standard output. */
int bitmap_save_png(const struct bitmap *bitmap, unsigned int scale,
		    const char *path);

/* Takes one character from @text; a broken sequence gives U+FFFD. */
uint32_t utf8_next(const char **text);
void utf8_put(uint32_t codepoint, FILE *out);

/* Prints lines of @columns characters in a frame. */
void print_framed(const char *text, unsigned int columns);

#endif
