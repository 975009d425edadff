/* SPDX-License-Identifier: GPL-2.0-only */
/* What the HD44780's instructions and its glass share. */
#ifndef MONOLCD_SIM_HD44780_H
#define MONOLCD_SIM_HD44780_H

#include "panel.h"

#define DDRAM_SIZE	80
#define LINE_SIZE	40
#define SECOND_LINE	0x40
#define CGRAM_SIZE	64
#define WS_TEXT_ON	1	/* G/C clear and PWR set */

enum {
	AC, IN_CGRAM, INCREMENT, AUTO_SHIFT, DISPLAY, CURSOR, BLINK, TWO_LINES,
	TALL_FONT, SHIFT, WS_MODE
};

/* Where the address counter points in RAM, or -1 in a hole of DDRAM. */
static inline int ram_index(const struct sim_chip *chip)
{
	int ac = chip->reg[AC];

	if (chip->reg[IN_CGRAM])
		return DDRAM_SIZE + ac % CGRAM_SIZE;
	if (!chip->reg[TWO_LINES])
		return ac < DDRAM_SIZE ? ac : -1;
	if (ac % SECOND_LINE >= LINE_SIZE)
		return -1;
	return ac / SECOND_LINE * LINE_SIZE + ac % SECOND_LINE;
}

bool sim_hd44780_lit(const struct sim_panel *panel,
		     const struct sim_chip *chip);
int sim_hd44780_cell(const struct sim_panel *panel, unsigned int col,
		     unsigned int row);
bool sim_hd44780_dot(const struct sim_panel *panel, unsigned int x,
		     unsigned int y);
void sim_hd44780_state(const struct sim_panel *panel, struct sim_state *state);

#endif
