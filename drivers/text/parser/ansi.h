/* SPDX-License-Identifier: GPL-2.0-only */
/* The escapes of ECMA-48 and the VT100 that mean something on a small panel. */
#ifndef MONOLCD_TEXT_ANSI_H
#define MONOLCD_TEXT_ANSI_H

#include "text/screen/screen.h"

#define MONOLCD_ANSI_NUMBERS	4

/**
 * struct monolcd_ansi - what has come after ESC [; all zeroes at first
 * @numbers: the first few parameters; 0 if left out
 * @index: the parameter being read
 * @dec: there was a question mark
 * @foreign: there was some other sign, so the sequence is not one of ours
 */
struct monolcd_ansi {
	u16 numbers[MONOLCD_ANSI_NUMBERS];
	u8 index;
	bool dec;
	bool foreign;
};

bool monolcd_ansi_feed(struct monolcd_ansi *ansi, struct monolcd_screen *screen,
		       u8 byte);
void monolcd_ansi_escape(struct monolcd_screen *screen, u8 byte);

#endif
