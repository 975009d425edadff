/* SPDX-License-Identifier: GPL-2.0-only */
/* The escapes that start with ESC [ L, as in drivers/auxdisplay/charlcd.c. */
#ifndef MONOLCD_TEXT_CHARLCD_H
#define MONOLCD_TEXT_CHARLCD_H

#include "text/screen/screen.h"

/* The longest command: G, a digit, a wide glyph in hex and a semicolon. */
#define MONOLCD_CHARLCD_BYTES	(3 + 2 * MONOLCD_WIDE_GLYPH_BYTES)

/* What has come after ESC [ L. */
struct monolcd_charlcd {
	char command[MONOLCD_CHARLCD_BYTES];
	u8 length;
};

bool monolcd_charlcd_feed(struct monolcd_charlcd *escape,
			  struct monolcd_screen *screen, u8 byte);

#endif
