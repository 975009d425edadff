/* SPDX-License-Identifier: GPL-2.0-only */
/* What the HD44780's instructions and its glass share. */
#ifndef MONOLCD_SIM_HD44780_H
#define MONOLCD_SIM_HD44780_H

#include "panel.h"

#define DDRAM_SIZE	80
#define LINE_SIZE	40
#define SECOND_LINE	0x40
#define CGRAM_SIZE	64
#define WS_COLUMNS	100	/* of graphic RAM, in each of two pages */
#define WS_GDRAM	(DDRAM_SIZE + CGRAM_SIZE)

enum {
	AC, IN_CGRAM, INCREMENT, AUTO_SHIFT, DISPLAY, CURSOR, BLINK, TWO_LINES,
	TALL_FONT, SHIFT, CLONE_REGISTERS
};

enum { WS_POWER = CLONE_REGISTERS, WS_GRAPHIC, WS_TABLE, WS_PAGE };
enum {
	ST_EXTENDED = CLONE_REGISTERS, ST_BOOSTER, ST_FOLLOWER, ST_GAIN,
	ST_CONTRAST, ST_SPEED, ST_IN_ICONS
};

enum {
	CLEAR, HOME, ENTRY_MODE, DISPLAY_CONTROL, MOVE, FUNCTION_SET,
	SET_CGRAM, SET_DDRAM
};

/* The address counter taken as a place in DDRAM, or -1 in a hole. */
static inline int ddram_index(const struct sim_chip *chip)
{
	int ac = chip->reg[AC];

	if (!chip->reg[TWO_LINES])
		return ac < DDRAM_SIZE ? ac : -1;
	if (ac % SECOND_LINE >= LINE_SIZE)
		return -1;
	return ac / SECOND_LINE * LINE_SIZE + ac % SECOND_LINE;
}

static inline bool ws_graphic(const struct sim_panel *panel,
			      const struct sim_chip *chip)
{
	return panel->config.ws0010 && chip->reg[WS_GRAPHIC];
}

static inline bool is_st7032(const struct sim_panel *panel)
{
	return panel->config.built_in == SIM_ST7032;
}

/* st7032.c. A write returns whether that was all. */
void sim_st7032_reset(struct sim_chip *chip);
void sim_st7032_set_up(const struct sim_panel *panel, struct sim_chip *chip);
bool sim_st7032_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		      u8 value);
const char *sim_st7032_name(const struct sim_chip *chip, u8 value);
u32 sim_st7032_stretch(const struct sim_chip *chip, u32 ns);
unsigned int sim_st7032_v0(const struct sim_panel *panel);

/* ws0010.c. The two that return a bool say whether that was all. */
bool sim_ws0010_swallow(struct sim_panel *panel, struct sim_chip *chip,
			bool data, u8 bus);
bool sim_ws0010_write(struct sim_panel *panel, struct sim_chip *chip, bool data,
		      u8 value);
void sim_ws0010_read_graphic(struct sim_chip *chip);
const char *sim_ws0010_name(const struct sim_chip *chip, u8 value);

/* hd44780-glass.c */
u32 sim_hd44780_unseen(const struct sim_chip *chip);
bool sim_hd44780_lit(const struct sim_panel *panel,
		     const struct sim_chip *chip);
int sim_hd44780_cell(const struct sim_panel *panel, unsigned int col,
		     unsigned int row);
u16 sim_hd44780_character(const struct sim_panel *panel, unsigned int col,
			  unsigned int row, u8 code);
bool sim_hd44780_dot(const struct sim_panel *panel, unsigned int x,
		     unsigned int y);
void sim_hd44780_state(const struct sim_panel *panel, struct sim_state *state);

#endif
