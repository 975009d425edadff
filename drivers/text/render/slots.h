/* SPDX-License-Identifier: GPL-2.0-only */
/* Lends the HD44780's spare user glyphs to letters that its ROM lacks. */
#ifndef MONOLCD_TEXT_SLOTS_H
#define MONOLCD_TEXT_SLOTS_H

#include "text/screen/screen.h"

/**
 * struct monolcd_slots - the glyph memory; all zeroes at first
 * @glyphs: the font's glyph in each slot, or NULL. One that is out of use
 *	stays until the slot is needed, so it costs nothing if it comes back.
 * @lent: bit n is set if slot n shows a letter on the current screen
 * @span: user glyphs that make one slot: 2 with the 5x10 font, or else 1
 */
struct monolcd_slots {
	const u8 *glyphs[MONOLCD_GLYPHS];
	unsigned int lent;
	unsigned int span;
};

void monolcd_slots_assign(struct monolcd_slots *slots,
			  const struct monolcd_screen *screen);
int monolcd_slots_code(const struct monolcd_slots *slots, u32 codepoint);
void monolcd_slots_draw(const struct monolcd_slots *slots,
			const struct monolcd_screen *screen, u8 *memory);

#endif
