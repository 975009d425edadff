/* SPDX-License-Identifier: GPL-2.0-only */
/* I2C chips with eight pins, each a board of its own. */
#ifndef MONOLCD_SIM_EXPANDER_H
#define MONOLCD_SIM_EXPANDER_H

#include "board.h"

#define MCP23008_REGISTERS	11

struct sim_expander {
	struct sim_board board;
	const struct sim_expander_model *model;
	struct list_head node;
	u8 address;
	u8 pointer, reg[MCP23008_REGISTERS];
};

struct sim_expander_model {
	const char *name;
	struct sim_board_type board;
	void (*power_on)(struct sim_expander *chip, u64 now);
	/* @index counts the bytes that follow the address. */
	void (*write)(struct sim_expander *chip, u64 now, unsigned int index,
		      u8 byte);
	u8 (*read)(struct sim_expander *chip, u64 now);
};

/* NULL if there is none of that name. */
const struct sim_expander_model *sim_expander_model(const char *name);

#endif
