/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests of the text device share. */
#ifndef TEXT_H
#define TEXT_H

#include "e2e.h"

#define LCD	"\033[L"

struct panel *start_16x2(void);
struct panel *start_20x4(void);
struct panel *start_ks0108(void);

int open_text(const struct panel *panel);
/* One write(), which must take it all. */
void put(int fd, const char *text);

/* Rows as "top|bottom", less the blanks and rows at their ends. */
char *squeeze(const char *lines);
char *on_glass(const struct panel *panel);
char *read_back(const struct panel *panel);

/* Whether a cell of a character panel shows the font's glyph of a letter. */
bool cell_shows(const struct panel *panel, unsigned int column,
		unsigned int row, uint32_t codepoint);

#endif
