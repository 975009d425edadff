/* SPDX-License-Identifier: GPL-2.0-only */
/* What the ST7920's instructions and its glass share. */
#ifndef MONOLCD_SIM_ST7920_H
#define MONOLCD_SIM_ST7920_H

#include "panel.h"

/* RAM is in words, high byte first; text and graphics have 16 to a line. */
#define LINE_WORDS	16
#define DDRAM		0
#define CGRAM		128
#define GDRAM		256
#define RAM_SIZE	(GDRAM + 64 * LINE_WORDS * 2)

enum {
	AC, TARGET, ROW, INCREMENT, AUTO_SHIFT, DISPLAY, CURSOR_BLINK, SHIFT,
	EXTENDED, GRAPHIC, SCROLL_SELECT, SCROLL, DOZE, PHASE, REVERSED
};

/* TARGET */
enum { TO_DDRAM, TO_CGRAM, TO_GDRAM, TO_ICONS };
/* CURSOR_BLINK */
enum { BLINK = 1, CURSOR = 2 };
/* DOZE */
enum { STANDBY = 1, ASLEEP = 2 };
/* PHASE */
enum { LOW_BYTE = 1, COLUMN_NEXT = 2, DUMMY_NEXT = 4 };

bool sim_st7920_lit(const struct sim_panel *panel, const struct sim_chip *chip);
u32 sim_st7920_unseen(const struct sim_chip *chip);
void sim_st7920_state(const struct sim_panel *panel, struct sim_state *state);
bool sim_st7920_dot(const struct sim_panel *panel, unsigned int x,
		    unsigned int y);
int sim_st7920_cell(const struct sim_panel *panel, unsigned int col,
		    unsigned int row);
u16 sim_st7920_character(const struct sim_panel *panel, unsigned int col,
			 unsigned int row, u8 code);

#endif
